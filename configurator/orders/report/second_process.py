"""A second process with the same rules loaded, to which a long list's chunks can be sent."""

import atexit
import gc
import os
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future
from contextlib import suppress
from typing import Any, Self

from configurator.base.processes import WorkerProcess, usable_cores
from configurator.product import Product

_OBJECTS_BETWEEN_COLLECTIONS = 300_000  # lines leave no cycles, and looking for them costs a tenth

Job = Callable[[Any], Any]


class SecondProcess:
    """Nothing runs until `start`. `load` must be picklable."""

    def __init__(self, load: Callable[[], Product]) -> None:
        self._load = load
        self._process = WorkerProcess()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.stop()

    @property
    def is_started(self) -> bool:
        return self._process.is_started

    def start(self) -> None:
        """Let it load the rules, unless there is one core only or the system allows no second process."""
        if not self.is_started and usable_cores() > 1:
            with suppress(BrokenExecutor):
                self._process.start()
                self._process.submit(gc.set_threshold, _OBJECTS_BETWEEN_COLLECTIONS)
                self._process.submit(_load_rules, self._load)

    def take_on(self, product: Product, make_job: Callable[[Product], Job]) -> Future[bool]:
        """Say what `send` is to run. The answer is False if the rules or the date have changed meanwhile."""
        return self._process.submit(_take_on, _identity(product), make_job)

    def send(self, argument: object) -> Future[Any]:
        return self._process.submit(_run, argument)


def _identity(product: Product) -> object:
    return product.rules.version, product.rules.on


# What follows runs in the second process.
_product: Product
_job: Job


def _load_rules(load: Callable[[], Product]) -> None:
    global _product
    atexit.register(os._exit, 0)  # it has nothing to tidy up, and the first process waits for its end
    _product = load()
    _product.check("1")  # builds the word lists and the program, while the first process reads the file


def _take_on(expected: object, make_job: Callable[[Product], Job]) -> bool:
    global _job
    _job = make_job(_product)
    return _identity(_product) == expected


def _run(argument: object) -> object:
    return _job(argument)
