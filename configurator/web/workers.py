"""Order lists are checked in other processes, so that a long one does not slow anyone's single checks."""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from contextlib import suppress
from functools import partial

import anyio
import anyio.to_thread
from fastapi import HTTPException, Request

from configurator.base.processes import WorkerProcess
from configurator.orders import FileRefusal, refusals_in
from configurator.orders.desk.sent import Answer, Task, do_task
from configurator.product import Product

AT_ONCE = 2
MOST_WAITING = 6
MOST_SECONDS = 600
_NICENESS = 5


class Workers:
    """A few processes, each started when it is first needed or prepared, and a short queue for them."""

    def __init__(self) -> None:
        self._processes = [WorkerProcess(_NICENESS) for _ in range(AT_ONCE)]
        self._idle = self._processes.copy()
        self._running = anyio.CapacityLimiter(AT_ONCE)
        self._admitted = 0

    @property
    def has_one_started(self) -> bool:
        """Whether the process that is next in turn, if any is idle, is running."""
        return all(process.is_started for process in self._idle[-1:])

    def prepare(self, product: Product, task: Task[Answer]) -> None:
        """Have the process that is next in turn do a task for practice, without waiting for it."""
        for process in self._idle[-1:]:
            with suppress(BrokenExecutor):  # the first real list will say so
                process.start()
                process.submit(_sendable(product, task))

    async def call(self, request: Request, product: Product, task: Task[Answer], lang: str | None) -> Answer:
        """Do a picklable task in a worker. It is stopped if it takes too long, or its client goes away."""
        if self._admitted >= AT_ONCE + MOST_WAITING:
            raise HTTPException(429, product.words("refusals.server_busy", lang), {"Retry-After": "10"})
        self._admitted += 1
        try:
            with refusals_in(product.words, lang):
                return await self._unless_abandoned(request, _sendable(product, task))
        finally:
            self._admitted -= 1

    def close(self) -> None:
        for process in self._processes:
            process.kill()

    async def _unless_abandoned(self, request: Request, work: Callable[[], Answer]) -> Answer:
        """Wait for the work. A process that dies, or runs out of time, is reported as overtaxed."""
        failure: Exception = FileRefusal("server_overtaxed")
        with anyio.move_on_after(MOST_SECONDS):
            async with anyio.create_task_group() as tasks:
                tasks.start_soon(_cancel_on_disconnect, request, tasks.cancel_scope)
                try:
                    return await self._in_process(work)
                except BrokenExecutor:
                    pass
                except Exception as error:  # raised below, or the task group would wrap it
                    failure = error
                finally:
                    tasks.cancel_scope.cancel()
        raise failure

    async def _in_process(self, work: Callable[[], Answer]) -> Answer:
        """Take the process that was used last, since that has the rules loaded."""
        async with self._running:
            process = self._idle.pop()
            try:
                process.start()
                return await anyio.to_thread.run_sync(process.submit(work).result, abandon_on_cancel=True)
            except anyio.get_cancelled_exc_class():
                process.kill()
                raise
            finally:
                self._idle.append(process)


async def _cancel_on_disconnect(request: Request, scope: anyio.CancelScope) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
    scope.cancel()


def _sendable(product: Product, task: Task[Answer]) -> Callable[[], Answer]:
    """Pack a task with the request's own rule texts, since the files may have changed when it runs."""
    rules, renderer = product.rules, product.renderer
    return partial(do_task, rules.folder, rules.on, renderer.order_lang, renderer.hides_prices, task)
