"""One pattern writes a positional code and reads it back."""

from datetime import date
from itertools import product
from pathlib import Path

import pytest

from configurator import Configurator, RulesError
from configurator.authoring.lint.rules import examine
from configurator.product import Product
from configurator.ruleset import Folder

CYLINDERS = Path(__file__).parents[3] / "examples/cylinder"
VALVE = """
format: 1
product: {label: {en: Valve}, outputs: {code: {en: Code}, text: {en: Text}}}
inputs:
  kind: {label: {en: Kind}, type: choice, choices: {"32": {}, 5C: {}, "5": {}}, required: true}
  port_mm: {label: {en: Port}, type: number, above: 0, maximum: 99.9, required: true}
  volts: {label: {en: Volts}, type: integer, minimum: 0, maximum: 999}
  extras: {label: {en: Extras}, type: choices, choices: {lamp: {}, lever: {}}}
  note: {label: {en: Note}, type: text}
codes:
  code:
    pattern: "PATTERN"
    segments: SEGMENTS
"""
PATTERN = "{kind}V{port_mm:3}[E{volts}][-{extras}]"
SEGMENTS = "{port_mm: {times: 10}, extras: {letters: {lamp: Z, lever: H}}}"


@pytest.fixture(scope="module")
def cylinders():
    return Product.load(CYLINDERS)


@pytest.fixture
def valves(small_rules):
    def write(pattern=PATTERN, segments=SEGMENTS):
        text = VALVE.replace("PATTERN", pattern).replace("SEGMENTS", segments)
        return small_rules(text, templates={"text.j2": "Valve {{ code }}"})

    return write


def problems(root):
    found = examine(Folder.read(root), date(2030, 1, 1))[1]
    return [item for item in found if item.severity == "error" or item.code == "shared-code"]


def test_the_example_is_sound(run_cli):
    for command in ("check", "test"):
        run = run_cli("rules", command, "--rules", CYLINDERS)
        assert run.exit_code == 0, run.stdout


def test_every_code_of_the_example_reads_back_as_what_it_was_written_from(cylinders):
    values = {
        "series": ["standard", "compact"],
        "bore_mm": [32, 100],
        "stroke_mm": [2, 20, 200],
        "mounting": ["plain", "foot", "front-flange", "clevis"],
        "seals": ["ordinary", "cold"],
        "magnet": [True, False],
        "extension_mm": [None, 12.5, 100],
    }
    codes = set()
    for chosen in product(*values.values()):
        written = cylinders.check(dict(zip(values, chosen, strict=True)))
        read = cylinders.check(written.outputs["order_code"])
        assert (read.verdict, read.inputs, read.outputs) == ("ok", written.inputs, written.outputs)
        codes.add(written.outputs["order_code"])
    assert len(codes) == 2 * 2 * 3 * 4 * 2 * 2 * 3


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"kind": "32", "port_mm": 8}, "32V080"),
        ({"kind": "5C", "port_mm": 12.5, "volts": 24}, "5CV125E24"),
        ({"kind": "5", "port_mm": 0.35, "volts": 0}, "5V003.5E0"),
        ({"kind": "5", "port_mm": 4, "extras": ["lamp", "lever"]}, "5V040-ZH"),
    ],
)
def test_padding_factors_optional_parts_and_choices_that_start_with_a_digit(valves, inputs, code):
    family = Configurator.load(valves())
    assert family.check(inputs).outputs == {"code": code, "text": f"Valve {code}"}
    assert family.check(code).inputs == inputs


@pytest.mark.parametrize(
    "text", ["pcs050-0250fa-m", "PCS050 – 0250FA - M", " PCS050-0250FA-M, please", "4x PCS050-0250FA-M"]
)
def test_a_code_is_read_as_people_type_it(cylinders, text):
    assert cylinders.check(text).outputs == {"order_code": "PCS050-0250FA-M"}
    assert cylinders.check(text).verdict == "ok"


