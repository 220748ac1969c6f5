"""The parts that an order is made of, whatever its file was: tables, running text, and what was not read."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from configurator.base.spots import Spot
from configurator.formats.cells import SideText, Table
from configurator.formats.document import UnreadPart


class TextRow(NamedTuple):
    """One row of running text, which holds no line break, with its place in the original."""

    text: str
    spot: Spot = Spot("body")


class FreeText(NamedTuple):
    """Running text, such as a letter or a mail's body. It gives a line for each article that it names."""

    rows: Sequence[TextRow]
    name: str | None = None
    side_texts: Sequence[SideText] = ()
    is_superseded: bool = False  # as an earlier mail is by the reply that quotes it
    is_only_quoted: bool = False  # the order stands under a reply that orders nothing itself

    @property
    def text(self) -> str:
        return "\n".join(row.text for row in self.rows)


Part = Table | FreeText | UnreadPart


def numbered_rows(texts: Iterable[str]) -> list[TextRow]:
    """Give each row of a text its number as its place."""
    return [TextRow(text, Spot("body", line=number)) for number, text in enumerate(texts, 1)]
