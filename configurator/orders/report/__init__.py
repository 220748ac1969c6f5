"""Checking an opened list and writing it, as a workbook, CSV, JSON Lines, a page or text.

    summary = write_list(open_list(product, Path("order.csv")), Path("checked.xlsx"), lang="de", fixes=True)

`output` picks the writer. That gets a `Run`, which checks the lines as the writer asks for them and
counts them into a `Summary`, sharing a long list with a `SecondProcess`.
`ReportOptions` words one line's result the same way for all writers.
"""
