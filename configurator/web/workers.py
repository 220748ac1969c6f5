"""Order lists are checked in other processes, so that a long one does not slow anyone's single checks."""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from datetime import date
from functools import partial
from typing import TypeVar

import anyio
import anyio.to_thread
from fastapi import HTTPException, Request

from configurator.base.processes import WorkerProcess
from configurator.orders import FileRefusal, OrderList, refusals_in
from configurator.product import Product, checked_rules
from configurator.ruleset import Folder
from configurator.web.uploads import Upload

AT_ONCE = 2
MOST_WAITING = 6
MOST_SECONDS = 600
MOST_ROWS = 200_000
"""The answer is held in memory, and is many times the size of the list."""
_NICENESS = 5

Answer = TypeVar("Answer")
Job = Callable[[OrderList], Answer]
Task = Callable[[Product], Answer]

_loaded: dict[str, Product] = {}
"""A worker keeps each product as it was last asked for."""


class Workers:
    """A few processes, each started when it is first needed, and a short queue for them."""

    def __init__(self) -> None:
        self._processes = [WorkerProcess(_NICENESS) for _ in range(AT_ONCE)]
        self._idle = self._processes.copy()
        self._running = anyio.CapacityLimiter(AT_ONCE)
        self._admitted = 0

    async def run(
        self, request: Request, product: Product, upload: Upload, job: Job[Answer], lang: str | None
    ) -> Answer:
        """Open an uploaded list in a worker, and do a job with it there."""
        return await self.call(request, product, partial(_with_list, await upload.opener(), job), lang)

    async def call(self, request: Request, product: Product, task: Task[Answer], lang: str | None) -> Answer:
        """`task` must be picklable. It is stopped if it takes too long, or its client goes away."""
        if self._admitted >= AT_ONCE + MOST_WAITING:
            raise HTTPException(429, product.words("refusals.server_busy", lang), {"Retry-After": "10"})
        self._admitted += 1
        try:
            rules, renderer = product.rules, product.renderer
            work = partial(_work, rules.folder, rules.on, renderer.order_lang, renderer.hides_prices, task)
            with refusals_in(product.words, lang):
                return await self._unless_abandoned(request, work)
        finally:
            self._admitted -= 1

    def close(self) -> None:
        for process in self._processes:
            process.kill()

    async def _unless_abandoned(self, request: Request, work: Callable[[], Answer]) -> Answer:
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


def _work(folder: Folder, on: date, order_lang: str | None, hides_prices: bool, task: Task[Answer]) -> Answer:
    """The rules come as the request's own texts, since the files may have changed meanwhile."""
    known = _loaded.get(folder.product)
    if known is None or (known.rules.version, known.rules.on) != (folder.version, on):
        known = _loaded[folder.product] = Product(checked_rules(folder, on))
    product = known.without_prices() if hides_prices else known
    return task(product.with_order_language(order_lang))


def _with_list(open_upload: Callable[[Product], OrderList], job: Job[Answer], product: Product) -> Answer:
    orders = open_upload(product)
    require_few_rows(orders)
    return job(orders)


def require_few_rows(orders: OrderList) -> None:
    if orders.row_count > MOST_ROWS:
        raise FileRefusal("server_rows_limit", orders.file_name, limit=MOST_ROWS)
