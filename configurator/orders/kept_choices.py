"""The user's choices of how to read a list, kept in the checked file so that a later check makes them again.

Without them, a line that failed under `--set` or `--map` would pass when the checked file is checked again.
They stand in a result column, on every line so that they outlast sorting and deleting, as a command line:

    batch --set max_temperature_c=120 --map Zz=pulley_teeth --decimal ,
"""

import shlex
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from configurator.base.refusals import FileRefusal
from configurator.formats.cells import column_letter, text_of
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.result_columns import KEPT_CHOICES_START
from configurator.orders.layout.columns.titles import choice_key
from configurator.orders.layout.sheet import ListSheet
from configurator.reading.spelling import fold


@dataclass
class Choices:
    """The arguments of `open_list` that change what a line says."""

    settings: dict[str, str] = field(default_factory=dict)
    columns: dict[str, str | None] = field(default_factory=dict)
    decimal: str | None = None

    def use_of(self, column: Column) -> str | None:
        """Give what a column was chosen to hold: "" if it is not to be read, and None without a choice."""
        by_key = {choice_key(key): use for key, use in self.columns.items()}
        for key in map(choice_key, column.keys):
            if key in by_key:
                return by_key[key] or ""
        return None

    def as_cell(self, titles: Sequence[str], uses: Sequence[str | None]) -> str:
        """Write the choices for a table whose columns have these titles and chosen uses; "" if none."""
        words = []
        for name, text in self.settings.items():
            words += ["--set", f"{name}={text}"]
        folded = [fold(title) for title in titles]
        for index, use in enumerate(uses):
            if use is not None:
                # A title outlasts a column that is inserted before it, and a letter does not.
                is_known_by_title = folded[index] and folded.count(folded[index]) == 1
                key = (
                    " ".join(titles[index].split()) if is_known_by_title else f"column {column_letter(index)}"
                )
                words += ["--map", f"{key}={use}"]
        if self.decimal:
            words += ["--decimal", self.decimal]
        return shlex.join(["batch", *words]) if words else ""

    def for_sheet(self, sheet: ListSheet) -> str:
        titles = [column.title for column in sheet.columns]
        return self.as_cell(titles, [self.use_of(column) for column in sheet.columns])

    def with_kept(self, sheets: Iterable[ListSheet]) -> "Choices":
        """Add the choices that these sheets keep from an earlier check. One that is made now comes first."""
        kept = Choices()
        for sheet in sheets:
            for cell in _kept_cells(sheet):
                if not all(self._keep(kept, sheet, option, value) for option, value in _options_in(cell)):
                    raise FileRefusal("kept_choices", sheet.place, text=cell[:200])
        return Choices(
            kept.settings | self.settings, kept.columns | self.columns, self.decimal or kept.decimal
        )

    def _keep(self, kept: "Choices", sheet: ListSheet, option: str, value: str) -> bool:
        """Enter one option in `kept`. False if it is garbled, or if other lines were checked otherwise."""
        if option == "--set":
            name, _, text = value.partition("=")
            return name in self.settings or kept.settings.setdefault(name, text) == text
        if option == "--map":
            key, _, use = value.rpartition("=")
            column = _column_named(sheet, key)
            if column is None or self.use_of(column) is not None:  # deleted since, or chosen anew
                return bool(key)
            return kept.columns.setdefault(column.keys[0], use) == use
        if option == "--decimal" and value in (".", ","):
            kept.decimal = kept.decimal or value
            return bool(self.decimal) or kept.decimal == value
        return False


def _kept_cells(sheet: ListSheet) -> Mapping[str, None]:
    """Find the different texts with kept choices in a sheet's result columns, in order."""
    columns = sheet.layout.earlier_results
    found: dict[str, None] = {}
    for _, cells in sheet.table.rows() if columns else ():
        for index in columns:
            if index < len(cells) and (text := text_of(cells[index])).startswith(KEPT_CHOICES_START):
                found[text] = None
    return found


def _options_in(cell: str) -> list[tuple[str, str]]:
    """Pair each option with its value. A text that cannot be taken apart comes as one unknown option."""
    try:
        words = shlex.split(cell)[1:]
        return list(zip(words[::2], words[1::2], strict=True))
    except ValueError:
        return [(cell, "")]


def _column_named(sheet: ListSheet, key: str) -> Column | None:
    return next((column for column in sheet.columns if fold(key) in map(fold, column.keys)), None)
