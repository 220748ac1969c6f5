"""Running text that names a product which is ordered elsewhere in the file, and so speaks about that line."""

from collections.abc import Iterator

from configurator.base.wording import Wording
from configurator.formats.cells import text_of
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.plan import SharedRemark
from configurator.reading.remarks import Remark


def mentions_in(finder: LayoutFinder, sheet: ListSheet) -> Iterator[SharedRemark]:
    """A mention is a line itself, and holds back any other line of that size which it would change."""
    product = finder.product
    for number, cells in sheet.table.rows() if sheet.is_list and sheet.name else ():
        text = text_of(cells[0])
        entries = product.reader.read(text).entries
        if about := {(name, entries[name]) for name in product.rules.required_inputs if entries.get(name)}:
            place = Wording("lists.in_part", {"part": sheet.name})
            yield SharedRemark(
                Remark(text, place, scope="unclear", spot=sheet.places.spot(number)), about=frozenset(about)
            )
