"""CSV and its relatives, and plain text with a designation a line."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

from configurator.base import limits
from configurator.base.refusals import FilePlace, FileRefusal, at_row
from configurator.base.source import Source
from configurator.formats.cells import Cell, FlawedCells, Row, Table
from configurator.formats.document import Dialect, Document, PlainText

_NEARLY_ALL = 0.9
_DELIMITERS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'"?sep=([^\w"\r\n])"?[;,\t]*(?:[\r\n]|$)', re.IGNORECASE)
_LINE_END = re.compile(r"\r\n|\r|\n")
_QUOTED_LINE = re.compile(r'"((?:[^"]|"")*)"')


class Splitting(NamedTuple):
    """One way to cut a text into cells, with the first rows that it gives."""

    source: Source
    dialect: Dialect
    sample: Sequence[Row]
    is_complete: bool  # the sample is the whole text

    def table(self) -> Table:
        """Give all rows. A long list is parsed anew for each pass, so that it takes no memory."""
        if self.is_complete:
            return Table(self.sample.__iter__, only_text=True)
        return Table(partial(_rows, self.source, self.dialect), only_text=True)


def read_plain_text(source: Source) -> Document:
    source.require_short_lines()
    return Document([PlainText(source)], encoding=source.encoding)


def splittings(source: Source, sample_rows: int) -> list[Splitting]:
    """List the ways to read a text: as whole lines, and then by each delimiter that it holds.

    A text that states its delimiter, as "sep=;" does, has only that way.
    """
    head = source.head_text
    line_end = _LINE_END.search(head)
    whole_lines = Dialect(None, source.encoding, line_end.group() if line_end else "\n")

    def split_at(delimiter: str) -> Dialect:
        return replace(whole_lines, delimiter=delimiter, padded=_is_padded(head, delimiter))

    if stated := _SEPARATOR_LINE.match(head):
        dialects = [replace(split_at(stated.group(1)), separator_line=True)]
    else:
        dialects = [whole_lines, *(split_at(delimiter) for delimiter in _DELIMITERS if delimiter in head)]
    return [_tried(source, dialect, sample_rows) for dialect in dialects]


def _is_padded(text: str, delimiter: str) -> bool:
    """Say whether a space follows each delimiter, as in `4, "25 T5/500"`."""
    mark = re.escape(delimiter)
    opens_quote = re.search(rf'{mark} "[^"{mark}\r\n]', text)
    return bool(opens_quote) or text.count(delimiter + " ") > _NEARLY_ALL * text.count(delimiter)


def _tried(source: Source, dialect: Dialect, sample_rows: int) -> Splitting:
    """Read the first rows, up to any fault: the reading proper reports that, if this dialect is chosen."""
    sample: list[Row] = []
    try:
        for row in islice(_rows(source, dialect), sample_rows):
            sample.append(row)
    except FileRefusal:
        return Splitting(source, dialect, sample, is_complete=False)
    return Splitting(source, dialect, sample, is_complete=len(sample) < sample_rows)


def _rows(source: Source, dialect: Dialect) -> Iterator[Row]:
    with source.open_text() as stream:
        if dialect.separator_line:
            stream.readline()  # Excel does not show it, so it has no row number
        if dialect.delimiter is None:
            yield from enumerate(map(_whole_line, stream), 1)
        else:
            yield from _split(source.name, stream, dialect.delimiter, dialect.padded)


def _whole_line(line: str) -> list[Cell]:
    text = line.rstrip("\r\n")
    quoted = _QUOTED_LINE.fullmatch(text)
    return [quoted.group(1).replace('""', '"') if quoted else text]


def _split(name: str, stream: Iterator[str], delimiter: str, padded: bool) -> Iterator[Row]:
    """Cut lines into cells. A quote that is never closed refuses the file, and a stray one does not."""
    last_line = ""

    def remembered() -> Iterator[str]:
        nonlocal last_line
        for last_line in stream:  # noqa: UP028 - the loop sets last_line
            yield last_line

    reader = csv.reader(remembered(), delimiter=delimiter, skipinitialspace=padded, strict=True)
    number = lines_read = 0
    while True:
        try:
            for cells in reader:
                number += 1
                lines_read += 1
                if reader.line_num == lines_read:
                    yield number, cells
                else:
                    lines_read = reader.line_num
                    yield number, _spanning_lines(cells, delimiter)
            return
        except csv.Error as error:
            number += 1
            lines_read += 1
            place = at_row(name, number)
            if reader.line_num != lines_read or "end of data" in str(error):
                raise FileRefusal("unclosed_quote", place) from error
            yield number, _split_leniently(place, last_line, delimiter)


def _split_leniently(place: FilePlace, line: str, delimiter: str) -> list[str]:
    """Split a line that has text after a closing quote, as Excel does."""
    try:
        return next(csv.reader([line.rstrip("\r\n")], delimiter=delimiter))
    except csv.Error as error:
        raise limits.cell_too_long(place) from error


def _spanning_lines(cells: list[str], delimiter: str) -> Sequence[Cell]:
    """Flag a cell that holds whole rows, as when a quotation mark stands for "ditto" in two of them."""
    for cell in cells:
        breaks = len(re.findall(r"[\r\n]+", cell))
        if breaks and cell.count(delimiter) == breaks * (len(cells) - 1) > cell.count(delimiter + " "):
            return FlawedCells(cells, "lists.swallowed_rows")
    return cells
