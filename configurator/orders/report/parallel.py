"""Check and write a sheet chunk by chunk, in order, sharing a long one with a second process."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, wait
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple, TypeVar

from configurator.orders.layout.rows import SortedRow
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import CheckedRow, LineChecker
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.report.options import ReportOptions
from configurator.orders.report.run import Run, check_rows
from configurator.orders.report.second_process import SecondProcess
from configurator.orders.report.summary import Summary
from configurator.product import Product

LONG_LIST_ROWS = 20_000  # under this, the list is done before a second process has loaded the rules
LONG_LIST_BYTES = 20 * LONG_LIST_ROWS  # from this size, it had best load them while the list is read
_COST_WITH_FIXES = 8  # in rows without
_SECONDS_TO_ANSWER = 0.03  # enough for a second process that has loaded the rules
_SENT_AHEAD = 8  # enough for the time in which this process writes what is done
_WAITING_CHUNKS = 48  # enough to go on while the second process compiles for its first chunks

_Formatted = TypeVar("_Formatted")
Formatter = Callable[[Product, Iterable[CheckedRow]], _Formatted]
_Done = tuple[Any, Summary]


class _Worker:
    def __init__(
        self, product: Product, plan: SheetPlan, options: ReportOptions, formatter: Formatter[Any]
    ) -> None:
        self._product = product
        self._plan = plan
        self._formatter = formatter
        self._checker = LineChecker(product, plan, options.lang, options.texts)

    def __call__(self, rows: list[SortedRow]) -> _Done:
        summary = Summary()
        checked = check_rows(self._checker, self._plan, rows, summary)
        return self._formatter(self._product, checked), summary


class _Sent(NamedTuple):
    future: Future[_Done]
    rows: list[SortedRow]


def stream(run: Run, sheet: ListSheet, formatter: Formatter[_Formatted]) -> Iterator[_Formatted]:
    """What the formatter makes of the sheet, a chunk at a time. Both must be picklable."""
    make_worker = partial(_Worker, plan=run.orders.plan(sheet), options=run.options, formatter=formatter)
    ready = _offer(run, make_worker)
    worker, chunks = make_worker(run.orders.product), run.chunks(sheet)
    done = _shared(chunks, worker, run.second, ready) if run.second and ready else map(worker, chunks)
    for formatted, summary in done:
        run.summary.merge(summary)
        yield formatted


def _offer(run: Run, make_worker: Callable[[Product], _Worker]) -> Future[bool] | None:
    """Whether a second process is ready for the sheet; None if there is none."""
    if run.second and run.orders.row_count * (_COST_WITH_FIXES if run.options.fixes else 1) >= LONG_LIST_ROWS:
        run.second.start()
    if run.second and run.second.is_started:
        with suppress(BrokenExecutor):
            return run.second.take_on(run.orders.product, make_worker)
    return None


def _shared(
    chunks: Iterable[list[SortedRow]], worker: _Worker, second: SecondProcess, ready: Future[bool]
) -> Iterator[_Done]:
    """Keep the second process busy and do the rest here, so that neither waits for the other."""
    waiting: deque[_Sent | _Done] = deque()
    wait([ready], _SECONDS_TO_ANSWER)
    for rows in chunks:
        busy = sum(isinstance(entry, _Sent) and not entry.future.done() for entry in waiting)
        is_ready = ready.done() and not ready.exception() and ready.result()
        sent = _send(second, rows) if is_ready and busy < _SENT_AHEAD else None
        waiting.append(sent or worker(rows))
        while waiting and (len(waiting) > _WAITING_CHUNKS or _is_done(waiting[0])):
            yield _outcome(waiting.popleft(), worker)
    # The last chunks are done here rather than waited for. A pool that breaks trips over a cancelled one.
    for place, entry in reversed([*enumerate(waiting)]):
        if isinstance(entry, _Sent) and not (entry.future.running() or entry.future.done()):
            waiting[place] = worker(entry.rows)
    for entry in waiting:
        yield _outcome(entry, worker)


def _send(second: SecondProcess, rows: list[SortedRow]) -> _Sent | None:
    try:
        return _Sent(second.send(rows), rows)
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
