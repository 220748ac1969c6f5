"""Joining the rows that a mail program broke at a fixed width."""

import re
from collections.abc import Callable, Sequence
from itertools import groupby

from configurator.formats.struck_text import unstruck
from configurator.orders.layout.part import TextRow

_WIDTHS = range(58, 82)  # in characters; programs break at 64, 72, 76 or 78
_LISTED = re.compile(r"\s|[-–•*·>]\s|\d+[.)]\s|[a-z]\)\s")
_COUNTED = re.compile(r"\W*\d")
_OPEN_END = re.compile(r"(?:,|\b[a-zà-ÿ]+)(?: \d+(?: ?[x×])?)?$")


def unwrapped(rows: Sequence[TextRow], names_product: Callable[[str], bool]) -> list[TextRow]:
    """Join each row to the one above, if its first word would not have fitted there."""
    joined: list[TextRow] = []
    for _, group in groupby(rows, lambda row: bool(row.text.strip())):
        paragraph = list(group)
        texts = [unstruck(row.text).rstrip() for row in paragraph]
        width = max(map(len, texts))
        joined.append(paragraph[0])
        for row, above, text in zip(paragraph[1:], texts, texts[1:], strict=False):
            is_full = width in _WIDTHS and len(above) + 1 + len(text.partition(" ")[0]) > width
            if is_full and row.spot.page is None and _reads_on(above, text, names_product):
                joined[-1] = joined[-1]._replace(text=f"{joined[-1].text.rstrip()} {row.text}")
            else:
                joined.append(row)
    return joined


def _reads_on(above: str, below: str, names_product: Callable[[str], bool]) -> bool:
    """Tell a broken sentence from a list whose rows happen to be long."""
    if above.endswith(":") or _LISTED.match(below):
        return False
    if not (names_product(above) and names_product(below)):
        return not (above[-1] in ".!?" and names_product(below))
    if _COUNTED.match(above) and _COUNTED.match(below) and not above.endswith(","):
        return False
    return below[0].islower() or bool(_OPEN_END.search(above))
