"""`configurator quotes`. These commands read the database directly, also while the server runs."""

import os
from pathlib import Path
from typing import cast, get_args

import click

from configurator.base import wording
from configurator.base.atomic import atomic_write
from configurator.base.wording import in_language
from configurator.cli import common
from configurator.cli.terminal import paragraph, print_table
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.quotes.decisions import LineState, QuoteState, Status
from configurator.quotes.display import moment_text, money_text, quantity_text
from configurator.quotes.export import ExportFormat, export, quote_dict
from configurator.quotes.papers.letters import Paper, PaperKind
from configurator.quotes.service import QuoteService
from configurator.quotes.store import QuoteStore
from configurator.quotes.store.database import data_folder
from configurator.ruleset.folder import builtin_root, find_root, products_in

app = common.Commands(help="List, show, export and back up quotes.")

number_argument = click.argument("number", type=int)
lang_option = click.option("--lang", metavar="LANG", help="en, nl, de, fr or it.")
_COLUMNS = ("number", "customer", "reference", "status", "lines", "changed")
_RULES_UNKNOWN = (
    "The database does not say yet which rules its server has, so the built-in ones are used. "
    "Give --rules, or open Quotes on the server once."
)
_BUILT_IN_RULES_OF_STORE_1 = ("4815d13005be", "c250ec951cbb")
"""The versions of the built-in rules in the release whose store did not record its rule folder."""


@app.command("list")
@click.argument("words", nargs=-1, metavar="[WORD]...")
@click.option("--status", type=click.Choice([*map(str, Status)]), help="Only the quotes with this status.")
@click.option("--limit", default=50, type=click.IntRange(1, 10**9), metavar="N", help="The most to list.")
@lang_option
@common.json_option
@common.data_option
@common.rules_option
def list_quotes(
    words: tuple[str, ...],
    status: str | None,
    limit: int,
    lang: str | None,
    as_json: bool,
    data: Path | None,
    rules: Path | None,
) -> None:
    """List the newest quotes, or search them by parts of the customer, the reference or a code."""
    found = []
    if data or QuoteStore(data_folder(data)).database.path.exists():
        wanted = Status(status) if status else None
        found = _service(data, rules, None).find(" ".join(words), wanted, limit=limit)
    if as_json:
        common.print_json({"quotes": [item.to_dict() for item in found]})
    elif found:
        rows = []
        for item in found:
            said, changed = _words(item.status, lang), moment_text(item.changed)
            rows.append([str(item.id), item.customer, item.reference, said, str(item.line_count), changed])
        print_table([_words(key, lang) for key in _COLUMNS], rows)
    else:
        print(_words("none_found", lang))


@app.command()
@number_argument
@lang_option
@common.json_option
@common.data_option
@common.rules_option
@common.on_option
def show(
    number: int, lang: str | None, as_json: bool, data: Path | None, rules: Path | None, on: str | None
) -> None:
    """Show a quote, and what today's rules would change."""
    service = _service(data, rules, on)
    lang = service.first_product.renderer.require_language(lang)
    state = service.get(number)
    if as_json:
        common.print_json(quote_dict(state, lang))
    else:
        _print_quote(state, lang)


@app.command("export")
@number_argument
@click.option(
    "--output",
    "-o",
    type=common.PATH,
    metavar="FILE",
    help="Lines: .xlsx or .csv. Document: .html. Questions: .txt. Default: print the CSV.",
)
@click.option("--paper", type=click.Choice(get_args(PaperKind)), default="quotation", help="Which document.")
@click.option("--all-sheets", is_flag=True, help="Give a sheet also to lines that need no drawing.")
@click.option("--lang", metavar="LANG", help="Default: the customer's, or the supplier's.")
@common.data_option
@common.rules_option
@common.on_option
def export_quote(
    number: int,
    output: Path | None,
    paper: PaperKind,
    all_sheets: bool,
    lang: str | None,
    data: Path | None,
    rules: Path | None,
    on: str | None,
) -> None:
    """Write a quote's lines, document or open questions."""
    format = output.suffix.lower().removeprefix(".") if output else "csv"
    if format not in get_args(ExportFormat):
        raise ConfiguratorError(f"{output}: end the name in .{', .'.join(get_args(ExportFormat))}.")
    service = _service(data, rules, on)
    product = service.first_product
    state = service.get(number)
    if _rule_folder(service.store, rules) is None:
        _require_built_in_rules(state)
    lang = product.renderer.require_language(lang)
    content = export(service, state, cast(ExportFormat, format), lang, Paper(paper, all_sheets))
    if output is None:
        click.echo(content, nl=False)
        return
    with atomic_write(output) as temporary:
        temporary.write_bytes(content)
    print(f"Quote {number} is written to {output}.")


