"""What checking adds to a workbook, the customer's own or a new one: result columns, and a summary."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from configurator.formats.cells import Cell
from configurator.formats.workbooks.references import Area
from configurator.formats.workbooks.write.content import PLAIN, NewRow, NewSheet, PlacedCell, Style
from configurator.orders.layout.columns.result_columns import AMOUNT_COLUMNS
from configurator.orders.lines.checker import CheckedRow
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.report.appearance import AMOUNT, HEADER, RULED, in_colour_of
from configurator.orders.report.notices import Notice
from configurator.orders.report.options import ReportOptions
from configurator.orders.report.run import Run
from configurator.orders.report.summary import GROUPS
from configurator.product import Product

_WIDTHS = {
    "verdict": 14,
    "order_text": 44,
    "reasons": 70,
    "fixes": 34,
    "ask": 22,
    "found_in": 26,
    "product_key": 21,
    "checked_with": 60,
}
_OTHER_WIDTH = 16
_TITLE_POINTS = 30
_SUMMARY_WIDTHS = (26, 12, 26, 50)


class RowResult(NamedTuple):
    number: int
    texts: Sequence[Cell] = ()  # none for a header or a total
    group: str = ""


def row_results(
    options: ReportOptions, product: Product, _plan: SheetPlan, rows: Sequence[CheckedRow]
) -> list[RowResult]:
    """Word the results of a chunk of rows. This may run in a second process."""
    texts = options.cells_for_people(product, [line for _, _, line in rows if line])
    return [RowResult(at, next(texts), line.group) if line else RowResult(at) for at, _, line in rows]


class ResultColumns:
    """The titles, widths and looks of the result columns. The verdict comes first, and is coloured."""

    def __init__(self, product: Product, options: ReportOptions) -> None:
        self.titles = options.result_titles(product)
        self.widths = [_WIDTHS.get(name, _OTHER_WIDTH) for name in options.result_names]
        bold = RULED._replace(is_bold=True)
        others = [AMOUNT if name in AMOUNT_COLUMNS else RULED for name in options.result_names[1:]]
        self._styles = {group: [in_colour_of(bold, group), *others] for group in GROUPS}

    def cells(self, result: RowResult, places: Sequence[int]) -> list[PlacedCell]:
        return list(zip(places, result.texts, self._styles[result.group], strict=True))


def summary_sheet(run: Run, warnings: Sequence[Notice] = ()) -> NewSheet:
    """Sum up a run that has ended: its counts, then how the list was read."""
    rows: list[NewRow] = []
    for cells, style, verdict in _figures(run):
        style = style._replace(is_left=True)
        placed = [(column, cell, style) for column, cell in enumerate(cells)]
        if verdict:
            placed[0] = (0, cells[0], in_colour_of(style, verdict))
        rows.append(NewRow(len(rows), placed))
    rows[0] = rows[0]._replace(height=_TITLE_POINTS)

    merges = []
    for notice in (*warnings, *run.notices()):
        style = in_colour_of(Style(wraps=True), "review") if notice.is_warning else Style(wraps=True)
        merges.append(Area(len(rows), 0, len(rows), len(_SUMMARY_WIDTHS) - 1))
        row = NewRow(len(rows), [(0, notice.text, style)])
        rows.append(row._replace(height=row.points({0: sum(_SUMMARY_WIDTHS)})))
    return NewSheet(run.words("summary"), _SUMMARY_WIDTHS, rows, merges=merges, has_gridlines=False)


def _figures(run: Run) -> Iterator[tuple[list[Cell], Style, str | None]]:
    """Give each row's cells and style, and the verdict that colours its first cell."""
    words, rules, summary = run.words, run.orders.product.rules, run.summary
    yield [words("summary_title")], Style(is_bold=True, size=15), None
    yield [words("file"), run.orders.file_name], PLAIN, None
    yield [words("rules_version"), rules.version], PLAIN, None
    yield [words("rules_date"), str(rules.on)], PLAIN, None
    yield [], PLAIN, None
    yield [words("verdict"), words("lines"), words("next_step")], HEADER, None
    for group, label, count, action in run.summary_rows():
        yield [label, count, action], RULED, group
    yield [words("all_lines"), summary.lines], Style(is_bold=True), None
    yield [], PLAIN, None
    yield [words("rule"), words("findings"), words("leads_to"), words("subject")], HEADER, None
    for rule, label, leads_to, count in run.rules_met():
        yield [rule, count, run.verdict(leads_to), label], RULED, leads_to
    yield [], PLAIN, None
    yield [words("how_read"), "", "", ""], HEADER, None
