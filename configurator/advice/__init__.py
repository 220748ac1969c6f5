"""What would work: sizing, fixes and open options. All of it is searching with the one evaluator."""

from functools import cached_property
from typing import TYPE_CHECKING

from configurator.engine import Evaluator
from configurator.ruleset import Report, RuleSet

if TYPE_CHECKING:
    from configurator.advice.choices import ChoiceChecker
    from configurator.advice.fixes import Fixer
    from configurator.advice.sizing import Sizer


class Advisor:
    """Each part is imported and compiled when first used, so that a plain check pays for none."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator

    @cached_property
    def fixer(self) -> "Fixer":
        from configurator.advice.fixes import Fixer

        return Fixer(self.evaluator.rules)

    @cached_property
    def sizer(self) -> "Sizer":
        from configurator.advice.sizing import Sizer

        return Sizer(self.evaluator.rules)

    @cached_property
    def choice_checker(self) -> "ChoiceChecker":
        from configurator.advice.choices import ChoiceChecker

        return ChoiceChecker(self.evaluator.rules)


def validate(rules: RuleSet, report: Report) -> None:
    """Report all that is wrong in the three sections."""
    from configurator.advice.choices import ChoiceChecker
    from configurator.advice.fixes import Fixer
    from configurator.advice.sizing import Sizer

    for part in (Fixer, Sizer, ChoiceChecker):
        part(rules, report)
