"""`configurator inputs` and `configurator catalog`: what the rules take, and the tables behind them."""

from typing import Any

import click

from configurator.base.suggest import hint_for
from configurator.base.wording import in_language
from configurator.cli import common
from configurator.cli.terminal import paragraph, print_table
from configurator.engine.sources import table_source
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.ruleset.folder import table_key
from configurator.text.numbers import for_json


@click.command()
@common.lang_option
@common.json_option
@common.with_product
def inputs(product: Product, lang: str | None, as_json: bool) -> None:
    """List the inputs, with their units, choices and defaults."""
    product = Product(product.rules.with_one_item())
    described = [_describe_input(product, name, lang) for name in product.rules.inputs_in_use]
    if as_json:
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
    left_out = ""
    if item["default"] is not None:
        left_out = product.renderer.show("", item["default"], lang)
    elif definition.default_formula:
        left_out = product.words("lookup.worked-out", lang)
    elif definition.required:
        left_out = product.words("lookup.required" if item["required"] else "lookup.may-be-required", lang)
    return [item["name"], item["label"], takes, left_out]


@click.command()
@click.argument("table", required=False, metavar="[TABLE]")
@common.lang_option
@common.json_option
@common.with_product
def catalog(product: Product, table: str | None, lang: str | None, as_json: bool) -> None:
    """List the catalogue's tables, or show one."""
    if table is None:
        _list_tables(product, as_json, lang)
    else:
        _show_table(product, table, as_json, lang)


def _list_tables(product: Product, as_json: bool, lang: str | None) -> None:
    tables = [
        {
            "name": name.replace("_", "-"),
            "title": product.renderer.label(name, lang),
            "rows": len(table.rows),
            "source": product.renderer.source(table_source(product.rules, name), lang),
        }
        for name, table in product.rules.tables.items()
    ]
    if as_json:
        common.print_json({"tables": tables})
    else:
        keys = ("lookup.name", "lookup.meaning", "lookup.rows", "core.source")
        header = [product.words(key, lang) for key in keys]
        print_table(header, [list(map(str, table.values())) for table in tables])


def _show_table(product: Product, name: str, as_json: bool, lang: str | None) -> None:
    tables = product.rules.tables
    if not (table := tables.get(table_key(name))):
        hint = hint_for(name, [other.replace("_", "-") for other in tables])
        raise ConfiguratorError(f"There is no table '{name}'. {hint}")
    title, columns = product.renderer.label(table.lookup.name, lang), table.definition.columns
    source = product.renderer.source(table_source(product.rules, table.lookup.name), lang)
    if as_json:
        rows = [{column: for_json(row.get(column)) for column in columns} for row in table.rows]
        common.print_json({"name": name, "title": title, "source": source, "rows": rows})
        return
    shown = []
    for row in table.rows:
        shown.append([product.renderer.show("", row.get(column, ""), lang) for column in columns])
    print_table(list(columns), shown, title)
    paragraph(f"{product.words('core.source', lang)}: {source}")
