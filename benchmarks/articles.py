"""One whole `check` in house rules with a long list of articles, against the same rules without it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice, product

from benchmarks.measuring import COMMAND, Bench, Figure, run
from configurator.product import Product

ARTICLES = 20_000
FIRST_NUMBER = 100_000


def with_many_articles(bench: Bench, belts: Product) -> Iterator[Figure]:
    sizes = product(range(1500, 20_000, 10), (25, 32, 50, 75, 100), ("T10", "AT10"), ("", " V"))
    rows = ["article,designation"]
    for number, (length, width, profile, ends) in enumerate(
        islice(sizes, bench.count(ARTICLES)), FIRST_NUMBER
    ):
        rows.append(f"{number},{width} {profile}/{length}{ends}")
    erp, without, full = (bench.folder / name for name in ("erp.csv", "without", "full"))
    erp.write_text("\n".join(rows))
    for house in (without, full):
        run([*COMMAND, "rules", "init", str(house), "--extend"])
    importing = bench.command("rules", "import", erp, "--table", "articles", "--rules", full)

    check = ("check", "25 T10/1500", "pulley_teeth=25", "--format", "json", "--rules")
    for house in (without, full):
        printed = run([*COMMAND, *check, str(house)])  # also fills the cache
    if str(FIRST_NUMBER) not in printed:
        raise SystemExit(f"The article was not found:\n{printed}")
    timings = (partial(bench.command, *check, house) for house in (full, without))
    ours, floor = replace(bench, rounds=3 * bench.rounds).medians(*timings)
    detail = f"{1000 * ours:.0f} ms against {1000 * floor:.0f} ms; the import takes {importing:.1f} s"
    yield Figure(f"one check with {len(rows) - 1} articles / without", ours / floor, detail, at_most=1.2)
