"""The worksheet that sums up a checked workbook."""

from collections.abc import Iterator

from configurator.formats.cells import Cell, texts_of
from configurator.formats.workbooks.references import Area
from configurator.formats.workbooks.write.cell_markup import LINE_POINTS, wrapped_height
from configurator.formats.workbooks.write.new_sheet import NewRow, NewSheet
from configurator.formats.workbooks.write.styles import PLAIN, Style
from configurator.orders.layout.columns.result_columns import spellings
from configurator.orders.order_list import OrderList
from configurator.orders.report.run import Run
from configurator.orders.report.xlsx_results import HEADER, RULED, coloured
from configurator.reading.names import fold

_WIDTHS = (26, 12, 26, 50)
_TITLE = Style(is_bold=True, size=15)


def earlier_summary(orders: OrderList) -> tuple[str, str] | None:
    """The part and the name of the summary that an earlier check added to the workbook."""
    listed = {sheet.name for sheet in orders.all_sheets}
    for table in orders.document.tables:
        texts = (text for _, cells in table.rows() for text in texts_of(cells) if text)
        if table.origin and table.name not in listed and fold(next(texts, "")) in spellings("summary_title"):
            return table.origin.part, table.name or ""
    return None


def summary_sheet(run: Run) -> NewSheet:
    rows: list[NewRow] = []
    merges = []
    for cells, style, verdict in _figures(run):
        left = style._replace(is_left=True)
        styles = [coloured(left, verdict) if verdict else left, *[left] * len(cells)]
        rows.append(NewRow(len(rows), [(index, cell, styles[index]) for index, cell in enumerate(cells)]))
    for notice in run.notices():
        style = coloured(Style(wraps=True), "review") if notice.is_warning else Style(wraps=True)
        merges.append(Area(len(rows), 0, len(rows), len(_WIDTHS) - 1))
        merged = [(0, notice.text, style)]
        rows.append(NewRow(len(rows), merged, height=wrapped_height(merged, {0: sum(_WIDTHS)})))
    rows[0] = rows[0]._replace(height=2 * LINE_POINTS)
    return NewSheet(_WIDTHS, rows, merges=merges, has_gridlines=False)


def _figures(run: Run) -> Iterator[tuple[list[Cell], Style, str | None]]:
    """Each row's cells and style, and the verdict that colours its first cell."""
    words, rules, summary = run.words, run.orders.product.rules, run.summary
    yield [words("summary_title")], _TITLE, None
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
