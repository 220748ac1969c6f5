"""Check a list and write it, to a file or a stream, in any format."""

import codecs
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from configurator.base.atomic import atomic_write
from configurator.base.decoding import NEAREST_CHARACTER, UTF_8
from configurator.base.refusals import FileRefusal, hint
from configurator.orders.order_list import OrderList
from configurator.orders.report.csv import csv_text
from configurator.orders.report.options import ReportOptions
from configurator.orders.report.run import Run
from configurator.orders.report.second_process import SecondProcess
from configurator.orders.report.summary import Summary
from configurator.orders.report.text import Paint, json_lines, plain_text
from configurator.product import Product

_FORMATS = {f".{name}": name for name in ("xlsx", "xlsm", "csv", "jsonl", "html")}
_FORMATS |= {".tsv": "csv", ".ndjson": "jsonl", ".htm": "html", ".txt": "text"}


def format_of(path: Path) -> str:
    """Tell the format to write from a file's name, or refuse the name."""
    if path.suffix.lower() not in _FORMATS:
        raise FileRefusal("output_name", str(path))
    return _FORMATS[path.suffix.lower()]


def shown_outputs(product: Product, asked: Sequence[str] = ()) -> list[str]:
    """List the order texts that get a column of their own: those that the rules name, and those `asked`."""
    definition = product.rules.product
    for name in asked:
        if name not in definition.outputs:
            raise FileRefusal("no_such_output", name=name, hint=hint(name, definition.outputs))
    return [name for name in dict.fromkeys((*definition.list_columns, *asked)) if name != "order_text"]


def write_list(
    orders: OrderList,
    target: Path | BinaryIO,
    format: str | None = None,
    *,
    lang: str | None = None,
    fixes: bool = False,
    outputs: Sequence[str] = (),
    console: bool = False,
    paint: Paint | None = None,
    advance: Callable[[int], None] | None = None,
    second: SecondProcess | None = None,
) -> Summary:
    """Check every line and write it. A path is written whole or not at all, and may give the format.

    `console` marks standard output: always UTF-8, and JSON Lines without the original cells. `advance` is
    told of rows done. A `second` process shares a long list.
    """
    for sheet in orders.sheets:
        orders.plan(sheet)  # refuses a list without usable columns before anything is written
    if isinstance(target, Path) and target.suffix.lower() == ".tsv":
        with_tabs = replace(orders.document, dialect=replace(orders.document.dialect, delimiter="\t"))
        orders = replace(orders, document=with_tabs)
    format = format or (format_of(target) if isinstance(target, Path) else "text")
    options = ReportOptions(lang, fixes, shown_outputs(orders.product, outputs), orders.document.is_one_order)
    options = options._replace(with_prices=bool(orders.product.currency), with_all_texts=format == "jsonl")
    run = Run(orders, options, advance, second)
    if isinstance(target, Path):
        with atomic_write(target) as temporary, temporary.open("wb") as stream:
            _write(run, stream, format, False, paint)
    else:
        _write(run, target, format, console, paint)
    return run.summary


def _write(run: Run, stream: BinaryIO, format: str, console: bool, paint: Paint | None) -> None:
    if format in ("xlsx", "xlsm"):
        from configurator.orders.report.xlsx import write_workbook

        write_workbook(run, stream, macros=format == "xlsm")
        return
    encoding = run.orders.document.dialect.encoding if format == "csv" and not console else UTF_8
    encoder = codecs.getincrementalencoder(encoding)(NEAREST_CHARACTER)
    if format == "html":
        from configurator.orders.report.html import page

        texts = page(run)
    elif format == "jsonl":
        texts = json_lines(run, with_cells=not console)
    else:
        texts = csv_text(run) if format == "csv" else plain_text(run, paint)
    with closing(texts):  # so that the list's file is closed at once if writing fails
        stream.writelines(map(encoder.encode, texts))
    stream.flush()
