"""`configurator rules export` and `configurator rules import`."""

from pathlib import Path
from typing import Annotated

import typer

from configurator.cli.common import OnOption, RulesOption
from configurator.cli.rules.common import AllProductsOption, counted, print_changes
from configurator.cli.rules.consequences import print_consequences
from configurator.errors import ConfiguratorError
from configurator.files.atomic import atomic_write
from configurator.product import checked_rules, day_of
from configurator.ruleset.folder import find_root

WorkbookArgument = Annotated[Path, typer.Argument(metavar="FILE.xlsx", help="The workbook.")]


def export(
    file: WorkbookArgument,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
    product: AllProductsOption = None,
    rules: RulesOption = None,
) -> None:
    """Write the catalogue's tables to a workbook, a worksheet each.

    \b
    Example:
      configurator rules export tables.xlsx --rules our-rules
    """
    from configurator.authoring.excel.export import export_workbook
    from configurator.authoring.folders import read_folders

    if file.suffix.lower() != ".xlsx":
        raise ConfiguratorError(f"The tables are written as an Excel workbook, so {file} must end in .xlsx.")
    if file.exists() and file.stat().st_size and not force:
        raise ConfiguratorError(
            f"{file} exists, and may hold someone's edits. Choose another name, or add --force."
        )
    products = [checked_rules(folder, day_of(None)) for folder in read_folders(rules, product)]
    with atomic_write(file) as temporary:
        temporary.write_bytes(export_workbook(products))
    tables = counted(sum(len(each.tables) for each in products), "table")
    typer.echo(f"Wrote {tables} to {file}. Edit it, then read it back with 'configurator rules import'.")


def import_(
    file: WorkbookArgument,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show the changes, but write nothing.")] = False,
    force: Annotated[
        bool, typer.Option("--force", help="Write in spite of new warnings and failing examples.")
    ] = False,
    product: AllProductsOption = None,
    rules: RulesOption = None,
    on: OnOption = None,
) -> None:
    """Read an edited workbook back: check it, show the changes, and write all or nothing.

    Exit status: 0 if all is well, 1 if new warnings or failing examples stand in the way, 2 if the
    workbook cannot be used.

    \b
    Examples:
      configurator rules import tables.xlsx --rules our-rules --dry-run
      configurator rules import tables.xlsx --rules our-rules
    """
    from configurator.authoring.diff.consequences import consequences
    from configurator.authoring.excel.import_plan import plan_import
    from configurator.authoring.tables.plan import write_plans

    root = find_root(rules)
    plan = plan_import(file, root, product, day_of(on))
    if plan.errors:
        heading = f"{file} cannot be imported: {counted(len(plan.errors), 'problem')}. Nothing was written."
        raise ConfiguratorError("\n".join([heading, *plan.errors]))
    print_changes({each.old.name: each.changes for each in plan.plans})
    print_consequences({each.old.name: consequences(each.old, each.new) for each in plan.plans}, day_of(on))
    for text in (*plan.notes, *plan.warnings):
        typer.secho(f"{text}\n", fg="yellow")
    if plan.warnings and not force:
        problems = counted(len(plan.warnings), "new problem")
        typer.secho(
            f"Nothing was written: {problems}. If the changes are meant, add --force.", fg="red", bold=True
        )
        raise typer.Exit(1)
    tables = counted(sum(len(each.tables) for each in plan.plans), "table")
    if not plan.plans:
        typer.secho("No changes: the tables are as in the workbook.", bold=True)
    elif dry_run:
        typer.secho(f"Dry run: {tables} would change in {root}.", bold=True)
    else:
        write_plans(plan.plans)
        typer.secho(f"Wrote {tables} in {root}.", fg="green", bold=True)
