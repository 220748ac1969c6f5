"""Changes rows in a table file's text, and leaves every other character as it is.

A YAML writer would keep the comments, but lay out the whole file anew. So the parser only tells where
things stand.
"""

import json
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ruamel.yaml import YAML

from configurator.authoring.plain_rows import PlainRow

_PLAIN_TEXT = re.compile(r"[^\W\d][\w ./+()%°±-]*")
_FIGURE = re.compile(r"-?\w[\w.+-]*")
_NOT_TEXT_TO_AN_EDITOR = {"true", "false", "yes", "no", "on", "off", "y", "n", "null"}
_COMMENT = re.compile(r"#[^\r\n]*")
_LINE_END = re.compile(r"\r\n?|\n|\Z")


class _Edit(NamedTuple):
    start: int
    end: int
    text: str


class TableText:
    """Edits one list of rows, which are named by their original position. `result` gives the new text."""

    def __init__(self, text: str, kinds: Mapping[str, str], section: str = "rows") -> None:
        self._section = section
        self._kinds = kinds
        self._edits: list[_Edit] = []
        first_end = re.search(r"\r\n?|\n", text)
        self._newline = first_end[0] if first_end else "\n"
        self._text = text
        self._parse()
        if section not in self._sections:
            self._append_section()
        if getattr(self._sections[section][1], "flow_style", False):
            self._unfold_rows()

    def _parse(self) -> None:
        document = YAML(typ="base", pure=True).compose(self._text)
        self._sections = {key.value: (key, value) for key, value in (document.value if document else ())}
        self._rows = (self._section in self._sections and self._sections[self._section][1].value) or []

    def _append_section(self) -> None:
        indent = " " * min((key.start_mark.column for key, _ in self._sections.values()), default=0)
        line_end = "" if self._text.endswith(("\n", "\r")) else self._newline
        self._text += f"{line_end}{indent}{self._section}:{self._newline}"
        self._parse()

    def _unfold_rows(self) -> None:
        """Rewrite `rows: [...]` as a row a line."""
        key, rows = self._sections[self._section]
        lines = [*self._comments(rows), *(f"- {self._rewritten(row, {})}" for row in self._rows)]
        unfolded = "".join(f"{self._newline}{' ' * key.start_mark.column}  {line}" for line in lines)
        self._text = f"{self._text[: _end(key)]}:{unfolded}{self._text[_end(rows) :]}"
        self._parse()

    def change(self, position: int, cells: Mapping[str, str | None]) -> None:
        """Write cells. None removes one; an empty text is written out, as a house row needs it to be."""
        row = self._rows[position]
        filled = {key.value: value for key, value in row.value if value.value}
        if all(text and name in filled for name, text in cells.items()):
            for name, text in cells.items():
                self._replace(filled[name], self._scalar(name, text or ""))
            return
        # The row is written anew on one line, so the comments within it move above it.
        comments = "".join(f"{self._indent()}{comment}{self._newline}" for comment in self._comments(row))
        self._insert(self._line_start(row), comments)
        self._replace(row, self._rewritten(row, cells))

    def _replace(self, node: Any, text: str) -> None:
        self._edits.append(_Edit(_start(node), self._last(node), text))

    def _insert(self, index: int, text: str) -> None:
        self._edits.append(_Edit(index, index, text))

    def remove(self, position: int) -> None:
        row = self._rows[position]
        self._edits.append(_Edit(self._line_start(row), self._line_end(self._last(row)).end(), ""))

    def add(self, row: PlainRow, after: int | None) -> None:
        """Add a row below the one at a position or, for None, at the top."""
        cells = ", ".join(f"{name}: {self._scalar(name, text)}" for name, text in row.items())
        line = f"{self._indent()}- {{{cells}}}"
        above = self._sections[self._section][0] if after is None else self._rows[after]
        end = self._line_end(self._last(above))
        self._insert(end.end(), line + self._newline if end[0] else self._newline + line)

    def write_empty_list(self) -> None:
        self._insert(self._after_colon(self._sections[self._section][0]), " []")

    def with_names(self, section: str, names: Sequence[str]) -> str:
        """Give the text with more names under `known_outliers`. A new one goes above the rows."""
        quoted = [json.dumps(name, ensure_ascii=False) for name in names]
        key, listed = self._sections.get(section, (None, None))
        if listed is None:
            rows = self._sections[self._section][0]
            start = end = _start(rows)
            text = f"{section}: [{', '.join(quoted)}]{self._newline}{' ' * rows.start_mark.column}"
        elif not listed.value:
            start, text = _end(key), f": [{', '.join(quoted)}]"
            end = self._after_colon(key) if _is_left_out(listed) else _end(listed)
        elif listed.flow_style:
            start = end = _end(listed.value[-1])
            text = "".join(f", {name}" for name in quoted)
        else:
            start = end = self._line_end(self._last(listed)).start()
            text = "".join(f"{self._newline}{' ' * listed.start_mark.column}- {name}" for name in quoted)
        return self._text[:start] + text + self._text[end:]

    def forget_names(self, section: str, names: Collection[str]) -> None:
        """Take these out of a list of names, such as `known_holes`."""
        key, listed = self._sections.get(section, (None, None))
        if listed is None or not any(item.value in names for item in listed.value):
            return
        kept = [item for item in listed.value if item.value not in names]
        if not kept:
            self._edits.append(_Edit(_end(key), self._last(listed), ": []"))
            return
        for index, item in enumerate(listed.value):
            if item in kept:
                continue
            if not listed.flow_style:
                self._edits.append(_Edit(self._line_start(item), self._line_end(_end(item)).end(), ""))
            else:
                self._edits.append(self._without_item(listed.value, index, _start(kept[-1])))

    def _without_item(self, items: Sequence[Any], index: int, last_kept: int) -> _Edit:
        """Take an item out of a list in brackets, with one comma. The line breaks stay where they are."""
        start, end = _start(items[index]), _end(items[index])
        if start > last_kept:
            return _Edit(_end(items[index - 1]), end, "")
        comma = re.compile(r"\s*, *").match(self._text, end)
        end = comma.end() if comma else end
        return _Edit(start - (self._text[end] in "\r\n" and self._text[start - 1] == " "), end, "")

    def result(self) -> str:
        pieces, done = [], 0
        for edit in sorted(self._edits, key=lambda edit: (edit.start, edit.end)):
            pieces += [self._text[done : edit.start], edit.text]
            done = max(done, edit.end)
        return "".join([*pieces, self._text[done:]])

    def _rewritten(self, row: Any, changed: Mapping[str, str | None]) -> str:
        """Write a row on one line, in the order of the columns. Unchanged cells keep their spelling."""
        cells = {key.value: self._as_written(key.value, value, row) for key, value in row.value}
        cells |= {name: "" if text is None else self._scalar(name, text) for name, text in changed.items()}
        order = list(self._kinds)
        names = sorted((name for name, text in cells.items() if text), key=order.index)
        return f"{{{', '.join(f'{name}: {cells[name]}' for name in names)}}}"

    def _as_written(self, name: str, value: Any, row: Any) -> str:
        if row.flow_style and value.value and value.start_mark.line == value.end_mark.line:
            return self._text[_start(value) : _end(value)]
        return self._scalar(name, value.value)

    def _scalar(self, column: str, text: str) -> str:
        """Write a cell, in quotes unless every YAML reader would take it for what it is."""
        is_plain = _PLAIN_TEXT.fullmatch(text) and text.lower() not in _NOT_TEXT_TO_AN_EDITOR
        is_figure = self._kinds[column] != "text" and _FIGURE.fullmatch(text)
        if is_figure or (is_plain and text == text.strip()):
            return text
        return json.dumps(text, ensure_ascii=not text.isprintable())

    def _comments(self, node: Any) -> list[str]:
        """List the comments between the node's first and last character."""
        edges = [_start(node), *(edge for leaf in _leaves(node) for edge in (_start(leaf), _end(leaf)))]
        gaps = zip(edges[::2], [*edges[1::2], self._last(node)], strict=True)
        return [comment for start, end in gaps for comment in _COMMENT.findall(self._text, start, end)]

    def _last(self, node: Any) -> int:
        """Find where a node's own text ends. The parser counts the space and comments after a block in."""
        if isinstance(node.value, list) and not node.flow_style:
            last = node.value[-1]
            if not isinstance(last, tuple):
                return self._last(last)
            key, value = last
            return self._after_colon(key) if _is_left_out(value) else self._last(value)
        return _start(node) + len(self._text[_start(node) : _end(node)].rstrip())

    def _after_colon(self, key: Any) -> int:
        return self._text.index(":", _end(key)) + 1

    def _indent(self) -> str:
        key, rows = self._sections[self._section]
        column: int = rows.start_mark.column if self._rows else key.start_mark.column + 2
        return " " * column

    def _line_start(self, item: Any) -> int:
        """Find where the line with a list item's dash starts."""
        dash = self._text.rindex("-", 0, _start(item))
        return max(self._text.rfind("\n", 0, dash), self._text.rfind("\r", 0, dash)) + 1

    def _line_end(self, index: int) -> re.Match[str]:
        return next(_LINE_END.finditer(self._text, index))


def _leaves(node: Any) -> Iterator[Any]:
    if isinstance(node, tuple) or isinstance(node.value, list):
        for child in node if isinstance(node, tuple) else node.value:
            yield from _leaves(child)
    elif not _is_left_out(node):
        yield node


def _is_left_out(node: Any) -> bool:
    """Tell whether a key has no value. The parser places that at whatever comes next."""
    return node.value == "" and not node.style


def _start(node: Any) -> int:
    return int(node.start_mark.index)


def _end(node: Any) -> int:
    return int(node.end_mark.index)
