"""Quotes: lines that are kept with their results, decisions on their reviews, and the customer's papers."""
