"""What is typed into a cell or pasted from a spreadsheet is read rightly, or refused with its place."""

import pytest

from configurator.base.wording import WordedError
from configurator.tables.cells import read_cell, typed_mark
from configurator.tables.drafts import TableDraft
from configurator.tables.paste import Selection, paste


@pytest.mark.parametrize(
    ("column", "text", "mark", "expected"),
    [
        ("load_kg", " 12,50 ", ".", "12.5"),
        ("load_kg", "1.250", ".", "1.25"),
        ("load_kg", "1,250", ",", "1.25"),
        ("load_kg", "1'250", ",", "1250"),
        ("load_kg", "12 kg", ".", "12"),
        ("material", "STEEL", ".", "steel"),
        ("valid_from", "31-1-2031", ".", "2031-01-31"),
        ("valid_from", "01.02.2031", ".", "2031-02-01"),
        ("valid_from", "1/31/2031", ".", "2031-01-31"),
        ("valid_from", "2031-02-01 00:00:00", ".", "2031-02-01"),
    ],
)
def test_a_cell_is_read_in_any_usual_spelling(rules, column, text, mark, expected):
    assert read_cell(text, column, rules.tables["max_load"], typed_mark(text, mark)) == expected


@pytest.mark.parametrize(
    ("column", "text", "mark", "message"),
    [
        ("load_kg", "1.250", ",", "can mean 1.25 or 1250"),
        ("load_kg", "1,250", ".", "can mean 1.25 or 1250"),
        ("load_kg", "12 lb", ".", "not a number"),
        ("load_kg", "1e999", ".", "not a number"),
        ("load_kg", "#N/A", ".", "not a number"),
        ("valid_from", "01/02/2031", ".", "does not name one day"),
        ("valid_from", "2031-02-30", ".", "does not name one day"),
        ("material", "oak\0", ".", "cannot be shown"),
    ],
)
def test_a_cell_is_never_guessed(rules, column, text, mark, message):
    with pytest.raises(WordedError, match=message):
        read_cell(text, column, rules.tables["max_load"], typed_mark(text, mark))


def pasted(rules, table, text, column, row=0):
    draft = TableDraft(rules.tables[table])
    paste(draft, text, Selection([each.id for each in draft.rows[row:]], column), rules.on, ".")
    return [(change.before is None, *change.after.values()) for change in draft.changes]


def test_a_block_fills_the_cells_from_the_selected_one(rules):
    text = '0,55\tWAAR\t"two\r\nlines, ""quoted"""\r\n7,850\tnee\t\r\n'
    assert pasted(rules, "materials", text, "density") == [
        (False, "pine", "0.55", "true", 'two\nlines, "quoted"'),
        (False, "steel", "7.85", "false"),
    ]


def test_a_quote_that_is_part_of_a_cell_stays(rules):
    assert pasted(rules, "materials", '"A" grade\r\n1/2" thick\r\n', "remark") == [
        (False, "pine", "0.5", "true", '"A" grade'),
        (False, "steel", "7.85", "true", '1/2" thick'),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "steel\t600\t100\r\npine\t1500\t9,5\r\n",
        "load_kg\tMaterial\tspan_mm\n100\tsteel\t600\n\t\t\n9.5\tPine\t1500",
        '\ufeffNew loads;;\r\nmaterial;span_mm;load_kg\r\n"steel";600;100\r\npine;1.500;9,5\r\n',
    ],
)
def test_a_block_with_keys_finds_today_s_rows_and_adds_the_others(rules, text):
    assert pasted(rules, "max_load", text, "material") == [
        (True, "pine", "1500", "9.5"),
        (False, "steel", "600", "100", "2021-01-01"),
    ]


def test_a_part_of_the_key_may_repeat_that_of_the_rows_under_it(rules):
    text = "span_mm\tload_kg\n600\t41\n900\t25"
    assert pasted(rules, "max_load", text, "material") == [(False, "pine", "600", "41")]


def test_titles_may_be_labels_in_any_language(rules):
    text = "material\tDichtheid (kg/dm³)\nsteel\t7,9"
    assert pasted(rules, "materials", text, "remark") == [(False, "steel", "7.9", "true")]


@pytest.mark.parametrize(
    ("text", "column", "message"),
    [
        ("30\n1.500\n", "load_kg", "Row 2 of the block, column load_kg: “1.500” can mean"),
        ("1\n2\n3\n4\n5\n6\n", "load_kg", "6 rows, and there is room for 5"),
        ("30\t\t\tmore\n", "load_kg", "“more” falls in no column"),
        ("material\tspan_mm\tprice\npine\t600\t3", "material", "“price” is no column"),
        ("pine\t600\t30\npine\t600.0\t31", "material", "rows 1 and 2 of the block have the same key"),
        ("\r\n", "load_kg", "no cells"),
        ("span_mm\tload_kg\n1500\t9", "material", "without the column “material”"),
        ("material\tload_kg\npine\t39\nsteel\t90", "load_kg", "without the column “span_mm”"),
    ],
)
def test_a_block_that_does_not_fit_is_refused(rules, text, column, message):
    with pytest.raises(WordedError, match=message):
        pasted(rules, "max_load", text, column)


@pytest.mark.parametrize(
    ("telling", "day"),
    [("25/03/2040", "2040-01-02"), ("25-3-2040", "2040-01-02"), ("3/25/2040", "2040-02-01")],
)
def test_one_date_of_a_block_shows_the_order_of_the_others(rules, telling, day):
    rows = pasted(rules, "materials", f"{telling}\n2/1/2040", "valid_until")
    assert [row[-1] for row in rows] == ["2040-03-25", day]


@pytest.mark.parametrize("other", ["3/4/2040", "2040-03-25", "25.3.2040"])
def test_a_date_stays_unclear_if_no_other_shows_its_order(rules, other):
    with pytest.raises(WordedError, match="does not name one day"):
        pasted(rules, "materials", f"2/1/2040\n{other}", "valid_until")


def test_a_key_is_the_same_however_its_accents_and_spaces_are_encoded(rules):
    assert read_cell("che\u0302ne\xa0clair", "material", rules.tables["materials"], None) == "ch\xeane clair"
