"""Cells to an xlsx workbook, in two ways. `content` describes the cells and their look for both.

A new workbook is written by XlsxWriter, in `new_workbook`:

    rows = [NewRow(0, [(0, "Verdict", Style(is_bold=True))]), NewRow(1, [(0, "ok", PLAIN)])]
    write_new_workbook(stream, [NewSheet("Order", widths=[14], rows=rows, header_row=0)])

No library adds cells to a workbook and leaves all else in it as it was, so the `own_` modules do that for
the customer's own file. They edit its small parts with lxml, stream its rows as text, and copy the rest.
"""
