import math
import re
from datetime import date
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import Configurator
from configurator.errors import RulesError
from configurator.product import inspect_rules
from configurator.ruleset import Folder

FLIGHTED = {
    "designation": "50 T10/5000 V",
    "flight_count": 100,
    "flight_thickness_mm": 8,
    "coating": "Linatex HM",
    "coating_thickness_mm": 3,
}
BOX = """
inputs:
  side: {label: {en: Side}, type: number}
  name: {label: {en: Name}, type: text}
sheet:
  drawings:
    plan: {title: {en: Plan}, words: {top: {en: Top}}}
"""
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">\n{}\n</svg>'


def drawing(result, name, lang="en"):
    return ElementTree.fromstring(next(item.svg for item in result.drawings(lang) if item.name == name))


def shapes(root, tag, fill):
    return [shape for shape in root.findall(f".//{{*}}{tag}") if shape.get("fill") == fill]


def test_the_drive_is_to_scale(belts):
    root = drawing(belts.check({"designation": "16 T5/500", "pulley_teeth": 20, "driven_teeth": 30}), "drive")
    small, large = (float(circle.get("r")) for circle in shapes(root, "circle", "#dde3e9"))
    left, right = (float(re.search(r"[\d.]+", group.get("transform"))[0]) for group in root.findall("{*}g"))
    assert large / small == pytest.approx(30 / 20, rel=1e-3)
    assert (right - left) / small == pytest.approx(187.33 / (20 * 5 / math.pi / 2), rel=1e-3)


def test_flights_and_coating_are_to_scale(belts):
    root = drawing(belts.check(FLIGHTED), "side")
    first, second = shapes(root, "rect", "#7fa9d1")
    scale = (float(second.get("x")) - float(first.get("x"))) / 50
    assert float(first.get("width")) == pytest.approx(8 * scale, rel=1e-3)
    assert float(shapes(root, "rect", "#f2b866")[0].get("height")) == pytest.approx(3 * scale, rel=1e-3)
    assert "Flight pitch 50 mm" in "".join(root.itertext())


def test_the_belt_and_a_given_flight_height_are_to_scale(belts):
    root = drawing(belts.check(FLIGHTED | {"flight_height_mm": 25}), "side")
    flight, body = shapes(root, "rect", "#7fa9d1")[0], shapes(root, "rect", "#cfe0f0")[0]
    scale = float(flight.get("width")) / 8
    assert float(flight.get("height")) == pytest.approx(25 * scale, rel=1e-3)
    # T10 is 4.5 mm high, of which 2.5 mm are teeth.
    assert float(body.get("height")) == pytest.approx(2 * scale, rel=1e-3)
    assert "4.5 mm" in "".join(root.itertext())


@pytest.mark.parametrize("designation", ["50 ATN10/5000 V", "25 AT10-DL/1250"])
def test_a_belt_height_that_the_catalogue_lacks_is_called_schematic(belts, designation):
    assert "belt height" in belts.check(designation).drawings()[0].note


@pytest.mark.parametrize(("position", "offset"), [("tooth", 0.5), ("gap", 0)])
def test_a_flight_stands_opposite_what_was_ordered(belts, position, offset):
    root = drawing(belts.check(FLIGHTED | {"flight_position": position}), "side")
    flight = shapes(root, "rect", "#7fa9d1")[0]
    width = float(flight.get("width"))
    # The stretch starts in the middle of a gap.
    start = float(re.search(r"[\d.]+", root.find("{*}g").get("transform"))[0])
    pitches = (float(flight.get("x")) + width / 2 - start) / (width * 10 / 8)
    assert math.remainder(pitches - offset, 1) == pytest.approx(0, abs=0.01)


def test_geometry_is_the_same_where_decimals_have_a_comma(belts):
    result = belts.check(FLIGHTED | {"pulley_teeth": 41, "driven_teeth": 63, "layout": "linear"})
    for name in ("side", "drive"):
        english, german = (
            [shape.attrib for shape in drawing(result, name, lang).iter()] for lang in ("en", "de")
        )
        assert english == german


def test_a_drive_is_drawn_only_when_it_has_two_known_pulleys(belts):
    assert [item.name for item in belts.check("50 T10/5000 V").drawings()] == ["side"]
    multi_shaft = {"designation": "50 T10/5000 V", "pulley_teeth": 20, "layout": "multi-shaft"}
    assert [item.name for item in belts.check(multi_shaft).drawings()] == ["side"]
    assert belts.check({"width_mm": 50}).drawings() == []


