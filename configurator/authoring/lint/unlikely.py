"""Finds the figures of a table that are possible, but unlikely to be meant.

A figure is compared with the one that it replaces, with its neighbours, and with the curve of its column.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import pairwise
from typing import TypeVar

from configurator.authoring.plain_rows import PlainRow, differing, match_rows, plain_rows
from configurator.ruleset.catalog.limits import Breach
from configurator.ruleset.catalog.rows import CatalogTable, DatedRow, rank_of, runs_of
from configurator.ruleset.models.tables import TableColumn, TableFile
from configurator.ruleset.scalars import spelled

_FAR = 3
"""The factor from which a figure is far from another. A slipped decimal point gives 10."""
_ROUNDING = 0.05
"""The share by which two sources may differ about one figure."""
_OFF_CURVE = 0.1
"""The share by which a figure may miss even the smoothest curve."""
_FEWEST_TO_COMPARE = 8
_FEWEST_IN_SERIES = 4

_Entry = TypeVar("_Entry")
_Point = tuple[float, float]
"""A row's last key, and its figure in one column."""


def measured_columns(table: TableFile) -> list[str]:
    """Name the columns of figures. A number that only tells rows apart has no size to compare."""
    numbers = [name for name in table.columns if table.cell_type(name) == "number"]
    return [name for name in numbers if not table.columns[name].unique]


def doubtful_changes(table: CatalogTable, earlier: Sequence[PlainRow], on: date) -> Iterator[Breach]:
    """Find the figures that are hard to believe, given what the same cells hold in the earlier rows."""
    definition, rows = table.definition, plain_rows(table)
    keys = definition.keys
    continued = match_rows(earlier, rows, keys)
    # A dated change makes several rows of one, and only one of them continues it.
    by_key = {tuple(map(row.get, keys)): row for row in earlier}
    added = []
    for position, (row, cells) in enumerate(zip(table.history, rows, strict=True)):
        before = by_key.get(tuple(map(cells.get, keys)))
        if position in continued:
            before = earlier[continued[position]]
        if row.period.last < on or before == cells:
            continue
        if before is None:
            added.append((row, cells))
        else:
            yield from _doubtful_cells(row, cells, before, definition)
    for depth, name in enumerate(keys):
        if added and definition.columns[name].stricter and definition.cell_type(name) == "number":
            yield from _beyond_source(added, earlier, keys[:depth], name)


def _doubtful_cells(row: DatedRow, cells: PlainRow, before: PlainRow, table: TableFile) -> Iterator[Breach]:
    """Find a row's large changes, and those that its source cannot vouch for. Anyone may tighten a limit."""
    has_same_source = _source_of(cells) in ("", _source_of(before))
    measured = measured_columns(table)
    for name in differing(before, cells):
        if name not in table.columns:
            continue
        column, old, new = table.columns[name], before.get(name, ""), cells.get(name, "")
        stricter = column.range_for(row.key[0]).stricter if has_same_source else None
        code = None
        if not new:
            code = "emptied" if stricter else None
        elif table.cell_type(name) != "number":
            code = "unsourced-choice" if stricter and not _is_stricter_choice(old, new, column) else None
        elif old and name in measured:
            code = _doubt_about(float(old), float(new), stricter)
        if code:
            yield Breach(code, [row], [name], {"other": old})


def _source_of(cells: PlainRow) -> str:
    """Give the letters and digits of a row's source, so that "?" names none and a full stop no new one."""
    return "".join(filter(str.isalnum, cells.get("source", ""))).casefold()


def _is_stricter_choice(old: str, new: str, column: TableColumn) -> bool:
    """Tell whether a choice, or a yes or no, has moved in its column's `stricter` way."""
    order = ["false", "true"] if column.type == "boolean" else column.choices
    if old not in order or new not in order:
        return False
    return column.stricter == ("higher" if order.index(new) > order.index(old) else "lower")


def _doubt_about(old: float, new: float, stricter: str | None) -> str | None:
    """Give the code of the warning for one figure in place of another, if there is one."""
    if _are_far_apart(old, new):
        return "far-from-before"
    if (stricter == "higher" and new < old) or (stricter == "lower" and new > old):
        return "more-lenient"
    if stricter == "neither" and abs(new - old) > _ROUNDING * abs(old):
        return "differs-from-source"
    return None


def _beyond_source(
    added: Sequence[tuple[DatedRow, PlainRow]], earlier: Sequence[PlainRow], leading: list[str], name: str
) -> Iterator[Breach]:
    """Find the added rows with a key outside what their source has covered, such as a wider width.

    A new source vouches for such a key, unless that lies far beyond a whole series.
    """
    figures = defaultdict(set)
    for cells in earlier:
        figures[*map(cells.get, leading)].add(float(cells[name]))
    sources = {(*map(cells.get, leading), _source_of(cells)) for cells in earlier}
    for row, cells in added:
        group, figure, source = tuple(map(cells.get, leading)), float(cells[name]), _source_of(cells)
        series = figures[group]
        if not series or min(series) <= figure <= max(series):
            continue
        low, high = min(series), max(series)
        if not source or (*group, source) in sources:
            yield Breach("beyond-source", [row], [name], {"low": spelled(low), "high": spelled(high)})
        elif len(series) >= _FEWEST_IN_SERIES and figure > 0 and not low / 2 <= figure <= high * 2:
            nearest = low if figure < low else high
            yield Breach("far-from-neighbours", [row], [name], {"other": spelled(nearest)})


