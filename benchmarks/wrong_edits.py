"""How many seeded wrong edits are stopped, and how many right ones are stopped needlessly.

An edit is stopped if it is refused, or needs a yes in the editor and fails `--strict`.
A table is edited as the editor would do it, in fresh house rules. A formula is edited in a full copy.
"""

import gc
import random
import re
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import chain, cycle, islice, pairwise, starmap, zip_longest
from pathlib import Path
from typing import NamedTuple

from benchmarks.measuring import Bench, Figure
from configurator.authoring.examples import ExampleRunner
from configurator.authoring.folders import extend_builtin
from configurator.authoring.lint.table_figures import lint_figures
from configurator.authoring.lint.table_rows import lint_table
from configurator.authoring.loaded import product_of
from configurator.authoring.plain_rows import PlainRow, plain_rows
from configurator.authoring.reached_examples import reached_examples
from configurator.product import Product
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.catalog.limits import range_fault
from configurator.ruleset.catalog.rows import CatalogTable, DatedRow, runs_of
from configurator.ruleset.scalars import spelled
from configurator.tables.rewriting import rewrite

SEED = 60221
"""The guards were written and tried with seeds 1 to 9. This one only measures."""
SLIPS, NEAR_MISSES, IN_FORMULAS, OF_EACH_RIGHT_KIND = 120, 40, 20, 15
IN_FORMULA = re.compile(r"(?<![\w.'])(?=[\d.]*[1-9])\d+(?:\.\d+)?(?![\w.'])")
FORMULA = re.compile(r"(?m)^    (?:formula|require|when): (.*(?:\n {6,}.*)*)")


class Cell(NamedTuple):
    table: CatalogTable
    position: int
    column: str

    @property
    def row(self) -> DatedRow:
        return self.table.history[self.position]


class Edit(NamedTuple):
    description: str
    folder: Folder
    table: str | None
    file: str = ""
    """For a formula, where it stands."""


Change = Callable[[Cell, list[PlainRow], random.Random], bool]
"""Makes one kind of change in a table's rows. It gives False if that cannot happen at this cell."""


def times(*factors: float) -> Change:
    def mistake(cell: Cell, rows: list[PlainRow], chance: random.Random) -> bool:
        row = rows[cell.position]
        row[cell.column] = spelled(round(float(row[cell.column]) * chance.choice(factors), 6))
        return True

    return mistake


def digit_doubled_or_dropped(cell: Cell, rows: list[PlainRow], chance: random.Random) -> bool:
    text = rows[cell.position][cell.column]
    at = chance.choice([at for at, sign in enumerate(text.partition(".")[0]) if sign.isdigit()])
    typed = text[:at] + chance.choice(("", text[at] * 2)) + text[at + 1 :]
    if not any(map(str.isdigit, typed)) or float(typed) == float(text):
        return False
    rows[cell.position][cell.column] = spelled(float(typed))
    return True


def columns_swapped(cell: Cell, rows: list[PlainRow], chance: random.Random) -> bool:
    row = rows[cell.position]
    columns = [name for name in figure_columns(cell.table) if name in row]
    other = dict(pairwise(columns)).get(cell.column)
    if other is None or row[other] == row[cell.column]:
        return False
    row[other], row[cell.column] = row[cell.column], row[other]
    return True


def row_added(cell: Cell, rows: list[PlainRow], chance: random.Random) -> bool:
    """Add a right row: halfway between this one and the next, with whole figures where those are whole."""
    table, definition = cell.table, cell.table.definition
    runs = runs_of(table.history, definition) if definition.keys[-1] in figure_columns(table) else ()
    following = {one.position: other for run in runs for one, other in pairwise(run)}
    if not (other := following.get(cell.position)):
        return False
    new = dict(rows[cell.position])
    for name in new.keys() & other.cells.keys() & set(figure_columns(table)):
        ends = float(new[name]), float(other.cells[name])
        new[name] = spelled(float(round(sum(ends) / 2, 0 if all(end % 1 == 0 for end in ends) else 4)))
    rows.append(new)
    return float(new[definition.keys[-1]]) not in (cell.row.key[-1], other.key[-1])


