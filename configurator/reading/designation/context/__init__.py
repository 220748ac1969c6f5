"""Lets the pieces of a text change each other's meaning, before the numbers without a name are placed.

`negation` takes "no" with what it touches, `neighbours` the words that need another beside them, `everyday`
the words that may go unread, and `counts` the bare numbers that count.

    "3x 25 T10/1250 without PAZ, please"  ->  the 3 is a quantity, PAZ is denied, and "please" is harmless
"""

from configurator.reading.designation.context.counts import mark_counts
from configurator.reading.designation.context.everyday import mark_harmless, withhold_uncertain
from configurator.reading.designation.context.negation import apply_negations
from configurator.reading.designation.context.neighbours import assign_to_items, require_neighbours
from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.pieces import Piece
from configurator.ruleset import RuleSet


def in_context(pieces: list[Piece], marked: MarkedText, rules: RuleSet) -> list[Piece]:
    """Give the pieces with those that must not count turned into unread ones, and harmless ones marked."""
    pieces, prose, required = pieces.copy(), marked.prose, frozenset(rules.required_inputs)
    apply_negations(pieces, prose, required)
    require_neighbours(pieces, prose)
    assign_to_items(pieces, prose, rules)
    mark_harmless(pieces, prose, required)
    if marked.is_remark:
        withhold_uncertain(pieces, prose)
    else:
        mark_counts(pieces, prose, needs_anchor=bool(rules.reading.anchor))
    return pieces
