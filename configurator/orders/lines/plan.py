"""Holds all that it takes to check one sheet's rows, in a form that can be sent to another process."""

from collections.abc import Mapping, Sequence, Set
from typing import NamedTuple

from configurator.formats.cells import SideText
from configurator.orders.layout.columns.by_content import Size
from configurator.orders.layout.finder import Layout
from configurator.orders.layout.places import Places
from configurator.reading.reader import Reader
from configurator.reading.remarks import Remark
from configurator.reading.sentences import Sentence


class SharedRemark(NamedTuple):
    """A remark that stands outside the lines. It is for all of them, unless the next fields pick some."""

    remark: Remark
    first_row: int = 0  # it heads the lines from this row on
    positions: frozenset[int] = frozenset()  # it names these lines
    about: Size = frozenset()  # it is for the lines of this size
    is_general: bool = False  # it says that it holds for all lines
    is_harmless: bool = False  # it reaches no line, and is only kept to show what was passed over

    @property
    def is_for_some(self) -> bool:
        return bool(self.first_row or self.positions or self.about)

    @property
    def unclear(self) -> "SharedRemark":
        """The same remark for every line, to hold back those that it would change."""
        return SharedRemark(self.remark._replace(scope="unclear"), about=self.about)

    def reaches(self, row: int, position: int | None, size: Size) -> bool:
        """Say whether the remark is for the line in this row, which has this position and size."""
        is_in_place = position in self.positions if self.positions else row >= self.first_row
        return is_in_place and self.about <= size


class Dismissals(NamedTuple):
    """The sentences, by their keys, that a person has said are to raise nothing."""

    by_hand: frozenset[str] = frozenset()
    """Dismissed by someone who had this very order before them."""
    remembered: frozenset[str] = frozenset()
    """Dismissed in an earlier order. They hold only where today's rules find the sentence merely unknown."""

    def covers(self, sentence: Sentence) -> bool:
        if sentence.verdict != "doubt":
            return False  # or what was read into a line would drop out of it
        is_remembered = sentence.can_be_remembered and sentence.key in self.remembered
        return is_remembered or sentence.key in self.by_hand

    def applied_to(self, remark: Remark, reader: Reader) -> Remark:
        """Note in a remark which of its sentences are dismissed. What is struck out or hidden still holds."""
        if remark.reason:
            return remark
        keys = [sentence.key for sentence in reader.judge(remark) if self.covers(sentence)]
        return remark._replace(dismissed=tuple(dict.fromkeys((*remark.dismissed, *keys))))


class SheetPlan(NamedTuple):
    """What is known of a sheet besides its rows, which are handed over a chunk at a time."""

    places: Places
    layout: Layout
    chosen: Mapping[str, str | None]  # the user's mapping of columns
    decimal: str | None
    settings: Mapping[str, str]  # inputs that the user gave for the whole list
    comments: Sequence[SideText]
    telling_columns: Set[int]  # columns of remarks or articles that may say something about the product
    repeated_lines: Set[tuple[str, ...]]  # the texts of each numbered row that stands twice
    hidden_rows: Set[int]
    hidden_columns: Set[int]
    is_hidden: bool  # the whole sheet is, and the user did not ask for it
    order_number: str | None
    gives_quantities: bool  # for some line, so that a line without one is a question
    dismissals: Dismissals
    shared: Sequence[SharedRemark] = ()
