"""The styles of a web page, as far as they change what it says: what is struck, hidden or raised."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from selectolax.lexbor import LexborHTMLParser, LexborNode, SelectolaxError

# The values that matter, by property.
_TELLING = {
    "text-decoration": re.compile(".*line-through.*"),
    "display": re.compile("none"),
    "visibility": re.compile("hidden|collapse"),
    "opacity": re.compile(r"0(\.0+)?%?"),
    "font-size": re.compile(r"0(\.0+)?[a-z%]*"),
    "height": re.compile(r"0(\.0+)?[a-z%]*"),
    "vertical-align": re.compile("super"),
    "color": re.compile(r"white|#fff(fff)?|rgb\(255, ?255, ?255\)|transparent"),
    "background": re.compile(r"(?!(white|#fff(fff)?|rgb\(255, ?255, ?255\)|transparent|none)$).+"),
}
_SYNONYMS = {
    "text-decoration-line": "text-decoration",
    "background-color": "background",
    "background-image": "background",
}
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|<!--|-->", re.DOTALL)
_PIECE = re.compile(r"([^{}]*)([{}]|\Z)")
_FOR_ANY_SCREEN = re.compile(r"@media\s+(?:only\s+)?(?:screen|all)", re.IGNORECASE)
_SELECTOR = re.compile(r"(?:[^,(]|\([^)]*\))+")
_IN_A_STYLE_ATTRIBUTE = (1_000, 0, 0)  # more specific than any selector

_Specificity = tuple[int, int, int]


class _Declaration(NamedTuple):
    """Of two that set one property, the greater wins."""

    is_important: bool
    specificity: _Specificity
    order: int
    name: str
    value: str


class Styles:
    def __init__(self, page: LexborHTMLParser) -> None:
        self._by_node: dict[int, list[_Declaration]] = defaultdict(list)
        css = "\n".join(node.text() for node in page.css("style"))
        rules = [
            (selector, list(_declarations(body, _specificity(selector), order)))
            for order, (selector, body) in enumerate(_rules(css))
        ]
        # Each selector takes a search of the page, and Excel writes hundreds that hide nothing.
        used = {each.name for _, declarations in rules for each in declarations if _tells(each)}
        for attribute in {node.attributes["style"] or "" for node in page.css("[style]")}:
            used |= {each.name for each in _declarations(attribute, _IN_A_STYLE_ATTRIBUTE, 0) if _tells(each)}
        for selector, declarations in rules:
            if any(each.name in used for each in declarations):
                for node in _matching(page, selector):
                    self._by_node[node.mem_id] += declarations

    def of(self, node: LexborNode, style_attribute: str) -> dict[str, bool]:
        """Give the properties that an element sets itself, each with whether its value matters."""
        own = _declarations(style_attribute, _IN_A_STYLE_ATTRIBUTE, 0)
        declarations = [*self._by_node.get(node.mem_id, ()), *own]
        return {each.name: _tells(each) for each in sorted(declarations, key=lambda each: each[:3])}


def is_white(colour: str) -> bool:
    return bool(_TELLING["color"].fullmatch(colour.lower()))


def _rules(css: str) -> Iterator[tuple[str, str]]:
    """Give each selector with its declarations. Those for print or for a narrow screen are left out."""
    heads: list[str] = []
    for text, brace in _PIECE.findall(_COMMENT.sub("", css)):
        if brace == "{":
            heads.append(text.rpartition(";")[2].strip())
        elif heads:
            head = heads.pop()
            if len(heads) < 2 and not head.startswith("@") and all(map(_FOR_ANY_SCREEN.fullmatch, heads)):
                yield from ((selector.strip(), text) for selector in _SELECTOR.findall(head))


def _declarations(body: str, specificity: _Specificity, order: int) -> Iterator[_Declaration]:
    for declaration in body.lower().split(";"):
        name, _, value = declaration.partition(":")
        name = _SYNONYMS.get(name.strip(), name.strip())
        if name in _TELLING:
            value, mark, _ = " ".join(value.split()).partition("!")
            yield _Declaration(bool(mark), specificity, order, name, value.strip())


def _tells(declaration: _Declaration) -> bool:
    return bool(_TELLING[declaration.name].fullmatch(declaration.value))


def _specificity(selector: str) -> _Specificity:
    tags = re.findall(r"(?:^|[\s>+~])[a-zA-Z]", selector)
    return selector.count("#"), sum(map(selector.count, ".[:")), len(tags)


def _matching(page: LexborHTMLParser, selector: str) -> list[LexborNode]:
    try:
        return page.css(selector)
    except SelectolaxError:  # a browser passes over a selector that it does not know, too
        return []
