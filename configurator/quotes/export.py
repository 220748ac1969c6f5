"""A quote as a file: its lines for the ERP, its papers, or all of it as JSON."""

from typing import Any, Literal

from configurator.base.wording import in_language
from configurator.quotes.decisions import FindingState, LineState, QuoteState
from configurator.quotes.desk import TextState, texts_in
from configurator.quotes.model import Decision, Event, Stamp
from configurator.quotes.papers.document import write_document, write_questions
from configurator.quotes.papers.erp import lines_csv, lines_xlsx
from configurator.quotes.papers.letters import Paper
from configurator.quotes.service import QuoteService
from configurator.text.numbers import for_json

ExportFormat = Literal["csv", "xlsx", "html", "txt"]


def export(
    quotes: QuoteService,
    state: QuoteState,
    format: ExportFormat,
    lang: str | None = None,
    paper: Paper | None = None,
) -> bytes:
    """Write the lines (csv, xlsx), a `paper` (html) or the open questions (txt)."""
    if format == "csv":
        return lines_csv(state)
    if format == "xlsx":
        return lines_xlsx(state)
    if format == "txt":
        return write_questions(quotes, state, lang).encode(errors="replace")
    return write_document(quotes, state, paper or Paper(), lang).encode(errors="replace")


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
        "texts": [_text_dict(item) for item in texts_in(state)],
        "history": [_event_dict(event, lang) for event in quote.history],
    }


def _text_dict(item: TextState) -> dict[str, Any]:
    text, lasting = item.text, item.text.can_be_remembered
    return {"id": text.id, "text": text.text, "state": item.state, "can_be_remembered": lasting}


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
    since = state.raised.at.isoformat()
    return {"rule": state.finding.rule, "basis": state.finding.basis, "ask": state.party, "since": since}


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
