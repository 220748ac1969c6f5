"""A quote's lines as rows for the ERP. Only a confirmed line has what it could be ordered by."""

from io import BytesIO

from configurator.base.wording import in_language
from configurator.formats.cells import Cell, text_of
from configurator.formats.document import Dialect
from configurator.formats.workbooks.write.content import NewRow, NewSheet, Style
from configurator.orders.report.csv import records_text
from configurator.quotes.decisions import LineState, QuoteState
from configurator.quotes.model import Quote
from configurator.text.numbers import for_json

_FIRST_COLUMNS = ("quote", "customer", "reference", "line", "product", "quantity", "article", "status")
_AMOUNTS = ("unit_price", "total", "order_price")
# The order texts stand between. These come last, so that an import which counts columns goes on working.
_LAST_COLUMNS = (
    *("asked", "rules_version", "order_number", "position", "unit", "product_key", "house_article"),
    *("currency", *_AMOUNTS),
)
_PIECES = "pcs"
_WIDEST_COLUMN = 70


def lines_csv(state: QuoteState) -> bytes:
    records = [[text_of(cell) for cell in row] for row in _table(state)]
    return records_text(Dialect(), records).encode("utf-8-sig", errors="replace")


def lines_xlsx(state: QuoteState) -> bytes:
    from configurator.formats.workbooks.write.new_workbook import write_new_workbook  # slow to import

    table, stream = _table(state), BytesIO()
    widths = []
    for column in zip(*table, strict=True):
        longest = max(len(text_of(cell)) for cell in column)
        widths.append(min(longest + 4, _WIDEST_COLUMN))
    styles = [Style(wraps=True, number_format="0.00" if name in _AMOUNTS else None) for name in table[0]]
    rows = []
    for number, cells in enumerate(table):
        styled = [(at, cell, styles[at]._replace(is_bold=number == 0)) for at, cell in enumerate(cells)]
        rows.append(NewRow(number, styled))
    write_new_workbook(stream, [NewSheet(f"quote-{state.quote.id}", widths, rows, header_row=0)])
    return stream.getvalue()


def _table(state: QuoteState) -> list[list[Cell]]:
    """Give the header, and a row for each line. Each order text of any product has a column."""
    outputs = list(dict.fromkeys(name for line in state.lines for name in line.line.snapshot.output_names))
    table: list[list[Cell]] = [[*_FIRST_COLUMNS, *outputs, *_LAST_COLUMNS]]
    for item in state.lines:
        fields = _fields(state.quote, item)
        texts = item.line.snapshot.result["outputs"] if item.is_confirmed else {}
        row = [*map(fields.get, _FIRST_COLUMNS), *map(texts.get, outputs), *map(fields.get, _LAST_COLUMNS)]
        table.append(["" if cell is None else cell for cell in row])
    return table


def _fields(quote: Quote, item: LineState) -> dict[str, Cell | None]:
    request, snapshot = item.line.request, item.line.snapshot
    fields: dict[str, Cell | None] = {
        "quote": quote.id,
        "customer": quote.customer,
        "reference": quote.reference,
        "line": item.line.id,
        "quantity": for_json(request.quantity),
        "article": request.article,
        "status": str(item.status),
        "asked": in_language(snapshot.asked, quote.lang),
        "rules_version": snapshot.result["rules_version"],
        "order_number": request.provenance.order_number,
        "position": request.provenance.position,
        "order_price": request.provenance.unit_price,
    }
    if not snapshot.is_other_article:  # which may come by weight or length
        fields |= {"product": request.product, "unit": _PIECES}
    if item.is_confirmed:
        fields |= {"product_key": snapshot.product_key, "house_article": snapshot.house_article}
    if item.is_confirmed and item.price:
        price = item.price.to_dict()
        fields |= {"currency": price["currency"], "unit_price": price["unit"], "total": price["total"]}
    return fields
