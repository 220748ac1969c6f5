"""Weighs the title of a column or a field, which says how the text under it is to be taken."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from configurator.reading.free_text.clauses import Clause
from configurator.reading.language.lexicon import Kinds
from configurator.reading.spelling import fold
from configurator.ruleset import DESIGNATION, RuleSet


class Title(NamedTuple):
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
    text: str,
    clauses: Sequence[Clause],
    kinds: Kinds,
    rules: RuleSet,
    input_names: Mapping[str, str],
    *,
    is_technical: bool,
    names_subject: bool,
) -> Title:
    """Weigh a title by its clauses and the kinds of its words.

    `is_technical` is the classifier's opinion, and `names_subject` says that it opens with the name of an
    option. `input_names` gives the input for each folded name, label and alias.
    """
    name = input_names.get(fold(text))
    is_business = any(clause.is_business for clause in clauses)
    is_unknown = any(clause.unknown for clause in clauses) and not name and not is_business
    states = any(clause.states for clause in clauses)
    withdraws = "cancellation" in kinds
    names_part = any(clause.names_part for clause in clauses)
    meant = _misspelt(fold(text), input_names) if is_unknown else name
    spec = rules.inputs.get(meant or "")
    is_input = spec is not None and (spec.is_number or (bool(name) and "article" not in kinds))
    is_for_remarks = not kinds.isdisjoint(("note", "demand"))
    return Title(
        is_about_product=states or names_part or is_input or is_technical or withdraws,
        input=meant if spec else None,
        names_number=not states and not withdraws,
        names_option=states or names_subject,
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
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    near = process.extractOne(
        folded, [*inputs], scorer=OSA.distance, score_cutoff=2 if len(folded) > 8 else 1
    )
    return inputs[near[0]] if near and len(folded) > 4 else None
