"""The commands that start house rules and keep them in step with the built-in ones."""

from pathlib import Path
from typing import Annotated

import typer

from configurator.cli.common import RulesOption
from configurator.cli.rules.common import AllProductsOption, FolderArgument, counted, one_folder
from configurator.errors import ConfiguratorError
from configurator.product import checked_rules, day_of
from configurator.ruleset import RuleSet


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to put the rules.")],
    extend: Annotated[
        bool, typer.Option("--extend", help="Start house rules, which hold only your differences.")
    ] = False,
    product: Annotated[
        str | None, typer.Option(metavar="NAME", help="Only this product or, with --empty, the new one.")
    ] = None,
    empty: Annotated[bool, typer.Option("--empty", help="Start a small new product family.")] = False,
) -> None:
    """Start a rule folder. No file is ever overwritten.

    With --extend it lies over the built-in rules, and gets their later corrections. Without, it is a full
    copy that no release changes.

    \b
    Examples:
      configurator rules init our-rules --extend
      configurator rules init our-rules --product hose --empty
    """
    from configurator.authoring.folders import copy_builtin, extend_builtin, start_product

    usage = "Use them with --rules, or set CONFIGURATOR_RULES."
    if empty and extend:
        raise ConfiguratorError("Run --extend first, then --empty on the same folder to add a product to it.")
    if empty and not product:
        raise ConfiguratorError("--empty needs a name for the new product: add --product NAME.")
    if empty and product:
        start_product(folder, product)
        typer.echo(f"Started {product} in {folder}. Use it with --rules and --product {product}.")
    elif extend:
        extend_builtin(folder, product)
        typer.echo(f"Started house rules in {folder}; they lie over the built-in rules. {usage}")
    else:
        copy_builtin(folder, product)
        typer.echo(f"Copied the built-in rules to {folder}. {usage}")
        typer.echo("No later correction reaches a copy; house rules, started with --extend, do get them.")
    typer.echo("After each change, run 'configurator rules check' and 'configurator rules test'.")


def accept(
    folder: FolderArgument = None, product: AllProductsOption = None, rules: RulesOption = None
) -> None:
    """Confirm that your overrides still stand, although the built-in figures under them have changed.

    \b
    Example:
      configurator rules accept our-rules
    """
    from configurator.authoring.folders import read_folders, renew_record

    found = [checked_rules(each, day_of(None)) for each in read_folders(one_folder(folder, rules), product)]
    houses = [(rule_set, rule_set.house) for rule_set in found if rule_set.house]
    if not houses:
        raise ConfiguratorError("These are no house rules, so they override nothing.")
    for rule_set, house in houses:
        drifts = [drift for drift in house.record.drifts(house.overrides) if not drift.override.is_idle]
        count = len(drifts) + len(house.record.unverified(house.overrides, house.built_in_version))
        renew_record(rule_set, accept=True)
        for drift in drifts:
            typer.echo(f"  {drift.describe()}")
        typer.echo(f"{rule_set.name}: accepted {counted(count, 'override')}.")


def record_overrides(rules: RuleSet) -> None:
    """A folder that cannot be written is still checked."""
    from configurator.authoring.folders import renew_record

    try:
        if count := renew_record(rules):
            file = rules.folder.root / rules.folder.record_file
            typer.echo(f"Recorded {counted(count, 'new override')} in {file}.", err=True)
    except ConfiguratorError as error:
        typer.echo(f"The overrides were not recorded. {error}", err=True)
