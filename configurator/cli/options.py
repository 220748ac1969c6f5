"""`configurator options`: which choices a partial configuration leaves open, and its limits."""

from collections.abc import Mapping
from typing import Any

import click

from configurator.cli import common
from configurator.cli.terminal import Printer, paragraph, print_table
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
@common.json_option
@common.with_product
def options(
    product: Product,
    arguments: tuple[str, ...],
    only: tuple[str, ...],
    where: tuple[str, ...],
    sort: tuple[str, ...],
    lang: str | None,
    as_json: bool,
) -> None:
    """Show which choices are still open, and why the others are not."""
    names = [product.reader.require_input(name) for name in only]
    if DESIGNATION in names:
        raise ConfiguratorError("A designation has no options. 'configurator inputs' lists the inputs.")
    found = product.options(common.parse_arguments(product, arguments))
    printer = _OptionsPrinter(product, lang, found)
    if where or sort:
        table = found.find(_input_to_search(product, names), where, sort, lang)
        if as_json:
            common.print_json(table)
        else:
            printer.print_found(table)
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


class _OptionsPrinter(Printer):
    """Prints options in one of three ways: an overview, some inputs in full, or a filtered table."""

    def __init__(self, product: Product, lang: str | None, found: Options) -> None:
        super().__init__(product, lang)
        self._found = found

    def print_overview(self) -> None:
        """Print each input that is restricted, and name the others in one line."""
        self._print_findings()
        all_open = []
        for name, item in self._found.items():
            is_unrestricted = all(map(self._is_plainly_open, item.choices))
            has_usual_numbers = item.choices and self.rules.inputs[name].is_number
            if item.limits or has_usual_numbers or not is_unrestricted:
                self._print_input(name, item, in_full=False)
            elif item.choices:
                all_open.append(self.label(name))
        if all_open:
            paragraph(f"{self.words('advice.all-open')}: {', '.join(all_open)}.")
        paragraph(self.words("advice.more-detail"), dim=True)

    def print_in_full(self, names: list[str]) -> None:
        self._print_findings()
        for name in names:
            self._print_input(name, self._found[name], in_full=True)

    def print_found(self, table: dict[str, Any]) -> None:
        """Print the table that `Options.find` gave, and under it why some of its rows are not open."""
        self._print_findings()
        name, columns = table["input"], table["columns"]
        if not table["choices"]:
            paragraph(self.words("advice.none-found"))
            return
        rows = []
        for choice in table["choices"]:
            cells = [self._cell(choice["row"][column["name"]], column["unit"]) for column in columns]
            rows.append([choice["label"], *cells, self.words(f"advice.{choice['status']}")])
        titles = [column["label"] for column in columns]
        print_table([self.label(name), *titles, self.words("advice.status")], rows)
        listed = {choice["value"] for choice in table["choices"]}
        options = [option for option in self._found[name].choices if option.value in listed]
        self._print_grouped(name, [option for option in options if not self._is_plainly_open(option)])

    def _cell(self, cell: object, unit: str | None) -> str:
        return "" if cell is None else f"{self.show('', cell)} {unit or ''}".strip()

    def _print_findings(self) -> None:
        for finding in self._found.findings:
            if finding.severity != "note":
                self.print_briefly(finding, [finding.rule])
                click.echo()

    def _print_input(self, name: str, item: InputOptions, *, in_full: bool) -> None:
        click.secho(f"{self.label(name)} [{name}]", bold=True)
        if in_full:
            self._print_each(name, item.choices)
        else:
            self._print_grouped(name, item.choices)
        for limit in item.limits:
            if in_full or limit.severity != "error" or limit.value == item.tightest(limit.kind):
                paragraph(self._limit(name, limit), "  ")
        if not (item.choices or item.limits):
            paragraph(self.words("advice.no-limits"), "  ")
        click.echo()

    def _print_each(self, name: str, choices: list[Option]) -> None:
        for option in _open_first(choices):
            status = self._status(option, in_full=True)
            paragraph(f"{_MARKS[option.status]} {self.show(name, option.value)}: {status}", "  ", "    ")
            for reason in option.reasons:
                paragraph(reason.finding.message_in(self.lang), "      ", dim=True)

    def _print_grouped(self, name: str, choices: list[Option]) -> None:
        """Print a line for each status and reason, with the choices that share it."""
        groups: dict[str, list[str]] = {}
        for option in _open_first(choices):
            heading = f"{_MARKS[option.status]} {self._status(option, in_full=False)}"
            groups.setdefault(heading, []).append(self.show(name, option.value))
        for heading, labels in groups.items():
            # A decimal comma must not be taken for a separator.
            separator = "; " if "," in "".join(labels) else ", "
            paragraph(f"{heading}: {separator.join(labels)}", "  ", "      ")

    def _is_plainly_open(self, option: Option) -> bool:
        return option.status == "open" and not self._conditions(option, in_full=False)

    def _conditions(self, option: Option, *, in_full: bool) -> Mapping[str, Any]:
        """Give the inputs that must go with a choice. In an overview, numbers would split it up."""
        if option.status == "blocked":
            return {}
        if in_full:
            return option.settings
        return {
            name: value for name, value in option.settings.items() if not self.rules.inputs[name].is_number
        }

    def _status(self, option: Option, *, in_full: bool) -> str:
        """Word a choice's status, such as "Blocked (Too tight, because of Radius: 5 mm)"."""
        status = self.words(f"advice.{option.status}")
        if settings := self._conditions(option, in_full=in_full):
            status += f", {self.words('advice.with', inputs=self.change(settings))}"
        if not option.reasons:
            return status
        given = by_full_name(self._found.result.inputs)
        causes = {name: given[name] for reason in option.reasons for name in reason.because}
        parts = list(dict.fromkeys(self.rule_label(reason.finding.rule) for reason in option.reasons))
        if causes and (in_full or option.status == "blocked"):
            parts.append(self.words("advice.because", inputs=self.change(causes)))
        return f"{status} ({', '.join(parts)})"

    def _limit(self, name: str, limit: Limit) -> str:
        text = self.words(f"advice.{limit.kind}", value=self.show(name, limit.value))
        if limit.severity == "review":
            text += f", {self.words('advice.else-review')}"
        return f"{text} ({self.rule_label(limit.rule)})"


def _open_first(choices: list[Option]) -> list[Option]:
    return sorted(choices, key=lambda option: list(_MARKS).index(option.status))
