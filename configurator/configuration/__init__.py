"""A line as someone typed it, in the form or in a quote: a text, fields, and the customer's remarks.

    line = Configuration.from_address(product, [("designation", "oak 1400"), ("load_kg", "20")])
    line.edit("width_mm", "1200").pairs   # the same two, width_mm=1200, and _changed=width_mm
    line.result.verdict

`typed_line` says what an edit does and how the whole is read. `address` writes it as names and texts.
"""

from configurator.configuration.address import LANG, QUOTE, TRIAL, UNREAD, Pairs, exact_text, query_of
from configurator.configuration.typed_line import RETYPED, Configuration

__all__ = ["LANG", "QUOTE", "RETYPED", "TRIAL", "UNREAD", "Configuration", "Pairs", "exact_text", "query_of"]
