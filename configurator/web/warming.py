"""Makes the first page after a start or a change of rules as quick as any other.

Formulas, word lists and templates are compiled when they are first used. So the server uses them before
anyone else does: it answers each product's own examples, and throws the answers away.
"""

import logging
import threading
from collections.abc import Callable
from functools import partial
from weakref import WeakSet

from fastapi import Response

from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.configuration import Configuration
from configurator.orders.desk.sent import SentOrder
from configurator.people import Person, Role
from configurator.product import Product
from configurator.web.live_rules import LiveRules, ServedRules
from configurator.web.pages.desk.lists import report
from configurator.web.pages.form import configure
from configurator.web.pages.form.examples import examples_for
from configurator.web.pages.form.live import LiveForm
from configurator.web.pages.page import Page, compile_templates
from configurator.web.workers import Workers

_SECONDS_BETWEEN_LOOKS = 1
_ANYONE = Person("", frozenset(Role))
_PAGE_OF_COMMAND = {
    "check": configure.configure,
    "options": configure.configure,
    "size": configure.size,
    "identify": configure.identify,
}
# The second sentence is there so that the sentence classifier is loaded.
_LETTER = "{lines}\n\nThank you in advance.\n"


class Warmer:
    """Keeps a server's rules warm. It does nothing before `start`, so a short-lived application skips it."""

    def __init__(self, live_rules: LiveRules, workers: Workers, lang: str | None) -> None:
        self._live_rules = live_rules
        self._workers = workers
        self._lang = lang or DEFAULT_LANGUAGE
        self._begun: WeakSet[Product] = WeakSet()
        self._finished: WeakSet[Product] = WeakSet()
        self._stopping = threading.Event()
        self._watcher = threading.Thread(target=self._watch, daemon=True)

    def start(self) -> None:
        """Warm up the pages that people open first, and leave the rest and all later rules to a thread."""
        self._live_rules.before_use = self._begin
        self._begin(self._live_rules.current())
        self._watcher.start()

    def stop(self) -> None:
        self._stopping.set()
        if self._watcher.is_alive():
            self._watcher.join()

    def _watch(self) -> None:
        """Notice edited files and a new day before a visitor does, and finish what `_begin` has left."""
        compile_templates()
        while not self._stopping.is_set():
            served = self._live_rules.reload()
            self._begin(served)
            for product in served.products.values():
                if product not in self._finished:
                    self._finished.add(product)
                    self._finish(product)
            if not self._workers.has_one_started:  # it was stopped with a list that nobody waited for
                self._prepare_worker(served.first)
            self._stopping.wait(_SECONDS_BETWEEN_LOOKS)

    def _begin(self, served: ServedRules) -> None:
        """Show the examples of each new product, while a worker checks them as a list."""
        new = [product for product in served.products.values() if product not in self._begun]
        self._begun.update(new)
        for product in new:
            self._prepare_worker(product)
        for product in new:
            _show(configure.configure, Configuration(product), self._lang)
            for command, route in _PAGE_OF_COMMAND.items():
                for example in examples_for(product, command):
                    _show(route, example, self._lang)

    def _finish(self, product: Product) -> None:
        """Show one example in each language, with and without prices: each of those has its own texts."""
        for as_seen in dict.fromkeys((product, product.without_prices())):
            for example in examples_for(as_seen, "check")[-1:]:
                for lang in product.languages:
                    if self._stopping.is_set():
                        return
                    _show(configure.configure, example, lang)
                    _show(configure.sheet, example, lang)

    def _prepare_worker(self, product: Product) -> None:
        lines = "\n".join(example.text for example in examples_for(product, "check"))
        sent = SentOrder.of_text(_LETTER.format(lines=lines))
        self._workers.prepare(product, Page(product, self._lang, person=_ANYONE).task(partial(report, sent)))


def _show(route: Callable[[Page, LiveForm], Response], example: Configuration, lang: str) -> None:
    product = example.product
    page = Page(product, lang, served=ServedRules({product.rules.name: product}), person=_ANYONE)
    try:
        route(page, LiveForm.opened(example))
    except Exception as error:  # an example that fails must not keep good rules from being served
        logging.getLogger(__name__).warning("An example of %s failed: %s", product.rules.name, error)
