"""A change that someone proposes, whether as a draft, as edits through the API or as a revert."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import NamedTuple

from configurator.authoring.house_rows import built_in_rows
from configurator.authoring.plain_rows import PlainRow, plain_rows
from configurator.base.wording import WordedError, Wording
from configurator.errors import Diagnostic
from configurator.ruleset import RuleSet
from configurator.ruleset.cache import digest
from configurator.ruleset.catalog.rows import DATE_COLUMNS
from configurator.ruleset.folder import table_key
from configurator.ruleset.house.rows import period_of
from configurator.tables.cells import CellProblem, choices_of, not_a_choice, row_problems
from configurator.tables.history import PublishedChange, earlier_content
from configurator.tables.last_days import ended_offers
from configurator.tables.rows import DraftRow, TableChanges, changes_from, lay_changes, rows_after


def start_day(day: date, rules: RuleSet) -> date:
    """Refuse a start in the past, since quotes were checked under the rules of those days."""
    if day < rules.on:
        raise WordedError("editing.start_is_past", today=rules.on)
    return day


@dataclass(frozen=True)
class Proposal:
    """Changes of rows, laid over the published rules as they are at this moment."""

    rules: RuleSet
    """The published rules that it is laid over."""
    changes: TableChanges
    valid_from: date | None = None
    reverts: int | None = None
    contents: Mapping[str, bytes] = field(default_factory=dict)
    """For a revert, the files that can be put back to the letter."""

    @classmethod
    def of_rows(
        cls, rules: RuleSet, wanted: Mapping[str, Sequence[PlainRow]], valid_from: date | None = None
    ) -> "Proposal":
        """Propose that tables get these rows."""
        changes = {}
        for name, rows in wanted.items():
            changes[name] = changes_from(plain_rows(rules.tables[name]), rows, rules.tables[name].definition)
        return cls(rules, changes, valid_from)

    @classmethod
    def to_revert(cls, rules: RuleSet, change: PublishedChange) -> "Proposal":
        """Propose to take a published change back."""
        contents = {}
        for name in sorted(change.undo.keys() & rules.tables.keys()):
            if content := earlier_content(rules, name, change.undo[name]):
                contents[name] = content
        return cls(rules, {name: undo.rows for name, undo in change.undo.items()}, None, change.id, contents)

    @cached_property
    def tables(self) -> dict[str, list[DraftRow]]:
        """All rows of each table that it changes."""
        tables = self.rules.tables
        return {
            name: lay_changes(plain_rows(tables[name]), changes, tables[name].definition)
            for name, changes in self.changes.items()
            if name in tables
        }

    @property
    def lost_tables(self) -> list[str]:
        """Those that it changes, but that the rules no longer have."""
        return [name for name in self.changes if name not in self.rules.tables]

    @property
    def has_conflict(self) -> bool:
        return bool(self.lost_tables) or any(row.is_conflict for rows in self.tables.values() for row in rows)

    @property
    def row_count(self) -> int:
        return sum(row.is_changed for rows in self.tables.values() for row in rows)

    @property
    def is_empty(self) -> bool:
        return not (self.row_count or self.lost_tables)

    def rows_of(self, table: str) -> list[PlainRow]:
        """Give a table's rows with the changes made, and none for a table that the rules lack."""
        if table in self.tables:
            return [row.after for row in self.tables[table] if row.after]
        return plain_rows(self.rules.tables[table]) if table in self.rules.tables else []

    def choices(self, table: str, column: str) -> list[str]:
        """List the values that a column is bound to, with those that this adds; none if it takes any."""
        published = choices_of(self.rules.tables[table], column)
        listing = table_key(self.rules.tables[table].definition.columns[column].of)
        if not published or listing not in self.tables:
            return published
        key = self.rules.tables[listing].definition.keys[0]
        return list(dict.fromkeys([*published, *_values([row.cells for row in self.tables[listing]], key)]))

    @cached_property
    def problems(self) -> dict[str, list[CellProblem]]:
        """By table, what shows without loading the changed rules."""
        found = {}
        for name, rows in self.tables.items():
            in_rows = row_problems(rows, self.rules.tables[name].definition)
            if problems := [*in_rows, *self._unknown_choices(name), *self._ended_rows(rows)]:
                found[name] = problems
        return found

    def _unknown_choices(self, table: str) -> Iterator[CellProblem]:
        changed = [row for row in self.tables[table] if row.is_changed and row.after]
        for column in self.rules.tables[table].definition.columns:
            choices = self.choices(table, column)
            for row in changed:
                if choices and column in row.cells and row.cells[column] not in choices:
                    yield CellProblem(row.id, column, not_a_choice(row.cells[column], choices))

    def _ended_rows(self, rows: Sequence[DraftRow]) -> Iterator[CellProblem]:
        """Find changed rows that are over before the start. Their change would be lost without a word."""
        if not self.valid_from:
            return
        for row in rows:
            ends = [period_of(cells).last for cells in (row.before, row.after) if cells]
            if row.is_changed and row.cells and max(ends) < self.first_day:
                yield CellProblem(row.id, DATE_COLUMNS[1], Wording("editing.ended_before_start"))

    @property
    def is_sound(self) -> bool:
        """Whether it is worth examining."""
        return not (self.is_empty or self.problems or self.lost_tables)

    @property
    def first_day(self) -> date:
        """The day on which it is examined and tried."""
        return max(self.rules.on, self.valid_from or date.min)

    @cached_property
    def wanted(self) -> dict[str, list[tuple[str, PlainRow]]]:
        """The rows that each table is to have, each with the id of the draft row that it comes from."""
        start = self.valid_from and self.first_day
        wanted = {}
        for name, rows in self.tables.items():
            wanted[name] = [(row.id, cells) for row in rows for cells in rows_after(row, start)]
            if not self.reverts:  # which takes a row back as if it had never been offered
                published = [row.id for row in rows if row.published is not None]
                ended = ended_offers(self.rules, name, [cells for _, cells in wanted[name]])
                wanted[name] += [(published[position], cells) for position, cells in ended.items()]
        return wanted

    def row_of(self, fault: Diagnostic) -> str | None:
        """Give the id of the draft row in which the examination found a fault, if it is in one."""
        if fault.table is None or fault.row is None:
            return None
        return self.wanted[fault.table][fault.row][0]

    @property
    def guides(self) -> list["KeyChange"]:
        """The added and withdrawn keys that other tables have to follow. A revert leaves none."""
        return [] if self.reverts else list(key_changes(self))

    @property
    def wanted_rows(self) -> dict[str, list[PlainRow]]:
        return {name: [cells for _, cells in rows] for name, rows in self.wanted.items()}

    @cached_property
    def key(self) -> str:
        """Equal for two proposals only if they do the same to the same rules."""
        rules = self.rules
        parts = (rules.name, rules.version, rules.folder.record, self.first_day, self.wanted, self.contents)
        return digest([ascii(parts).encode()])[:24]


