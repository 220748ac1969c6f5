"""Checks the user's choices of how to read a list, and keeps them in the checked file for a later check.

Without them, a line that failed under `--set` or `--map` would pass when the checked file is checked again.
They stand in a result column, on every line so that they outlast sorting and deleting, as a command line:

    batch --set max_temperature_c=120 --map B=width_mm --decimal ,
"""

import shlex
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from configurator.base.refusals import FileRefusal, hint
from configurator.formats.cells import column_letter
from configurator.orders.layout.columns.column import Column, text_at
from configurator.orders.layout.columns.result_columns import KEPT_CHOICES_START
from configurator.orders.layout.columns.titles import choice_key
from configurator.orders.layout.sheet import ListSheet
from configurator.product import Product
from configurator.reading.spelling import fold
from configurator.ruleset import DESIGNATION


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
        folded = list(map(fold, titles))
        for index, use in enumerate(uses):
            if use is None:
                continue
            key = f"column {column_letter(index)}"
            # A title outlasts a column that is inserted before it, and a letter does not.
            if folded[index] and folded.count(folded[index]) == 1:
                key = " ".join(titles[index].split())
            words += ["--map", f"{key}={use}"]
        if self.decimal:
            words += ["--decimal", self.decimal]
        return shlex.join(["batch", *words]) if words else ""

    def for_sheet(self, sheet: ListSheet) -> str:
        return self.as_cell([column.title for column in sheet.columns], list(map(self.use_of, sheet.columns)))

    def with_kept(self, sheets: Iterable[ListSheet]) -> "Choices":
        """Add the choices that these sheets keep from an earlier check. One that is made now comes first."""
        kept = Choices()
        for sheet in sheets:
            for cell in dict.fromkeys(_kept_cells(sheet)):
                if not all(self._keep(kept, sheet, option, value) for option, value in _options_in(cell)):
                    raise FileRefusal("kept_choices", sheet.place, text=cell[:200])
        decimal = self.decimal or kept.decimal
        return Choices(kept.settings | self.settings, kept.columns | self.columns, decimal)

    def _keep(self, kept: "Choices", sheet: ListSheet, option: str, value: str) -> bool:
        """Enter one option in `kept`. False if it is garbled, or if other lines were checked otherwise."""
        if option == "--set":
            name, _, text = value.partition("=")
            return name in self.settings or kept.settings.setdefault(name, text) == text
        if option == "--map":
            key, _, use = value.rpartition("=")
            column = next((column for column in sheet.columns if fold(key) in map(fold, column.keys)), None)
            if column is None or self.use_of(column) is not None:  # deleted since, or chosen anew
                return bool(key)
            return kept.columns.setdefault(column.keys[0], use) == use
        if option == "--decimal" and value in (".", ","):
            kept.decimal = kept.decimal or value
            return bool(self.decimal) or kept.decimal == value
        return False


def _kept_cells(sheet: ListSheet) -> Iterator[str]:
    """Find the texts with kept choices in a sheet's result columns."""
    if not sheet.layout.earlier_results:
        return
    for _, cells in sheet.table.rows():
        for index in sheet.layout.earlier_results:
            text = text_at(cells, index)
            if text.startswith(KEPT_CHOICES_START):
                yield text


def _options_in(cell: str) -> list[tuple[str, str]]:
    """Pair each option with its value. A text that cannot be taken apart comes as one unknown option."""
    try:
        words = shlex.split(cell)[1:]
        return list(zip(words[::2], words[1::2], strict=True))
    except ValueError:
        return [(cell, "")]


def parse_settings(pairs: Iterable[str]) -> dict[str, str]:
    """Read NAME=VALUE pairs, as the command line and the server take them."""
    settings: dict[str, str] = {}
    for pair in pairs:
        name, _, text = map(str.strip, pair.partition("="))
        if not text or settings.setdefault(name, text) != text:
            raise FileRefusal("wrong_setting", name=name, text=text)
    return settings


def checked_settings(product: Product, settings: Mapping[str, str]) -> dict[str, str]:
    """Give the settings under the names of their inputs. Raises `FileRefusal` if one cannot be read."""
    checked: dict[str, str] = {}
    for key, text in settings.items():
        name = product.reader.input_named(key)
        if name is None or name == DESIGNATION:
            raise FileRefusal("no_such_setting", name=key, hint=hint(key, product.rules.inputs))
        read = product.reader.read({name: text})
        if read.problems or not read.entries or checked.setdefault(name, text) != text:
            raise FileRefusal("wrong_setting", name=key, text=text)
    return checked


def require_columns(name: str, sheets: Sequence[ListSheet], chosen: Iterable[str]) -> None:
    """Refuse a choice for a column that no sheet has."""
    for title in chosen:
        columns = [column for sheet in sheets for column in sheet.columns]
        if not any(choice_key(title) in map(choice_key, column.keys) for column in columns):
            names = [column.name for column in columns]
            raise FileRefusal("no_such_column", name, name=title, hint=hint(title, names))
