"""Changing the rows of a table file while its comments and layout stay."""
