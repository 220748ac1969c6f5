"""`configurator rules`: the product manager's tools. Each imports its work when it runs."""

import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

import click

from configurator.base.atomic import atomic_write
from configurator.cli import common
from configurator.cli.common import json_option, on_option, print_json, product_option
from configurator.cli.rules import diff, house, workbook
from configurator.cli.rules.common import all_products_option, counted, print_problems, with_folder
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.product import checked_rules, day_of
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.folder import find_root, products_in

if TYPE_CHECKING:
    from configurator.authoring.accepted_examples import ExampleReport


@click.group(cls=common.Commands)
def app() -> None:
    """Change the rules safely: start, check, test and compare them, or edit the tables in Excel.

    \b
    Examples:
      configurator rules init our-rules --extend
      configurator rules export tables.xlsx --rules our-rules
      configurator rules import tables.xlsx --rules our-rules
      configurator rules check our-rules
      configurator rules test our-rules
      configurator rules diff last-month our-rules orders.csv
    """


app.add_command(house.init)


@app.command()
@json_option
@all_products_option
@on_option
@click.option("--strict", is_flag=True, help="Fail also on a figure that is only unlikely.")
@with_folder
def check(root: Path | None, as_json: bool, product: str | None, on: str | None, strict: bool) -> None:
    """Report every problem in the rules, with its file and line.

    In house rules it also records the built-in figure under each new override, so that it can tell when a
    later release changes that figure.

    Exit status: 0 if there is none, 1 for warnings, 2 for errors. A warning that a figure is unlikely counts
    only with --strict.

    \b
    Example:
      configurator rules check our-rules --strict
    """
    from configurator.authoring.folders import read_folders
    from configurator.authoring.lint.rules import examine
    from configurator.authoring.lint.table_figures import UNLIKELY
    from configurator.quotes.papers.letterhead import letterhead_faults

    folders = read_folders(root, product)
    examined = {each.product: examine(each, day_of(on)) for each in folders}
    for rule_set, found in examined.values():
        # Broken rules lack the checks that could not be read, which says nothing about their age.
        if not _has_errors(found):
            found += _warn_of_outdated_copy(rule_set)
    # The products share one letterhead, so its faults are told with the first.
    examined[folders[0].product][1].extend(letterhead_faults(folders[0].root))
    problems = [problem for _, found in examined.values() for problem in found]
    if as_json:
        print_json({"products": list(examined), "diagnostics": list(map(asdict, problems))})
    else:
        print_problems(problems)
        for rule_set, found in examined.values():
            _print_total(f"{rule_set.name}: {_tally(rule_set, found)}.", bool(found))
    for rule_set, found in examined.values():
        if not _has_errors(found):
            house.record_overrides(rule_set)
    if _has_errors(problems):
        sys.exit(2)
    sys.exit(int(any(strict or problem.code not in UNLIKELY for problem in problems)))


@app.command()
@json_option
@all_products_option
@on_option
@click.option("--strict", is_flag=True, help="Fail also on a built-in example that house rules break.")
@with_folder
def test(root: Path | None, as_json: bool, product: str | None, on: str | None, strict: bool) -> None:
    """Run the examples in the rule files.

    Exit status: 0 if all come out as written, 1 if not, 2 if the rules cannot be used. A built-in example
    to which house rules give another result counts only with --strict. A result that got a yes in the
    editor, the API or an import does not count.

    \b
    Examples:
      configurator rules test our-rules --strict
      configurator rules test our-rules --on 2027-01-01
    """
    from configurator.authoring.accepted_examples import ExampleReport
    from configurator.authoring.folders import read_folders

    folders = read_folders(root, product)
    reports = list(map(ExampleReport, [checked_rules(each, day_of(on)) for each in folders]))
    if as_json:
        print_json({"products": [report.to_dict() for report in reports]})
    else:
        for report in reports:
            _print_examples(report, strict)
    sys.exit(int(any(report.fails(strict) for report in reports)))


app.add_command(house.accept)
app.add_command(house.upgrade)
app.add_command(diff.diff)
app.add_command(workbook.export)
app.add_command(workbook.import_)
app.add_command(workbook.export_texts)
app.add_command(workbook.import_texts)


@app.command()
@with_folder
def schema(root: Path | None) -> None:
    """Write the JSON Schemas with which an editor completes rule files.

    \b
    Example:
      configurator rules schema our-rules
    """
    from configurator.authoring.folders import write_all
    from configurator.authoring.schemas import schema_files

    root = root or find_root(None)
    products = products_in(root) if (root / "rules").is_dir() else []
    files = schema_files(partial=any(Folder.read(root, name).base for name in products))
    write_all(root, files)
    click.echo(f"Wrote {' and '.join(str(root / file) for file in files)}.")


@app.command()
@click.option("--output", "-o", type=common.PATH, metavar="FILE.md", help="Write it to this file.")
@product_option
@with_folder
def reference(root: Path | None, output: Path | None, product_name: str | None) -> None:
    """Describe each check, with its limits and source, in Markdown.

    \b
    Example:
      configurator rules reference our-rules -o reference.md
    """
    from configurator.authoring.reference import reference_page

    if output and output.suffix.lower() != ".md":
        raise ConfiguratorError(f"The reference is Markdown, so {output} must end in .md.")
    page = reference_page(checked_rules(Folder.read(root, product_name), day_of(None)))
    if output:
        with atomic_write(output) as temporary:
            temporary.write_bytes(page.encode())
    else:
        click.echo(page, nl=False)


def _warn_of_outdated_copy(rules: RuleSet) -> list[Diagnostic]:
    from configurator.authoring.folders import outdated_copy

    report = rules.folder.new_report()
    if warning := outdated_copy(rules):
        hint = "To do without a check, keep it and give it 'switched_off:' with your reason."
        report(rules.place("product"), "outdated-copy", warning.said(), hint, "warning")
    return report.diagnostics


def _print_examples(report: "ExampleReport", strict: bool) -> None:
    print_problems(problem for run in report.failed for problem in run.problems)
    if report.superseded:
        click.secho(
            "House rules give these built-in examples another result. Is each one meant?", fg="yellow"
        )
        for run in report.superseded:
            click.echo(f"  {run.problems[0].message}\n    {run.problems[0].text}")
        click.echo(
            "If so, list it under 'withdraw: {checks: {NAME: {examples: [...]}}}', and write your own."
        )
    if report.never_failing:
        click.secho(f"No example makes these checks fail: {', '.join(report.never_failing)}.", fg="yellow")
    outcome = f"{len(report.failed)} not as written" if report.failed else "all as written"
    others = {"superseded by house rules": report.superseded, "accepted with a change": report.accepted}
    if counts := [f"{len(runs)} {what}" for what, runs in others.items() if runs]:
        outcome += f" {'and' if report.failed else 'but for'} {' and '.join(counts)}"
    _print_total(f"{report.product}: {counted(report.count, 'example')}, {outcome}.", report.fails(strict))


def _print_total(text: str, is_bad: bool) -> None:
    click.secho(text, fg="red" if is_bad else "green", bold=True)


def _has_errors(problems: Sequence[Diagnostic]) -> bool:
    return any(problem.severity == "error" for problem in problems)


def _tally(rules: RuleSet, problems: Sequence[Diagnostic]) -> str:
    if not problems:
        checks, tables = counted(len(rules.content.checks), "check"), counted(len(rules.tables), "table")
        return f"no problems ({checks}, {tables})"
    severities = [problem.severity for problem in problems]
    return ", ".join(counted(severities.count(kind), kind) for kind in sorted(set(severities)))
