"""Repeated inputs, on a table whose legs stand around its top."""

import json

import pytest

from configurator import RulesError, UnknownInputError
from configurator.product import Product

INPUTS = """
inputs:
  top_mm: {label: {en: Top}, type: number, unit: mm, default: 20}
  legs:
    label: {en: Legs}
    type: repeated
    item: leg
    item_label: {en: Leg, nl: Poot}
    at_most: 5
    closed: true
    fields:
      height_mm: {label: {en: Height}, type: number, unit: mm, required: true, above: 0}
      wood: {label: {en: Wood}, type: choice, choices: {oak: {}, pine: {}, teak: {}}, default: oak}
      load_kg: {label: {en: Load}, type: number}
"""
RULES = (
    INPUTS
    + """
values:
  step_mm: {label: {en: Step}, for_each: legs, unit: mm, formula: leg.height_mm - previous.height_mm}
  timber_mm: {label: {en: Timber}, unit: mm, formula: sum(legs.height_mm)}
  height_mm: {label: {en: Table height}, unit: mm, formula: max(legs.height_mm) + top_mm}
  pine_legs: {label: {en: Pine legs}, formula: "count([each.number for each in legs if each.wood == 'pine'])"}
  first_mm: {label: {en: First}, formula: "legs[1].height_mm"}
checks:
  wobble:
    label: {en: Wobble}
    for_each: legs
    require: leg.step_mm <= 2
    severity: error
    about: [leg.height_mm]
    message: {en: "{{ leg.step_mm }} mm longer than leg {{ previous.number }}."}
    examples:
      - fails: {legs: [{height_mm: 700}, {height_mm: 710}]}
      - passes: {legs.1.height_mm: 700, legs.2.height_mm: 702}
  load:
    for_each: legs
    require: leg.load_kg <= woods[leg.wood].most_kg
    unless: [wobble]
    severity: error
    message: {en: Too heavy.}
  twins:
    for_each: legs
    when: leg.wood == 'teak'
    require: any(other.wood == 'teak' for other in legs if other.number != leg.number)
    severity: review
    message: {en: The only one of teak.}
  low:
    require: height_mm >= 300
    severity: error
    message: {en: Too low.}
fixes:
  changes:
    - {input: legs.height_mm, among: "[previous.height_mm, next.height_mm]"}
product:
  label: {en: Table}
  outputs: {cuts: {en: Cuts}}
format: 1
"""
)
WOODS = """keys: [wood]
columns: {wood: {type: text}, most_kg: {type: number}}
rows: [{wood: oak, most_kg: 80}, {wood: pine, most_kg: 40}]
"""
CUTS = "{% for leg in legs %}{{ leg.number }}: {{ leg.height_mm }} {{ leg.wood }}; {% endfor %}"


@pytest.fixture
def folder(small_rules):
    return small_rules(RULES, tables={"woods": WOODS}, templates={"cuts.j2": CUTS})


@pytest.fixture
def table(folder):
    return Product.load(folder)


def legs(*heights, **fields):
    items = [{"height_mm": height} for height in heights]
    for key, values in fields.items():
        for item, value in zip(items, values, strict=True):
            item[key] = value
    return {"legs": items}


def said(result):
    return [(finding.rule, finding.message) for finding in result.findings]


def test_values_see_each_item_its_neighbours_and_all_items(table):
    result = table.check(legs(700, 701, 699, wood=["pine", None, "pine"]))
    assert result.values == {
        **{"legs.1.step_mm": 1, "legs.2.step_mm": 1, "legs.3.step_mm": -2},
        **{"timber_mm": 2100, "height_mm": 721, "pine_legs": 2, "first_mm": 700},
    }
    assert result.inputs["legs"] == legs(700, 701, 699, wood=["pine", "oak", "pine"])["legs"]
    assert result.assumed == ["top_mm", "legs.2.wood"]
    assert result.outputs == {"cuts": "1: 700 pine; 2: 701 oak; 3: 699 pine;"}
    assert table.check(result.inputs).values == result.values


