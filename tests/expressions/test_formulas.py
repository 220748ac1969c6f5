"""The rule language by itself."""

import itertools
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.expressions import (
    BOOLEAN,
    NUMBER,
    TEXT,
    Expression,
    FormulaError,
    LookupTable,
    Scope,
    Unknown,
    parse,
)
from configurator.expressions.absence import Absence

SIZES = LookupTable(
    "sizes",
    ["kind", "width"],
    {"kind": TEXT, "width": NUMBER, "load": NUMBER},
    [
        {"kind": "a", "width": 20.0, "load": 200.0},
        {"kind": "a", "width": 0.3, "load": 3.0},
        {"kind": "a", "width": 10.0, "load": 100.0},
        {"kind": "b", "width": 10.0},
    ],
)
INPUTS = {"x": NUMBER, "y": NUMBER, "p": BOOLEAN, "q": BOOLEAN, "word": TEXT}
SCOPE = Scope(INPUTS, INPUTS, {"sizes": SIZES})
GAP = "sizes['b', 10].load"


def compiled(text):
    def refuse(error):
        raise error

    return Expression.typed(parse(text), SCOPE, refuse)


def plainly(value):
    return (value.fault or "no data") if isinstance(value, Unknown) else value


def worked_out(text, **state):
    return plainly(compiled(text).evaluate(state))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("-2 ** 2", -4),
        ("7 % 4", 3),
        ("round(2.5) + round(-0.5)", 2),
        ("round(1.005, 2)", 1.01),
        ("round(1250, -2)", 1300),
        ("min(3, 1, 2) + max([4, 6]) + max(1, 2) + min(1, 2)", 10),
        ("sum(steps(1, 2, 0.5)) + count(sizes['a'])", 7.5),
        ("only([5]) + number('037')", 42),
        ("1 < 2 <= 2 != 3", True),
        ("'a' in ['a', 'b'] and 3 not in [1] + [2]", True),
        ("any([false, true]) and not all([false, true])", True),
        ("degrees(acos(0.5))", pytest.approx(60)),
        ("solve(a ** 2 - 2 for a in between(0, 9))", pytest.approx(math.sqrt(2), rel=1e-8)),
        ("solve(a ** 2 + 2 for a in between(0, 9))", None),
    ],
)
def test_formulas_give_what_a_spreadsheet_would(text, expected):
    assert worked_out(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "0.1 + 0.2 == 0.3",
        "0.1 + 0.2 <= 0.3",
        "not 0.1 + 0.2 > 0.3",
        "0.1 + 0.2 - 0.3 == 0",
        "ceil(230.00000000000003 / 10) == 23",
        "floor(229.99999999999997 / 10) == 23",
        "multiple_of(558.8, 5.08)",
        "0.3 % 0.1 == 0",
        "0.1 + 0.2 in [0.3]",
        "sizes['a', 0.1 + 0.2].load == 3",
        "at_or_above(sizes['a'], 0.1 + 0.2).load == 3",
        "at_or_below(sizes['a'], 9.999999999999998).load == 100",
        "asin(1.0000000000000002) == pi / 2",
    ],
)
def test_arithmetic_noise_never_decides(text):
    assert worked_out(text) is True


def test_a_real_difference_is_not_taken_for_noise():
    assert worked_out("1000.00001 > 1000 and ceil(23.000001) == 24 and not multiple_of(558.81, 5.08)") is True


@pytest.mark.parametrize(("left", "right"), list(itertools.product([True, False, "absent", "gap"], repeat=2)))
def test_and_and_or_are_three_valued_and_not_given_beats_no_data(left, right):
    written = {True: "1 < 2", False: "1 > 2", "absent": "x > 0", "gap": f"{GAP} > 0"}
    undecided = None if "absent" in (left, right) else "no data"
    sides = {left, right}
    assert worked_out(f"{written[left]} and {written[right]}") == (
        False if False in sides else True if sides == {True} else undecided
    )
    assert worked_out(f"{written[left]} or {written[right]}") == (
        True if True in sides else False if sides == {False} else undecided
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x + 1", None),
        (f"{GAP} + 1", "no data"),
        (f"{GAP} + x", None),
        ("1 if x > 0 else 2", None),
        ("not p", None),
        (f"first(x, {GAP}, 5)", 5),
        (f"first(x, {GAP})", "no data"),
        ("least(x, 7, 9)", 7),
        ("greatest(x, y)", None),
        (f"least(7, {GAP})", "no data"),
        (f"known(x) or known({GAP}) or given(x, y)", False),
        ("only([1, 2])", None),
        ("sizes['c', 10].load", "no data"),
        ("at_or_below(sizes['a'], 0.1).load", "no data"),
        ("at_or_above(sizes['a'], 21).load", "no data"),
        ("max(sizes['b'].load)", "no data"),
        ("min(row.load for row in sizes if row.width > 99)", "no data"),
        ("sum(row.load for row in sizes)", "no data"),
        ("sum(row.load for row in sizes if known(row.load))", 303),
    ],
)
def test_not_knowing_is_passed_on(text, expected):
    assert worked_out(text) == expected


