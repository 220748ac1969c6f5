"""An order in UBL, as Peppol sends it: a table with a row for each order line."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.base.wording import Wording
from configurator.formats.cells import Cell, FlawedCells, Table, numbered
from configurator.formats.document import Document, UnreadPart
from configurator.formats.package import DamagedWorkbook, Element, local_name, parse_xml

_LINES = {"Order": "{*}OrderLine", "RequestForQuotation": "{*}RequestForQuotationLine"}
_REMARKS = {"Note", "SpecialInstructions", "SpecialTerms", "HandlingInstructions", "DeliveryInstructions"}
# The codes of UN/ECE Recommendations 20 and 21, as people write them.
_UNITS = {
    **dict.fromkeys(("C62", "H87", "EA", "NAR", "NMB", "XPP", "PCE"), "pcs"),
    **{"MTR": "m", "LM": "m", "CMT": "cm", "MMT": "mm", "INH": "in", "FOT": "ft", "CEL": "°C"},
    **{"PR": "pair", "NPR": "pair", "DZN": "dozen", "XBX": "box", "XPK": "pack", "XRO": "roll"},
}
_ALWAYS = ("designation", "quantity")  # so that a line without a quantity is asked about
_ADDED = ("", "1", "added")  # the status of a line that is simply ordered


def read_ubl(source: Source) -> Document:
    """Read an order or a request for a quotation. Files that it embeds are named as unread."""
    if "<!DOCTYPE" in source.head_text:
        raise FileRefusal("document_type", source.name)
    try:
        root = parse_xml(source.read())
    except DamagedWorkbook as error:
        raise FileRefusal("damaged_document", source.name, kind="UBL") from error
    kind = local_name(root.tag)
    if kind not in _LINES:  # a change, a cancellation or an invoice must not pass for a new order
        raise FileRefusal("other_kind", source.name, kind=f"UBL {kind}")
    lines = root.findall(_LINES[kind])
    for line in lines:
        root.remove(line)
    details = [("order number", _text(root, "ID")), *(("note", text) for text in _remarks(root))]
    keys, rows = _rows(lines, source.name)
    table = Table(partial(enumerate, rows, 1), source.file_name, keys=keys, details=details)
    unread = []
    for part in (root, *lines):
        for file in part.iterfind(".//{*}EmbeddedDocumentBinaryObject"):
            name = f"{source.file_name} > {file.get('filename', '?')}"
            unread.append(UnreadPart(name, Wording("documents.embedded_file")))
    return Document([table, *unread], is_one_order=bool(unread))


def _rows(lines: list[Element], name: str) -> tuple[list[str], list[list[Cell]]]:
    """Give the titles of the columns that any line fills, and the rows."""
    records = []
    for line in lines:
        fields = [field for field in _fields(line) if field[1] != "" or field[0] in _ALWAYS]
        titles, cells = zip(*fields, strict=True)
        records.append(dict(zip(numbered(titles), cells, strict=True)))
    keys = list(dict.fromkeys(key for record in records for key in record))
    if len(keys) > limits.COLUMNS:
        raise limits.too_many_columns(name)
    if len(keys) * len(records) > limits.WORKBOOK_CELLS:
        raise FileRefusal("cells_limit", name, limit=limits.WORKBOOK_CELLS)
    rows: list[list[Cell]] = []
    for line, record in zip(lines, records, strict=True):
        row, status = [record.get(key, "") for key in keys], _text(line, "LineItem/LineStatusCode")
        is_ordered = status.lower() in _ADDED
        rows.append(row if is_ordered else FlawedCells(row, "documents.line_status", status=status))
    return [key for key, _ in keys] or ["designation"], rows


def _fields(line: Element) -> Iterator[tuple[str, Cell]]:
    """Give what a line says under column titles. A property of the item is a column by its own name."""
    yield "position", _text(line, "LineItem/ID")
    yield "article", _text(line, "LineItem/Item/BuyersItemIdentification/ID")
    yield "designation", _designation(line)
    yield "quantity", _number(line, "LineItem/Quantity")
    yield "unit", _unit(line, "LineItem/Quantity")
    yield "unit price", _unit_price(line)
    # With a discount or a surcharge in it, the amount would seem to contradict the quantity.
    if not _all(line, "LineItem/AllowanceCharge"):
        yield "amount", _number(line, "LineItem/LineExtensionAmount")
    yield "supplier's code", _text(line, "LineItem/Item/SellersItemIdentification/ID")
    if (pack_size := _number(line, "LineItem/Item/PackSizeNumeric")) not in ("", 1):
        yield "note", f"packs of {pack_size}"
    for own in _all(line, "LineItem/Item/AdditionalItemProperty"):
        yield _text(own, "Name") or "note", _text(own, "Value") or _measure(own, "ValueQuantity")
    for own in _all(line, "LineItem/Item/Dimension"):
        yield _text(own, "AttributeID") or "note", _measure(own, "Measure") or _text(own, "Description")
    for own in _all(line, "LineItem/Item/ItemSpecificationDocumentReference"):
        yield "specification", _text(own, "ID")
    for own in _all(line, "BuyerProposedSubstituteLineItem"):
        yield "alternative", _text(own, "Item/Name")
    yield "note", "\n".join([*_remarks(line), _text(line, "LineItem/Item/AdditionalInformation")]).strip()


def _designation(line: Element) -> str:
    """Join the item's name and its descriptions, without one that another only repeats."""
    elements = [*_all(line, "LineItem/Item/Name"), *_all(line, "LineItem/Item/Description")]
    texts = list(dict.fromkeys((element.text or "").strip() for element in elements))
    return "\n".join(text for text in texts if not any(f" {text} " in f" {o} " for o in texts if o != text))


def _unit_price(line: Element) -> Cell:
    price, base = _number(line, "LineItem/Price/PriceAmount"), _number(line, "LineItem/Price/BaseQuantity")
    return price if isinstance(price, str) or isinstance(base, str) or base in (0, 1) else price / base


def _remarks(parent: Element) -> Iterator[str]:
    """Give the notes and instructions at any depth, but for those on payment."""
    for child in parent:
        if local_name(child.tag) in _REMARKS:
            yield (child.text or "").strip()
        elif local_name(child.tag) != "PaymentTerms":
            yield from _remarks(child)


def _all(parent: Element, path: str) -> list[Element]:
    return parent.findall("{*}" + path.replace("/", "/{*}"))


def _text(parent: Element, path: str) -> str:
    return " ".join((element.text or "").strip() for element in _all(parent, path))


def _number(parent: Element, path: str) -> int | float | str:
    """Read a number as UBL writes it, so that 1.000 is one. What is no number stays text."""
    text = _text(parent, path)
    with suppress(ValueError):
        if math.isfinite(value := float(text)):
            return int(value) if value.is_integer() else value
    return text


def _unit(parent: Element, path: str) -> str:
    code = "".join(element.get("unitCode", "") for element in _all(parent, path))
    return _UNITS.get(code, code)


def _measure(parent: Element, path: str) -> str:
    return f"{_number(parent, path)} {_unit(parent, path)}".strip()
