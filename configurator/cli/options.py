"""`configurator options`."""

from pathlib import Path
from typing import Any

import click

from configurator.cli import common
from configurator.cli.terminal import paragraph, print_table
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.reading.items import by_full_name
from configurator.results.options import InputOptions, Limit, Option, Options
from configurator.ruleset import DESIGNATION

_MARKS = {"open": "✓", "review": "?", "blocked": "✗"}


@click.command()
@common.line_arguments
@click.option(
    "--input", "only", multiple=True, metavar="NAME", help="Show only this input, with each reason in full."
)
@click.option(
    "--where",
    multiple=True,
    metavar="CONDITION",
    help="Keep the choices whose catalogue row meets this, as 'COLUMN>=VALUE'. May be repeated.",
)
@click.option(
    "--sort", multiple=True, metavar="COLUMN", help="Order the choices by it; -COLUMN for highest first."
)
@common.lang_option
@common.format_option
@common.product_option
@common.rules_option
@common.on_option
def options(
    arguments: tuple[str, ...],
    only: tuple[str, ...],
    where: tuple[str, ...],
    sort: tuple[str, ...],
    lang: str | None,
    output_format: common.OutputFormat,
    product_name: str | None,
    rules: Path | None,
    on: str | None,
) -> None:
    """Show which choices are still open, and why the others are not."""
    product = common.load(rules, product_name, on, lang)
    names = [product.reader.require_input(name) for name in only]
    if DESIGNATION in names:
        raise ConfiguratorError("A designation has no options. 'configurator inputs' lists the inputs.")
    found = product.options(common.parse_arguments(product, arguments))
    printer = _OptionsPrinter(product, found, lang)
    as_json = output_format is common.OutputFormat.JSON
    if where or sort:
        table = found.find(_input_to_search(product, names), where, sort, lang)
        (common.print_json if as_json else printer.print_found)(table)
    elif as_json:
        common.print_json(found.to_dict(lang, only=names))
    elif names:
        printer.print_in_full(names)
    else:
        printer.print_overview()
    # A partial configuration has no verdict yet, so only a line that cannot be read fails.
    common.exit_for(["ok" if found.is_readable else "incomplete"], strict=False)


def _input_to_search(product: Product, names: list[str]) -> str:
    candidates = names or list(product.rules.content.options.columns)
    if len(candidates) != 1:
        raise ConfiguratorError("--where and --sort work on one input. Name it with --input.")
    return candidates[0]


