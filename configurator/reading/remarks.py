"""Text that speaks about a line from outside its inputs, and the keys of a line that are not inputs."""

import json
from dataclasses import asdict
from typing import Any, Literal, NamedTuple, get_args

from configurator.base import wording
from configurator.base.spots import Spot, Zone
from configurator.base.wording import Wording

REMARKS = "remarks"
"""The key of a line's remarks: a text, or a sequence of texts and `Remark`s."""
QUANTITY = "quantity"
ARTICLE = "article"

Scope = Literal["line", "all", "unclear"]

_UNKNOWN_REASON = Wording("web.held_by_remark")
_RESERVED_DETAILS = {"input", "choices", "readings"}  # a renderer looks these up in the rules


class Remark(NamedTuple):
    """Text found anywhere that may speak about a line. It is read into the line, holds it, or is harmless."""

    text: str
    place: Wording = Wording("remarks.in_remark")
    """Where the text stands, worded so that it can open a message."""
    title: str = ""
    """The title of its column or field."""
    reason: Wording | None = None
    """A message that holds the line whatever the text says. It may use {place} and {text}."""
    scope: Scope = "line"
    """Which lines it is about. An unclear one is never read in: it holds the lines that it would change."""
    spot: Spot = Spot()
    """Its place in the original, with the kind of place that is."""
    dismissed: tuple[str, ...] = ()
    """The keys of its sentences that a person has dismissed, which therefore raise nothing."""


class SplitText(NamedTuple):
    """A free text as one designation for each article, and the remarks to give to every one of them."""

    lines: list[str]
    remarks: list[Remark]


def as_remarks(given: object) -> list[Remark]:
    """Take a line's remarks as a caller gave them: none, one or several, each a text or a `Remark`."""
    items = given if isinstance(given, list | tuple) and not isinstance(given, Remark) else [given]
    return [item if isinstance(item, Remark) else Remark(str(item)) for item in items if item is not None]


def remark_to_json(remark: Remark) -> str:
    """Write a remark for an address or a database, without the fields that have their default."""
    defaults = Remark._field_defaults
    fields = {name: value for name, value in remark._asdict().items() if value != defaults.get(name)}
    return json.dumps({name: _plain(value) for name, value in fields.items()}, separators=(",", ":"))


def remark_from_json(text: str) -> Remark:
    """Read what `remark_to_json` wrote, or raise `ValueError`, since anyone may have changed an address.

    A wording that this program does not have gives way to a general one.
    """
    try:
        fields = json.loads(text)
        place, reason = (fields.pop(name, None) for name in ("place", "reason"))
        remark = Remark(**fields)
        remark = remark._replace(
            spot=_spot(fields.get("spot", {})),
            dismissed=tuple(map(str, remark.dismissed)),
            place=_wording(place) or remark.place,
            reason=None if reason is None else _wording(reason) or _UNKNOWN_REASON,
        )
    except (TypeError, AttributeError, RecursionError) as error:
        raise ValueError("it is no remark") from error
    has_texts = isinstance(remark.text, str) and isinstance(remark.title, str)
    if not has_texts or remark.scope not in get_args(Scope):
        raise ValueError("it is no remark")
    return remark


def _spot(plain: Any) -> Spot:
    """Read a spot, or raise `TypeError` for what `_plain` cannot have written."""
    fields: dict[str, Any] = {**plain}
    fields |= {name: tuple(fields[name]) for name in ("attachment", "box") if name in fields}
    spot = Spot(**fields)
    numbers = (*spot.attachment, *(spot.box or ()), spot.row, spot.column, spot.page, spot.line)
    is_sound = all(isinstance(number, int | float | None) for number in numbers)
    if not is_sound or spot.zone not in get_args(Zone) or not isinstance(spot.worksheet, str | None):
        raise TypeError("it is no spot")
    return spot


def _plain(value: object) -> object:
    if isinstance(value, Spot):
        return {name: detail for name, detail in asdict(value).items() if detail not in (None, ())}
    if isinstance(value, Wording):
        return {"key": value.key, **{name: _plain(detail) for name, detail in value.details.items()}}
    if isinstance(value, tuple):
        return [str(item) for item in value]
    return value if isinstance(value, int | float) else str(value)


def _wording(plain: Any) -> Wording | None:
    if not isinstance(plain, dict) or not _is_known(plain.get("key")) or _RESERVED_DETAILS & plain.keys():
        return None
    details = {name: _detail(value) for name, value in plain.items() if name != "key"}
    return Wording(plain["key"], details)


def _detail(plain: object) -> object:
    if isinstance(plain, dict):
        return _wording(plain) or ""
    return plain if isinstance(plain, int | float) and abs(plain) < 1e15 else str(plain)


def _is_known(key: object) -> bool:
    area, _, entry = str(key).partition(".")
    return area in wording.areas() and entry in wording.area(area)
