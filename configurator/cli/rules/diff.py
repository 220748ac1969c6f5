"""`configurator rules diff`."""

from collections.abc import Iterator
from dataclasses import asdict
from datetime import date
from heapq import merge
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import click

from configurator.authoring.diff.changes import RuleChange, changes_between
from configurator.authoring.diff.consequences import Consequences, consequences
from configurator.authoring.diff.replay import ResultChange, result_change
from configurator.cli import common
from configurator.cli.common import json_option, lang_option, load, on_option, print_json
from configurator.cli.rules.common import counted, print_changes, print_consequences, print_result_change
from configurator.formats.cells import text_of
from configurator.orders import notices, open_list
from configurator.orders.lines.checker import CheckedLine
from configurator.orders.report.text import printable
from configurator.product import Product, checked_rules, day_of
from configurator.results.comparison import ResultComparison
from configurator.ruleset import Folder
from configurator.ruleset.folder import find_product, find_root, products_in

_LONGEST_LINE_SHOWN = 80
_Changes = dict[str, list[RuleChange]]
_MadeUp = dict[str, Consequences]


class _ListLine(NamedTuple):
    """A line of an order list whose verdict or order text changes."""

    sheet: str | None
    row: int
    text: str
    change: ResultChange


@click.command()
@click.argument("old", type=common.PATH)
@click.argument("new", type=common.PATH)
@click.argument("orders", required=False, type=common.PATH, metavar="[LIST]")
@json_option
@click.option(
    "--product",
    "product_name",
    metavar="NAME",
    help="Only this product family. Default: all, and the usual one for LIST.",
)
@on_option
@lang_option
def diff(
    old: Path,
    new: Path,
    orders: Path | None,
    as_json: bool,
    product_name: str | None,
    on: str | None,
    lang: str | None,
) -> None:
    """Say what changed between two rule folders, and what that does to made-up lines or to an order list.

    OLD is the folder as it was, and NEW as it is to be.

    \b
    Examples:
      configurator rules diff last-month our-rules
      configurator rules diff last-month our-rules orders.csv --on 2027-01-01
    """
    changes, made_up = _compare(find_root(old), find_root(new), product_name, day_of(on), lang)
    replayed = []
    if orders:
        family = find_product(old, product_name)
        replayed = list(_replay(orders, load(old, family, on, lang), load(new, family, on, lang), lang))
    lines = [line for line in replayed if line]
    if as_json:
        print_json(_as_json(changes, made_up, len(replayed), lines))
        return
    for name, found in changes.items():
        print_changes(name, found)
    for name, shown in made_up.items():
        print_consequences(name, shown, day_of(on))
    for line in lines:
        text = line.text if len(line.text) <= _LONGEST_LINE_SHOWN else f"{line.text[:_LONGEST_LINE_SHOWN]}…"
        place = f"{line.sheet}, row" if line.sheet else "Row"
        print_result_change(f"{place} {line.row}: {text}", line.change)
    count = sum(map(len, changes.values()))
    total = f"{counted(count, 'change')} in the rules." if count else "The rules are the same."
    if orders:
        total += f"\nVerdict or order text changes on {len(lines)} of {counted(len(replayed), 'line')}."
    click.secho(total, bold=True)


def _compare(
    old: Path, new: Path, product_name: str | None, on: date, lang: str | None
) -> tuple[_Changes, _MadeUp]:
    """Give by product what has changed and, if both folders have it, the lines that show that."""
    before, after = products_in(old), products_in(new)
    if product_name and product_name not in before:
        find_product(new, product_name)
    changes, made_up = {}, {}
    for name in [product_name] if product_name else dict.fromkeys(before + after):
        if name in before and name in after:
            one, other = (checked_rules(Folder.read(root, name), on) for root in (old, new))
            changes[name], made_up[name] = changes_between(one, other), consequences(one, other, lang)
        else:
            checked_rules(Folder.read(old if name in before else new, name), on)  # it must be sound too
            changes[name] = [RuleChange("Product", "removed" if name in before else "added")]
    return changes, made_up


def _as_json(changes: _Changes, made_up: _MadeUp, checked: int, lines: list[_ListLine]) -> dict[str, object]:
    listed, shown = [], []
    for name, found in changes.items():
        listed += [{"product": name, **change._asdict()} for change in found]
    for name, each in made_up.items():
        for line in each.lines:
            about = {"product": name, "subject": line.subject, "inputs": line.inputs, "on": str(line.on)}
            shown.append(about | asdict(line.change))
    rows = [{"sheet": at.sheet, "row": at.row, "text": at.text, **asdict(at.change)} for at in lines]
    return {"changes": listed, "consequences": shown, "lines_checked": checked, "lines": rows}


def _replay(path: Path, old: Product, new: Product, lang: str | None) -> Iterator[_ListLine | None]:
    """Check a list under both rule sets, and give None for each line whose order stays as it is.

    The list is read twice, since the rules also say what its columns mean and which rows are lines.
    """
    both = [open_list(product, path) for product in (old, new)]
    for notice in dict.fromkeys(notice for orders in both for notice in notices(orders, lang)):
        if notice.is_warning:
            click.echo(printable(notice.text), err=True)
    sheets = [sheet.name for sheet in both[0].all_sheets]

    def placed(side: int) -> Iterator[tuple[tuple[int, int], int, CheckedLine]]:
        for line in both[side].lines():
            yield (sheets.index(line.sheet) if line.sheet in sheets else 0, line.row), side, line

    for _, group in groupby(merge(placed(0), placed(1), key=lambda item: item[0]), key=lambda item: item[0]):
        lines = {side: line for _, side, line in group}
        before, after = (lines[side].result if side in lines else None for side in (0, 1))
        line = lines[min(lines)]
        text = printable(", ".join(filter(None, map(text_of, line.cells))))
        if before and after:
            comparison = ResultComparison(before.with_order_texts(lang), after.with_order_texts(lang))
            if not comparison.alters_order(lang):
                yield None
                continue
        yield _ListLine(line.sheet, line.row, text, result_change(before, after, lang))
