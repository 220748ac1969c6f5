"""What speaks against an attempt at sizing, and which inputs could change that."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from configurator.engine import Outcome
from configurator.expressions import Expression


class Flaw(NamedTuple):
    """A raised check, or a preference that is not met."""

    name: str
    inputs: frozenset[str]
    """Those that can have a say in it."""
    is_fatal: bool = False


Flaws = frozenset[Flaw]
NO_FLAWS: Flaws = frozenset()
Aim = Callable[[Outcome], Flaws]
"""It gives the flaws that keep an attempt from reaching it."""

_flaw = lru_cache(1000)(Flaw)  # a sizing meets the same few flaws hundreds of times


def raised_checks(outcome: Outcome, *severities: str) -> Flaws:
    """Give an outcome's findings of these severities as flaws."""
    behind = outcome.program.rules.inputs_behind_check
    hits = [hit for hit in outcome.hits if hit.severity in severities]
    return frozenset([_flaw(hit.check, behind(hit.check), hit.severity != "review") for hit in hits])


def avoided_checks(outcome: Outcome) -> Flaws:
    """Find the raised reviews that the `sizing` section rules out. They are as fatal as errors."""
    rules = outcome.program.rules
    raised = [step.name for step, state in outcome.raised.items() if state is False]
    avoided = [name for name in raised if name in rules.content.sizing.avoid]
    return frozenset(_flaw(name, rules.inputs_behind_check(name), True) for name in avoided)


def no_review(outcome: Outcome) -> Flaws:
    """The aim of a line without any review."""
    return raised_checks(outcome, "review")


def preference(condition: Expression, name: str, inputs: frozenset[str]) -> Aim:
    """Make the aim of a line that meets a condition. One that cannot be worked out is no flaw."""
    unmet = frozenset([Flaw(name, inputs)])
    return lambda outcome: unmet if outcome.value_of(condition) is False else NO_FLAWS


@lru_cache(1000)
def beyond(reach: frozenset[str], flaws: Flaws) -> Flaws:
    """Pick the flaws in which these inputs have no say."""
    return frozenset(flaw for flaw in flaws if flaw.inputs.isdisjoint(reach))
