"""Searches for better lines: sizing, fixes and open options. Each is a search with the one evaluator.

    advisor.fixer.fixes(outcome)     # [Trial(change={"width_mm": 1200.0}, outcome=<ok>, ...)]
    advisor.sizer.size(application)  # the outcomes that fit, best first, and the nearest misses

The rule set says what may be tried, in its `fixes`, `sizing` and `options` sections. Nothing here decides a
verdict: every proposal is a line that the evaluator has checked.
`fixes`, `sizing`, `identifying` and `choices` are the four searches, and `trials` tries a change on a line.
"""

from functools import cached_property

from configurator.advice.choices import ChoiceChecker
from configurator.advice.fixes import Fixer
from configurator.advice.identifying import Identifier
from configurator.advice.sizing import Sizer
from configurator.engine import Evaluator
from configurator.ruleset import Report


class Advisor:
    """Each part is compiled when first used, so that a plain check pays for none."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator

    @cached_property
    def fixer(self) -> Fixer:
        return Fixer(self._evaluator)

    @cached_property
    def sizer(self) -> Sizer:
        return Sizer(self._evaluator)

    @cached_property
    def identifier(self) -> Identifier:
        return Identifier(self._evaluator)

    @cached_property
    def choice_checker(self) -> ChoiceChecker:
        return ChoiceChecker(self._evaluator)

    def validate(self, report: Report) -> None:
        """Report all that is wrong in the `fixes`, `sizing`, `identifying` and `options` sections."""
        for part in (Fixer, Sizer, Identifier, ChoiceChecker):
            part(self._evaluator, report)
