"""Finds the change that a sentence asks for, such as "Change item 2 to 25 mm", so that it can be offered.

It is only ever offered, never made: the sentence holds its line until a person has chosen.
"""

from collections.abc import Iterator, Mapping
from math import log
from typing import NamedTuple

from configurator.reading.designation import DesignationReader
from configurator.reading.designation.figures import values_of
from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.vocabulary import PartName, Vocabulary
from configurator.reading.units import factor
from configurator.ruleset import RuleSet


class Wish(NamedTuple):
    """What a sentence asks for, whatever line it is about."""

    inputs: Mapping[str, object] = {}
    """What it states by name."""
    measures: tuple[tuple[float, str], ...] = ()
    """Otherwise its numbers with their units, which may be the old size as well as the new."""


def wish_in(text: str, designations: DesignationReader, known: Mapping[str, object]) -> Wish:
    """Read a sentence without its everyday words, or else collect its measures."""
    marked = designations.marked_remark(text)
    prose = marked.prose
    measures = []
    for index, token in enumerate(prose.tokens):
        if prose.is_measure(index) and len(values := values_of(token.key)) == 1:
            measures.append((values[0], prose.written(index + 1)))
    # Where something is denied or replaced, the words of the product may name what is not wanted.
    if "negation" not in prose.kinds_in():
        words = "".join(_words_of_product(marked, designations.vocabulary))
        reading = designations.read_in_full(words, known, is_remark=True)
        if reading.inputs and not reading.problems:
            return Wish(reading.inputs)
    return Wish(measures=tuple(measures))


def change_for(wish: Wish, line: Mapping[str, object], rules: RuleSet) -> dict[str, object]:
    """Give the inputs in which the wish differs from a line. A bare measure is for the size nearest to it."""
    if wish.inputs:
        return {name: value for name, value in wish.inputs.items() if value not in (None, line.get(name))}
    changes: list[dict[str, object]] = []
    for number, unit in wish.measures:
        distances = {}
        for name in rules.required_inputs:
            size, scale = line.get(name), factor(unit, rules.inputs[name].unit)
            if isinstance(size, float) and scale and size > 0 and number > 0:
                distances[name, number * scale] = abs(log(number * scale / size))
        if distances and min(distances.values()) > 0:
            name, value = min(distances, key=distances.__getitem__)
            changes.append({name: value})
    return changes[0] if len(changes) == 1 else {}


def _words_of_product(marked: MarkedText, vocabulary: Vocabulary) -> Iterator[str]:
    """Give the numbers, units, anchors and words of the product, leaving out asides and all other words."""
    prose = marked.prose
    anchor_stops = {anchor.first: anchor.stop for anchor in marked.anchors}
    index = reached = 0
    while index < len(prose.tokens):
        if aside := marked.asides.get(index):
            index = aside.stop
            continue
        stop = anchor_stops.get(index, index + (prose.tokens[index].is_number or prose.is_measure(index - 1)))
        for end, meanings in vocabulary.phrases.at(prose.tokens, index, len(prose.tokens)):
            is_telling = any(isinstance(meaning, PartName) or meaning.facts for meaning in meanings)
            if is_telling and not prose.is_a(index, "filler"):
                stop = max(stop, end)
        if stop > index:
            yield (prose.between(index) if reached == index else " ") + prose.written(index, stop)
            reached = stop
        index = max(stop, index + 1)
