"""Names the columns that checking adds, and knows them again in any language when a list comes back."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise

from configurator.base.wording import Wording, translations
from configurator.engine.verdicts import VERDICTS
from configurator.orders.layout.columns.column import text_at
from configurator.product import Product
from configurator.reading.remarks import Remark
from configurator.reading.spelling import fold

# Programs may count on the places of the first five, so later ones follow them.
_FIRST_COLUMNS = ("verdict", "order_text", "reasons", "fixes", "rules_version")
_LATER_COLUMNS = ("rules_date", "ask", "quantity_read", "article_read")
TRADE_COLUMNS = ("product_key", "house_article", "quantity_unit", "position_read", "order_number_read")
"""What an ERP needs besides. Like the next, they stand only where there is room for their titles."""
AMOUNT_COLUMNS = ("our_unit_price", "our_total")
PRICE_COLUMNS = (*AMOUNT_COLUMNS, "our_currency", "our_lead_time_days", "our_minimum_quantity")
ORIGIN_COLUMNS = ["sheet", "row"]
"""What a CSV file has in front, if it holds the lines of several worksheets."""
FOUND_IN = "found_in"
"""The column that names the page or attachment, for a PDF or a mail."""
CARRIED_REMARKS = "remarks_from_file"
"""The column in which CSV and JSON Lines keep what stood outside a line's cells. It is read again."""
CHECKED_WITH = "checked_with"
"""The last column, which keeps the user's choices of how to read the list, if there were any."""
KEPT_CHOICES_START = "batch --"

_VERSION_AND_DAY = re.compile(r"[0-9a-f]{12} \d{4}-\d\d-\d\d")
_HOLDS, _UNCLEAR, _AFTER_TITLE = "! ", "? ", " := "  # the marks in a cell of carried remarks


@cache
def spellings(key: str) -> frozenset[str]:
    """Give a wording in every language, folded."""
    return frozenset(map(fold, translations(title_key(key)).values()))


def title_key(name: str) -> str:
    """Give the key of a result column's title for people."""
    return f"prices.{name}" if name in (*TRADE_COLUMNS, *PRICE_COLUMNS) else f"lists.{name}"


def result_columns(fixes: bool) -> list[str]:
    return [name for name in (*_FIRST_COLUMNS, *_LATER_COLUMNS) if fixes or name != "fixes"]


def earlier_results(titles: Sequence[str], product: Product) -> tuple[int, ...]:
    """Find where an earlier check put its columns. A lone "Reasons" is the customer's own, and stays."""
    last_place = {fold(title): index for index, title in enumerate(titles)}

    def places(spelled: Iterable[Iterable[str]], after: int) -> list[int]:
        """Find the last column for each set of spellings, of those that stand after a column."""
        found = (max(last_place.get(title, -1) for title in own) for own in spelled)
        return [index for index in found if index > after]

    def own_places(names: Iterable[str], after: int = -1) -> list[int]:
        return places(({fold(name), *spellings(name)} for name in names), after)

    first = min(own_places(["verdict"]), default=len(titles))
    ours = [first, *own_places(_FIRST_COLUMNS, first)]
    if len(ours) <= 2 and not own_places(["rules_version"], first):
        # JSON Lines keep this one among the line's own cells.
        return tuple(index for index, title in enumerate(titles) if title == CHECKED_WITH)
    later = (*_LATER_COLUMNS, FOUND_IN, *TRADE_COLUMNS, *PRICE_COLUMNS)
    ours += own_places((*later, CHECKED_WITH), first)
    outputs = [map(fold, (name, *label.values())) for name, label in product.rules.product.outputs.items()]
    ours += places(outputs, min(own_places(later), default=len(titles)))
    return tuple(sorted(set(ours)))


def untitled_results(rows: Iterable[tuple[int, Sequence[str]]]) -> tuple[int, ...]:
    """Find the columns of an earlier check that had no room for titles, by the rules' version and day."""
    verdicts = {fold(word) for verdict in VERDICTS for word in translations(f"core.{verdict}").values()}
    for _, texts in rows:
        for index, pair in enumerate(pairwise(texts)):
            if not _VERSION_AND_DAY.fullmatch(" ".join(pair)):
                continue
            for has_fixes in (True, False):
                first = index - result_columns(has_fixes).index("rules_version")
                if first >= 0 and fold(texts[first]) in verdicts:
                    end = index + 1 + len(_LATER_COLUMNS)
                    has_choices = text_at(texts, end).startswith(KEPT_CHOICES_START)
                    return tuple(range(first, end + has_choices))
    return ()


def remarks_as_cell(remarks: Sequence[Remark], reasons: Sequence[str]) -> str:
    """Write the remarks that are read, and the worded reasons of those that hold the line back.

    CSV and JSON Lines have no comments, text boxes or struck text. Without this cell, checking such a
    checked list again would pass the lines that those held back.
    """
    entries = []
    for remark in remarks:
        mark = _UNCLEAR if remark.scope == "unclear" else ""
        entries.append(mark + _AFTER_TITLE.join(filter(None, (remark.title, remark.text))))
    entries += [_HOLDS + reason for reason in reasons]
    return " | ".join(entry.replace("|", "/") for entry in entries)


def remarks_in_cell(text: str, place: Wording) -> Iterator[Remark]:
    """Read back what `remarks_as_cell` wrote."""
    for entry in filter(None, map(str.strip, text.split("|"))):
        if entry.startswith(_HOLDS):
            reason = entry.removeprefix(_HOLDS)
            yield Remark(reason, place, reason=Wording("lists.still_held", {"text": reason}))
        else:
            title, _, said = entry.removeprefix(_UNCLEAR).rpartition(_AFTER_TITLE)
            yield Remark(said, place, title, scope="unclear" if entry.startswith(_UNCLEAR) else "line")
