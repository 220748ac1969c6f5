"""House rules over a built-in product: what each kind of difference does, and where mistakes are reported."""

from pathlib import Path

import pytest
from shelf_rules import LOADS, MATERIALS, OWN, RULES, TEMPLATE

from configurator import Configurator
from configurator.product import Product
from configurator.web import live_rules

HEAVY = {"span_mm": 800, "load_kg": 30}
ADDED = """
checks:
  long:
    require: span_mm <= 1000
    severity: review
    source: House rule
    message: {en: Long., nl: Lang.}
    examples: [{passes: {span_mm: 1000}}, {fails: {span_mm: 1001}}]
"""


def limit(house, span, material="pine", on="2030-01-01"):
    return house.load(on).check({"material": material, "span_mm": span}).values.get("max_load_kg")


def test_a_new_house_folder_is_almost_empty_and_gives_the_built_in_results(run_cli, tmp_path, belts):
    assert run_cli("rules", "init", tmp_path, "--extend").exit_code == 0
    assert [path.name for path in tmp_path.rglob("*.yaml")] == ["extends.yaml"] * 2
    line = {"designation": "50 AT10/2000 Linatex HM 3 mm", "pulley_teeth": 20}
    ours, theirs = (product.check(line).to_dict("de") for product in (Product.load(tmp_path), belts))
    assert ours | {"rules_version": ""} == theirs | {"rules_version": ""}


def test_a_cell_changes_and_the_rest_of_its_row_stays(house):
    house.write(MATERIALS, "rows:\n  - {material: pine, density: 0.6, remark: }")
    assert house.load().rules.tables["materials"].rows[0] == {
        "material": "pine",
        "code": "037",
        "density": 0.6,
        "stocked": True,
    }
    assert house.problems() == []


def test_a_row_is_found_by_the_value_of_its_keys(house):
    house.write(LOADS, "rows: [{material: pine, span_mm: 900.0, load_kg: 30}]")
    assert (limit(house, 900), limit(house, 600), house.problems()) == (30, 40, [])


def test_rows_are_added_and_withdrawn_and_a_filled_hole_is_no_warning(house):
    house.write(
        LOADS,
        "rows: [{material: glass, span_mm: 600, load_kg: 9}]\nwithdraw: [{material: pine, span_mm: 900}]",
    )
    assert (limit(house, 600, "glass"), limit(house, 900), house.problems()) == (9, 15, [])


def test_a_dated_change_holds_on_its_days_only(house):
    row = "{material: pine, span_mm: 900, load_kg: 30, valid_from: 2030-03-01, valid_until: 2030-03-31}"
    house.write(LOADS, f"rows: [{row}]")
    days = ["2030-02-28", "2030-03-01", "2030-03-31", "2030-04-01"]
    assert [limit(house, 900, on=day) for day in days] == [25, 30, 30, 25]
    assert house.problems() == []


def test_leading_keys_withdraw_all_their_rows_from_a_day(house):
    house.write(LOADS, "withdraw: [{material: steel, valid_from: 2030-03-01}]")
    assert [limit(house, 900, "steel", day) for day in ("2030-02-28", "2030-03-01")] == [80, None]


def test_a_withdrawn_choice_does_not_break_the_tables_that_name_it(house):
    house.write(MATERIALS, "withdraw: [{material: steel}]")
    assert house.problems() == []
    assert house.load().check({"material": "steel", "span_mm": 600}).verdict == "incomplete"


def test_a_column_is_added(house):
    house.write(
        MATERIALS, "columns: {price: {type: number, optional: true}}\nrows: [{material: pine, price: 7}]"
    )
    assert [row.get("price") for row in house.load().rules.tables["materials"].rows] == [7, None, None]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("# Nothing yet.", "invalid"),
        ("checks: {overload: {severity: review}}", "review"),
        ("checks: {overload: {switched_off: We test each shelf}}", "ok"),
        ("values: {max_load_kg: {formula: 30}}", "ok"),
        ("inputs: {material: {default: steel}}", "ok"),
        ("withdraw: {inputs: {material: [default]}}\ninputs: {material: {required: true}}", "incomplete"),
        ("withdraw: {checks: [overload]}", "ok"),
    ],
)
def test_one_key_of_a_built_in_rule_changes(house, text, verdict):
    house.write(OWN, text)
    assert (house.load().check(HEAVY).verdict, house.problems()) == (verdict, [])


