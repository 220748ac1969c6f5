"""A product that a mail's text counts, while its subject or an attachment has another quantity."""

from collections.abc import Iterator, Sequence
from itertools import islice

from configurator.base.wording import Wording
from configurator.formats.cells import FlawedCells, text_of, texts_of
from configurator.orders.layout.columns.by_content import Size
from configurator.orders.layout.columns.header import LayoutFinder
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.plan import SharedRemark
from configurator.reading.remarks import Remark

_COMPARED_ROWS = 2_000


def said_twice(finder: LayoutFinder, sheets: Sequence[ListSheet]) -> list[SharedRemark]:
    """Hold the lines of each size that running text counts and that another part of the order has as well.

    The text may correct the other line or add to it. A plain repeat has been left out before.
    """
    counted: dict[Size, tuple[object, Remark]] = {}
    for sheet in sheets:
        for source, size, remark in _counted_in_text(finder, sheet):
            counted.setdefault(size, (source, remark))
    doubled: dict[Size, Remark] = {}
    for sheet in sheets if counted else ():
        for source, size in _sizes(finder, sheet):
            if size in counted and counted[size][0] != source:
                doubled[size] = counted[size][1]
    return [SharedRemark(remark, about=size) for size, remark in doubled.items()]


def _counted_in_text(finder: LayoutFinder, sheet: ListSheet) -> Iterator[tuple[object, Size, Remark]]:
    place, reason = Wording("lists.in_part", {"part": sheet.name}), Wording("quantities.said_twice")
    for number, cells in sheet.rows() if sheet.is_list else ():
        text = text_of(cells[0])
        read = finder.product.reader.read(text)
        if read.quantity and finder.contents.states_size(text) and not isinstance(cells, FlawedCells):
            remark = Remark(text, place, reason=reason, spot=sheet.places.spot(number))
            yield _source(sheet, number), finder.contents.size_of(read.entries), remark


def _sizes(finder: LayoutFinder, sheet: ListSheet) -> Iterator[tuple[object, Size]]:
    for number, cells in islice(sheet.rows(), _COMPARED_ROWS):
        texts = [] if isinstance(cells, FlawedCells) else texts_of(cells)
        for text in filter(finder.contents.understanding, texts):
            yield _source(sheet, number), finder.contents.size_of(finder.product.reader.read(text).entries)


def _source(sheet: ListSheet, number: int) -> object:
    """Tell the parts of an order apart, and a mail's subject, which has no line, from its text."""
    spot = sheet.places.spot(number)
    return id(sheet), sheet.is_list and spot.line is None and spot.page is None
