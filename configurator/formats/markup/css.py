"""The styles of a web page, as far as they change what it says: what is struck, hidden or raised."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from selectolax.lexbor import LexborHTMLParser, LexborNode, SelectolaxError

_WHITE = r"white|#fff|#(f[0-9a-f]){3}|rgb\((2[45]\d,? ?){3}\)|transparent"  # near-white looks the same
# The values that matter, by property.
_TELLING = {
    "text-decoration": re.compile(".*line-through.*"),
    "display": re.compile("none"),
    "visibility": re.compile("hidden|collapse"),
    "opacity": re.compile(r"0(\.0+)?%?"),
    "font-size": re.compile(r"0(\.0+)?[a-z%]*|[0-2](\.\d+)?p[tx]"),
    "height": re.compile(r"0(\.0+)?[a-z%]*"),
    "vertical-align": re.compile("super"),
    "color": re.compile(_WHITE),
    "background": re.compile(rf"(?!({_WHITE}|none)$).+"),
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


class _Declaration(NamedTuple):
    name: str
    tells: bool  # its value is one that matters
    weight: tuple[bool, tuple[int, int, int], int]  # "!important", specificity and order; the greatest wins


class Styles:
    """The style sheets of one page, applied to its elements."""

    def __init__(self, page: LexborHTMLParser) -> None:
        self._by_node: dict[int, list[_Declaration]] = defaultdict(list)
        css = "\n".join(node.text() for node in page.css("style"))
        rules = [(head, _declarations(body, head, order)) for order, (head, body) in enumerate(_rules(css))]
        # Each selector takes a search of the page, and Excel writes hundreds that hide nothing.
        declared = [declarations for _, declarations in rules]
        declared += map(_declarations, {node.attributes["style"] or "" for node in page.css("[style]")})
        used = {each.name for declarations in declared for each in declarations if each.tells}
        for selector, declarations in rules:
            if any(each.name in used for each in declarations):
                for node in _matching(page, selector):
                    self._by_node[node.mem_id] += declarations

    def of(self, node: LexborNode, style_attribute: str) -> dict[str, bool]:
        """Give the properties that an element sets itself, each with whether its value matters."""
        declarations = [*self._by_node.get(node.mem_id, ()), *_declarations(style_attribute)]
        return {each.name: each.tells for each in sorted(declarations, key=lambda each: each.weight)}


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


def _declarations(body: str, selector: str = "", order: int = 0) -> list[_Declaration]:
    """Read the properties that can matter. Without a selector, they are those of a style attribute."""
    tags = re.findall(r"(?:^|[\s>+~])[a-zA-Z]", selector)
    specificity = (selector.count("#"), sum(map(selector.count, ".[:")), len(tags))
    found = []
    for declaration in body.lower().split(";"):
        name, _, value = declaration.partition(":")
        name = _SYNONYMS.get(name.strip(), name.strip())
        if name in _TELLING:
            value, mark, _ = " ".join(value.split()).partition("!")
            weight = (bool(mark), specificity if selector else _IN_A_STYLE_ATTRIBUTE, order)
            found.append(_Declaration(name, bool(_TELLING[name].fullmatch(value.strip())), weight))
    return found


def _matching(page: LexborHTMLParser, selector: str) -> list[LexborNode]:
    try:
        return page.css(selector)
    except SelectolaxError:  # a browser passes over a selector that it does not know, too
        return []
