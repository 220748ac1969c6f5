"""Threads that share freshly loaded rules, as the server's do after each reload."""

import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from configurator.product import Product

THREADS = 8


def at_once(jobs):
    start = Barrier(len(jobs))

    def run(job):
        start.wait()
        return job()

    with ThreadPoolExecutor(len(jobs)) as pool:
        return list(pool.map(run, jobs))


@pytest.fixture
def restless_threads():
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    yield
    sys.setswitchinterval(usual)


def test_every_first_use_at_once_gives_what_it_gives_alone(belts, restless_threads):
    lines = ["25 AT10/1500", "T10/1005", "25 AT10/1505, 75 °C", "50 T5/840 PAZ"]
    uses = [
        lambda product, line: product.check(line).to_dict("de"),
        lambda product, line: product.check_together([line], None)[0].to_dict(),
    ]
    jobs = [(use, line) for use in uses for line in lines]
    assert len(jobs) == THREADS
    alone = [use(belts, line) for use, line in jobs]
    for _ in range(3):
        fresh = Product.load()
        assert at_once([lambda u=use, x=line, p=fresh: u(p, x) for use, line in jobs]) == alone
