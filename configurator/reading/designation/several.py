"""Cuts a text that holds several designations into one text for each."""

from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise

from configurator.reading.designation.marking import MarkedText
from configurator.reading.language.prose import Prose

_SPACE, _SLASH, _COMMA, _AND, _SENTENCE = range(5)


def separate(marked: MarkedText, read: Callable[[str], Mapping[str, object]], required: int) -> list[str]:
    """Cut a text where a product stands on either side. The weaker the separator, the more each must state.

    `read` gives the required inputs that a text states, and `required` is how many the product has.
    """
    text = marked.prose.text
    cuts = [*_cuts(marked), (len(text), _SENTENCE)]
    parts, start = [], 0
    left = read(text[: cuts[0][0]]) if len(cuts) > 1 else {}
    for (cut, strength), (end, _) in pairwise(cuts):
        right = read(text[cut:end])
        fewest = required if strength < _COMMA else min(2, required)
        differ = any(left[name] != right[name] for name in left.keys() & right.keys())
        if min(len(left), len(right)) >= fewest and (differ or strength >= _AND):
            parts.append(text[start:cut])
            start, left = cut, right
        else:
            left = {**right, **left}
    return [*parts, text[start:]]


def _cuts(marked: MarkedText) -> Iterator[tuple[int, int]]:
    """Give between each two anchors where the second designation would start and the separator's strength."""
    prose, tokens = marked.prose, marked.prose.tokens
    for earlier, later in pairwise(marked.sized_anchors):
        if between := range(earlier.stop, later.first + 1):
            # The last of the strongest separators, since options usually follow their designation.
            strength, place = max((_strength(prose, place), place) for place in between)
            start_with_size = prose.is_number(earlier.first - 1) and prose.is_number(later.first - 1)
            yield tokens[place - (strength == _SPACE and start_with_size)].start, strength


def _strength(prose: Prose, place: int) -> int:
    token = prose.tokens[place]
    if prose.sentence_of(place).start == place:
        return _SENTENCE
    if "+" in token.gap or "&" in token.gap or prose.is_a(place - 1, "and"):
        return _AND
    if token.starts_clause:
        return _COMMA
    return _SLASH if " / " in token.gap and token.is_number else _SPACE
