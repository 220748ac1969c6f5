"""How many single wrong figures an author would be shown, by `rules check`, `rules test` or `rules diff`."""

import random
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from benchmarks.measuring import Bench, Figure
from configurator.authoring.diff.consequences import consequences
from configurator.authoring.examples import ExampleRunner
from configurator.authoring.lint.rules import examine
from configurator.product import Product
from configurator.ruleset import Folder, RuleSet

EDITS = 150
# An edit slips the decimal point or is a fifth off, which a zero cannot be.
NUMBER = r"-?(?=[\d.]*[1-9])\d+(?:\.\d+)?"
IN_CELL = re.compile(rf"(\w+): ({NUMBER})(?=[,}}])")
IN_FORMULA = re.compile(rf"(?<![\w.'])({NUMBER})(?![\w.'])")


class Spot(NamedTuple):
    file: str
    start: int
    end: int


def cells(rules: RuleSet) -> dict[str, list[Spot]]:
    """By table, every cell of a number column."""
    found = {}
    for table in rules.tables.values():
        file, columns = table.place.file, table.definition.columns
        text = rules.folder.texts[file]
        matches = IN_CELL.finditer(text, text.index("\nrows:"))
        spots = [
            Spot(file, *m.span(2)) for m in matches if m[1] in columns and columns[m[1]].type == "number"
        ]
        if spots:
            found[file] = spots
    return found


def constants(rules: RuleSet) -> Iterator[Spot]:
    """Every number in the formula of a value or check."""
    for file in rules.folder.files("rules"):
        formulas = r"(?m)^    (?:formula|require|when): (.*(?:\n {6,}.*)*)"
        text = rules.folder.texts[file]
        for formula in re.finditer(formulas, text) if re.search(r"(?m)^(values|checks):", text) else ():
            yield from (Spot(file, *m.span()) for m in IN_FORMULA.finditer(text, *formula.span(1)))


def wrong_edits(rules: RuleSet, count: int, seed: int = 1) -> Iterator[tuple[str, Folder]]:
    """In turn a cell of any table, any cell of the catalogue, and a number in a formula."""
    chance, by_table = random.Random(seed), list(cells(rules).values())
    every_cell, in_formulas = [spot for spots in by_table for spot in spots], list(constants(rules))
    for turn in range(count):
        file, start, end = chance.choice((chance.choice(by_table), every_cell, in_formulas)[turn % 3])
        text = rules.folder.texts[file]
        figure = float(text[start:end])
        wrong = figure * chance.choice((10, 0.1, 1.2, 0.8))
        where = f"{file}:{text.count(chr(10), 0, start) + 1}: {figure:g} to {wrong:g}"
        yield where, rules.folder.with_files({file: f"{text[:start]}{wrong:.10g}{text[end:]}"})


def noticed_by(rules: RuleSet, folder: Folder) -> str | None:
    edited, problems = examine(folder, rules.on)
    if problems:
        return "check"
    if lines := consequences(rules, edited).lines:
        return "verdict or order text" if lines[0].change.alters_order else "finding or figure"
    return "test" if any(run.problems for run in ExampleRunner(edited).run_all()) else None


def share_noticed(bench: Bench, belts: Product) -> Iterator[Figure]:
    count = round(EDITS * bench.scale)
    ways = Counter(noticed_by(belts.rules, folder) for _, folder in wrong_edits(belts.rules, count))
    detail = ", ".join(f"{number} {way or 'unnoticed'}" for way, number in ways.most_common())
    yield Figure("Share of wrong edits that are noticed", 1 - ways[None] / count, detail, at_least=0.9)
