"""Prepares a text for scanning: its tokens, the kinds of its words, its possible anchors and its asides."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from configurator.reading.designation.anchors import Anchor
from configurator.reading.designation.vocabulary import Vocabulary, WordMeaning
from configurator.reading.language.asides import Aside, AsideFinder, postcodes
from configurator.reading.language.prose import Prose
from configurator.reading.language.tokens import Token, tokenize

_LONGEST_CODE = 8  # in tokens


@dataclass(slots=True)
class MarkedText:
    """All that is known of a text before any way to read it is chosen."""

    prose: Prose
    anchors: list[Anchor]
    """Everything outside the asides that could be the anchor."""
    asides: dict[int, Aside]
    """By their first token."""
    is_remark: bool
    consulted: set[str] = field(default_factory=set)
    """Collects the inputs for which the reading looks at other columns."""

    @property
    def sized_anchors(self) -> list[Anchor]:
        return list(filter(Anchor.is_sized, self.anchors))


def mark(
    vocabulary: Vocabulary,
    text: str,
    tokens: list[Token] | None = None,
    *,
    is_remark: bool = False,
    trusts_names: bool = False,
) -> MarkedText:
    """Mark a text. With `trusts_names`, a company's name may hold product words, as in a letterhead."""
    prose = Prose(text, vocabulary.separate(tokens or tokenize(text)))
    anchors = vocabulary.anchors.find(prose.tokens, vocabulary.units)
    if is_remark:
        anchors = [anchor for anchor in anchors if not _is_stray_letter(anchor, prose, vocabulary)]

    def is_product_word(first: int) -> bool:
        return not trusts_names and vocabulary.states_at(prose.tokens, first)

    def is_noun(first: int) -> bool:
        return any(meaning.effect == "product" for meaning in vocabulary.words_at(prose.tokens, first))

    asides = list(AsideFinder(prose, is_product_word, is_noun).find())
    if not asides and not trusts_names:
        return MarkedText(prose, anchors, {}, is_remark)
    sized, starts = _places(x for x in anchors if x.is_sized()), {anchor.first for anchor in anchors}
    asides = [x for x in asides if not _is_part_of_designation(x, prose, vocabulary, sized, starts)]
    if trusts_names:
        asides += postcodes(prose)
    if not any(map(Anchor.is_sized, _outside(anchors, asides))):
        # The only anchor is not given up for an aside. In a remark, which needs none, it must have a size.
        needed = _places(anchor for anchor in anchors if anchor.is_sized(needs_number=is_remark))
        asides = [aside for aside in asides if not _gives_way(aside, prose, needed)]
    return MarkedText(prose, _outside(anchors, asides), {aside.first: aside for aside in asides}, is_remark)


def _places(runs: Iterable[Anchor | Aside]) -> set[int]:
    return {place for run in runs for place in range(run.first, run.stop)}


def _outside(anchors: list[Anchor], asides: list[Aside]) -> list[Anchor]:
    taken = _places(asides)
    return [anchor for anchor in anchors if taken.isdisjoint(range(anchor.first, anchor.stop))]


def _gives_way(aside: Aside, prose: Prose, in_anchors: set[int]) -> bool:
    """Tell whether an aside covers an anchor and may be wrong. A link or an account number is not."""
    is_certain = aside.kind == "link" or prose.is_a(aside.first, "account")
    return not is_certain and not in_anchors.isdisjoint(range(aside.first, aside.stop))


def _is_stray_letter(anchor: Anchor, prose: Prose, vocabulary: Vocabulary) -> bool:
    """Tell whether an anchor of one letter is something else in running text.

    It is in a time or a fit (8h30, 20 H7), whose numbers are too short for sizes, and in a code (A4707H7).
    """
    if len(anchor.tokens) > 1 or len(anchor.tokens[0].key) > 1:
        return False
    tokens, first, stop = prose.tokens, anchor.first, anchor.stop
    digits = [len(token.key) for token in anchor.sides if token.is_number]
    if len(digits) == 2 and max(digits) < 3:
        return stop + 1 == len(tokens) or tokens[stop + 1].key not in vocabulary.units
    while first > max(anchor.first - _LONGEST_CODE, 0) and not tokens[first].gap:
        first -= 1
    while stop < min(anchor.stop + _LONGEST_CODE, len(tokens)) and not tokens[stop].gap:
        stop += 1
    joined = [token.key for token in (*tokens[first : anchor.first], *tokens[anchor.stop : stop])]
    is_known = all(len(key) > 1 and vocabulary.is_known(key) for key in joined if key.isalpha())
    return digits != [3, 3] and not is_known


def _is_part_of_designation(
    aside: Aside, prose: Prose, vocabulary: Vocabulary, in_sized_anchors: set[int], anchor_starts: set[int]
) -> bool:
    """Tell whether a label only introduces the designation, or its code ends in a suffix of the product."""
    tokens = prose.tokens
    if aside.kind in ("name", "quantity") or aside.first == aside.value:
        return False
    for place in range(aside.value + 1, aside.stop):
        if len(tokens[place].key) > 2 and vocabulary.states_at(tokens, place):
            return True
    if aside.kind == "reference" and _gives_way(aside, prose, in_sized_anchors):
        return True
    precedes_anchor = aside.stop in anchor_starts and tokens[aside.stop].gap in " -"
    if not precedes_anchor or aside.stop != aside.value + 1:
        return False
    is_heading = ":" in tokens[aside.value].gap and not prose.is_a(aside.first, "position")
    return is_heading or WordMeaning() in vocabulary.words_at(tokens, aside.first)
