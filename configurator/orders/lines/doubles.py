"""What a mail may order twice: in its text and elsewhere, or in two copies of one order."""

from collections.abc import Iterator, Sequence
from itertools import islice, permutations
from typing import NamedTuple

from configurator.base.wording import Wording
from configurator.formats.cells import FlawedCells, text_of, texts_of
from configurator.orders.layout.columns.by_content import Size
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.plan import SharedRemark
from configurator.orders.lines.positions import number_of, position_in
from configurator.reading.remarks import Remark

_COMPARED_ROWS = 2_000


class OrderCopy(NamedTuple):
    """An attachment's list, or a table in a mail's text."""

    sheet: ListSheet
    order_number: str | None
    sizes: frozenset[Size]


def attached_twice(copies: Sequence[OrderCopy]) -> Iterator[tuple[ListSheet, SharedRemark]]:
    """Hold what two attachments both order, unless they have different order numbers.

    With the same number all their lines are held, since one may be a revision that drops or changes a line.
    """
    for own, other in permutations(copies, 2):
        files = [copy.sheet.places.table_spot.attachment for copy in (own, other)]
        numbers = {own.order_number, other.order_number}
        if files[0] == files[1] or len(numbers - {None}) > 1 or not (own.sizes and other.sizes):
            continue
        place = Wording("lists.in_part", {"part": own.sheet.name})
        reason = Wording("documents.attached_twice", {"other": other.sheet.name})
        remark = Remark(other.sheet.name or "", place, reason=reason, spot=own.sheet.places.table_spot)
        if all(files) and None not in numbers:
            yield own.sheet, SharedRemark(remark)
        else:
            yield from ((own.sheet, SharedRemark(remark, about=size)) for size in own.sizes & other.sizes)


def printed_twice(sheet: ListSheet) -> Iterator[SharedRemark]:
    """Hold each position that a document has twice with the same cells, as an original and its copy do."""
    seen = set()
    for number, cells in islice(sheet.rows(), _COMPARED_ROWS):
        position, texts = number_of(position_in(sheet.layout, {}, number, cells)), tuple(texts_of(cells))
        if position is not None and texts in seen:
            remark = Remark(
                str(position), sheet.places.row(number), reason=Wording("documents.repeated_position")
            )
            yield SharedRemark(
                remark._replace(spot=sheet.places.spot(number)), positions=frozenset([position])
            )
        seen.add(texts)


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
