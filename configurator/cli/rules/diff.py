"""`configurator rules diff`."""

from collections.abc import Iterator
from dataclasses import asdict
from datetime import date
from heapq import merge
from itertools import groupby
from pathlib import Path
from typing import Annotated

import typer

from configurator import lists
from configurator.authoring.diff.changes import RuleChange, changes_between
from configurator.authoring.diff.replay import LineChange, line_change
from configurator.cli.common import Format, FormatOption, LangOption, OnOption, load, print_json
from configurator.cli.rules.common import counted, print_changes
from configurator.lists.checker import CheckedLine
from configurator.lists.write.text import printable
from configurator.product import Product, checked_rules, day_of
from configurator.ruleset import Folder
from configurator.ruleset.folder import find_product, find_root, products_in
from configurator.spreadsheets.cells import text_of

_LONGEST_LINE_SHOWN = 80


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="The rule folder as it was.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The rule folder as it is to be.")],
    orders: Annotated[
        Path | None,
        typer.Argument(metavar="[LIST]", help="An order list to check under both.", show_default=False),
    ] = None,
    output_format: FormatOption = Format.TEXT,
    product_name: Annotated[
        str | None,
        typer.Option(
            "--product",
            metavar="NAME",
            help="Only this product family. Default: all, and the usual one for LIST.",
        ),
    ] = None,
    on: OnOption = None,
    lang: LangOption = None,
) -> None:
    """Say what changed between two rule folders, and which lines of an order list that affects.

    \b
    Examples:
      configurator rules diff last-month our-rules
      configurator rules diff last-month our-rules orders.csv --on 2027-01-01
    """
    changes = _changes(find_root(old), find_root(new), product_name, day_of(on))
    replayed = []
    if orders:
        family = find_product(old, product_name)
        replayed = list(_replay(orders, load(old, family, on, lang), load(new, family, on, lang), lang))
    lines = [line for line in replayed if line]
    if output_format is Format.JSON:
        listed = [
            {"product": name, **change._asdict()} for name, found in changes.items() for change in found
        ]
        print_json({"changes": listed, "lines_checked": len(replayed), "lines": list(map(asdict, lines))})
        return
    print_changes(changes)
    for line in lines:
        _print_line(line)
    count = sum(map(len, changes.values()))
    typer.secho(
        f"{counted(count, 'change')} in the rules." if count else "The rules are the same.", bold=True
    )
    if orders:
        typer.secho(
            f"Verdict or order text changes on {len(lines)} of {counted(len(replayed), 'line')}.",
            bold=True,
        )


def _changes(old: Path, new: Path, product_name: str | None, on: date) -> dict[str, list[RuleChange]]:
    before, after = products_in(old), products_in(new)
    if product_name and product_name not in before:
        find_product(new, product_name)
    changes = {}
    for name in [product_name] if product_name else dict.fromkeys(before + after):
        if name in before and name in after:
            changes[name] = changes_between(
                *(checked_rules(Folder.read(root, name), on) for root in (old, new))
            )
        else:
            changes[name] = [RuleChange("Product", "added" if name in after else "removed")]
    return changes


def _replay(path: Path, old: Product, new: Product, lang: str | None) -> Iterator[LineChange | None]:
    """An item for each line. The list is read twice, since the rules also say what its columns mean."""
    both = [lists.open_list(product, path) for product in (old, new)]
    for notice in dict.fromkeys(notice for orders in both for notice in lists.notices(orders, lang)):
        if notice.is_warning:
            typer.echo(printable(notice.text), err=True)
    sheets = [sheet.name for sheet in both[0].all_sheets]

    def placed(side: int) -> Iterator[tuple[tuple[int, int], int, CheckedLine]]:
        for line in both[side].lines():
            yield (sheets.index(line.sheet) if line.sheet in sheets else 0, line.row), side, line

    for _, group in groupby(merge(placed(0), placed(1), key=lambda item: item[0]), key=lambda item: item[0]):
        lines = {side: line for _, side, line in group}
        before, after = (lines[side].result if side in lines else None for side in (0, 1))
        line = lines[min(lines)]
        text = printable(", ".join(filter(None, map(text_of, line.cells))))
        yield line_change(line.sheet, line.row, text, before, after, lang)


def _print_line(line: LineChange) -> None:
    text = line.text if len(line.text) <= _LONGEST_LINE_SHOWN else f"{line.text[:_LONGEST_LINE_SHOWN]}…"
    typer.secho(printable(f"{f'{line.sheet}, row' if line.sheet else 'Row'} {line.row}: {text}"), bold=True)
    details = [f"{line.old_verdict} → {line.new_verdict}"] if line.old_verdict != line.new_verdict else []
    if line.old_order_text and line.new_order_text and line.old_order_text != line.new_order_text:
        details += [f"order text was: {line.old_order_text}", f"order text is:  {line.new_order_text}"]
    typer.echo("".join(f"  {printable(detail)}\n" for detail in (*details, *line.reasons)))
