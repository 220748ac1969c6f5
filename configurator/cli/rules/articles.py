"""`configurator rules import FILE --table articles`."""

from datetime import date
from pathlib import Path

import click

from configurator.authoring.folders import write_all
from configurator.cli.rules.common import counted
from configurator.errors import ConfiguratorError
from configurator.orders.article_list import ArticleList, FaultyRow, read_articles
from configurator.product import Product, checked_rules
from configurator.reading.articles import list_text
from configurator.ruleset import Folder
from configurator.ruleset.folder import MAX_ARTICLES_BYTES

_MOST_KINDS = 8
_MOST_PLACES = 3


def import_articles(file: Path, folder: Folder, on: date, *, dry_run: bool) -> bool:
    """Replace the list of articles with the sound rows of a file. Say whether all rows were sound."""
    rules = checked_rules(folder.with_files({folder.articles_file: None}), on)
    found = read_articles(Product(rules), file)
    _print_faults(found.faults, is_whole=dry_run)
    if not any(article.inputs for article in found.articles):
        raise ConfiguratorError(f"{file} has no sound article of {folder.product}. Nothing was written.")
    content = list_text(found.articles, rules).encode(errors="replace")
    if len(content) > MAX_ARTICLES_BYTES:
        raise ConfiguratorError(f"The articles take more than {MAX_ARTICLES_BYTES // 10**6} MB.")
    _print_remarks(found)

    done = counted(len(found.articles), "article")
    if earlier := max(folder.articles.count("\n") - 1, 0):
        done += f", in place of {earlier}"
    left_out = f" Left out: {counted(len(found.faults), 'faulty row')}." if found.faults else ""
    if dry_run:
        click.secho(f"Dry run: {done} would be written to {folder.root}.{left_out}", bold=True)
    else:
        write_all(folder.root, {Path(folder.articles_file): content}, [folder])
        click.secho(f"Wrote {done} to {folder.root}.{left_out}", bold=True)
    return not found.faults


def _print_faults(faults: list[FaultyRow], *, is_whole: bool) -> None:
    """Print a line for each kind of fault, the commonest first; or, if `is_whole`, for each row."""
    if is_whole:
        for fault in faults:
            click.secho(f"{fault.place}: {fault.message} [{fault.rule}]", fg="yellow")
        return
    kinds: dict[str, list[FaultyRow]] = {}
    for fault in faults:
        kinds.setdefault(fault.rule, []).append(fault)
    for first, *others in sorted(kinds.values(), key=len, reverse=True)[:_MOST_KINDS]:
        places = [fault.place for fault in others[:_MOST_PLACES]]
        if len(others) > _MOST_PLACES:
            places.append(f"and {len(others) - _MOST_PLACES} more")
        also = f" Likewise: {'; '.join(places)}." if places else ""
        click.secho(f"{first.place}: {first.message} [{first.rule}]{also}", fg="yellow")
    if len(faults) > min(len(kinds), _MOST_KINDS):
        click.echo("With --dry-run, every faulty row is listed.")


def _print_remarks(found: ArticleList) -> None:
    if found.unread_columns:
        click.echo(f"Columns that are not read: {', '.join(found.unread_columns)}.")
    if others := [article for article in found.articles if not article.inputs]:
        click.echo(
            f"Known as other articles: {len(others)}, such as {others[0].number}, {others[0].designation}."
        )
    if found.doubles:
        later, first = found.doubles[0]
        click.echo(
            f"The same product as an earlier row: {len(found.doubles)}, such as {later}, which is {first}. "
            "A line without a number gets the earlier one."
        )
