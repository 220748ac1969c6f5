"""`configurator size` and `configurator identify`."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import click

from configurator.cli import common
from configurator.cli.terminal import paragraph, print_footer, print_result, print_table
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.reading.line import Line
from configurator.results.result import Result
from configurator.results.sizing import Sizing, blocking_rules
from configurator.text.colours import coloured


def _command(
    name: str, propose: Callable[[Product, Line], Sizing], subject: str, help_text: str
) -> click.Command:
    """Make a command that lists candidates. Sizing and identifying take the same options."""

    @click.command(name, help=help_text)
    @common.line_arguments
    @common.lang_option
    @common.order_lang_option
    @common.format_option
    @common.strict_option
    @common.product_option
    @common.rules_option
    @common.on_option
    def command(
        arguments: tuple[str, ...],
        lang: str | None,
        order_lang: str | None,
        output_format: common.OutputFormat,
        strict: bool,
        product_name: str | None,
        rules: Path | None,
        on: str | None,
    ) -> None:
        product = common.load(rules, product_name, on, lang).with_order_language(order_lang)
        line = common.parse_arguments(product, arguments)
        if not line:
            raise ConfiguratorError(
                f"Give the {subject} as NAME=VALUE inputs. 'configurator {name} --help' has examples."
            )
        sizing = propose(product, line)
        if output_format is common.OutputFormat.JSON:
            common.print_json(sizing.to_dict(lang))
        else:
            _SizingPrinter(product, sizing, lang).print()
        common.exit_for([sizing.verdict], strict)

    return command


size = _command(
    "size",
    Product.size,
    "application",
    "Propose products for an application. What you give stays; the rest is chosen.",
)
identify = _command(
    "identify",
    Product.identify,
    "measurements",
    "Find the products that a worn part may be, from what is counted and measured on it.",
)


class _SizingPrinter:
    def __init__(self, product: Product, sizing: Sizing, lang: str | None) -> None:
        self._product = product
        self._renderer = product.renderer
        self._each = sizing.each or ""
        self._sizing = sizing
        self._lang = lang

    def print(self) -> None:
        sizing = self._sizing
        if sizing.is_undecided:
            click.echo(coloured(self._words(sizing.no_answer), sizing.verdict))
            click.echo()
            self._print_candidates()
        elif sizing.candidates:
            print_result(self._product, sizing[0], self._lang)
            click.echo()
            self._print_candidates()
        else:
            key = (
                "nothing-fits" if sizing.rejected else "nothing-rated" if sizing.unrated else sizing.no_answer
            )
            click.echo(coloured(self._words(key), sizing.verdict))
        self._print_findings()
        if miss := sizing.nearest_miss:
            click.secho(f"\n{self._words('nearest-miss')}:", bold=True)
            paragraph(self._renderer.change(sizing.proposed(miss) or miss.inputs, self._lang), "  ")
            click.echo()
            print_result(self._product, miss, self._lang)
        if not sizing.is_undecided:
            self._print_causes("to-review", [result for result in sizing[1:] if result.verdict != "ok"])
        self._print_causes("rejected", sizing.rejected[1 if sizing.nearest_miss else 0 :])
        self._print_unrated()
        if sizing.candidates:
            print_footer(self._product, sizing[0], self._lang)

    def _words(self, key: str, **details: object) -> str:
        return self._renderer.words(f"advice.{key}", self._lang, **details)

    def _print_findings(self) -> None:
        shown = {finding.rule for result in self._sizing[:1] for finding in result.findings}
        for finding in self._sizing.findings:
            if finding.rule not in shown:
                severity = self._renderer.words(f"core.severity-{finding.severity}", self._lang)
                names = f" [{', '.join(finding.inputs)}]" if finding.inputs else ""
                paragraph(f"{severity}: {finding.message_in(self._lang)}{names}", "", "  ")

    def _print_candidates(self) -> None:
        sizing, outputs = self._sizing, list(self._product.rules.product.outputs)[:1]
        header = [self._renderer.label(name, self._lang) for name in (*outputs, *sizing.columns)]
        rows = []
        for result in sizing:
            figures = result.inputs | result.values
            cells = [self._figure(name, figures.get(name)) for name in sizing.columns]
            rows.append(
                [*(result.output(name, self._lang) for name in outputs), *cells, self._verdict(result)]
            )
        print_table([*header, self._words("verdict")], rows, self._words("candidates"))

    def _figure(self, name: str, value: object) -> str:
        definition = self._product.rules.values.get(name)
        if isinstance(value, float) and definition and definition.unit == "%":
            value = round(value)
        return "" if value is None else self._renderer.show(name, value, self._lang)

    def _verdict(self, result: Result) -> str:
        return self._renderer.words(f"core.{result.verdict}", self._lang)

    def _titles(self, rules: Iterable[str]) -> str:
        return ", ".join(self._renderer.rule_label(rule, self._lang) for rule in rules)

    def _choices(self, choices: Iterable[object]) -> str:
        return ", ".join(self._renderer.show(self._each, choice, self._lang) for choice in choices if choice)

    def _print_causes(self, heading: str, results: Sequence[Result]) -> None:
        by_cause: dict[str, list[object]] = {}
        for result in results:
            by_cause.setdefault(self._titles(blocking_rules(result)), []).append(result.inputs[self._each])
        if by_cause:
            click.secho(f"\n{self._words(heading)}:", bold=True)
        for cause, choices in by_cause.items():
            in_order = [name for name in self._product.rules.choices[self._each] if name in choices]
            paragraph(f"{cause}: {self._choices(in_order)}", "  ", "    ")

    def _print_unrated(self) -> None:
        by_needs: dict[tuple[str, ...], list[object]] = {}
        for choice, needs in self._sizing.unrated:
            by_needs.setdefault(needs, []).append(choice)
        if by_needs:
            click.secho(f"\n{self._words('unrated')}:", bold=True)
        for needs, choices in by_needs.items():
            if names := self._choices(choices):
                paragraph(names, "  ")
            inputs = (f"{self._renderer.label(name, self._lang)} [{name}]" for name in needs)
            paragraph(self._words("unrated-needs", inputs=self._renderer.listing(inputs, self._lang)), "    ")
