"""Checking a workbook of designations, against copying it with calamine and XlsxWriter."""

import sys
from collections.abc import Iterator

import xlsxwriter

from benchmarks.lines import BELT, LineMaker, with_designations
from benchmarks.measuring import Bench, Figure, run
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
    orders, checked = bench.folder / "orders.xlsx", bench.folder / "checked.xlsx"
    lines = LineMaker(belts).metric_lines(bench.count(20_000))
    with xlsxwriter.Workbook(orders) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Item", "Description", "Quantity"])
        for number, line in enumerate(with_designations({n: line[n] for n in BELT} for line in lines), 1):
            sheet.write_row(number, 0, [10 * number, line["designation"], 1 + number % 12])
    ours, copying = bench.medians(
        lambda: bench.command("batch", orders, "-o", checked),
        lambda: bench.seconds(lambda: run([sys.executable, "-c", COPY, str(orders), str(checked)])),
    )
    detail = f"{ours:.2f} s against {copying:.2f} s"
    yield Figure("batch xlsx to xlsx / copying the rows", ours / copying, detail, at_most=2)
