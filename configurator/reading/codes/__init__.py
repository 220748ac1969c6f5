"""Positional order codes. One pattern both writes a code and reads it."""