def test_every_item_that_fails_has_its_own_finding(table):
    result = table.check(legs(700, 710, 700, 705))
    assert said(result) == [
        ("wobble", "Leg 2: 10 mm longer than leg 1."),
        ("wobble", "Leg 4: 5 mm longer than leg 3."),
    ]
    assert [finding.inputs for finding in result.findings] == [("legs.2.height_mm",), ("legs.4.height_mm",)]


def test_unless_spares_only_the_item_that_failed(table):
    result = table.check(legs(700, 710, load_kg=[90, 90]))
    assert said(result) == [("load", "Leg 1: Too heavy."), ("wobble", "Leg 2: 10 mm longer than leg 1.")]


def test_not_given_and_no_data_keep_their_meaning(table):
    result = table.check(legs(700, 700, 700, wood=["oak", "teak", "teak"], load_kg=[None, 10, None]))
    (finding,) = result.findings
    assert (result.verdict, finding.no_data) == ("review", True)
    assert "(Leg 2)" in finding.message
    assert result.unchecked == [("load", ("legs.1.load_kg", "legs.3.load_kg"))]


def test_without_items_what_needs_them_is_unchecked(table):
    for line in ({}, {"legs": []}, {"legs.1.height_mm": ""}):
        result = table.check(line)
        assert (result.verdict, result.values, result.unchecked) == ("ok", {}, [("low", ("legs",))])


def test_an_item_can_be_compared_with_all_others(table):
    assert said(table.check(legs(700, wood=["teak"]))) == [("twins", "Leg 1: The only one of teak.")]
    assert said(table.check(legs(700, 700, 700, wood=["teak", "oak", "teak"]))) == []


def test_the_first_item_of_an_open_row_has_no_previous(small_rules):
    rules = INPUTS.replace("closed: true", "closed: false") + (
        "values:\n  rise: {label: {en: Rise}, for_each: legs, formula: leg.height_mm - previous.height_mm}\n"
        "  is_last: {label: {en: Last}, for_each: legs, formula: not given(next.height_mm)}"
    )
    values = Product.load(small_rules(rules)).check(legs(1, 4)).values
    assert values == {"legs.2.rise": 3, "legs.1.is_last": False, "legs.2.is_last": True}


@pytest.mark.parametrize(
    ("line", "rule", "inputs"),
    [
        ({"legs.1.height_mm": 700, "legs.3.height_mm": 700}, "missing-input", ("legs.2.height_mm",)),
        ({"legs": 2, "legs.1.height_mm": 700}, "missing-input", ("legs.2.height_mm",)),
        ({"legs": 1, "legs.1.height_mm": 700, "legs.2.height_mm": 700}, "conflicting-input", ("legs",)),
        (legs(700, "tall"), "unreadable-input", ("legs.2.height_mm",)),
        (legs(*[700] * 6), "unreadable-input", ("legs",)),
        ({"legs": [700, 700]}, "unreadable-input", ("legs",)),
    ],
)
def test_what_is_missing_or_cannot_be_read_is_a_question(table, line, rule, inputs):
    result = table.check(line)
    assert [(each.rule, each.inputs) for each in result.findings] == [(rule, inputs)]
    assert result.verdict == "incomplete"


def test_an_unknown_field_is_refused(table):
    with pytest.raises(UnknownInputError, match=r"Did you mean 'legs\.1\.height_mm'"):
        table.check({"legs": [{"heigth_mm": 700}]})


def test_a_fix_changes_one_item_and_can_be_laid_over_the_line(table):
    line = legs(700, 710, 700)
    (fix,) = table.check(line).fixes
    assert fix.change == {"legs.2.height_mm": 700}
    assert table.check(line | fix.change).verdict == fix.verdict == "ok"


def test_a_basis_changes_only_with_the_items_that_a_finding_rests_on(table):
    def basis(*heights):
        return table.check(legs(*heights)).findings[0].basis()

    assert basis(700, 710, 700, 700) == basis(700, 710, 701, 700) != basis(701, 710, 700, 700)