sizes = st.floats(0.01, 1e5) | st.just("unreadable")
counts = st.integers(1, 5000) | st.just("unreadable")


@settings(max_examples=150)
@given(
    line=st.fixed_dictionaries(
        {"profile": st.sampled_from(["T2.5", "AT10", "XH", "MXL"])},
        optional={
            **dict.fromkeys(
                ("length_mm", "centre_distance_mm", "flight_pitch_mm", "flight_thickness_mm"), sizes
            ),
            **dict.fromkeys(("pulley_teeth", "driven_teeth", "flight_count"), counts),
            "coating": st.sampled_from(["Linatex HM", "unreadable"]),
            "coating_thickness_mm": sizes,
            "flight_height_mm": sizes,
            "double_sided": st.booleans(),
            "facing": st.sampled_from(["PAZ-PAR", "unreadable"]),
            "layout": st.sampled_from(["linear", "unreadable"]),
        },
    )
)
def test_any_belt_can_be_drawn_and_explained(belts, line):
    result = belts.check(line)
    assert all(item.svg for item in result.drawings())
    assert result.explanation().given


def load_box(small_rules, body):
    return Configurator.load(small_rules(BOX, templates={"plan.svg.j2": SVG.format(body)}))


def test_text_in_a_drawing_is_escaped(small_rules):
    box = load_box(small_rules, "<text>{{ words.top }} {{ labels.side }} {{ name }}</text>")
    root = drawing(box.check({"name": "</text><script>&"}), "plan")
    assert root.find("{*}text").text == "Top Side </text><script>&"


@pytest.mark.parametrize(
    ("body", "code"),
    [
        ("<script>alert(1)</script>", "template-forbidden"),
        ('<g onclick="alert(1)"/>', "template-forbidden"),
        ('<g style="fill: red"/>', "template-forbidden"),
        ('<image href="logo.png"/>', "template-forbidden"),
        ("<text>{{ name | safe }}</text>", "template-forbidden"),
        ("<text>{{ sid }}</text>", "unknown-variable"),
        ("<text>{{ words.bottom }}</text>", "unknown-variable"),
        ("<text>{{ labels.sid }}</text>", "unknown-variable"),
    ],
)
def test_a_faulty_drawing_is_refused_at_load_with_its_line(small_rules, body, code):
    with pytest.raises(RulesError) as refusal:
        load_box(small_rules, body)
    assert {(fault.code, fault.line) for fault in refusal.value.diagnostics} == {(code, 2)}


@pytest.mark.parametrize(
    "body",
    [
        "<{{ name }}/>",
        '<g {{ name }}="1"/>',
        '<g fill="url(#other)"/>',
        "<g>",
        '<circle r="{{ side | plain }}"/>',
    ],
)
def test_a_drawing_that_goes_wrong_says_so_and_leaves_the_sheet_whole(small_rules, body):
    result = load_box(small_rules, body).check({"name": "script"})
    assert [(item.svg, item.note) for item in result.drawings()] == [
        ("", "This cannot be drawn with these inputs.")
    ]
    assert "cannot be drawn" in result.sheet()


def faults(folder):
    _, report = inspect_rules(Folder.read(folder), date.today())
    return [(fault.code, fault.file.rpartition("/")[2], fault.severity) for fault in report.diagnostics]


@pytest.mark.parametrize(
    ("addition", "code"),
    [
        ("  working: [sid]", "unknown-name"),
        ("  sections: {a: {title: {en: A}, show: [sid]}}", "unknown-name"),
        ("  sections: {a: {title: {en: A}, when: side}}", "type-clash"),
        ("  sections: {a: {title: {en: A}, notes: [{text: {en: '{{ sid }}'}}]}}", "unknown-variable"),
        ("    other: {title: {en: Other}}", "missing-template"),
    ],
)
def test_a_faulty_sheet_section_is_reported(small_rules, addition, code):
    folder = small_rules(BOX + addition, templates={"plan.svg.j2": SVG})
    assert faults(folder) == [(code, "rules.yaml", "error")]


def test_a_template_that_nothing_uses_is_vetted_too(small_rules):
    folder = small_rules(BOX, templates={"plan.svg.j2": SVG, "spare.j2": "{{ name.__class__ }}"})
    assert faults(folder) == [
        ("template-forbidden", "spare.j2", "error"),
        ("unused-template", "spare.j2", "warning"),
    ]