def slip_in_added_row(cell: Cell, rows: list[PlainRow], chance: random.Random) -> bool:
    return row_added(cell, rows, chance) and times(10, 0.1)(cell._replace(position=-1), rows, chance)


KINDS_OF_SLIP: dict[str, Change] = {
    "decimal point": times(10, 0.1),
    "sign": times(-1),
    "inches for millimetres, or a prefix": times(25.4, 1 / 25.4, 1000, 0.001),
    "digit doubled or dropped": digit_doubled_or_dropped,
    "columns swapped": columns_swapped,
    "decimal point in an added row": slip_in_added_row,
}


def stricter_way(cell: Cell) -> int:
    """Give 1 for a limit that is stricter when higher, -1 when lower, and 0 for any other figure."""
    stricter = cell.table.definition.columns[cell.column].range_for(cell.row.key[0]).stricter
    return {"higher": 1, "lower": -1}.get(stricter or "", 0)


def limit_tightened(cell: Cell, rows: list[PlainRow], chance: random.Random) -> bool:
    """Make a limit stricter by up to a quarter. One point of a curve is no limit that anyone would move."""
    is_on_curve = cell.table.definition.columns[cell.column].smooth
    share = stricter_way(cell) * chance.uniform(0.05, 0.25)
    return not is_on_curve and moved([rows[cell.position]], cell, share)


def new_edition(cell: Cell, rows: list[PlainRow], chance: random.Random) -> bool:
    """Move a limit, or its whole curve, by up to a tenth either way, and name the source of that."""
    definition = cell.table.definition
    changed = [rows[cell.position]]
    if definition.columns[cell.column].smooth:
        changed = [rows[row.position] for row in cell.table.history if row.key[:-1] == cell.row.key[:-1]]
    for row in changed:
        row["source"] = "The maker's new edition"
    share = stricter_way(cell) * chance.uniform(-0.1, 0.1)
    return "source" in definition.columns and moved(changed, cell, share)


def moved(rows: list[PlainRow], cell: Cell, share: float) -> bool:
    """Move a column's figures by a share of their size. Gives False if that is no change, or not possible."""
    column = cell.table.definition.columns[cell.column]
    decimals = max(len(row[cell.column].partition(".")[2]) for row in rows)
    old = [float(row[cell.column]) for row in rows]
    new = [round(figure + share * abs(figure), decimals) for figure in old]
    for row, figure in zip(rows, new, strict=True):
        row[cell.column] = spelled(figure)
    return new != old and not any(range_fault(figure, column, cell.row.key[0]) for figure in new)


def offer_withdrawn(cell: Cell, rows: list[PlainRow], chance: random.Random) -> bool:
    del rows[cell.position]
    return bool(cell.table.definition.offers) or cell.table.lookup.name.startswith("stock_")


RIGHT_KINDS: dict[str, Change] = {
    "new row": row_added,
    "limit tightened": limit_tightened,
    "new edition": new_edition,
    "offer withdrawn": offer_withdrawn,
}


def figure_columns(table: CatalogTable) -> list[str]:
    return [name for name in table.definition.columns if table.definition.cell_type(name) == "number"]


def cells_of(table: CatalogTable) -> list[Cell]:
    """List the cells that hold a figure. A zero is left out, since no factor makes it wrong."""
    columns = figure_columns(table)
    return [
        Cell(table, row.position, name) for row in table.history for name in columns if row.cells.get(name)
    ]


def table_edits(house: RuleSet, kinds: dict[str, Change], chance: random.Random) -> Iterator[Edit]:
    """Make each kind of change in turn: first in a cell of any table, then in any cell of the catalogue."""
    by_table = [cells for table in house.tables.values() if (cells := cells_of(table))]
    every_cell = [cell for cells in by_table for cell in cells]
    published = {name: plain_rows(table) for name, table in house.tables.items()}
    turns = [(kind, groups) for groups in (by_table, [every_cell]) for kind in kinds]
    for kind, groups in cycle(turns):
        while True:
            cell = chance.choice(chance.choice(groups))
            name = cell.table.lookup.name
            before = published[name]
            rows = list(map(dict, before))
            if kinds[kind](cell, rows, chance):
                break
        changed = [row for row, old in zip_longest(rows, before) if row != old][:1]
        description = f"{kind}: {name}.{cell.column}: {before[cell.position][cell.column]} -> {changed}"
        yield Edit(description, rewrite(house, {name: rows}, {}).folder, name)


