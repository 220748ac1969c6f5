"""What a drawing may hold. It is put into pages as it is, so: shapes and text, and nothing that acts."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree

_NAMESPACE = "http://www.w3.org/2000/svg"
ELEMENTS = ("svg", "g", "path", "line", "polyline", "polygon", "rect", "circle", "ellipse", "text", "tspan")
ATTRIBUTES = (
    *("xmlns", "viewBox", "transform", "d", "points", "x", "y", "x1", "y1", "x2", "y2", "dx", "dy"),
    *("cx", "cy", "r", "rx", "ry", "width", "height", "opacity", "paint-order"),
    *("fill", "fill-opacity", "fill-rule", "stroke", "stroke-width", "stroke-opacity"),
    *("stroke-dasharray", "stroke-linecap", "stroke-linejoin"),
    *("font-family", "font-size", "font-style", "font-weight", "text-anchor", "dominant-baseline"),
    *("data-moves", "data-at", "data-scale", "aria-label"),
)
_JINJA = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|\{#.*?#\}", re.DOTALL)
_MARKUP = re.compile(r"<(?P<element>[A-Za-z][\w:-]*)|\s(?P<attribute>[\w:-]+)=[\"']")
# No url(), and no backslash to spell it with.
_REFERENCE = re.compile(r"url|\\", re.IGNORECASE)


def forbidden_markup(template: str) -> Iterator[tuple[int, str]]:
    """Give the line and name of each element and attribute in a template that `cleaned` would refuse."""
    markup = _JINJA.sub(lambda tag: "\n" * tag[0].count("\n"), template)
    for line, text in enumerate(markup.split("\n"), 1):
        for found in _MARKUP.finditer(f" {text}"):
            name = found["element"] or found["attribute"]
            if name not in (ELEMENTS if found["element"] else ATTRIBUTES):
                yield line, name


def _clean(element: ElementTree.Element) -> None:
    element.tag = element.tag.removeprefix(f"{{{_NAMESPACE}}}")
    if element.tag not in ELEMENTS:
        raise ValueError(f"'{element.tag}' is not allowed")
    for name, value in element.items():
        if name not in ATTRIBUTES or _REFERENCE.search(value):
            raise ValueError(f"'{name}={value[:40]}' is not allowed")
        element.set(name, " ".join(value.split()))
    if element.tag not in ("text", "tspan"):
        element.text = None
    if element.tag != "tspan":
        element.tail = None


def cleaned(svg: str, title: str) -> str:
    """Check a drawing, and write it anew so that a browser sees just that. Raises `ValueError`."""
    if not svg.startswith("<svg"):
        raise ValueError("it does not start with <svg")
    try:
        root = ElementTree.fromstring(svg)
    except ElementTree.ParseError as error:
        raise ValueError(f"it is not well-formed: {error}") from error
    for element in root.iter():
        _clean(element)
    root.set("xmlns", _NAMESPACE)
    handles = root.findall(".//*[@data-moves]")  # with these it is no picture, and they take the keyboard
    for handle in handles:
        handle.attrib.update(tabindex="0", role="button")
    root.set("role", "group" if handles else "img")
    root.insert(0, ElementTree.Element("title"))
    root[0].text = title
    try:
        return ElementTree.tostring(root, encoding="unicode")
    except RecursionError as error:
        raise ValueError("it is nested too deeply") from error
