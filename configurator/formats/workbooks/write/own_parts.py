"""Reading and editing the small XML parts of a customer's workbook.

lxml keeps each namespace declaration with its prefix. That matters: some are named only in attribute values,
and without them Excel calls the workbook damaged.
"""

import re
from collections.abc import Sequence

from lxml import etree

from configurator.formats.package import DamagedWorkbook

Element = etree._Element

DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def parse(content: bytes) -> Element:
    """Parse a part for editing. Comments and CDATA sections go, so that every child is an element."""
    parser = etree.XMLParser(remove_comments=True, remove_pis=True, huge_tree=True)
    try:
        return etree.fromstring(content, parser)
    except etree.XMLSyntaxError as error:
        raise DamagedWorkbook(error) from error


def markup_of(root: Element) -> str:
    return etree.tostring(root, encoding="unicode")


def add(parent: Element, tag: str, /, **attributes: object) -> Element:
    """Append an element in its parent's namespace, which differs between ordinary and Strict workbooks."""
    name = etree.QName(etree.QName(parent).namespace, tag)
    return etree.SubElement(parent, name, {key: str(value) for key, value in attributes.items()})


def child(parent: Element, tag: str, after: Sequence[str] = ()) -> Element:
    """Find the child with this tag. If there is none, add it behind those that Excel wants first."""
    found = parent.find(f"{{*}}{tag}")
    if found is None:
        earlier = [place for place, other in enumerate(parent) if etree.QName(other).localname in after]
        found = add(parent, tag)
        parent.insert(max(earlier, default=-1) + 1, found)
    return found


def excel_escaped(text: str) -> str:
    """Write the characters that XML cannot hold in Excel's notation, such as `_x000D_`."""
    if text.isprintable() and "_x" not in text:  # as nearly all are, and the search is slow
        return text
    return _NOT_IN_XML.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