def formula_edits(rules: RuleSet, chance: random.Random) -> Iterator[Edit]:
    """Slip the decimal point of a number in the formula of a value or check, or move it by a fifth."""
    texts = {file: rules.folder.texts[file] for file in rules.folder.files("rules")}
    numbers = [
        (file, number)
        for file, text in texts.items()
        if re.search(r"(?m)^(values|checks):", text)
        for formula in FORMULA.finditer(text)
        for number in IN_FORMULA.finditer(text, *formula.span(1))
    ]
    while True:
        file, number = chance.choice(numbers)
        wrong = f"{float(number[0]) * chance.choice((10, 0.1, 1.2, 0.8)):.10g}"
        text = texts[file][: number.start()] + wrong + texts[file][number.end() :]
        yield Edit(f"{file}: {number[0]} -> {wrong}", rules.folder.with_files({file: text}), None, file)


def stopped_by(edit: Edit, old: RuleSet) -> str | None:
    """Say what stops an edit. This is the part of `rules check` and `rules test` that it can touch."""
    report = edit.folder.new_report()
    rules = RuleSet(edit.folder, old.on, report)
    if edit.table:
        lint_table(rules.tables[edit.table], rules, report)
        for table in rules.tables.values():
            conditions = table.definition.conditions.values()
            if table.lookup.name == edit.table or any(edit.table in each.require for each in conditions):
                lint_figures(table, rules, report)
    # `rules check` does not hold a stale entry in a built-in file against house rules.
    if any(fault.code != "stale-hole" for fault in report.diagnostics):
        return "refused" if report.errors else "warning"
    # The examples in the edited file are the likeliest to break, and the first that does ends the search.
    checks = sorted(rules.content.checks, key=lambda check: rules.place("checks", check).file != edit.file)
    runner = ExampleRunner(rules, with_texts=False)
    if edit.table:
        runs = starmap(runner.run_one, reached_examples(product_of(old), rules, [edit.table]))
    else:
        runs = chain.from_iterable(map(runner.run, checks))
    return "broken example" if any(run.problems for run in runs) else None


def share_stopped(bench: Bench, belts: Product, seed: int = SEED) -> Iterator[Figure]:
    def ways_stopped(edits: Iterator[Edit], count: int) -> Counter[str | None]:
        count = max(round(count * bench.scale), 1)
        return Counter(stopped_by(edit, belts.rules) for edit in islice(edits, count))

    # As the commands do. The usual setting would spend half of the time on the rules that stay loaded.
    gc.set_threshold(200_000)
    chance = random.Random(seed)
    with tempfile.TemporaryDirectory() as root:
        extend_builtin(Path(root), belts.rules.name)
        house = Product.load(root, belts.rules.name).rules
        near_misses = table_edits(house, {"a fifth off": times(1.2, 0.8)}, chance)
        wrong = {
            "slips in tables": ways_stopped(table_edits(house, KINDS_OF_SLIP, chance), SLIPS),
            "figures a fifth off": ways_stopped(near_misses, NEAR_MISSES),
            "numbers in formulas": ways_stopped(formula_edits(belts.rules, chance), IN_FORMULAS),
        }
        right = {
            kind: ways_stopped(table_edits(house, {kind: change}, chance), OF_EACH_RIGHT_KIND)
            for kind, change in RIGHT_KINDS.items()
        }
    yield share("Share of wrong edits that are stopped", sum(wrong.values(), Counter()))._replace(
        at_least=0.95
    )
    yield from (share(f"  {kind}", ways) for kind, ways in wrong.items())
    yield share("Share of right edits that are stopped", sum(right.values(), Counter()))._replace(at_most=0.2)
    yield from (share(f"  {kind}", ways) for kind, ways in right.items())


def share(title: str, ways: Counter[str | None]) -> Figure:
    detail = ", ".join(f"{number} {way or 'not stopped'}" for way, number in ways.most_common())
    return Figure(title, 1 - ways[None] / ways.total(), detail)
