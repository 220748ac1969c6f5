"""Reading xlsx, ods and xls workbooks as the eye sees them, and writing xlsx (`write`).

`read.read_workbook` gives a table for each worksheet. A cell that holds 1500 in the format `0.0," m"` comes
out as `Formatted(1500, '0.0," m"')`, and one that is struck through as `Struck`. Each `scan_` module knows
one format, and puts what it finds into a `WorkbookScan`, which does what the formats have in common.
"""
