"""Skipped sections, the code for usual lines and partial reruns all give what the formulas give."""

import random
from datetime import date

import pytest

from configurator.engine import SKIPPED, Evaluator
from configurator.expressions import Unknown, is_known
from configurator.expressions.unknown import undecided
from configurator.product import Product, checked_rules
from configurator.ruleset import Folder

NUMBERS = (0.0, 0.5, 1.0, 2.0, 3.0, 10.0, 20.0, 25.0, 30.0, 50.0, 100.0, 800.0, 1500.0, 7300.0, 1e-300)


def plainly(rules, entries):
    """Every formula in turn, with nothing left out: the states, the checks' states and the missing inputs."""
    states = {}

    def result(*key, otherwise=None):
        formula = rules.expressions.get(key)
        return formula.evaluate(states, entries) if formula else otherwise

    for name in rules.reads:
        if name in rules.inputs:
            applies = result("inputs", name, "relevant", otherwise=True)
            value = result("inputs", name, "default_formula", otherwise=rules.defaults.get(name))
        else:
            applies, value = result("values", name, "when", otherwise=True), result("values", name, "formula")
        states[name] = entries.get(name, value if applies is True else None if applies is False else applies)
    checks = {}
    for name in filter(rules.checks.__contains__, rules.check_order):
        applies, state = result("checks", name, "when", otherwise=True), result("checks", name, "require")
        if applies is False or any(checks.get(other) is False for other in rules.checks[name].unless):
            checks[name] = SKIPPED
        else:
            checks[name] = state if applies is True or state is True else undecided(applies, state)
    absent = [name for name in rules.inputs if name not in entries and not is_known(states[name])]
    needed = {name: result("inputs", name, "required") for name in absent}
    return (
        states,
        checks,
        [name for name, need in needed.items() if need is True or getattr(need, "fault", "")],
    )


def assert_is_plain(outcome):
    program, rules = outcome.program, outcome.program.rules
    states, checks, missing = plainly(rules, outcome.entries)
    found = {name: outcome.check_state(name) for name in checks}
    # That a check without an answer is a review is decided afterwards.
    found |= {
        name: None for name, state in found.items() if checks[name] is None and isinstance(state, Unknown)
    }
    assert comparable(outcome.state) == comparable(states), outcome.entries
    assert comparable(found) == comparable(checks), outcome.entries
    assert all(outcome.waits(name) == (outcome.check_state(name) is None) for name in checks)
    known = {name: state for name, state in states.items() if is_known(state)}
    assert comparable(outcome.known(tuple(states))) == comparable(known), outcome.entries
    assert outcome.assumed == [name for name in rules.inputs if name in known and name not in outcome.entries]
    waiting = [name for name in checks if outcome.waits(name) and outcome._needed_by(program.checks[name])]
    assert {each.rule for each in outcome.unchecked} == {rules.checks[n].reported_as or n for n in waiting}
    assert outcome.missing == missing, outcome.entries
    failed = {name for name, state in checks.items() if state is False}
    assert sorted(hit.check for hit in outcome.hits if hit.unknown is None) == sorted(failed)


def comparable(states):
    return {
        name: repr(getattr(state, "key", state)) + getattr(state, "fault", "")
        for name, state in states.items()
    }


def random_entry(rules, name, chance):
    kind = rules.inputs[name].type
    if chance.random() < 0.02:
        return None
    if kind in ("choice", "choices"):
        choice = chance.choice(rules.offered(name))
        return choice if kind == "choice" else (choice,)
    return "A" if kind == "text" else chance.choice((False, True) if kind == "boolean" else NUMBERS)


def compare_on_random_lines(rules, chance, count):
    evaluator, earlier = Evaluator(rules), []
    for _ in range(count):
        share = chance.choice((0.05, 0.2, 0.5))
        names = [n for n in rules.inputs if chance.random() < (0.95 if n in rules.required_inputs else share)]
        outcome = evaluator.evaluate({name: random_entry(rules, name, chance) for name in names})
        assert_is_plain(outcome)
        if chance.random() < 0.5:
            lines = [*earlier[-2:], outcome.entries]
            together = evaluator.evaluate_together(lines)
            assert [each.entries for each in together] == lines
            for outcome in together:
                assert_is_plain(outcome)
        earlier.append(outcome.entries)
        changed = chance.sample([*rules.inputs, *names * 4], 2)
        change = {name: random_entry(rules, name, chance) for name in changed}
        assert_is_plain(evaluator.evaluate_change(outcome, change))
        assert_probes_are_plain(evaluator, outcome, changed[0], chance)
        lazily = evaluator.values(outcome.entries)
        assert comparable({name: lazily.get(name) for name in rules.reads}) == comparable(outcome.state)


