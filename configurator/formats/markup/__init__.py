"""Reading HTML, RTF and XML Spreadsheet 2003. Nothing that they link to is fetched."""
