"""All that it takes to check one sheet's rows, in a form that can be sent to another process."""

from collections.abc import Mapping, Sequence, Set
from typing import NamedTuple

from configurator.base.refusals import FilePlace
from configurator.formats.cells import SideText
from configurator.orders.layout.columns.header import Layout
from configurator.orders.layout.places import Places
from configurator.orders.lines.dismissals import Dismissals
from configurator.reading.remarks import Remark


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


class Plan(NamedTuple):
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
