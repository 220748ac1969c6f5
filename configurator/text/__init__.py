"""Puts outcomes into words and pictures, in any of a product's languages.

    renderer.message(hit, outcome, "de")              # the check's message, with the line's figures
    renderer.output("order_text", outcome, "nl", {})  # an order text, from its template

`labels` words names, figures and problems, and `renderer` adds the authors' templates, which `templating`
runs in a sandbox. `explain` writes out the working, and `sheet` makes the printable specification. Nothing
here has a say in a verdict.
"""
