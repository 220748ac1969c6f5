"""`rules check`. Each folder under broken/ is named for a diagnostic and holds one file to lay over the
shelf rules; a comment "# ! words" marks the expected line and gives words of the expected hint."""

import json
import re
from pathlib import Path

import pytest
from shelf_rules import LOADS, MATERIALS, RULES, TEMPLATE

from configurator import Configurator, RulesError

BROKEN = Path(__file__).with_name("broken")
REFERENCE = (Path(__file__).parents[2] / "docs/product-manager/rule-language.md").read_text(encoding="utf-8")
ERRORS, WARNINGS = (
    set(re.findall(r"`([a-z-]+)`", "".join(re.findall(r"(?m)^\|[^|]*", part))))
    for part in REFERENCE.partition("| Error |")[2].split("| Warning |")
)


def found(shelf):
    return [(problem.code, problem.message) for problem in shelf.problems()]


@pytest.mark.parametrize("code", sorted(path.name for path in BROKEN.iterdir()))
def test_a_broken_file_is_reported_with_its_line_and_a_hint(shelf, code):
    (path,) = (path for path in (BROKEN / code).rglob("*") if path.is_file())
    file, text = path.relative_to(BROKEN / code), path.read_text(encoding="utf-8")
    shelf.write(file, text)
    ((number, line),) = ((n, line) for n, line in enumerate(text.splitlines(), 1) if "# ! " in line)

    (problem,) = (problem for problem in shelf.problems() if problem.code == code)

    assert (Path(problem.file), problem.line) == (shelf.root / file, number)
    assert line.partition("# ! ")[2].removesuffix(" #}") in problem.hint
    assert problem.text == line.strip() or code == "ignored-file"
    assert problem.severity == ("error" if code in ERRORS else "warning")


def test_every_documented_diagnostic_has_a_broken_file():
    made_by_a_test = {"unreadable-file", "outside-folder", "built-in-changed", "built-in-gone", "no-effect"}
    # The limits of a table are tried in tests/tables/test_limits.py.
    made_by_a_test |= {"below-minimum", "not-above", "above-maximum", "not-whole", "not-unique"}
    made_by_a_test |= {"broken-condition", "unmet-condition", "far-from-neighbours", "far-from-before"}
    made_by_a_test |= {"off-curve", "more-lenient", "differs-from-source", "beyond-source"}
    made_by_a_test |= {"unsourced-choice", "emptied"}
    assert {path.name for path in BROKEN.iterdir()} | made_by_a_test == ERRORS | WARNINGS


def test_a_file_in_a_legacy_encoding_is_named_with_its_line(shelf):
    (shelf.root / "rules/shelf/more.yaml").write_bytes("groups:\n  a: {en: Größe}\n".encode("cp1252"))
    assert [(p.code, p.line) for p in shelf.problems()] == [("unreadable-file", 2)]


@pytest.mark.parametrize("file", ["rules/shelf/more.yaml", "templates/shelf/order_text.j2"])
@pytest.mark.parametrize("content", ["", " \n", "# Shelf\0\0\0"])
def test_what_a_failed_save_leaves_is_refused(shelf, file, content):
    (shelf.root / file).write_text(content)
    assert ("unreadable-file", "error") in [(p.code, p.severity) for p in shelf.problems()]


def test_a_link_out_of_the_folder_is_not_followed(shelf, tmp_path):
    (tmp_path / "private.txt").write_text("private words")
    (shelf.root / "templates/shelf/part.j2").symlink_to(tmp_path / "private.txt")
    assert [(p.code, p.text) for p in shelf.problems()] == [("outside-folder", "")]


def test_the_shipped_rules_are_clean(run_cli):
    run = run_cli("rules", "check")
    assert run.exit_code == 0, run.stdout
    assert "timing-belt: no problems" in run.stdout
    assert "steel-band: no problems" in run.stdout


