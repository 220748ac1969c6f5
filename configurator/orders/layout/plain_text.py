"""Decides whether plain text is a table with delimiters, a list of designations, or a letter."""

import re
from collections import Counter
from itertools import chain

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.cells import has_digit, is_figure
from configurator.formats.delimited import Splitting, splittings
from configurator.formats.document import Dialect
from configurator.orders.layout.columns.column import Lines
from configurator.orders.layout.columns.header import SURE_HEADER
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
    best = first
    for splitting in others:
        if _is_better(splitting, best, best is first, source, finder):
            best = splitting
    return best


def _is_better(new: Splitting, best: Splitting, is_uncut: bool, source: Source, finder: LayoutFinder) -> bool:
    """Say whether a delimiter makes more sense than the best so far, which at first is none."""
    rows, best_rows = _filled(new), _filled(best)
    named, best_named = finder.named_in(rows), finder.named_in(best_rows)
    if is_uncut and named >= best_named and _has_figure_column(source, new):
        return True  # as part of the line, a quantity would pass for a figure that the line leaves out
    if not named and not _is_table(source, new):
        return False
    if named != best_named:
        return named > best_named
    score = best_score = 0
    if named < SURE_HEADER:
        score = max(finder.contents.scores(rows).values(), default=0)
        best_score = max(finder.contents.scores(best_rows).values(), default=0)
    if score != best_score or not is_uncut:
        return score > best_score
    if new.dialect.delimiter == "," and not new.dialect.padded:
        # "1,25 X" is an item number and a width, but "12,7 X" is one width.
        return _passing(rows, finder) >= _passing(best_rows, finder)
    return not score  # on a tie the line stays whole, so no word is lost


def _passing(rows: Lines, finder: LayoutFinder) -> int:
    """Count the cells that are designations which pass every check."""
    designations = filter(finder.contents.is_designation, chain.from_iterable(rows))
    return sum(finder.product.check(text).verdict == "ok" for text in designations)


def _is_table(source: Source, splitting: Splitting) -> bool:
    """Say whether rows without a known header are split into columns, rather than cut through their text."""
    rows = _filled(splitting)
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
    rows, dialect = _filled(splitting), splitting.dialect
    split = [texts for texts in rows if len(texts) > 1]
    if dialect.delimiter != "\t" and len(split) < _MOST_ROWS * len(rows):
        return False
    if dialect.delimiter != "," or (dialect.padded and source.extension == ".csv"):
        return any(is_figure(text) for texts in split for text in texts)
    # A comma between digits may be a decimal mark, unless there are two in a row.
    return not dialect.padded and any(_BETWEEN_COMMAS.search(",".join(texts)) for texts in split)


def _filled(splitting: Splitting) -> Lines:
    return [texts for _, texts in judged_rows(splitting.sample)]
