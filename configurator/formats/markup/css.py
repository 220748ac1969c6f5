"""The styles of a web page, as far as they change what it says: what is struck, hidden or raised."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, product, starmap
from typing import NamedTuple

from selectolax.lexbor import LexborHTMLParser, LexborNode, SelectolaxError

from configurator.formats.workbooks.lettering import WHITE, Font

# The values that matter, by property.
_TELLING = {
    "text-decoration": re.compile(".*line-through.*"),
    "display": re.compile("none"),
    "visibility": re.compile("hidden|collapse"),
    "opacity": re.compile(r"0(\.0+)?%?"),
    "font-size": re.compile(r"0(\.0+)?[a-z%]*|[0-2](\.\d+)?p[tx]"),
    "height": re.compile(r"0(\.0+)?[a-z%]*"),
    "vertical-align": re.compile("super"),
    "color": re.compile(".+"),
    "background": re.compile("(?!(transparent|none|inherit|initial)$).+"),
}
_SYNONYMS = {
    "text-decoration-line": "text-decoration",
    "background-color": "background",
    "background-image": "background",
}
_NAMED_COLOURS = {"white": "ffffff", "black": "000000"}
_RGB = re.compile(r"rgb\((\d{1,3}),? ?(\d{1,3}),? ?(\d{1,3})\)")
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|<!--|-->", re.DOTALL)
_PIECE = re.compile(r"([^{}]*)([{}]|\Z)")
_FOR_ANY_SCREEN = re.compile(r"@media\s+(?:only\s+)?(?:screen|all)", re.IGNORECASE)
_SELECTOR = re.compile(r"(?:[^,(]|\([^)]*\))+")
_MOST_PAIRS = 2000  # of ink and paper; with more, comparing them takes longer than it saves
_IN_A_STYLE_ATTRIBUTE = (1_000, 0, 0)  # more specific than any selector


class _Declaration(NamedTuple):
    name: str
    value: str  # empty unless it is one that matters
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
        telling = {(each.name, each.value) for each in chain.from_iterable(declared) if each.value}
        used = {name for name, _ in telling}
        inks = {value for name, value in telling if name == "color"}
        papers = {WHITE} | {value for name, value in telling if name == "background"}
        if len(inks) * len(papers) < _MOST_PAIRS and not any(starmap(is_unseen, product(inks, papers))):
            used.discard("color")
        for selector, declarations in rules:
            if any(each.name in used for each in declarations):
                for node in _matching(page, selector):
                    self._by_node[node.mem_id] += declarations

    def of(self, node: LexborNode, style_attribute: str) -> dict[str, str]:
        """Give the properties that an element sets itself, each with its value if that matters."""
        declarations = [*self._by_node.get(node.mem_id, ()), *_declarations(style_attribute)]
        return {each.name: each.value for each in sorted(declarations, key=lambda each: each.weight)}


def colour_of(written: str) -> str:
    """Write a colour such as `#ff0` or `rgb(255, 255, 0)` as RRGGBB. Most names and all pictures stay."""
    colour = written.lower().strip()
    if channels := _RGB.fullmatch(colour):
        return "".join(f"{min(int(channel), 255):02x}" for channel in channels.groups())
    if len(colour) == len("#rgb") and colour.startswith("#"):
        return "".join(digit * 2 for digit in colour[1:])
    return _NAMED_COLOURS.get(colour, colour.removeprefix("#"))


@lru_cache
def is_unseen(ink: str, paper: str) -> bool:
    return ink == "transparent" or Font(colour=colour_of(ink)).is_void_on(colour_of(paper))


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
            matters = _TELLING[name].fullmatch(value.strip())
            found.append(_Declaration(name, matters[0] if matters else "", weight))
    return found


def _matching(page: LexborHTMLParser, selector: str) -> list[LexborNode]:
    try:
        return page.css(selector)
    except SelectolaxError:  # a browser passes over a selector that it does not know, too
        return []
