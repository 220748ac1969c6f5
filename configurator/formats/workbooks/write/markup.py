"""Editing XML as text.

Parsing a part and writing it again would rename its prefixes and drop declarations that only attribute
values refer to, after which Excel calls the workbook damaged. Editing the text changes nothing else.
"""

import codecs
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from html import escape

DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'

_PREFIX = r"(?P<prefix>(?:[^\s<>:/]++:)?)"
_ATTRIBUTES = r"""(?P<attributes>(?:[^>"'/]++|"[^"]*+"|'[^']*+')*+)"""
_ATTRIBUTE = re.compile(r"""([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_ROOT = re.compile(rf"<(?![!?]){_PREFIX}(?P<name>[^\s/>]+){_ATTRIBUTES}(?P<empty>/?)>")
_NOT_MARKUP = re.compile(r"<!--.*?-->|<\?.*?\?>|<!\[CDATA\[(.*?)\]\]>", re.DOTALL)
_ENCODING = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_SPECIAL = re.compile(r"[&<>\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}


def escaped(text: str) -> str:
    """Text as an element's content, with what XML cannot hold in Excel's notation `_x000D_`."""
    return _SPECIAL.sub(_escaped_character, text)


def _escaped_character(match: re.Match[str]) -> str:
    return _ENTITIES.get(match[0]) or f"_x{ord(match[0]):04X}_"


def quoted(text: str) -> str:
    """Text as the value of an attribute."""
    return escaped(text).replace('"', "&quot;").replace("\n", "&#10;")


def prefixed(markup: str, prefix: str) -> str:
    """Our markup for a part that gives its elements a prefix, such as `x:`."""
    return re.sub("</?", lambda match: match[0] + prefix, markup) if prefix else markup


@cache
def element_pattern(name: str) -> re.Pattern[str]:
    """An element that cannot contain its like, with the groups prefix, attributes and content."""
    end = rf"/(?P=prefix){name}\s*>"
    content = r"(?P<content>(?s:.*?))"
    return re.compile(rf"<{_PREFIX}(?P<name>{name})(?=[\s/>]){_ATTRIBUTES}(?:/>|>{content}<{end})")


def attributes_in(text: str) -> dict[str, str]:
    return {
        name: double or single.replace('"', "&quot;") for name, double, single in _ATTRIBUTE.findall(text)
    }


@dataclass
class XmlElement:
    """Its attributes and its content are markup: escaped, as they stand in the file."""

    name: str
    attributes: dict[str, str] = field(default_factory=dict)
    content: str = ""
    prefix: str = ""

    @classmethod
    def of(cls, match: re.Match[str]) -> "XmlElement":
        return cls(match["name"], attributes_in(match["attributes"]), match["content"] or "", match["prefix"])

    def __str__(self) -> str:
        tag = self.prefix + self.name
        start = tag + "".join(f' {name}="{value}"' for name, value in self.attributes.items())
        return f"<{start}>{self.content}</{tag}>" if self.content else f"<{start}/>"

    def all(self, name: str) -> Iterator["XmlElement"]:
        return map(XmlElement.of, element_pattern(name).finditer(self.content))

    def find(self, name: str) -> "XmlElement | None":
        return next(self.all(name), None)

    def append(self, markup: str) -> None:
        self.content += prefixed(markup, self.prefix)

    def put(self, child: "XmlElement", after: Sequence[str] = ()) -> None:
        """Replace the element of this name, or else insert it behind those that have to come first."""
        if old := element_pattern(child.name).search(self.content):
            start, end = old.span()
        else:
            earlier = (element_pattern(name).search(self.content) for name in after)
            start = end = max((match.end() for match in earlier if match), default=0)
        self.content = f"{self.content[:start]}{child}{self.content[end:]}"

    def replace_all(self, name: str, children: Sequence["XmlElement"]) -> None:
        """Put these in the place of all elements of this name."""
        first = element_pattern(name).search(self.content)
        start = first.start() if first else len(self.content)
        rest = element_pattern(name).sub("", self.content[start:])
        self.content = self.content[:start] + "".join(map(str, children)) + rest

    def child(self, name: str) -> "XmlElement":
        """The element of this name, or a new and empty one."""
        return self.find(name) or XmlElement(name, prefix=self.prefix)


def parse_part(content: bytes) -> XmlElement:
    """The root of a part that is known to be well-formed, without comments and CDATA sections."""
    text = _NOT_MARKUP.sub(lambda match: escape(match[1] or "", quote=False), _decoded(content))
    root = _ROOT.search(text)
    assert root is not None
    inner = "" if root["empty"] else text[root.end() : text.rindex("</")]
    return XmlElement(root["name"], attributes_in(root["attributes"]), inner, root["prefix"])


def _decoded(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16")
    if b"\0" in content[:2]:
        return content.decode("utf-16-le" if content[0] else "utf-16-be")
    stated = _ENCODING.match(content)
    return content.decode(stated[1].decode() if stated else "utf-8-sig", "replace")