@app.command()
@click.argument("target", type=common.PATH, metavar="FILE")
@common.data_option
def backup(target: Path, data: Path | None) -> None:
    """Copy the database to one file. The server may go on running."""
    _existing(data).database.back_up(target)
    print(f"The quotes are copied to {target}.")


def _existing(data: Path | None) -> QuoteStore:
    """Open the store. A mistyped folder must not pass for an empty one, least of all in a backup."""
    store = QuoteStore(data_folder(data))
    if not store.database.path.exists():
        raise ConfiguratorError(f"There are no quotes yet: {store.database.path} does not exist. See --data.")
    return store


def _service(data: Path | None, rules: Path | None, on: str | None) -> QuoteService:
    """Open the store, with every product of the rule folder that its quotes are judged by."""
    store = _existing(data)
    folder = _rule_folder(store, rules)
    if folder is None:
        click.echo(_RULES_UNKNOWN, err=True)
    root = find_root(folder)
    names: list[str | None] = [*products_in(root)]
    loaded = (Product.load(root, name, on) for name in names or [None])
    return QuoteService(store, {product.rules.name: product for product in loaded})


def _rule_folder(store: QuoteStore, chosen: Path | None) -> Path | None:
    """Give the rules to judge quotes by: those asked for, or else the server's. None if neither is known."""
    if chosen or os.environ.get("CONFIGURATOR_RULES"):
        return find_root(chosen)
    recorded = store.rule_sets.folder()
    if recorded is None:
        return None
    if recorded and not Path(recorded).is_dir():
        raise ConfiguratorError(
            f"The quotes are kept under the rules in {recorded}, which is gone. See --rules."
        )
    return Path(recorded) if recorded else builtin_root()


def _require_built_in_rules(state: QuoteState) -> None:
    """Refuse a quote that was checked under rules of the company's own, which may since have changed."""
    for line in state.lines:
        if line.line.snapshot.result["rules_version"] not in _BUILT_IN_RULES_OF_STORE_1:
            raise ConfiguratorError(f"Not exported: line {line.line.id} was checked under other rules.")


def _words(key: str, lang: str | None, **details: object) -> str:
    return wording.text(f"quotes.{key}", lang, **details)


def _print_quote(state: QuoteState, lang: str | None) -> None:
    quote = state.quote
    name = " · ".join(filter(None, (_words("quote", lang, quote=quote.id), quote.customer, quote.reference)))
    click.secho(f"{name}: {_words(state.status, lang).upper()}", bold=True)
    for line in state.lines:
        click.echo()
        _print_line(line, lang)
    for currency, total in state.totals.items():
        click.echo(f"\n{wording.text('quote_prices.total', lang)}: {money_text(total, lang, currency)}")


def _print_line(state: LineState, lang: str | None) -> None:
    line, indent = state.line, "    "
    paragraph(f"{line.id:>2}  {_words(state.status, lang).upper()}: {line.heading(lang)}", "", indent)
    if price := state.price:
        unit, total = money_text(price.unit, lang), money_text(price.total, lang, price.currency)
        amounts = f"{quantity_text(line.request.quantity, lang) or '?'} × {unit} = {total}"
        paragraph(f"{wording.text('quote_prices.price', lang)}: {amounts}", indent)
        if state.disputed_price is not None:
            both = {"theirs": money_text(state.disputed_price, lang), "ours": unit}
            paragraph(wording.text("quote_prices.order_price", lang, **both), indent)
    for change in line.overruled:
        paragraph(f"{_words('overruled', lang)}: {in_language(change.words, lang)}", indent)
    for remark in line.set_aside:
        paragraph(f"{_words('set_aside', lang)}: {remark}", indent)
    for item in state.findings:
        severity = wording.text(f"core.severity-{item.finding.severity}", lang)
        paragraph(f"{severity}: {in_language(item.finding.message, lang)} [{item.finding.rule}]", indent)
    for decision in state.decisions:
        ruling = _words(f"{decision.ruling}_by", lang, name=decision.stamp.by)
        if state.validity(decision) == "lapsed":
            ruling = f"{_words('lapsed_decision', lang, label=decision.rule)} {ruling}"
        paragraph(f"{ruling}, {moment_text(decision.stamp.at)}: {decision.reason} [{decision.rule}]", indent)
    if effect := state.effect:
        result = line.snapshot.result
        paragraph(_words("would_differ", lang, version=result["rules_version"], on=result["on"]), indent)
        for sentence in effect.in_words(lang):
            paragraph(f"- {sentence}", indent, f"{indent}  ")
