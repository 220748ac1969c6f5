"""Trains the classifier that says whether a sentence of an order is harmless. It is not part of the wheel.

`python -m training` turns `sentences/*.csv` and `topics/*.toml` into the weights that `configurator` ships.
`python -m training check` cross-validates them, and prints what each limit lets through and holds.
"""
