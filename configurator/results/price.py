"""What a line costs. The rules give the figures; here they are rounded once and multiplied exactly."""

from dataclasses import dataclass
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal
from math import ceil

from configurator.engine import Outcome
from configurator.reading.line import Problem
from configurator.ruleset.models.rules import Pricing

NO_PRICE = "no-price"
MINIMUM_QUANTITY = "minimum-quantity"
_CENT = Decimal("0.01")
_EXACT = Context(prec=MAX_PREC, rounding=ROUND_HALF_UP)


@dataclass(frozen=True)
class Price:
    currency: str
    unit: Decimal
    total: Decimal | None
    """None if the line gives no quantity."""

    @classmethod
    def of(cls, currency: str, unit: Decimal, quantity: float | None) -> "Price":
        total = None if quantity is None else to_cents(_EXACT.multiply(unit, Decimal(repr(quantity))))
        return cls(currency, unit, total)

    def to_dict(self) -> dict[str, str | float | None]:
        total = None if self.total is None else float(self.total)
        return {"currency": self.currency, "unit": float(self.unit), "total": total}


def to_cents(amount: Decimal | float) -> Decimal:
    """Round to the cent, a half upward. A float first loses its noise, so that 1.005 gives 1.01."""
    exact = amount if isinstance(amount, Decimal) else Decimal(f"{amount:.13g}")
    return exact.quantize(_CENT, context=_EXACT)


def price_of(outcome: Outcome, pricing: Pricing, quantity: float | None) -> Price | None:
    """Give a line's price, or None if the rules have none for it or one of less than a cent."""
    figure = outcome.get(pricing.unit_price)
    if not isinstance(figure, float) or (unit := to_cents(figure)) <= 0:
        return None
    return Price.of(pricing.currency, unit, quantity)


def whole_figure(outcome: Outcome, name: str | None) -> int | None:
    """Give a value that counts days or pieces, rounded up."""
    figure = outcome.get(name) if name else None
    return ceil(round(figure, 6)) if isinstance(figure, float) else None


def points_for_sales(outcome: Outcome, pricing: Pricing, quantity: float | None) -> list[Problem]:
    """List what keeps a sound line from being offered as it stands."""
    points = []
    if price_of(outcome, pricing, None) is None:
        points.append(Problem(NO_PRICE, (), "prices.none"))
    least = whole_figure(outcome, pricing.minimum_quantity)
    if least and quantity is not None and quantity < least:
        points.append(Problem(MINIMUM_QUANTITY, (), "prices.too_few", {"least": least, "given": quantity}))
    return points
