"""Text in an xlsx workbook, whose stretches may be struck out or raised."""

import re
from collections.abc import Iterator

from configurator.formats.package import Element, is_true, local_name
from configurator.formats.struck_text import raised

_ESCAPED_CHARACTER = re.compile(r"_x([0-9A-Fa-f]{4})_")

Stretch = tuple[str, bool | None]
"""Some text, and whether it is struck out; None if it follows the cell's font."""
RichText = str | tuple[Stretch, ...]


def rich_text(element: Element) -> RichText:
    if len(element) == 1 and local_name(element[0].tag) == "t":
        return unescaped(element[0].text)
    return tuple(stretches(element))


def stretches(element: Element) -> Iterator[Stretch]:
    for part in element:
        if local_name(part.tag) == "t":
            yield unescaped(part.text), None
        elif local_name(part.tag) == "r":
            text, font = unescaped(part.findtext("{*}t")), part.find("{*}rPr")
            if part.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None:
                text = raised(text)
            yield text, None if font is None else is_struck(font)


def is_struck(font: Element) -> bool:
    return any(is_true(strike.get("val", "1")) for strike in font.iterfind(".//{*}strike"))


def unescaped(text: str | None) -> str:
    """Give a text with the characters that XML cannot hold, which are stored as _x000D_ and the like."""
    if not text or "_x" not in text:
        return text or ""
    text = _ESCAPED_CHARACTER.sub(lambda match: chr(int(match[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # joins the halves of an emoji
