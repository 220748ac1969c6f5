"""Comparing two states of a product's rules: what was changed, and what that does to orders.

    changes_between(old, new)  ->  [RuleChange("Table sizes", "size=L: kg changes from 40 to 45")]
    consequences(old, new)     ->  a made-up line that goes from invalid to ok

For each change (`targets`), `line_search` varies the rules' own examples (`made_up_lines`) until `trials`
finds a line that shows it. `replay` puts that into words, as it does for the lines of a real order list.
"""
