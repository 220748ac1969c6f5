"""Where a line or a text stands in the file that it came in, and what else a line keeps of that file."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

Zone = Literal["body", "remark", "letterhead", "footer", "signature", "banner"]
"""The kind of place. A person wrote the body and a remark for this order; the others are stationery."""


@dataclass(frozen=True, slots=True)
class Spot:
    """A place in the original. What does not apply to its kind of file is None."""

    zone: Zone = "remark"
    attachment: tuple[int, ...] = ()
    """Its index among the mail's attachments, from 0, and then among those of an attached mail."""
    worksheet: str | None = None
    row: int | None = None  # as Excel shows it
    column: int | None = None  # from 0
    page: int | None = None  # from 1
    box: tuple[float, float, float, float] | None = None
    """Left, top, right and bottom on the page, in points, measured as its printed words are."""
    line: int | None = None  # of a mail's body or a text, from 1


def spanning(spots: Sequence[Spot]) -> Spot:
    """Give the first spot, with its box grown around those of the others on the same page."""
    first = spots[0]
    boxes = [spot.box for spot in spots if spot.box and spot.page == first.page]
    if not boxes:
        return first
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return replace(first, box=(min(lefts), min(tops), max(rights), max(bottoms)))


@dataclass(frozen=True)
class Provenance:
    """Plain data that goes with a line from the file to the quote store. No edit changes it."""

    spot: Spot = field(default_factory=Spot)
    order_number: str | None = None
    position: str | None = None
    unit_price: float | None = None  # the customer's own, for one piece
