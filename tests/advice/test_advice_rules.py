"""The three sections as an author meets them, on a product that is no belt."""

import pytest

from configurator import Configurator, ConfiguratorError, RulesError

SHELF = """
inputs:
  wood: {label: {en: Wood}, type: choice, choices: {pine: {}, oak: {}}, required: true}
  load: {label: {en: Load}, type: number, required: true}
  depth: {label: {en: Depth}, type: number, above: 0, required: true}
  boards: {label: {en: Boards}, type: integer, default: 1}
  name: {label: {en: Name}, type: text}
values:
  capacity: {label: {en: Capacity}, formula: "boards * depth * (2 if wood == 'oak' else 1)"}
checks:
  overload: {require: load <= capacity, severity: error, message: {en: Too heavy.}}
"""


@pytest.fixture
def shelves(small_rules):
    return lambda more: Configurator.load(small_rules(SHELF + more), "box")


def test_another_product_is_sized_by_its_rules_alone(shelves):
    shop = shelves("sizing: {each: wood, steps: [{input: depth, among: '[10, 20, 40]'}], rank: [depth]}")
    assert [(r.inputs["wood"], r.inputs["depth"]) for r in shop.size({"load": 30})] == [
        ("oak", 20),
        ("pine", 40),
    ]


def test_values_can_be_tried_nearest_to_an_ideal(shelves):
    shop = shelves("sizing: {steps: [{input: depth, among: '[10, 20, 40]', nearest_to: '35'}]}")
    assert shop.size({"wood": "oak", "load": 1})[0].inputs["depth"] == 40


def test_a_proposal_may_stand_at_the_end_of_the_longest_chain_of_values(small_rules):
    chain = "".join(
        f"  v{n + 1}: {{internal: true, formula: 'first(max(v{n}, 0) + 1, 0)'}}\n" for n in range(95)
    )
    rules = SHELF.replace("values:\n", f"values:\n  v0: {{internal: true, formula: load}}\n{chain}")
    shop = Configurator.load(small_rules(rules + "sizing: {steps: [{input: depth, among: '[v95]'}]}"), "box")
    assert shop.size({"wood": "oak", "load": 5})[0].inputs["depth"] == 100


def test_a_target_that_cannot_be_worked_out_leaves_the_proposals_in_their_order(shelves):
    shop = shelves("sizing: {steps: [{input: depth, among: '[10, 40]', nearest_to: '35 / (load - 1)'}]}")
    assert [shop.size({"wood": "oak", "load": load})[0].inputs["depth"] for load in (1, 2)] == [10, 40]


def test_a_value_that_a_user_could_not_type_is_never_proposed(shelves):
    shop = shelves("fixes: {changes: [{input: boards, among: '[1.5, 2]'}]}")
    assert [fix.change for fix in shop.check({"wood": "pine", "load": 12, "depth": 10}).fixes] == [
        {"boards": 2}
    ]


def test_two_changes_that_help_only_together_are_both_kept_small(shelves):
    shop = shelves(
        "fixes: {changes: [{input: depth, among: 'steps(1, 100, 1)'}, {input: boards, among: '[2]'}]}"
    )
    (fix,) = shop.check({"wood": "pine", "load": 150, "depth": 10}).fixes
    assert fix.change == {"depth": 75, "boards": 2}


def test_a_vast_sizing_search_stops_and_says_so(shelves):
    steps = "[{input: depth, among: 'steps(1, 1000, 1)'}, {input: boards, among: 'steps(1, 1000, 1)'}]"
    sizing = shelves(f"sizing: {{steps: {steps}}}").size({"wood": "pine", "load": 999_999})
    assert len(sizing) == 0
    assert "limit" in sizing.findings[0].message


def test_a_search_for_fixes_stops_at_its_limit(shelves, monkeypatch):
    hopeless = "{input: depth, among: 'steps(1, 1000, 1)'}, " * 9
    shop = shelves(f"fixes: {{changes: [{hopeless}{{input: boards, cost: 2, among: '[9000]'}}]}}")
    line = {"wood": "pine", "load": 9000, "depth": 1}
    assert [fix.change for fix in shop.check(line).fixes] == [{"boards": 9000}]
    monkeypatch.setattr("configurator.advice.trials.MOST_TRIALS", 2)
    assert shop.check(line).fixes == ()


TIGHT = "  tight: {require: load <= capacity * 0.75, severity: review, message: {en: Tight.}}\n"
DEPTHS = "steps: [{input: depth, among: '[10, 20, 30, 40]'}]"


@pytest.mark.parametrize(
    ("more", "load", "depth"),
    [
        (f"sizing: {{{DEPTHS}}}", 9, 10),
        (TIGHT + f"sizing: {{{DEPTHS}}}", 9, 20),
        (TIGHT + f"sizing: {{{DEPTHS}}}", 35, 40),
        (f"sizing: {{{DEPTHS}, prefer: [depth > 25]}}", 9, 30),
        (f"sizing: {{{DEPTHS}, prefer: [depth > 99, depth > 15, depth < 15]}}", 9, 20),
        (TIGHT + f"sizing: {{{DEPTHS}, prefer: [depth < 15]}}", 9, 20),
    ],
)
def test_sizing_seeks_a_fit_without_review_and_then_what_is_preferred(shelves, more, load, depth):
    assert shelves(more).size({"wood": "pine", "load": load})[0].inputs["depth"] == depth


