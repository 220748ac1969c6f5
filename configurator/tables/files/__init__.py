"""Changing tables, in full copies and house rules alike: plan, look at the plan's problems, write.

`edits.plan_edits` takes single edits, and `plan.plan_rows` the wanted rows of whole tables.
`house_rows.beside_built_in` gives each row with the built-in one that it changes.
"""
