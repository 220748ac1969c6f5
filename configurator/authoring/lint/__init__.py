"""Warnings about rules that load, but are probably not what the author meant.

`rules.examine` runs all of them (`table_figures` with `unlikely`, `table_rows`, `codes` and `languages`),
and gives them together with the errors of loading:

    examine(folder, today)  ->  rule set, [Diagnostic(code="unused-input", severity="warning", ...)]
"""
