"""`rules export` and `rules import`."""

from datetime import date
from pathlib import Path

import openpyxl
import pytest
from shelf_rules import FROZEN, LOADS, MATERIALS

from configurator import Configurator, ConfiguratorError
from configurator.authoring import folders
from configurator.base import journal


@pytest.fixture
def export(shelf, run_cli):
    return lambda *options: run_cli("rules", "export", shelf.workbook, "--rules", shelf.root, *options)


@pytest.fixture
def read_back(shelf, run_cli, export):
    export()
    return lambda *options: run_cli("rules", "import", shelf.workbook, "--rules", shelf.root, *options)


def test_an_unchanged_round_trip_of_the_shipped_tables_changes_no_byte(rule_folder, run_cli, tmp_path):
    before = {path: path.read_bytes() for path in rule_folder.rglob("*.yaml")}
    run_cli("rules", "export", tmp_path / "all.xlsx", "--rules", rule_folder)
    assert len(openpyxl.load_workbook(tmp_path / "all.xlsx").sheetnames) == 1 + len(
        list(rule_folder.glob("catalog/*/*.yaml"))
    )
    run = run_cli("rules", "import", tmp_path / "all.xlsx", "--rules", rule_folder)
    assert (run.exit_code, run.stdout) == (0, "No changes: the tables are as in the workbook.\n")
    assert {path: path.read_bytes() for path in before} == before


def test_a_format_1_folder_and_its_workbooks_still_work(shelf, run_cli):
    before = shelf.read(LOADS), shelf.read(MATERIALS)
    assert run_cli("rules", "test", shelf.root).exit_code == 0
    assert "No changes" in run_cli("rules", "import", FROZEN / "exported.xlsx", "--rules", shelf.root).stdout
    assert run_cli("rules", "import", FROZEN / "edited.xlsx", "--rules", shelf.root).exit_code == 0
    added = "15.0}\n  - {material: pine, span_mm: 1500, load_kg: 10}"
    assert shelf.read(LOADS) == before[0].replace("load_kg: 40", "load_kg: 45").replace("15.0}", added)
    assert shelf.read(MATERIALS) == before[1]


def test_text_is_exported_as_text_and_figures_as_numbers(shelf, export):
    export()
    sheet = openpyxl.load_workbook(shelf.workbook)["materials"]
    assert [cell.value for cell in sheet[2]][:5] == ["pine", "037", 0.5, "true", "NO"]
    assert (sheet["E3"].value, sheet["E3"].data_type) == ("=1+1", "s")
    assert (sheet["C4"].value, sheet["C4"].number_format[:4]) == (2.4, "0.00")


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r")]
)
def test_an_edit_keeps_the_files_encoding_line_ends_and_comments(shelf, read_back, encoding, newline):
    text = shelf.read(LOADS)
    (shelf.root / LOADS).write_bytes(text.replace("\n", newline).encode(encoding))
    with shelf.editing() as book:
        book["max-load"]["C2"] = 42.5
        book["max-load"].append(["steel", 1500, 30])
    assert read_back().exit_code == 0
    expected = (
        text.replace("load_kg: 40", "load_kg: 42.5") + "  - {material: steel, span_mm: 1500, load_kg: 30}\n"
    )
    assert (shelf.root / LOADS).read_bytes() == expected.replace("\n", newline).encode(encoding)


@pytest.mark.parametrize(
    ("cell", "typed", "old", "new"),
    [
        ("B4", "007", "code: 1e3", 'code: "007"'),
        ("B4", 12, "code: 1e3", 'code: "12"'),
        ("C3", "7,9", "7.85", "7.9"),
        ("C3", 0.1 + 7.7, "7.85", "7.8"),
        ("C3", 0.00001, "7.85", "0.00001"),
        ("D4", True, "stocked: false", "stocked: true"),
        ("E2", None, ", remark: NO", ""),
        ("E4", 'a, b: "c" # é', "stocked: false", r'stocked: false, remark: "a, b: \"c\" # é"'),
        ("F4", date(2020, 1, 31), "stocked: false", "stocked: false, valid_from: 2020-01-31"),
        ("G4", "2090-01-31", "stocked: false", "stocked: false, valid_until: 2090-01-31"),
    ],
)
def test_one_edited_cell_changes_just_that_cell(shelf, read_back, cell, typed, old, new):
    before = shelf.read(MATERIALS)
    with shelf.editing() as book:
        book["materials"][cell] = typed
    is_far_off = typed == 0.00001
    assert read_back().exit_code == is_far_off
    assert not is_far_off or read_back("--force").exit_code == 0
    the_yes = 'known_outliers: ["steel/density/0.00001"]\n' if is_far_off else ""
    assert shelf.read(MATERIALS) == before.replace(old, new).replace("rows:", f"{the_yes}rows:")


def test_an_edited_key_changes_its_own_line(shelf, read_back):
    before = shelf.read(LOADS)
    with shelf.editing() as book:
        book["max-load"]["B2"] = 650
    read_back()
    assert shelf.read(LOADS) == before.replace("pine, span_mm: 600", "pine, span_mm: 650")