class _OptionsPrinter:
    def __init__(self, product: Product, found: Options, lang: str | None) -> None:
        self._rules = product.rules
        self._renderer = product.renderer
        self._found = found
        self._lang = lang

    def print_overview(self) -> None:
        self._print_findings()
        all_open = []
        for name, item in self._found.items():
            is_unrestricted = all(map(self._is_plainly_open, item.choices))
            if item.limits or not is_unrestricted or (item.choices and self._rules.inputs[name].is_number):
                self._print_input(name, item, in_full=False)
            elif item.choices:
                all_open.append(self._renderer.label(name, self._lang))
        if all_open:
            paragraph(f"{self._words('all-open')}: {', '.join(all_open)}.")
        paragraph(self._words("more-detail"), dim=True)

    def print_in_full(self, names: list[str]) -> None:
        self._print_findings()
        for name in names:
            self._print_input(name, self._found[name], in_full=True)

    def print_found(self, table: dict[str, Any]) -> None:
        self._print_findings()
        name, columns = table["input"], table["columns"]
        if not table["choices"]:
            paragraph(self._words("none-found"))
            return
        rows = [
            [
                choice["label"],
                *(self._cell(choice["row"][column["name"]], column["unit"]) for column in columns),
                self._words(choice["status"]),
            ]
            for choice in table["choices"]
        ]
        header = [column["label"] for column in columns]
        print_table([self._renderer.label(name, self._lang), *header, self._words("status")], rows)
        listed = {choice["value"] for choice in table["choices"]}
        options = [option for option in self._found[name].choices if option.value in listed]
        self._print_grouped(name, [option for option in options if not self._is_plainly_open(option)])

    def _cell(self, cell: object, unit: str | None) -> str:
        return "" if cell is None else f"{self._renderer.show('', cell, self._lang)} {unit or ''}".strip()

    def _words(self, key: str, **details: object) -> str:
        return self._renderer.words(f"advice.{key}", self._lang, **details)

    def _print_findings(self) -> None:
        for finding in self._found.findings:
            if finding.severity != "note":
                severity = self._renderer.words(f"core.severity-{finding.severity}", self._lang)
                paragraph(f"{severity}: {finding.message_in(self._lang)} [{finding.rule}]", "", "  ")
                click.echo()

    def _print_input(self, name: str, item: InputOptions, *, in_full: bool) -> None:
        click.secho(f"{self._renderer.label(name, self._lang)} [{name}]", bold=True)
        (self._print_each if in_full else self._print_grouped)(name, item.choices)
        for limit in item.limits:
            if in_full or limit.severity != "error" or limit.value == item.tightest(limit.kind):
                paragraph(self._limit(name, limit), "  ")
        if not (item.choices or item.limits):
            paragraph(self._words("no-limits"), "  ")
        click.echo()

    def _print_each(self, name: str, choices: list[Option]) -> None:
        for option in _open_first(choices):
            label = self._renderer.show(name, option.value, self._lang)
            paragraph(f"{_MARKS[option.status]} {label}: {self._heading(option, in_full=True)}", "  ", "    ")
            for reason in option.reasons:
                paragraph(reason.finding.message_in(self._lang), "      ", dim=True)

    def _print_grouped(self, name: str, choices: list[Option]) -> None:
        groups: dict[str, list[str]] = {}
        for option in _open_first(choices):
            heading = f"{_MARKS[option.status]} {self._heading(option, in_full=False)}"
            groups.setdefault(heading, []).append(self._renderer.show(name, option.value, self._lang))
        for heading, labels in groups.items():
            # A decimal comma must not be taken for a separator.
            separator = "; " if any("," in label for label in labels) else ", "
            paragraph(f"{heading}: {separator.join(labels)}", "  ", "      ")

    def _is_plainly_open(self, option: Option) -> bool:
        return option.status == "open" and not self._conditions(option, in_full=False)

    def _conditions(self, option: Option, *, in_full: bool) -> dict[str, Any]:
        # In an overview, the number that goes with each choice would split the list into many.
        return {
            name: value
            for name, value in option.settings.items()
            if option.status != "blocked" and (in_full or not self._rules.inputs[name].is_number)
        }

    def _heading(self, option: Option, *, in_full: bool) -> str:
        """Such as "Blocked (Too tight, because of Radius: 5 mm)"."""
        renderer, lang = self._renderer, self._lang
        heading = self._words(option.status)
        if settings := self._conditions(option, in_full=in_full):
            heading += f", {self._words('with', inputs=renderer.change(settings, lang))}"
        if not option.reasons:
            return heading
        given = by_full_name(self._found.result.inputs)
        causes = {name: given[name] for reason in option.reasons for name in reason.because}
        parts = list(dict.fromkeys(renderer.rule_label(item.finding.rule, lang) for item in option.reasons))
        if causes and (in_full or option.status == "blocked"):
            parts.append(self._words("because", inputs=renderer.change(causes, lang)))
        return f"{heading} ({', '.join(parts)})"

    def _limit(self, name: str, limit: Limit) -> str:
        text = self._words(limit.kind, value=self._renderer.show(name, limit.value, self._lang))
        softly = f", {self._words('else-review')}" if limit.severity == "review" else ""
        return f"{text}{softly} ({self._renderer.rule_label(limit.rule, self._lang)})"


def _open_first(choices: list[Option]) -> list[Option]:
    return sorted(choices, key=lambda option: list(_MARKS).index(option.status))
