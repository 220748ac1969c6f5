"""A workbook is read as the eye sees it: struck by a condition, raised, chosen from a list, or pictured."""

import io
import subprocess

import pytest
from PIL import Image
from workbook_files import cells_of, made, packed, parts_of, replaced, tables

from configurator.base.source import Source
from configurator.formats.cells import FlawedCells, Struck
from configurator.formats.markup.xml_spreadsheet import read_spreadsheet
from configurator.formats.struck_text import struck
from configurator.formats.workbooks.formulas import NotWorkedOut, value_of
from configurator.orders import open_list

ROWS = [
    ("Description", "Qty", "Status"),
    ("25 T5/500", 2, "open"),
    ("25 T5/990", 0, "Cancelled"),
    ("16 T5/455", 6, ""),
]
RULES = {  # each strikes out the middle line
    "formula": ("A2:C4", {"type": "formula", "criteria": '=$C2="cancelled"'}),
    "and": ("A2:A4", {"type": "formula", "criteria": '=AND($B2<1,$C2<>"")'}),
    "search": ("A2:B4", {"type": "formula", "criteria": '=ISNUMBER(SEARCH("cancel",$C2))'}),
    "value": ("B2:B4", {"type": "cell", "criteria": "==", "value": 0}),
    "between": ("B2:B4", {"type": "cell", "criteria": "not between", "minimum": 1, "maximum": 9}),
    "text": ("A2:A4", {"type": "text", "criteria": "containing", "value": "/990"}),
}
SUFFIXES = [  # a font for the end of a cell's text, the cell's fill, and whether that end can be seen
    ({"font_color": "white"}, None, False),
    ({"font_color": "white"}, "white", False),
    ({"font_color": "#FEFEFE"}, None, False),
    ({"font_color": "yellow"}, "yellow", False),
    ({"font_size": 1}, None, False),
    ({"font_color": "white"}, "red", True),
    ({"font_color": "#C0C0C0", "font_size": 6}, None, True),
]
UNKNOWN_RULE = ("A2:A3", {"type": "formula", "criteria": '=COUNTIF($C$2:$C$4,"x")>0'})


def picture(width, height):
    content = io.BytesIO()
    Image.new("L", (width, height)).save(content, "PNG")
    return {"image_data": content}


def order(sheet):
    for number, row in enumerate(ROWS):
        sheet.write_row(number, 0, row)
    return sheet


def _all_cases(book, first):
    strike = book.add_format({"font_strikeout": True})
    order(first).write_rich_string("B2", "2", book.add_format({"font_script": 1}), "1")
    first.insert_textbox("E2", "welded", {"font": {"underline": True}})
    first.set_footer("&Lold &SPAZ&S new")
    first.conditional_format("A2:A4", {**RULES["formula"][1], "format": book.add_format({"bold": True})})
    for name, (cells, rule) in {**RULES, "unknown": UNKNOWN_RULE}.items():
        order(book.add_worksheet(name)).conditional_format(cells, {**rule, "format": strike})
    order(book.add_worksheet("logo")).insert_image("E1", "logo.png", picture(400, 100))
    order(book.add_worksheet("sketch")).insert_image("A8", "sketch.png", picture(500, 300))
    first.write_comment("A2", "PAZ")
    white = book.add_worksheet("white")
    white.write_row(0, 0, ROWS[0], book.add_format({"font_color": "white", "bg_color": "navy"}))
    white.write_row(1, 0, ROWS[1], book.add_format({"font_color": "white"}))
    unseen = book.add_worksheet("unseen")
    for row, (font, fill, _) in enumerate(SUFFIXES):
        cell = book.add_format({"bg_color": fill} if fill else {})
        unseen.write_rich_string(row, 0, "25 T5/500", book.add_format(font), " PAZ", cell)
    unseen.insert_textbox("E2", "PAZ", {"font": {"color": "white"}})
    unseen.insert_textbox("E9", "welded", {"font": {"color": "white"}, "fill": {"color": "navy"}})
    blanked = book.add_worksheet("blanked")
    blanked.write_row(0, 0, ["25 T5/500", 2], book.add_format({"num_format": ";;;"}))
    table = book.add_worksheet("table")
    table.write_row(1, 0, ROWS[1], book.add_format({"font_color": "white"}))
    titles = [
        {"header": title, "header_format": book.add_format({"font_color": "white"})} for title in ROWS[0]
    ]
    table.add_table("A1:C3", {"columns": titles})


def _workbook():
    content = replaced(made(_all_cases), "xl/comments1.xml", "<rPr>", "<rPr><strike/>")
    return replaced(content, "xl/drawings/drawing1.xml", 'u="sng"', 'strike="sngStrike"')


