"""What stock systems save as .xls: HTML, MHTML and XML Spreadsheet 2003."""

import socket
from email.message import EmailMessage

import pytest
from outcomes import HELD, checked, outcomes

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.registry import read_document

A, B = "25 AT10/1200", "16 T5/455"
HEADER = "<tr><th>Qty<th>Description<th>Remark"


def page(rows, head=""):
    return f"<html><head>{head}</head><body><table>{HEADER}<tr><td>2<td>{A}<td>{rows}</table></body></html>"


def spreadsheet(rows, styles=""):
    def row(*cells):
        return "<Row>" + "".join(f'<Cell><Data ss:Type="String">{c}</Data></Cell>' for c in cells) + "</Row>"

    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return f"""<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
        <Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>{styles}</Styles>
        <Worksheet ss:Name="Order"><Table>
        {row("Qty", "Description", "Remark", "Length")}{row(2, A)}{rows}
        </Table></Worksheet></Workbook>"""


def cell(text, attributes="", more="", kind="String"):
    return f'<Cell {attributes}><Data ss:Type="{kind}">{text}</Data>{more}</Cell>'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_web_page_is_read_as_excel_opens_it(belts, encoding):
    content = page("<tr><td>6<td>16&nbsp;T5/455<td>60 °C").replace("<table>", "<h1>Order</h1><table>")
    assert outcomes(belts, content.encode(encoding), "order.xls") == [f"2x {A}", f"6x {B} 60"]
    assert [line.row for line in checked(belts, content, "order.xls")] == [3, 4]


@pytest.mark.parametrize(
    "row",
    [
        "<tr><td>6<td><del>{}</del>",
        '<tr style="text-decoration: line-through"><td>6<td>{}',
        "<tr><td>6<td class=xl65>{}",
        '<tr class="gone"><td>6<td>{}',
        '<tr style="display:none"><td>6<td>{}',
        "<tr hidden><td>6<td>{}",
        "<tr height=0><td>6<td>{}",
    ],
)
def test_a_struck_or_hidden_row_is_held(belts, row):
    styles = "<style><!-- .xl65 {text-decoration:\nline-through;} tr.gone td {display: none} --></style>"
    assert outcomes(belts, page(row.format(B), styles), "order.xls") == [f"2x {A}", HELD]


@pytest.mark.parametrize(
    ("css", "expected"),
    [
        ("td.a.b {text-decoration: line-through}", HELD),
        ("tr.old > td:last-child {text-decoration-line: line-through}", HELD),
        ("v\\:*, [data-state=gone] {display: none}", HELD),
        ("@media screen {.b {visibility: hidden}}", HELD),
        (".b {text-decoration: line-through !important} td.a.b {text-decoration: none}", HELD),
        (".b {color: #FFF}", HELD),
        (".b {font-size: 0}", HELD),
        (".b {font-size: 1pt}", HELD),
        (".b {color: #ff0} .old {background: rgb(255, 255, 0)}", HELD),
        (".b {color: white; background: white} .old {background: navy}", HELD),
        ("td.a.b {color: navy} .b {color: white}", f"6x {B}"),
        (".b {color: #fefefe} .old {background: rgb(250, 250, 250)}", HELD),
        (".b {font-size: 2em; color: #f00}", f"6x {B}"),
        (".b {color: white} .old {background: navy}", f"6x {B}"),
        (".new .b {text-decoration: line-through}", f"6x {B}"),
        ("td.a.c {text-decoration: line-through}", f"6x {B}"),
        ("td.a.b {text-decoration: none} .b {text-decoration: line-through}", f"6x {B}"),
        ("@media print {.b {display: none}}", f"6x {B}"),
    ],
)
def test_a_style_sheet_applies_as_in_a_browser(belts, css, expected):
    content = page(f'<tr class="old" data-state="gone"><td>6<td class="a b">{B}', f"<style>{css}</style>")
    assert outcomes(belts, content, "order.html") == [f"2x {A}", expected]


@pytest.mark.parametrize(
    ("markup", "shown"),
    [
        ("6<sup>1</sup>", "6¹"),
        ('6<span style="vertical-align: super">12</span>', "6¹²"),
        ("<select><option value=1>4<option value=2 selected>6</select>", "6"),
        ('<input value="6"><input type="hidden" value="9">', "6"),
    ],
)
def test_a_cell_is_read_as_it_is_shown(belts, markup, shown):
    assert checked(belts, page(f"<tr><td>{markup}<td>{B}"), "order.html")[1].cells[0] == shown


def test_only_the_label_of_a_ticked_box_is_read(belts):
    boxes = '<input type="checkbox" checked> stainless cords <input type="checkbox"> welded'
    assert outcomes(belts, page(boxes), "order.html") == [f"2x {A} stainless"]


def test_a_hidden_column_of_an_xml_spreadsheet_is_known_to_be_hidden():
    content = spreadsheet("").replace("<Table>", '<Table><Column ss:Index="3" ss:Span="1" ss:Hidden="1"/>')
    assert read_document(Source("order.xls", content.encode())).tables[0].hidden_columns == {2, 3}


