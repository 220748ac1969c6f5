"""A table's rows as the page shows them: with a draft's changes and problems, and the built-in figures."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from configurator.authoring.house_rows import beside_built_in, built_in_rows
from configurator.authoring.plain_rows import PlainRow, column_kinds, plain_rows
from configurator.errors import Diagnostic
from configurator.ruleset.catalog import DATE_COLUMNS
from configurator.ruleset.house.rows import period_of
from configurator.ruleset.scalars import parse_scalar
from configurator.tables.cells import Measures
from configurator.tables.descriptions import CellNote, TableWords, fault_note
from configurator.tables.examination import Examination
from configurator.tables.proposal import Proposal
from configurator.tables.rows import DraftRow, lay_changes, row_ids
from configurator.web.pages.page import Page


class ShownCell(NamedTuple):
    text: str
    was: str | None = None
    built_in: str | None = None
    notes: tuple[CellNote, ...] = ()
    gloss: str = ""
    """The cell in other words: as its measure, or a name as its translation."""


class ShownRow(NamedTuple):
    id: str
    state: str
    """Empty, or the wording key of what sets the row apart."""
    is_conflict: bool
    cells: tuple[ShownCell, ...]


CellNotes = Mapping[tuple[str, str], Sequence[CellNote]]
"""By the row's id and the column."""


def cell_notes(page: Page, proposal: Proposal, name: str, examination: Examination | None) -> CellNotes:
    """Give the notes of a table's cells. One that names no cell stands at an edited one, or the key."""
    words = TableWords(page.product, name, page.lang)
    notes: dict[tuple[str, str], list[CellNote]] = defaultdict(list)
    for row, column, wording in proposal.problems.get(name, ()):
        notes[row, column].append(CellNote(words.problem(wording, column)))
    rows = {row.id: row for row in proposal.tables.get(name, ())}
    for problem in examination.problems if examination else ():
        if problem.table == name and (id := proposal.row_of(problem)):
            column = _column_of(problem, rows[id], proposal.rules.tables[name].definition.keys[0])
            if (note := fault_note(page.product, problem, page.lang)) not in notes[id, column]:
                notes[id, column].append(note)
    return dict(notes)


def _column_of(problem: Diagnostic, row: DraftRow, first_key: str) -> str:
    # A condition is about several cells, and the edited one is the one to look at.
    if problem.column and not (row.edited_columns and "condition" in problem.details):
        return problem.column
    return next(iter(row.edited_columns), first_key)


class TableView:
    def __init__(self, page: Page, name: str) -> None:
        rules = page.product.rules
        self._page, self._table = page, rules.tables[name]
        self.name = name
        self.words = TableWords(page.product, name, page.lang)
        self.kinds = column_kinds(self._table)
        self._has_built_in = built_in_rows(rules, name) is not None
        compared = beside_built_in(rules, name) if self._has_built_in else []
        ids = row_ids(plain_rows(self._table), self._table.definition)
        self._built_in = {id: pair.built_in for id, pair in zip(ids, compared, strict=False)}
        self.withdrawn_by_house = [pair.built_in for pair in compared if pair.row is None and pair.built_in]

    def published(self) -> list[DraftRow]:
        return lay_changes(plain_rows(self._table), (), self._table.definition)

    def to_read(self) -> list[ShownRow]:
        """The rows in force, in translation."""
        measures = Measures(self._table.definition, Proposal(self._page.product.rules, {}).rows_of)
        rows = (row for row in self.published() if period_of(row.cells).covers(self._page.product.rules.on))
        return [
            ShownRow(
                row.id,
                self._state(row),
                False,
                tuple(
                    ShownCell(
                        self._translated(name, row.cells),
                        built_in=self._built_in_figure(row, name),
                        gloss=self.words.measure(name, measures.shown(name, row.cells)),
                    )
                    for name in self._table.definition.columns
                ),
            )
            for row in rows
        ]

    def to_edit(self, rows: Sequence[DraftRow], notes: CellNotes, draft: Proposal) -> list[ShownRow]:
        """The rows of all dates, as they are written."""
        measures = Measures(self._table.definition, draft.rows_of)
        return [
            ShownRow(row.id, self._state(row), row.is_conflict, self._cells(row, notes, measures))
            for row in rows
        ]

    def _cells(self, row: DraftRow, notes: CellNotes, measures: Measures) -> tuple[ShownCell, ...]:
        cells, edited, before = row.cells, row.edited_columns, row.before or {}
        return tuple(
            ShownCell(
                self.words.cell(name, cells.get(name, "")),
                self.words.figure(name, before.get(name)) if name in edited else None,
                self._built_in_figure(row, name),
                tuple(notes.get((row.id, name), ())),
                self.words.measure(name, measures.shown(name, cells))
                or self.words.meaning(name, cells.get(name, "")),
            )
            for name in self.kinds
        )

    def _built_in_figure(self, row: DraftRow, name: str) -> str | None:
        """Only where the house has published another."""
        built_in = self._built_in.get(row.id)
        if not built_in or name in DATE_COLUMNS or built_in.get(name) == (row.published or {}).get(name):
            return None
        return self.words.figure(name, built_in.get(name))

    def _state(self, row: DraftRow) -> str:
        if row.is_changed:
            return "added" if row.before is None else "withdrawn" if row.after is None else "changed"
        if period_of(row.cells).last < self._page.product.rules.on:
            return "ended"
        return "house_row" if self._has_built_in and not self._built_in.get(row.id) else ""

    def _translated(self, name: str, row: PlainRow) -> str:
        page = self._page
        cell = parse_scalar(row[name], self.kinds[name]) if name in row else "–"
        if name == "source" and isinstance(cell, str):
            return page.source(cell)
        return page.show(name if name in page.product.rules.choices else "", cell)
