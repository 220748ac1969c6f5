"""The columns and the worksheet that checking adds, and how to know them again in any language."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

from configurator.base.wording import Wording, translations
from configurator.engine.verdicts import VERDICTS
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
_VERSION_AND_DAY = re.compile(r"[0-9a-f]{12} \d{4}-\d\d-\d\d")
FOUND_IN = "found_in"
"""The column that names the page or attachment, for a PDF or a mail."""
CARRIED_REMARKS = "remarks_from_file"
"""The column in which CSV and JSON Lines keep what stood outside a line's cells. It is read again."""
CHECKED_WITH = "checked_with"
"""The last column, which keeps the user's choices of how to read the list, if there were any."""
KEPT_CHOICES_START = "batch --"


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
    folded = list(map(fold, titles))
    found = _last_places(folded, {name: {fold(name), *spellings(name)} for name in _FIRST_COLUMNS})
    first, last = found.get("verdict"), found.get("rules_version", -1)
    ours = [index for index in found.values() if first is not None and index >= first]
    if first is None or not (len(ours) > 2 or last > first):
        # JSON Lines keep this one among the line's own cells.
        return tuple(index for index, title in enumerate(titles) if title == CHECKED_WITH)
    kept = _last_places(folded, {CHECKED_WITH: {fold(CHECKED_WITH), *spellings(CHECKED_WITH)}})
    ours += [index for index in kept.values() if index > first]
    later = _last_places(
        folded,
        {
            name: {fold(name), *spellings(name)}
            for name in (*_LATER_COLUMNS, FOUND_IN, *TRADE_COLUMNS, *PRICE_COLUMNS)
        },
    )
    ours += [index for index in later.values() if index > first]
    outputs = {
        name: set(map(fold, (name, *label.values()))) for name, label in product.rules.product.outputs.items()
    }
    ours += [
        index for index in _last_places(folded, outputs).values() if later and index > min(later.values())
    ]
    return tuple(sorted(set(ours)))


def untitled_results(rows: Sequence[Sequence[str]]) -> tuple[int, ...]:
    """Find the columns of an earlier check that had no room for titles, by the rules' version and day."""
    for texts in rows:
        for index, pair in enumerate(pairwise(texts)):
            if _VERSION_AND_DAY.fullmatch(" ".join(pair)):
                # The verdict stands further back if there is a column of fixes.
                starts = (index - result_columns(fixes).index("rules_version") for fixes in (True, False))
                first = next((at for at in starts if at >= 0 and fold(texts[at]) in _verdict_words()), None)
                if first is not None:
                    end = index + 1 + len(_LATER_COLUMNS)
                    has_choices = "".join(texts[end : end + 1]).startswith(KEPT_CHOICES_START)
                    return tuple(range(first, end + has_choices))
    return ()


@cache
def _verdict_words() -> frozenset[str]:
    return frozenset(fold(word) for verdict in VERDICTS for word in translations(f"core.{verdict}").values())


def _last_places(titles: Sequence[str], spelled: dict[str, set[str]]) -> dict[str, int]:
    return {name: index for index, title in enumerate(titles) for name in spelled if title in spelled[name]}


_SEPARATOR = " | "
_HOLDS, _UNCLEAR = "! ", "? "
_AFTER_TITLE = " := "


def remarks_as_cell(remarks: Sequence[Remark], reasons: Sequence[str]) -> str:
    """Write the remarks that are read, and the worded reasons of those that hold the line back."""
    entries = [
        _UNCLEAR * (remark.scope == "unclear") + _AFTER_TITLE.join(filter(None, (remark.title, remark.text)))
        for remark in remarks
    ]
    entries += [_HOLDS + reason for reason in reasons]
    return _SEPARATOR.join(entry.replace("|", "/") for entry in entries)


def remarks_in_cell(text: str, place: Wording) -> Iterator[Remark]:
    for entry in filter(None, map(str.strip, text.split("|"))):
        if entry.startswith(_HOLDS):
            reason = entry.removeprefix(_HOLDS)
            yield Remark(reason, place, reason=Wording("lists.still_held", {"text": reason}))
        else:
            title, _, said = entry.removeprefix(_UNCLEAR).rpartition(_AFTER_TITLE)
            yield Remark(said, place, title, scope="unclear" if entry.startswith(_UNCLEAR) else "line")
