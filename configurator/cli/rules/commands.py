"""`configurator rules`: the product manager's tools. Each imports its work when it runs."""

import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

import click

from configurator.base.atomic import atomic_write
from configurator.cli import common
from configurator.cli.common import (
    OutputFormat,
    format_option,
    on_option,
    print_json,
    product_option,
    rules_option,
)
from configurator.cli.rules import diff, house, texts, workbook
from configurator.cli.rules.common import (
    all_products_option,
    counted,
    folder_argument,
    one_folder,
    print_problems,
)
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.product import checked_rules, day_of
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.folder import find_root, products_in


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
@folder_argument
@format_option
@all_products_option
@rules_option
@on_option
@click.option("--strict", is_flag=True, help="Fail also on a figure that is only unlikely.")
def check(
    folder: Path | None,
    output_format: OutputFormat,
    product: str | None,
    rules: Path | None,
    on: str | None,
    strict: bool,
) -> None:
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

    folders = read_folders(one_folder(folder, rules), product)
    examined = {each.product: examine(each, day_of(on)) for each in folders}
    for rule_set, found in examined.values():
        # Broken rules lack the checks that could not be read, which says nothing about their age.
        if not any(problem.severity == "error" for problem in found):
            found += _warn_of_outdated_copy(rule_set)
    # The products share one letterhead, so its faults are told with the first.
    examined[folders[0].product][1].extend(letterhead_faults(folders[0].root))
    problems = [problem for _, found in examined.values() for problem in found]
    if output_format is OutputFormat.JSON:
        print_json({"products": list(examined), "diagnostics": [asdict(problem) for problem in problems]})
    else:
        print_problems(problems)
        for name, (rule_set, found) in examined.items():
            size = (
                f"{counted(len(rule_set.content.checks), 'check')}, {counted(len(rule_set.tables), 'table')}"
            )
            _print_total(f"{name}: {_tally(found) or f'no problems ({size})'}.", bool(found))
    for rule_set, found in examined.values():
        if not any(problem.severity == "error" for problem in found):
            house.record_overrides(rule_set)
    if any(problem.severity == "error" for problem in problems):
        sys.exit(2)
    sys.exit(int(any(strict or problem.code not in UNLIKELY for problem in problems)))


@app.command()
@folder_argument
@format_option
@all_products_option
@rules_option
@on_option
@click.option("--strict", is_flag=True, help="Fail also on a built-in example that house rules break.")
def test(
    folder: Path | None,
    output_format: OutputFormat,
    product: str | None,
    rules: Path | None,
    on: str | None,
    strict: bool,
) -> None:
    """Run the examples in the rule files.

    Exit status: 0 if all come out as written, 1 if not, 2 if the rules cannot be used. A built-in example
    to which house rules give another result counts only with --strict.

    \b
    Examples:
      configurator rules test our-rules --strict
      configurator rules test our-rules --on 2027-01-01
    """
    from configurator.authoring.examples import ExampleRunner, never_failing
    from configurator.authoring.folders import read_folders

    rule_sets = [checked_rules(each, day_of(on)) for each in read_folders(one_folder(folder, rules), product)]
    reports = []
    for rule_set in rule_sets:
        runs = ExampleRunner(rule_set).run_all()
        failing = [run for run in runs if run.problems and not run.is_superseded]
        problems = [problem for run in failing for problem in run.problems]
        superseded = [run.problems[0] for run in runs if run.is_superseded]
        failed, untested = len(failing), never_failing(rule_set, runs)
        reports.append(
            {
                "product": rule_set.name,
                "examples": len(runs),
                "failed": failed,
                "failures": [asdict(problem) for problem in problems],
                "superseded": [asdict(problem) for problem in superseded],
                "never_failing": untested,
            }
        )
        if output_format is OutputFormat.TEXT:
            print_problems(problems)
            _print_superseded(superseded)
            if untested:
                click.secho(f"No example makes these checks fail: {', '.join(untested)}.", fg="yellow")
            outcome = f"{failed} not as written" if failed else "all as written"
            if superseded:
                outcome = (
                    f"{outcome}{' and' if failed else ' but for'} {len(superseded)} superseded by house rules"
                )
            is_bad = bool(failed or (strict and superseded))
            _print_total(f"{rule_set.name}: {counted(len(runs), 'example')}, {outcome}.", is_bad)
    if output_format is OutputFormat.JSON:
        print_json({"products": reports})
    sys.exit(int(any(report["failed"] or (strict and report["superseded"]) for report in reports)))


app.add_command(house.accept)
app.add_command(house.upgrade)
app.add_command(diff.diff)
app.add_command(workbook.export)
app.add_command(workbook.import_)
app.add_command(texts.export_texts)
app.add_command(texts.import_texts)


@app.command()
@folder_argument
@rules_option
def schema(folder: Path | None, rules: Path | None) -> None:
    """Write the JSON Schemas with which an editor completes rule files.

    \b
    Example:
      configurator rules schema our-rules
    """
    from configurator.authoring.folders import write_all
    from configurator.authoring.schemas import schema_files

    root = one_folder(folder, rules) or find_root(None)
    products = products_in(root) if (root / "rules").is_dir() else []
    files = schema_files(partial=any(Folder.read(root, name).base for name in products))
    write_all(root, files)
    click.echo(f"Wrote {' and '.join(str(root / file) for file in files)}.")


@app.command()
@folder_argument
@click.option("--output", "-o", type=common.PATH, metavar="FILE.md", help="Write it to this file.")
@product_option
@rules_option
def reference(folder: Path | None, output: Path | None, product_name: str | None, rules: Path | None) -> None:
    """Describe each check, with its limits and source, in Markdown.

    \b
    Example:
      configurator rules reference our-rules -o reference.md
    """
    from configurator.authoring.reference import reference_page

    if output and output.suffix.lower() != ".md":
        raise ConfiguratorError(f"The reference is Markdown, so {output} must end in .md.")
    page = reference_page(checked_rules(Folder.read(one_folder(folder, rules), product_name), day_of(None)))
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


def _print_superseded(problems: Sequence[Diagnostic]) -> None:
    if problems:
        click.secho(
            "House rules give these built-in examples another result. Is each one meant?", fg="yellow"
        )
    for problem in problems:
        click.echo(f"  {problem.message}\n    {problem.text}")
    if problems:
        click.echo(
            "If so, list it under 'withdraw: {checks: {NAME: {examples: [...]}}}', and write your own."
        )


def _print_total(text: str, is_bad: bool) -> None:
    click.secho(text, fg="red" if is_bad else "green", bold=True)


def _tally(problems: Sequence[Diagnostic]) -> str:
    severities = [problem.severity for problem in problems]
    return ", ".join(counted(severities.count(kind), kind) for kind in sorted(set(severities)))