def _are_far_apart(one: float, other: float) -> bool:
    """Tell whether two figures differ by a large factor, or in their sign. Zero is far from nothing."""
    return bool(one and other) and not 1 / _FAR < one / other < _FAR


def out_of_order(table: CatalogTable, name: str) -> Iterator[Breach]:
    """Find the neighbours that break a column's `order`. The one that stands out comes first."""
    column = table.definition.columns[name]
    sign = 1 if column.order == "rising" else -1
    for run in runs_of((row for row in table.history if name in row.cells), table.definition):
        heights = [sign * rank_of(row.cells[name], column.choices) for row in run]
        for left, right in pairwise(range(len(run))):
            if heights[left] > heights[right]:
                right_fits = left == 0 or heights[left - 1] <= heights[right]
                left_fits = right + 1 < len(run) and heights[left] <= heights[right + 1]
                pair = [run[left], run[right]] if right_fits and not left_fits else [run[right], run[left]]
                yield Breach("out-of-order", pair, [name])


def outliers(table: CatalogTable, name: str, on: date) -> Iterator[Breach]:
    """Find a column's figures that stand out: along the last key if that is a figure, and among all rows."""
    definition = table.definition
    column, last_key = definition.columns[name], definition.keys[-1]
    if definition.has_conditions or column.ranges:  # the rows hold unrelated figures
        return
    rows = [row for row in table.history if row.cells.get(name) and row.period.last >= on]
    if definition.cell_type(last_key) == "number":
        for run in runs_of(rows, definition):
            points = [(float(row.key[-1]), _size(row, name)) for row in run]
            for position in _far_in_run(points, is_key=name == last_key):
                yield _far(run[position], name, _beside(run, position))
            for position in _off_curve(points) if column.smooth else ():
                expected = float(f"{_on_line(points, position):.3g}")
                yield Breach("off-curve", [run[position]], [name], {"other": spelled(expected)})
    if name not in definition.keys[:-1] and len(rows) >= _FEWEST_TO_COMPARE:
        rows.sort(key=lambda row: _size(row, name))
        for end, nearest in ((rows[0], rows[1]), (rows[-1], rows[-2])):
            if _are_far_apart(_size(end, name), _size(nearest, name)):
                yield _far(end, name, [nearest])


def _beside(run: Sequence[_Entry], position: int) -> list[_Entry]:
    """Give the two entries on either side of one, or at an end the two next to it."""
    start = min(max(position - 1, 0), len(run) - 3)
    return [run[at] for at in range(start, start + 3) if at != position]


def _far_in_run(points: Sequence[_Point], *, is_key: bool) -> Iterator[int]:
    """Give the positions of figures that are far from both of their neighbours."""
    if len(points) < 3:
        return
    for position, (key, size) in enumerate(points):
        (first_key, first), (second_key, second) = _beside(points, position)
        factor: float = _FAR
        if is_key:
            factor *= 2  # keys often rise in wide steps, as in 1, 5, 10
        elif position in (0, len(points) - 1):
            # At an end, a large step in the key allows as large a step more in the figure.
            low, high = sorted((abs(key), abs(first_key if position == 0 else second_key)))
            factor *= high / low if low else 1
        if not min(first, second) / factor < size < max(first, second) * factor:
            yield position


def _off_curve(points: Sequence[_Point]) -> Iterator[int]:
    """Give the positions of figures that miss the line through their neighbours more than those around do.

    The others are measured without the suspect, so that a bend or coarse rounding widens the tolerance,
    and one wrong figure does not. The first figure is passed over: it is often small, and coarsely rounded.
    """
    if len(points) < 4:
        return
    for position in range(1, len(points)):
        miss = _miss(points, position)
        if miss <= _OFF_CURVE:
            continue
        rest = [*points[:position], *points[position + 1 :]]
        around = range(max(position - 2, 0), min(position + 2, len(rest)))
        if miss > _FAR * max(_miss(rest, other) for other in around):
            yield position


def _on_line(points: Sequence[_Point], position: int) -> float:
    """Give the figure that the straight line through a point's neighbours has at its key."""
    (x1, y1), (x2, y2) = _beside(points, position)
    return y1 + (y2 - y1) * (points[position][0] - x1) / ((x2 - x1) or 1)


def _miss(points: Sequence[_Point], position: int) -> float:
    return abs(_on_line(points, position) / points[position][1] - 1)


def _far(row: DatedRow, name: str, neighbours: Sequence[DatedRow]) -> Breach:
    nearest = min(neighbours, key=lambda other: abs(_size(other, name) - _size(row, name)))
    return Breach("far-from-neighbours", [row], [name], {"other": spelled(nearest.cells[name])})


def _size(row: DatedRow, name: str) -> float:
    return abs(float(row.cells[name]))
