"""The position of each line, and the remarks that are about one position."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from configurator.formats.cells import Cell, Covered, text_of
from configurator.orders.layout.finder import Layout
from configurator.orders.layout.words import ListWords
from configurator.orders.lines.plan import SharedRemark

_SENTENCE_END = re.compile(r"(?<=[^\W\d]{2}[.!?])\s+(?=[A-ZÀ-Ý])|(?<=\d[.!?])\s+(?=[A-ZÀ-Ý])|\n")


def position_in(layout: Layout, in_text: Mapping[int, str], number: int, cells: Sequence[Cell]) -> str | None:
    """Give a line's position as it is written, from its column or else from the running text."""
    index = layout.index_of("position")
    if index is None or index >= len(cells):
        return in_text.get(number)
    cell = cells[index]
    return text_of(cell.value if isinstance(cell, Covered) else cell).strip().rstrip(".)") or None


def number_of(position: str | None) -> int | None:
    """Give the number by which a remark would name a position: 10 for "00010"."""
    return int(position) if position and position.isdecimal() and len(position) < 10 else None


def targeted(shared: SharedRemark, positions: Collection[int], words: ListWords) -> Iterator[SharedRemark]:
    """Give a sentence that changes one of these positions to that line, and the other sentences as before."""
    remark = shared.remark
    sentences = [] if shared.positions or remark.reason else _SENTENCE_END.split(remark.text)
    rest = []
    for sentence in sentences:
        position = words.position_changed_by(sentence)
        if position is not None and position in positions:
            yield SharedRemark(remark._replace(text=sentence, scope="line"), positions=frozenset([position]))
        else:
            rest.append(sentence)
    if len(rest) == len(sentences):
        yield shared
    elif rest:
        yield shared._replace(remark=remark._replace(text="\n".join(rest), scope="unclear"))
