"""The printable specification sheet and its drawings."""
