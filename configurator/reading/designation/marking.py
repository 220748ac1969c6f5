"""Prepares a text for scanning: its tokens, the kinds of its words, its possible anchors and its asides."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from configurator.reading.designation.anchors import Anchor, sized_anchors
from configurator.reading.designation.vocabulary import Vocabulary, WordMeaning
from configurator.reading.language.asides import Aside, AsideFinder, postcodes
from configurator.reading.language.prose import Prose
from configurator.reading.language.tokens import Token

_LONGEST_CODE = 8  # in tokens


@dataclass(slots=True)
class MarkedText:
    prose: Prose
    anchors: list[Anchor]
    """Everything outside the asides that could be the anchor."""
    asides: dict[int, Aside]
    """By their first token."""
    is_remark: bool
    consulted: set[str] = field(default_factory=set)
    """Collects the inputs for which the reading looks at other columns."""


def mark(
    vocabulary: Vocabulary,
    text: str,
    tokens: list[Token],
    *,
    is_remark: bool = False,
    trusts_names: bool = False,
) -> MarkedText:
    """With `trusts_names`, a company's name may hold words of the product, as it does in a letterhead."""
    prose = Prose(text, vocabulary.separate(tokens))
    anchors = vocabulary.anchors.find(prose.tokens, vocabulary.units)
    if is_remark:
        anchors = [anchor for anchor in anchors if not _is_stray_letter(anchor, prose.tokens, vocabulary)]

    def is_product_word(first: int) -> bool:
        return not trusts_names and any(meaning.facts for meaning in vocabulary.words_at(prose.tokens, first))

    def is_noun(first: int) -> bool:
        return any(meaning.effect == "product" for meaning in vocabulary.words_at(prose.tokens, first))

    asides = [
        aside
        for aside in AsideFinder(prose, is_product_word, is_noun).find()
        if not _is_part_of_designation(aside, prose, anchors, vocabulary)
    ]
    asides += postcodes(prose) if trusts_names else ()
    if not asides:
        return MarkedText(prose, anchors, {}, is_remark)
    outside = [anchor for anchor in anchors if not any(_overlap(anchor, aside) for aside in asides)]
    if not sized_anchors(outside, prose.tokens):
        # The only anchor is not given up for an aside. In a remark, which needs none, it must have a size.
        needed = sized_anchors(anchors, prose.tokens, next_to_number=is_remark)
        asides = [
            aside
            for aside in asides
            if aside.kind == "link"
            or prose.is_a(aside.first, "account")
            or not any(_overlap(anchor, aside) for anchor in needed)
        ]
        outside = [anchor for anchor in anchors if not any(_overlap(anchor, aside) for aside in asides)]
    return MarkedText(prose, outside, {aside.first: aside for aside in asides}, is_remark)


def _is_stray_letter(anchor: Anchor, tokens: Sequence[Token], vocabulary: Vocabulary) -> bool:
    """Tell whether an anchor of one letter is something else in running text.

    It is in a time or a fit (8h30, 20 H7), whose numbers are too short for sizes, and in a code (A4707H7).
    """
    if anchor.stop > anchor.first + 1 or len(tokens[anchor.first].key) > 1:
        return False
    first, stop = anchor.first, anchor.stop
    sides = [token for token in tokens[max(first - 1, 0) : stop + 1] if token.is_number]
    if len(sides) == 2 and all(len(token.key) < 3 for token in sides):
        return not any(token.key in vocabulary.units for token in tokens[stop + 1 : stop + 2])
    while first > max(anchor.first - _LONGEST_CODE, 0) and not tokens[first].gap:
        first -= 1
    while stop < min(anchor.stop + _LONGEST_CODE, len(tokens)) and not tokens[stop].gap:
        stop += 1
    others = [token.key for token in (*tokens[first : anchor.first], *tokens[anchor.stop : stop])]
    is_known = all(len(key) > 1 and vocabulary.is_known(key) for key in others if key.isalpha())
    is_sized = len(sides) == 2 and all(len(token.key) == 3 for token in sides)
    return not is_sized and not is_known


def _overlap(anchor: Anchor, aside: Aside) -> bool:
    return anchor.first < aside.stop and aside.first < anchor.stop


def _is_part_of_designation(
    aside: Aside, prose: Prose, anchors: Sequence[Anchor], vocabulary: Vocabulary
) -> bool:
    """A label may introduce the designation itself, and a code may end in a suffix of the product."""
    tokens = prose.tokens
    if aside.kind in ("name", "quantity") or aside.first == aside.value:
        return False
    for place in range(aside.value + 1, aside.stop):
        if len(tokens[place].key) > 2 and any(
            meaning.facts for meaning in vocabulary.words_at(tokens, place)
        ):
            return True
    if (
        aside.kind == "reference"
        and not prose.is_a(aside.first, "account")
        and any(_overlap(anchor, aside) for anchor in sized_anchors([*anchors], tokens))
    ):
        return True
    precedes_anchor = any(anchor.first == aside.stop for anchor in anchors) and tokens[aside.stop].gap in " -"
    if not precedes_anchor or aside.stop != aside.value + 1:
        return False
    is_heading = ":" in tokens[aside.value].gap and not prose.is_a(aside.first, "position")
    return is_heading or WordMeaning() in vocabulary.words_at(tokens, aside.first)