@pytest.mark.parametrize(
    "text",
    [
        "PCS050-0250FA-Q",
        "PCS050-0250FA-MX",
        "PCS050-0250FAX",
        "PCS050-0250",
        "PCS50-0250FA",
        "PCS050-0250FA/12.5.1",
        "PCS050-0250FA-7",
        "XPCS050-0250FA",
        "PCS050-0250FA stainless",
        "PCS050-0250FA PCS050-0250FA-M",
        "PCS000-0250FA",
        "PCS050-0250FA-A",
        "not PCS050-0250FA",
    ],
)
def test_a_code_with_anything_wrong_or_left_over_is_never_ok(cylinders, text):
    assert cylinders.check(text).verdict != "ok"


@pytest.mark.parametrize("text", ["4x PCS050-0250FA", "PCS050-0250FA x 4", "4 pcs cylinder PCS050-0250FA"])
def test_a_quantity_beside_a_code(cylinders, text):
    assert (cylinders.check(text).verdict, cylinders.check(text).quantity) == ("ok", 4)


def test_a_column_that_disagrees_with_the_code_is_a_question(cylinders):
    result = cylinders.check({"designation": "PCS050-0250FA", "stroke_mm": 300})
    assert [finding.rule for finding in result.findings] == ["conflicting-input"]


def test_the_codes_in_a_letter_are_its_lines(cylinders):
    text = "Dear Anna,\n\nplease quote:\n2x PCS050-0250FA-M\n1x PCK032-0100N\n\nKind regards"
    results = [cylinders.check(line) for line in cylinders.reader.split(text).lines]
    assert [result.outputs["order_code"] for result in results] == ["PCS050-0250FA-M", "PCK032-0100N"]


@pytest.mark.parametrize(
    ("pattern", "segments", "shown"),
    [
        ("{kind}{port_mm:3}{extras}", "{extras: {letters: {lamp: C, lever: C}}}", "extras=l"),
        ("{port_mm}{kind}", "{kind: {letters: {'32': '32', 5C: '2', '5': '5'}}}", "kind=5C"),
        ("{kind}-{port_mm}[{volts}]", "{}", "volts="),
    ],
)
def test_two_configurations_that_would_share_a_code_are_shown(valves, pattern, segments, shown):
    (problem,) = problems(valves(pattern.replace("{extras}", "[{extras}]"), segments))
    assert problem.code == "shared-code"
    assert shown in problem.message


def test_a_shared_code_is_a_question_that_offers_both_readings(valves):
    (finding,) = Configurator.load(valves("{kind}-{port_mm}[{volts}]", "{}")).check("5-12").findings
    assert finding.rule == "ambiguous-designation"
    assert sorted(reading["port_mm"] for reading in finding.readings) == [1, 12]


@pytest.mark.parametrize(
    ("pattern", "segments", "code"),
    [
        (PATTERN, SEGMENTS, None),
        ("{kind}[{volts}", "{}", "wrong-value"),
        ("{kind}{prot_mm}", "{}", "unknown-name"),
        ("{kind}-{kind}", "{}", "duplicate-name"),
        ("{kind}-{volts}", "{}", "missing-key"),
        ("{kind}[-{note}]", "{}", "type-clash"),
        ("{kind:2}", "{}", "type-clash"),
        ("{kind}", "{volts: {times: 2}}", "unknown-name"),
        ("{kind}", "{kind: {letters: {'32': A, 5C: B}}}", "missing-key"),
        ("{kind}", "{kind: {letters: {'32': A, 5C: B, '5': C, '6': D}}}", "unknown-choice"),
        ("{kind}", "{kind: {column: letters}}", "unknown-column"),
    ],
)
def test_a_pattern_that_cannot_work_is_one_error(valves, pattern, segments, code):
    assert [problem.code for problem in problems(valves(pattern, segments))] == ([code] if code else [])


def test_a_code_that_cannot_be_written_gives_no_order_text(small_rules):
    rules = VALVE.replace("PATTERN", "{port_mm}").replace("SEGMENTS", "{}").replace("above: 0, ", "")
    result = Configurator.load(small_rules(rules, templates={"text.j2": "x"})).check(
        {"kind": "5", "port_mm": -1}
    )
    with pytest.raises(RulesError, match="port_mm"):
        result.outputs_in("en")
