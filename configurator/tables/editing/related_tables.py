"""The other tables that need rows for a new key, or still have rows for one that is withdrawn.

A table is related if a key column of it is `of` the table that lists the key.
"""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.authoring.plain_rows import PlainRow, plain_rows
from configurator.tables.editing.proposal import Proposal


class RelatedTable(NamedTuple):
    name: str
    column: str
    rows: int
    """How many it has for the key, with the draft."""
    is_complete: bool
    """Whether it has rows for every published key, so that one without would be its first hole."""


class KeyChange(NamedTuple):
    table: str
    key: str
    is_added: bool
    related: list[RelatedTable]


def key_changes(proposal: Proposal) -> Iterator[KeyChange]:
    for name, rows in proposal.tables.items():
        first = proposal.rules.tables[name].definition.keys[0]
        old = _values([row.published for row in rows], first)
        new = _values([row.after for row in rows], first)
        for key in dict.fromkeys(key for key in (*new, *old) if (key in old) != (key in new)):
            related = sorted(_related(proposal, name, key, set(old)), key=lambda table: not table.is_complete)
            if related := [table for table in related if key in new or table.rows]:
                yield KeyChange(name, key, key in new, related)


def _related(proposal: Proposal, listing: str, key: str, published: set[str]) -> Iterator[RelatedTable]:
    for name, table in proposal.rules.tables.items():
        definition = table.definition
        for column in () if definition.has_conditions or name == listing else definition.keys:
            if (definition.columns[column].of or "").replace("-", "_") == listing:
                before = plain_rows(table)
                after = [row.after for row in proposal.tables[name]] if name in proposal.tables else before
                count = sum(row is not None and row.get(column) == key for row in after)
                yield RelatedTable(name, column, count, published <= {row.get(column) for row in before})


def _values(rows: list[PlainRow | None], column: str) -> dict[str, None]:
    return dict.fromkeys(row[column] for row in rows if row and column in row)
