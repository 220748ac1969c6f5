"""The commands that start house rules and keep them in step with the built-in ones."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from configurator.cli import common
from configurator.cli.rules.common import all_products_option, counted, print_problems, with_folder
from configurator.errors import ConfiguratorError
from configurator.product import checked_rules, day_of
from configurator.ruleset import RuleSet
from configurator.ruleset.folder import find_root

if TYPE_CHECKING:
    from configurator.authoring.upgrade.upgrading import ProductUpgrade


@click.command()
@click.argument("folder", type=common.PATH, metavar="DIR")
@click.option("--extend", is_flag=True, help="Start house rules, which hold only your differences.")
@click.option("--prices", is_flag=True, help="Start house rules with made-up prices, to replace with yours.")
@click.option("--product", metavar="NAME", help="Only this product or, with --empty, the new one.")
@click.option("--empty", is_flag=True, help="Start a small new product family.")
def init(folder: Path, extend: bool, prices: bool, product: str | None, empty: bool) -> None:
    """Start a rule folder. No file is ever overwritten.

    With --extend it lies over the built-in rules, and gets their later corrections. Without, it is a full
    copy that no release changes.

    \b
    Examples:
      configurator rules init our-rules --extend
      configurator rules init our-rules --prices
      configurator rules init our-rules --product hose --empty
    """
    from configurator.authoring import folders

    usage = "Use them with --rules, or set CONFIGURATOR_RULES."
    extend = extend or prices
    if empty and extend:
        raise ConfiguratorError("Run --extend first, then --empty on the same folder to add a product to it.")
    if empty and not product:
        raise ConfiguratorError("--empty needs a name for the new product: add --product NAME.")
    if empty and product:
        folders.start_product(folder, product)
        click.echo(f"Started {product} in {folder}. Use it with --rules and --product {product}.")
    elif extend:
        folders.extend_builtin(folder, product, with_prices=prices)
        click.echo(f"Started house rules in {folder}; they lie over the built-in rules. {usage}")
        if prices:
            for each in folders.read_folders(folder, product):
                folders.renew_record(checked_rules(each, day_of(None)), accept=True)
            click.echo("Its prices are made up. Replace them under Catalogue, in 'configurator serve'.")
    else:
        folders.copy_builtin(folder, product)
        click.echo(f"Copied the built-in rules to {folder}. {usage}")
        click.echo("No later correction reaches a copy; house rules, started with --extend, do get them.")
    click.echo("After each change, run 'configurator rules check' and 'configurator rules test'.")


@click.command()
@all_products_option
@with_folder
def accept(root: Path | None, product: str | None) -> None:
    """Confirm your overrides after a new release.

    They still stand, although the built-in figures under them have changed.

    \b
    Example:
      configurator rules accept our-rules
    """
    from configurator.authoring.folders import read_folders, renew_record

    found = [checked_rules(each, day_of(None)) for each in read_folders(root, product)]
    houses = [(rule_set, rule_set.house) for rule_set in found if rule_set.house]
    if not houses:
        raise ConfiguratorError("These are no house rules, so they override nothing.")
    for rule_set, house in houses:
        drifts = [drift for drift in house.record.drifts(house.overrides) if not drift.override.is_idle]
        count = len(drifts) + len(house.record.unverified(house.overrides, house.built_in_version))
        renew_record(rule_set, accept=True)
        for drift in drifts:
            click.echo(f"  {drift.describe()}")
        click.echo(f"{rule_set.name}: accepted {counted(count, 'override')}.")


@click.command()
@click.argument("folder", type=common.PATH, metavar="DIR")
@click.option("--dry-run", is_flag=True, help="Show what would happen, but write nothing.")
def upgrade(folder: Path, dry_run: bool) -> None:
    """Turn an edited full copy into house rules.

    Your edits stay, later corrections arrive, and the copy is kept as DIR.backup.

    Exit status: 0 if all is well, 1 if there are clashes to look at, 2 if it cannot be done; then nothing
    is written.

    \b
    Examples:
      configurator rules upgrade our-rules --dry-run
      configurator rules upgrade our-rules
    """
    from configurator.authoring.upgrade.upgrading import prepare_upgrade

    whole = prepare_upgrade(find_root(folder), day_of(None))
    if errors := [error for each in whole.products for error in each.errors]:
        heading = (
            f"Your edits in {folder} do not fit the present built-in rules. Nothing was written, and the "
            "copy works as before. Change or undo these edits in the copy, then upgrade again:"
        )
        raise ConfiguratorError("\n".join([heading, *errors]))
    for each in whole.products:
        _print_upgrade(each)
    for sentence in whole.untouched:
        click.echo(sentence)
    if not whole.products:
        click.secho("Nothing to upgrade.", bold=True)
    elif dry_run:
        click.secho("Dry run: nothing was written.", bold=True)
    else:
        backup = whole.write()
        click.secho(f"{folder} now holds house rules. The copy is kept in {backup}.", fg="green", bold=True)
        click.echo(f"'configurator rules diff {backup} {folder}' shows the corrections that arrived.")
    if clashes := sum(len(each.clashes) for each in whole.products):
        advice = "Remove your side to follow ours, or confirm it with 'configurator rules accept'."
        click.secho(f"Clashes to look at: {clashes}. {advice}", fg="yellow", bold=True)
    sys.exit(int(bool(clashes)))


def _print_upgrade(upgrade: "ProductUpgrade") -> None:
    kept = counted(len(upgrade.overrides), "edit")
    click.secho(f"{upgrade.copy.product}: a copy of {upgrade.release}, with {kept} of yours.", bold=True)
    for override in upgrade.overrides:
        click.echo(f"  {override.describe()}")
    for note in upgrade.notes:
        click.echo(f"  Note: {note}")
    for clash in upgrade.clashes:
        click.secho(f"  Clash: {clash}", fg="yellow")
    click.echo()
    print_problems(upgrade.warnings)


def record_overrides(rules: RuleSet) -> None:
    """Record the built-in figures under new overrides. A folder that cannot be written is still checked."""
    from configurator.authoring.folders import renew_record

    try:
        if count := renew_record(rules):
            file = rules.folder.root / rules.folder.record_file
            click.echo(f"Recorded {counted(count, 'new override')} in {file}.", err=True)
    except ConfiguratorError as error:
        click.echo(f"The overrides were not recorded. {error}", err=True)
