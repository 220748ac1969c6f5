"""`rules upgrade`. The frozen shelf rules stand in for the release, and `shelf` for the present rules."""

import tarfile
from pathlib import Path

import openpyxl
import pytest
from fastapi.testclient import TestClient
from shelf_rules import FROZEN, LOADS, MATERIALS, OWN, RULES, TEMPLATE, Shelf

from configurator import ConfiguratorError
from configurator.authoring.diff.changes import changes_between
from configurator.authoring.upgrade import released
from configurator.authoring.upgrade import upgrading as plan
from configurator.base import journal
from configurator.product import Product
from configurator.web import create_app

RELEASE = Path(__file__).parents[1] / "releases/1.0.0"
LIMITS = "keys: [name]\nsource: Made up\ncolumns: {name: {type: text}, kg: {type: number, unit: kg}}\n"
OWN_CHECK = """# Ours.
checks:
  coded:  # Why.
    require: code != '1e3'
    severity: note
    message: {en: Glass.}
"""


def make_release(root, version):
    with tarfile.open(released.ARCHIVES / f"{version}.tar.gz", "w:gz") as archive:
        for part in ("rules", "catalog", "templates"):
            archive.add(root / part, part)


@pytest.fixture
def copy(house, shelf, tmp_path, monkeypatch):
    monkeypatch.setattr(released, "ARCHIVES", tmp_path)
    make_release(FROZEN, "1.0.0")
    monkeypatch.setattr(plan, "builtin_root", lambda: shelf.root)
    return Shelf(tmp_path / "copy")


@pytest.fixture
def upgrade(copy, run_cli):
    return lambda *options: run_cli("rules", "upgrade", copy.root, *options)


def result(folder, **line):
    return folder.load().check({"span_mm": 800} | line)


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        (LOADS, "load_kg: 40", "load_kg: 45"),
        (LOADS, "rows:", "rows:\n  - {material: glass, span_mm: 600, load_kg: 9}"),
        (LOADS, "  - {material: pine, span_mm: 900, load_kg: 25}\n", ""),
        (LOADS, "load_kg: 50", "load_kg: 50, valid_until: 2031-01-01"),
        (LOADS, ", order: falling", ""),
        (MATERIALS, "code: 037", "code: 37"),
        (MATERIALS, ", remark: NO", ""),
        (MATERIALS, "keys: [material]", "keys: [material]\nknown_holes: []"),
        (RULES, "severity: error", "severity: review\n    when: load_kg > 0 and material != 'steel'"),
        (RULES, ", default: pine", ", required: true, aliases: ['1.10', 'no', 'a: b']"),
        (RULES, "above: 0,", "above: 0.5,"),
        (RULES, "It carries", "'It: carries #' # "),
        (RULES, "languages: [en, nl]", "languages: [en]"),
        (TEMPLATE, "-", " / "),
    ],
)
def test_with_no_correction_in_between_the_rules_mean_what_they_did(copy, upgrade, file, old, new):
    copy.replace(file, old, new)
    before = copy.load().rules
    assert upgrade().exit_code == 0
    after = copy.load().rules
    changes = [change for change in changes_between(before, after) if "known_holes" not in change.text]
    assert (after.house is not None, changes) == (True, [])


def test_an_own_order_text_stays_the_last(copy, upgrade):
    copy.replace(RULES, "Besteltekst}", "Besteltekst}, full: {en: Full}")
    copy.write("templates/shelf/full.j2", "No. {{ order_text }}")
    assert (upgrade().exit_code, result(copy).order_text()) == (0, "No. 037-800")


def test_edits_stay_corrections_arrive_and_the_copy_is_kept(shelf, copy, upgrade):
    copy.replace(LOADS, "load_kg: 40", "load_kg: 45")
    copy.write(OWN, OWN_CHECK)
    copy.write("rules/shelf/notes.md", "Mine")
    before = {path.relative_to(copy.root): content for path, content in copy.files().items()}
    shelf.replace(LOADS, "load_kg: 25", "load_kg: 22")
    assert upgrade().exit_code == 0
    assert [result(copy, span_mm=span).values["max_load_kg"] for span in (600, 900)] == [45, 22]
    assert (copy.read(OWN), copy.read("rules/shelf/notes.md")) == (OWN_CHECK, "Mine")
    assert {path: (copy.root.with_name("copy.backup") / path).read_bytes() for path in before} == before
    assert not any((copy.root / file).exists() for file in (RULES, MATERIALS, TEMPLATE))
    assert "Nothing to upgrade" in upgrade().stdout


