"""`configurator size` and `configurator identify`, which both answer with a list of candidates."""

from collections.abc import Callable, Iterable, Sequence

import click

from configurator.cli import common
from configurator.cli.terminal import Printer, coloured, paragraph, print_table
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.reading.line import Line
from configurator.results.result import Result
from configurator.results.sizing import Sizing, blocking_rules


def _command(
    name: str, propose: Callable[[Product, Line], Sizing], subject: str, help_text: str
) -> click.Command:
    """Make a command that lists candidates. Sizing and identifying take the same options."""

    @click.command(name, help=help_text)
    @common.line_arguments
    @common.lang_option
    @common.order_lang_option
    @common.json_option
    @common.strict_option
    @common.with_product
    def command(
        product: Product, arguments: tuple[str, ...], lang: str | None, as_json: bool, strict: bool
    ) -> None:
        line = common.parse_arguments(product, arguments)
        if not line:
            raise ConfiguratorError(
                f"Give the {subject} as NAME=VALUE inputs. 'configurator {name} --help' has examples."
            )
        sizing = propose(product, line)
        if as_json:
            common.print_json(sizing.to_dict(lang))
        else:
            _SizingPrinter(product, lang, sizing).print()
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


class _SizingPrinter(Printer):
    """Prints the best candidate in full, all of them as a table, and why the other choices are not there."""

    def __init__(self, product: Product, lang: str | None, sizing: Sizing) -> None:
        super().__init__(product, lang)
        self._sizing = sizing
        self._each = sizing.each or ""

    def print(self) -> None:
        sizing = self._sizing
        if sizing.candidates and not sizing.is_undecided:
            self.print_result(sizing[0])
        else:
            click.echo(coloured(self.words(f"advice.{self._why_no_answer()}"), sizing.verdict))
        if sizing.candidates:
            click.echo()
            self._print_candidates()
        self._print_findings()
        rejected = sizing.rejected
        if miss := sizing.nearest_miss:
            rejected = rejected[1:]
            self.print_heading("advice.nearest-miss")
            paragraph(self.change(sizing.proposed(miss) or miss.inputs), "  ")
            click.echo()
            self.print_result(miss)
        if not sizing.is_undecided:
            self._print_causes(
                "advice.to-review", [result for result in sizing[1:] if result.verdict != "ok"]
            )
        self._print_causes("advice.rejected", rejected)
        self._print_unrated()
        if sizing.candidates:
            self.print_footer(sizing[0])

    def _why_no_answer(self) -> str:
        sizing = self._sizing
        if sizing.is_undecided or not (sizing.rejected or sizing.unrated):
            return sizing.no_answer
        return "nothing-fits" if sizing.rejected else "nothing-rated"

    def _print_findings(self) -> None:
        """Print what was found about the application, unless the best candidate has said it."""
        shown = {finding.rule for result in self._sizing[:1] for finding in result.findings}
        for finding in self._sizing.findings:
            if finding.rule not in shown:
                self.print_briefly(finding, finding.inputs)

    def _print_candidates(self) -> None:
        columns, first_output = self._sizing.columns, list(self.rules.product.outputs)[:1]
        rows = []
        for result in self._sizing:
            figures = result.inputs | result.values
            row = [result.output(name, self.lang) for name in first_output]
            row += [self._figure(name, figures.get(name)) for name in columns]
            rows.append([*row, self.words(f"core.{result.verdict}")])
        header = [*map(self.label, (*first_output, *columns)), self.words("advice.verdict")]
        print_table(header, rows, self.words("advice.candidates"))

    def _figure(self, name: str, value: object) -> str:
        definition = self.rules.values.get(name)
        if isinstance(value, float) and definition and definition.unit == "%":
            value = round(value)
        return "" if value is None else self.show(name, value)

    def _choices(self, choices: Iterable[object]) -> str:
        return ", ".join(self.show(self._each, choice) for choice in choices if choice)

    def _print_causes(self, heading: str, results: Sequence[Result]) -> None:
        """Print a line for each set of checks that stands in the way, with the choices that it stops."""
        by_cause: dict[str, list[object]] = {}
        for result in results:
            cause = ", ".join(map(self.rule_label, blocking_rules(result)))
            by_cause.setdefault(cause, []).append(result.inputs[self._each])
        if by_cause:
            self.print_heading(heading)
        for cause, choices in by_cause.items():
            in_order = [name for name in self.rules.choices[self._each] if name in choices]
            paragraph(f"{cause}: {self._choices(in_order)}", "  ", "    ")

    def _print_unrated(self) -> None:
        """Print the choices that the catalogue has no figures for, with the inputs that would do instead."""
        by_needs: dict[tuple[str, ...], list[object]] = {}
        for choice, needs in self._sizing.unrated:
            by_needs.setdefault(needs, []).append(choice)
        if by_needs:
            self.print_heading("advice.unrated")
        for needs, choices in by_needs.items():
            if names := self._choices(choices):
                paragraph(names, "  ")
            inputs = self.renderer.listing((f"{self.label(name)} [{name}]" for name in needs), self.lang)
            paragraph(self.words("advice.unrated-needs", inputs=inputs), "    ")
