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
    with source.open_text() as stream:
        # Text copied from a web page has no-break spaces where YAML needs plain ones.
        text = stream.read().replace(":\xa0", ": ")
    try:
        scalars: list[range] = []
        parsed = _noting_scalars(YAML(typ="safe", pure=True).parse(text), scalars)
        documents = _Builder(source.name, parsed).documents()
    except (YAMLError, ValueError, OverflowError, AssertionError) as error:
        mark = getattr(error, "problem_mark", None)
        place = at_line(source.name, mark.line + 1) if mark else source.name
        cause = getattr(error, "problem", None) or str(error).partition("\n")[0]
        raise FileRefusal("broken_yaml", place, cause=cause) from error
    comments = [SideText("comment", comment) for comment in _comments(text, scalars)]
    tables = [replace(table, side_texts=comments) for table in _tables(source.name, documents)]
    return Document(tables, encoding=source.encoding)


def _noting_scalars(stream: Iterator[Any], scalars: list[range]) -> Iterator[Any]:
    for event in stream:
        if isinstance(event, events.ScalarEvent) and "#" in event.value:
            scalars.append(range(event.start_mark.index, event.end_mark.index))
        yield event


def _comments(text: str, scalars: list[range]) -> Iterator[str]:
    """Find the comments, which the parser drops, in the text between the `scalars` that hold a #."""
    starts, stops = [0, *(scalar.stop for scalar in scalars)], [*(s.start for s in scalars), len(text)]
    for start, stop in zip(starts, stops, strict=True):
        yield from _COMMENT.findall(text, start, stop)


def _tables(name: str, documents: list[object]) -> list[Table]:
    if len(documents) == 1:
        return tables_in(name, documents[0])
    items = [item for part in documents for item in (part if isinstance(part, list) else [part])]
    return tables_in(name, items)


class _Builder:
    """Builds values from the parser's events, where depth and aliases can be counted as they come."""

    def __init__(self, name: str, stream: Iterator[Any]) -> None:
        self._name = name
        self._events = stream
        self._anchors: dict[str, tuple[object, int]] = {}
        self._size = 0
        self._aliased = 0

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
