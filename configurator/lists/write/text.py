"""The checked list a line at a time: as text for an order desk, or as JSON Lines for a program."""

import json
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from configurator.engine.verdicts import VERDICTS
from configurator.lists.checker import CheckedLine
from configurator.lists.parallel import stream
from configurator.lists.read.json import ORIGINAL_CELLS, SURPLUS_CELLS
from configurator.lists.run import CheckedRow, Run, Wording
from configurator.product import Product
from configurator.ruleset import DESIGNATION
from configurator.spreadsheets.cells import (
    Cell,
    Formatted,
    column_letter,
    is_blank,
    numbered,
    text_of,
    texts_of,
    unmerged,
)
from configurator.text.colours import coloured

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]+")
_SHOWN_CHARACTERS = 100


def printable(text: str) -> str:
    """A customer's text without the control characters that would steer a terminal."""
    return _CONTROL.sub(" ", text)


@dataclass(frozen=True)
class _Text:
    wording: Wording
    row_width: int
    verdict_width: int
    coloured: bool
    identifying: tuple[str, ...]  # the inputs that tell a reader which line this is

    def __call__(self, product: Product, rows: Iterable[CheckedRow]) -> str:
        return "".join(self._entry(product, line) for _, _, line in rows if line)

    def _entry(self, product: Product, line: CheckedLine) -> str:
        lang, result = self.wording.lang, line.result
        verdict = product.words(f"core.{result.verdict}", lang).lower().ljust(self.verdict_width)
        if self.coloured:
            verdict = coloured(verdict, result.verdict)
        texts = [result.order_text(lang) or self._identity(product, line)]
        texts += [f"- {finding.message_in(lang)}" for finding in line.findings]
        if fixes := self.wording.fixes_of(product, result):
            texts.append(f"{product.words('lists.fixes', lang)}: {' | '.join(fixes)}")
        indent = "\n" + " " * (self.row_width + self.verdict_width + 4)
        return (
            f"{line.row:>{self.row_width}}  {verdict}  {indent.join(map(printable, filter(None, texts)))}\n"
        )

    def _identity(self, product: Product, line: CheckedLine) -> str:
        designation, read = line.mapping.get(DESIGNATION), line.result.inputs
        texts = [designation] if isinstance(designation, str) else []
        texts += [
            product.renderer.show(name, read[name], self.wording.lang)
            for name in self.identifying
            if name in line.mapping and name in read
        ]
        text = ", ".join(texts or filter(None, texts_of(line.cells))).strip()
        return text if len(text) <= _SHOWN_CHARACTERS else text[:_SHOWN_CHARACTERS] + "…"


def plain_text(run: Run, coloured: bool) -> Iterator[str]:
    row_title, verdict_title = run.words("row"), run.words("verdict")
    row_width = max(len(row_title), len(str(run.orders.row_count)))
    verdict_width = max(len(verdict_title), *(len(run.verdict(verdict)) for verdict in VERDICTS))
    for sheet in run.orders.sheets:
        if len(run.orders.all_sheets) > 1:
            yield printable(run.words("sheet_heading", sheet=sheet.name)) + "\n"
        yield f"{row_title:>{row_width}}  {verdict_title:<{verdict_width}}  {run.words('text_heading')}\n"
        entries = _Text(
            run.wording, row_width, verdict_width, coloured, run.orders.product.rules.required_inputs
        )
        yield from stream(run, sheet, entries)
        yield "\n"


@dataclass(frozen=True)
class _JsonLines:
    wording: Wording
    keys: tuple[str, ...] | None  # of the original cells, if those are wanted

    def __call__(self, product: Product, rows: Iterable[CheckedRow]) -> str:
        encode = json.JSONEncoder(ensure_ascii=False).encode
        text = "".join(encode(self._record(line)) + "\n" for _, _, line in rows if line)
        # Valid in JSON as they are, but many programs take them for line ends.
        return text.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029").replace("\x85", "\\u0085")

    def _record(self, line: CheckedLine) -> dict[str, object]:
        record: dict[str, object] = (
            {"sheet": line.sheet, "row": line.row} if line.sheet else {"row": line.row}
        )
        record |= line.result.to_dict(self.wording.lang, fixes=self.wording.fixes)
        if self.keys is not None:
            record[ORIGINAL_CELLS] = dict(
                zip(self.keys, map(_json_value, unmerged(line.cells)), strict=False)
            )
            if not is_blank(surplus := line.cells[len(self.keys) :]):
                record[SURPLUS_CELLS] = list(map(text_of, surplus))
        return record


def _json_value(cell: Cell) -> object:
    if isinstance(cell, Formatted) and text_of(cell) == text_of(cell.value):
        return cell.value
    if isinstance(cell, str | int | list) or (isinstance(cell, float) and math.isfinite(cell)):
        return cell
    return text_of(cell)


def json_lines(run: Run, with_cells: bool) -> Iterator[str]:
    for sheet in run.orders.sheets:
        titles = (title or f"column {column_letter(index)}" for index, title in enumerate(sheet.titles))
        # Spaces tell equal titles apart, and do not matter when the file is checked again.
        keys = tuple(title + " " * (count - 1) for title, count in numbered(titles))
        yield from stream(run, sheet, _JsonLines(run.wording, keys if with_cells else None))
