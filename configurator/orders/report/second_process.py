"""A second process with the same rules loaded, which takes a share of a long list's chunks."""

import atexit
import gc
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, wait
from contextlib import suppress
from typing import Any, Self

from configurator.base.processes import WorkerProcess, usable_cores
from configurator.product import Product

LONG_LIST_ROWS = 20_000  # under this, the list is done before a second process has loaded the rules
LONG_LIST_BYTES = 20 * LONG_LIST_ROWS  # from this size, it had best load them while the first does
_OBJECTS_BETWEEN_COLLECTIONS = 300_000  # lines leave no cycles, and looking for them costs a tenth
_SECONDS_TO_ANSWER = 0.03  # enough for a second process that has loaded the rules
_SENT_AHEAD = 8  # enough for the time in which this process writes what is done
_WAITING_CHUNKS = 48  # enough to go on while the second process compiles for its first chunks

Job = Callable[[Any], Any]
"""Does the work for one chunk."""


class SecondProcess:
    """Nothing runs until `start`. `load` must be picklable."""

    def __init__(self, load: Callable[[], Product]) -> None:
        self._load = load
        self._process = WorkerProcess()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.stop()

    def start(self) -> None:
        """Let it load the rules, unless there is one core only or the system allows no second process."""
        if not self._process.is_started and usable_cores() > 1:
            with suppress(BrokenExecutor):
                self._process.start()
                self._process.submit(gc.set_threshold, _OBJECTS_BETWEEN_COLLECTIONS)
                self._process.submit(_load_rules, self._load)

    def share(
        self, product: Product, make_job: Callable[[Product], Job], chunks: Iterable[Any]
    ) -> Iterator[Any]:
        """Give the job's answer for each chunk, in order. `make_job`, chunks and answers must be picklable.

        This process does what the second has no time for, and all of it if that is not there or has died.
        """
        job = make_job(product)
        try:
            ready = self._process.submit(_take_on, _identity(product), make_job)
        except BrokenExecutor:
            return map(job, chunks)
        return self._shared(chunks, job, ready)

    def _shared(self, chunks: Iterable[Any], job: Job, ready: Future[bool]) -> Iterator[Any]:
        waiting: deque[tuple[Future[Any], Any]] = deque()
        wait([ready], _SECONDS_TO_ANSWER)
        for chunk in chunks:
            is_ready = ready.done() and not ready.exception() and ready.result()
            has_room = sum(not answer.done() for answer, _ in waiting) < _SENT_AHEAD
            sent = self._send(chunk) if is_ready and has_room else None
            waiting.append((sent or _done(job(chunk)), chunk))
            while waiting and (len(waiting) > _WAITING_CHUNKS or waiting[0][0].done()):
                yield _answer(*waiting.popleft(), job)
        # The last chunks are done here rather than waited for. A pool that breaks trips over a cancelled one.
        for place, (answer, chunk) in reversed([*enumerate(waiting)]):
            if not (answer.running() or answer.done()):
                waiting[place] = _done(job(chunk)), chunk
        for answer, chunk in waiting:
            yield _answer(answer, chunk, job)

    def _send(self, chunk: object) -> Future[Any] | None:
        try:
            return self._process.submit(_run, chunk)
        except BrokenExecutor:
            return None


def _done(result: object) -> Future[Any]:
    answer: Future[Any] = Future()
    answer.set_result(result)
    return answer


def _answer(answer: Future[Any], chunk: object, job: Job) -> Any:
    try:
        return answer.result()
    except BrokenExecutor:
        return job(chunk)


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
    """Get ready for a sheet. The answer is False if the rules or the date have changed meanwhile."""
    global _job
    _job = make_job(_product)
    return _identity(_product) == expected


def _run(chunk: object) -> object:
    return _job(chunk)
