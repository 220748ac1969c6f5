"""The columns and the worksheet that checking adds, and how to know them again in any language."""

from collections.abc import Sequence
from functools import cache

from configurator.reading.names import fold
from configurator.wording import translations

RESULT_COLUMNS = ("verdict", "order_text", "reasons", "fixes", "rules_version")


@cache
def spellings(key: str) -> frozenset[str]:
    """A wording in every language, folded; a semicolon separates synonyms."""
    return frozenset(
        fold(word) for words in translations(f"lists.{key}").values() for word in words.split(";")
    )


def result_columns(fixes: bool) -> list[str]:
    return [name for name in RESULT_COLUMNS if fixes or name != "fixes"]


def earlier_results(titles: Sequence[str]) -> tuple[int, ...]:
    """Where an earlier check put its columns. A lone "Reasons" is the customer's own, and stays."""
    found = {
        name: index
        for index, title in enumerate(map(fold, titles))
        for name in RESULT_COLUMNS
        if title == fold(name) or title in spellings(name)
    }
    first = found.get("verdict")
    if first is None:
        return ()
    ours = sorted(index for index in found.values() if index >= first)
    return tuple(ours) if len(ours) > 2 or found.get("rules_version", -1) > first else ()
