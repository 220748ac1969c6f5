"""Whole CSV lists through `batch`: the cost of fixes, and how time and memory grow."""

from collections.abc import Iterator

from benchmarks.lines import LineMaker, check_all, write_csv
from benchmarks.measuring import Bench, Figure, peak_memory
from configurator.product import Product


def with_fixes(bench: Bench, belts: Product) -> Iterator[Figure]:
    orders, checked = bench.folder / "orders.csv", bench.folder / "checked.csv"
    lines = list(LineMaker(belts).varied_lines(bench.count(10_000)))
    invalid = sum(result.verdict == "invalid" for result in belts.check_many(lines)) / len(lines)
    write_csv(orders, lines)
    fixing, plain = bench.medians(
        lambda: bench.command("batch", orders, "-o", checked, "--fixes"),
        lambda: bench.command("batch", orders, "-o", checked),
    )
    detail = f"{fixing:.2f} s against {plain:.2f} s; {invalid:.0%} invalid"
    yield Figure("batch with --fixes / without", fixing / plain, detail, at_most=4)


def ten_times_the_lines(bench: Bench, belts: Product) -> Iterator[Figure]:
    short, long, checked = (bench.folder / f"{name}.csv" for name in ("short", "long", "checked"))
    lines = list(LineMaker(belts).lines(bench.count(100_000)))
    write_csv(short, lines)
    write_csv(long, LineMaker(belts).lines(10 * len(lines)))
    memory = {}

    def batch(path: object) -> float:
        return bench.seconds(lambda: memory.update({path: peak_memory("batch", path, "-o", checked)}))

    checking, once = bench.medians(lambda: bench.cold(check_all, lines), lambda: batch(short))
    detail = f"{once:.2f} s against {checking:.2f} s"
    yield Figure("batch CSV to CSV / check_many", once / checking, detail, at_most=4)
    tenfold = batch(long)
    yield Figure("ten times the lines: time", tenfold / once, f"{tenfold:.1f} s", at_most=11)
    yield Figure("ten times the lines: peak memory", memory[long] / memory[short], at_most=1.2)
