"""YAML text to plain data with line numbers. Every scalar stays text, so 037 and NO stay as written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from configurator.errors import Diagnostic
from configurator.ruleset.models.base import Steps

_MAX_DEPTH = 20
_READ_DIFFERENTLY = re.compile("[\t\x85\u2028\u2029\ufeff]|[|>][-+]?#")
_SYNTAX_HINT = (
    "Check the indentation (spaces, no tabs), and put quotes around text that holds ': ' or a bracket, "
    "or starts with '>'."
)


@dataclass
class YamlSource:
    """A file as plain data, with the line of each key and item."""

    data: Any = None
    lines: dict[Steps, int] = field(default_factory=dict)
    problems: list[Diagnostic] = field(default_factory=list)
    readable: bool = True


class _RefusedError(Exception):
    def __init__(self, event: Any, code: str, message: str, hint: str) -> None:
        self.problem = _fault(_line(event), code, message, hint)


def _fault(line: int, code: str, message: str, hint: str) -> Diagnostic:
    """Only the caller knows the file."""
    return Diagnostic(code=code, message=message, line=line, hint=hint)


def read_yaml(text: str) -> YamlSource:
    """Read a file's text.

    The C parser is many times as fast, but knows only YAML 1.1, so whatever it finds fault with is read
    again.
    """
    if not _READ_DIFFERENTLY.search(text) and not (source := _read_with(text, pure=False)).problems:
        return source
    return _read_with(text, pure=True)


def _read_with(text: str, *, pure: bool) -> YamlSource:
    source = YamlSource()
    try:
        _read_document(iter(YAML(typ="base", pure=pure).parse(text)), source)
    except _RefusedError as refusal:
        problem = refusal.problem
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        problem = _fault(
            mark.line + 1, "yaml-syntax", f"This is not valid YAML: {error.problem}.", _SYNTAX_HINT
        )
    except (YAMLError, AssertionError, ValueError, OverflowError) as error:
        # ruamel asserts on an unknown %YAML version, and lets chr() fail on a bad escape.
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        cause = str(error).partition("\n")[0]
        problem = _fault(line, "yaml-syntax", f"This is not valid YAML: {cause}.", "Retype the line.")
    else:
        return source
    source.problems.append(problem)
    source.readable = False
    return source


def _read_document(stream: Iterator[Any], source: YamlSource) -> None:
    starts = (event for event in stream if isinstance(event, events.DocumentStartEvent))
    for number, start in enumerate(starts):
        if number:
            raise _RefusedError(start, "yaml-syntax", "A file holds one document only.", "Remove the '---'.")
        source.data = _node(next(stream), stream, (), source)


def _node(event: Any, stream: Iterator[Any], steps: Steps, source: YamlSource) -> Any:
    """Build one value from the parser's events. An empty scalar without quotes is None."""
    if event.anchor or event.tag:
        message = "Anchors (&), aliases (*) and tags (!) are not allowed."
        raise _RefusedError(event, "yaml-forbidden", message, "Write it out, or put the text in quotes.")
    if len(steps) > _MAX_DEPTH:
        raise _RefusedError(event, "yaml-forbidden", "This is nested too deeply.", "Check the brackets.")
    if isinstance(event, events.ScalarEvent):
        return event.value if event.value or event.style else None
    if isinstance(event, events.MappingStartEvent):
        return _mapping(stream, steps, source)
    items: list[Any] = []
    while not isinstance(event := next(stream), events.SequenceEndEvent):
        source.lines[*steps, len(items)] = _line(event)
        items.append(_node(event, stream, (*steps, len(items)), source))
    return items


def _mapping(stream: Iterator[Any], steps: Steps, source: YamlSource) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    while not isinstance(event := next(stream), events.MappingEndEvent):
        key = _node(event, stream, (*steps, ""), source)
        if not isinstance(key, str):
            raise _RefusedError(event, "yaml-syntax", "A key must be a plain word.", _SYNTAX_HINT)
        if key in mapping:
            hint = f"It first stands on line {source.lines[*steps, key]}; keep one of the two."
            source.problems.append(_fault(_line(event), "duplicate-key", f"'{key}' is given twice.", hint))
            _node(next(stream), stream, (*steps, key), YamlSource())
        else:
            source.lines[*steps, key] = _line(event)
            mapping[key] = _node(next(stream), stream, (*steps, key), source)
    return mapping


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
