"""`configurator batch`: check an order list."""

import gc
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import TextIO

import click

from configurator.base.refusals import FileRefusal, refusals_in
from configurator.base.source import Source, spooled
from configurator.cli import common, progress
from configurator.cli.terminal import coloured
from configurator.errors import ConfiguratorError
from configurator.formats.registry import reading_ahead
from configurator.orders import OrderList, format_of, open_list, parse_settings, write_list
from configurator.orders.report.notices import Notice, notices, passed_over
from configurator.orders.report.second_process import LONG_LIST_BYTES, SecondProcess
from configurator.orders.report.text import printable
from configurator.product import Product

_STANDARD_INPUT = "-"


@click.command()
@click.argument("file")
@click.option(
    "--output", "-o", type=common.PATH, metavar="OUT", help="Write the list to .xlsx, .csv, .jsonl or .html."
)
@click.option(
    "--format",
    type=click.Choice(["text", "jsonl", "csv"]),
    help="The format of standard output; text unless told.",
)
@click.option(
    "--map",
    "mappings",
    multiple=True,
    metavar="COLUMN=INPUT",
    help="Say what a column holds; COLUMN= ignores it. Repeatable.",
)
@click.option(
    "--set", "settings", multiple=True, metavar="NAME=VALUE", help="Give an input for every line. Repeatable."
)
@click.option(
    "--column", "outputs", multiple=True, metavar="OUTPUT", help="Add an order text as a column. Repeatable."
)
@click.option("--worksheet", multiple=True, metavar="NAME", help="Check only this worksheet. Repeatable.")
@click.option("--decimal", metavar=".|,", help="The list's decimal mark, which settles what 1.500 means.")
@click.option("--fixes", is_flag=True, help="Add changes that would mend an invalid line.")
@click.option("--passed-over", "shows_passed", is_flag=True, help="List the texts passed over as harmless.")
@click.option(
    "--data", type=common.PATH, metavar="DIR", help="Use what the desk dismissed and mapped in this store."
)
@click.option(
    "--customer", default="", metavar="NAME", help="With --data: whose list it is, if it does not show."
)
@common.strict_option
@common.rules_option
@common.product_option
@common.on_option
@common.lang_option
@common.order_lang_option
def batch(
    file: str,
    output: Path | None,
    format: str | None,
    mappings: tuple[str, ...],
    settings: tuple[str, ...],
    outputs: tuple[str, ...],
    worksheet: tuple[str, ...],
    decimal: str | None,
    fixes: bool,
    shows_passed: bool,
    data: Path | None,
    customer: str,
    strict: bool,
    rules: Path | None,
    product_name: str | None,
    on: str | None,
    lang: str | None,
    order_lang: str | None,
) -> None:
    """Check an order list: CSV, Excel, ODS, PDF, Word, UBL, a mail, JSON, YAML, or plain text.

    FILE may be - for standard input.

    \b
    Examples:
      configurator batch orders.csv
      configurator batch orders.xlsx -o checked.xlsx --fixes
      configurator batch orders.csv --map "Their column=designation" --format jsonl
    """
    if customer and not data:
        raise ConfiguratorError("--customer needs --data.")
    columns = dict(map(_column_choice, mappings))
    load_product = partial(_load, rules, product_name, on, lang, order_lang)
    # Other processes start first of all, so that they work while this one loads the rules.
    resources = click.get_current_context()
    second = resources.with_resource(SecondProcess(load_product))
    named = resources.with_resource(reading_ahead(Source(file, Path(file))))
    with suppress(OSError):  # which is worded when the file is read
        if named.size >= LONG_LIST_BYTES and named.extension != ".pdf":  # whose size is that of its fonts
            second.start()
    product = load_product()
    with refusals_in(product.words, lang):
        chosen = _output_format(file, output, format) if output else format or "text"
    on_screen = chosen == "text" and not output
    shows_colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.name != "nt"
    progress.current().count(product.words("lists.reading", lang), None)
    with refusals_in(product.words, lang), _readable(named) as source:
        given = parse_settings(settings)
        opener = partial(
            open_list, product, source, worksheets=worksheet, columns=columns, settings=given, decimal=decimal
        )
        orders = _with_memory(opener, data, customer) if data else opener()
        told = notices(orders, lang)
        if shows_passed:
            told += passed_over(orders, lang)
        _tell(product, lang, sys.stderr, told, end="\n\n" if on_screen else "\n")
        gc.freeze()  # all that is loaded and read so far stays to the end, so no garbage is among it
        # One step more than there are rows keeps the bar moving while a workbook is packed.
        advance = progress.current().count(product.words("lists.checking", lang), orders.row_count + 1)
        summary = write_list(
            orders,
            output or sys.stdout.buffer,
            chosen,
            lang=lang,
            fixes=fixes,
            outputs=outputs,
            console=not output,
            paint=coloured if on_screen and shows_colour else None,
            advance=advance,
            second=second,
        )
    closing = [*summary.notices(product, lang), Notice(summary.text(product, lang))]
    if chosen != "text":  # which has stated them itself
        closing[:0] = summary.doubt_notices(product, lang)
    if output:
        closing.append(Notice(product.words("lists.written", lang, file=output)))
    _tell(product, lang, sys.stdout if on_screen else sys.stderr, closing)
    common.exit_for(summary.verdicts, strict)


def _load(
    rules: Path | None, name: str | None, on: str | None, lang: str | None, order_lang: str | None
) -> Product:
    return common.load(rules, name, on, lang).with_order_language(order_lang)


def _with_memory(opener: Callable[..., OrderList], data: Path, customer: str) -> OrderList:
    """Open the list with what the desk remembers for its customer."""
    from configurator.orders.desk.opening import open_at_desk
    from configurator.quotes.store.database import Database
    from configurator.quotes.store.memory import MemoryStore

    if not data.is_dir():
        raise ConfiguratorError(f"--data: there is no folder {data}.")
    with closing(Database(data)) as database:
        memory = MemoryStore(database).load()
    return open_at_desk(opener, memory, customer).orders


def _output_format(file: str, output: Path, asked: str | None) -> str:
    format = format_of(output)
    if asked not in (None, format):
        raise ConfiguratorError(f"The name {output} already picks the format; leave out --format.")
    if file != _STANDARD_INPUT and output.exists() and Path(file).exists() and output.samefile(file):
        raise FileRefusal("output_is_input", str(output))
    return format


def _column_choice(argument: str) -> tuple[str, str]:
    """Read a --map such as "Their column=designation". The title may have an equals sign of its own."""
    title, equals, name = argument.rpartition("=")
    if not equals or not title.strip():
        raise ConfiguratorError(f'--map takes "Their column=input", not "{argument}".')
    return title.strip(), name.strip()


@contextmanager
def _readable(named: Source) -> Iterator[Source]:
    """Yield the list in a form that can be read twice."""
    path = Path(named.name)
    if named.name == _STANDARD_INPUT:
        if sys.stdin.isatty():  # someone is typing the list
            progress.current().end()
        with spooled("Standard input", sys.stdin.buffer) as copy:
            yield copy
    elif path.is_fifo() or path.is_char_device():
        with path.open("rb") as pipe, spooled(named.name, pipe) as copy:
            yield copy
    else:
        yield named


def _tell(product: Product, lang: str | None, stream: TextIO, notices: list[Notice], end: str = "\n") -> None:
    texts = [
        printable(product.words("lists.warning", lang, text=text) if is_warning else text)
        for text, is_warning, _ in notices
    ]
    if texts:
        print("\n".join(texts), file=stream, end=end, flush=True)
