"""Checking a workbook of designations: against copying it, and against a workbook ten times as long."""

import sys
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter

from benchmarks.lines import BELT, LineMaker, with_designations
from benchmarks.measuring import Bench, Figure, peak_memory, run
from configurator.product import Product

COPY = """
import sys, xlsxwriter
from python_calamine import CalamineWorkbook

rows = CalamineWorkbook.from_path(sys.argv[1]).get_sheet_by_index(0).to_python()
with xlsxwriter.Workbook(sys.argv[2], {"constant_memory": True}) as book:
    sheet = book.add_worksheet()
    for number, row in enumerate(rows):
        sheet.write_row(number, 0, [*row, "ok", "a rule", "A message on this line.", f"Order text {row[1]}"])
"""


def against_copying(bench: Bench, belts: Product) -> Iterator[Figure]:
    orders, checked = write_order(bench.folder, belts, bench.count(20_000)), bench.folder / "checked.xlsx"
    ours, copying = bench.medians(
        lambda: bench.command("batch", orders, "-o", checked),
        lambda: bench.seconds(lambda: run([sys.executable, "-c", COPY, str(orders), str(checked)])),
    )
    detail = f"{ours:.2f} s against {copying:.2f} s"
    yield Figure("batch xlsx to xlsx / copying the rows", ours / copying, detail, at_most=2)


def ten_times_the_rows(bench: Bench, belts: Product) -> Iterator[Figure]:
    count = bench.count(20_000)
    paths = [write_order(bench.folder, belts, rows) for rows in (count, 10 * count)]
    checked, memory = bench.folder / "checked.xlsx", {}

    def batch(path: Path) -> float:
        return bench.seconds(lambda: memory.update({path: peak_memory("batch", path, "-o", checked)}))

    usual, long = bench.medians(*(lambda path=path: batch(path) for path in paths))
    detail = f"{long:.2f} s against {usual:.2f} s"
    yield Figure("workbook, ten times the rows: time", long / usual, detail, at_most=11)
    yield Figure("workbook, ten times the rows: peak memory", memory[paths[1]] / memory[paths[0]])


def write_order(folder: Path, belts: Product, count: int) -> Path:
    path, lines = folder / f"{count}.xlsx", LineMaker(belts).metric_lines(count)
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Item", "Description", "Quantity"])
        for number, line in enumerate(with_designations({n: line[n] for n in BELT} for line in lines), 1):
            sheet.write_row(number, 0, [10 * number, line["designation"], 1 + number % 12])
    return path
