"""How long people wait for a real server: for its first answers, and for the slowest everyday ones.

These are always wall times, since the server is another process. No input is one that it warms up with.
"""

import os
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import httpx

from benchmarks.measuring import COMMAND, Bench, Figure
from configurator.authoring.folders import extend_builtin
from configurator.product import Product

Request = Callable[[httpx.Client], httpx.Response]

SECONDS_TO_CLICK = 1
"""A person needs this long between two steps."""
CODE = {"designation": "32 T5/1075"}
DRIVE = {"power_kw": 3, "speed_rpm": 1450, "pulley_teeth": 22, "centre_distance_mm": 480}
AXIS = {"mass_kg": 65, "travel_mm": 3200, "travel_speed_m_s": 3, "acceleration_m_s2": 10, "friction": 0.05}
FAULTY = {
    "designation": "16 AT20/3003 V Linatex HM 6 mm",
    "pulley_teeth": 12,
    "power_kw": 30,
    "speed_rpm": 900,
}
ORDER = "Pos;Description;Qty\n" + "".join(f"{n};25 T10/{1000 + 50 * n};2\n" for n in range(1, 21))


def page(path: str, inputs: dict | None = None) -> Request:
    return lambda client: client.get(f"/timing-belt/{path}", params=inputs)


def api(job: str, inputs: dict) -> Request:
    return lambda client: client.post(f"/api/v1/timing-belt/{job}", json=inputs)


def upload(address: str) -> Request:
    return lambda client: client.post(address, files={"file": ("order.csv", ORDER)}, follow_redirects=True)


FIRST = {
    "form": page(""),
    "check": page("", CODE),
    "size": page("size", DRIVE),
    "upload": upload("/timing-belt/lists"),
}
EVERYDAY_PAGES = FIRST | {
    "fixes": page("", FAULTY),
    "axis": page("size", AXIS),
    "sheet": page("sheet", FAULTY),
    "rules": page("rules"),
    "longest table": page("table-rubber-power"),
    "new quote": upload("/quotes"),
    "quote": lambda client: client.get("/quotes/1"),
    "quotation": lambda client: client.get("/quotes/1/document"),
}
EVERYDAY_CALLS = {
    "fixes": api("check", FAULTY),
    "options": api("options", CODE),
    "axis": api("size", AXIS),
    "batch": upload("/api/v1/timing-belt/batch"),
    "new quote": upload("/api/v1/quotes/from-file"),
    "ERP export": lambda client: client.get("/api/v1/quotes/1/export?format=xlsx"),
}


def first_answers(bench: Bench, belts: Product) -> Iterator[Figure]:
    """Time four steps in a row after a start, after a publish, and again once they have all been taken."""
    rounds = []
    for number in range(bench.rounds):
        house = bench.folder / f"house-{number}"
        extend_builtin(house, belts.rules.name)
        with _serving(house) as client:
            after_start = _steps(client)
            _publish(client)
            rounds.append((after_start, _steps(client), _steps(client)))
    started, published, later = (_medians(each) for each in zip(*rounds, strict=True))
    for when, first in (("start", started), ("publish", published)):
        detail = ", ".join(f"{name} {first[name]:.0f}/{later[name]:.0f}" for name in FIRST)
        ratio = sum(first.values()) / sum(later.values())
        yield Figure(f"first answers after a {when} / later ones", ratio, f"{detail} ms", at_most=2)


def slowest_answers(bench: Bench, belts: Product) -> Iterator[Figure]:
    """Time everyday requests against the plainest page with a verdict. Each list and quote has 20 lines."""
    extend_builtin(house := bench.folder / "house", belts.rules.name)
    with _serving(house) as client:
        pages = _medians([_times(client, EVERYDAY_PAGES) for _ in range(3 * bench.rounds)])
        calls = _medians([_times(client, EVERYDAY_CALLS) for _ in range(3 * bench.rounds)])
    for kind, times in (("page", pages), ("API call", calls)):
        slowest = sorted(times, key=times.get, reverse=True)[:3]
        detail = ", ".join(f"{name} {times[name]:.0f}" for name in slowest)
        ratio = times[slowest[0]] / pages["check"]
        yield Figure(
            f"slowest {kind} / the form with a code", ratio, f"{detail} against {pages['check']:.0f} ms"
        )


@contextmanager
def _serving(house: Path) -> Iterator[httpx.Client]:
    command = [*COMMAND, "serve", "--port", "0", "--rules", house, "--data", f"{house}-data"]
    environment = os.environ | {"CONFIGURATOR_TOKEN": "secret"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        try:
            address = server.stdout.readline().split()[1]
            signed_in = {"Authorization": "Bearer secret"}
            with httpx.Client(base_url=address, headers=signed_in, timeout=120, trust_env=False) as client:
                yield client
        finally:
            server.terminate()


def _publish(client: httpx.Client) -> None:
    key = {"profile": "T10", "pulley_teeth": 20}
    edit = {"table": "flight-thickness", "key": key, "set": {"max_opposite_tooth_mm": 7}}
    version = client.get("/healthz").json()["products"]["timing-belt"]["rules_version"]
    change = {"rules_version": version, "reason": "A benchmark", "edits": [edit], "accept_warnings": True}
    client.post("/api/v1/timing-belt/changes", json=change).raise_for_status()


def _steps(client: httpx.Client) -> dict[str, float]:
    return _times(client, FIRST, SECONDS_TO_CLICK)


def _times(client: httpx.Client, requests: dict[str, Request], pause: float = 0) -> dict[str, float]:
    """Give the milliseconds that each request takes."""
    times = {}
    for name, request in requests.items():
        time.sleep(pause)
        start = time.perf_counter()
        request(client).raise_for_status()
        times[name] = 1000 * (time.perf_counter() - start)
    return times


def _medians(rounds: list[dict[str, float]]) -> dict[str, float]:
    return {name: statistics.median(times[name] for times in rounds) for name in rounds[0]}