def assert_probes_are_plain(evaluator, outcome, name, chance):
    rules = evaluator.rules
    reached = [check for check in rules.checks if name in rules.inputs_behind_check(check)]
    probes = {check: evaluator.probe(outcome, name, check) for check in reached}
    for value in filter(is_known, (random_entry(rules, name, chance) for _ in range(2))):
        plain = plainly(rules, outcome.entries | {name: value})[1]
        failing = [check for check, state_for in probes.items() if state_for(value) is False]
        assert failing == [check for check in probes if plain[check] is False], (outcome.entries, name, value)


@pytest.mark.parametrize("product", ["timing-belt", "steel-band"])
@pytest.mark.slow
def test_the_built_in_rules_give_what_their_formulas_give(product):
    compare_on_random_lines(Product.load(product=product).rules, random.Random(1), 100)


INPUTS = """format: 1
product: {label: {en: Box}}
inputs:
  r: {label: {en: R}, type: number, required: true}
  kind: {label: {en: Kind}, type: choice, choices: {a: {}, b: {}}, default: a}
  x: {label: {en: X}, type: number}
  y: {label: {en: Y}, type: number, required: "given(x) and 1 / x > 0.1"}
  z: {label: {en: Z}, type: number, default_formula: "r / x", relevant: "given(y)"}
  p: {label: {en: P}, type: boolean}
"""
TABLE = """keys: [kind]
columns: {kind: {type: text}, full: {type: number}, holed: {type: number, optional: true}}
rows: [{kind: a, full: 10, holed: 2}, {kind: b, full: 20}]
"""
LEAVES = {
    "N": ["r", "x", "y", "z", "0", "10", "entered(z)", "t[kind].full", "t[kind].holed", "t['a'].holed"],
    "B": [
        "p",
        "true",
        "given(x)",
        "given(y, p)",
        "given(r)",
        "kind == 'a'",
        "kind not in ['b']",
        "kind in t",
    ],
}
FORMS = {
    "N": [
        *("(N - N)", "(N / N)", "first(N, N, N)", "least(N, N)", "greatest(N, N, N)", "max(N, N)"),
        *("(N if B else N)", "sum([N for row in t if row.full > N])"),
    ],
    "B": ["(B and B)", "(B or B or B)", "(not B)", "(N < N < N)", "(N <= N)", "known(N)", "(B if B else B)"],
}


def random_rules(chance):
    leaves = {kind: list(names) for kind, names in LEAVES.items()}

    def formula(kind, depth=2):
        if not depth or chance.random() < 0.25:
            return chance.choice(leaves[kind])
        forms = [form for form in FORMS[kind] if depth == 1 or " for " not in form]
        return "".join(formula(part, depth - 1) if part in FORMS else part for part in chance.choice(forms))

    def condition():
        return f', when: "{formula("B", 1)}"' if chance.random() < 0.5 else ""

    lines = ["values:"]
    for number, kind in enumerate(chance.choices("NB", k=12)):
        lines.append(f'  v{number}: {{internal: true, formula: "{formula(kind)}"{condition()}}}')
        leaves[kind] += [f"v{number}"] * 3
    lines.append("checks:")
    for number in range(8):
        unless = f", unless: [c{chance.randrange(number)}]" if number % 2 else ""
        rest = f"severity: error, message: {{en: No.}}{condition()}{unless}"
        lines.append(f'  c{number}: {{require: "{formula("B")}", {rest}}}')
    return INPUTS + "\n".join(lines)


@pytest.mark.parametrize("seed", range(25))
def test_random_rules_give_what_their_formulas_give(tmp_path, seed):
    chance = random.Random(seed)
    files = {"rules/box/a.yaml": random_rules(chance), "catalog/box/t.yaml": TABLE}
    compare_on_random_lines(checked_rules(Folder(tmp_path, "box", files), date(2027, 1, 1)), chance, 60)
