"""The checked list as one self-contained page, with a filter that needs no script."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from configurator.formats.cells import is_blank, text_of, unmerged
from configurator.orders.layout.places import row_label
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.report.appearance import COLOURS, marked_cells
from configurator.orders.report.run import Run

_BLOCK_CHARACTERS = 64 * 1024


class _Row(NamedTuple):
    number: str
    cells: list[str]
    marked: dict[int, str]
    verdict: str = ""
    order_text: str = ""
    reasons: tuple[str, ...] = ()
    fixes: tuple[str, ...] = ()
    ask: str = ""
    fields: tuple[tuple[str, str], ...] = ()
    continues: str = ""  # the verdict of the line that this row belongs to


def page(run: Run) -> Iterator[str]:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    shared = {"run": run, "words": run.words, "orders": run.orders, "with_fixes": run.options.fixes}
    # The counts stand above the lines, so the lines wait in a file until all are checked.
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as tables:
        for sheet in run.orders.sheets:
            table = environment.get_template("table.html")
            hidden = {c.index for c in sheet.columns} - {c.index for c in sheet.shown_columns}
            tables.writelines(table.generate(shared, sheet=sheet, hidden=hidden, rows=_rows(run, sheet)))
        tables.seek(0)
        yield from environment.get_template("page.html").generate(
            shared,
            lang=run.lang or "en",
            colours=COLOURS,
            groups=run.summary_rows(),
            rules=run.rules_met(),
            notices=run.notices(),
            tables=map(Markup, iter(lambda: tables.read(_BLOCK_CHARACTERS), "")),
        )


def _rows(run: Run, sheet: ListSheet) -> Iterator[_Row]:
    product, options, group = run.orders.product, run.options, ""
    continuing: set[int] = set()
    for number, cells, line in run.rows(sheet):
        label = row_label(sheet.table.pages.get(number, number), sheet.is_transposed)
        texts = [text_of(cell) for cell in unmerged(cells)] + [""] * (len(sheet.columns) - len(cells))
        if line:
            group, continuing = line.group, {further for further, _ in line.continuations}
            yield _Row(
                label,
                texts,
                marked_cells(sheet.columns, line),
                group,
                line.result.order_text(run.lang),
                tuple(options.reasons_of(product, line)),
                tuple(options.fixes_of(product, line.result)),
                options.whom_to_ask(product, line),
                tuple(options.fields_of(product, line.result)),
            )
        elif number not in sheet.layout.header_rows and not is_blank(cells):
            yield _Row(label, texts, {}, continues=group if number in continuing else "")
