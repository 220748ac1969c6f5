"""Catalogue tables to a workbook, a worksheet each."""

import io
from collections.abc import Sequence
from datetime import date
from functools import cache
from typing import Any, NamedTuple

import xlsxwriter

from configurator.authoring.house_rows import beside_built_in
from configurator.authoring.plain_rows import column_kinds, differing, plain_rows
from configurator.base.wording import in_language
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog.rows import CatalogTable
from configurator.tables.workbook.layout import FORMAT, FORMAT_LABEL, INDEX_COLUMNS, fingerprint

_INDEX_NAME = "Read me"
_LONGEST_SHEET_NAME = 31
_LONGEST_DROP_DOWN = 255
_LAST_ROW = 1_048_575
_FIRST_EXCEL_DAY = date(1900, 3, 1)
_NUMBER_FORMATS = {"text": "@", "boolean": "@", "number": "General", "date": "yyyy-mm-dd"}
# Figures stand left as well, under their column's name, which the filter button would hide on the right.
_CELL_STYLE = {"align": "left"}
_HOUSE_STYLE = {"bg_color": "#FFF2CC"}
_INSTRUCTIONS = (
    "Each worksheet is one table. Change cells, add rows or delete rows. Yellow cells are house figures.",
    "Leave the column names and this worksheet as they are. An empty cell means that there is no figure.",
    "To change a figure from a given day, end its row with valid_until and add one with valid_from.",
    "Then save, and run: configurator rules import FILE.xlsx --rules DIR",
)
_DATE_NOTES = {
    "valid_from": "The first day on which the row applies. Empty: it always has.",
    "valid_until": "The last day on which the row applies. Empty: it has no end.",
}


class _Entry(NamedTuple):
    """A table with its worksheet."""

    sheet: str
    product: str
    name: str
    table: CatalogTable
    house_cells: set[tuple[int, str]]
    """The cells in which house rules differ from the built-in table, by row and column."""


def export_workbook(products: Sequence[RuleSet]) -> bytes:
    """Write these products' tables as an xlsx file, behind a worksheet that lists them."""
    content = io.BytesIO()
    entries = _entries(products)
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        writer = _Writer(book)
        writer.index(entries)
        for entry in entries:
            writer.table(entry)
    return content.getvalue()


def _entries(products: Sequence[RuleSet]) -> list[_Entry]:
    entries = []
    taken = {"history"}  # Excel keeps this name for itself.
    for rules in products:
        for name, table in rules.tables.items():
            name = name.replace("_", "-")
            sheet, number = name[:_LONGEST_SHEET_NAME], 1
            while sheet in taken:
                number += 1
                sheet = f"{name[: _LONGEST_SHEET_NAME - len(str(number)) - 1]}~{number}"
            taken.add(sheet)
            entries.append(_Entry(sheet, rules.name, name, table, _house_cells(rules, table)))
    return entries


def _house_cells(rules: RuleSet, table: CatalogTable) -> set[tuple[int, str]]:
    if not (rules.house and table.lookup.name in rules.house.tables):
        return set()
    cells: set[tuple[int, str]] = set()
    for position, (row, built_in) in enumerate(beside_built_in(rules, table.lookup.name)):
        if row:
            cells.update((position, name) for name in differing(row, built_in or {}))
    return cells


class _Writer:
    def __init__(self, book: Any) -> None:
        self._book = book
        self._format = cache(self._add_format)
        self._header = book.add_format({"bold": True, "bg_color": "#E7ECF2", "bottom": 1})
        self._key_header = book.add_format({"bold": True, "bg_color": "#1F3A5F", "font_color": "white"})

    def index(self, entries: Sequence[_Entry]) -> None:
        sheet = self._book.add_worksheet(_INDEX_NAME)
        sheet.hide_gridlines(2)
        sheet.write_string(0, 0, "Catalogue tables", self._book.add_format({"bold": True, "font_size": 14}))
        sheet.write_column(1, 0, _INSTRUCTIONS)
        top = len(_INSTRUCTIONS) + 4
        sheet.write_row(top - 2, 0, (FORMAT_LABEL, str(FORMAT)))
        sheet.write_row(top, 0, (*INDEX_COLUMNS, "holds", "source"), self._header)
        for row, entry in enumerate(entries, top + 1):
            definition = entry.table.definition
            sheet.write_url(row, 0, f"internal:'{entry.sheet}'!A1", string=entry.sheet)
            title = in_language(definition.title, None)
            texts = (entry.product, entry.name, fingerprint(entry.table), title, definition.source)
            for column, text in enumerate(texts, 1):
                sheet.write_string(row, column, text)
        for column, width in enumerate((31, 14, 31, 20, 44, 70)):
            sheet.set_column(column, column, width)

    def table(self, entry: _Entry) -> None:
        sheet = self._book.add_worksheet(entry.sheet)
        definition, kinds, rows = entry.table.definition, column_kinds(entry.table), plain_rows(entry.table)
        for column, (name, kind) in enumerate(kinds.items()):
            width = max(len(name) + 4, *(len(row.get(name, "")) + 2 for row in rows), 12)
            sheet.set_column(column, column, min(width, 60), self._format(_NUMBER_FORMATS[kind]))
            sheet.write_string(0, column, name, self._key_header if name in definition.keys else self._header)
            self._guide(sheet, column, name, entry.table)
            for position, row in enumerate(rows):
                is_house = (position, name) in entry.house_cells
                if name in row or is_house:
                    number_format = _number_format(kind, definition.rows[position].get(name) or "")
                    style = self._format(number_format, is_house=is_house)
                    _write_cell(sheet, (position + 1, column), kind, row.get(name, ""), style)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(rows), len(kinds) - 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    def _guide(self, sheet: Any, column: int, name: str, table: CatalogTable) -> None:
        """Put a note on the column's name, and a drop-down list where the choices are fixed."""
        declared = table.definition.columns.get(name)
        if declared is None:
            note = _DATE_NOTES[name]
        else:
            label = in_language(declared.label, None) or name
            note = f"{label}{f' in {declared.unit}' if declared.unit else ''}."
            note += " May be left empty." if declared.optional else ""
            choices = ["true", "false"] if declared.type == "boolean" else declared.choices
            is_condition = table.definition.has_conditions and name in table.definition.keys
            fits = len(",".join(choices)) <= _LONGEST_DROP_DOWN and "," not in "".join(choices)
            if choices and fits and not is_condition:
                sheet.data_validation(1, column, _LAST_ROW, column, {"validate": "list", "source": choices})
        sheet.data_validation(0, column, 0, column, {"validate": "any", "input_message": note[:255]})

    def _add_format(self, number_format: str, *, is_house: bool = False) -> Any:
        style = {"num_format": number_format, **_CELL_STYLE}
        return self._book.add_format(style | _HOUSE_STYLE if is_house else style)


def _number_format(kind: str, written: str) -> str:
    """Give a cell's number format. A figure that is written as 2.40 is shown so."""
    decimals = written.partition(".")[2]
    is_padded = kind == "number" and decimals.isdigit() and decimals.endswith("0")
    return f"0.{'0' * len(decimals)}##" if is_padded else _NUMBER_FORMATS[kind]


def _write_cell(sheet: Any, at: tuple[int, int], kind: str, text: str, style: Any) -> None:
    if not text:
        sheet.write_blank(*at, None, style)
    elif kind == "number":
        sheet.write_number(*at, float(text), style)
    elif kind == "date" and date.fromisoformat(text) >= _FIRST_EXCEL_DAY:
        sheet.write_datetime(*at, date.fromisoformat(text), style)
    else:
        sheet.write_string(*at, text, style)
