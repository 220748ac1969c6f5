"""Weighs the title of a column or a field, which says how the text under it is to be taken."""

from collections.abc import Mapping
from typing import NamedTuple

from configurator.base.suggest import one_slip_away
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.free_text.clauses import WeighedText
from configurator.reading.spelling import fold
from configurator.ruleset import DESIGNATION


class Title(NamedTuple):
    """What a title says about the text under it. The defaults are for a remark without a title."""

    is_about_product: bool = False
    names_number: bool = False
    """A 1 or a 0 under it is a figure, and no yes or no."""
    names_option: bool = False
    is_for_remarks: bool = True
    """Its column is for free text about the line."""
    is_unknown: bool = False
    names_party: bool = False
    names_article: bool = False
    names_price: bool = False
    names_status: bool = False
    withdraws: bool = False
    input: str | None = None
    """The input that it names or misspells."""

    @property
    def is_tentative(self) -> bool:
        """Tell whether it is about something else or not understood, so that nothing under it is read in."""
        return self.is_unknown or not (self.is_for_remarks or self.names_article)


def weigh_title(
    weighed: WeighedText, vocabulary: Vocabulary, input_names: Mapping[str, str], *, is_technical: bool
) -> Title:
    """Weigh a title by its words and by `is_technical`, which is the classifier's opinion."""
    prose, whole = weighed.prose, weighed.whole
    kinds, folded = prose.kinds_in(), fold(prose.text)
    name = input_names.get(folded)
    is_unknown = bool(whole.unknown) and not name and not whole.is_business
    meant = _misspelt(folded, input_names) if is_unknown else name
    spec = vocabulary.rules.inputs.get(meant or "")
    is_input = spec is not None and (spec.is_number or (bool(name) and "article" not in kinds))
    is_for_remarks = not kinds.isdisjoint(("note", "demand"))
    withdraws = "cancellation" in kinds
    return Title(
        is_about_product=whole.states or whole.names_part or is_input or is_technical or withdraws,
        input=meant if spec else None,
        names_number=not whole.states and not withdraws,
        names_option=whole.states or any(word.subject for word in vocabulary.words_at(prose.tokens, 0)),
        is_for_remarks=is_for_remarks or name == DESIGNATION,
        is_unknown=is_unknown or not kinds.isdisjoint(("negation", "condition")),
        names_party=not kinds.isdisjoint(("party", "person", "account")) and not is_for_remarks,
        names_article="article" in kinds,
        names_status="status" in kinds,
        names_price="price" in kinds,
        withdraws=withdraws,
    )


def _misspelt(folded: str, inputs: Mapping[str, str]) -> str | None:
    """Give the input whose name a title misses by a letter or two."""
    near = len(folded) > 4 and one_slip_away(folded, [*inputs])
    return inputs[near] if near else None
