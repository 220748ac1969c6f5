"""A table's rows as the page shows them: with a draft's changes and problems, and the built-in figures."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from configurator.authoring.house_rows import beside_built_in, built_in_rows
from configurator.authoring.plain_rows import column_kinds, plain_rows
from configurator.errors import Diagnostic
from configurator.ruleset.catalog.rows import DATE_COLUMNS
from configurator.ruleset.house.rows import period_of
from configurator.ruleset.scalars import parse_scalar
from configurator.tables.cells import Measures
from configurator.tables.descriptions import CellNote, TableWords, fault_note
from configurator.tables.examination import Examination
from configurator.tables.proposal import Proposal
from configurator.tables.rows import DraftRow, lay_changes, row_ids
from configurator.web.pages.page import Page


class ShownCell(NamedTuple):
    """A cell, with what it was before the draft and in the built-in table, where those differ."""

    text: str
    was: str | None = None
    built_in: str | None = None
    notes: Sequence[CellNote] = ()
    gloss: str = ""
    """The cell in other words: as its measure, or a name as its translation."""


class ShownRow(NamedTuple):
    id: str
    state: str
    """Empty, or the wording key of what sets the row apart."""
    is_conflict: bool
    cells: list[ShownCell]


CellNotes = Mapping[str, Mapping[str, Sequence[CellNote]]]
"""By the row's id, and then by the column."""


def cell_notes(page: Page, proposal: Proposal, name: str, examination: Examination | None) -> CellNotes:
    """Give the notes of a table's cells. One that names no cell stands at an edited one, or the key."""
    words = TableWords(page.product, name, page.lang)
    notes: dict[str, dict[str, list[CellNote]]] = defaultdict(dict)
    for row, column, wording in proposal.problems.get(name, ()):
        notes[row].setdefault(column, []).append(CellNote(words.problem(wording, column)))
    rows = {row.id: row for row in proposal.tables.get(name, ())}
    for problem in examination.problems if examination else ():
        id = proposal.row_of(problem) if problem.table == name else None
        if id:
            column = _column_of(problem, rows[id], proposal.rules.tables[name].definition.keys[0])
            said, note = notes[id].setdefault(column, []), fault_note(page.product, problem, page.lang)
            if note not in said:
                said.append(note)
    return dict(notes)


def _column_of(problem: Diagnostic, row: DraftRow, first_key: str) -> str:
    # A condition is about several cells, and the edited one is the one to look at.
    if problem.column and not (row.edited_columns and "condition" in problem.details):
        return problem.column
    return next(iter(row.edited_columns), first_key)


class TableView:
    """One table as its page shows it."""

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
        """Give the rows in force, in translation."""
        rules, shown = self._page.product.rules, []
        for row in self.published():
            if period_of(row.cells).covers(rules.on):
                cells = [self._cell_to_read(row, name) for name in self._table.definition.columns]
                shown.append(ShownRow(row.id, self._state(row), False, cells))
        return shown

    def _cell_to_read(self, row: DraftRow, name: str) -> ShownCell:
        page = self._page
        cell = parse_scalar(row.cells[name], self.kinds[name]) if name in row.cells else "–"
        if name == "source" and isinstance(cell, str):
            text = page.source(cell)
        else:
            text = page.show(name if name in page.product.rules.choices else "", cell)
        gloss = self.words.measure(name, self.words.measures.shown(name, row.cells))
        return ShownCell(text, built_in=self._built_in_figure(row, name), gloss=gloss)

    def to_edit(self, draft: Proposal, notes: CellNotes) -> list[ShownRow]:
        """Give the rows of all dates with a draft's changes, as they are written."""
        words, measures, shown = self.words, Measures(self._table.definition, draft.rows_of), []
        for row in draft.tables.get(self.name) or self.published():
            cells, edited, row_notes = [], row.edited_columns, notes.get(row.id, {})
            for name in self.kinds:
                text = row.cells.get(name, "")
                was = words.figure(name, (row.before or {}).get(name)) if name in edited else None
                gloss = words.measure(name, measures.shown(name, row.cells)) or words.meaning(name, text)
                built_in = self._built_in_figure(row, name)
                cells.append(ShownCell(words.cell(name, text), was, built_in, row_notes.get(name, ()), gloss))
            shown.append(ShownRow(row.id, self._state(row), row.is_conflict, cells))
        return shown

    def _built_in_figure(self, row: DraftRow, name: str) -> str | None:
        """Give a cell's built-in figure, if the house has published another."""
        built_in = self._built_in.get(row.id)
        if not built_in or name in DATE_COLUMNS or built_in.get(name) == (row.published or {}).get(name):
            return None
        return self.words.figure(name, built_in.get(name))

    def _state(self, row: DraftRow) -> str:
        if row.before is None:
            return "added"
        if row.is_changed:
            return "withdrawn" if row.after is None else "changed"
        if period_of(row.cells).last < self._page.product.rules.on:
            return "ended"
        return "house_row" if self._has_built_in and not self._built_in.get(row.id) else ""
