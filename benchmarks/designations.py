"""Lines that name the belt by a designation, against the same lines with the belt in columns."""

import sys
from collections.abc import Iterator

from benchmarks.lines import LineMaker, check_all, with_designations, write_csv
from benchmarks.measuring import Bench, Figure
from configurator.product import Product


def against_columns(bench: Bench, belts: Product) -> Iterator[Figure]:
    columns = list(LineMaker(belts).metric_lines(bench.count(20_000)))
    designated = list(with_designations(columns))
    for plain, line in zip(columns, designated, strict=True):
        if belts.check(plain).inputs != belts.check(line).inputs:
            sys.exit(f"{line} is not read as {plain}")

    read, plain = bench.medians(
        lambda: bench.cold(check_all, designated), lambda: bench.cold(check_all, columns)
    )
    detail = f"{len(columns) / read:,.0f} against {len(columns) / plain:,.0f} lines a second"
    yield Figure("designations' speed / columns', check_many", plain / read, detail)

    texts, figures, checked = (bench.folder / f"{name}.csv" for name in ("texts", "figures", "checked"))
    write_csv(texts, designated, designated=True)
    write_csv(figures, columns)
    read, plain = bench.medians(
        lambda: bench.command("batch", texts, "-o", checked),
        lambda: bench.command("batch", figures, "-o", checked),
    )
    detail = f"{read:.2f} s against {plain:.2f} s"
    yield Figure("designations' speed / columns', batch", plain / read, detail, at_least=0.7)
