"""Turning an edited full copy of released rules into house rules over the present built-in ones.

    upgrade = upgrading.prepare_upgrade(Path("our-rules"), today)   # writes nothing
    upgrade.products[0].clashes                                     # what both sides have changed
    upgrade.write()                                                 # keeps a backup

`released` finds the release that the copy stems from, and `edits` what the owner has changed in it.
`fitting` fits that `draft` of house rules to today's built-in ones.
"""