def test_a_message_changes_in_one_language_and_a_check_is_added(house):
    house.write(OWN, ADDED + "  overload: {message: {nl: Te zwaar.}}\n")
    findings = house.load().check({"span_mm": 1100, "load_kg": 30}).findings
    assert [(f.message_in("en"), f.message_in("nl")) for f in findings] == [
        ("It carries 15 kg.", "Te zwaar."),
        ("Long.", "Lang."),
    ]


def test_lists_are_added_to_and_single_items_withdrawn(shelf, house):
    shelf.replace(RULES, "above: 0,", "above: 0, aliases: [Width, Size],")
    house.write(OWN, "withdraw: {inputs: {span_mm: {aliases: [Size]}}}\ninputs: {span_mm: {aliases: [Maat]}}")
    assert house.load().rules.inputs["span_mm"].aliases == ["Width", "Maat"]


@pytest.mark.parametrize(
    ("outputs", "order_text"),
    [
        ("short: {en: S}", "037-600"),
        ("short: {en: S}, order_text: {}", "037-600"),
        ("order_text: {}, short: {en: S}", "Short"),
    ],
)
def test_a_new_output_becomes_the_order_text_only_if_it_is_put_behind_that(house, outputs, order_text):
    house.write(OWN, f"product: {{outputs: {{{outputs}}}}}")
    house.write("templates/shelf/short.j2", "Short")
    assert house.load().check({"span_mm": 600}).order_text() == order_text


def test_a_template_for_all_languages_replaces_those_of_each_language(shelf, house):
    shelf.write("templates/shelf/nl/order_text.j2", "Plank")
    house.write(TEMPLATE, "Ours {{ span_mm }}")
    assert house.load().check({"span_mm": 600}).order_text("nl") == "Ours 600"


def test_a_product_of_ones_own_stands_beside_the_extended_ones(house, run_cli):
    assert run_cli("rules", "init", house.root, "--product", "hose", "--empty").exit_code == 0
    assert run_cli("rules", "check", house.root).exit_code == 0
    assert Configurator.load(house.root, "hose").check({"size": "small", "length_mm": 5}).verdict == "ok"


def test_house_rows_go_first_in_a_decision_table_and_its_check_can_be_switched_off(shelf, house):
    columns = "keys: [span_mm]\ncolumns: {span_mm: {type: number}%s}\n"
    rows = "rows: [{span_mm: '> 500', posts: 3}, {span_mm: any, posts: 2}]"
    shelf.write("catalog/shelf/posts.yaml", "match: first\n" + columns % ", posts: {type: number}" + rows)
    shelf.write("rules/shelf/posts.yaml", "values: {count: {formula: 'posts[span_mm].posts'}}")
    check = "check: {rows: forbidden, severity: error, message: {en: No.}}\n"
    shelf.write("catalog/shelf/too-long.yaml", check + columns % "" + "rows: [{span_mm: '> 950'}]")
    house.write("catalog/shelf/posts.yaml", "rows: [{span_mm: '> 900', posts: 4}]")
    house.write(OWN, "checks: {too-long: {switched_off: We have a long saw}}")
    result = house.load().check({"span_mm": 1000})
    assert (result.verdict, result.values["count"]) == ("ok", 4)