def test_layout_line_ends_and_file_names_are_no_edits(shelf, copy, upgrade):
    shelf.replace(RULES, "It carries", "It bears")
    head, _, checks = copy.read(RULES).partition("checks:")
    (copy.root / RULES).unlink()
    copy.write("rules/shelf/a.yml", head.replace("above: 0", "above: 0.0"))
    copy.write("rules/shelf/sub/b.yaml", f"checks:{checks}".replace("\n  ", "\n    ").replace("\n", "\r\n"))
    copy.replace(LOADS, "15.0", "15")
    copy.write(TEMPLATE, "  " + copy.read(TEMPLATE).replace("\n", "\r\n"))
    run = upgrade()
    assert (run.exit_code, "0 edits" in run.stdout) == (0, True)
    assert result(copy, load_kg=99).findings[0].message == "It bears 25 kg."


def test_a_clash_keeps_the_owners_figure_and_is_named_until_it_is_accepted(shelf, copy, upgrade, run_cli):
    copy.replace(LOADS, "load_kg: 25", "load_kg: 30")
    shelf.replace(LOADS, "load_kg: 25", "load_kg: 22")
    for run in (upgrade(), run_cli("rules", "check", copy.root)):
        assert (run.exit_code, "from 25 to 22; yours is 30" in run.stdout) == (1, True)
    run_cli("rules", "accept", copy.root)
    assert (result(copy).values["max_load_kg"], copy.problems()) == (30, [])


def test_the_same_correction_on_both_sides_is_no_clash(shelf, copy, upgrade):
    copy.replace(RULES, "Made up", "Ours")
    for folder in (shelf, copy):
        folder.replace(LOADS, "load_kg: 40", "load_kg: 41")
        folder.replace(RULES, "severity: error", "severity: review")
    shelf.replace(MATERIALS, "7.85", "7.8")
    shelf.replace(MATERIALS, "2.40", "2.5")
    run = upgrade()
    assert (run.exit_code, "1 edit " in run.stdout) == (0, True)


def test_an_edited_limit_that_moved_into_a_table_is_a_clash_that_names_the_table(shelf, copy, upgrade):
    copy.replace(RULES, "<= max_load_kg", "<= max_load_kg - 5")
    shelf.replace(RULES, "<= max_load_kg", "<= max_load_kg - margins['load'].kg")
    shelf.write("catalog/shelf/margins.yaml", LIMITS + "rows: [{name: load, kg: 0}]")
    run = upgrade()
    assert (run.exit_code, "takes its figures from margins" in run.stdout) == (1, True)
    assert result(copy, load_kg=21).verdict == "invalid"


def test_an_edited_cell_that_a_check_no_longer_reads_is_a_clash(shelf, copy, upgrade):
    copy.replace(LOADS, "load_kg: 40", "load_kg: 45")
    shelf.replace(RULES, "<= max_load_kg", "<= margins['load'].kg")
    shelf.write("catalog/shelf/margins.yaml", LIMITS + "rows: [{name: load, kg: 25}]")
    run = upgrade()
    assert (run.exit_code, "no longer read it: overload" in run.stdout) == (1, True)


def test_an_edited_check_or_row_that_is_gone_is_kept_whole(shelf, copy, upgrade):
    copy.replace(RULES, "severity: error", "severity: review")
    copy.replace(LOADS, "load_kg: 25", "load_kg: 24")
    shelf.write(RULES, shelf.read(RULES).partition("checks:")[0])
    shelf.replace(LOADS, "  - {material: pine, span_mm: 900, load_kg: 25}\n", "")
    run = upgrade()
    assert (run.exit_code, run.stdout.count("no longer have")) == (1, 2)
    assert [result(copy, load_kg=load).verdict for load in (24, 25)] == ["ok", "review"]


def test_what_the_owners_rules_use_is_kept_when_it_is_no_longer_built_in(shelf, copy, upgrade):
    copy.write(OWN, OWN_CHECK)
    shelf.replace(RULES, "  code:", "  article:")
    shelf.replace(TEMPLATE, "code", "article")
    assert "value code is no longer built in" in upgrade().stdout
    assert [finding.rule for finding in result(copy, material="glass").findings] == ["coded"]


def test_a_removed_check_is_switched_off_and_a_removed_input_that_is_needed_comes_back(shelf, copy, upgrade):
    copy.write(RULES, copy.read(RULES).partition("checks:")[0])
    copy.replace(RULES, "  load_kg: {label: {en: Load, nl: Last}, type: number, unit: kg}\n", "")
    shelf.write(OWN, "checks: {huge: {require: load_kg < 500, severity: error, message: {en: Huge.}}}")
    run = upgrade()
    assert (run.exit_code, "You removed the input load_kg" in run.stdout) == (1, True)
    assert [result(copy, load_kg=load).verdict for load in (99, 999)] == ["ok", "invalid"]


