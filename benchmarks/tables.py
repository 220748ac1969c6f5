"""How long a product manager waits: for the preview of one changed cell, and for the import of many rows."""

from collections.abc import Iterator
from datetime import date
from functools import partial

import openpyxl

from benchmarks.measuring import COMMAND, Bench, Figure, Job, run
from benchmarks.start_up import CHECK
from configurator.authoring.folders import extend_builtin
from configurator.base.processes import collect_garbage_seldom
from configurator.product import Product, checked_rules
from configurator.ruleset import Folder
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.effects import find_effects, get_ready
from configurator.tables.examination import ExaminationJob

EDITS = {
    "a flight limit": RowEdit(
        table="flight-thickness",
        key={"profile": "T10", "pulley_teeth": 20.0},
        cells={"max_opposite_tooth_mm": 7.0},
    ),
    "a tooth strength": RowEdit(
        table="tooth-strength",
        key={"profile": "AT10", "speed_rpm": 800.0},
        cells={"tooth_strength_n_cm": 52.0},
    ),
}


def one_preview(bench: Bench, belts: Product) -> Iterator[Figure]:
    """The server gets ready when a table is opened. Whoever is quicker than that waits for it too."""
    extend_builtin(bench.folder, belts.rules.name)
    rules = checked_rules(Folder.read(bench.folder), date.today())
    run(CHECK)
    for what, edit in EDITS.items():
        examining = ExaminationJob(rules.folder, rules.on, wanted_rows(rules, [edit])[0], {})
        check, ready, unready = bench.medians(
            lambda: bench.seconds(lambda: run(CHECK)),
            partial(bench.cold, _preview, examining, True),
            partial(bench.cold, _preview, examining, False),
        )
        detail = f"{ready:.2f} s against {check:.2f} s"
        yield Figure(f"preview of {what} / one check", ready / check, detail, at_most=2)
        yield Figure("the same before the server is ready", unready / check, f"{unready:.2f} s")


def _preview(examining: ExaminationJob, is_ready: bool) -> Job:
    """Give the two jobs that the server's other process does for a preview, as one."""
    collect_garbage_seldom()
    if is_ready:
        get_ready(examining.folder, examining.on)

    def job() -> None:
        found = examining.run()
        assert find_effects(found, examining.folder.root, "nl").lines, found.errors

    return job


def many_rows(bench: Bench, belts: Product) -> Iterator[Figure]:
    """Stock lengths are added to an exported workbook, which is imported into a fresh house folder."""
    count, house, file = bench.count(5000), bench.folder / "house", bench.folder / "tables.xlsx"
    extend_builtin(house, belts.rules.name)
    bench.command("rules", "export", file, "--rules", house)
    book = openpyxl.load_workbook(file)
    for number in range(count):
        profile = ("T5", "T10", "AT5", "AT10")[number % 4]
        book["stock-lengths"].append([profile, "false", 5001 + number // 4, "true", "false"])
    book.save(file)
    houses = (bench.folder / f"house-{number}" for number in range(bench.rounds))

    def importing() -> float:
        extend_builtin(fresh := next(houses), belts.rules.name)
        command = [*COMMAND, "rules", "import", str(file), "--force", "--rules", str(fresh)]
        seconds = bench.seconds(lambda: run(command))
        assert (fresh / "catalog" / belts.rules.name / "stock-lengths.yaml").exists()
        return seconds

    ours, check = bench.medians(importing, lambda: bench.command("rules", "check", house))
    detail = f"{ours:.1f} s against {check:.1f} s"
    yield Figure(f"importing {count:,} rows / rules check", ours / check, detail, at_most=3)
