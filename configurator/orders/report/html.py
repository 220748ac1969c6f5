"""The checked list as one self-contained page, with a filter that needs no script."""

import tempfile
from collections.abc import Generator, Iterator
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from configurator.formats.cells import is_blank, text_of, unmerged
from configurator.orders.layout.places import row_label
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import CheckedLine
from configurator.orders.report.appearance import COLOURS, marked_cells
from configurator.orders.report.run import Run

_BLOCK_CHARACTERS = 64 * 1024


def page(run: Run) -> Generator[str, None, None]:
    """Check the list, and give its page piece by piece."""
    loader, orders = FileSystemLoader(Path(__file__).parent / "templates"), run.orders
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.globals.update(
        run=run, words=run.words, orders=orders, colours=COLOURS, marked_cells=marked_cells
    )
    table = environment.get_template("table.html")
    # The counts stand above the lines, so the lines wait in a file until all are checked.
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as tables:
        for sheet in orders.sheets:
            hidden = {c.index for c in sheet.columns} - {c.index for c in sheet.shown_columns}
            tables.writelines(table.generate(sheet=sheet, hidden=hidden, rows=_rows(run, sheet)))
        tables.seek(0)
        yield from environment.get_template("page.html").generate(
            lang=run.lang or "en",
            groups=run.summary_rows(),
            rules=run.rules_met(),
            notices=run.notices(),
            tables=map(Markup, iter(lambda: tables.read(_BLOCK_CHARACTERS), "")),
        )


def _rows(run: Run, sheet: ListSheet) -> Iterator[tuple[str, list[str], CheckedLine | None, str]]:
    """Give each row's label, its texts, the line that it begins, and the group of one that it continues."""
    continued: dict[int, str] = {}
    for number, cells, line in run.rows(sheet):
        if line:
            continued = {further: line.group for further, _ in line.continuations}
        elif number in sheet.layout.header_rows or is_blank(cells):
            continue
        label = row_label(sheet.table.pages.get(number, number), sheet.is_transposed)
        texts = [text_of(cell) for cell in unmerged(cells)] + [""] * (len(sheet.columns) - len(cells))
        yield label, texts, line, continued.get(number, "")