@pytest.fixture(scope="module", params=["xlsx", "ods", "xls"])
def sheets(request, find_program, tmp_path_factory):
    content = _workbook()
    if request.param != "xlsx":
        folder = tmp_path_factory.mktemp("shown")
        (folder / "order.xlsx").write_bytes(content)
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = [find_program("soffice"), profile, "--headless", "--convert-to", request.param]
        subprocess.run([*command, "order.xlsx"], cwd=folder, check=True, capture_output=True)
        content = (folder / f"order.{request.param}").read_bytes()
    return {table.name: table for table in tables(content)}


def struck_rows(table):
    return [number for number, cells in table.rows() if any(isinstance(cell, Struck) for cell in cells)]


def doubted_rows(table):
    return [number for number, cells in table.rows() if isinstance(cells, FlawedCells)]


@pytest.mark.parametrize("rule", RULES)
def test_a_conditional_format_strikes_out_the_rows_that_meet_it(sheets, rule, request):
    if "xls-text" in request.node.name:  # LibreOffice cannot say this rule in xls, and leaves half of it
        assert doubted_rows(sheets[rule]) == [2, 3, 4]
        return
    assert (struck_rows(sheets[rule]), doubted_rows(sheets[rule])) == ([3], [])


def test_a_condition_that_cannot_be_worked_out_makes_its_rows_questions(sheets):
    assert doubted_rows(sheets["unknown"]) == [2, 3]


def test_a_condition_that_does_not_strike_changes_nothing(sheets):
    assert struck_rows(sheets["Order"]) == []


def test_a_superscript_is_no_digit(sheets):
    assert cells_of(sheets["Order"])[1][1] == "2¹"


def test_text_beside_the_cells_keeps_its_strike_through(sheets, request):
    texts = {side.kind: side.text for side in sheets["Order"].side_texts}
    if not request.node.name.endswith("[xls]"):  # LibreOffice saves a comment without its font there
        assert texts["comment"] == struck("PAZ")
    assert texts["text_box"] == struck("welded")
    assert texts["header_footer"] == f"old {struck('PAZ')} new"


def test_a_large_picture_is_noted_and_a_logo_is_not(sheets):
    assert [name for name, table in sheets.items() if table.has_large_picture] == ["sketch"]


def test_white_text_counts_as_struck_unless_it_has_a_colour_behind_it(sheets):
    assert struck_rows(sheets["white"]) == [2]


def test_a_part_of_a_cell_that_cannot_be_seen_counts_as_struck(sheets):
    hidden = Struck("25 T5/500", "PAZ", "25 T5/500 PAZ", ((9, 13),))
    assert cells_of(sheets["unseen"]) == [[hidden.whole if is_seen else hidden] for *_, is_seen in SUFFIXES]


def test_a_text_box_that_cannot_be_seen_counts_as_struck(sheets, request):
    on_navy = struck("welded") if request.node.name.endswith("[xls]") else "welded"  # xls fills are not read
    assert [side.text for side in sheets["unseen"].side_texts] == [struck("PAZ"), on_navy]


def test_a_cell_that_its_format_blanks_counts_as_struck(sheets):
    assert cells_of(sheets["blanked"]) == [[Struck("", "25 T5/500", "25 T5/500"), Struck("", "2", "2")]]


def test_a_table_lays_a_colour_under_its_header_only():
    assert struck_rows({table.name: table for table in tables(_workbook())}["table"]) == [2]


@pytest.mark.parametrize(
    ("colour", "verdict"),
    [
        ('rgb="FFFFFFFF"', "incomplete"),
        ('theme="0"', "incomplete"),
        ('indexed="9"', "incomplete"),
        ('theme="4" tint="0.99"', "incomplete"),
        ('theme="0" tint="-0.5"', "ok"),
    ],
)
def test_a_line_with_an_unseen_part_is_held(belts, colour, verdict):
    def fill(book, sheet):
        order(sheet).write_rich_string("A2", "25 T5/500", book.add_format({"font_color": "red"}), " PAZ")

    content = replaced(made(fill), "xl/sharedStrings.xml", 'rgb="FFFF0000"', colour)
    assert next(open_list(belts, content, "order.xlsx").lines()).result.verdict == verdict


def test_the_first_fill_is_none_whatever_it_says():
    black = '<patternFill patternType="solid"><fgColor rgb="ff000000"/></patternFill>'
    content = made(lambda _, sheet: order(sheet))
    [table] = tables(replaced(content, "xl/styles.xml", '<patternFill patternType="none"/>', black))
    assert struck_rows(table) == []


