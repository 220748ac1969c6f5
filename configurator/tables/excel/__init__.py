"""Exporting the catalogue to a workbook, and importing it again."""
