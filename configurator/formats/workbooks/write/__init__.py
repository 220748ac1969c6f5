"""Writing xlsx: adding worksheets and cells to a workbook, while all else in it stays as it was stored."""
