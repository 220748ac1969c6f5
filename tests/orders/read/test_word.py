"""Orders in Word documents."""

import pytest
from mail_files import eml, zipped
from outcomes import HELD, UNREAD, checked, outcomes

A, B = "25 AT10/1200", "16 T5/455"
FIRST = f"2x {A}"
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def part(tag, inner):
    return f'<{tag} xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main">{inner}</{tag}>'


def docx(body, **others):
    links = "".join(f'<Relationship Id="{k}" Type="{_LINKS}/{k}" Target="{k}.xml"/>' for k in others)
    parts = {f"word/{kind}.xml": part(kind, inner) for kind, inner in others.items()}
    parts["word/_rels/document.xml.rels"] = f"<Relationships>{links}</Relationships>"
    return zipped({"word/document.xml": part("document", f"<body>{body}</body>"), **parts})


def run(text, font=""):
    return f"<r><rPr>{font}</rPr><t>{text}</t></r>"


def paragraph(text):
    return f"<p>{text if text.startswith('<') else run(text)}</p>"


def row(*cells, settings=""):
    inner = "".join(cell if cell.startswith("<tc>") else f"<tc>{paragraph(cell)}</tc>" for cell in cells)
    return f"<tr><trPr>{settings}</trPr>{inner}</tr>"


def order(rows, after="", **others):
    return docx(f"<tbl>{row('Qty', 'Description', 'Remark')}{row('2', A)}{rows}</tbl>{after}", **others)


def field(settings):
    return f'<r><fldChar fldCharType="begin"><ffData>{settings}</ffData></fldChar></r>'


@pytest.mark.parametrize(
    "taken_back",
    [
        row("6", f"<del><r><delText>{B}</delText></r></del>"),
        row("6", run(B) + "<del><r><delText> PAZ</delText></r></del>"),
        row("<del><r><delText>4</delText></r></del><ins>" + run("6") + "</ins>", B),
        row("6", B, settings="<del/>"),
        row("6", run(B, "<strike/>")),
        row("6", run(B, '<dstrike val="true"/>')),
        row("6", run(B, "<vanish/>")),
        row("6", run(B, '<color val="FFFFFF"/>')),
        row("6", '<pPr><pStyle val="plain"/></pPr>' + run(B) + run(" PAZ", '<color val="FEFEFE"/>')),
        row("6", '<pPr><shd val="clear" fill="auto"/></pPr>' + run(B) + run(" PAZ", '<color val="FFFFFF"/>')),
        row("6", run(B) + run(" PAZ", '<color val="FFFF00"/><shd fill="FFFF00"/>')),
        row("6", run(B) + run(" PAZ", '<sz val="2"/>')),
        row("6", run(B, '<rStyle val="heir"/>')),
        row("6", '<pPr><pStyle val="gone"/></pPr>' + run(B)),
        row(run("6") + run("1", '<vertAlign val="superscript"/>'), B),
    ],
)
def test_what_is_deleted_struck_or_hidden_is_not_ordered(belts, taken_back):
    styles = """<style styleId="gone"><rPr><strike/></rPr></style>
        <style styleId="heir"><basedOn val="gone"/></style>"""
    assert outcomes(belts, order(taken_back, styles=styles), "order.docx") == [FIRST, HELD]


@pytest.mark.parametrize(
    "shown",
    [
        row("6", f"<ins>{run('16 T5')}</ins><hyperlink>{run('/455')}</hyperlink>"),
        row("6", run(B, '<strike val="0"/>')),
        row("6", '<pPr><shd fill="000080"/></pPr>' + run(B, '<color val="FFFFFF"/>')),
        row("6", run(B, "<rPrChange><rPr><strike/></rPr></rPrChange>")),
        row("6", f"<moveFrom>{run(A)}</moveFrom><moveTo>{run(B)}</moveTo>"),
        f"<sdt><sdtContent>{row('6', B)}</sdtContent></sdt>",
        row("6", B, f"<sdt><sdtPr><showingPlcHdr/></sdtPr><sdtContent>{run('e.g. PAZ')}</sdtContent></sdt>"),
        row(field('<ddList><result val="1"/><listEntry val="4"/><listEntry val="6"/></ddList>'), B),
        row("6", B, field('<checkBox><default val="0"/></checkBox>') + run(" welded")),
        row("6", B, '<r><sym font="Wingdings" char="F06F"/></r>' + run(" welded")),
    ],
)
def test_what_word_shows_is_read(belts, shown):
    assert outcomes(belts, order(shown), "order.docx") == [FIRST, f"6x {B}"]


def test_a_merged_cell_holds_for_its_rows(belts):
    start = f'<tc><tcPr><vMerge val="restart"/></tcPr>{paragraph("stainless cords")}</tc>'
    rows = row("6", B, start) + row("3", B, "<tc><tcPr><vMerge/></tcPr><p/></tc>")
    assert outcomes(belts, order(rows), "order.docx") == [FIRST, f"6x {B} stainless", f"3x {B} stainless"]


def test_a_text_box_is_read_once(belts):
    box = f"<txbxContent>{paragraph(f'6 pcs {B}')}</txbxContent>"
    both = f"<Choice><drawing>{box}</drawing></Choice><Fallback><pict>{box}</pict></Fallback>"
    content = docx(paragraph(f"<r><AlternateContent>{both}</AlternateContent></r>"))
    assert outcomes(belts, content, "order.docx") == [f"6x {B}"]


@pytest.mark.parametrize(
    "others",
    [
        {"footer": paragraph("All belts with stainless cords")},
        {"comments": f"<comment>{paragraph('stainless cords')}</comment>"},
        {"footnotes": f"<footnote>{paragraph('stainless cords')}</footnote>"},
    ],
)
def test_text_beside_the_body_is_not_lost(belts, others):
    assert outcomes(belts, order("", **others), "order.docx") in ([HELD], [f"{FIRST} stainless"])


@pytest.mark.parametrize(
    ("drawing", "expected"),
    [
        ('<drawing><extent cx="5400000" cy="3600000"/><blip/></drawing>', [FIRST, UNREAD]),
        ('<pict><shape style="width:400pt;height:300pt"><imagedata/></shape></pict>', [FIRST, UNREAD]),
        ("<object><OLEObject/></object>", [FIRST, UNREAD]),
        ('<drawing><extent cx="1800000" cy="720000"/><blip/></drawing>', [FIRST]),
    ],
)
def test_a_large_picture_or_an_object_is_named_and_a_logo_is_not(belts, drawing, expected):
    assert outcomes(belts, order("", paragraph(f"<r>{drawing}</r>")), "order.docx") == expected


def test_an_attached_document_is_checked(belts):
    mail = eml("Please see the attachment.", attachments={"order.docx": order("")})
    assert [(line.sheet, line.result.quantity) for line in checked(belts, bytes(mail), "a.eml")] == [
        ("order.docx", 2)
    ]
