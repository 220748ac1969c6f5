"""What the rules make of one set of inputs: states and a verdict, with no text."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from configurator.engine.missing_inputs import inputs_needed
from configurator.engine.program import Program, Raised
from configurator.engine.verdicts import VERDICTS, Verdict
from configurator.expressions import Expression, Unknown, is_known
from configurator.ruleset.models.rules import Check, Party, Severity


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


class Outcome:
    __slots__ = ("_later", "_raised", "_state", "_states", "entries", "missing", "program", "rank")

    def __init__(
        self,
        program: Program,
        entries: Mapping[str, Any],
        rank: int,
        missing: list[str],
        raised: Raised,
        states: tuple[Any, ...],
    ) -> None:
        self.entries = entries
        self.rank = rank
        self.missing = missing
        self.program = program
        self._raised = raised
        self._states = states
        self._later: dict[str, Any] = {}
        self._state: dict[str, Any] | None = None

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[self.rank]

    @property
    def hits(self) -> list[Hit]:
        checks = self.program.rules.checks
        hits = []
        for name, state in sorted(self._raised):
            check = checks[name]
            rule = check.reported_as or name
            if state is False:
                hits.append(Hit(name, rule, check.severity))
            elif state.fault or reviews_gaps(check):
                hits.append(Hit(name, rule, "error" if state.fault else "review", state))
        return hits

    def get(self, name: str, /) -> Any:
        """An input or value: known, `None` or an `Unknown`. Those that no check needed are made now."""
        if name in self.entries:
            return self.entries[name]
        program = self.program
        if name in program.constants:
            return program.constants[name]
        if name in program.slots:
            return self._states[program.slots[name]]
        if name not in self._later:
            self._later[name] = self.program.derivations[name].function(self.get, self.entries)
        return self._later[name]

    def value_of(self, formula: Expression) -> Any:
        return formula.value(self, self.entries)

    def holds(self, condition: Expression) -> bool:
        return condition.holds(self, self.entries)

    @property
    def state(self) -> dict[str, Any]:
        """Every input and value."""
        if self._state is None:
            names = self.program.derivations
            self._state = dict(zip(names, map(self.get, names), strict=True))
        return self._state

    def check_state(self, name: str) -> Any:
        """True, False, `None` (not given), an `Unknown`, or `SKIPPED`."""
        slot = self.program.check_slots.get(name)
        return self.program.constant_checks[name] if slot is None else self._states[slot]

    @property
    def assumed(self) -> list[str]:
        inputs = self.program.rules.inputs
        return [name for name in inputs if name not in self.entries and is_known(self.get(name))]

    @property
    def unchecked(self) -> list[Unchecked]:
        rules = self.program.rules
        needs: dict[str, dict[str, None]] = {}
        for name, check in sorted(rules.checks.items()):
            if self.check_state(name) is None:
                found = inputs_needed(rules, name, self.state, self.entries)
                needs.setdefault(check.reported_as or name, {}).update(dict.fromkeys(found))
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
        # A figure that the catalogue lacks is not the customer's to supply.
        return stated if stated and (hit.unknown is None or stated == "supplier") else "engineering"

    def gap_of(self, hit: Hit) -> tuple[str, tuple[Any, ...]]:
        """The table that lacks a figure, and the shortest start of the key for which it lacks it."""
        assert hit.unknown is not None
        name, key = hit.unknown.table, hit.unknown.key
        table = self.program.rules.scope.tables.get(name)
        starts = (key[:length] for length in range(1, len(key)))
        return name, next((start for start in starts if table and start not in table.index), key)


def reviews_gaps(check: Check) -> bool:
    return check.no_data == "review" and check.severity != "note"
