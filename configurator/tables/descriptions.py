"""Cells and changed rows in the reader's language."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from configurator.authoring.column_uses import FigureSource, column_uses
from configurator.authoring.diff.changes import striking_factor
from configurator.authoring.plain_rows import PlainRow, differing, plain_rows
from configurator.base.wording import DEFAULT_LANGUAGE, Wording, in_language
from configurator.product import Product
from configurator.ruleset.catalog import DATE_COLUMNS
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import TRUTHS
from configurator.tables.measures import Measures
from configurator.tables.rows import DraftRow, RowChange
from configurator.text.numbers import decimal_mark, with_unit

_UNKNOWN_TABLE = TableFile(keys=[], columns={}, rows=[])
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*": "×"}
_FORMULA_PART = re.compile(r"(?P<previous>previous\.)?(?P<name>[a-z]\w*)|[<>=!]=|\*|\d+\.\d+")


class CellInWords(NamedTuple):
    """One changed cell as the preview and the history say it."""

    column: str
    text: str
    remark: str = ""


class UseInWords(NamedTuple):
    """Checks that read a column in the same way."""

    checks: list[tuple[str, str]]
    """Each as its label, and its name in findings."""
    outranked_by: list[tuple[str, str]]
    """Each as its label, and the table that it stands in, if any."""


class TableWords:
    """The history may name a table or column that is gone, which is then shown by its name."""

    def __init__(self, product: Product, name: str, lang: str | None) -> None:
        self._product, self._lang = product, lang
        table = product.rules.tables.get(name)
        self._table = table.definition if table else _UNKNOWN_TABLE
        self._name = name
        self._mark = decimal_mark(lang or DEFAULT_LANGUAGE)

    @cached_property
    def _measures(self) -> Measures:
        tables = self._product.rules.tables
        return Measures(self._table, lambda name: plain_rows(tables[name]) if name in tables else ())

    def label(self, column: str) -> str:
        if column in DATE_COLUMNS:
            return self._words(column)
        definition = self._table.columns.get(column)
        return (definition and in_language(definition.label, self._lang)) or column

    def cell(self, column: str, text: str) -> str:
        """In full, and so that typing it again gives the same cell."""
        kind = self._table.cell_type(column) if column in self._table.columns else "text"
        if kind == "boolean" and text in TRUTHS:
            return self._product.renderer.show("", TRUTHS[text], self._lang)
        return text.replace(".", self._mark) if kind == "number" else text

    def figure(self, column: str, text: str | None) -> str:
        if not text:
            return self._words("empty")
        definition = self._table.columns.get(column)
        return with_unit(self.cell(column, text), definition.unit if definition else None)

    def measure(self, column: str, figure: str | None) -> str:
        """Write what a cell comes to in its column's measure; nothing if it has none."""
        measure = self._table.columns[column].measure if figure else None
        return with_unit(figure.replace(".", self._mark), measure.unit) if figure and measure else ""

    def meaning(self, column: str, text: str) -> str:
        """Say what a cell stands for that is a name in the rule files: that of a check, or of a limit."""
        renderer = self._product.renderer
        if text in self._product.rules.content.checks and column not in self._table.keys:
            return renderer.rule_label(text, self._lang)
        translated = renderer.show("", text, self._lang) if column in self._table.keys else text
        return translated if translated != text else ""

    def uses(self, column: str) -> list[UseInWords]:
        """Say which checks read a column, and which figures are taken before it."""
        product = self._product.for_entries(dict.fromkeys(self._product.rules.repeats, 1.0))
        rules, renderer = product.rules, self._product.renderer
        found = []
        for names, outranked_by in (
            column_uses(rules, self._name, column) if column in self._table.columns else ()
        ):
            checks = {
                renderer.rule_label(name, self._lang): rules.content.checks[name].reported_as or name
                for name in names
            }
            found.append(UseInWords(list(checks.items()), list(map(self._rival, outranked_by))))
        return found

    def _rival(self, figure: FigureSource) -> tuple[str, str]:
        label = self._product.renderer.label(figure.name, self._lang)
        if not figure.column:
            return label, ""
        column = TableWords(self._product, figure.name, self._lang).label(figure.column)
        return self._product.words("formulas.cell", self._lang, column=column, table=label), figure.name

    def row_name(self, row: PlainRow) -> str:
        names = [*(self._table.keys or list(row)[:1]), *DATE_COLUMNS]
        cells = {
            name: self.meaning(name, row[name]) or self.figure(name, row[name])
            for name in names
            if name in row
        }
        for name in cells.keys() & self._table.keys:
            if measure := self.measure(name, self._measures.shown(name, row)):
                cells[name] += f" ({measure})"
        parts = (f"{self.label(name)} {cell}" for name, cell in cells.items())
        return ", ".join(parts) or self._words("empty_row")

    def cells(self, change: RowChange | DraftRow) -> Iterator[CellInWords]:
        """The edited cells of a changed row, or all but the keys of one that is added or withdrawn."""
        if change.before is None or change.after is None:
            for name, text in (change.before or change.after or {}).items():
                if name not in (*self._table.keys, *DATE_COLUMNS):
                    yield CellInWords(name, f"{self.label(name)}: {self.figure(name, text)}")
            return
        for name in differing(change.before, change.after):
            old, new = change.before.get(name), change.after.get(name)
            is_number = name in self._table.columns and self._table.cell_type(name) == "number"
            factor = striking_factor(old, new) if is_number else None
            figures = {"old": self.figure(name, old), "new": self.figure(name, new)}
            text = self._words("cell_changes", column=self.label(name), **figures)
            yield CellInWords(name, text, self._words("striking", factor=factor) if factor else "")

    def sentence(self, change: RowChange | DraftRow) -> str:
        heading = self.row_name(change.before or change.after or {})
        if change.before is None or change.after is None:
            heading += f" ({self._words('withdrawn' if change.after is None else 'added')})"
        cells = "; ".join(f"{cell.text} {cell.remark}".strip() for cell in self.cells(change))
        return f"{heading}: {cells}" if cells else heading

    def problem(self, wording: Wording, column: str) -> str:
        """Say what is wrong with a cell, with figures written as the column's are."""
        key, details = wording.key, dict(wording.details)
        for name in details.keys() & {"limit", "other"}:
            details[name] = self.figure(column, str(details[name]))
        if condition := self._table.conditions.get(str(details.get("condition"))):
            if condition.message:
                return in_language(condition.message, self._lang)
            details["formula"] = _FORMULA_PART.sub(self._formula_part, condition.require)
        return Wording(key, details).said(self._lang, self._product.words)

    def _formula_part(self, found: re.Match[str]) -> str:
        previous, name = found["previous"], found["name"]
        if not name:
            return _SIGNS.get(found[0]) or found[0].replace(".", self._mark)
        label = self.label(name)
        return (
            self._product.words("table_limits.of_previous_row", self._lang, column=label)
            if previous
            else label
        )

    def _words(self, key: str, **details: object) -> str:
        return self._product.words(f"editing.{key}", self._lang, **details)
