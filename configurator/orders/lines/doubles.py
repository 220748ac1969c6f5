"""Finds what a file may order twice: in two attachments, in two worksheets, or in its text and elsewhere."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from configurator.base.wording import Wording
from configurator.formats.cells import FlawedCells, text_of, texts_of
from configurator.orders.layout.columns.by_content import Size
from configurator.orders.layout.finder import SAMPLE_ROWS, LayoutFinder
from configurator.orders.layout.part import place_of
from configurator.orders.layout.rows import line_rows
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.line_reader import LineReader
from configurator.orders.lines.plan import SharedRemark, SheetPlan
from configurator.reading.remarks import Remark

_ANY_SIZE = Size()
_NUMBER_OF_COPY = re.compile(r" ?\(\d+\)$|_\d+$")  # as Excel and LibreOffice name a copied worksheet


@dataclass
class ComparedSheet:
    """A sheet with what it orders, which is worked out only if there is something to compare it with."""

    finder: LayoutFinder
    sheet: ListSheet
    plan: SheetPlan
    order_number: str | None

    @property
    def file(self) -> tuple[int, ...]:
        return self.sheet.places.table_spot.attachment

    @cached_property
    def first_rows(self) -> set[tuple[str, ...]]:
        rows = islice(line_rows(self.finder, self.sheet), SAMPLE_ROWS)
        return {tuple(texts_of(cells)) for _, cells in rows}

    @cached_property
    def sizes(self) -> dict[Size, set[bool]]:
        """The sizes of its lines, each with whether it stands in a mail's subject, elsewhere, or in both."""
        product, sizes = self.finder.product, defaultdict(set)
        reader = LineReader(product, self.plan)
        for number, cells in line_rows(self.finder, self.sheet):
            entries = product.reader.read(reader.read(number, cells), self.plan.decimal).entries
            if size := self.finder.contents.size_of(entries):
                spot = self.sheet.places.spot(number)
                sizes[size].add(self.sheet.is_list and spot.line is None and spot.page is None)
        return dict(sizes)


def copies_of(own: ComparedSheet, sheets: Sequence[ComparedSheet]) -> Iterator[SharedRemark]:
    """Hold what another list orders too, unless the two have different order numbers."""
    originals: dict[Size, str] = {}
    for other in sheets:
        for size in _in_both(own, other):
            originals.setdefault(size, other.sheet.name or "")
    for size, name in originals.items():
        reason = Wording("documents.attached_twice", {"other": name})
        remark = Remark(name, place_of(own.sheet.name), reason=reason, spot=own.sheet.places.table_spot)
        yield SharedRemark(remark, about=size)


def _in_both(own: ComparedSheet, other: ComparedSheet) -> Collection[Size]:
    """Give the sizes that two lists may both order: any, where one may be a revision that changes a line."""
    numbers = {own.order_number, other.order_number}
    is_mail_text = any(each.sheet.is_list and not each.file for each in (own, other))  # see `said_twice`
    if own is other or is_mail_text or len(numbers - {None}) > 1:
        return ()
    if own.file == other.file:
        return [_ANY_SIZE] if _are_copied_worksheets(own, other) else ()
    if own.file and other.file and None not in numbers and own.sizes and other.sizes:
        return [_ANY_SIZE]
    return own.sizes.keys() & other.sizes.keys()


def _are_copied_worksheets(own: ComparedSheet, other: ComparedSheet) -> bool:
    """Say whether most rows are the same, or some are and the names are like "Order" and "Order (2)"."""
    if own.sheet.table.hidden or other.sheet.table.hidden:
        return False  # the hidden one is held as it is
    common = len(own.first_rows & other.first_rows)
    name, longer = sorted((own.sheet.name or "", other.sheet.name or ""), key=len)
    is_named_copy = name != longer and name == _NUMBER_OF_COPY.sub("", longer)
    return 2 * common > max(len(own.first_rows), len(other.first_rows)) or (is_named_copy and common > 0)


def said_twice(sheets: Sequence[ComparedSheet]) -> Iterator[SharedRemark]:
    """Hold the lines of each size that running text counts and that another part of the order has as well.

    The text may correct the other line or add to it. A plain repeat has been left out before.
    """
    seen, reason = set(), Wording("quantities.said_twice")
    for own in sheets:
        sheet, contents = own.sheet, own.finder.contents
        for number, cells in sheet.rows() if sheet.is_list else ():
            text, size = text_of(cells[0]), contents.size_in(text_of(cells[0]))
            is_counted = contents.read(text).quantity and contents.states_size(text)
            if not is_counted or size in seen or isinstance(cells, FlawedCells):
                continue
            seen.add(size)
            is_in_subject_and_text = len(own.sizes.get(size, ())) > 1
            if is_in_subject_and_text or any(size in other.sizes for other in sheets if other is not own):
                remark = Remark(text, place_of(sheet.name), reason=reason, spot=sheet.places.spot(number))
                yield SharedRemark(remark, about=size)
