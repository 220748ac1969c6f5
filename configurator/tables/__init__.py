"""Changing the catalogue's tables: in their files, through a workbook, and from a server."""