@pytest.mark.parametrize(
    ("file", "text", "source"),
    [
        (LOADS, "rows: [{material: pine, span_mm: 900, load_kg: 20}]", "Hauswert; Made up"),
        (LOADS, "source: T7\nrows: [{material: pine, span_mm: 850, load_kg: 26}]", "Hauswert (T7); Made up"),
        (LOADS, "withdraw: [{material: pine}]", "Hauswert; Made up"),
        (LOADS, "withdraw: [{material: steel}]", "Made up"),
        (LOADS, "rows: [{material: pine, span_mm: 600, load_kg: 45}]", "Made up"),
        (LOADS, "rows: [{material: pine, span_mm: 900, load_kg: 20, valid_from: 2031-01-01}]", "Made up"),
        (
            LOADS,
            "columns: {a: {type: text, optional: true}}\nrows: [{material: pine, span_mm: 900, a: b}]",
            "Made up",
        ),
        (OWN, "checks: {overload: {severity: review}}", "Hausregel; Made up"),
        (OWN, "values: {max_load_kg: {formula: 5}}", "Hausregel; Made up"),
        (OWN, "checks: {overload: {message: {en: No.}}}", "Made up"),
    ],
)
def test_a_findings_source_says_so_only_if_the_house_had_a_say(house, file, text, source):
    house.write(file, text)
    (finding,) = house.load().check(HEAVY).findings
    assert finding.source_in("de") == source


def test_the_working_names_a_house_figure_at_its_row(house, run_cli):
    house.write(LOADS, "source: Test 7\nrows: [{material: pine, span_mm: 900, load_kg: 35}]")
    run = run_cli("check", "span_mm=800", "load_kg=30", "--explain", "--rules", house.root)
    assert "(House figure (Test 7); Made up)" in " ".join(run.stdout.split())


def test_a_server_reloads_when_either_layer_changes(shelf, house, monkeypatch):
    monkeypatch.setattr(live_rules, "_SECONDS_BETWEEN_SCANS", 0)
    served = live_rules.LiveRules(house.root, None, None)
    house.write(OWN, "checks: {overload: {severity: review}}")
    assert served.current().products["shelf"].check(HEAVY).verdict == "review"
    shelf.replace(LOADS, "load_kg: 25", "load_kg: 35.0")
    assert served.current().products["shelf"].check(HEAVY).verdict == "ok"


def test_the_version_changes_with_either_layer_but_not_with_the_record(shelf, house, run_cli):
    versions = [house.load().rules.version]
    house.write(OWN, "checks: {overload: {severity: review}}")
    versions.append(house.load().rules.version)
    shelf.replace(LOADS, "load_kg: 40", "load_kg: 41")
    versions.append(house.load().rules.version)
    run_cli("rules", "accept", house.root)
    assert len({*versions, house.load().rules.version}) == 3


@pytest.mark.parametrize(
    ("file", "text", "code", "said"),
    [
        (OWN, "checks:\n  overlaod: {severity: review}", "unknown-name", "Did you mean 'overload'?"),
        (OWN, "checks:\n  overload: {severty: review}", "unknown-key", "Did you mean 'severity'?"),
        (OWN, "checks:\n  overload: {severity: grave}", "wrong-value", "'error'"),
        (OWN, "checks:\n  overload: {severity: }", "wrong-value", "withdraw"),
        (OWN, "checks:\n  overload: {switched_off: }", "wrong-value", "reason"),
        (OWN, "checks:\n  overload: {switched_off: false}", "wrong-value", "reason"),
        (OWN, "checks:\n  overload: {require: lod_kg < 5}", "unknown-name", "load_kg"),
        (OWN, "checks:\n  overload: {message: {nl: '{{ lod }}'}}", "unknown-variable", ""),
        (OWN, "withdraw:\n  checks: {overload: [wehn]}", "unknown-name", ""),
        (OWN, "withdraw:\n  checks: overload", "wrong-value", "List the keys"),
        (OWN, "product:\n  languages: [en]", "no-effect", "withdraw"),
        (OWN, "# Newer.\nformat: 2", "unknown-format", ""),
        (LOADS, "rows:\n  - {material: pine, load_kg: 5}", "missing-key", "material, span_mm"),
        (LOADS, "rows:\n  - {material: pine, span_mm: 900, lod_kg: 5}", "unknown-column", "load_kg"),
        (LOADS, "rows:\n  - {material: pine, span_mm: 900, load_kg: 2,5}", "unknown-column", "comma"),
        (LOADS, "rows:\n  - {material: pine, span_mm: 900, load_kg: many}", "wrong-value", ""),
        (LOADS, "rows:\n  - {material: pine, span_mm: 900, load_kg: 250}", "out-of-order", ""),
        (
            LOADS,
            "rows:\n  - {material: pine, span_mm: 900, valid_until: 2030-01-01}",
            "missing-key",
            "withdraw",
        ),
        (LOADS, "withdraw:\n  - {material: pine, span_mm: 901}", "unknown-name", ""),
        (LOADS, "withdraw:\n  - {material: pine, valid_from: soon}", "wrong-value", "year-month-day"),
        (LOADS, "# Other keys.\nkeys: [material]", "wrong-value", "whole"),
        (MATERIALS, "rows:\n  - {material: pien, density: 1}", "unknown-name", "Did you mean 'pine'?"),
    ],
)
def test_a_mistake_gives_one_message_at_its_line_in_the_house_file(house, file, text, code, said):
    house.write(file, text)
    ((found, place, hint),) = ((p.code, (Path(p.file), p.line), p.hint) for p in house.problems())
    assert (found, place) == (code, (house.root / file, 2))
    assert said in hint


