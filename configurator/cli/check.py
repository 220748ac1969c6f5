"""`configurator check`."""

from pathlib import Path

import click

from configurator.base.atomic import atomic_write
from configurator.cli import common
from configurator.cli.terminal import paragraph, print_footer, print_result
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.results.result import Result

explain_option = click.option("--explain", is_flag=True, help="Show the working, step by step.")
sheet_option = click.option(
    "--sheet", type=common.PATH, metavar="FILE.html", help="Write a printable specification sheet."
)


@click.command()
@common.line_arguments
@explain_option
@sheet_option
@common.lang_option
@common.order_lang_option
@common.format_option
@common.strict_option
@common.product_option
@common.rules_option
@common.on_option
def check(
    arguments: tuple[str, ...],
    explain: bool,
    sheet: Path | None,
    lang: str | None,
    order_lang: str | None,
    output_format: common.OutputFormat,
    strict: bool,
    product_name: str | None,
    rules: Path | None,
    on: str | None,
) -> None:
    """Check one configuration, and get its order text."""
    product = common.load(rules, product_name, on, lang).with_order_language(order_lang)
    line = common.parse_arguments(product, arguments)
    if not line:
        raise ConfiguratorError(
            "Give a designation or some NAME=VALUE inputs. 'configurator check --help' has examples."
        )
    result = product.check(line)
    if sheet:
        _write_sheet(sheet, result, lang)
    if output_format is common.OutputFormat.JSON:
        working = {"explanation": result.explanation(lang).to_dict()} if explain else {}
        common.print_json(result.to_dict(lang) | working)
    else:
        _print_text(product, result, lang, explain=explain)
        if sheet:
            paragraph(product.words("sheet.written", lang, file=sheet))
    common.exit_for([result.verdict], strict)


def _write_sheet(path: Path, result: Result, lang: str | None) -> None:
    # The name also keeps a slip of the hand from overwriting an order list or a rule file.
    if path.suffix.lower() not in (".html", ".htm"):
        raise ConfiguratorError(
            f"The sheet is a web page, so its name must end in .html, and '{path}' does not. "
            "For a PDF, print that page from a browser."
        )
    page = result.sheet(lang)
    with atomic_write(path) as temporary:
        temporary.write_text(page, encoding="utf-8", errors="replace")


def _print_text(product: Product, result: Result, lang: str | None, *, explain: bool) -> None:
    print_result(product, result, lang)
    if explain:
        from configurator.cli.working import WorkingPrinter

        WorkingPrinter(product, lang).print(result.explanation(lang))
    else:
        print_footer(product, result, lang)
