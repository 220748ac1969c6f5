"""The checked list a line at a time: as text for an order desk, or as JSON Lines for a program."""

import json
import math
import re
from collections.abc import Callable, Generator, Iterable
from dataclasses import dataclass
from functools import partial

from configurator.formats.cells import (
    Cell,
    Formatted,
    column_letter,
    is_blank,
    numbered,
    text_of,
    texts_of,
    unmerged,
)
from configurator.formats.json import ORIGINAL_CELLS, SURPLUS_CELLS
from configurator.orders.layout.columns.result_columns import CARRIED_REMARKS, CHECKED_WITH
from configurator.orders.layout.places import row_label
from configurator.orders.lines.checker import CheckedLine, CheckedRow
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.report.options import ReportOptions
from configurator.orders.report.run import Run
from configurator.orders.report.summary import GROUPS, label_of
from configurator.product import Product
from configurator.ruleset import DESIGNATION

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]+")
_SHOWN_CHARACTERS = 100
Paint = Callable[[str, str], str]
"""Gives a text the colour of a verdict."""
_Keys = list[str] | None


def printable(text: str) -> str:
    """Rid a customer's text of the control characters that would steer a terminal."""
    return _CONTROL.sub(" ", text)


@dataclass(frozen=True)
class _Text:
    """Writes a chunk of rows as text. Like the other formatters, it can be sent to a second process."""

    options: ReportOptions
    row_width: int
    verdict_width: int
    paint: Paint | None

    def __call__(self, product: Product, _plan: SheetPlan, rows: Iterable[CheckedRow]) -> str:
        return "".join(self._entry(product, line) for _, _, line in rows if line)

    def _entry(self, product: Product, line: CheckedLine) -> str:
        lang, result = self.options.lang, line.result
        verdict = label_of(product, line.group, lang).ljust(self.verdict_width)
        if self.paint:
            verdict = self.paint(verdict, line.group)
        fields = ", ".join(f"{label}: {text}" for label, text in self.options.fields_of(product, result))
        heading = result.order_text(lang) or self._identity(product, line)
        texts = [f"{heading}  [{fields}]" if fields else heading]
        texts += [f"- {reason}" for reason in self.options.reasons_of(product, line)]
        if ask := self.options.whom_to_ask(product, line):
            texts.append(f"→ {ask}")
        if fixes := self.options.fixes_of(product, result):
            texts.append(f"{product.words('lists.fixes', lang)}: {' | '.join(fixes)}")
        indent = "\n" + " " * (self.row_width + self.verdict_width + 4)
        row = row_label(line.page or line.row, line.places.is_transposed).rjust(self.row_width)
        return f"{row}  {verdict}  {indent.join(map(printable, filter(None, texts)))}\n"

    def _identity(self, product: Product, line: CheckedLine) -> str:
        """Say which line this is, for one that has no order text."""
        designation, read = line.mapping.get(DESIGNATION), line.result.inputs
        texts = [designation] if isinstance(designation, str) else []
        for name in product.rules.required_inputs:
            if name in line.mapping and name in read:
                texts.append(product.renderer.show(name, read[name], self.options.lang))
        text = ", ".join(texts or filter(None, texts_of(line.cells))).strip()
        return text if len(text) <= _SHOWN_CHARACTERS else text[:_SHOWN_CHARACTERS] + "…"


def plain_text(run: Run, paint: Paint | None) -> Generator[str, None, None]:
    """Check the list, and give it as text: a table for each sheet, then the doubts about the whole order."""
    product, verdict_title = run.orders.product, run.words("verdict")
    verdict_width = max(len(verdict_title), *(len(run.verdict(group)) for group in GROUPS))
    for sheet in run.orders.sheets:
        if run.orders.names_sheets:
            key = "part_heading" if run.orders.document.is_one_order else "sheet_heading"
            yield printable(run.words(key, sheet=sheet.name)) + "\n"
        row_title = run.row_title(sheet)
        row_width = max(len(row_title), len(str(run.orders.row_count)))
        yield f"{row_title:>{row_width}}  {verdict_title:<{verdict_width}}  {run.words('text_heading')}\n"
        yield from run.stream(sheet, _Text(run.options, row_width, verdict_width, paint))
        yield "\n"
    for notice in run.summary.doubt_notices(product, run.lang):
        yield printable(notice.text) + "\n\n"
    rules = product.rules
    yield product.words("core.rules-version", run.lang, version=rules.version, on=rules.on) + "\n"


def _json_lines(
    options: ReportOptions, keys: _Keys, product: Product, _plan: SheetPlan, rows: Iterable[CheckedRow]
) -> str:
    """Write a chunk of rows as one JSON object for each line. With `keys`, it has its original cells too."""
    encode = json.JSONEncoder(ensure_ascii=False).encode
    text = "".join(encode(_record(options, keys, product, line)) + "\n" for _, _, line in rows if line)
    # Valid in JSON as they are, but many programs take them for line ends.
    return text.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029").replace("\x85", "\\u0085")


def _record(options: ReportOptions, keys: _Keys, product: Product, line: CheckedLine) -> object:
    column = row_label(line.row, True) if line.places.is_transposed else None
    place = {"sheet": line.sheet, "row": line.row, "page": line.page, "column": column}
    record: dict[str, object] = {name: part for name, part in place.items() if part or name == "row"}
    record |= line.result.to_dict(options.lang, fixes=options.fixes)
    if keys is None:
        return record
    cells = record[ORIGINAL_CELLS] = dict(zip(keys, map(_json_value, unmerged(line.cells)), strict=False))
    if text := options.loose_text(product, line, keys):
        earlier = str(cells.get(CARRIED_REMARKS, ""))
        cells[CARRIED_REMARKS] = f"{earlier} | {text}" if earlier else text
    if options.checked_with:
        cells[CHECKED_WITH] = options.checked_with
    if not is_blank(line.cells[len(keys) :]):
        record[SURPLUS_CELLS] = list(map(text_of, line.cells[len(keys) :]))
    return record


def _json_value(cell: Cell) -> object:
    if isinstance(cell, Formatted) and text_of(cell) == text_of(cell.value):
        return cell.value
    if isinstance(cell, str | int | list) or (isinstance(cell, float) and math.isfinite(cell)):
        return cell
    return text_of(cell)


def json_lines(run: Run, with_cells: bool) -> Generator[str, None, None]:
    """Check the list, and give it as JSON Lines. With its cells, it can be checked again."""
    for sheet in run.orders.sheets:
        titles = (title or f"column {column_letter(index)}" for index, title in enumerate(sheet.titles))
        # Spaces tell equal titles apart, and do not matter when the file is checked again.
        keys = [title + " " * (count - 1) for title, count in numbered(titles)]
        yield from run.stream(
            sheet, partial(_json_lines, run.options_for(sheet), keys if with_cells else None)
        )
