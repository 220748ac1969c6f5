"""What all measures share: their settings, cold runs, and the figure that they report."""

import gc
import resource
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

COMMAND = [sys.executable, "-m", "configurator"]
Job = Callable[[], object]


class Figure(NamedTuple):
    what: str
    value: float
    detail: str = ""
    at_least: float | None = None
    at_most: float | None = None

    def __str__(self) -> str:
        if self.at_least is not None:
            target, is_met = f"at least {self.at_least:g}", self.value >= self.at_least
        elif self.at_most is not None:
            target, is_met = f"at most {self.at_most:g}", self.value <= self.at_most
        else:
            return f"{self.what:<50}{self.value:>7.2f}   {'':<22}{self.detail}"
        return (
            f"{self.what:<50}{self.value:>7.2f}   {target:<14}{'met' if is_met else 'MISSED':<8}{self.detail}"
        )


@dataclass(frozen=True)
class Bench:
    folder: Path
    """For the files that a measure writes."""
    rounds: int
    scale: float
    uses_cpu_time: bool

    def count(self, usual: int) -> int:
        return max(20, round(usual * self.scale))

    def seconds(self, job: Job) -> float:
        clock = _cpu_time if self.uses_cpu_time else time.perf_counter
        start = clock()
        job()
        return clock() - start

    def command(self, *arguments: object) -> float:
        """The time of one whole `configurator` process."""
        return self.seconds(lambda: run([*COMMAND, *map(str, arguments)]))

    def cold(self, prepare: Callable[..., Job], *arguments: object) -> float:
        """In a new process, call `prepare`, and time the first run of the job that it returns."""
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            return process.submit(self._first_run, prepare, *arguments).result()

    def _first_run(self, prepare: Callable[..., Job], *arguments: object) -> float:
        job = prepare(*arguments)
        gc.collect()  # or the imports of this benchmark leave a full collection to whichever job is next
        return self.seconds(job)

    def medians(self, *timings: Callable[[], float]) -> list[float]:
        """The timings take turns, so that a busy spell of the machine falls on all of them."""
        times = [[timing() for timing in timings] for _ in range(self.rounds)]
        return [statistics.median(column) for column in zip(*times, strict=True)]


def run(command: list[str], env: dict[str, str] | None = None) -> str:
    """Exit status 1 only says that a list has bad lines."""
    done = subprocess.run(command, capture_output=True, text=True, env=env)
    if done.returncode not in (0, 1) or "Traceback" in done.stderr:
        sys.exit(f"{' '.join(command)} failed:\n{done.stderr}")
    return done.stdout


def peak_memory(*arguments: object) -> int:
    """That of a command's largest process. A small process in between keeps ours out of the figure."""
    measure = (
        "import resource, subprocess, sys\n"
        "status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)\n"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)\n"
        "sys.exit(status)"
    )
    return int(run([sys.executable, "-S", "-c", measure, *COMMAND, *map(str, arguments)]))


def _cpu_time() -> float:
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime
