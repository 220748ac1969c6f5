"""Remarks that stood outside a line's cells, as the text of one cell, and back.

CSV and JSON Lines have no comments, text boxes or struck text. Without this cell, checking such a
checked list again would pass the lines that those held back.
"""

from collections.abc import Iterator, Sequence

from configurator.base.wording import Wording
from configurator.reading.remarks import Remark

_SEPARATOR = " | "
_HOLDS, _UNCLEAR = "! ", "? "
_AFTER_TITLE = " := "


def as_cell(remarks: Sequence[Remark], reasons: Sequence[str]) -> str:
    """Write the remarks that are read, and the worded reasons of those that hold the line back."""
    entries = [
        _UNCLEAR * (remark.scope == "unclear") + _AFTER_TITLE.join(filter(None, (remark.title, remark.text)))
        for remark in remarks
    ]
    entries += [_HOLDS + reason for reason in reasons]
    return _SEPARATOR.join(entry.replace("|", "/") for entry in entries)


def from_cell(text: str, place: Wording) -> Iterator[Remark]:
    for entry in filter(None, map(str.strip, text.split("|"))):
        if entry.startswith(_HOLDS):
            reason = entry.removeprefix(_HOLDS)
            yield Remark(reason, place, reason=Wording("lists.still_held", {"text": reason}))
        else:
            title, _, said = entry.removeprefix(_UNCLEAR).rpartition(_AFTER_TITLE)
            yield Remark(said, place, title, scope="unclear" if entry.startswith(_UNCLEAR) else "line")
