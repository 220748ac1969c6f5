"""Decides whether plain text is a table with delimiters, a list of designations, or a letter."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.cells import Row, has_digit, is_blank, is_figure, texts_of
from configurator.formats.delimited import Splitting, splittings
from configurator.formats.document import Dialect
from configurator.orders.layout.finder import SAMPLE_ROWS, LayoutFinder, judged_rows
from configurator.orders.layout.part import FreeText, Part, numbered_rows
from configurator.orders.layout.zones import as_letter

_MOST_ROWS = 0.6  # the share of rows that must agree; titles and totals make up the rest
_BETWEEN_COMMAS = re.compile(r",\d+,|^\d+,\D|\D,\d+$")
_WORKBOOK_EXTENSIONS = {".xlsx", ".xlsm", ".ods"}  # not .xls, which many systems give to plain text


def text_part(source: Source, finder: LayoutFinder, is_typed: bool) -> tuple[Part, Dialect]:
    """Read text in the way that makes most sense of it. What `is_typed` into a box is rarely a bare list."""
    best = _best_splitting(source, finder)
    table = best.table()
    if best.dialect.delimiter is not None:
        return table, best.dialect
    is_typed_letter = is_typed and not finder.find(table, best.sample).header_rows
    if is_typed_letter or _is_letter(source, finder):
        text = source.text()
        limits.require_short_text(source.name, len(text))
        return FreeText(as_letter(numbered_rows(text.splitlines()), finder)), best.dialect
    if source.extension in _WORKBOOK_EXTENSIONS:
        raise FileRefusal("text_as_workbook", source.name)
    return table, best.dialect


def _is_letter(source: Source, finder: LayoutFinder) -> bool:
    """Say whether short text is running text: it greets, or has a label on every line as a typed form has."""
    if source.size > len(source.head):
        return False
    rows = [row for row in source.head_text.splitlines() if row.strip()]
    is_form = all(":" in row and finder.label_of([row]) for row in rows)
    return is_form or finder.words.means("greeting", "".join(source.head_text.split()[:1]))


def _best_splitting(source: Source, finder: LayoutFinder) -> Splitting:
    """Choose the delimiter under which most titles are known, or else most designations read."""
    first, *others = splittings(source, SAMPLE_ROWS)
    if not others:
        return first
    best, best_rating = first, finder.rate(first.sample)
    for splitting in others:
        dialect = splitting.dialect
        named, understood = rating = finder.rate(splitting.sample)
        if best is first and named >= best_rating[0] and _has_figure_column(source, splitting):
            wins = True  # as part of the line, a quantity would pass for a figure that the line leaves out
        elif not named and not _is_table(source, splitting):
            wins = False
        elif rating != best_rating or best is not first:
            wins = rating > best_rating
        elif dialect.delimiter == "," and not dialect.padded:
            # "1,25 X" is an item number and a width, but "12,7 X" is one width.
            wins = _passing(splitting, finder) >= _passing(first, finder)
        else:
            wins = not understood  # on a tie the line stays whole, so no word is lost
        if wins:
            best, best_rating = splitting, rating
    return best


def _passing(splitting: Splitting, finder: LayoutFinder) -> int:
    """Count the cells that are designations which pass every check."""
    cells = chain.from_iterable(texts for _, texts in judged_rows(splitting.sample))
    return sum(
        finder.product.check(text).verdict == "ok" for text in filter(finder.contents.is_designation, cells)
    )


def _is_table(source: Source, splitting: Splitting) -> bool:
    """Say whether rows without a known header are split into columns, rather than cut through their text."""
    rows = _filled(splitting.sample)
    if not rows:
        return False
    width, count = Counter(map(len, rows)).most_common(1)[0]
    if width == 1 or count < _MOST_ROWS * len(rows):
        return False
    first = next(texts for texts in rows if len(texts) == width)
    has_titles = not any(map(has_digit, first))
    return splitting.dialect.delimiter == "\t" or has_titles or source.extension == ".csv"


def _has_figure_column(source: Source, splitting: Splitting) -> bool:
    """Say whether figures stand in cells of their own, where they are no part of the text beside them."""
    rows, dialect = _filled(splitting.sample), splitting.dialect
    split = [texts for texts in rows if len(texts) > 1]
    if dialect.delimiter != "\t" and len(split) < _MOST_ROWS * len(rows):
        return False
    if dialect.delimiter != "," or (dialect.padded and source.extension == ".csv"):
        return any(is_figure(text) for texts in split for text in texts)
    # A comma between digits may be a decimal mark, unless there are two in a row.
    return not dialect.padded and any(_BETWEEN_COMMAS.search(",".join(texts)) for texts in split)


def _filled(sample: Sequence[Row]) -> list[list[str]]:
    return [texts_of(cells) for _, cells in sample if not is_blank(cells)]
