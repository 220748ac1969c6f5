"""All texts of a product to a workbook and back."""

import openpyxl
import pytest

from configurator.authoring.folders import extend_builtin
from configurator.product import Product

RULES = """
format: 1
product: {label: {en: Box}, languages: [en, nl], order_languages: [es], outputs: {order_text: {en: Text}}}
inputs:
  wood: {label: {en: Wood, nl: Hout}, type: choice, choices: {oak: {label: {en: oak, nl: eiken}}}}
  kg: {label: {en: Load}, type: number}
checks:
  heavy: {require: kg < 9, severity: error, message: {en: "{{ kg }} is too much."}}
sheet:
  sections: {parts: {title: {en: Parts}, show: [wood], notes: [{text: {en: Glue it.}}]}}
"""
OAK, HEAVY = "text.inputs.wood.choices.oak.label", "text.checks.heavy.message"


@pytest.fixture
def root(small_rules):
    return small_rules(RULES, templates={"en/order_text.j2": "Box{% if wood %} of {{ wood }}{% endif %}"})


@pytest.fixture
def export(run_cli, tmp_path):
    def to_workbook(root, name="texts.xlsx"):
        assert run_cli("rules", "export-texts", tmp_path / name, "--rules", root).exit_code == 0
        return tmp_path / name

    return to_workbook


def cell_of(book, key, title):
    rows = ((sheet, row) for sheet in book for row in sheet.iter_rows(min_row=2))
    sheet, row = next((sheet, row) for sheet, row in rows if row[0].value.startswith(key))
    return row[[cell.value for cell in sheet[1]].index(title)]


def fill_in(file, cells):
    book = openpyxl.load_workbook(file)
    for (key, lang), words in cells.items():
        cell_of(book, key, lang).value = words
    book.save(file)
    return file


def test_what_is_missing_is_marked_and_reported_and_comes_back_filled_in(root, export, run_cli):
    book = openpyxl.load_workbook(file := export(root))
    assert [cell_of(book, key, "missing").value for key in (OAK, HEAVY)] == ["es", "nl"]
    assert cell_of(book, OAK, "es").fill.fgColor.rgb == "FFFFE699"
    assert "This text is missing in es." in run_cli("rules", "check", root).stdout
    assert "No changes" in run_cli("rules", "import-texts", file, "--rules", root).stdout

    cells = {
        (OAK, "es"): 'roble "añejo"',
        (HEAVY, "nl"): "{{ kg }} is: te veel.",
        ("text.sheet.sections.parts.notes", "nl"): "Lijm het.",
        ("templates.order_text.j2", "es"): "Caja{% if wood %} de {{ wood }}{% endif %}",
        ("core.ok-action", "nl"): "bied aan",
    }
    assert run_cli("rules", "import-texts", fill_in(file, cells), "--rules", root).exit_code == 0
    boxes = Product.load(root)
    assert boxes.check({"wood": "oak"}).order_text("es") == 'Caja de roble "añejo"'
    assert boxes.check({"wood": "oak"}).action("nl") == "bied aan"
    assert boxes.check({"kg": 10}).findings[0].message_in("nl") == "10 is: te veel."
    assert boxes.rules.content.sheet.sections["parts"].notes[0].text["nl"] == "Lijm het."
    assert "missing in es" not in run_cli("rules", "check", root).stdout


@pytest.mark.parametrize(
    ("key", "words", "said"),
    [
        (HEAVY, "{{ kilo }} is te veel.", "kilo"),
        ("templates.order_text.j2", "Kist {% if wood %}", "Worksheet 'Order texts', cell D2"),
        ("core.more", "en nog meer", "{count}"),
        (OAK, 12, "no plain text"),
    ],
)
def test_a_faulty_cell_is_named_and_nothing_is_written(root, export, run_cli, key, words, said):
    done = run_cli("rules", "import-texts", fill_in(export(root), {(key, "nl"): words}), "--rules", root)
    assert done.exit_code == 2
    assert said in done.stderr
    assert ", cell D" in done.stderr
    assert not (root / "rules/box/texts.yaml").exists()


def test_an_older_workbook_undoes_no_later_correction(root, export, run_cli):
    older = fill_in(export(root, "older.xlsx"), {(OAK, "es"): "roble"})
    for file in (fill_in(export(root), {(OAK, "nl"): "eik"}), older):
        assert run_cli("rules", "import-texts", file, "--rules", root).exit_code == 0
    assert Product.load(root).rules.choices["wood"]["oak"].label == {"en": "oak", "nl": "eik", "es": "roble"}


def test_house_rules_get_one_warning_for_a_language_and_translate_built_in_labels(tmp_path, export, run_cli):
    extend_builtin(house := tmp_path / "house", "timing-belt")
    (house / "rules/timing-belt/spanish.yaml").write_text("product: {order_languages: [es]}\n")
    cells = {
        ("text.inputs.cord.choices.stainless.label", "es"): "acero inoxidable",
        ("text.inputs.coating.choices.PU yellow.label", "es"): "PU amarillo",
    }
    assert run_cli("rules", "import-texts", fill_in(export(house), cells), "--rules", house).exit_code == 0
    said = run_cli("rules", "check", house).stdout
    assert said.count("[missing-translation]") == 1
    assert "spanish.yaml" in said
    belts = Product.load(house)
    line = {"designation": "50 T10/2000 V"}
    assert "acero inoxidable" in belts.check(line | {"cord": "stainless"}).order_text("es")
    assert "PU amarillo" in belts.check(
        line | {"coating": "PU yellow", "coating_thickness_mm": 3}
    ).order_text("es")
