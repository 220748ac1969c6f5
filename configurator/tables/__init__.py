"""Changing the catalogue's tables, in a full copy and in house rules alike.

However a change is made, it ends as the rows that each table is to have. Those are examined in full, and
then written all or not at all:

    wanted, errors = wanted_rows(rules, [RowEdit(table="sizes", key={"size": "L"}, cells={"kg": 45})])
    examination = examine_rows(rules, wanted)   # errors, warnings, consequences, and the files' new content
    write_examined([examination])

The modules, in the order in which a change passes them:

- `drafts` (with `cells` and `paste`), `edits` and `workbook` take it from the browser, the API and Excel.
- `rows` and `proposal` hold it as changes of rows, which survive what others publish meanwhile.
- `last_days` keeps a withdrawn offer as an ended row, and finds changes that a scheduled row would undo.
- `rewriting` (with `yaml_text`) gives the files' new content, and `examination` checks that.
- `descriptions` and `effects` put it into the reader's words, with what it does to lines and quotes.
- `publishing` writes it with the yes that it got, and `history` keeps what is needed to take it back.
"""
