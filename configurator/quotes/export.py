"""A quote as a file: its lines for the ERP, its papers for the customer, or all of it as JSON."""

from io import BytesIO
from typing import Any, Literal

from configurator.base.wording import in_language
from configurator.formats.cells import Cell, text_of
from configurator.formats.document import Dialect
from configurator.formats.workbooks.write.content import NewRow, NewSheet, Style
from configurator.orders.report.csv import records_text
from configurator.product import Product
from configurator.quotes.decisions import FindingState, LineState, QuoteState
from configurator.quotes.model import Decision, Event, Stamp
from configurator.quotes.papers.document import write_document
from configurator.quotes.papers.questions import write_questions
from configurator.text.numbers import for_json

ExportFormat = Literal["csv", "xlsx", "html", "txt"]

_FIRST_COLUMNS = ("quote", "customer", "reference", "line", "product", "quantity", "article", "status")
_WIDEST_COLUMN = 70


def export(state: QuoteState, format: ExportFormat, product: Product, lang: str | None = None) -> bytes:
    """Write the lines (csv, xlsx), the document (html) or the open questions (txt), in `product`'s words."""
    if format in ("csv", "xlsx"):
        return _lines_csv(state) if format == "csv" else _lines_xlsx(state)
    write = write_document if format == "html" else write_questions
    return write(state, lang or state.quote.lang, product.words).encode(errors="replace")


def _lines_csv(state: QuoteState) -> bytes:
    records = [[text_of(cell) for cell in row] for row in _table(state)]
    return records_text(Dialect(), records).encode("utf-8-sig", errors="replace")


def _lines_xlsx(state: QuoteState) -> bytes:
    from configurator.formats.workbooks.write.new_workbook import write_new_workbook  # slow to import

    table, stream = _table(state), BytesIO()
    widths = [
        min(max(len(text_of(cell)) for cell in column) + 4, _WIDEST_COLUMN)
        for column in zip(*table, strict=True)
    ]
    rows = (
        NewRow(row, [(column, cell, Style(is_bold=not row, wraps=True)) for column, cell in enumerate(cells)])
        for row, cells in enumerate(table)
    )
    write_new_workbook(stream, [NewSheet(f"quote-{state.quote.id}", widths, rows, header_row=0)])
    return stream.getvalue()


def _table(state: QuoteState) -> list[list[Cell]]:
    """Make a row of each line. Only a confirmed one has order texts, so no other is ordered by mistake."""
    quote = state.quote
    outputs = list(dict.fromkeys(name for line in state.lines for name in line.line.snapshot.output_names))
    table: list[list[Cell]] = [[*_FIRST_COLUMNS, *outputs, "asked", "rules_version"]]
    for item in state.lines:
        request, snapshot = item.line.request, item.line.snapshot
        texts = snapshot.result["outputs"] if item.is_confirmed else {}
        row: list[Cell] = [quote.id, quote.customer, quote.reference, item.line.id]
        row += [
            "" if snapshot.is_other_article else request.product,
            for_json(request.quantity) or "",
            request.article or "",
            str(item.status),
        ]
        row += [texts.get(name, "") for name in outputs]
        table.append([*row, in_language(snapshot.asked, quote.lang), snapshot.result["rules_version"]])
    return table


def quote_dict(state: QuoteState, lang: str | None = None) -> dict[str, Any]:
    """Give a quote as the API and `quotes show --format json` do."""
    quote, totals = state.quote, state.totals
    return {
        "id": quote.id,
        "revision": quote.revision,
        "status": state.status.value,
        "customer": quote.customer,
        "reference": quote.reference,
        "lang": quote.lang,
        "address": quote.terms.address,
        "valid_until": quote.terms.valid_until and quote.terms.valid_until.isoformat(),
        "discount_percent": for_json(quote.terms.discount_percent),
        "currency": next(iter(totals), quote.currency),
        "total": float(*totals.values()) if len(totals) == 1 else None,
        "is_closed": quote.is_closed,
        "created": quote.created.isoformat(),
        "changed": quote.changed.isoformat(),
        "lines": [_line_dict(line, lang) for line in state.lines],
        "history": [_event_dict(event, lang) for event in quote.history],
    }


def _line_dict(state: LineState, lang: str | None) -> dict[str, Any]:
    request = state.line.request
    return {
        "id": state.line.id,
        "status": state.status.value,
        "is_confirmed": state.is_confirmed,
        "product": request.product,
        "quantity": for_json(request.quantity),
        "article": request.article,
        "unit_price": request.unit_price,
        "order_price": request.provenance.unit_price,
        "price": state.price.to_dict() if state.price else None,
        "inputs": request.inputs,
        "remarks": [remark.text for remark in request.remarks],
        "overruled": [{"field": item.name, "was": item.was, "is": item.now} for item in state.line.overruled],
        "set_aside": list(state.line.set_aside),
        "result": state.line.snapshot.result_in(lang),
        "result_now": state.effect.result.to_dict(lang, fixes=False) if state.effect else None,
        "open": [_open_dict(item) for item in state.queued_findings],
        "decisions": [_decision_dict(item) | {"state": state.validity(item)} for item in state.decisions],
    }


def _open_dict(state: FindingState) -> dict[str, Any]:
    finding = state.finding
    return {
        "rule": finding.rule,
        "basis": finding.basis,
        "ask": state.party,
        "since": state.raised.at.isoformat(),
    }


def _decision_dict(decision: Decision) -> dict[str, Any]:
    return _stamp_dict(decision.stamp) | {
        "rule": decision.rule,
        "basis": decision.basis,
        "decision": decision.ruling,
        "reason": decision.reason,
        "condition": decision.condition,
    }


def _event_dict(event: Event, lang: str | None) -> dict[str, Any]:
    detail = in_language(event.detail, lang)
    return _stamp_dict(event.stamp) | {"action": event.action, "line": event.line, "detail": detail}


def _stamp_dict(stamp: Stamp) -> dict[str, Any]:
    return {"revision": stamp.revision, "by": stamp.by, "at": stamp.at.isoformat()}