def test_sorting_rows_and_moving_columns_changes_nothing(shelf, read_back):
    before = shelf.files()
    with shelf.editing() as book:
        sheet = book["max-load"]
        header, *rows = sheet.values
        sheet.delete_rows(1, 99)
        for row in (["Our loads"], header, *reversed(rows)):
            sheet.append(row[::-1])
    assert (read_back().exit_code, shelf.files()) == (0, before)


def test_added_rows_go_with_their_group_and_deleted_ones_leave_comments_standing(shelf, read_back):
    before = shelf.read(LOADS)
    with shelf.editing() as book:
        book["max-load"].delete_rows(5)
        book["max-load"].append(["pine", 750, 30])
    assert read_back().exit_code == 0
    assert shelf.read(LOADS) == before.replace(
        "  - {material: steel, span_mm: 600, load_kg: 120, valid_until: 2020-12-31}\n", ""
    ).replace("twice\n", "twice\n  - {material: pine, span_mm: 750, load_kg: 30}\n")


def test_rows_for_a_known_hole_just_work(shelf, read_back):
    with shelf.editing() as book:
        book["max-load"].append(["glass", 1000, 12])
    run = read_back()
    assert (run.exit_code, shelf.problems()) == (0, [])
    assert "Change it to 'fails'" in run.stdout
    assert (
        Configurator.load(shelf.root).check({"material": "glass", "span_mm": 900}).values["max_load_kg"] == 12
    )


@pytest.mark.parametrize(
    ("sheet", "cell", "typed", "said"),
    [
        ("materials", "C3", date(2026, 5, 1), "C3 (density): The spreadsheet has turned this into"),
        ("materials", "B3", date(2026, 10, 1), "B3 (code): The spreadsheet has turned this into"),
        ("materials", "B2", 37, "cell B2 (code): The text 037 has become the number 37"),
        ("materials", "E2", "#N/A", "cell E2 (remark): #N/A is an error"),
        ("materials", "C3", "=C2*2", "cell C3 (density): =C2*2 is a formula without a result"),
        ("materials", "C3", "1.500", "cell C3 (density): “1.500” can mean 1.5 or 1500"),
        ("materials", "C3", "7 kg", "cell C3 (density): “7 kg” is not a number"),
        ("materials", "C3", True, "cell C3 (density): “true” is not a number"),
        ("materials", "D3", "maybe", "cell D3 (stocked): “maybe” is not yes or no"),
        ("materials", "F3", "01/02/2030", "cell F3 (Valid from): “01/02/2030” does not name one day"),
        ("materials", "J3", "ask Ann", "cell J3: “ask Ann” stands under no column name"),
        ("materials", "E1", "remarks", "cell E1: The table has no column “remarks”"),
        ("materials", "E1", "code", "cell E1: The column “code” is there twice"),
        ("max-load", "E1", None, "“Valid until” is missing. Put it back, under the name valid_until"),
        ("max-load", "C3", None, "row 3 (material pine, span_mm 900 mm): load_kg: empty. Fill this in"),
        ("max-load", "A3", "pines", "pines. This is not one of the choices: pine, glass, steel."),
        ("max-load", "B3", 600, "600 mm): Two rows answer the same case. The other row: 2."),
    ],
)
def test_a_bad_cell_is_named_and_nothing_at_all_is_written(shelf, read_back, sheet, cell, typed, said):
    before = shelf.files()
    with shelf.editing() as book:
        book["max-load"]["C7"] = 85
        book["materials"]["C4"] = 2.5
        book[sheet][cell] = typed
    run = read_back("--force")
    assert (run.exit_code, shelf.files()) == (2, before)
    assert f"Worksheet '{sheet}'" in run.stderr
    assert said in run.stderr


def test_a_percentage_is_not_taken_for_its_hundredth(shelf, read_back):
    with shelf.editing() as book:
        book["materials"]["C3"] = 0.05
        book["materials"]["C3"].number_format = "0%"
    assert "cell C3 (density): “5%” is not a number" in read_back().stderr


@pytest.mark.parametrize(
    ("cell", "typed", "said"),
    [
        ("C7", 800, "row 7 (material steel, span_mm 900 mm): load_kg: 800 kg. This figure breaks"),
        ("C3", 24, "expected that it passes"),
    ],
)
def test_a_slipped_point_or_a_failing_example_holds_the_import_back(shelf, read_back, cell, typed, said):
    before = shelf.files()
    with shelf.editing() as book:
        book["max-load"][cell] = typed
    run = read_back()
    assert (run.exit_code, said in run.stdout, shelf.files()) == (1, True, before)
    assert read_back("--force").exit_code == 0
    assert f"load_kg: {typed}}}" in shelf.read(LOADS)