def test_a_built_in_file_that_is_copied_in_whole_is_warned_of(shelf, house):
    house.write(MATERIALS, shelf.read(MATERIALS).replace("7.85", "7.9"))
    assert [(p.code, "Keep only what differs" in p.hint) for p in house.problems()] == [("no-effect", True)]


def test_a_table_names_the_house_among_its_sources(house, run_cli):
    house.write(LOADS, "source: Test 7\nrows: [{material: pine, span_mm: 900, load_kg: 35}]")
    assert "Made up; House figure (Test 7)" in run_cli("catalog", "max-load", "--rules", house.root).stdout


def test_a_misspelt_table_file_is_not_taken_for_a_new_table(house):
    house.write("catalog/shelf/max-loads.yaml", "rows: [{material: pine, span_mm: 900, load_kg: 5}]")
    assert [p.hint.partition("?")[0] for p in house.problems()] == ["Did you mean 'max-load'"]


def test_two_house_files_may_not_set_the_same_key_nor_two_rows_the_same_days(house):
    house.write(OWN, "checks: {overload: {severity: note}}")
    house.write("rules/shelf/more.yaml", "checks: {overload: {severity: review}}")
    house.write(LOADS, "rows:\n" + "  - {material: pine, span_mm: 900, load_kg: 20}\n" * 2)
    assert [p.code for p in house.problems()] == ["overlapping-rows", "duplicate-key"]


def test_a_problem_in_a_built_in_file_says_where_to_mend_it(shelf, house):
    house.write(MATERIALS, "rows: [{material: oak, code: O, density: 0.7, stocked: true}]")
    (problem,) = house.problems()
    assert problem.code == "table-hole"
    assert str(house.root / LOADS) in problem.hint
    house.write(LOADS, "known_holes: [oak]")
    assert house.problems() == []


def test_withdraw_is_refused_where_nothing_lies_under(shelf):
    shelf.write(OWN, "withdraw: {checks: [overload]}")
    shelf.replace(LOADS, "known_holes", "withdraw: [{material: pine}]\nknown_holes")
    assert [p.code for p in shelf.problems()] == ["unknown-key"] * 2


def test_a_built_in_example_that_a_house_figure_changes_is_listed_and_an_own_one_fails(house, run_cli):
    house.write(LOADS, "rows: [{material: pine, span_mm: 900, load_kg: 30}]")
    run = run_cli("rules", "test", house.root)
    assert (run.exit_code, "2 superseded by house rules" in run.stdout) == (0, True)
    assert "fails: {span_mm: 800, load_kg: 26}" in run.stdout
    house.write(OWN, "checks: {overload: {examples: [{fails: {span_mm: 800, load_kg: 29}}]}}")
    assert run_cli("rules", "test", house.root).exit_code == 1


@pytest.mark.parametrize(
    ("file", "text"),
    [(TEMPLATE, "{{ load_kg * span_mm / 0 }}"), (OWN, "values: {max_load_kg: {formula: 1 / 0}}")],
)
def test_a_formula_or_template_that_breaks_down_fails_the_built_in_examples(house, run_cli, file, text):
    house.write(file, text)
    assert run_cli("rules", "test", house.root).exit_code == 1
