"""Comparing two states of a product's rules."""
