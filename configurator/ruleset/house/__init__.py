"""Lays house rules, a folder with only its differences, over the built-in rules.

    built in: {kind: oak, most_kg: 80, source: DIN}   house: {kind: oak, most_kg: 60}
    in force: {kind: oak, most_kg: 60, source: DIN}

`overlay` is the way in, `merging` lays rules and `tables` rows. Each difference is recorded in `overrides`,
so that `rules check` can tell when a release changes what it replaced.
"""
