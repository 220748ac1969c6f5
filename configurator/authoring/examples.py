"""Running the examples that authors write beside their checks."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from configurator.authoring.loaded import product_of
from configurator.base.suggest import hint_for
from configurator.engine import Outcome
from configurator.engine.missing_inputs import inputs_needed
from configurator.errors import Diagnostic, RulesError, UnknownInputError
from configurator.expressions import Unknown, is_known
from configurator.expressions.items import own_name
from configurator.product import Product, checked_rules
from configurator.results.result import Result
from configurator.ruleset import RuleSet
from configurator.ruleset.models.rules import Check, Example, ExampleInputs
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
    inputs: ExampleInputs
    name: str
    """Its check, inputs and day, which tell it from the others wherever it stands in the file."""
    raised: bool
    """Whether the check failed for the example's inputs."""
    problems: list[Diagnostic]
    """Empty if all was as the example says."""
    is_sound: bool
    """Whether all its formulas and texts could be worked out."""
    is_built_in: bool

    @property
    def is_superseded(self) -> bool:
        """Whether it is a built-in example to which house rules give another, sound result."""
        return bool(self.problems) and self.is_sound and self.is_built_in

    @property
    def differences(self) -> list[str]:
        return [problem.message for problem in self.problems]

    def faults(self, code: str) -> list[Diagnostic]:
        return [problem for problem in self.problems if problem.code == code]


class ExampleRunner:
    """Runs a rule set's examples, each under the rules of its own day."""

    def __init__(self, rules: RuleSet, *, with_texts: bool = True) -> None:
        """`with_texts` also writes each example's messages and order texts in all languages (slow)."""
        self._rules, self._with_texts = rules, with_texts
        self._product_by_day = {rules.on: product_of(rules)}
        self._report = rules.folder.new_report()

    def run_all(self) -> list[ExampleRun]:
        return [run for check in checks_switched_on(self._rules) for run in self.run(check)]

    def run(self, check: str) -> list[ExampleRun]:
        return [self.run_one(check, at) for at in range(len(self._rules.content.checks[check].examples))]

    def run_one(self, check: str, position: int) -> ExampleRun:
        """Run the example at this position among a check's."""
        example = self._rules.content.checks[check].examples[position]
        raised, mismatches = self._try(check, example)
        place = self._rules.place("checks", check, "examples", position)
        self._report.diagnostics = []
        for mismatch in mismatches:
            code = FAILED if mismatch.code == _BROKE_DOWN else mismatch.code
            self._report(place, code, f"{check}: {mismatch.message}", mismatch.hint)
        return ExampleRun(
            check=check,
            position=position,
            inputs=inputs_of(example),
            name=" ".join(filter(None, (f"{check}:", in_one_line(inputs_of(example)), example.on))),
            raised=raised,
            problems=self._report.diagnostics,
            is_sound=all(mismatch.code != _BROKE_DOWN for mismatch in mismatches),
            is_built_in=self._rules.folder.is_built_in(place.file),
        )

    def _try(self, check: str, example: Example) -> tuple[bool, list[Diagnostic]]:
        """Give whether the check fails for an example, and the ways in which that is not as written."""
        kinds = [kind for kind in _KINDS if getattr(example, kind) is not None]
        if len(kinds) != 1:
            hint = "Start each example with a dash of its own."
            return False, [_mismatch("an example needs exactly one of passes, fails and no_data.", hint)]
        # Without a day of its own, an example runs on the nearest day on which its check is in force.
        period = self._rules.check_periods[check]
        try:
            on = parse_date(example.on) if example.on else min(max(self._rules.on, period.first), period.last)
        except ValueError:
            hint = "Write year-month-day, as 2027-01-31."
            return False, [_mismatch(f"'{example.on}' is not a date.", hint)]
        if on not in self._product_by_day:
            self._product_by_day[on] = Product(checked_rules(self._rules.folder, on))
        return _try_on(self._product_by_day[on], check, kinds[0], example, self._with_texts)


def inputs_of(example: Example) -> ExampleInputs:
    return example.passes or example.fails or example.no_data or {}


def in_one_line(inputs: ExampleInputs) -> str:
    """Write an example's inputs, such as "size=L, legs=(height=70),(height=72)"."""
    return ", ".join(f"{name}={_written(value)}" for name, value in inputs.items())


def _written(value: object) -> str:
    if isinstance(value, list):
        return ",".join(map(_written, value))
    if isinstance(value, dict):
        return f"({' '.join(f'{key}={cell}' for key, cell in value.items())})"
    return str(value)


def _mismatch(message: str, hint: str, code: str = FAILED) -> Diagnostic:
    """Record a way in which an example is not as written. The runner adds its file and line."""
    return Diagnostic(code=code, message=message, hint=hint)


def checks_switched_on(rules: RuleSet) -> dict[str, Check]:
    return {name: check for name, check in rules.content.checks.items() if not check.switched_off}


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
    if state is None:
        return "is not checked"
    return "fails" if state is False else "passes"


def _explanation(product: Product, check: str, outcome: Outcome) -> str:
    """Say why the check came out as it did."""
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
            for fault in error.diagnostics:
                faults[f"{fault.file}:{fault.line}: {fault.message}"] = fault.hint
    for failure, hint in faults.items():
        yield _mismatch(f"a text cannot be made for this example. {failure}", hint, _BROKE_DOWN)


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
    """Tell whether a value is as written. A figure is compared to its last written digit: 2.46 is "2.5"."""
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
