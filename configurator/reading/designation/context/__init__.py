"""Lets the pieces of a text change each other's meaning, before the numbers without a name are placed."""

from configurator.reading.designation.context.everyday import mark_counts, mark_harmless, withhold_uncertain
from configurator.reading.designation.context.negation import apply_negations
from configurator.reading.designation.context.neighbours import require_neighbours
from configurator.reading.designation.pieces import Piece
from configurator.reading.language.prose import Prose


def in_context(
    pieces: list[Piece], prose: Prose, required: frozenset[str], *, is_remark: bool, has_anchor: bool
) -> list[Piece]:
    """The pieces, with those that must not count turned into unread ones, and harmless ones marked.

    `has_anchor` says whether the product's designations have one.
    """
    pieces = pieces.copy()
    apply_negations(pieces, prose, required)
    require_neighbours(pieces, prose)
    mark_harmless(pieces, prose, required)
    if is_remark:
        withhold_uncertain(pieces, prose)
    else:
        mark_counts(pieces, prose, has_anchor=has_anchor)
    return pieces
