"""`configurator rules export` and `configurator rules import`."""

import sys
from pathlib import Path

import click

from configurator.base.atomic import atomic_write
from configurator.cli import common
from configurator.cli.common import on_option, rules_option
from configurator.cli.rules.common import all_products_option, counted, print_changes, print_consequences
from configurator.errors import ConfiguratorError
from configurator.product import checked_rules, day_of
from configurator.ruleset.folder import Folder, find_root

workbook_argument = click.argument("file", type=common.PATH, metavar="FILE.xlsx")


def require_new_workbook(file: Path, force: bool) -> None:
    """Refuse a name that is no workbook's, and a file that exists, unless it is to be replaced."""
    if file.suffix.lower() != ".xlsx":
        raise ConfiguratorError(f"An Excel workbook is written, so {file} must end in .xlsx.")
    if file.exists() and file.stat().st_size and not force:
        raise ConfiguratorError(
            f"{file} exists, and may hold someone's edits. Choose another name, or add --force."
        )


@click.command()
@workbook_argument
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@all_products_option
@rules_option
def export(file: Path, force: bool, product: str | None, rules: Path | None) -> None:
    """Write the catalogue's tables to a workbook, a worksheet each.

    \b
    Example:
      configurator rules export tables.xlsx --rules our-rules
    """
    from configurator.authoring.folders import read_folders
    from configurator.tables.workbook.export import export_workbook

    require_new_workbook(file, force)
    products = [checked_rules(folder, day_of(None)) for folder in read_folders(rules, product)]
    with atomic_write(file) as temporary:
        temporary.write_bytes(export_workbook(products))
    tables = counted(sum(len(each.tables) for each in products), "table")
    click.echo(f"Wrote {tables} to {file}. Edit it, then read it back with 'configurator rules import'.")


@click.command("import")
@click.argument("file", type=common.PATH)
@click.option("--table", metavar="NAME", help="Replace this one table, or the articles, from any list file.")
@click.option("--dry-run", is_flag=True, help="Show the changes, but write nothing.")
@click.option("--force", is_flag=True, help="Write in spite of new warnings and failing examples.")
@all_products_option
@rules_option
@on_option
def import_(
    file: Path,
    table: str | None,
    dry_run: bool,
    force: bool,
    product: str | None,
    rules: Path | None,
    on: str | None,
) -> None:
    """Read an edited workbook back: check it, show the changes, and write all or nothing.

    Exit status: 0 if all is well, 1 if new warnings or failing examples stand in the way, 2 if the
    workbook cannot be used.

    Articles need the columns 'article' and 'designation'. Faulty rows are left out, and give exit status 1.

    \b
    Examples:
      configurator rules import tables.xlsx --rules our-rules --dry-run
      configurator rules import tables.xlsx --rules our-rules
      configurator rules import erp.csv --table articles --rules our-rules
    """
    from configurator.tables.publishing import write_examined
    from configurator.tables.workbook.importing import read_edited_workbook, read_one_table

    root = find_root(rules)
    if table == "articles":
        from configurator.cli.rules.articles import import_articles

        sys.exit(0 if import_articles(file, Folder.read(root, product), day_of(on), dry_run=dry_run) else 1)
    if table:
        found = read_one_table(file, checked_rules(Folder.read(root, product), day_of(on)), table)
    else:
        found = read_edited_workbook(file, root, product, day_of(on))
    if found.errors:
        heading = f"{file} cannot be imported: {counted(len(found.errors), 'problem')}. Nothing was written."
        raise ConfiguratorError("\n".join([heading, *found.errors]))
    examinations = found.examinations
    print_changes({each.old.product: each.changes for each in examinations})
    print_consequences({each.old.product: each.consequences for each in examinations}, day_of(on))
    example_notes = [note for each in examinations for note in each.notes]
    for text in (*found.notes, *example_notes, *found.warnings):
        click.secho(f"{text}\n", fg="yellow")
    if found.warnings and not force:
        problems = counted(len(found.warnings), "new problem")
        click.secho(
            f"Nothing was written: {problems}. If the changes are meant, add --force.", fg="red", bold=True
        )
        sys.exit(1)
    tables = counted(sum(len(each.wanted) for each in examinations), "table")
    if not examinations:
        click.secho("No changes: the tables are as in the workbook.", bold=True)
    elif dry_run:
        click.secho(f"Dry run: {tables} would change in {root}.", bold=True)
    else:
        write_examined(examinations)
        click.secho(f"Wrote {tables} in {root}.", fg="green", bold=True)
