"""The checked list as one self-contained page, with a filter that needs no script."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from configurator.engine.verdicts import VERDICTS
from configurator.lists.order_list import ListSheet
from configurator.lists.report import notices
from configurator.lists.run import Run
from configurator.lists.write.appearance import COLOURS, marked_cells
from configurator.spreadsheets.cells import is_blank, text_of, unmerged

_BLOCK_CHARACTERS = 64 * 1024


class _Row(NamedTuple):
    number: int
    cells: list[str]
    marked: dict[int, str]
    verdict: str = ""
    order_text: str = ""
    reasons: tuple[str, ...] = ()
    fixes: tuple[str, ...] = ()


def page(run: Run) -> Iterator[str]:
    product, lang = run.orders.product, run.wording.lang
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    shared = {"run": run, "words": run.words, "orders": run.orders, "with_fixes": run.wording.fixes}
    # The counts stand above the lines, so the lines wait in a file until all are checked.
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as tables:
        for sheet in run.orders.sheets:
            table = environment.get_template("table.html")
            tables.writelines(table.generate(shared, sheet=sheet, rows=_rows(run, sheet)))
        tables.seek(0)
        yield from environment.get_template("page.html").generate(
            shared,
            lang=lang or "en",
            colours=COLOURS,
            verdicts=VERDICTS,
            summary=run.summary,
            rules=run.rules_met(),
            notices=[*notices(run.orders, lang), *run.summary.notices(product, lang)],
            tables=map(Markup, iter(lambda: tables.read(_BLOCK_CHARACTERS), "")),
        )


def _rows(run: Run, sheet: ListSheet) -> Iterator[_Row]:
    lang = run.wording.lang
    for number, cells, line in run.rows(sheet):
        texts = [text_of(cell) for cell in unmerged(cells)] + [""] * (len(sheet.columns) - len(cells))
        if line:
            result = line.result
            reasons = tuple(finding.message_in(lang) for finding in line.findings)
            fixes = tuple(run.wording.fixes_of(run.orders.product, result))
            order_text = result.order_text(lang)
            yield _Row(number, texts, marked_cells(sheet, line), result.verdict, order_text, reasons, fixes)
        elif number not in sheet.layout.header_rows and not is_blank(cells):
            yield _Row(number, texts, {})
