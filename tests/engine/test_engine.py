"""Verdicts, defaults and the two kinds of not knowing, on a small product of the test's own."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from configurator import Configurator, ConfiguratorError, RulesError, UnknownInputError

RULES = """format: 1
product: {label: {en: Box}, languages: [en, nl]}
inputs:
  kind: {label: {en: Kind}, type: choice, required: true, choices_from: {table: kinds}}
  load_kg: {label: {en: Load, nl: Last}, type: number, unit: kg, minimum: 0}
  shelves: {label: {en: Shelves}, type: integer, minimum: 0, default: 1}
  lid: {label: {en: Lid}, type: boolean}
  hinge: {label: {en: Hinge}, type: text, required: given(lid)}
values:
  per_shelf_kg: {label: {en: Per shelf}, formula: load_kg / shelves}
checks:
  too-heavy:
    require: per_shelf_kg <= kinds[kind].max_kg
    severity: error
    source: Test lab
    about: [load_kg, shelves]
    message: {en: "{{ per_shelf_kg }} is over the limit.", nl: "{{ per_shelf_kg }} is te veel."}
  heavy:
    when: given(load_kg)
    unless: [too-heavy]
    require: load_kg < 8
    severity: note
    message: {en: Lift it with care.}
"""
KINDS = """
keys: [kind]
columns: {kind: {type: text}, max_kg: {type: number, optional: true}}
rows:
  - {kind: wood, max_kg: 10}
  - {kind: paper}
"""


@pytest.fixture
def boxes(small_rules):
    return Configurator.load(small_rules(RULES, tables={"kinds": KINDS}))


def rules_of(result):
    return [finding.rule for finding in result.findings]


def test_a_limit_that_is_met_exactly_passes(boxes):
    result = boxes.check({"kind": "wood", "load_kg": 10})
    assert (result.verdict, rules_of(result)) == ("ok", ["heavy"])


def test_a_finding_names_its_rule_source_and_the_inputs_that_were_given(boxes):
    result = boxes.check({"kind": "wood", "load_kg": 10.5}).to_dict("en")
    assert result["verdict"] == "invalid"
    assert result["findings"] == [
        {
            "rule": "too-heavy",
            "severity": "error",
            "message": "10.5 is over the limit.",
            "source": "Test lab",
            "inputs": ["load_kg"],
            "no_data": False,
            "ask": None,
            "also": [],
            "whole_order": False,
        }
    ]


def test_a_message_uses_the_decimal_mark_of_its_language(boxes):
    assert boxes.check({"kind": "wood", "load_kg": 10.5}).findings[0].message_in("nl") == "10,5 is te veel."


def test_a_default_is_reported_as_assumed(boxes):
    result = boxes.check({"kind": "wood", "load_kg": 4})
    assert result.inputs == {"kind": "wood", "load_kg": 4, "shelves": 1}
    assert (result.assumed, result.values) == (["shelves"], {"per_shelf_kg": 4})


def test_not_given_is_listed_as_unchecked_and_beats_no_data(boxes):
    result = boxes.check({"kind": "paper", "load_kg": ""})
    assert (result.verdict, result.unchecked) == ("ok", [("too-heavy", ("load_kg",))])


def test_no_data_is_a_review_that_names_table_and_key(boxes):
    result = boxes.check({"kind": "paper", "load_kg": 0})
    (finding,) = result.findings
    assert (result.verdict, finding.rule, finding.no_data) == ("review", "too-heavy", True)
    assert "no data for paper in “kinds”" in finding.message


def test_a_division_by_zero_is_an_error_that_names_the_rule(boxes):
    result = boxes.check({"kind": "wood", "load_kg": 1, "shelves": 0})
    assert result.verdict == "invalid"
    assert "too-heavy" in result.findings[0].message
    assert "divides by zero" in result.findings[0].message


def test_every_missing_input_is_asked_for(boxes):
    result = boxes.check({"lid": "yes"})
    assert result.verdict == "incomplete"
    assert [(f.rule, f.inputs) for f in result.findings] == [
        ("missing-input", ("kind",)),
        ("missing-input", ("hinge",)),
    ]


def test_an_unreadable_cell_gets_no_default_and_is_not_called_missing(boxes):
    result = boxes.check({"kind": "wod", "load_kg": 5, "shelves": "many"})
    assert (result.verdict, rules_of(result)) == ("incomplete", ["unknown-value", "unreadable-input"])
    assert result.inputs == {"load_kg": 5}
    assert "Did you mean wood?" in result.findings[0].message


def test_an_unreadable_cell_still_counts_as_given(boxes):
    assert rules_of(boxes.check({"kind": "wood", "lid": "maybe"})) == ["unreadable-input", "missing-input"]


def test_an_unknown_name_is_refused_with_the_nearest_one(boxes):
    with pytest.raises(UnknownInputError, match="Did you mean 'load_kg'"):
        boxes.check({"kind": "wood", "laod_kg": 3})


def test_one_input_under_two_names_must_agree(boxes):
    assert boxes.check({"kind": "wood", "Last": "3 kg", "load_kg": 3}).verdict == "ok"
    assert rules_of(boxes.check({"kind": "wood", "Last": 4, "load_kg": 3})) == ["conflicting-input"]


def test_an_unknown_language_is_refused(boxes):
    with pytest.raises(ConfiguratorError, match="no language 'xx'"):
        boxes.check({"kind": "wood"}).to_dict("xx")


def test_a_configurator_cannot_be_changed(boxes):
    with pytest.raises(AttributeError):
        boxes.rules = None


def test_threads_can_share_a_configurator(boxes):
    lines = [
        {"kind": "wood", "load_kg": load} | ({"shelves": 2} if load % 2 else {}) for load in range(40)
    ] * 50
    expected = ["invalid" if line["load_kg"] / line.get("shelves", 1) > 10 else "ok" for line in lines]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda line: boxes.check(line).to_dict()["verdict"], lines)) == expected


def test_the_version_follows_the_content_and_not_the_line_ends(small_rules):
    first, second, edited = (
        small_rules(RULES, tables={"kinds": kinds}) for kinds in (KINDS, KINDS, KINDS.replace("10", "11"))
    )
    (second / "catalog/box/kinds.yaml").write_bytes(KINDS.replace("\n", "\r\n").encode("utf-8-sig"))
    versions = [Configurator.load(root).check({}).rules_version for root in (first, second, edited)]
    assert versions[0] == versions[1] != versions[2]


def test_broken_rules_report_every_problem_at_once_with_its_line(small_rules):
    broken = RULES.replace("load_kg / shelves", "load_kg / shelfs").replace("source:", "sorce:")
    broken = broken.replace("given(lid)", "kind == 'wool'").replace("Lift it", "Lift {{ lod }}")
    with pytest.raises(RulesError) as refusal:
        Configurator.load(
            small_rules(
                broken.replace("{en: Lift", '{en: "Lift').replace("care.", 'care."'), tables={"kinds": KINDS}
            )
        )
    found = [(problem.line, problem.code) for problem in refusal.value.diagnostics]
    assert found == [
        (8, "unknown-choice"),
        (10, "unknown-name"),
        (15, "unknown-key"),
        (23, "unknown-variable"),
    ]
    assert all(problem.hint for problem in refusal.value.diagnostics)


def test_values_that_each_use_the_last_one_twice_do_not_take_for_ever(small_rules):
    chains = "".join(
        f"  n{step + 1}: {{internal: true, formula: n{step} + n{step}}}\n"
        f"  b{step + 1}: {{internal: true, formula: b{step} and b{step}}}\n"
        for step in range(90)
    )
    rules = f"""
