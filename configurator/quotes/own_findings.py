"""The findings that a quote raises itself, about what no rule sees: quantity, price and newer rules.

They are worked out whenever a line is assessed, so they hold for lines that an earlier release stored too.
"""

from configurator.base import wording
from configurator.quotes.display import quantity_text
from configurator.quotes.snapshot import KeptFinding
from configurator.reading.remarks import QUANTITY
from configurator.results.price import NO_PRICE
from configurator.ruleset.models.rules import Party

UNCLEAR_QUANTITY = "quantity"
RULES_CHANGED = "rules-changed"


def quantity_question(quantity: float | None, *, is_other_article: bool) -> KeptFinding | None:
    """Ask for a quantity that is missing, or no whole number. Only another article may come by weight."""
    if quantity is None:
        # The customer cannot say how many times freight is charged.
        party: Party = "sales" if is_other_article else "customer"
        message = dict(wording.translations("quotes.ask_quantity"))
    elif quantity % 1 and not is_other_article:
        party = "customer"
        message = {
            lang: wording.fill(pattern, {"quantity": quantity_text(quantity, lang)})
            for lang, pattern in wording.translations("quotes.ask_whole_quantity").items()
        }
    else:
        return None
    return _question(UNCLEAR_QUANTITY, party, "document.quantity", message, inputs=(QUANTITY,))


def price_question() -> KeptFinding:
    """Ask sales to type a price, for a line to which its product's price list gives none."""
    message = dict(wording.translations("quote_prices.ask_price"))
    return _question(NO_PRICE, "sales", "quote_prices.price", message)


def recheck_question() -> KeptFinding:
    """Ask sales to check a line again, which would be ready if today's rules did not object."""
    message = dict(wording.translations("quotes.not_confirmed"))
    return _question(RULES_CHANGED, "sales", "quotes.todays_rules", message)


def _question(
    rule: str, party: Party, label_key: str, message: dict[str, str], inputs: tuple[str, ...] = ()
) -> KeptFinding:
    return KeptFinding(
        rule=rule,
        severity="question",
        ask=party,
        basis=rule,
        inputs=inputs,
        label=dict(wording.translations(label_key)),
        message=message,
        source={},
        is_internal=True,
    )
