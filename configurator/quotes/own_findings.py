"""The findings that a quote raises itself, about what no rule sees: quantity, price and newer rules.

They are worked out whenever a line is assessed, so they hold for lines that an earlier release stored too.
"""

from configurator.base import wording
from configurator.quotes.display import in_all_languages, quantity_text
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
        message = in_all_languages("quotes.ask_quantity")
    elif quantity % 1 and not is_other_article:
        party = "customer"
        message = in_all_languages("quotes.ask_whole_quantity")
        for lang, pattern in message.items():
            message[lang] = wording.fill(pattern, {"quantity": quantity_text(quantity, lang)})
    else:
        return None
    return _question(UNCLEAR_QUANTITY, party, "document.quantity", message, inputs=(QUANTITY,))


def price_question() -> KeptFinding:
    """Ask sales to type a price, for a line to which its product's price list gives none."""
    return _question(NO_PRICE, "sales", "quote_prices.price", in_all_languages("quote_prices.ask_price"))


def recheck_question() -> KeptFinding:
    """Ask sales to check a line again, which would be ready if today's rules did not object."""
    return _question(RULES_CHANGED, "sales", "quotes.todays_rules", in_all_languages("quotes.not_confirmed"))


def _question(
    rule: str, party: Party, label_key: str, message: dict[str, str], inputs: tuple[str, ...] = ()
) -> KeptFinding:
    """Make a finding whose rule is its basis too, since a line has at most one of each."""
    label = in_all_languages(label_key)
    return KeptFinding(rule, "question", party, rule, inputs, label, message, source={}, is_internal=True)
