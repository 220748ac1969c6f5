"""What a line keeps of the order that it came in, besides what is checked."""

from dataclasses import dataclass, field

from configurator.base.spots import Spot


@dataclass(frozen=True)
class Provenance:
    """Plain data that goes with a line from the file to the quote store. No edit changes it."""

    spot: Spot = field(default_factory=Spot)
    order_number: str | None = None
    position: str | None = None
    unit_price: float | None = None  # the customer's own, for one piece
