"""The cells that checking adds to a worksheet, whether that is the customer's own or a new one."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from configurator.formats.workbooks.write.cell_markup import PlacedCell
from configurator.formats.workbooks.write.styles import Style
from configurator.orders.lines.checker import CheckedRow
from configurator.orders.report.appearance import COLOURS, HEADER_FILL, RESULT_FILL
from configurator.orders.report.run import ReportOptions, Run
from configurator.orders.report.summary import GROUPS
from configurator.product import Product

HEADER = Style(HEADER_FILL, "#FFFFFF", is_bold=True, wraps=True)
RESULT_HEADER = HEADER._replace(fill=RESULT_FILL)
RULED = Style(is_ruled=True, is_left=True, wraps=True)

_WIDTHS = {"verdict": 14, "order_text": 44, "reasons": 70, "fixes": 34, "ask": 22, "found_in": 26}
_OTHER_WIDTH = 16


def coloured(style: Style, verdict: str) -> Style:
    return style._replace(fill=COLOURS[verdict].fill, ink=COLOURS[verdict].ink)


class RowResult(NamedTuple):
    number: int
    texts: Sequence[str] = ()  # none for a header or a total
    group: str = ""


def row_results(options: ReportOptions, product: Product, rows: Iterable[CheckedRow]) -> list[RowResult]:
    rows = list(rows)
    texts = iter(options.cells_for_people(product, [line for _, _, line in rows if line], "\n"))
    return [
        RowResult(number, next(texts), line.group) if line else RowResult(number) for number, _, line in rows
    ]


class ResultColumns:
    def __init__(self, run: Run) -> None:
        self.titles = run.result_titles()
        self.widths = [_WIDTHS.get(name, _OTHER_WIDTH) for name in run.result_names()]
        self._styles = {
            group: [coloured(RULED._replace(is_bold=True), group), *[RULED] * (len(self.titles) - 1)]
            for group in GROUPS
        }

    def cells(self, result: RowResult, places: Sequence[int]) -> list[PlacedCell]:
        """A row's results in these columns, as far as there are columns for them."""
        return list(zip(places, result.texts, self._styles[result.group], strict=False))
