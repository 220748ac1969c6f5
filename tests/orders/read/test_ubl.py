"""Orders in UBL, as Peppol sends them, and the kinds of file that are refused by name."""

import pytest
from mail_files import compound_file, png, zipped
from outcomes import HELD, UNREAD, checked, outcomes

from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.registry import read_document

A = "25 AT10/1200"


def ubl(*lines, head="", kind="Order"):
    space = f"urn:oasis:names:specification:ubl:schema:xsd:{kind}-2"
    return f'<?xml version="1.0"?><{kind} xmlns="{space}"><ID>PO-77</ID>{head}{"".join(lines)}</{kind}>'


def line(item=f"<Name>{A}</Name>", quantity="2", unit="C62", more="", note=""):
    amount = f'<Quantity unitCode="{unit}">{quantity}</Quantity>' if quantity else ""
    return f"<OrderLine>{note}<LineItem><ID>10</ID>{amount}{more}<Item>{item}</Item></LineItem></OrderLine>"


def item_property(name, value):
    return f"<AdditionalItemProperty><Name>{name}</Name><Value>{value}</Value></AdditionalItemProperty>"


def test_an_order_gives_its_number_and_each_line_its_position_article_and_price():
    price = "<Price><PriceAmount>1250.00</PriceAmount><BaseQuantity>100</BaseQuantity></Price>"
    item = f"<Name>{A}</Name><BuyersItemIdentification><ID>0042</ID></BuyersItemIdentification>"
    [table] = read_document(Source("a.xml", ubl(line(item, "2.000", more=price)).encode())).tables
    [(_, cells)] = table.rows()
    assert table.details == [("order number", "PO-77")]
    assert dict(zip(table.keys, cells, strict=True)) == {
        "position": "10",
        "article": "0042",
        "designation": A,
        "quantity": 2,
        "unit": "pcs",
        "unit price": 12.5,
    }


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (ubl(line(quantity="3.000", unit="EA")), [f"3x {A}"]),
        (ubl(line(f"<Description>{A}</Description><Name>Timing belt</Name>")), [f"2x {A}"]),
        (ubl(line(f"<Description>Timing belt {A}</Description><Name>{A}</Name>")), [f"2x {A}"]),
        (ubl(line("<Name>25 AT10</Name>" + item_property("Length", "1200 mm"))), [f"2x {A}"]),
        (ubl(line(note="<Note>stainless cords</Note>")), [f"2x {A} stainless"]),
        (ubl(line(), head="<Note>All belts with stainless cords</Note>"), [f"2x {A} stainless"]),
        (ubl(line(more="<LineStatusCode>2</LineStatusCode>")), [HELD]),
        (ubl(line(unit="XBX")), [HELD]),
        (ubl(line(), head='<A><EmbeddedDocumentBinaryObject filename="a.pdf"/></A>'), [f"2x {A}", UNREAD]),
    ],
    ids=["decimals", "described", "repeated", "property", "note", "for-all", "deleted", "boxes", "attached"],
)
def test_all_that_a_line_says_is_read(belts, content, expected):
    assert outcomes(belts, content, "order.xml") == expected


KINDS = {
    "UBL OrderCancellation": ubl(line(), kind="OrderCancellation"),
    "UBL OrderChange": ubl(line(), kind="OrderChange"),
    "UBL Invoice": ubl(kind="Invoice"),
    "damaged UBL": ubl(line())[:-20],
    "document type": ubl(line()).replace("?>", '?><!DOCTYPE Order [<!ENTITY a "b">]>'),
    "Word 97-2003": compound_file({"WordDocument": b"text"}),
    "PowerPoint": zipped({"[Content_Types].xml": "", "ppt/presentation.xml": ""}),
    "ZIP": zipped({"order.csv": A}),
    "picture .PNG": png(800, 600),
    "picture .JPEG": b"\xff\xd8\xff\xe0\x00\x10JFIF",
    "STEP": "ISO-10303-21;\nHEADER;",
    "DXF": "  0\nSECTION\n  2\nHEADER\n",
}


@pytest.mark.parametrize("kind", KINDS)
def test_a_refusal_names_the_kind_of_file(belts, kind):
    with pytest.raises(FileRefusal, match=kind):
        checked(belts, KINDS[kind], "order")