def test_the_working_names_the_items(table):
    steps = {step.label: step for step in table.check(legs(700, 701)).explanation().steps}
    assert steps["Step (Leg 2)"].formula == "Height (Leg 2) − Height (Leg 1)"
    assert steps["Timber"].result.split() == ["1401", "mm"]


def test_lines_with_and_without_items_are_checked_together(table):
    lines = [{}, legs(100), legs(700, 700), legs(700, 710, 700)]
    assert [result.verdict for result in table.check_many(lines)] == ["ok", "invalid", "ok", "invalid"]


def test_arguments_and_list_columns_take_full_names(folder, run_cli):
    run = run_cli("check", "legs.1.height_mm=700", "legs.2.height_mm=71 cm", "--rules", folder)
    assert "Leg 2: 10 mm longer than leg 1." in run.stdout
    orders = "legs.1.height_mm;legs.2.height_mm;legs.3.height_mm\n700;700;\n700;700;720\n"
    run = run_cli("batch", "-", "--format", "jsonl", "--rules", folder, input=orders)
    results = [json.loads(line) for line in run.stdout.splitlines()]
    assert [(each["verdict"], len(each["inputs"]["legs"])) for each in results] == [("ok", 2), ("invalid", 3)]


def test_the_examples_of_a_check_for_items_are_run(folder, run_cli):
    assert run_cli("rules", "test", "--rules", folder).exit_code == 0
    file = folder / "rules/box/rules.yaml"
    file.write_text(file.read_text().replace("leg.step_mm <= 2", "leg.step_mm <= 20"))
    run = run_cli("rules", "test", "--rules", folder)
    assert (run.exit_code, "expected that it fails, but it passes" in run.stdout) == (1, True)


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("leg.step_mm <= 2", "leg.stap_mm <= 2", "The items of 'legs' have no field or value 'stap_mm'."),
        ("leg.step_mm <= 2", "leg <= 2", "'leg' is a whole item."),
        ("leg.step_mm <= 2", "step_mm <= 2", "There is no input, value or table 'step_mm'."),
        ("leg.step_mm <= 2", "leg.wood <= 2", "'leg.wood' is text, but a number is needed here."),
        ("when: leg.wood == 'teak'", "when: leg.wood == 'teek'", "'teek' is not one of the choices."),
        ("- previous.height_mm}", "- previous.step_mm}", "'step_mm' depends on itself: step_mm → step_mm."),
        ("{{ leg.step_mm }}", "{{ leg.stap }}", "The items of 'legs' have no field or value 'stap'."),
        ("height_mm >= 300", "leg.height_mm >= 300", "There is no input, value or table 'leg'."),
        ("legs[1]", "legs[top_mm]", "An item of 'legs' is picked by its number."),
        ("for_each: legs\n    when", "for_each: top_mm\n    when", "There is no repeated input 'top_mm'."),
        ("at_most: 5", "at_most: 5\n    single: {tall_mm: top_mm}", "There is no field 'tall_mm'."),
        ("at_most: 5", "at_most: 5\n    single: {height_mm: tip_mm}", "There is no input 'tip_mm'."),
        (
            "require: height_mm >= 300",
            "require: height_mm >= 300\n    also_for_each: legs",
            "There is no repeated input 'legs' with the key 'single'.",
        ),
        ("at_most: 5", "at_most: 500", "'at_most' cannot be 500."),
        ("    at_most: 5\n", "", "The key 'at_most' is missing."),
        (
            "      load_kg:",
            "      number: {label: {en: N}, type: number}\n      load_kg:",
            "'number' cannot be used as a name.",
        ),
    ],
)
def test_a_mistake_is_reported_once_at_load(small_rules, right, wrong, message):
    folder = small_rules(RULES.replace(right, wrong), tables={"woods": WOODS}, templates={"cuts.j2": CUTS})
    with pytest.raises(RulesError) as refusal:
        Product.load(folder)
    assert [each.message for each in refusal.value.diagnostics] == [message]
