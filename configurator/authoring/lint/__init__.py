"""Warnings about rules that load, but are probably not what the author meant."""