def test_a_sizing_remark_can_print_a_figure(shelves):
    remark = "{when: 'true', severity: note, message: {en: 'Sized for {{ boards }} board.'}}"
    sizing = shelves(f"sizing: {{{DEPTHS}, remarks: [{remark}]}}").size({"wood": "pine", "load": 1})
    assert sizing.findings[0].message == "Sized for 1 board."


def test_a_review_gets_only_the_changes_meant_for_reviews_and_none_that_brings_another(shelves):
    deep = "  deep: {require: depth < 20, severity: review, message: {en: Deep.}}\n"
    changes = [
        "{input: depth, among: '[20]', for_reviews: true}",
        "{input: wood, among: \"['oak']\"}",
        "{input: boards, among: '[2, 3]', for_reviews: true}",
    ]
    shop = shelves(f"{TIGHT}{deep}fixes: {{changes: [{', '.join(changes)}]}}")
    (fix,) = shop.check({"wood": "pine", "load": 9, "depth": 10}).fixes
    assert (fix.change, fix.verdict) == ({"boards": 2}, "ok")


def test_a_stated_limit_is_tightened_to_what_passes_or_left_out(shelves):
    cap = "  cap: {require: 5 <= load <= 100, severity: error, message: {en: No.}}\n"
    shop = shelves(cap + "options: {limits: [{input: load, rule: cap, minimum: '5', maximum: '100'}]}")
    roomy, narrow, hopeless = (shop.options({"wood": "pine", "depth": d})["load"] for d in (500, 12.345, 2))
    assert [limits.tightest("maximum") for limits in (roomy, narrow, hopeless)] == [100, 12.34, None]
    assert (narrow.limits[-1].rule, hopeless.tightest("minimum")) == ("overload", None)


def test_a_product_without_the_sections_has_options_but_no_sizing_or_fixes(shelves):
    shop = shelves("")
    line = {"load": 15, "depth": 10}
    assert [option.status for option in shop.options(line)["wood"].choices] == ["blocked", "open"]
    assert shop.check(line | {"wood": "pine"}).fixes == ()
    with pytest.raises(ConfiguratorError, match="no 'sizing' section"):
        shop.size(line)


@pytest.mark.parametrize(
    ("section", "complaint"),
    [
        ("sizing: {each: depth}", "of type number"),
        ("sizing: {steps: [{input: dept, among: '[1]'}]}", "Did you mean 'depth'"),
        ("sizing: {steps: [{input: depth, among: '1'}]}", "a list of number is needed"),
        ("sizing: {steps: [{input: depth, among: '[1]', replaces: [load]}]}", "default formula"),
        (
            "sizing: {steps: [{input: depth, among: '[1]', eases: {overlod: 'true'}}]}",
            "Did you mean 'overload'",
        ),
        ("sizing: {show: [capacty]}", "Did you mean 'capacity'"),
        ("sizing: {remarks: [{when: 'true', message: {nl: Hoi}}]}", "English"),
        ("fixes: {changes: [{input: wood, among: \"['teak']\"}]}", "no choice 'teak'"),
        ("fixes: {changes: [{input: name, among: \"['x']\"}]}", "of type text"),
        ("fixes: {changes: [{input: depth, among: '[1]', only_if: depth}]}", "true or false is needed"),
        ("options: {limits: [{input: depth, rule: overlod}]}", "Did you mean 'overload'"),
        ("options: {look_ahead: {wood: [colour]}}", "no input 'colour'"),
        ("options: {columns: {wood: [price]}}", "choices_from"),
    ],
)
def test_a_mistake_is_reported_at_load_with_its_line(shelves, section, complaint):
    with pytest.raises(RulesError, match=complaint) as caught:
        shelves(section)
    assert [diagnostic.text for diagnostic in caught.value.diagnostics] == [section]


def test_a_limit_is_rounded_to_the_side_that_passes(shelves):
    limits = [
        f"{{input: {name}, rule: overload, minimum: load / 3, maximum: load / 1.5}}"
        for name in ("depth", "boards")
    ]
    options = shelves(f"options: {{limits: [{', '.join(limits)}]}}").options({"load": 10})
    assert [limit.value for limit in options["depth"].limits] == [3.34, 6.66]
    assert [limit.value for limit in options["boards"].limits] == [4, 6]


def test_a_choice_that_alone_lacks_an_input_is_no_misfit(small_rules):
    rules = SHELF.replace("type: text", "type: text, required: wood == 'oak'")
    rules += "sizing: {each: wood, steps: [{input: depth, among: '[10]'}]}"
    sizing = Configurator.load(small_rules(rules), "box").size({"load": 5})
    assert ([result.inputs["wood"] for result in sizing], sizing.rejected) == (["pine"], ())
    assert [finding.message for finding in sizing.findings] == ["Not sized (Wood: oak); missing: Name."]


def test_a_fix_may_add_an_input_but_never_replaces_an_unreadable_one(small_rules):
    rules = SHELF.replace("type: integer, default: 1", "type: integer").replace(
        "boards *", "first(boards, 1) *"
    )
    shop = Configurator.load(small_rules(rules + "fixes: {changes: [{input: boards, among: '[2]'}]}"), "box")
    line = {"wood": "pine", "load": 12, "depth": 10}
    assert [fix.change for fix in shop.check(line).fixes] == [{"boards": 2}]
    unreadable = shop.check(line | {"boards": "some"})
    assert (unreadable.verdict, unreadable.fixes) == ("invalid", ())
