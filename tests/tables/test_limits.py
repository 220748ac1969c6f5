"""What a table says is possible, and what becomes of a cell that is not."""

from datetime import date

import pytest

from configurator.authoring.folders import extend_builtin
from configurator.authoring.lint.rules import examine
from configurator.errors import RulesError
from configurator.product import Product
from configurator.ruleset import Folder
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.examination import examine_rows

DAY = date(2030, 1, 1)
RULES = """\
inputs:
  span_mm: {label: {en: X}, type: number, unit: mm, required: true}
  load_kg: {label: {en: X}, type: number, unit: kg}
  heat_c: {label: {en: X}, type: number}
values:
  screws: {when: given(heat_c), formula: "loads[span_mm].screws"}
checks:
  overload:
    require: load_kg <= first(loads[span_mm].load_kg, 1000)
    severity: error
    message: {en: Too heavy.}
  too-hot:
    when: heat_c > loads[span_mm].max_c
    require: span_mm < 100
    severity: error
    message: {en: Too hot.}
"""
LOADS = """\
source: Made up
keys: [span_mm]
columns:
  span_mm: {type: number, unit: mm, above: 0}
  load_kg: {type: number, unit: kg, above: 0, maximum: 500, optional: true}
  screws: {type: number, minimum: 2, whole: true}
  min_c: {type: number}
  max_c: {type: number, minimum: -273}
  code: {type: text, unique: true}
conditions:
  low-under-high: {require: min_c < max_c}
  sags: {require: load_kg <= previous.load_kg}
  paired: {require: "multiple_of(screws, 2)", severity: warning, message: {en: Screws come in pairs.}}
rows:
  - {span_mm: 600, load_kg: 40, screws: 4, min_c: -10, max_c: 60, code: a}
  - {span_mm: 900, load_kg: 30, screws: 6, min_c: -10, max_c: 70, code: b}
  - {span_mm: 1200, load_kg: 25, screws: 8, min_c: -10, max_c: 80, code: c}
  - {span_mm: 1500, screws: 8, min_c: -10, max_c: 80, code: d}
"""


@pytest.fixture
def folder_with(small_rules):
    def write(*changes):
        text = LOADS
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new, 1)
        return small_rules(RULES, tables={"loads": text})

    return write


def cell_faults(root):
    faults = examine(Folder.read(root), DAY)[1]
    return [(fault.severity, fault.code, fault.line, fault.column) for fault in faults if fault.column]


def test_sound_rows_and_empty_cells_raise_nothing(folder_with):
    assert cell_faults(folder_with()) == []


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("load_kg: 25", "load_kg: 0", ("error", "not-above", 17, "load_kg")),
        ("load_kg: 40", "load_kg: 501", ("error", "above-maximum", 15, "load_kg")),
        ("screws: 4", "screws: 0", ("error", "below-minimum", 15, "screws")),
        ("screws: 6", "screws: 6.5", ("error", "not-whole", 16, "screws")),
        ("code: c", "code: a", ("error", "not-unique", 17, "code")),
        ("min_c: -10, max_c: 70", "min_c: -10, max_c: -60", ("error", "broken-condition", 16, "min_c")),
        ("load_kg: 25", "load_kg: 31", ("error", "broken-condition", 17, "load_kg")),
        ("screws: 6", "screws: 7", ("warning", "unmet-condition", 16, "screws")),
        ("max_c: 70", "max_c: 700", ("warning", "far-from-neighbours", 16, "max_c")),
        ("span_mm: 1500", "span_mm: 15000", ("warning", "far-from-neighbours", 18, "span_mm")),
    ],
)
def test_each_fault_stands_at_its_cell(folder_with, old, new, fault):
    assert cell_faults(folder_with(old, new)) == [fault]


def test_a_row_of_a_list_is_compared_with_its_column_or_has_its_own_range(small_rules):
    def faults(column, last):
        rows = "".join(f"  - {{name: n{at}, kg: {kg}}}\n" for at, kg in enumerate([*range(10, 20), last]))
        table = f"keys: [name]\ncolumns:\n  name: {{type: text}}\n  kg: {column}\nrows:\n{rows}"
        return [fault[1] for fault in cell_faults(small_rules(RULES, tables={"loads": LOADS, "kgs": table}))]

    assert faults("{type: number, above: 0}", 50) == []
    assert (
        faults("{type: number, above: 0}", 190)
        == faults("{type: number, above: 0}", 1.9)
        == ["far-from-neighbours"]
    )
    own_range = "{type: number, maximum: 20, ranges: {n10: {minimum: 100}}}"
    assert (faults(own_range, 190), faults(own_range, 19)) == ([], ["below-minimum"])


