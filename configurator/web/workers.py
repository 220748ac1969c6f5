"""Order lists are checked in other processes, so that a long one does not slow anyone's single checks."""

import os
import pickle
from collections.abc import Callable
from datetime import date
from functools import partial
from typing import TypeVar, cast

import anyio
import anyio.to_process
from fastapi import HTTPException, Request

from configurator.base.processes import run_pickled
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

_loaded: dict[str, Product] = {}
"""A worker keeps each product as it was last asked for."""


class Workers:
    def __init__(self) -> None:
        self._running = anyio.CapacityLimiter(AT_ONCE)
        self._admitted = 0

    async def run(
        self, request: Request, product: Product, upload: Upload, job: Job[Answer], lang: str | None
    ) -> Answer:
        """`job` must be picklable. It is stopped if it takes too long, or its client goes away."""
        if self._admitted >= AT_ONCE + MOST_WAITING:
            raise HTTPException(429, product.words("refusals.server_busy", lang), {"Retry-After": "10"})
        self._admitted += 1
        try:
            rules, order_lang = product.rules, product.renderer.order_lang
            work = partial(_work, rules.folder, rules.on, order_lang, await upload.opener(), job)
            with refusals_in(product.words, lang):
                return await self._unless_abandoned(request, work)
        finally:
            self._admitted -= 1

    async def _unless_abandoned(self, request: Request, work: Callable[[], Answer]) -> Answer:
        failure: Exception = FileRefusal("server_overtaxed")
        with anyio.move_on_after(MOST_SECONDS):
            async with anyio.create_task_group() as tasks:
                tasks.start_soon(_cancel_on_disconnect, request, tasks.cancel_scope)
                try:
                    answer = await anyio.to_process.run_sync(
                        run_pickled, pickle.dumps(work), cancellable=True, limiter=self._running
                    )
                    return cast(Answer, answer)
                except anyio.BrokenWorkerProcess:
                    pass
                except Exception as error:  # raised below, or the task group would wrap it
                    failure = error
                finally:
                    tasks.cancel_scope.cancel()
        raise failure


async def _cancel_on_disconnect(request: Request, scope: anyio.CancelScope) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
    scope.cancel()


def _work(
    folder: Folder,
    on: date,
    order_lang: str | None,
    open_upload: Callable[[Product], OrderList],
    job: Job[Answer],
) -> Answer:
    """The rules come as the request's own texts, since the files may have changed meanwhile."""
    if not _loaded and hasattr(os, "nice"):
        os.nice(_NICENESS)
    known = _loaded.get(folder.product)
    if known is None or (known.rules.version, known.rules.on) != (folder.version, on):
        known = _loaded[folder.product] = Product(checked_rules(folder, on))
    orders = open_upload(known.with_order_language(order_lang))
    if orders.row_count > MOST_ROWS:
        raise FileRefusal("server_rows_limit", orders.file_name, limit=MOST_ROWS)
    return job(orders)
