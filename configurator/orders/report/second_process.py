"""A second process with the same rules loaded, to which a long list's chunks can be sent."""

import atexit
import gc
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager, suppress
from typing import Any, Self

from configurator.product import Product

_OBJECTS_PER_COLLECTION = 50_000

Job = Callable[[Any], Any]


class SecondProcess:
    """Nothing runs until `start`. `load` must be picklable."""

    def __init__(self, load: Callable[[], Product]) -> None:
        self._load = load
        self._pool: Executor | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    @property
    def is_started(self) -> bool:
        return self._pool is not None

    def start(self) -> None:
        """Let it load the rules, unless there is one core only or the system allows no second process."""
        if self._pool or _cores() < 2:
            return
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        with suppress(OSError, NotImplementedError), _ctrl_c_ignored():
            pool = ProcessPoolExecutor(1, get_context("spawn"))
            pool.submit(_start, self._load)
            self._pool = pool

    def take_on(self, product: Product, make_job: Callable[[Product], Job]) -> Future[bool]:
        """Say what `send` is to run. The answer is False if the rules or the date have changed meanwhile."""
        assert self._pool
        return self._pool.submit(_take_on, _identity(product), make_job)

    def send(self, argument: object) -> Future[Any]:
        assert self._pool
        return self._pool.submit(_run, argument)


def collect_garbage_seldom() -> None:
    """For a process that only checks a list: lines leave no cycles, and looking for them costs a tenth."""
    gc.set_threshold(_OBJECTS_PER_COLLECTION)


def _identity(product: Product) -> object:
    return product.rules.version, product.rules.on


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _ctrl_c_ignored() -> Iterator[None]:
    """A process that starts meanwhile inherits this, and so leaves Ctrl-C to its parent."""
    previous = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)


# What follows runs in the second process.
_product: Product
_job: Job


def _start(load: Callable[[], Product]) -> None:
    global _product
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    collect_garbage_seldom()
    atexit.register(gc.freeze)  # spares the last collection, for which the first process would wait
    _product = load()
    _product.check("1")  # builds the word lists and the program, while the first process reads the file


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _take_on(expected: object, make_job: Callable[[Product], Job]) -> bool:
    global _job
    _job = make_job(_product)
    return _identity(_product) == expected


def _run(argument: object) -> object:
    return _job(argument)
