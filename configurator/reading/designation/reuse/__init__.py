"""Reads a text quickly if another with the same spelling has been read: they differ only in their digits.

`tracing` records what a reading asks about its numbers, `replay` asks that again of the next text, `plans`
keeps those by spelling, and `literals` knows which numbers are part of a word and so belong to the spelling.
"""
