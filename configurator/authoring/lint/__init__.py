"""Warnings about rules that load, but are probably not what the author meant.

`rules.examine` runs all of them, and gives them together with the errors of loading:

    examine(folder, today)  ->  rule set, [Diagnostic(code="unused-input", severity="warning", ...)]
"""
