"""CSV and its relatives, and plain text with a designation a line."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from configurator.base import limits
from configurator.base.refusals import FilePlace, FileRefusal, at_row
from configurator.base.source import Source
from configurator.formats.cells import (
    Cell,
    FlawedCells,
    Row,
    Table,
    has_digit,
    is_blank,
    is_figure,
    texts_of,
)
from configurator.formats.document import Dialect
from configurator.orders.layout.columns.header import SAMPLE_ROWS, LayoutFinder

_MOST_ROWS = 0.6  # the share of rows that must agree; titles and totals make up the rest
_NEARLY_ALL = 0.9
_DELIMITERS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'"?sep=([^\w"\r\n])"?[;,\t]*(?:[\r\n]|$)', re.IGNORECASE)
_LINE_END = re.compile(r"\r\n|\r|\n")
_BETWEEN_COMMAS = re.compile(r",\d+,|^\d+,\D|\D,\d+$")
_QUOTED_LINE = re.compile(r'"((?:[^"]|"")*)"')


def read_delimited(source: Source, finder: LayoutFinder) -> tuple[Table, Dialect]:
    source.require_short_lines()
    dialect = _detect(source, finder)
    return Table(lambda: _rows(source, dialect), only_text=True), dialect


def _detect(source: Source, finder: LayoutFinder) -> Dialect:
    head = source.head_text
    line_end = _LINE_END.search(head)
    whole_lines = Dialect(None, source.encoding, line_end.group() if line_end else "\n")

    def split_at(delimiter: str) -> Dialect:
        padded = _is_padded(head, delimiter)
        return replace(whole_lines, delimiter=delimiter, padded=padded)

    if stated := _SEPARATOR_LINE.match(head):
        return replace(split_at(stated.group(1)), separator_line=True)
    unsplit = _sample(source, whole_lines)
    best, best_rating = whole_lines, finder.rate(unsplit)
    for dialect in (split_at(delimiter) for delimiter in _DELIMITERS if delimiter in head):
        sample = _sample(source, dialect)
        named, understood = rating = finder.rate(sample)
        if best is whole_lines and named >= best_rating[0] and _has_figure_column(source, dialect, sample):
            wins = True  # as part of the line, a quantity would pass for a figure that the line leaves out
        elif not named and not _is_table(source, dialect, sample):
            wins = False
        elif rating != best_rating or best is not whole_lines:
            wins = rating > best_rating
        elif dialect.delimiter == "," and not dialect.padded:
            # "1,25 X" is an item number and a width, but "12,7 X" is one width.
            wins = finder.passing(sample) >= finder.passing(unsplit)
        else:
            wins = not understood  # on a tie the line stays whole, so no word is lost
        if wins:
            best, best_rating = dialect, rating
    return best


def _is_padded(text: str, delimiter: str) -> bool:
    mark = re.escape(delimiter)
    opens_quote = re.search(rf'{mark} "[^"{mark}\r\n]', text)
    return bool(opens_quote) or text.count(delimiter + " ") > _NEARLY_ALL * text.count(delimiter)


def _sample(source: Source, dialect: Dialect) -> list[Row]:
    """The first rows, up to any fault: the reading proper reports that, if this dialect is chosen."""
    sample: list[Row] = []
    try:
        for row in islice(_rows(source, dialect), SAMPLE_ROWS):
            sample.append(row)
    except FileRefusal:
        pass
    return sample


def _is_table(source: Source, dialect: Dialect, sample: Sequence[Row]) -> bool:
    """Whether rows without a known header are split into columns, rather than cut through their text."""
    rows = [cells for _, cells in sample if not is_blank(cells)]
    if not rows:
        return False
    width, count = Counter(map(len, rows)).most_common(1)[0]
    if width == 1 or count < _MOST_ROWS * len(rows):
        return False
    first = next(cells for cells in rows if len(cells) == width)
    has_titles = not any(map(has_digit, texts_of(first)))
    return dialect.delimiter == "\t" or has_titles or source.extension == ".csv"


def _has_figure_column(source: Source, dialect: Dialect, sample: Sequence[Row]) -> bool:
    """Whether figures stand in cells of their own, where they are no part of the text beside them."""
    rows = [texts_of(cells) for _, cells in sample if not is_blank(cells)]
    split = [texts for texts in rows if len(texts) > 1]
    if dialect.delimiter != "\t" and len(split) < _MOST_ROWS * len(rows):
        return False
    if dialect.delimiter != "," or (dialect.padded and source.extension == ".csv"):
        return any(is_figure(text) for texts in split for text in texts)
    # A comma between digits may be a decimal mark, unless there are two in a row.
    return not dialect.padded and any(_BETWEEN_COMMAS.search(",".join(texts)) for texts in split)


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
    """A line with text after a closing quote, read as Excel reads it."""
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
