"""Check and write a sheet chunk by chunk, in order, sharing a long one with a second process."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeVar

from configurator.lists.checker import CheckedRow, LineChecker
from configurator.lists.plan import Plan
from configurator.lists.rows import SortedRow
from configurator.lists.run import Run, check_rows
from configurator.lists.sheet import ListSheet
from configurator.lists.summary import Summary
from configurator.product import Product

LONG_LIST_ROWS = 20_000  # under this, the list is done before a second process has loaded the rules
_COST_WITH_FIXES = 8  # in rows without
_SENT_AHEAD = 3
_WAITING_CHUNKS = 8
_OBJECTS_PER_COLLECTION = 50_000

_Formatted = TypeVar("_Formatted")
Formatter = Callable[[Product, Iterable[CheckedRow]], _Formatted]
_Done = tuple[Any, Summary]


class _Worker:
    def __init__(self, product: Product, plan: Plan, formatter: Formatter[Any]) -> None:
        self._product = product
        self._plan = plan
        self._formatter = formatter
        self._checker = LineChecker(product, plan)

    def __call__(self, rows: list[SortedRow]) -> _Done:
        summary = Summary()
        checked = check_rows(self._checker, self._plan, rows, summary)
        return self._formatter(self._product, checked), summary


class _Sent(NamedTuple):
    future: Future[_Done]
    rows: list[SortedRow]


def collect_garbage_seldom() -> None:
    """For a process that only checks a list: lines leave no cycles, and looking for them costs a tenth."""
    gc.set_threshold(_OBJECTS_PER_COLLECTION)


def stream(run: Run, sheet: ListSheet, formatter: Formatter[_Formatted]) -> Iterator[_Formatted]:
    """What the formatter makes of the sheet, a chunk at a time. Both must be picklable."""
    plan = run.orders.plan(sheet)
    worker = _Worker(run.orders.product, plan, formatter)
    with _second_process(run, plan, formatter) as second:
        done = _shared(run.chunks(sheet), worker, *second) if second else map(worker, run.chunks(sheet))
        for formatted, summary in done:
            run.summary.merge(summary)
            yield formatted


def _shared(
    chunks: Iterable[list[SortedRow]], worker: _Worker, pool: Executor, ready: Future[bool]
) -> Iterator[_Done]:
    """Keep the second process busy and do the rest here, so that neither waits for the other."""
    waiting: deque[_Sent | _Done] = deque()
    for rows in chunks:
        busy = sum(isinstance(entry, _Sent) and not entry.future.done() for entry in waiting)
        is_ready = ready.done() and not ready.exception() and ready.result()
        sent = _send(pool, rows) if is_ready and busy < _SENT_AHEAD else None
        waiting.append(sent or worker(rows))
        while waiting and (len(waiting) > _WAITING_CHUNKS or _is_done(waiting[0])):
            yield _outcome(waiting.popleft(), worker)
    for entry in waiting:
        yield _outcome(entry, worker)


def _send(pool: Executor, rows: list[SortedRow]) -> _Sent | None:
    try:
        return _Sent(pool.submit(_work, rows), rows)
    except BrokenExecutor:
        return None


def _is_done(entry: _Sent | _Done) -> bool:
    return not isinstance(entry, _Sent) or entry.future.done()


def _outcome(entry: _Sent | _Done, worker: _Worker) -> _Done:
    if not isinstance(entry, _Sent):
        return entry
    try:
        return entry.future.result()
    except BrokenExecutor:
        return worker(entry.rows)


@contextmanager
def _second_process(
    run: Run, plan: Plan, formatter: Formatter[Any]
) -> Iterator[tuple[Executor, Future[bool]] | None]:
    work = run.orders.row_count * (_COST_WITH_FIXES if run.options.fixes else 1)
    if not run.load_again or work < LONG_LIST_ROWS or _cores() < 2:
        yield None
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    rules = run.orders.product.rules
    try:
        with _ctrl_c_ignored():
            pool = ProcessPoolExecutor(1, get_context("spawn"))
            ready = pool.submit(_start, run.load_again, (rules.version, rules.on), plan, formatter)
    except (OSError, NotImplementedError):  # some systems allow no second process
        yield None
        return
    try:
        yield pool, ready
    finally:
        pool.shutdown(cancel_futures=True)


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


_worker: _Worker  # set in the second process only


def _start(load: Callable[[], Product], expected: object, plan: Plan, formatter: Formatter[Any]) -> bool:
    """Runs in the second process. It takes no part if the rules or the date changed meanwhile."""
    global _worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    collect_garbage_seldom()
    product = load()
    _worker = _Worker(product, plan, formatter)
    return (product.rules.version, product.rules.on) == expected


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _work(rows: list[SortedRow]) -> _Done:
    return _worker(rows)
