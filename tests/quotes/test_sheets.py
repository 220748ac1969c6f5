"""A sheet is drawn when it is needed, and shows what was true when its line was checked."""

import re
from dataclasses import replace

import pytest
from crates import ANNA, PLAIN, rewrite

from configurator.base.wording import WordedError
from configurator.product import Product
from configurator.quotes.export import export
from configurator.quotes.model import LineRequest
from configurator.quotes.papers.letters import Paper
from configurator.quotes.papers.sheets import sheet_of
from configurator.quotes.service import QuoteService

RULE_FILE = "rules/box/rules.yaml"
LID = """
values:
  lid_mm: {label: {en: Lid, de: Deckel}, unit: mm, formula: depth_mm + 17}
"""


@pytest.fixture
def folder(folder):
    rewrite(folder, RULE_FILE, "checks:", f"{LID}checks:")
    return folder


def test_after_a_change_of_rules_and_of_language_the_sheet_has_the_old_figures(
    start, change, folder, restart
):
    start(PLAIN)
    rewrite(
        folder, RULE_FILE, "de: Deckel}, unit: mm, formula: depth_mm + 17", "de: Haube}, formula: depth_mm"
    )
    quotes = restart()
    state = change(ANNA, "describe", "Müller AG", "", "de", service=quotes)
    html = export(quotes, state, "html", paper=Paper(all_sheets=True)).decode()
    assert re.search(r"Deckel</dt><dd>317\smm", html)
    assert "Haube" not in html


def test_each_version_of_the_rules_is_kept_once(start, change, folder, restart, store):
    start(PLAIN), start(PLAIN)
    rewrite(folder, RULE_FILE, "+ 17", "+ 18")
    for number in (1, 2):
        change(ANNA, "recheck", 1, service=restart(), number=number)
    assert store.database.rows("SELECT count(*) FROM rule_sets") == [(2,)]


def test_a_sheet_that_would_contradict_the_stored_result_is_refused(start, quotes):
    (line,) = start(PLAIN).quote.lines
    other = replace(line.snapshot, result={**line.snapshot.result, "values": {"lid_mm": 318}})
    with pytest.raises(WordedError, match="works line 1 out differently"):
        sheet_of(quotes, replace(line, snapshot=other), "en", only_if_needed=False)


def test_house_rules_that_are_gone_still_give_the_sheets_that_they_gave(store, tmp_path, run_cli):
    run_cli("rules", "init", tmp_path / "house", "--extend", "--product", "timing-belt")
    house = Product.load(tmp_path / "house", "timing-belt")
    assert house.rules.folder.base
    lines = [
        {"designation": "25 T5/990"},
        {"designation": "25 T5/2000 V", "flight_count": 20, "flight_thickness_mm": 3, "pulley_teeth": 30},
        {"designation": "32 AT10/1500", "machining": "back-ground"},
    ]
    quotes = QuoteService(store, {"timing-belt": house})
    revision = quotes.start(ANNA)
    revision.describe("", "", "en")
    revision.add([LineRequest("timing-belt", line, 2) for line in lines])
    quotes.save(revision)

    without_rules = QuoteService(store, {})
    stored = store.load(1).lines
    needed = [bool(sheet_of(without_rules, line, "fr", only_if_needed=True)) for line in stored]
    assert needed == [False, True, True]
    for inputs, line in zip(lines, stored, strict=True):
        sheet, result = sheet_of(without_rules, line, "fr", only_if_needed=False), house.check(inputs)
        assert [item.svg for item in sheet.drawings] == [item.svg for item in result.drawings("fr")]
        assert [row[1] for item in sheet.sections for row in item.rows] == [
            row.value for item in result.sections("fr") for row in item.lines
        ]


def test_a_stored_result_reads_in_each_language_as_a_fresh_one_does(store, belts):
    quotes = QuoteService(store, {"timing-belt": belts})
    lines = [{"designation": text} for text in ("25 T5/990 PAZ", "49 AT10/1500 Linatex 3", "25 T5/991", "T5")]
    revision = quotes.start(ANNA)
    revision.add([LineRequest("timing-belt", line) for line in lines])
    for inputs, line in zip(lines, quotes.save(revision).quote.lines, strict=True):
        for lang in (None, *belts.languages):
            assert line.snapshot.result_in(lang) == belts.check(inputs).to_dict(lang)
