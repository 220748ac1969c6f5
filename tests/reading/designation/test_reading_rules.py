"""The reader knows no product: words and shapes come from the rules, and their faults are found at load."""

import pytest

from configurator import Configurator, RulesError

BOX = """
inputs:
  width_mm: {label: {en: Width}, type: number, unit: mm, required: true, typical_max: 500}
  depth_mm: {label: {en: Depth}, type: number, unit: mm, required: true}
  height_mm: {label: {en: Height}, type: number, unit: mm}
  lid: {label: {en: Lid}, type: choice, choices: {flat: {}, domed: {}}}
  mark: {label: {en: Mark}, type: text}
reading:
"""
SIZES = """
  shapes: [{patterns: ["{width_mm} x {depth_mm}", "{width_mm} x {depth_mm} / {height_mm}"]}]
  words: [{say: [box]}, {say: [D], sets: {lid: domed}}]
  parts: [{reads: [mark], before: [marked]}]
  units: [{unit: m, say: [m]}]
"""


@pytest.mark.parametrize(
    ("text", "inputs", "verdict"),
    [
        ("10 x 0.08", {"width_mm": 10, "depth_mm": 0.08}, "ok"),
        ("box 10x0,125 / 500", {"width_mm": 10, "depth_mm": 0.125, "height_mm": 500}, "ok"),
        ("10x .08mm / 1,5 m-D", {"width_mm": 10, "depth_mm": 0.08, "height_mm": 1500, "lid": "domed"}, "ok"),
        ("1.500 x 2", {"width_mm": 1.5, "depth_mm": 2}, "ok"),
        ('2 x 3, marked "A ""1"", x"', {"width_mm": 2, "depth_mm": 3, "mark": 'A "1", x'}, "ok"),
        ("2 x 1.500", {"width_mm": 2}, "incomplete"),
        ("10 / 0.08", {}, "incomplete"),
        ("10 x 0.08 x 500", {}, "incomplete"),
    ],
)
def test_a_product_without_an_anchor_is_read_by_its_shapes(small_rules, text, inputs, verdict):
    result = Configurator.load(small_rules(BOX + SIZES)).check(text)
    assert (dict(result.inputs), result.verdict) == (inputs, verdict)


def test_a_word_is_added_by_a_rule_file_alone(belts, rule_folder):
    text = "correa 25 T10/1500 abierta"
    assert belts.check(text).verdict == "review"
    (rule_folder / "rules/timing-belt/reading-spanish.yaml").write_text(
        "reading:\n  words:\n    - say: [correa]\n    - {say: [abierta], sets: {construction: open}}\n"
    )
    result = Configurator.load(rule_folder).check(text)
    assert (result.verdict, result.inputs["construction"]) == ("ok", "open")


@pytest.mark.parametrize(
    ("section", "code", "named"),
    [
        ("anchor: width_mm", "unknown-name", "width_mm"),
        ("choices: [lids]", "unknown-name", "Did you mean 'lid'?"),
        ("repeats: [size]", "unknown-name", "size"),
        ("tolerances: {lid: 1}", "unknown-name", "lid"),
        ("words: [{say: [a], sets: {colour: red}}]", "unknown-name", "colour"),
        ("words: [{say: [a], sets: {lid: doomed}}]", "unknown-choice", "Did you mean 'domed'?"),
        ("words: [{say: [a], sets: {width_mm: wide}}]", "wrong-value", "wide"),
        ("words: [{say: [a], beside: [top]}]", "unknown-name", "top"),
        ("words: [{say: [a], when: width_mm > 1}]", "unknown-name", "not yet known"),
        ("words: [{say: [a], stems: [b]}]", "wrong-value", "other articles"),
        ("parts: [{before: [a], sets: {lid: doomed}}]", "unknown-choice", "doomed"),
        ("units: [{unit: m, say: [m], sets: {top: flat}}]", "unknown-name", "top"),
        ("words: [{say: ['--']}]", "wrong-value", "holds no word"),
        ("anchor_prefixes: [{say: [a], effect: maker}]", "unknown-key", "only 'say' and 'sets'"),
        ("combinations: [{input: lid, of: [flat, round], gives: flat}]", "unknown-choice", "round"),
        ("units: [{unit: ell, say: [ell]}]", "wrong-value", "ell"),
        ("figures: {size: {input: width_mm, unit: m}}", "type-clash", "unit: mm"),
        ("figures: {size: {input: lid}}", "unknown-name", "lid"),
        ("figures: {size: {when: figur > 1}}", "unknown-name", "Did you mean 'figure'?"),
        ("figures: {size: {value: written}}", "type-clash", "text"),
        ("parts: [{reads: [lid], before: [a]}]", "unknown-name", "lid"),
        ("parts: [{reads: [mark], after: [a]}]", "wrong-value", "behind its name"),
        ("shapes: [{patterns: ['{width_mm} by {depth_mm}']}]", "wrong-value", "not a pattern"),
        ("shapes: [{patterns: ['{widht_mm}']}]", "unknown-name", "Did you mean 'width_mm'?"),
        ("shapes: [{patterns: ['{width_mm}'], when: width_mm}]", "type-clash", "true or false"),
    ],
)
def test_a_fault_in_the_reading_section_is_reported_with_its_line(small_rules, section, code, named):
    with pytest.raises(RulesError) as error:
        Configurator.load(small_rules(f"{BOX}  {section}\n"))
    (fault,) = error.value.diagnostics
    assert (fault.code, fault.line) == (code, BOX.count("\n") + 1)
    assert named in f"{fault.message} {fault.hint}"
