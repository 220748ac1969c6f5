"""`configurator inputs` and `configurator catalog`."""

from pathlib import Path
from typing import Any

import click

from configurator.base.suggest import hint_for
from configurator.base.wording import in_language
from configurator.cli import common
from configurator.cli.terminal import paragraph, print_table
from configurator.engine.sources import table_source
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.text.numbers import for_json


@click.command()
@common.lang_option
@common.format_option
@common.product_option
@common.rules_option
@common.on_option
def inputs(
    lang: str | None,
    output_format: common.OutputFormat,
    product_name: str | None,
    rules: Path | None,
    on: str | None,
) -> None:
    """List the inputs, with their units, choices and defaults."""
    product = common.load(rules, product_name, on, lang)
    product = Product(product.rules.with_one_item())
    described = [_describe_input(product, name, lang) for name in product.rules.inputs_in_use]
    if output_format is common.OutputFormat.JSON:
        common.print_json({"inputs": described})
        return
    header = [product.words(f"lookup.{key}", lang) for key in ("name", "meaning", "takes", "if-left-out")]
    for group in dict.fromkeys(item["group"] for item in described):
        rows = [_input_row(product, item, lang) for item in described if item["group"] == group]
        print_table(header, rows, in_language(product.rules.groups.get(group, {}), lang))


def _describe_input(product: Product, name: str, lang: str | None) -> dict[str, Any]:
    rules = product.rules
    definition = rules.inputs[name]
    return {
        "name": name,
        "label": product.renderer.label(name, lang),
        "help": in_language(definition.help, lang),
        "group": definition.group,
        "type": "repeated" if name in rules.repeats else definition.type,
        "unit": definition.unit,
        "required": definition.is_always_required,
        "default": for_json(rules.defaults.get(name)),
        "choices": rules.offered(name) if name in rules.choices else [],
        "aliases": definition.aliases,
    }


def _input_row(product: Product, item: dict[str, Any], lang: str | None) -> list[str]:
    definition = product.rules.inputs[item["name"]]
    takes = ", ".join(item["choices"]) or item["unit"] or product.words(f"lookup.{definition.type}", lang)
    if definition.at_most:
        takes = f"{item['name']}.1.* … {item['name']}.{definition.at_most}.*"
    if item["default"] is not None:
        left_out = product.renderer.show("", item["default"], lang)
    elif definition.default_formula or definition.required:
        key = (
            "worked-out"
            if definition.default_formula
            else "required"
            if item["required"]
            else "may-be-required"
        )
        left_out = product.words(f"lookup.{key}", lang)
    else:
        left_out = ""
    return [item["name"], item["label"], takes, left_out]


@click.command()
@click.argument("table", required=False, metavar="[TABLE]")
@common.lang_option
@common.format_option
@common.product_option
@common.rules_option
@common.on_option
def catalog(
    table: str | None,
    lang: str | None,
    output_format: common.OutputFormat,
    product_name: str | None,
    rules: Path | None,
    on: str | None,
) -> None:
    """List the catalogue's tables, or show one."""
    product = common.load(rules, product_name, on, lang)
    if table is None:
        _list_tables(product, output_format, lang)
    else:
        _show_table(product, table, output_format, lang)


def _list_tables(product: Product, output_format: common.OutputFormat, lang: str | None) -> None:
    tables = [
        {
            "name": name.replace("_", "-"),
            "title": product.renderer.label(name, lang),
            "rows": len(table.rows),
            "source": product.renderer.source(table_source(product.rules, name), lang),
        }
        for name, table in product.rules.tables.items()
    ]
    if output_format is common.OutputFormat.JSON:
        common.print_json({"tables": tables})
    else:
        header = [
            product.words(key, lang)
            for key in ("lookup.name", "lookup.meaning", "lookup.rows", "core.source")
        ]
        print_table(header, [list(map(str, table.values())) for table in tables])


def _show_table(product: Product, name: str, output_format: common.OutputFormat, lang: str | None) -> None:
    tables = product.rules.tables
    if not (table := tables.get(name.replace("-", "_"))):
        hint = hint_for(name, [other.replace("_", "-") for other in tables])
        raise ConfiguratorError(f"There is no table '{name}'. {hint}")
    title, columns = product.renderer.label(table.lookup.name, lang), table.definition.columns
    source = product.renderer.source(table_source(product.rules, table.lookup.name), lang)
    if output_format is common.OutputFormat.JSON:
        rows = [{column: for_json(row.get(column)) for column in columns} for row in table.rows]
        common.print_json({"name": name, "title": title, "source": source, "rows": rows})
        return
    show = product.renderer.show
    print_table(
        list(columns),
        [[show("", row.get(column, ""), lang) for column in columns] for row in table.rows],
        title,
    )
    paragraph(f"{product.words('core.source', lang)}: {source}")
