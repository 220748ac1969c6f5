"""`configurator rules export-texts` and `configurator rules import-texts`."""

from collections import Counter
from pathlib import Path

import click

from configurator.base.atomic import atomic_write
from configurator.cli.common import product_option, rules_option
from configurator.cli.rules.common import counted
from configurator.cli.rules.workbook import require_new_workbook, workbook_argument
from configurator.errors import ConfiguratorError
from configurator.product import checked_rules, day_of
from configurator.ruleset import Folder


@click.command("export-texts")
@workbook_argument
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@product_option
@rules_option
def export_texts(file: Path, force: bool, product_name: str | None, rules: Path | None) -> None:
    """Write all texts of a product to a workbook, a column a language. The missing ones are yellow.

    \b
    Example:
      configurator rules export-texts texts.xlsx --rules our-rules
    """
    from configurator.tables.workbook import texts

    require_new_workbook(file, force)
    rule_set = checked_rules(Folder.read(rules, product_name), day_of(None))
    with atomic_write(file) as temporary:
        temporary.write_bytes(texts.export_texts(rule_set))
    click.echo(f"Wrote the texts to {file}. Read it back with 'configurator rules import-texts'.")


@click.command("import-texts")
@workbook_argument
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
    if found.errors:
        heading = f"{file} cannot be imported: {counted(len(found.errors), 'problem')}. Nothing was written."
        raise ConfiguratorError("\n".join([heading, *found.errors]))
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
