"""The catalogue as an Excel workbook, a worksheet for each table, and the way back.

`export` writes it and `importing` reads it, by one `layout`. `texts` does both for a product's words.

    content = export_workbook([rules])
    found = read_edited_workbook(Source("tables.xlsx", edited_content), root, None, today)
    found.errors        ->  ["Worksheet 'sizes', cell C3: “7 lb” is not a number. ..."]
    found.examinations  ->  one for each product whose tables change
"""