def test_a_row_that_has_ended_and_a_known_outlier_raise_nothing(folder_with):
    assert not cell_faults(folder_with("screws: 4", "screws: 0, valid_until: 2029-12-31"))
    known = ("rows:", "known_outliers: [900/max_c/700]\nrows:")
    assert not cell_faults(folder_with("max_c: 70", "max_c: 700", *known))
    assert cell_faults(folder_with("max_c: 70", "max_c: 7000", *known))


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("min_c < max_c", "min_c < heat_c", "heat_c"),
        ("min_c < max_c", "min_c + max_c", "true or false"),
        ("unique: true", "minimum: 0", "holds no numbers"),
        ("whole: true", "ranges: {nails: {minimum: 1}}", "no row 'nails'"),
        ("rows:", "offers: [[span]]\nrows:", "no input or value 'span'"),
    ],
)
def test_a_limit_that_cannot_work_stops_the_rules(folder_with, old, new, said):
    with pytest.raises(RulesError, match=said):
        Product.load(folder_with(old, new))


@pytest.mark.parametrize(
    ("old", "new", "held", "free"),
    [
        ("load_kg: 40", "load_kg: 4000", {"span_mm": 600, "load_kg": 900}, {"span_mm": 900, "load_kg": 9}),
        ("load_kg: 40", "load_kg: 4000", {"span_mm": 600, "load_kg": 9}, {"span_mm": 600, "heat_c": 20}),
        ("load_kg: 25", "load_kg: 31", {"span_mm": 900, "load_kg": 9}, {"span_mm": 600, "load_kg": 9}),
        ("screws: 6", "screws: 6.5", {"span_mm": 900, "heat_c": 20}, {"span_mm": 900, "load_kg": 9}),
        ("min_c: -10", "min_c: 90", {"span_mm": 600, "heat_c": 20}, {"span_mm": 600, "load_kg": 9}),
    ],
)
def test_a_stored_folder_opens_and_holds_just_the_lines_on_its_cell(folder_with, old, new, held, free):
    root = folder_with(old, new)
    for _ in ("worked out", "from the cache"):
        product = Product.load(root, on=DAY)
        result = product.check(held)
        assert (result.verdict, [each.rule for each in result.findings]) == ("review", ["impossible-figure"])
        assert f"{held['span_mm']}" in result.findings[0].message
        assert product.check(free).verdict == "ok"


def test_an_old_fault_blocks_no_other_change_but_a_new_one_does(folder_with):
    rules = Product.load(folder_with("screws: 6", "screws: 6.5"), on=DAY).rules

    def errors(**cells):
        wanted, _ = wanted_rows(rules, [RowEdit(table="loads", key={"span_mm": 600}, cells=cells)])
        return [
            (fault.row, fault.column) for fault in examine_rows(rules, wanted, with_consequences=False).errors
        ]

    assert errors(load_kg=35) == []
    assert errors(screws=4.5) == [(0, "screws")]


def test_a_far_figure_in_an_added_row_is_a_warning(folder_with):
    rules = Product.load(folder_with(), on=DAY).rules
    cells = {"load_kg": 28, "screws": 60, "min_c": -100, "max_c": 70, "code": "e"}
    wanted, _ = wanted_rows(rules, [RowEdit(table="loads", action="add", key={"span_mm": 1000}, cells=cells)])
    found = examine_rows(rules, wanted, with_consequences=False)
    assert {fault.code for fault in found.warnings} == {"far-from-neighbours"}
    assert sorted(fault.column for fault in found.warnings) == ["min_c", "screws"]
    assert found.needs_a_yes


def test_a_cell_that_only_the_reading_of_a_designation_needs_holds_its_line(tmp_path):
    extend_builtin(tmp_path, "timing-belt")
    (tmp_path / "catalog/timing-belt/inch-width-codes.yaml").write_text(
        "conditions: {narrow: {require: code != '050' or width_mm < 20}}\n"
        # 25.4 mm is a standard width, so no check objects to it.
        "rows: [{code: '050', width_mm: 25.4}, {code: '075', width_mm: 0.9}]\n"
    )
    belts = Product.load(tmp_path)

    def held(line):
        return [each.message for each in belts.check(line).findings if each.rule == "impossible-figure"]

    assert belts.check("600 L 050").verdict == "review"
    assert ["050" in message for message in held("600 L 050")] == [True]
    assert ["075" in message for message in held("600 L 075")] == [True]
    assert held("600 L 100") == held("25 T10/1250") == []
    assert held({"profile": "L", "width_mm": 25.4, "length_mm": 1524}) == []