class RelatedTable(NamedTuple):
    """A table with a key column that is `of` the table that lists a key."""

    name: str
    column: str
    rows: int
    """How many it has for the key, with the draft."""
    is_needed: bool
    """Whether the listing table `needs` it or, if that names none, it has rows for every published key."""


class KeyChange(NamedTuple):
    """A key that is added or withdrawn, and the tables that need rows for it or still have some."""

    table: str
    key: str
    is_added: bool
    related: list[RelatedTable]


def key_changes(proposal: Proposal) -> Iterator[KeyChange]:
    """Find the keys that a proposal adds or withdraws, and that other tables have to follow.

    A withdrawn key that is still known, from its ended or built-in row, may keep its rows elsewhere.
    """
    for name, rows in proposal.tables.items():
        first = proposal.rules.tables[name].definition.keys[0]
        old = _values([row.published for row in rows], first)
        new = _values([row.after for row in rows], first)
        known = _values([*proposal.wanted_rows[name], *(built_in_rows(proposal.rules, name) or ())], first)
        added, gone = [key for key in new if key not in old], [key for key in old if key not in known]
        for key in added + gone:
            related = sorted(_related(proposal, name, key, set(old)), key=lambda table: not table.is_needed)
            if related := [table for table in related if key in new or table.rows]:
                yield KeyChange(name, key, key in new, related)


def _related(proposal: Proposal, listing: str, key: str, published: set[str]) -> Iterator[RelatedTable]:
    """Find the tables that refer to a key: first those that it needs, in their order."""
    tables = proposal.rules.tables
    needs = [table_key(name) for name in tables[listing].definition.needs]
    for name in dict.fromkeys([*(name for name in needs if name in tables), *tables]):
        definition = tables[name].definition
        if definition.has_conditions or name == listing:
            continue
        for column in definition.keys:
            if table_key(definition.columns[column].of) == listing:
                count = sum(row.get(column) == key for row in proposal.rows_of(name))
                is_complete = published <= {row.cells.get(column) for row in tables[name].history}
                yield RelatedTable(name, column, count, name in needs if needs else is_complete)


def _values(rows: Sequence[PlainRow | None], column: str) -> dict[str, None]:
    return dict.fromkeys(row[column] for row in rows if row and column in row)