def test_a_broken_built_in_example_is_told_as_a_line_in_words(tmp_path, run_cli):
    root, listed = tmp_path / "ours", tmp_path / "coatings.xlsx"
    folders.extend_builtin(root, "timing-belt")
    run_cli("rules", "export", listed, "--rules", root)
    book = openpyxl.load_workbook(listed)
    titles, *rows = book["coatings"].iter_rows()
    hamid = next(row for row in rows if row[0].value == "Hamid")
    hamid[[title.value for title in titles].index("max_temperature_c")].value = 55
    book.save(listed)
    run = run_cli("rules", "import", listed, "--rules", root, "--lang", "de")
    assert run.exit_code == 1
    assert "Ein Beispiel für „Temperatur der Beschichtung“" in run.stdout
    assert ".yaml" not in run.stdout


def test_a_warning_that_was_there_before_does_not_stand_in_the_way(shelf, read_back):
    shelf.replace(LOADS, "source: Made up\n", "")
    with shelf.editing() as book:
        book["max-load"]["C7"] = 85
    assert read_back().exit_code == 0


def test_a_dry_run_shows_the_change_and_writes_nothing(shelf, read_back):
    before = shelf.files()
    with shelf.editing() as book:
        book["max-load"]["C7"] = 85
    run = read_back("--dry-run")
    assert (run.exit_code, "load_kg changes from 80 to 85 kg" in run.stdout, shelf.files()) == (
        0,
        True,
        before,
    )


def test_a_table_that_changed_since_the_export_is_not_overwritten(shelf, read_back):
    shelf.replace(LOADS, "load_kg: 50", "load_kg: 55")
    before = shelf.files()
    with shelf.editing() as book:
        book["materials"]["C4"] = 2.5
    run = read_back("--force")
    assert (run.exit_code, "has changed since the export" in run.stderr, shelf.files()) == (
        2,
        True,
        before,
    )
    with shelf.editing() as book:
        del book["max-load"]
    assert read_back().exit_code == 0
    assert ("density: 2.5," in shelf.read(MATERIALS), "load_kg: 55" in shelf.read(LOADS)) == (True, True)


def test_importing_twice_is_harmless(shelf, read_back):
    with shelf.editing() as book:
        book["max-load"]["C7"] = 85
    assert "Wrote 1 table" in read_back().stdout
    assert "No changes" in read_back().stdout


def test_a_renamed_worksheet_is_not_passed_over(shelf, read_back):
    with shelf.editing() as book:
        book["max-load"].title = "loads"
    assert "lost 'max-load' and gained 'loads'" in read_back().stderr


@pytest.mark.parametrize(("cell", "said"), [("B7", "workbook format 2"), ("A7", "not made by")])
def test_a_newer_or_foreign_workbook_is_refused(shelf, read_back, cell, said):
    with shelf.editing() as book:
        book["Read me"][cell] = 2
    run = read_back()
    assert (run.exit_code, said in run.stderr) == (2, True)


def test_long_and_equal_table_names_get_worksheets_of_their_own(shelf, export, read_back):
    names = [f"catalog/shelf/{'long-' * 7}{end}.yaml" for end in "ab"]
    for name in names:
        shelf.write(name, "keys: [size]\ncolumns: {size: {type: number}}\nrows:\n  - {size: 1}\n")
    export("--force")
    with shelf.editing() as book:
        assert max(map(len, book.sheetnames)) == 31
        book.worksheets[2]["A2"] = 2
    assert read_back().exit_code == 0
    assert [shelf.read(name)[-10:] for name in names] == ["{size: 1}\n", "{size: 2}\n"]


def test_export_does_not_replace_a_workbook_unasked(export):
    assert [export().exit_code, export().exit_code, export("--force").exit_code] == [0, 2, 0]


def test_the_rules_of_an_installed_copy_are_not_written_to(shelf, read_back, monkeypatch):
    before = shelf.files()
    monkeypatch.setattr(folders, "_PACKAGE", shelf.root.parent.resolve())
    with shelf.editing() as book:
        book["max-load"]["C7"] = 85
    run = read_back()
    assert (run.exit_code, "rules init" in run.stderr, shelf.files()) == (2, True, before)


def test_a_write_that_fails_puts_the_earlier_files_back(shelf):
    before = shelf.files()
    with pytest.raises((OSError, ConfiguratorError)):
        folders.write_all(shelf.root, {Path(LOADS): b"new", Path("extra"): b"new", Path(MATERIALS, "x"): b""})
    assert shelf.files() == before


def test_a_remark_in_the_list_of_tables_does_no_harm(shelf, read_back):
    with shelf.editing() as book:
        book["Read me"].insert_cols(2)
        for row in range(7, 12):
            book["Read me"].cell(row, 2, "seen")
        book["max-load"]["C7"] = 85
    assert "Wrote 1 table" in read_back().stdout


def test_an_import_waits_for_whoever_is_changing_the_folder(shelf, read_back, monkeypatch):
    monkeypatch.setattr(journal, "_SECONDS_TO_WAIT", 0.05)
    with shelf.editing() as book:
        book["max-load"]["C7"] = 85
    with journal.locked(shelf.root):
        before, run = shelf.files(), read_back()
        assert (run.exit_code, "Another program" in run.stderr, shelf.files()) == (2, True, before)
