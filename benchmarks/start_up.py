"""One whole `check`, against importing the libraries that any such program needs."""

import os
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace

from benchmarks.measuring import COMMAND, Bench, Figure, run
from configurator.product import Product

CHECK = [*COMMAND, "check", "100 AT10/1500", "pulley_teeth=25"]
IMPORTS = [sys.executable, "-c", "import pydantic, jinja2, ruamel.yaml"]


def one_check(bench: Bench, belts: Product) -> Iterator[Figure]:
    def first_ever() -> None:
        run(CHECK, os.environ | {"CONFIGURATOR_CACHE": tempfile.mkdtemp(dir=bench.folder)})

    def importing() -> float:
        return bench.seconds(lambda: run(IMPORTS))

    ours, floor = replace(bench, rounds=3 * bench.rounds).medians(
        lambda: bench.seconds(lambda: run(CHECK)), importing
    )
    detail = f"{1000 * ours:.0f} ms against {1000 * floor:.0f} ms"
    yield Figure("one check / importing three libraries", ours / floor, detail)
    first, floor = bench.medians(lambda: bench.seconds(first_ever), importing)
    yield Figure("the same with an empty cache", first / floor, f"{first:.1f} s")