def test_exit_status_tells_warnings_from_errors_and_all_are_reported_at_once(shelf, run_cli):
    assert run_cli("rules", "check", shelf.root).exit_code == 0
    shelf.replace(LOADS, "load_kg: 80", "load_kg: 800")
    shelf.write("rules/shelf/more.yaml", "values: {half: {internal: true, formula: span_mm / 2}}")
    assert run_cli("rules", "check", "--rules", shelf.root).exit_code == 1
    shelf.replace(RULES, "require: load_kg", "require: lod_kg")
    run = run_cli("rules", "check", shelf.root, "--format", "json")
    assert run.exit_code == 2
    codes = {problem["code"] for problem in json.loads(run.stdout)["diagnostics"]}
    assert codes == {"out-of-order", "unused-value", "unknown-name"}


def test_the_folder_may_come_from_the_environment(shelf, run_cli, monkeypatch):
    monkeypatch.setenv("CONFIGURATOR_RULES", str(shelf.root))
    assert run_cli("rules", "check").stdout == "shelf: no problems (1 check, 2 tables).\n"


def test_two_different_folders_are_refused(shelf, run_cli, tmp_path):
    run = run_cli("rules", "check", shelf.root, "--rules", tmp_path)
    assert (run.exit_code, "Two rule folders" in run.stderr) == (2, True)


def test_a_file_that_cannot_be_read_does_not_make_what_it_uses_look_unused(shelf):
    shelf.write("rules/shelf/a.yaml", "inputs: {depth_mm: {label: {en: Depth, nl: Diepte}, type: number}}")
    shelf.write("rules/shelf/b.yaml", "checks: {deep: {require: depth_mm < 5")
    assert [code for code, _ in found(shelf)] == ["yaml-syntax"]


@pytest.mark.parametrize(
    ("use", "is_used"),
    [
        ("{{ half }}", True),
        ("{% if half > 1 %}x{% endif %}", True),
        ("half", False),
        ("{# {{ half }} #}", False),
    ],
)
def test_only_a_templates_tags_count_as_a_use(shelf, use, is_used):
    shelf.write("rules/shelf/more.yaml", "values: {half: {internal: true, formula: span_mm / 2}}")
    shelf.write(TEMPLATE, "{{ code }} " + use)
    assert found(shelf) == ([] if is_used else [("unused-value", "Nothing uses 'half'.")])


def test_a_value_that_the_sheet_leaves_out_is_unused(shelf):
    half = "values: {half: {label: {en: Half, nl: Helft}, formula: span_mm / 2}}\n"
    sheet = "sheet: {sections: {all: {title: {en: All, nl: Alles}, show: [%s]}}}"
    shelf.write("rules/shelf/more.yaml", half + sheet % "half")
    assert found(shelf) == []
    shelf.write("rules/shelf/more.yaml", half + sheet % "span_mm")
    assert found(shelf) == [("unused-value", "Nothing uses 'half'.")]


def test_a_missing_cell_of_a_full_grid_is_a_hole_unless_it_is_known(shelf):
    glass = "".join(f"  - {{material: glass, span_mm: {span}, load_kg: 5}}\n" for span in (600, 1200))
    shelf.replace(LOADS, "[glass]\nrows:\n", f"[]\nrows:\n{glass}")
    ((code, message),) = found(shelf)
    assert (code, "material=glass, span_mm=900" in message) == ("table-hole", True)
    shelf.replace(LOADS, "[]", "[glass/900]")
    assert found(shelf) == []


def test_days_between_two_rows_are_a_hole(shelf):
    shelf.replace(LOADS, "valid_from: 2021-01-01", "valid_from: 2021-01-02")
    assert found(shelf) == [("table-hole", "No row answers material=steel, span_mm=600 on 2021-01-01.")]


def test_an_overlap_names_a_key_and_a_day_that_show_it(shelf):
    shelf.replace(LOADS, "valid_from: 2021-01-01", "valid_from: 2020-12-31")
    ((code, message),) = found(shelf)
    assert code == "overlapping-rows"
    assert "material=steel, span_mm=600 on 2020-12-31" in message


@pytest.mark.parametrize(
    ("right", "slipped"),
    [("40}", "4}"), ("25}", "250}"), ("25}", "2.5}"), ("15.0}", "150}"), ("120,", "12,"), ("110,", "11,")],
)
def test_the_slipped_figure_is_blamed_and_not_its_neighbour_whatever_its_dates(shelf, right, slipped):
    shelf.replace(LOADS, f"load_kg: {right}", f"load_kg: {slipped}")
    (problem,) = shelf.problems()
    assert (problem.code, f"load_kg: {slipped}" in problem.text) == ("out-of-order", True)