def test_an_unseen_part_in_an_xml_spreadsheet_counts_as_struck():
    styles = '<Style ID="w"><Font Color="#FFFFFF"/></Style><Style ID="b"><Interior Color="#000080"/></Style>'
    data = '<Data Type="String">25 T5/500<Font Color="#FFFFFF"> PAZ</Font></Data>'
    cells = f'<Cell>{data}</Cell><Cell StyleID="b">{data}</Cell>'
    cells += '<Cell StyleID="w"><Data Type="Number">2</Data></Cell>'
    sheet = f'<Worksheet Name="a"><Table><Row>{cells}</Row></Table></Worksheet>'
    text = f"<Workbook><Styles>{styles}</Styles>{sheet}</Workbook>"
    [table] = read_spreadsheet(Source("order.xls", text.encode())).tables
    assert [getattr(cell, "struck", None) for cell in cells_of(table)[0]] == ["PAZ", None, "2"]


def test_a_large_picture_is_named_as_not_read(belts):
    content = made(lambda _, sheet: order(sheet).insert_image("A8", "a.png", picture(500, 300)))
    *_, last = open_list(belts, content, "order.xlsx").lines()
    assert last.result.verdict == "incomplete"
    assert "large picture" in last.findings[0].message


def test_a_workbook_with_a_picture_comes_back_as_it_was_with_a_warning(run_cli, tmp_path):
    path, checked = tmp_path / "order.xlsx", tmp_path / "checked.xlsx"
    path.write_bytes(made(lambda _, sheet: order(sheet).insert_image("A8", "a.png", picture(500, 300))))
    run = run_cli("batch", str(path), "-o", str(checked))
    own, summary = tables(checked.read_bytes())
    assert "4 lines checked" in run.stderr
    assert own.has_large_picture
    assert any("large picture" in str(cells[0]) for cells in cells_of(summary))


def test_a_struck_comment_is_not_read_into_its_line(belts):
    content = made(lambda _, sheet: order(sheet).write_comment("A2", "PAZ"))
    content = replaced(content, "xl/comments1.xml", "<rPr>", "<rPr><strike/>")
    first, *_ = open_list(belts, content, "order.xlsx").lines()
    assert first.result.inputs.get("facing") != "PAZ"
    assert first.result.verdict != "ok"


def test_a_drop_down_gives_its_label_and_not_the_number_of_the_choice():
    def fill(book, sheet):
        order(sheet)
        book.add_worksheet("Our lists").write_column("A2", [10, 20, 50])

    corners = "<from><col>1</col><row>1</row></from><to><col>2</col><row>2</row></to>"
    control = f'<control r:id="c"><controlPr><anchor>{corners}</anchor></controlPr></control>'
    content = replaced(made(fill), "xl/worksheets/sheet1.xml", "</worksheet>", f"{control}</worksheet>")
    added = {
        "xl/worksheets/_rels/sheet1.xml.rels": '<R><L Id="c" Type="/ctrlProp" Target="../c.xml"/></R>',
        "xl/c.xml": """<formControlPr objectType="Drop" fmlaRange="'Our lists'!$A$2:$A$4" sel="2"/>""",
    }
    assert cells_of(tables(packed(parts_of(content) | added))[0])[1][1] == 20


def test_an_xml_spreadsheet_has_conditional_formats_too():
    rows = "".join(("<Row>" + "<Cell><Data>{}</Data></Cell>" * 3 + "</Row>").format(*row) for row in ROWS)
    rule = '<Value1>RC3="cancelled"</Value1><Format Style="text-line-through:single"/>'
    rule = f"<Range>R2C1:R4C2</Range><Condition>{rule}</Condition>"
    formats = f"<ConditionalFormatting>{rule}</ConditionalFormatting>"
    text = f"<Workbook><Worksheet Name='A'><Table>{rows}</Table>{formats}</Worksheet></Workbook>"
    assert struck_rows(read_spreadsheet(Source("order.xls", text.encode())).tables[0]) == [3]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("A1*2-1", 5),
        ('B1="YES"', True),
        ('C1=""', True),
        ("C1=0", True),
        ("B1>99", True),
        ('LEFT(B1,LEN("y"))="y"', True),
        ("LEN(TRIM(C1))=0", True),
        ('NOT(ISERROR(SEARCH("no",B1)))', False),
        ('OR(A1=1;"a""b"="A""B")', True),
    ],
)
def test_a_formula_gives_what_excel_gives(formula, expected):
    assert value_of(formula, lambda row, column: [3, "Yes", None][column]) == expected


@pytest.mark.parametrize("formula", ["SUM(A1:A3)", "Other!A1", "TODAY()>A1", "__import__", "2**9", "A1 A1"])
def test_any_other_formula_is_not_guessed_at(formula):
    with pytest.raises(NotWorkedOut):
        value_of(formula, lambda row, column: 1)
