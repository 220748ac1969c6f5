"""Measure every speed and memory target as a ratio within this one run. Needs Linux or macOS."""

import argparse
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.lines import LineMaker, write_csv
from benchmarks.peer import CHECKS, Peer, our_errors, peer_errors
from configurator.product import Product

COMMAND = [sys.executable, "-m", "configurator"]
APPLICATION = {"power_kw": 10, "speed_rpm": 800, "start_factor": 2.5, "centre_distance_mm": 625}


def seconds(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def medians(rounds: int, *jobs: Callable[[], object]) -> list[float]:
    """The jobs take turns, so that a busy spell of the machine falls on all of them."""
    times = [[seconds(job) for job in jobs] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def run(command: list[str]) -> int:
    """The peak memory of the largest of its processes. A small go-between keeps ours out of that figure."""
    measure = (
        "import resource, subprocess, sys\n"
        "done = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)\n"
        "if done.returncode not in (0, 1): sys.exit(done.stderr.decode())\n"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    return int(subprocess.check_output([sys.executable, "-S", "-c", measure, *command]))


def report(what: str, figure: float, target: str, met: bool, detail: str) -> None:
    print(f"{what:<44}{figure:>7.2f}   {target:<14}{'met' if met else 'MISSED':<8}{detail}", flush=True)


def verdicts_of(belts: Product, lines: list[dict]) -> Counter:
    return Counter(result.verdict for result in belts.check_many(lines))


def against_peer(belts: Product, lines: list[dict], rounds: int) -> None:
    peer = Peer(belts)
    requests = peer.requests(lines)
    raised = Counter()
    for line, result, answer in zip(lines, belts.check_many(lines), peer.evaluate(requests), strict=True):
        if our_errors(result) != peer_errors(answer):
            sys.exit(f"ZEN says {peer_errors(answer)} and we say {our_errors(result)} for {line}")
        raised.update(our_errors(result))
    print(
        f"ZEN agrees on all {len(lines):,} lines: {', '.join(f'{rule} {raised[rule]}' for rule in CHECKS)}\n"
    )
    ours, theirs = medians(rounds, lambda: verdicts_of(belts, lines), lambda: peer.evaluate(requests))
    detail = f"{len(lines) / ours:,.0f} against {len(lines) / theirs:,.0f} lines a second"
    report("check_many speed / ZEN's", theirs / ours, "at least 1", theirs >= ours, detail)


def whole_lists(belts: Product, lines: list[dict], rounds: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        short, long, checked = (Path(folder) / name for name in ("short.csv", "long.csv", "checked.csv"))
        write_csv(short, iter(lines))
        write_csv(long, LineMaker(belts).lines(10 * len(lines)))
        memory = {}

        def batch(path: Path) -> None:
            memory[path] = run([*COMMAND, "batch", str(path), "-o", str(checked)])

        checking, once = medians(rounds, lambda: verdicts_of(belts, lines), lambda: batch(short))
        ratio = once / checking
        report(
            "batch CSV to CSV / check_many",
            ratio,
            "at most 4",
            ratio <= 4,
            f"{once:.2f} s against {checking:.2f} s",
        )
        tenfold = seconds(lambda: batch(long))
        report(
            "ten times the lines: time",
            tenfold / once,
            "at most 11",
            tenfold <= 11 * once,
            f"{tenfold:.1f} s",
        )
        growth = memory[long] / memory[short]
        report("ten times the lines: peak memory", growth, "at most 1.2", growth <= 1.2, "")


def start_up(rounds: int) -> None:
    check = [*COMMAND, "check", "100 AT10/1500", "pulley_teeth=25"]
    imports = [sys.executable, "-c", "import pydantic, jinja2, ruamel.yaml"]
    ours, floor = medians(
        3 * rounds,
        lambda: subprocess.run(check, check=True, stdout=subprocess.DEVNULL),
        lambda: subprocess.run(imports, check=True),
    )
    detail = f"{1000 * ours:.0f} ms against {1000 * floor:.0f} ms"
    report("one check / importing three libraries", ours / floor, "at most 3", ours <= 3 * floor, detail)


def advice(belts: Product, lines: list[dict]) -> None:
    invalid = [line for line in lines[:2000] if belts.check(line).verdict == "invalid"][:300]
    applications = [APPLICATION | {"power_kw": power / 4} for power in range(1, 101)]
    jobs: dict[str, Iterator[Callable[[], object]]] = {
        "size": (lambda line=line: belts.size(line).to_dict() for line in applications),
        "options": (lambda line=line: belts.options(line).to_dict() for line in lines[:100]),
        "fixes": (lambda line=line: belts.check(line).fixes for line in invalid),
    }
    for name, calls in jobs.items():
        times = [1000 * seconds(call) for call in calls]
        slow = statistics.quantiles(times, n=20)[-1]
        report(
            f"{name}, ms, 95th percentile",
            slow,
            "under 100",
            slow < 100,
            f"median {statistics.median(times):.1f} ms",
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=100_000)
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    belts = Product.load()
    lines = list(LineMaker(belts).lines(arguments.lines))
    verdicts = ", ".join(
        f"{count / len(lines):.0%} {verdict}" for verdict, count in verdicts_of(belts, lines).most_common()
    )
    different = len({tuple(line.items()) for line in lines}) / len(lines)
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}")
    print(f"{len(lines):,} lines, {different:.1%} different; {verdicts}; {len(belts.rules.checks)} checks")
    against_peer(belts, lines, arguments.rounds)
    whole_lists(belts, lines, arguments.rounds)
    start_up(arguments.rounds)
    advice(belts, lines)


if __name__ == "__main__":
    main()
