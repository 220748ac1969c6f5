"""The commands that write tables or texts to a workbook, and read it back."""

import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click

from configurator.authoring.diff.changes import changes_between
from configurator.base.atomic import atomic_write
from configurator.cli import common
from configurator.cli.common import on_option, product_option, rules_option
from configurator.cli.rules.common import all_products_option, counted, print_changes, print_consequences
from configurator.errors import ConfiguratorError
from configurator.product import checked_rules, day_of
from configurator.ruleset.folder import Folder, find_root

if TYPE_CHECKING:
    from configurator.tables.workbook.importing import EditedWorkbook

_workbook_argument = click.argument("file", type=common.PATH, metavar="FILE.xlsx")
_replace_option = click.option("--force", is_flag=True, help="Replace the file if it exists.")


def _write_workbook(file: Path, force: bool, content: bytes) -> None:
    """Refuse a name that is no workbook's, and a file that exists, unless it is to be replaced."""
    if file.suffix.lower() != ".xlsx":
        raise ConfiguratorError(f"An Excel workbook is written, so {file} must end in .xlsx.")
    if file.exists() and file.stat().st_size and not force:
        advice = "Choose another name, or add --force."
        raise ConfiguratorError(f"{file} exists, and may hold someone's edits. {advice}")
    with atomic_write(file) as temporary:
        temporary.write_bytes(content)


def _refuse_if_any(errors: list[str], file: Path) -> None:
    if errors:
        heading = f"{file} cannot be imported: {counted(len(errors), 'problem')}. Nothing was written."
        raise ConfiguratorError("\n".join([heading, *errors]))


@click.command()
@_workbook_argument
@_replace_option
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

    products = [checked_rules(folder, day_of(None)) for folder in read_folders(rules, product)]
    _write_workbook(file, force, export_workbook(products))
    tables = counted(sum(len(each.tables) for each in products), "table")
    click.echo(f"Wrote {tables} to {file}. Edit it, then read it back with 'configurator rules import'.")


@click.command("import")
@click.argument("file", type=common.PATH)
@click.option("--table", metavar="NAME", help="Replace this one table, or the articles, from any list file.")
@click.option("--dry-run", is_flag=True, help="Show the changes, but write nothing.")
@click.option("--force", is_flag=True, help="Say yes to new warnings and failing examples.")
@all_products_option
@rules_option
@on_option
@click.option("--lang", metavar="LANG", help="The language of what is wrong with cells and rows.")
def import_(
    file: Path,
    table: str | None,
    dry_run: bool,
    force: bool,
    product: str | None,
    rules: Path | None,
    on: str | None,
    lang: str | None,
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
        found = read_one_table(file, checked_rules(Folder.read(root, product), day_of(on)), table, lang)
    else:
        found = read_edited_workbook(file, root, product, day_of(on), lang)
    _refuse_if_any(found.errors, file)
    examinations = found.examinations
    _print_change(found)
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


def _print_change(found: "EditedWorkbook") -> None:
    from configurator.authoring.loaded import rules_of

    notes = list(found.notes)
    for each in found.examinations:
        print_changes(
            each.old.product, changes_between(rules_of(each.old, each.on), rules_of(each.new, each.on))
        )
        print_consequences(each.old.product, each.consequences, each.on)
        for run in each.outdated_runs:
            place, kind = (
                f"{run.problems[0].file}:{run.problems[0].line}",
                "fails" if run.raised else "passes",
            )
            notes.append(f"{place}: a no_data example of {run.check} now has data. Change it to '{kind}'.")
    for text in (*notes, *found.warnings):
        click.secho(f"{text}\n", fg="yellow")


@click.command("export-texts")
@_workbook_argument
@_replace_option
@product_option
@rules_option
def export_texts(file: Path, force: bool, product_name: str | None, rules: Path | None) -> None:
    """Write all texts of a product to a workbook, a column a language. The missing ones are yellow.

    \b
    Example:
      configurator rules export-texts texts.xlsx --rules our-rules
    """
    from configurator.tables.workbook import texts

    rule_set = checked_rules(Folder.read(rules, product_name), day_of(None))
    _write_workbook(file, force, texts.export_texts(rule_set))
    click.echo(f"Wrote the texts to {file}. Read it back with 'configurator rules import-texts'.")


@click.command("import-texts")
@_workbook_argument
@click.option("--dry-run", is_flag=True, help="Check the workbook, but write nothing.")
@product_option
@rules_option
def import_texts(file: Path, dry_run: bool, product_name: str | None, rules: Path | None) -> None:
    """Read a workbook of texts back: check it, and write all that was filled in or changed, or nothing.

    \b
    Example:
      configurator rules import-texts texts.xlsx --rules our-rules
    """
    from configurator.authoring.folders import write_all
    from configurator.tables.workbook.texts import read_texts

    folder = Folder.read(rules, product_name)
    found = read_texts(file, checked_rules(folder, day_of(None)))
    _refuse_if_any(found.errors, file)
    by_language = Counter(edit.lang for edit in found.edits)
    done = ", ".join(f"{counted(count, 'text')} in {lang}" for lang, count in by_language.items())
    if not found.edits:
        click.secho("No changes: the texts are as in the workbook.", bold=True)
    elif dry_run:
        click.secho(f"Dry run: {done} would be written to {folder.root}.", bold=True)
    else:
        write_all(folder.root, found.files, [folder])
        click.secho(f"Wrote {done} to {folder.root}.", fg="green", bold=True)
    for lang, count in found.still_missing.items():
        click.secho(f"Still missing in {lang}: {counted(count, 'text')}.", fg="yellow")
