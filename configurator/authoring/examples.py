"""Running the examples that authors write beside their checks."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from configurator.authoring.loaded import product_of
from configurator.authoring.usage import WORD, printed_words
from configurator.base.suggest import hint_for
from configurator.engine import Outcome
from configurator.engine.missing_inputs import inputs_needed
from configurator.errors import Diagnostic, RulesError, UnknownInputError
from configurator.expressions import Unknown, is_known
from configurator.expressions.items import own_name
from configurator.product import Product, checked_rules
from configurator.results.result import Result
from configurator.ruleset import DESIGNATION, RuleSet
from configurator.ruleset.models.rules import Example, ExampleInputs
from configurator.ruleset.scalars import parse_date, spelled

_KINDS = {"passes": "passes", "fails": "fails", "no_data": "has no data"}
FAILED = "example-failed"
OUTDATED = "example-outdated"
"""The code for a `no_data` example whose figure the catalogue has since gained."""

_BROKE_DOWN = "broke-down"
"""Marks a formula or template that fails, which no house figure makes right. It is reported as FAILED."""


@dataclass(frozen=True)
class ExampleRun:
    """How one example of a check came out."""

    check: str
    position: int
    raised: bool
    """Whether the check failed for the example's inputs."""
    problems: list[Diagnostic]
    """Empty if all was as the example says."""
    is_superseded: bool = False
    """Whether it is a built-in example to which house rules give another, sound result."""


class ExampleRunner:
    """Runs a rule set's examples, each under the rules of its own day."""

    def __init__(self, rules: RuleSet, *, with_texts: bool = True) -> None:
        """`with_texts` also writes each example's messages and order texts in all languages (slow)."""
        self._rules, self._with_texts = rules, with_texts
        self._product_by_day = {rules.on: product_of(rules)}
        self._report = rules.folder.new_report()

    def run_all(self) -> list[ExampleRun]:
        return [run for check in _switched_on(self._rules) for run in self.run(check)]

    def run_resting_on(self, tables: Iterable[str]) -> list[ExampleRun]:
        """Run only the examples whose outcome these tables can have a say in."""
        rules = self._rules
        reached = set(map(own_name, rules.with_one_item().dependencies.ahead(tables)))
        reads_designations = not reached.isdisjoint(rules.tables.keys() & WORD.findall(repr(rules.reading)))
        is_printed = not reached.isdisjoint(printed_words(rules))
        expectable = reached.union(rules.product.outputs if is_printed else ())

        def is_reached(example: Example) -> bool:
            is_read_with_them = reads_designations and DESIGNATION in inputs_of(example)
            return is_read_with_them or not expectable.isdisjoint(map(own_name, example.values))

        runs: list[ExampleRun] = []
        for name in _switched_on(rules):
            check = rules.content.checks[name]
            is_whole = not reached.isdisjoint([name, *check.unless])
            runs += self.run(
                name, [at for at, each in enumerate(check.examples) if is_whole or is_reached(each)]
            )
        return runs

    def run(self, check: str, positions: Iterable[int] | None = None) -> Iterator[ExampleRun]:
        """Run a check's examples, or only those at these positions."""
        examples = self._rules.content.checks[check].examples
        for position in range(len(examples)) if positions is None else positions:
            example = examples[position]
            raised, mismatches = self._try(check, example)
            place = self._rules.place("checks", check, "examples", position)
            for mismatch in mismatches:
                code = FAILED if mismatch.code == _BROKE_DOWN else mismatch.code
                self._report(place, code, f"{check}: {mismatch.message}", mismatch.hint)
            is_sound = bool(mismatches) and all(mismatch.code != _BROKE_DOWN for mismatch in mismatches)
            is_superseded = is_sound and self._rules.folder.is_built_in(place.file)
            yield ExampleRun(check, position, raised, self._report.diagnostics[:], is_superseded)
            self._report.diagnostics.clear()

    def _try(self, check: str, example: Example) -> tuple[bool, list[Diagnostic]]:
        kinds = [kind for kind in _KINDS if getattr(example, kind) is not None]
        if len(kinds) != 1:
            hint = "Start each example with a dash of its own."
            return False, [_mismatch("an example needs exactly one of passes, fails and no_data.", hint)]
        try:
            on = self._date_of(check, example)
        except ValueError:
            return False, [
                _mismatch(f"'{example.on}' is not a date.", "Write year-month-day, as 2027-01-31.")
            ]
        if on not in self._product_by_day:
            self._product_by_day[on] = Product(checked_rules(self._rules.folder, on))
        return _try_on(self._product_by_day[on], check, kinds[0], example, self._with_texts)

    def _date_of(self, check: str, example: Example) -> date:
        """Without a day of its own, an example runs on the nearest day on which its check is in force."""
        period = self._rules.check_periods[check]
        return parse_date(example.on) if example.on else min(max(self._rules.on, period.first), period.last)


def inputs_of(example: Example) -> ExampleInputs:
    return example.passes or example.fails or example.no_data or {}


def _mismatch(message: str, hint: str, code: str = FAILED) -> Diagnostic:
    """A way in which an example is not as written. The runner adds its file and line."""
    return Diagnostic(code=code, message=message, hint=hint)


def never_failing(rules: RuleSet, runs: Iterable[ExampleRun]) -> list[str]:
    """List the checks that no example makes fail, so that nothing shows that they can."""
    raised = {run.check for run in runs if run.raised}
    return [check for check in _switched_on(rules) if check not in raised]


