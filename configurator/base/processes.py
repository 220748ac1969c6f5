"""The one way to run work in another process: for a long list or PDF, an upload, or a preview."""

import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import ExitStack, contextmanager, suppress
from types import ModuleType
from typing import TypeVar

Answer = TypeVar("Answer")

_ONE_START_AT_A_TIME = threading.Lock()


class WorkerProcess:
    """One other process that does jobs in turn. It leaves Ctrl-C to its parent, and does not outlive it.

    Jobs, answers and errors travel by pickle. If the process dies, its jobs fail with `BrokenExecutor`.
    """

    def __init__(self, niceness: int = 0) -> None:
        """Nothing runs until `start`. A `niceness` above 0 lets other work go first."""
        self._niceness = niceness
        self._pool: Executor | None = None
        self._pid: Future[int] = Future()

    @property
    def is_started(self) -> bool:
        return self._pool is not None

    def start(self) -> None:
        """Start the process, or a new one if it has died. Raises `BrokenExecutor` if none can be had."""
        # Importing these takes as long as checking a line does, and few commands need them.
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        with _ONE_START_AT_A_TIME:
            if self._is_alive():
                return
            try:
                with _nothing_inherited():
                    pool = ProcessPoolExecutor(1, get_context("spawn"), _prepare, (self._niceness,))
                    self._pid = pool.submit(os.getpid)
            except (OSError, NotImplementedError) as error:
                raise BrokenExecutor(error) from error
            self._pool = pool

    def submit(self, job: Callable[..., Answer], *arguments: object) -> Future[Answer]:
        if self._pool is None:
            raise BrokenExecutor("The process is not started.")
        return self._pool.submit(job, *arguments)

    def stop(self) -> None:
        """Drop the jobs that wait, and let the process end after the one in hand."""
        pool, self._pool = self._pool, None
        if pool:
            pool.shutdown(cancel_futures=True)

    def kill(self) -> None:
        """End the process whatever it is doing."""
        pool, self._pool = self._pool, None
        if pool:
            self._pid.add_done_callback(_kill)
            pool.shutdown()

    def _is_alive(self) -> bool:
        try:
            self.submit(os.getpid)
        except BrokenExecutor:
            return False
        return True


def collect_garbage_seldom() -> None:
    """Have the collector run seldom. Rules are many objects and little garbage, and it would take a third."""
    gc.set_threshold(300_000, 2, 2)


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _nothing_inherited() -> Iterator[None]:
    """A process that starts within this block ignores Ctrl-C, and does not run its parent's script again."""
    with ExitStack() as undo:
        undo.callback(sys.modules.__setitem__, "__main__", sys.modules["__main__"])
        sys.modules["__main__"] = ModuleType("__main__")
        with suppress(ValueError):  # only the main thread may set a handler
            undo.callback(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.SIG_IGN))
        yield


def _kill(pid: Future[int]) -> None:
    from multiprocessing import active_children

    for child in active_children():
        if not pid.exception() and child.pid == pid.result():
            child.kill()


def _prepare(niceness: int) -> None:
    """This is the first thing that the new process runs."""
    collect_garbage_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    if niceness and hasattr(os, "nice"):
        os.nice(niceness)


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
