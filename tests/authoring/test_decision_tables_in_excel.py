"""A decision table goes to Excel and back like any other."""

import openpyxl
import pytest

from configurator import Configurator

RULES = """\
format: 1
product: {label: {en: Shelf}}
inputs:
  material: {label: {en: Material}, type: choice, choices: {pine: {}, glass: {}, steel: {}}, required: true}
  span_mm: {label: {en: Span}, type: number, unit: mm, above: 0, required: true}
values:
  bracket_count:
    label: {en: Brackets}
    formula: brackets[material, span_mm].count
"""
TABLE = """\
title: {en: Brackets needed}
source: Made-up example
match: first
keys: [material, span_mm]
columns:
  material: {type: text}
  span_mm: {type: number, unit: mm}
  count: {type: number}
rows:
  - {material: any, span_mm: "<= 600", count: 2}
  - {material: "pine, glass", span_mm: 600..900, count: 3}
  - {material: any, span_mm: any, count: 4}
"""


@pytest.fixture
def shop(tmp_path):
    for file, text in {"rules/shelf/shelf.yaml": RULES, "catalog/shelf/brackets.yaml": TABLE}.items():
        (tmp_path / "shop" / file).parent.mkdir(parents=True)
        (tmp_path / "shop" / file).write_text(text)
    return tmp_path / "shop"


def test_a_condition_changed_in_excel_keeps_its_place_among_the_rows(run_cli, shop, tmp_path):
    path = tmp_path / "tables.xlsx"
    run_cli("rules", "export", path, "--rules", shop)
    book = openpyxl.load_workbook(path)
    (cell,) = (
        cell
        for sheet in book.worksheets
        if sheet.sheet_state == "visible"
        for row in sheet.rows
        for cell in row
        if cell.value == "600..900"
    )
    cell.value = "600..1000"
    book.save(path)
    run_cli("rules", "import", path, "--rules", shop)
    shelves = Configurator.load(shop)
    results = [shelves.check({"material": "pine", "span_mm": span}) for span in (600, 950, 1001)]
    assert [result.values["bracket_count"] for result in results] == [2, 3, 4]