inputs:
  n0: {{label: {{en: N}}, type: number}}
values:
  b0: {{internal: true, formula: given(n0)}}
  total: {{label: {{en: Total}}, when: b90, formula: n90}}
{chains}checks:
  positive: {{require: total > 0, severity: error, message: {{en: No.}}}}
"""
    boxes = Configurator.load(small_rules(rules))
    assert boxes.check({}).unchecked == [("positive", ("n0",))]
    assert boxes.check({"n0": 1}).values == {"total": pytest.approx(2**90)}
    assert boxes.check({"n0": 1}).explanation().steps


UNDECIDED = """
inputs:
  side: {label: {en: Side}, type: number}
  load: {label: {en: Load}, type: number}
  is_large: {label: {en: Large}, type: boolean, default: false}
values:
  most: {internal: true, when: side > 100, formula: side / 10}
checks:
  heavy: {label: {en: Heavy}, require: load <= most, severity: error, message: {en: Too heavy.}}
  light: {require: load > most / 2, severity: note, message: {en: Light.}}
"""


@pytest.mark.parametrize("when", ["side > 100", "is_large", "false"])
def test_a_check_left_undecided_though_nothing_more_can_be_given_is_a_review(small_rules, when):
    result = Configurator.load(small_rules(UNDECIDED.replace("side > 100", when))).check(
        {"side": 50, "load": 5}
    )
    assert (result.verdict, result.ask, result.unchecked) == ("review", ("engineering",), [])
    assert [finding.message for finding in result.findings] == [
        "The rules give no answer for these inputs. So this could not be checked: Heavy."
    ]


@pytest.mark.parametrize(("line", "needs"), [({"load": 5}, "side"), ({"side": 200}, "load")])
def test_a_check_that_waits_for_an_input_is_no_review(small_rules, line, needs):
    result = Configurator.load(small_rules(UNDECIDED)).check(line)
    assert (result.verdict, result.unchecked[0]) == ("ok", ("heavy", (needs,)))
