"""Cells and changed rows in the reader's language."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from configurator.authoring.column_uses import FigureSource, column_uses
from configurator.authoring.diff.changes import striking_factor
from configurator.authoring.plain_rows import PlainRow, differing, plain_rows
from configurator.authoring.reached_examples import all_formulas
from configurator.base.wording import DEFAULT_LANGUAGE, Wording, area, in_language
from configurator.errors import Diagnostic
from configurator.product import Product
from configurator.ruleset.catalog.rows import DATE_COLUMNS
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import TRUTHS
from configurator.tables.cells import Measures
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


class CellNote(NamedTuple):
    """A problem as it stands beside a cell."""

    text: str
    is_error: bool = True
    detail: str = ""
    """In English, as `rules check` says it. It is given only where the text alone would not do."""


def fault_note(product: Product, fault: Diagnostic, lang: str | None) -> CellNote:
    """Say what an examination has found. A fault outside the changed rows names the row that it is about."""
    is_error, details = fault.severity == "error", fault.details
    words = TableWords(product, fault.table or "", lang)
    if fault.code == "table-hole" and "tables" in details:
        names = details["tables"].replace("-", "_").split(", ")
        titles = "; ".join(product.renderer.label(name, lang) for name in names)
        return CellNote(words.say("catalogue.needs_rows", key=details["key"], tables=titles), is_error)
    if fault.table and fault.code in area("table_limits"):
        text = words.problem(Wording(f"table_limits.{fault.code}", details), fault.column or "")
    elif f"problem-{fault.code}" in area("editing"):
        text = words.say(f"editing.problem-{fault.code}")
    else:
        return CellNote(words.say("editing.problem"), is_error, fault.message)
    if "row" in details:
        parts = (product.renderer.show("", part, lang) for part in details["row"].split("/"))
        return CellNote(f"{' / '.join(parts)}: {text}", is_error)
    return CellNote(text, is_error, fault.message if fault.row is None else "")


class TableWords:
    """One table's cells, rows and problems in words. What the rules no longer have is shown by its name."""

    def __init__(self, product: Product, name: str, lang: str | None) -> None:
        self._product, self._lang = product, lang
        table = product.rules.tables.get(name)
        self._table = table.definition if table else _UNKNOWN_TABLE
        self._name = name
        self._mark = decimal_mark(lang or DEFAULT_LANGUAGE)

    @cached_property
    def measures(self) -> Measures:
        tables = self._product.rules.tables
        return Measures(self._table, lambda name: plain_rows(tables[name]) if name in tables else ())

    @property
    def title(self) -> str:
        return self._product.renderer.label(self._name, self._lang)

    def say(self, key: str, /, **details: object) -> str:
        """Give the program's words for a key, as the product phrases them."""
        return Wording(key, details).said(self._lang, self._product.words)

    def label(self, column: str) -> str:
        if column in DATE_COLUMNS:
            return self.say(f"editing.{column}")
        definition = self._table.columns.get(column)
        return (definition and in_language(definition.label, self._lang)) or column

    def cell(self, column: str, text: str) -> str:
        """Write a cell in full, and so that typing it again gives the same cell."""
        kind = self._table.cell_type(column) if column in self._table.columns else "text"
        if kind == "boolean" and text in TRUTHS:
            return self._product.renderer.show("", TRUTHS[text], self._lang)
        return text.replace(".", self._mark) if kind == "number" else text

    def figure(self, column: str, text: str | None) -> str:
        """Write a cell with its unit, or say that it is empty."""
        if not text:
            return self.say("editing.empty")
        definition = self._table.columns.get(column)
        return with_unit(self.cell(column, text), definition.unit if definition else None)

    def measure(self, column: str, figure: str | None) -> str:
        """Write what a cell comes to in its column's measure; nothing if it has none."""
        measure = self._table.columns[column].measure if figure else None
        return with_unit(figure.replace(".", self._mark), measure.unit) if figure and measure else ""

    def meaning(self, column: str, text: str) -> str:
        """Say what a cell stands for that is a name in the rule files: that of a check, or of a limit."""
        renderer = self._product.renderer
        if column in self._table.keys:
            translated = renderer.show("", text, self._lang)
            return translated if translated != text else ""
        return renderer.rule_label(text, self._lang) if text in self._product.rules.content.checks else ""

    def uses(self, column: str) -> list[UseInWords]:
        """Say which checks read a column, and which figures are taken before it."""
        if column not in self._table.columns:
            return []
        rules, renderer = all_formulas(self._product.rules), self._product.renderer
        found = []
        for names, outranked_by in column_uses(rules, self._name, column):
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
        return self.say("formulas.cell", column=column, table=label), figure.name

    def row_name(self, row: PlainRow) -> str:
        """Name a row by its keys and dates, such as "Material pine, Span 900 mm"."""
        parts = []
        for name in (*(self._table.keys or list(row)[:1]), *DATE_COLUMNS):
            if name not in row:
                continue
            part = f"{self.label(name)} {self.meaning(name, row[name]) or self.figure(name, row[name])}"
            measure = self.measure(name, self.measures.shown(name, row)) if name in self._table.keys else ""
            parts.append(f"{part} ({measure})" if measure else part)
        return ", ".join(parts) or self.say("editing.empty_row")

    def cells(self, change: RowChange | DraftRow) -> Iterator[CellInWords]:
        """Give the edited cells of a changed row, or all but the keys of an added or withdrawn one."""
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
            text = self.say("editing.cell_changes", column=self.label(name), **figures)
            yield CellInWords(name, text, self.say("editing.striking", factor=factor) if factor else "")

    def sentence(self, change: RowChange | DraftRow) -> str:
        """Say a row's whole change on one line."""
        heading = self.row_name(change.before or change.after or {})
        if change.before is None or change.after is None:
            heading += f" ({self.say('editing.withdrawn' if change.after is None else 'editing.added')})"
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
        return self.say(key, **details)

    def _formula_part(self, found: re.Match[str]) -> str:
        """Write a name, sign or number of a condition as the reader knows it."""
        if not found["name"]:
            return _SIGNS.get(found[0]) or found[0].replace(".", self._mark)
        label = self.label(found["name"])
        return self.say("table_limits.of_previous_row", column=label) if found["previous"] else label
