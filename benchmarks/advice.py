"""How long a user waits for sizing, options and fixes. Each starts from a fresh load."""

import statistics
from collections.abc import Iterator
from functools import partial

from benchmarks.lines import LineMaker
from benchmarks.measuring import Bench, Figure
from configurator.product import Product

APPLICATION = {"speed_rpm": 800, "start_factor": 2.5, "centre_distance_mm": 625}


def response_times(bench: Bench, belts: Product) -> Iterator[Figure]:
    lines = list(LineMaker(belts).lines(bench.count(1000)))
    applications = [APPLICATION | {"power_kw": power / 4} for power in range(1, bench.count(100) + 1)]
    calls = {
        "size": (lambda fresh, line: fresh.size(line).to_dict(), applications),
        "options": (lambda fresh, line: fresh.options(line).to_dict(), lines[: bench.count(100)]),
        "fixes": (
            lambda fresh, line: fresh.check(line).fixes,
            [line for line in lines if belts.check(line).verdict == "invalid"],
        ),
    }
    for name, (call, cases) in calls.items():
        fresh = Product.load()
        times = [1000 * bench.seconds(partial(call, fresh, line)) for line in cases]
        detail = f"95th percentile {statistics.quantiles(times, n=20)[-1]:.0f} ms, first {times[0]:.0f} ms"
        yield Figure(f"{name}, ms, median", statistics.median(times), detail, at_most=100)
