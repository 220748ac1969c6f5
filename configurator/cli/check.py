"""`configurator check`."""

from pathlib import Path
from typing import Annotated

import typer

from configurator.cli import common
from configurator.cli.terminal import paragraph, print_footer, print_result
from configurator.errors import ConfiguratorError
from configurator.files.atomic import atomic_write
from configurator.product import Product
from configurator.results.result import Result

ExplainOption = Annotated[bool, typer.Option("--explain", help="Show the working, step by step.")]
SheetOption = Annotated[
    Path | None, typer.Option("--sheet", metavar="FILE.html", help="Write a printable specification sheet.")
]


def check(
    arguments: common.LineArguments = None,
    explain: ExplainOption = False,
    sheet: SheetOption = None,
    lang: common.LangOption = None,
    order_lang: common.OrderLangOption = None,
    output_format: common.FormatOption = common.Format.TEXT,
    strict: common.StrictOption = False,
    product_name: common.ProductOption = None,
    rules: common.RulesOption = None,
    on: common.OnOption = None,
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
    if output_format is common.Format.JSON:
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
