"""Gathering what a file says outside the columns of inputs, with its place and the lines it is about."""