def test_a_new_language_lists_what_there_is_to_translate(shelf):
    shelf.replace(RULES, "[en, nl]", "[en, nl, es, zz]")
    messages = [message for _, message in found(shelf)]
    # The product, an order text, three inputs, a value, a message and a table's title.
    assert messages.count("This text is missing in es.") == 8
    assert "'zz' is not the code of a language." in messages
    assert sum("own sentences have no 'es' text" in message for message in messages) == 1


def test_a_template_in_english_only_is_a_missing_translation(shelf):
    shelf.write("templates/shelf/en/order_text.j2", shelf.read(TEMPLATE))
    (shelf.root / TEMPLATE).unlink()
    assert [code for code, _ in found(shelf)] == ["missing-translation"]


def test_037_and_no_stay_what_the_author_wrote(shelf):
    shelf.write(TEMPLATE, "{{ code }} {{ remark }}")
    shelf.write("rules/shelf/more.yaml", "values: {remark: {formula: 'materials[material].remark'}}")
    assert "code: 037, density: 0.50, stocked: true, remark: NO" in shelf.read(MATERIALS)
    assert Configurator.load(shelf.root).check({"span_mm": 600}).output("order_text") == "037 NO"


@pytest.mark.parametrize(
    "formula",
    [
        "__import__('os').getcwd()",
        "open('notes.txt')",
        "(lambda: 1)()",
        "span_mm.__class__",
        "f'{span_mm}'",
        "'x' * 1000",
        "sum([sum([b for b in steps(1, 999, 1)]) for a in steps(1, 999, 1)])",
    ],
)
def test_a_formula_that_is_more_than_arithmetic_is_refused_at_load(shelf, formula):
    shelf.write("rules/shelf/more.yaml", f"values:\n  odd:\n    formula: {json.dumps(formula)}\n")
    with pytest.raises(RulesError, match=r"more\.yaml:3: error"):
        Configurator.load(shelf.root)


@pytest.mark.parametrize("formula", ["9 ** 9 ** 9 ** 9", "sum(steps(1, 1e12, 1))"])
def test_a_calculation_without_bound_is_an_error_finding(shelf, formula):
    shelf.replace(RULES, "require: load_kg <= max_load_kg", f"require: load_kg <= {formula}")
    result = Configurator.load(shelf.root).check({"span_mm": 600, "load_kg": 1})
    assert (result.verdict, [finding.rule for finding in result.findings]) == ("invalid", ["overload"])


@pytest.mark.parametrize(
    "template",
    [
        "{{ code.__class__.__mro__ }}",
        "{{ code | attr('__class__') }}",
        "{{ code.format(1) }}",
        "{% include '../../rules/shelf/shelf.yaml' %}",
        "{% include 'order_text.j2' %}",
        "{% import 'order_text.j2' as again %}",
        "{% macro again() %}{{ again() }}{% endmacro %}",
        "{% for a in range(9) %}" * 3 + "{% endfor %}" * 3,
    ],
)
def test_a_template_that_runs_code_or_reads_other_files_is_refused_at_load(shelf, template):
    shelf.write(TEMPLATE, template)
    with pytest.raises(RulesError, match=r"order_text\.j2:1: error: .* is not allowed in a template"):
        Configurator.load(shelf.root)


@pytest.mark.parametrize("template", ["{% for a in range(10 ** 9) %}x{% endfor %}", "{{ code * 10 ** 9 }}"])
def test_a_template_that_works_without_bound_is_stopped(shelf, template, run_cli):
    shelf.write(TEMPLATE, template)
    run = run_cli("check", "span_mm=600", "--rules", shelf.root)
    assert (run.exit_code, "order_text.j2:1: error" in run.stderr) == (2, True)


def test_aliases_cannot_blow_a_file_up(shelf):
    shelf.write("rules/shelf/more.yaml", "a: &a [x, x]\nb: &b [*a, *a]\nc: [*b, *b]\n")
    assert [code for code, _ in found(shelf)] == ["yaml-forbidden"]


