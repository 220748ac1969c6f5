"""Changes of single rows, and laying them over a table that may have changed since they were made."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from difflib import SequenceMatcher

from configurator.authoring.plain_rows import PlainRow, differing, match_rows
from configurator.results.finding import Finding
from configurator.ruleset import RuleSet
from configurator.ruleset.cache import digest
from configurator.ruleset.catalog.rows import DATE_COLUMNS
from configurator.ruleset.house.rows import during, period_of
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import Period, Scalar, spelled

NEW = "new"
"""Starts the id of a row that is not published yet."""
_MOST_ROWS_A_TABLE = 2


@dataclass(frozen=True)
class RowChange:
    """A change of one row, as a draft and the history keep it."""

    id: str
    before: PlainRow | None
    """None for an added row."""
    after: PlainRow | None
    """None for a withdrawn row."""
    follows: str = ""
    """For an added row, the id of the row above it."""


WantedRows = Mapping[str, Sequence[PlainRow]]
"""By a table's name, all the rows that it is to have, of all dates."""
TableChanges = Mapping[str, Sequence[RowChange]]
"""By the table's name."""


@dataclass(frozen=True)
class DraftRow:
    """A row of a table with changes laid over it. For an untouched row all three states are equal."""

    id: str
    before: PlainRow | None
    """What the change was made on."""
    published: PlainRow | None
    after: PlainRow | None

    @property
    def is_changed(self) -> bool:
        return self.before != self.after

    @property
    def is_conflict(self) -> bool:
        return self.before != self.published

    @property
    def cells(self) -> PlainRow:
        """What to show: a withdrawn row keeps its last cells."""
        return (self.before or {}) if self.after is None else self.after

    @property
    def edited_columns(self) -> list[str]:
        return differing(self.before, self.after) if self.before and self.after is not None else []


def row_id(row: PlainRow, table: TableFile) -> str:
    """Name a row after its keys and dates, so that the name survives changes of other cells and rows."""
    return digest(row.get(name, "").encode(errors="replace") for name in (*table.keys, *DATE_COLUMNS))[:12]


def row_ids(rows: Iterable[PlainRow], table: TableFile) -> list[str]:
    """Name each row of a table. A decision table may repeat its keys, so repeats are numbered."""
    seen: Counter[str] = Counter()
    ids = []
    for name in (row_id(row, table) for row in rows):
        ids.append(f"{name}-{seen[name]}" if seen[name] else name)
        seen[name] += 1
    return ids


def deciding_rows(finding: Finding, rules: RuleSet) -> list[tuple[str, tuple[Scalar, ...], str]]:
    """Give the table, key and id of each row that decided a finding; of a table's many only the first."""
    found, counts = [], Counter[str]()
    for name, key in finding.rows():
        table = rules.tables[name]
        counts[name] += 1
        rows = (row for row in table.history if row.key == key and row.period.covers(rules.on))
        if counts[name] <= _MOST_ROWS_A_TABLE and (row := next(rows, None)):
            cells = dict(zip(table.definition.keys, map(spelled, key), strict=True))
            found.append((name, key, row_id(during(cells, row.period), table.definition)))
    return found


def lay_changes(rows: Sequence[PlainRow], changes: Sequence[RowChange], table: TableFile) -> list[DraftRow]:
    """Lay changes over the published rows. Those keep their order, with the added ones among them."""
    published = dict(zip(row_ids(rows, table), rows, strict=True))
    edits = {change.id: change for change in changes if change.before is not None}
    known = {"", *published, *(change.id for change in changes)}
    # The rows that are not published, by the id of the row above them. "" is the top, and None the end.
    under: dict[str | None, list[DraftRow]] = defaultdict(list)
    for change in changes:
        if change.id in published:
            continue
        above = "" if table.order_matters else None
        if change.before is None and change.follows in known:
            above = change.follows
        under[above].append(DraftRow(change.id, change.before, None, change.after))
    kept = []
    for id, row in published.items():
        kept.append(_merged(edits[id], row) if id in edits else DraftRow(id, row, row, row))
    # Added rows may follow each other, so each row that is laid pushes its followers on a stack.
    laid, pending = [], [*under.pop("", ()), *kept, *under.pop(None, ())][::-1]
    while pending:
        laid.append(pending.pop())
        pending += under.pop(laid[-1].id, [])[::-1]
    return laid