def test_a_word_that_gained_a_spelling_on_both_sides_gets_both(shelf, copy, upgrade):
    words = "reading: {words: [{say: [%s], sets: {material: steel}}]}"
    shelf.write("rules/shelf/words.yaml", words % "iron")
    make_release(shelf.root, "1.1.0")
    shelf.write("rules/shelf/words.yaml", words % "iron, metal")
    shelf.replace(RULES, "It carries", "It bears")
    copy.write("rules/shelf/words.yaml", words % "iron, staal")
    run = upgrade()
    assert (run.exit_code, "release 1.1.0" in run.stdout) == (0, True)
    assert {result(copy, designation=word).inputs["material"] for word in ("iron", "metal", "staal")} == {
        "steel"
    }


@pytest.mark.parametrize(
    ("own", "exit_code", "text"), [("A\n{{ code }}\n-\nZ", 0, "A037/"), ("{{ code }}\n+", 1, "037+")]
)
def test_a_template_is_merged_unless_the_changes_touch(shelf, copy, upgrade, own, exit_code, text):
    shelf.write(TEMPLATE, "{{ code }}\n-\n{# a #}\n")
    make_release(shelf.root, "1.0.0")
    shelf.write(TEMPLATE, "{{ code }}\n/\n{# a #}\n")
    shelf.replace(RULES, "It carries", "It bears")
    copy.write(TEMPLATE, own.replace("Z", "{# a #}"))
    assert (upgrade().exit_code, result(copy).order_text()) == (exit_code, text)


def test_nothing_is_written_in_a_dry_run_for_a_name_taken_twice_or_for_a_broken_copy(shelf, copy, upgrade):
    copy.write(OWN, OWN_CHECK)
    before = copy.files()
    assert upgrade("--dry-run").exit_code == 0
    shelf.write(OWN, "checks: {coded: {require: span_mm < 5, severity: error, message: {en: No.}}}")
    shelf.replace(RULES, "It carries", "It bears")
    run = upgrade()
    assert (run.exit_code, "now have check coded too" in run.stderr, copy.files()) == (2, True, before)
    copy.write(OWN, "checks: [")
    assert ("yaml-syntax" in upgrade().stderr, list(copy.root.parent.glob("*.backup*"))) == (True, [])


def test_a_write_that_fails_leaves_the_copy_as_it_was(copy, upgrade, monkeypatch):
    copy.replace(LOADS, "load_kg: 40", "load_kg: 45")
    before, write = copy.files(), journal.write_durably

    def failing(path, content):
        if path.name == "table.schema.json":
            raise ConfiguratorError("The disk is full.")
        write(path, content)

    monkeypatch.setattr(journal, "write_durably", failing)
    assert (upgrade().exit_code, copy.files()) == (2, before)


@pytest.mark.slow
def test_the_copy_that_release_1_wrote_is_upgraded_and_its_workbook_still_imports(run_cli, tmp_path, belts):
    with tarfile.open(RELEASE / "our-rules.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)  # from Python 3.11.4
        archive.extractall(tmp_path)
    ours = tmp_path / "our-rules"
    run = run_cli("rules", "upgrade", ours)
    assert (run.exit_code, run.stdout.count("a copy of release 1.0.0")) == (0, 2)
    assert Product.load(ours).rules.tables["tooth_strength"].rows == belts.rules.tables["tooth_strength"].rows

    book = openpyxl.load_workbook(RELEASE / "tables.xlsx")
    (row,) = (row for row in book["selection"].iter_rows() if row[0].value == "T5")
    row[1].value = 4.5
    book.save(tmp_path / "tables.xlsx")
    run = run_cli("rules", "import", tmp_path / "tables.xlsx", "--rules", ours, "--force")
    assert (run.exit_code, "Wrote 1 table" in run.stdout) == (0, True), run.stderr
    assert "{profile: T5, max_power_kw: 4.5}" in (ours / "catalog/timing-belt/selection.yaml").read_text()


def test_an_upgrade_waits_for_whoever_is_changing_the_folder(copy, upgrade, monkeypatch):
    monkeypatch.setattr(journal, "_SECONDS_TO_WAIT", 0.05)
    with journal.locked(copy.root):
        before, run = copy.files(), upgrade()
        assert (run.exit_code, "Another program" in run.stderr, copy.files()) == (2, True, before)


def test_a_full_copy_of_an_earlier_release_is_called_outdated_until_it_is_upgraded(tmp_path, run_cli, belts):
    def warnings():
        with TestClient(create_app(root, "timing-belt")) as client:
            page = client.get("/timing-belt/?lang=de").text
        return run_cli("rules", "check", root, "--product", "timing-belt").stdout, page

    root = tmp_path / "our-rules"
    with tarfile.open(released.ARCHIVES / "1.0.0.tar.gz") as archive:
        archive.extractall(root, filter="data")
    checked, page = warnings()
    assert f"of the {len(belts.rules.content.checks)} built-in checks" in checked
    assert "timing-belt: no problems" not in checked
    assert "eingebauten Prüfungen" in page
    assert all(f"configurator rules upgrade {root}" in text for text in (checked, page))
    run_cli("rules", "upgrade", root)
    assert not any("rules upgrade" in text for text in warnings())
