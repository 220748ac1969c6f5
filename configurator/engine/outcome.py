"""What the rules make of one set of inputs: states and a verdict, with no text."""

from collections.abc import Iterable, Mapping, Sequence
from operator import attrgetter
from typing import Any, NamedTuple

from configurator.engine.line_values import LineValues
from configurator.engine.missing_inputs import inputs_needed
from configurator.engine.program import Program, RunPlan
from configurator.engine.section_code import Raised
from configurator.engine.steps import SKIPPED, Step
from configurator.engine.verdicts import RANK, VERDICTS, Verdict
from configurator.expressions import Unknown, is_known
from configurator.ruleset.models.rules import Party, Severity

_REVIEW, _ERROR = RANK["review"], RANK["error"]
_NAME = attrgetter("name")
_NO_ANSWER = Unknown()
"""The state of a check that is left undecided though nothing more can be given."""


class Hit(NamedTuple):
    """A check that was raised."""

    check: str
    rule: str
    severity: Severity
    unknown: Unknown | None = None
    """Set if the check was not decided: no data, or a calculation that failed."""

    @property
    def no_data(self) -> bool:
        return self.unknown is not None and not self.unknown.fault


class Unchecked(NamedTuple):
    """A rule that could not be checked, and the inputs that would let it be."""

    rule: str
    needs: tuple[str, ...]


class Outcome(LineValues):
    """A checked line. Its `rank` is the place of its verdict in `VERDICTS`; all else is found on request."""

    __slots__ = ("_hits", "_undecided", "plan", "raised", "rank", "states")

    def __init__(
        self,
        program: Program,
        plan: RunPlan,
        entries: Mapping[str, Any],
        states: list[Any],
        raised: Raised,
    ) -> None:
        LineValues.__init__(self, program, entries, plan.given)
        self.plan = plan
        self.states = states
        self.raised = raised
        self._undecided: Sequence[Step] = ()
        self._hits: Sequence[Hit] | None = None
        rank = 0
        may_be_undecided = False
        for step, state in raised.items():
            if state is None:
                may_be_undecided |= step.reviews_gaps
                continue
            if state is False:
                found = step.rank
            elif state.fault:
                found = _ERROR
            else:
                found = _REVIEW if step.reviews_gaps else 0
            if found > rank:
                rank = found
        # Beside an error or a question, a check that is left undecided is most likely their consequence.
        if may_be_undecided and rank <= _REVIEW and None not in entries.values():
            self._undecided = [step for step in raised if self._is_undecided(step)]
            rank = _REVIEW if self._undecided else rank
        self.rank = rank

    def _is_undecided(self, step: Step) -> bool:
        """Whether a check has no answer, although there is no input that it waits for."""
        if self.raised[step] is not None or not step.reviews_gaps:
            return False
        for group in step.waits_for:
            if not self.given & group:
                return False
        return not any(inputs_needed(self.program.rules, step.name, self, self.entries))

    def _needed_by(self, step: Step) -> list[str]:
        """Name the inputs that a check waits for."""
        if found := [*inputs_needed(self.program.rules, step.name, self, self.entries)]:
            return found
        for group in step.waits_for:
            if not self.given & group:
                return self.program.inputs_in(group)[:1]
        return []

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[self.rank]

    @property
    def missing(self) -> list[str]:
        """The required inputs that were left out."""
        missing = [step.name for step in self.raised if step.kind == "requirement"]
        return self.program.inputs_in(self.program.bits_of(missing)) if missing else []

    @property
    def hits(self) -> Sequence[Hit]:
        """The checks that were raised, by name."""
        if self._hits is None:
            self._hits = self._find_hits()
        return self._hits

    def _find_hits(self) -> list[Hit]:
        checks = self.program.rules.checks
        hits = []
        for step in sorted(self.raised, key=_NAME):
            state = _NO_ANSWER if step in self._undecided else self.raised[step]
            if state is None or step.kind != "check":
                continue
            check = checks[step.name]
            rule = check.reported_as or step.name
            if state is False:
                hits.append(Hit(step.name, rule, check.severity))
            elif state.fault or step.reviews_gaps:
                hits.append(Hit(step.name, rule, "error" if state.fault else "review", state))
        return hits

    def get(self, name: str, /) -> Any:
        """Give an input or value. One that no check needed is worked out now."""
        step = self.program.names[name]
        if not self.given & step.triggers:
            return self.entries.get(name, step.if_skipped)
        if self.given & step.users:
            return self.entries.get(name, self.states[step.slot])
        return LineValues.get(self, name)

    @property
    def state(self) -> dict[str, Any]:
        """Every input and value."""
        return {name: self.get(name) for name in self.program.names}

    def known(self, names: Iterable[str]) -> dict[str, Any]:
        """Give those of these inputs and values that are known."""
        states = {name: self.get(name) for name in names}
        return {name: state for name, state in states.items() if is_known(state)}

    def check_state(self, name: str) -> Any:
        """True, False, `None` (not given), an `Unknown`, or `SKIPPED`."""
        step = self.program.checks[name]
        if step in self._undecided:
            return _NO_ANSWER
        if step in self.raised:
            return self.raised[step]
        if any(self.raised.get(gate) is False for gate in step.gates):
            return SKIPPED
        if not self.given & step.triggers:
            return step.if_skipped
        return SKIPPED if step.condition and self.value_of(step.condition) is False else True

    def waits(self, name: str) -> bool:
        """Whether a check's state is "not given"."""
        step = self.program.checks[name]
        is_unanswered = self.raised.get(step, step.unless_raised(self.given)) is None
        return is_unanswered and self.check_state(name) is None

    @property
    def assumed(self) -> list[str]:
        """The inputs that were left out, and took their default."""
        return [name for name in self.known(self.program.rules.inputs) if name not in self.entries]

    @property
    def unchecked(self) -> list[Unchecked]:
        """The rules that could not be checked for want of an input."""
        checks = self.program.rules.checks
        needs: dict[str, dict[str, None]] = {}
        unanswered = (step for step in self.raised if self.raised[step] is None)
        steps = {*self.program.waiting_checks(self.given), *unanswered}
        for name in sorted(filter(self.waits, map(_NAME, steps))):
            if found := self._needed_by(self.program.checks[name]):
                needs.setdefault(checks[name].reported_as or name, {}).update(dict.fromkeys(found))
        return [Unchecked(rule, tuple(inputs)) for rule, inputs in needs.items()]

    def inputs_of(self, check: str) -> tuple[str, ...]:
        """The inputs that a finding of this check points to."""
        rules = self.program.rules
        about = rules.checks[check].about
        candidates = about or rules.inputs_behind(rules.expressions["checks", check, "require"])
        entered = [name for name in candidates if self.entries.get(name) is not None]
        return tuple(dict.fromkeys(about[:1] + entered))

    def party_of(self, hit: Hit) -> Party | None:
        """Who can settle a finding of this hit."""
        stated = self.program.rules.checks[hit.check].ask
        if hit.severity == "question":
            return stated or "customer"
        if hit.severity != "review":
            return None
        return stated or "engineering"

    def gap_of(self, hit: Hit) -> tuple[str, tuple[Any, ...]]:
        """The table that lacks a figure, and the shortest start of the key for which it lacks it."""
        assert hit.unknown is not None
        name, key = hit.unknown.table, hit.unknown.key
        table = self.program.rules.scope.tables.get(name)
        for length in range(1, len(key)):
            if table and key[:length] not in table.index:
                return name, key[:length]
        return name, key