def _merged(change: RowChange, published: PlainRow) -> DraftRow:
    """Apply a change to a row as it is now. Someone else's change to the same cell is a conflict."""
    before, after = change.before or {}, change.after
    if after is None:
        return DraftRow(change.id, before, published, None)
    mine = differing(before, after)
    base = {name: published.get(name, "") for name in before | published | after}
    clashing = {name: before.get(name, "") for name in mine if base[name] != after.get(name, "")}
    wanted = {name: after.get(name, "") for name in mine}
    return DraftRow(change.id, filled(base | clashing), published, filled(base | wanted))


def filled(row: PlainRow) -> PlainRow:
    """Leave out a row's empty cells."""
    return {name: text for name, text in row.items() if text}


def changes_in(rows: Iterable[DraftRow]) -> list[RowChange]:
    """Pick the changes out of a laid table. This is the reverse of `lay_changes`."""
    changes, above = [], ""
    for row in rows:
        if row.is_changed:
            changes.append(RowChange(row.id, row.before, row.after, above if row.before is None else ""))
        above = row.id
    return changes


def staying_rows(old: Sequence[PlainRow], new: Sequence[PlainRow], table: TableFile) -> dict[int, int]:
    """Give for each new row that continues an old one that one's position.

    Where the order matters, a row that has moved is left out: it counts as withdrawn and added.
    """
    pairs = match_rows(old, new, table.keys)
    if not table.order_matters:
        return pairs
    old_positions = [pairs[position] for position in sorted(pairs)]
    matcher = SequenceMatcher(None, old_positions, sorted(old_positions), autojunk=False)
    in_order: set[int] = set()
    for start, _, size in matcher.get_matching_blocks():
        in_order.update(old_positions[start : start + size])
    return {position: earlier for position, earlier in pairs.items() if earlier in in_order}


def continuing(old: Sequence[PlainRow], new: Sequence[PlainRow], table: TableFile) -> list[DraftRow]:
    """Give each new row as an edit of the old one that it continues, or else as an added row."""
    pairs = staying_rows(old, new, table)
    old_ids, new_ids = row_ids(old, table), row_ids(new, table)
    rows = []
    for position, row in enumerate(new):
        if position in pairs:
            earlier = pairs[position]
            rows.append(DraftRow(old_ids[earlier], old[earlier], old[earlier], row))
        else:
            rows.append(DraftRow(f"{NEW}{new_ids[position]}", None, None, row))
    return rows


def changes_from(old: Sequence[PlainRow], new: Sequence[PlainRow], table: TableFile) -> list[RowChange]:
    """Give the changes that lead from one state of a table to another."""
    rows = continuing(old, new, table)
    staying = {row.id for row in rows}
    published = zip(row_ids(old, table), old, strict=True)
    return changes_in(rows) + [RowChange(id, row, None) for id, row in published if id not in staying]


def rows_after(row: DraftRow, start: date | None) -> list[PlainRow]:
    """Give what takes a row's place. With a start, the row stays as it was on the days before it."""
    if start is None or not row.is_changed:
        return [] if row.after is None else [row.after]
    earlier = within(row.before, Period(last=start - timedelta(days=1)))
    later = within(row.after, Period(first=start))
    if earlier and later and _continues(earlier, later):
        return [during(later, Period(period_of(earlier).first, period_of(later).last))]
    return [part for part in (earlier, later) if part]


def within(row: PlainRow | None, period: Period) -> PlainRow | None:
    """Cut a row down to the days of a period. Give None if it holds on none of them."""
    shared = period_of(row).overlap(period) if row else None
    return during(row, shared) if row and shared else None


def _continues(earlier: PlainRow, later: PlainRow) -> bool:
    """Tell whether a row goes on unchanged from the day after another has ended."""
    is_next_day = (period_of(later).first - period_of(earlier).last).days == 1
    return is_next_day and set(differing(earlier, later)) <= set(DATE_COLUMNS)
