"""A figure that leaves its curve, or what its source vouches for, takes a yes. Everyday changes do not."""

import pytest

from configurator.authoring.folders import extend_builtin
from configurator.authoring.lint.rules import examine_tables
from configurator.product import Product
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.examination import examine_rows
from configurator.tables.publishing import write_examined

RULES = "inputs: {span_mm: {type: number, label: {en: Span}}}\n"
LOADS = """
source: Maker
keys: [span_mm]
columns:
  span_mm: {type: number, above: 0, stricter: neither}
  load_kg: {type: number, above: 0, stricter: lower, smooth: true}
  min_c: {type: number, stricter: higher}
  mass_kg: {type: number, stricter: neither}
  price: {type: number}
  max_c: {type: number, stricter: lower, optional: true}
  indoors: {type: boolean, stricter: higher}
  food_safe: {type: boolean, stricter: lower}
  rating: {type: text, choices: [guessed, stated, tested], stricter: lower}
  like: {type: text, stricter: neither, optional: true}
  source: {type: text}
rows:
""" + "".join(
    f"  - {{span_mm: {span}, load_kg: {load}, min_c: -20, mass_kg: 10, price: 10, source: Maker,"
    " max_c: 60, indoors: true, food_safe: true, rating: stated}\n"
    for span, load in ((400, 100), (600, 91), (800, 83), (1000, 76), (1200, 70), (1400, 65))
)
NEW_ROW = {"min_c": -20, "mass_kg": 10, "price": 10, "source": "Maker"}
NEW_ROW |= {"indoors": True, "food_safe": True, "rating": "stated"}


def examined(small_rules, span, action="set", **cells):
    rules = Product.load(small_rules(RULES, tables={"loads": LOADS})).rules
    edit = RowEdit(table="loads", key={"span_mm": span}, action=action, cells=cells)
    wanted, _ = wanted_rows(rules, [edit])
    return examine_rows(rules, wanted, with_consequences=False)


@pytest.mark.parametrize(
    ("span", "action", "cells", "warnings"),
    [
        (800, "set", {"load_kg": 84}, ["more-lenient"]),
        (800, "set", {"min_c": -25}, ["more-lenient"]),
        (800, "set", {"mass_kg": 12}, ["differs-from-source"]),
        (800, "set", {"mass_kg": 8}, ["differs-from-source"]),
        (800, "set", {"load_kg": 66}, ["off-curve"]),
        (1400, "set", {"load_kg": 78, "source": "Our test"}, ["off-curve"]),
        (1600, "add", NEW_ROW | {"load_kg": 61}, ["beyond-source"]),
        (800, "set", {"load_kg": 84, "source": "?"}, ["more-lenient"]),
        (800, "set", {"load_kg": 84, "source": "maker."}, ["more-lenient"]),
        (800, "set", {"indoors": False}, ["unsourced-choice"]),
        (800, "set", {"rating": "tested"}, ["unsourced-choice"]),
        (800, "set", {"like": "oak"}, ["unsourced-choice"]),
        (800, "set", {"max_c": None}, ["emptied"]),
        (160, "add", NEW_ROW | {"load_kg": 111, "source": "Our test"}, ["far-from-neighbours"]),
        (800, "set", {"food_safe": False, "rating": "guessed"}, []),
        (800, "set", {"indoors": False, "rating": "tested", "max_c": None, "source": "Our test"}, []),
        (800, "set", {"load_kg": 80, "min_c": -10}, []),
        (800, "set", {"load_kg": 84, "min_c": -25, "mass_kg": 12, "source": "Our test"}, []),
        (800, "set", {"mass_kg": 10.4, "price": 15}, []),
        (700, "add", NEW_ROW | {"load_kg": 87}, []),
        (1600, "add", NEW_ROW | {"load_kg": 61, "source": "Our test"}, []),
    ],
)
def test_which_changes_take_a_yes(small_rules, span, action, cells, warnings):
    found = examined(small_rules, span, action, **cells)
    assert [warning.code for warning in found.warnings] == warnings


def test_a_figure_off_its_curve_is_told_what_fits(small_rules):
    found = examined(small_rules, 800, load_kg=66)
    assert "about 83.5" in found.warnings[0].message


@pytest.mark.parametrize(
    ("key", "fault"),
    [("smooth: true", "'source' holds no numbers"), ("stricter: lower", "No text of 'source'")],
)
def test_free_text_has_no_curve_and_no_stricter_way(small_rules, run_cli, key, fault):
    root = small_rules(RULES, tables={"loads": LOADS.replace("{type: text}", f"{{type: text, {key}}}")})
    assert fault in run_cli("rules", "check", root).stdout


@pytest.mark.parametrize(
    ("table", "key", "cells"),
    [
        ("coatings", {"coating": "Linard 60"}, {"fda": True}),
        ("profiles", {"profile": "ATP15"}, {"rated_as": "AT20"}),
        ("chemical_resistance", {"grade": "polyurethane", "medium": "water"}, {"review_above_c": None}),
    ],
)
def test_a_yes_to_a_choice_or_an_emptied_cell_is_kept(tmp_path, table, key, cells):
    extend_builtin(tmp_path, "timing-belt")
    rules = Product.load(tmp_path).rules
    wanted, _ = wanted_rows(rules, [RowEdit(table=table, key=key, cells=cells)])
    found = examine_rows(rules, wanted, with_consequences=False)
    assert [(warning.table, warning.column) for warning in found.warnings] == [(table, *cells)]
    write_examined([found])
    assert not examine_tables(Product.load(tmp_path).rules, [table])


def test_a_loosened_house_figure_needs_a_source_in_its_row_or_file(tmp_path):
    extend_builtin(tmp_path, "timing-belt")

    def codes(text):
        (tmp_path / "catalog" / "timing-belt" / "selection.yaml").write_text(text)
        return [fault.code for fault in examine_tables(Product.load(tmp_path).rules, ["selection"])]

    assert codes("rows: [{profile: AT10, min_teeth: 12}]") == ["more-lenient"]
    assert codes("rows: [{profile: AT10, min_teeth: 12, source: Our test}]") == []
    assert codes("source: Our test\nrows: [{profile: AT10, min_teeth: 12}]") == []
    assert codes("rows: [{profile: AT10, min_teeth: 18}]") == []
