"""YAML order lists. Every scalar stays text, so that 00017 and NO remain what the customer wrote."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from configurator.base import limits
from configurator.base.refusals import FilePlace, FileRefusal, at_line
from configurator.base.source import Source
from configurator.formats.cells import SideText, Table
from configurator.formats.document import Document
from configurator.formats.json import Record, tables_in

_NULLS = {"", "~", "null", "Null", "NULL"}
_MERGE = "<<"
_COMMENT = re.compile(r"(?<!\S)#+ *([^\r\n]+)")


def read_yaml(source: Source) -> Document:
    text = source.text().replace(":\xa0", ": ")  # text copied from a web page has no-break spaces
    builder = _Builder(source.name, text)
    try:
        documents = builder.documents()
    except (YAMLError, ValueError, OverflowError, AssertionError) as error:
        mark = getattr(error, "problem_mark", None)
        place = at_line(source.name, mark.line + 1) if mark else source.name
        cause = getattr(error, "problem", None) or str(error).partition("\n")[0]
        raise FileRefusal("broken_yaml", place, cause=cause) from error
    comments = [SideText("comment", comment) for comment in builder.comments()]
    tables = [replace(table, side_texts=comments) for table in _tables(source.name, documents)]
    return Document(tables, encoding=source.encoding)


def _tables(name: str, documents: list[object]) -> list[Table]:
    """Make tables of one document, or of the items of several."""
    items: list[object] = []
    for document in documents:
        items += document if isinstance(document, list) else [document]
    return tables_in(name, documents[0] if len(documents) == 1 else items)


class _Builder:
    """Builds values from the parser's events, where depth and aliases can be counted as they come."""

    def __init__(self, name: str, text: str) -> None:
        self._name, self._text = name, text
        self._events = YAML(typ="safe", pure=True).parse(text)
        self._anchors: dict[str, tuple[object, int]] = {}  # each value with its size
        self._size = self._aliased = 0
        self._edges = [0]  # where the scalars that hold a # begin and end

    def comments(self) -> Iterator[str]:
        """Find the comments, which the parser drops, between the scalars that have been read."""
        for start, stop in zip(self._edges[::2], [*self._edges[1::2], len(self._text)], strict=True):
            yield from _COMMENT.findall(self._text, start, stop)

    def documents(self) -> list[object]:
        found = [self._value(event, 0) for event in self._events if isinstance(event, events.NodeEvent)]
        return [document for document in found if document is not None]

    def _value(self, event: Any, depth: int) -> object:
        if depth > limits.NESTING:
            raise limits.nested_too_deeply(self._place(event))
        if isinstance(event, events.AliasEvent):
            return self._alias(event)
        size_before = self._size
        self._size += 1
        value: object
        if isinstance(event, events.ScalarEvent):
            self._size += len(event.value) // 100  # a long text weighs as much as many values
            if "#" in event.value:
                self._edges += (event.start_mark.index, event.end_mark.index)
            value = None if event.style is None and event.value in _NULLS else event.value
        elif isinstance(event, events.SequenceStartEvent):
            value = self._children(depth)
        else:
            value = self._record(event, self._children(depth))
        if event.anchor:
            self._anchors[event.anchor] = value, self._size - size_before
        return value

    def _children(self, depth: int) -> list[object]:
        children = []
        while not isinstance(event := next(self._events), events.CollectionEndEvent):
            children.append(self._value(event, depth + 1))
        return children

    def _alias(self, event: Any) -> object:
        if event.anchor not in self._anchors:
            raise FileRefusal("unknown_alias", self._place(event), name=event.anchor)
        value, size = self._anchors[event.anchor]
        self._size += size
        self._aliased += size
        if self._aliased > limits.YAML_ALIASED_VALUES:
            raise FileRefusal("alias_limit", self._place(event), limit=limits.YAML_ALIASED_VALUES)
        return value

    def _record(self, event: Any, children: list[object]) -> Record:
        """Make a record of keys and values in turn. In {width: 12,7}, YAML would take the 7 for a key."""
        pairs = [(str(key), value) for key, value in zip(children[::2], children[1::2], strict=True)]
        for key, value in pairs:
            if event.flow_style and value is None and key[:1].isdigit():
                raise FileRefusal("comma_in_braces", self._place(event), text=key)
        fields = [(key, value) for key, value in pairs if key != _MERGE]
        for merged in (value for key, value in pairs if key == _MERGE):
            for base in merged if isinstance(merged, list) else [merged]:
                if not isinstance(base, Record):
                    raise FileRefusal("cannot_merge", self._place(event))
                taken = {key for key, _ in fields}
                fields += [(key, value) for key, value in base if key not in taken]
        return Record(fields)

    def _place(self, event: Any) -> FilePlace:
        return at_line(self._name, event.start_mark.line + 1)
