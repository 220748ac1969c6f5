"""The product manager's tools for a rule folder: start, lint, test, compare, upgrade and document it.

Each takes rule sets and gives plain data, which `cli.rules` prints. Changing a table's rows is in `tables`.

    rules, faults = lint.rules.examine(Folder.read("our-rules"), today)   # rules check
    report = accepted_examples.ExampleReport(rules)                       # rules test

`examples`, `translations` and `reference` are one tool each, as are `lint`, `diff` and `upgrade`. All write
through `folders`, which holds the folder's lock and writes all files or none.
"""