def test_cells_that_span_keep_the_others_in_their_columns(belts):
    content = f"""<table><tr><td colspan=3>Order 4500123<tr><th>Remark<th>Qty<th>Description
        <tr><td rowspan=2>stainless cords<td>2<td>{A}<tr><td>6<td>{B}<tr><td colspan=2><td>{B}</table>"""
    assert outcomes(belts, content, "order.xls") == [f"2x {A} stainless", f"6x {B} stainless", HELD]


def test_a_table_inside_one_that_arranges_the_page_is_found(belts):
    content = f"<table><tr><td>Example Ltd<td>{page('')}<tr><td>All belts with stainless cords</table>"
    assert outcomes(belts, content, "order.html") == [f"2x {A} stainless"]


def test_a_page_without_a_table_is_a_letter(belts):
    assert outcomes(belts, f"<p>Please send:<ul><li>2 pcs {A}<li>{B}</ul>", "order.html") == [f"2x {A}", B]


def test_mhtml_gives_a_worksheet_for_each_page(belts):
    archive = EmailMessage()
    names = "".join(
        f"<x:ExcelWorksheet><x:Name>{name}</x:Name></x:ExcelWorksheet>" for name in ("May", "June")
    )
    archive.add_related(f"<html><!--{names}--><frameset></frameset></html>", subtype="html")
    for remark in ("", "stainless cords"):
        archive.add_related(page(remark), subtype="html", cte="quoted-printable")
    archive["MIME-Version"] = "1.0"
    lines = checked(belts, bytes(archive), "export.xls")
    assert [(line.sheet, line.result.inputs["cord"]) for line in lines] == [
        ("May", "steel"),
        ("June", "stainless"),
    ]


def test_nothing_that_a_page_links_to_is_fetched(belts, monkeypatch):
    opened = []
    monkeypatch.setattr(socket, "socket", lambda *arguments: opened.append(arguments))
    head = '<link rel="stylesheet" href="https://example.com/a.css"><script src="https://example.com/a.js"></script>'
    assert outcomes(belts, page('<img src="https://example.com/a.png">', head), "order.xls") == [f"2x {A}"]
    assert not opened


SKIPPING = 'ss:Index="2"'


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        (f"<Row>{cell(6, kind='Number')}{cell(B)}</Row>", f"6x {B}"),
        (f'<Row ss:Index="9">{cell(B, SKIPPING)}</Row>', HELD),
        (f'<Row ss:Hidden="1">{cell(6)}{cell(B)}</Row>', HELD),
        (f'<Row ss:StyleID="heir">{cell(6)}{cell(B)}</Row>', HELD),
        (f"<Row>{cell(6)}{cell(B + ' <S>PAZ</S>')}</Row>", HELD),
        (
            f"<Row>{cell(6)}{cell(B, more='<Comment><Data>stainless</Data></Comment>')}</Row>",
            f"6x {B} stainless",
        ),
        (
            "<Row>"
            + cell(6)
            + cell("16 T5", 'ss:MergeAcross="1"')
            + cell(1.5, 'ss:StyleID="m"', kind="Number")
            + "</Row>",
            "6x 16 T5/1500",
        ),
        (f'<Row>{cell(6)}{cell("16 T5")}<Cell ss:Index="4" ss:Formula="=R1C9"/></Row>', HELD),
    ],
    ids=["plain", "skipping", "hidden", "struck", "part-struck", "comment", "unit", "formula"],
)
def test_an_xml_spreadsheet_says_what_a_workbook_says(belts, row, expected):
    styles = """<Style ss:ID="struck"><Font ss:StrikeThrough="1"/></Style>
        <Style ss:ID="heir" ss:Parent="struck"/>
        <Style ss:ID="m"><NumberFormat ss:Format='0.0 "m"'/></Style>"""
    assert outcomes(belts, spreadsheet(row, styles), "order.xls") == [f"2x {A}", expected]


REFUSED = {
    "document_type": spreadsheet("").replace("<Workbook", '<!DOCTYPE x [<!ENTITY a "b">]><Workbook'),
    "damaged_workbook": spreadsheet("")[:-30],
    "nesting_limit": "<div>" * (limits.MARKUP_NESTING + 1),
    "nesting_limit at once": "<div>" * 1_000_000,
    "nesting_limit in XML": spreadsheet("<a>" * limits.NESTING + "</a>" * limits.NESTING),
    "columns_limit": page("<td colspan=999>x<td>y"),
    "linked_sheets": '<html><frameset><frame src="order_files/sheet001.htm"></frameset></html>',
    "markup": '<?xml version="1.0"?><Order><Line>25 AT10/1200</Line></Order>',
}


@pytest.mark.parametrize("case", REFUSED)
def test_markup_that_cannot_be_read_is_refused_by_name(belts, case):
    with pytest.raises(FileRefusal) as raised:
        checked(belts, REFUSED[case], "order.xls")
    assert raised.value.wording.key == f"refusals.{case.split()[0]}"
