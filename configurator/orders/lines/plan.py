"""All that it takes to check one sheet's rows, in a form that can be sent to another process."""

from collections.abc import Mapping, Sequence, Set
from typing import NamedTuple

from configurator.base.refusals import FilePlace
from configurator.formats.cells import SideText
from configurator.orders.layout.finder import Layout
from configurator.orders.layout.places import Places
from configurator.reading.reader import Reader
from configurator.reading.remarks import Remark
from configurator.reading.sentences import Sentence


class SharedRemark(NamedTuple):
    remark: Remark
    first_row: int = 0
    positions: frozenset[int] = frozenset()  # if any, the lines that it names
    is_general: bool = False  # it says that it holds for all lines
    about: frozenset[tuple[str, object]] = frozenset()  # if any, the inputs of the lines that it is for
    is_harmless: bool = False  # it reaches no line, and is only kept to show what was passed over

    @property
    def is_for_some(self) -> bool:
        return bool(self.first_row or self.positions or self.about)

    @property
    def unclear(self) -> "SharedRemark":
        """The same remark for every line, to hold back those that it would change."""
        return SharedRemark(self.remark._replace(scope="unclear"), about=self.about)


class Dismissals(NamedTuple):
    """Sentences, by their keys, that are to raise nothing."""

    by_hand: frozenset[str] = frozenset()
    """Dismissed by someone who had this very order before them."""
    remembered: frozenset[str] = frozenset()
    """Dismissed in an earlier order. They hold only where today's rules find the sentence merely unknown."""

    def covers(self, sentence: Sentence) -> bool:
        if sentence.verdict != "doubt":
            return False  # or what was read into a line would drop out of it
        return sentence.key in self.by_hand or (
            sentence.can_be_remembered and sentence.key in self.remembered
        )

    def applied_to(self, remark: Remark, reader: Reader) -> Remark:
        """Note in a remark which of its sentences are dismissed. What is struck out or hidden still holds."""
        if remark.reason:
            return remark
        keys = [sentence.key for sentence in reader.judge(remark) if self.covers(sentence)]
        return remark._replace(dismissed=tuple(dict.fromkeys((*remark.dismissed, *keys))))


NO_DISMISSALS = Dismissals()


class SheetPlan(NamedTuple):
    place: FilePlace
    places: Places
    layout: Layout
    only_text: bool
    chosen: Mapping[str, str | None]
    decimal: str | None
    settings: Mapping[str, str]  # inputs that the user gave for the whole list
    shared: Sequence[SharedRemark]
    comments: Sequence[SideText]
    telling_columns: Set[int]  # columns of remarks or articles that may say something about the product
    hidden_rows: Set[int]
    hidden_columns: Set[int]
    is_hidden: bool  # the whole sheet is, and the user did not ask for it
    order_number: str | None
    positions: Mapping[int, str]  # by row, in running text, which has no column for them
    gives_quantities: bool
    dismissals: Dismissals