def _switched_on(rules: RuleSet) -> list[str]:
    return [name for name, check in rules.content.checks.items() if not check.switched_off]


def _try_on(
    product: Product, check: str, expected: str, example: Example, with_texts: bool
) -> tuple[bool, list[Diagnostic]]:
    inputs: ExampleInputs = getattr(example, expected)
    try:
        _, problems, *_ = product.reader.read(inputs, ".")
    except UnknownInputError as error:
        return False, [_mismatch("the example's inputs cannot be read.", str(error))]
    if unread := [problem for problem in problems if problem.rule != "designation-note"]:
        reasons = (product.renderer.problem(problem.wording, problem.details) for problem in unread)
        return False, [_mismatch("the example's inputs cannot be read.", " ".join(reasons))]
    result = product.check(inputs, decimal=".")
    outcome = result._outcome
    product = product.for_entries(dict(outcome.entries))
    check = _telling_check(product.rules, check, outcome)
    state = outcome.check_state(check) if check in product.rules.checks else True
    mismatches = list(_broken_texts(product, check, outcome, result)) if with_texts else []
    if not mismatches:
        mismatches += _wrong_values(product.rules, example, outcome, result)
    if (actual := _kind_of(state)) != expected:
        found = _KINDS.get(actual, actual)
        code = OUTDATED if expected == "no_data" and actual in _KINDS else FAILED
        message = f"expected that it {_KINDS[expected]}, but it {found}."
        if isinstance(state, Unknown) and state.fault:
            code = _BROKE_DOWN
        mismatches.insert(0, _mismatch(message, _explanation(product, check, outcome), code))
    return state is False, mismatches


def _telling_check(rules: RuleSet, check: str, outcome: Outcome) -> str:
    """Of a check that is made for each item, pick the item whose result says most: one that fails, if any."""
    own = [name for name in rules.checks if own_name(name) == check]

    def order(name: str) -> list[bool]:
        state = outcome.check_state(name)
        return [state is False, isinstance(state, Unknown), state is None, state is True]

    return max(own, key=order, default=check)


def _kind_of(state: Any) -> str:
    if isinstance(state, Unknown):
        return f"cannot be worked out ({state.fault.replace('-', ' ')})" if state.fault else "no_data"
    return "is not checked" if state is None else "fails" if state is False else "passes"


def _explanation(product: Product, check: str, outcome: Outcome) -> str:
    """Why the check came out as it did."""
    rules = product.rules
    if check not in rules.checks:
        return f"The check is not in force on {rules.on}."
    state = outcome.check_state(check)
    if state is None:
        return f"It needs {', '.join(inputs_needed(rules, check, outcome, outcome.entries))}."
    if isinstance(state, Unknown) and not state.fault:
        return f"The table {state.table} has no figure for {'/'.join(map(spelled, state.key)) or 'this'}."
    if isinstance(state, str):
        return "The check does not apply to these inputs: see its 'when' and 'unless'."
    names = [name for name in rules.expressions["checks", check, "require"].names if name in rules.reads]
    figures = ", ".join(f"{name} = {_shown(outcome.get(name))}" for name in names)
    return f"It requires {rules.checks[check].require.strip()}; here {figures}."


def _broken_texts(product: Product, check: str, outcome: Outcome, result: Result) -> Iterator[Diagnostic]:
    hits = [hit for hit in outcome.hits if hit.check == check]
    faults: dict[str, str] = {}
    for lang in (*product.rules.product.languages, *product.rules.product.order_languages):
        try:
            for hit in hits:
                product.renderer.message(hit, outcome, lang, strict=True)
            result.outputs_in(lang)
        except RulesError as error:
            faults |= {
                f"{fault.file}:{fault.line}: {fault.message}": fault.hint for fault in error.diagnostics
            }
    for fault, hint in faults.items():
        yield _mismatch(f"a text cannot be made for this example. {fault}", hint, _BROKE_DOWN)


def _wrong_values(rules: RuleSet, example: Example, outcome: Outcome, result: Result) -> Iterator[Diagnostic]:
    known = [*rules.reads, *rules.product.outputs]
    for name, expected in example.values.items():
        if name not in known:
            yield _mismatch(f"there is no value '{name}'.", hint_for(name, known))
            continue
        actual = outcome.get(name) if name in rules.reads else result.output(name)
        if not _agrees(expected, actual):
            message = f"expected {name} = {expected}, but it is {_shown(actual)}."
            yield _mismatch(message, "If the change is meant, bring the example up to date.")


def _agrees(expected: str, actual: Any) -> bool:
    if isinstance(actual, tuple):
        parts = [part.strip() for part in expected.split(",")] if expected else []
        return len(parts) == len(actual) and all(map(_agrees, parts, actual))
    if not isinstance(actual, float):
        return expected == _shown(actual)
    try:
        figure = Decimal(expected)
        half_a_digit = Decimal("0.5").scaleb(int(figure.as_tuple().exponent))
        return abs(Decimal(spelled(actual)) - figure) <= half_a_digit
    except (ArithmeticError, ValueError):
        return False


def _shown(value: Any) -> str:
    if not is_known(value):
        return "not given" if value is None else "no data"
    if isinstance(value, tuple):
        return ", ".join(map(_shown, value))
    if isinstance(value, float):
        return spelled(float(f"{value:.10g}"))
    return spelled(value) if isinstance(value, str | bool) else "a row of a table"