def test_zero_is_a_value():
    assert worked_out("given(x) and known(x) and first(x, 5) == 0", x=0.0) is True


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("1 / 0 > 0", "division-by-zero"),
        ("first(1 / 0, 5)", "division-by-zero"),
        ("known(1 / 0)", "division-by-zero"),
        ("least(1 / 0, 5)", "division-by-zero"),
        ("sqrt(-1)", "out-of-range"),
        ("(-8) ** 0.5", "out-of-range"),
        ("9 ** 9 ** 9 ** 9", "out-of-range"),
        ("1e99 * 1e99 * 1e99 * 1e99 > 1", "out-of-range"),
        ("count(steps(0, 1e9, 1))", "out-of-range"),
        ("number('nan') > 1", "out-of-range"),
    ],
)
def test_a_calculation_that_fails_is_a_fault_and_is_never_swallowed(text, fault):
    assert worked_out(text) == fault


def test_the_nearest_row_is_found_whatever_the_order_in_the_file():
    assert worked_out("at_or_below(sizes['a'], 19).load") == 100
    assert worked_out("at_or_above(sizes['a'], 11).load") == 200


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("__import__('os').system('true')", "formula-forbidden"),
        ("open('secrets')", "unknown-function"),
        ("word.__class__", "type-clash"),
        ("sizes.__class__", "unknown-column"),
        ("(lambda: 1)()", "formula-forbidden"),
        ("f'{x}'", "formula-forbidden"),
        ("word * 999999", "type-clash"),
        ("word + word", "type-clash"),
        ("[[a for a in steps(0, 9, 1)] for b in steps(0, 9, 1)]", "formula-forbidden"),
        ("(x := 1)", "formula-forbidden"),
        ("x ^ 2", "formula-forbidden"),
        ("x = 2", "formula-syntax"),
        ("1,5", "type-clash"),
        ("-" * 100 + "1", "formula-too-large"),
        ("x and p", "type-clash"),
        ("z > 1", "unknown-name"),
        ("sizes[10]", "type-clash"),
        ("round()", "type-clash"),
        ("max([])[[]]", "type-clash"),
        ("only([]).load", "type-clash"),
        ("[row[1] for row in []]", "type-clash"),
    ],
)
def test_what_is_not_in_the_language_is_refused_at_load(text, code):
    with pytest.raises(FormulaError) as refusal:
        compiled(text)
    assert refusal.value.code == code


def formulas(kind, depth):
    leaves = {
        "number": ["x", "y", "0", "10", GAP, "entered(x)", "sizes['a', x].load"],
        "truth": ["p", "q", "true", "given(x)", "given(y, p)", "word == 'a'", "word in sizes"],
    }
    forms = {
        "number": [
            *("({0} - {1})", "({0} / {1})", "first({0}, {1})", "least({0}, {1})", "max({0}, {1})"),
            *("({0} if {2} else {1})", "floor({0})", "sum([{0}, {1}])", "at_or_below(sizes[word], {0}).load"),
        ],
        "truth": [
            "({2} and {3})",
            "({2} or {3})",
            "(not {2})",
            "({0} < {1} < 11)",
            "known({0})",
            "({0} in [{1}])",
        ],
    }
    leaf = st.sampled_from(leaves[kind])
    if not depth:
        return leaf
    number, truth = formulas("number", depth - 1), formulas("truth", depth - 1)
    return leaf | st.builds(str.format, st.sampled_from(forms[kind]), number, number, truth, truth)


ENTRIES = st.fixed_dictionaries(
    {},
    optional={
        **dict.fromkeys("xy", st.sampled_from([0.0, 10.0, 15.5])),
        **dict.fromkeys("pq", st.booleans()),
        "word": st.sampled_from("abc"),
    },
)


@settings(max_examples=500)
@given(formulas("truth", 3) | formulas("number", 3), ENTRIES)
def test_what_is_said_to_follow_from_absent_inputs_is_what_the_formula_gives(text, entries):
    bits = {name: 1 << position for position, name in enumerate(INPUTS)}
    absence = Absence(bits, SCOPE.tables)
    absence.names |= {name: absence.not_given([name]) for name in INPUTS}
    settled = absence.settle(compiled(text).tree)
    if settled and not all(group & sum(map(bits.get, entries)) for group in settled.groups):
        assert plainly(compiled(text).evaluate(entries)) == settled.value


@settings(max_examples=300)
@given(
    st.lists(
        st.sampled_from([*"()[],.+-*<'1x ", "if ", "else ", "for ", "in ", "sizes", "min", "solve", "=="])
    )
)
def test_any_text_is_either_refused_or_runs(pieces):
    try:
        expression = compiled("".join(pieces))
    except FormulaError as refusal:
        assert refusal.message
    else:
        assert not isinstance(expression.evaluate({"x": 1.0}), complex | list)