def test_a_pasted_no_break_space_is_a_space_in_a_formula_and_is_named_elsewhere(shelf):
    shelf.replace(RULES, "load_kg <= max", "load_kg\xa0<=\xa0max")
    assert found(shelf) == []
    shelf.replace(LOADS, "source: Made", "source:\xa0Made")
    (problem,) = shelf.problems()
    assert "no-break space" in problem.hint


@pytest.mark.parametrize("key", ["help", "aliases", "main", "group"])
def test_an_optional_key_may_be_left_empty(shelf, key):
    shelf.replace(RULES, "above: 0,", f"above: 0, {key}: ,")
    shelf.write("rules/shelf/more.yaml", "checks:\nvalues:\n  # None yet.\n")
    assert shelf.problems() == []


@pytest.mark.parametrize(
    ("file", "old", "new", "code"),
    [
        (RULES, "severity:", "severty:", "unknown-key"),
        (RULES, "examples:", "exmples:", "unknown-key"),
        (RULES, "languages:", "langauges:", "unknown-key"),
        (RULES, "severity: error", "severity:", "wrong-value"),
        (RULES, "en: Span,", "en: Span, free, in mm,", "wrong-value"),
        (RULES, "nl: Last", "nk: Last", "unknown-language"),
        (RULES, "require: load_kg", "require: lod_kg", "unknown-name"),
        (LOADS, "order: falling", "order: down", "wrong-value"),
        (LOADS, "load_kg: 40", "lod_kg: 40", "unknown-column"),
        (MATERIALS, "  density: {", "  dencity: {", "unknown-column"),
    ],
)
def test_one_mistake_gives_one_message(shelf, file, old, new, code):
    shelf.replace(file, old, new)
    assert [problem.code for problem in shelf.problems()] == [code]


@pytest.mark.parametrize(
    ("template", "warned"),
    [
        ("{{ load_kg }}", True),
        ("{{ (spare_kg * 2) | figure(1) }}", True),
        ("{{ heavy_kg }}", True),
        ("{% if material == 'pine' %}{{ load_kg }}{% endif %}", True),
        ("{% if load_kg %}a{% else %}{{ load_kg }}{% endif %}", True),
        ("{% if load_kg is none %}{{ load_kg }}{% endif %}", True),
        ("{% if load_kg is defined %}{{ load_kg }}{% endif %}", True),
        ("{{ material }} {{ max_load_kg }}", False),
        ("{% if load_kg is not none %}{{ spare_kg }}{% endif %}", False),
        ("{% if load_kg is none %}a{% else %}{{ load_kg }}{% endif %}", False),
        ("{% if 'load_kg' in given %}{{ load_kg }}{% endif %}", False),
        ("{{ load_kg if load_kg else 0 }} {{ load_kg or 0 }}", False),
        ("{% if load_kg %}{% include 'part.j2' %}{% endif %}", False),
    ],
)
def test_a_template_that_may_print_an_unknown_value_is_warned_of_at_its_line(shelf, template, warned):
    values = "spare_kg: {formula: max_load_kg - load_kg}, heavy_kg: {when: span_mm > 5, formula: 9}"
    shelf.write("rules/shelf/more.yaml", f"values: {{{values}}}")
    shelf.write("templates/shelf/part.j2", "{{ load_kg }}")
    shelf.write(TEMPLATE, f"{{{{ code }}}}\n{template}")
    places = [(Path(p.file), p.line) for p in shelf.problems() if p.code == "may-be-unknown"]
    assert places == [(shelf.root / TEMPLATE, 2)] * warned


def test_a_message_may_print_what_its_check_needs_but_no_other_optional_input(shelf):
    shelf.write("rules/shelf/more.yaml", "inputs: {colour: {label: {en: Colour, nl: Kleur}, type: text}}")
    shelf.replace(RULES, "It carries", "Not {{ load_kg }}; in {{ colour }} it carries")
    assert [(p.code, p.message.split()[0]) for p in shelf.problems()] == [("may-be-unknown", "'colour'")]
