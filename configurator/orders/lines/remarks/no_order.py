"""Finds the headings, names and statuses that are harmless as words, but show that nothing new is ordered."""

import re
from collections.abc import Iterator
from functools import lru_cache

from configurator.base.wording import Wording
from configurator.orders.layout.part import place_of
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.layout.words import ListWords
from configurator.orders.lines.plan import SharedRemark
from configurator.reading.remarks import Remark
from configurator.reading.spelling import fold
from configurator.ruleset import DESIGNATION
from configurator.ruleset.scalars import TRUTHS

_NOT_OPEN, _OTHER_PAPER = Wording("documents.not_open"), Wording("documents.other_paper")
_OTHER_ACTION = Wording("documents.other_action")
_STATUS_CODE = "0123456789 -.:()"  # as in "20 - Released"
_SPACED_LETTERS = re.compile(r"(?<=\b[^\W\d]) (?=[^\W\d]\b)")  # as in "I N V O I C E"
_LONGEST_HEADING = 100


def is_due(words: ListWords, title: str, text: str) -> bool:
    """Say whether a text under its title says that a line is to be supplied, as "Status: open" does."""
    if words.means("action", title):
        return words.means("new_line", text) or words.means("new_line", text.strip(_STATUS_CODE))
    is_status = words.means("status", title) or words.count_in("loose_status", title) > 0
    return is_status and words.means("open_status", text.strip(_STATUS_CODE))


def why_not_due(words: ListWords, title: str, text: str) -> Wording | None:
    """Give the reason to hold a line for a text that `is_due` does not pass, such as "Delivered: yes"."""
    if words.means("action", title):
        is_blank = TRUTHS.get(fold(text)) is False or not text.strip("-–")
        return None if is_blank else _OTHER_ACTION
    if words.means("paper_kind", title) and words.means("other_paper", text):
        return _OTHER_PAPER
    if words.means("done", title):
        is_held = TRUTHS.get(fold(text)) is True and not text.isdigit()  # a 1 may count what was delivered
    elif words.means("approved", title):
        is_held = TRUTHS.get(fold(text)) is False
    elif words.means("status", title):
        is_held = len(text.strip(_STATUS_CODE)) > 1
    else:  # "State" may also be part of an address
        is_held = words.count_in("loose_status", title) > 0 and words.count_in("done", text) > 0
    return _NOT_OPEN if is_held else None


def signs_of_no_order(words: ListWords, sheet: ListSheet) -> Iterator[SharedRemark]:
    """Hold the lines of an invoice, a mail that came back, "Items returned" or an attached draft."""
    signs = dict(_in_headings(words, sheet))
    for column in sheet.columns:
        if column.input == DESIGNATION and words.count_in("done", column.title):
            signs[column.title] = _NOT_OPEN
    spot, name = sheet.places.table_spot, sheet.name or ""
    if spot.attachment and words.count_in("withdrawn", name):
        signs[name] = _NOT_OPEN
    own_name = re.sub(r"\.\w{3,4}$", "", name.rpartition(" > ")[2]).replace("_", " ").upper()
    if sheet.has_own_name and not sheet.left_out and _is_heading(words, "other_paper", own_name):
        signs[name] = _OTHER_PAPER
    for text, reason in signs.items():
        yield SharedRemark(Remark(text, place_of(name), reason=reason, spot=spot))


def _in_headings(words: ListWords, sheet: ListSheet) -> Iterator[tuple[str, Wording]]:
    """Find what the texts above the lines call the paper, if that is not an order."""
    is_headed_order, quotation = False, None
    in_margins = [side.text.split(" | ") for side in sheet.table.side_texts if side.kind == "header_footer"]
    for row in (*in_margins, *sheet.head):
        texts = [_SPACED_LETTERS.sub("", text.strip()) for text in row if text.strip()]
        # In an order or beside an address, a bare "Invoice" that shares its row is a label.
        has_labels = len(texts) > 1 and (is_headed_order or "@" in texts[-1] or texts[-1].startswith("{"))
        for text in texts:
            is_label = has_labels and words.means("other_paper", text)
            if _is_heading(words, "other_paper", text) and not is_label:
                yield text, _OTHER_PAPER
                return
            label, colon, value = map(str.strip, text.partition(":"))
            if colon and words.means("sent_back", label):
                yield text, _NOT_OPEN
            if sheet.is_list and words.means("action", label) and value and not is_due(words, label, value):
                yield text, _OTHER_ACTION  # a table's rows are asked as statements
            if _is_heading(words, "quotation", text):
                quotation = quotation or text
            is_headed_order |= _is_heading(words, "order", text) or words.has("order_number", text)
    # An order may quote an offer's number, and customers ask for one under the same word, but without prices.
    if quotation and not is_headed_order and sheet.layout.trade.price is not None:
        yield quotation, Wording("documents.only_quotation")


def _is_heading(words: ListWords, kind: str, text: str) -> bool:
    """Say whether a text only names a kind of paper, as "Invoice no. 12 of 3 May 2027" does."""
    return len(text) <= _LONGEST_HEADING and bool(_heading(words, kind).fullmatch(text))


@lru_cache(8)
def _heading(words: ListWords, kind: str) -> re.Pattern[str]:
    paper, sign = words.any_of(kind, whole=False), words.any_of("number", whole=False)
    variety, form = words.any_of("paper_variety", whole=False), words.any_of("paper_form")
    dated = words.any_of("dated")
    name = rf"(?:{variety}[\s-]*)?{paper}(?:\s+{variety})?"
    title = rf"{name}(?:\s*[/–-]\s*{name})*"  # in several languages
    # As in "N° de facture" and "Fattura elettronica n."; without "n.", a code for billing may follow that.
    label = rf"(?:{sign}\.?\s+(?:d[ei] )?|{form}\s+)?{title}(?:\s+{form}\s+{sign})?"
    # A number has no word in it, so that "Rechnung 2-fach" and "Invoice to 12" remain instructions.
    number = rf"(?:[\s-]*{sign})?[\s.:#-]*(?-i:(?:[A-Z]{{1,3}} )?[^\s\da-z]*\d[^\sa-z]*[a-w]?)"
    date = rf"[\s,:/–-]+(?:{dated}[\s:]*)?(?:\w+\.? )?\d[\w ,./-]{{0,16}}(?:20|[./-])\d\d"
    # A long heading may be broken before its date.
    addition = rf"[\s,(/–-]+(?:{form}\)?|{dated}|{words.any_of('paper_reference')}.*)"
    numbered = rf"{label}{number}(?:{date})?(?:{addition})?"
    bare = rf"{title}(?:[\s-]*{sign}[.:]*|\s*[(/–-]\s*{form}\)?)?(?:{date})?"
    return re.compile(rf"(?:{numbered}|{bare})\.?", re.IGNORECASE)
