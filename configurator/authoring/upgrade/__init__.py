"""Turns an edited full copy of released rules into house rules over the present built-in ones."""
