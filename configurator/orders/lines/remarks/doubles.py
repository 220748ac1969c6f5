"""Finds what a file may order twice: in two attachments, in two worksheets, or in its text and elsewhere."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from configurator.base.wording import Wording
from configurator.formats.cells import FlawedCells, text_of, texts_of
from configurator.orders.layout.columns.by_content import Size
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.repeats import COMPARED_ROWS
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.plan import SharedRemark
from configurator.reading.remarks import Remark

_ANY_SIZE = Size()
_NUMBER_OF_COPY = re.compile(r" ?\(\d+\)$|_\d+$")  # as Excel and LibreOffice name a copied worksheet


class OrderCopy(NamedTuple):
    """A list that may be a copy of another: an attachment, a worksheet, or a table in a mail's text."""

    sheet: ListSheet
    order_number: str | None
    sizes: frozenset[Size]  # of its lines, where a mail has lists in several files
    rows: frozenset[tuple[str, ...]]  # the texts of its first lines


def copies_among(lists: Sequence[OrderCopy]) -> Iterator[tuple[ListSheet, SharedRemark]]:
    """Hold what two lists both order, unless they have different order numbers.

    All lines are held where one list may be a revision of the other, which drops or changes a line.
    """
    for own in lists:
        originals: dict[Size, str] = {}
        for other in lists:
            for size in _in_both(own, other):
                originals.setdefault(size, other.sheet.name or "")
        for size, name in originals.items():
            reason = Wording("documents.attached_twice", {"other": name})
            remark = Remark(name, _in_part(own.sheet), reason=reason, spot=own.sheet.places.table_spot)
            yield own.sheet, SharedRemark(remark, about=size)


def _in_both(own: OrderCopy, other: OrderCopy) -> Collection[Size]:
    """Give the sizes that two lists may both order."""
    files = own.sheet.places.table_spot.attachment, other.sheet.places.table_spot.attachment
    numbers = {own.order_number, other.order_number}
    if own is other or len(numbers - {None}) > 1:
        return ()
    if files[0] == files[1]:
        return [_ANY_SIZE] if _are_copied_worksheets(own, other) else ()
    if all(files) and None not in numbers and own.sizes and other.sizes:
        return [_ANY_SIZE]
    return own.sizes & other.sizes


def _are_copied_worksheets(own: OrderCopy, other: OrderCopy) -> bool:
    """Say whether most rows are the same, or some are and the names are like "Order" and "Order (2)"."""
    if own.sheet.table.hidden or other.sheet.table.hidden:
        return False  # the hidden one is held as it is
    common = len(own.rows & other.rows)
    names = {_NUMBER_OF_COPY.sub("", copy.sheet.name or "") for copy in (own, other)}
    is_named_copy = own.sheet.name != other.sheet.name and names in ({own.sheet.name}, {other.sheet.name})
    return 2 * common > max(len(own.rows), len(other.rows)) or (is_named_copy and common > 0)


def said_twice(finder: LayoutFinder, sheets: Sequence[ListSheet]) -> list[SharedRemark]:
    """Hold the lines of each size that running text counts and that another part of the order has as well.

    The text may correct the other line or add to it. A plain repeat has been left out before.
    """
    counted: dict[Size, tuple[object, Remark]] = {}
    for sheet in sheets:
        for source, size, remark in _counted_in_text(finder, sheet):
            counted.setdefault(size, (source, remark))
    if not counted:
        return []
    doubled: dict[Size, Remark] = {}
    for sheet in sheets:
        for source, size in _sizes(finder, sheet):
            if size in counted and counted[size][0] != source:
                doubled[size] = counted[size][1]
    return [SharedRemark(remark, about=size) for size, remark in doubled.items()]


def mentions_in(finder: LayoutFinder, sheet: ListSheet) -> Iterator[SharedRemark]:
    """Let each line of running text hold the lines of its size elsewhere in the file that it would change."""
    if not (sheet.is_list and sheet.name):
        return
    for number, cells in sheet.rows():
        text = text_of(cells[0])
        if size := finder.contents.size_in(text):
            remark = Remark(text, _in_part(sheet), scope="unclear", spot=sheet.places.spot(number))
            yield SharedRemark(remark, about=size)


def _counted_in_text(finder: LayoutFinder, sheet: ListSheet) -> Iterator[tuple[object, Size, Remark]]:
    if not sheet.is_list:
        return
    reason = Wording("quantities.said_twice")
    for number, cells in sheet.rows():
        text, contents = text_of(cells[0]), finder.contents
        if contents.read(text).quantity and contents.states_size(text) and not isinstance(cells, FlawedCells):
            remark = Remark(text, _in_part(sheet), reason=reason, spot=sheet.places.spot(number))
            yield _source(sheet, number), contents.size_in(text), remark


def _sizes(finder: LayoutFinder, sheet: ListSheet) -> Iterator[tuple[object, Size]]:
    for number, cells in islice(sheet.rows(), COMPARED_ROWS):
        if not isinstance(cells, FlawedCells):
            for text in filter(finder.contents.understanding, texts_of(cells)):
                yield _source(sheet, number), finder.contents.size_in(text)


def _source(sheet: ListSheet, number: int) -> object:
    """Tell the parts of an order apart, and a mail's subject, which has no line, from its text."""
    spot = sheet.places.spot(number)
    return id(sheet), sheet.is_list and spot.line is None and spot.page is None


def _in_part(sheet: ListSheet) -> Wording:
    return Wording("lists.in_part", {"part": sheet.name})
