"""`configurator rules`: the product manager's commands. The work is done by `authoring` and `tables`.

configurator rules check our-rules  ->  each fault with its file and line, and exit status 0, 1 or 2
"""
