"""`configurator quotes`. These commands read the database directly, also while the server runs."""

from pathlib import Path
from typing import Annotated, cast, get_args

import typer

from configurator import wording
from configurator.cli import common
from configurator.cli.terminal import paragraph, print_table
from configurator.errors import ConfiguratorError
from configurator.files.atomic import atomic_write
from configurator.product import Product
from configurator.quotes.database import data_folder
from configurator.quotes.decisions import LineState, QuoteState, Status
from configurator.quotes.export import ExportFormat, export, quote_dict
from configurator.quotes.formats import moment_text, quantity_text
from configurator.quotes.service import QuoteService
from configurator.quotes.store import QuoteStore
from configurator.ruleset.folder import find_root, products_in
from configurator.wording import in_language

app = typer.Typer(help="List, show, export and back up quotes.", no_args_is_help=True, rich_markup_mode=None)

NumberArgument = Annotated[int, typer.Argument(metavar="NUMBER", help="The quote's number.")]
LangOption = Annotated[str | None, typer.Option("--lang", metavar="LANG", help="en, nl, de, fr or it.")]
_COLUMNS = ("number", "customer", "reference", "status", "lines", "changed")


@app.command("list")
def list_quotes(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WORD]...", help="Parts of the customer, the reference or a code."),
    ] = None,
    status: Annotated[
        Status | None, typer.Option("--status", help="Only the quotes with this status.")
    ] = None,
    limit: Annotated[
        int, typer.Option("--limit", min=1, max=10**9, metavar="N", help="The most to list.")
    ] = 50,
    lang: LangOption = None,
    output_format: common.FormatOption = common.Format.TEXT,
    data: common.DataOption = None,
) -> None:
    """List the newest quotes, or search them."""
    store = QuoteStore(data_folder(data))
    found = _existing(data).find(" ".join(words or ()), status, limit=limit) if data or store.exists else []
    if output_format is common.Format.JSON:
        common.print_json({"quotes": [item.to_dict() for item in found]})
    elif found:
        rows = [
            [
                str(item.id),
                item.customer,
                item.reference,
                _words(item.status, lang),
                str(item.line_count),
                moment_text(item.changed),
            ]
            for item in found
        ]
        print_table([_words(key, lang) for key in _COLUMNS], rows)
    else:
        print(_words("none_found", lang))


@app.command()
def show(
    number: NumberArgument,
    lang: LangOption = None,
    output_format: common.FormatOption = common.Format.TEXT,
    data: common.DataOption = None,
    rules: common.RulesOption = None,
    on: common.OnOption = None,
) -> None:
    """Show a quote, and what today's rules would change."""
    service = _service(data, rules, on)
    lang = service.first_product.renderer.require_language(lang)
    state = service.get(number)
    if output_format is common.Format.JSON:
        common.print_json(quote_dict(state, lang))
    else:
        _print_quote(state, lang)


@app.command("export")
def export_quote(
    number: NumberArgument,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Lines: .xlsx or .csv. Document: .html. Questions: .txt. Default: print the CSV.",
        ),
    ] = None,
    lang: Annotated[
        str | None, typer.Option("--lang", metavar="LANG", help="Default: the customer's.")
    ] = None,
    data: common.DataOption = None,
    rules: common.RulesOption = None,
    on: common.OnOption = None,
) -> None:
    """Write a quote's lines, document or open questions."""
    format = output.suffix.lower().removeprefix(".") if output else "csv"
    if format not in get_args(ExportFormat):
        raise ConfiguratorError(f"{output}: end the name in .{', .'.join(get_args(ExportFormat))}.")
    service = _service(data, rules, on)
    product = service.first_product
    content = export(
        service.get(number), cast(ExportFormat, format), product, product.renderer.require_language(lang)
    )
    if output is None:
        typer.echo(content, nl=False)
        return
    with atomic_write(output) as temporary:
        temporary.write_bytes(content)
    print(f"Quote {number} is written to {output}.")


@app.command()
def backup(
    target: Annotated[Path, typer.Argument(metavar="FILE", help="Where to write the copy.")],
    data: common.DataOption = None,
) -> None:
    """Copy the database to one file. The server may go on running."""
    _existing(data).database.back_up(target)
    print(f"The quotes are copied to {target}.")


def _existing(data: Path | None) -> QuoteStore:
    """A mistyped folder must not pass for an empty database, least of all in a backup."""
    store = QuoteStore(data_folder(data))
    if not store.exists:
        raise ConfiguratorError(f"There are no quotes yet: {store.database.path} does not exist. See --data.")
    return store


def _service(data: Path | None, rules: Path | None, on: str | None) -> QuoteService:
    store, root = _existing(data), find_root(rules)
    names: list[str | None] = [*products_in(root)]
    loaded = (Product.load(root, name, on) for name in names or [None])
    return QuoteService(store, {product.rules.name: product for product in loaded})


def _words(key: str, lang: str | None, **details: object) -> str:
    return wording.text(f"quotes.{key}", lang, **details)


def _print_quote(state: QuoteState, lang: str | None) -> None:
    quote = state.quote
    name = " · ".join(filter(None, (_words("quote", lang, quote=quote.id), quote.customer, quote.reference)))
    typer.secho(f"{name}: {_words(state.status, lang).upper()}", bold=True)
    for line in state.lines:
        typer.echo()
        _print_line(line, lang)


def _print_line(state: LineState, lang: str | None) -> None:
    line, indent = state.line, "    "
    quantity = quantity_text(line.request.quantity, lang)
    title = " × ".join(filter(None, (quantity, line.snapshot.title(lang))))
    paragraph(f"{line.id:>2}  {_words(state.status, lang).upper()}: {title}", "", indent)
    for item in state.findings:
        severity = wording.text(f"core.severity-{item.finding.severity}", lang)
        paragraph(f"{severity}: {in_language(item.finding.message, lang)} [{item.finding.rule}]", indent)
    for decision in state.decisions:
        lapse = (
            _words("lapsed_decision", lang, label=decision.rule)
            if state.validity(decision) == "lapsed"
            else ""
        )
        ruling, at = (
            _words(f"{decision.ruling}_by", lang, name=decision.stamp.by),
            moment_text(decision.stamp.at),
        )
        paragraph(f"{lapse} {ruling}, {at}: {decision.reason} [{decision.rule}]".lstrip(), indent)
    if effect := state.effect:
        result = line.snapshot.result
        paragraph(_words("would_differ", lang, version=result["rules_version"], on=result["on"]), indent)
        for sentence in effect.in_words(lang):
            paragraph(f"- {sentence}", indent, f"{indent}  ")
