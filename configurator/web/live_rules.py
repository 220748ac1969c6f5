"""The rule sets being served: reloaded when files or the date change, and kept when an edit breaks them."""

import os
import threading
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path

from configurator.authoring.folders import outdated_copy
from configurator.base.wording import Wording
from configurator.errors import ConfiguratorError, RulesError
from configurator.people import Person
from configurator.product import Product, checked_rules, day_of
from configurator.ruleset import Folder
from configurator.ruleset.folder import find_product, find_root, products_in, watched_folders

_SECONDS_BETWEEN_SCANS = 0.2

_PROBLEMS_WITHHELD = "The rule files have a fault. Sign in, or run 'configurator rules check', to see it."

_Stamp = frozenset[tuple[str, int, int, int]]


@dataclass(frozen=True)
class ServedRules:
    """What is served at one moment. A request takes it once, so it never mixes two rule sets."""

    products: Mapping[str, Product]
    problems: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Why the present files of a product are not in use."""

    @property
    def first(self) -> Product:
        """The product that the server opens with."""
        return next(iter(self.products.values()))

    def problems_for(self, name: str, person: Person | None) -> tuple[str, ...]:
        """Give a product's problems. They quote its files, so with prices a stranger only hears of them."""
        problems, product = self.problems.get(name, ()), self.products.get(name)
        has_role = person is not None and bool(person.roles)
        if problems and product and product.currency and not has_role:
            return (_PROBLEMS_WITHHELD,)
        return problems

    @cached_property
    def warnings(self) -> Mapping[str, Wording]:
        """What everyone should know about a product's rules, although they are in use."""
        found = {name: outdated_copy(product.rules) for name, product in self.products.items()}
        return {name: warning for name, warning in found.items() if warning}


class LiveRules:
    """Watches a rule folder, and hands each request the rule sets that are in force."""

    def __init__(self, rules: Path | None, product_name: str | None, on: str | None) -> None:
        """Raises `ConfiguratorError` if any product is broken, as there is no last good set yet."""
        self.before_use: Callable[[ServedRules], object] = lambda served: None
        """What `refresh` does with rules before any request gets them."""
        self._root = find_root(rules)
        self._only = product_name and find_product(self._root, product_name)
        self._on = on
        self._waiting = threading.Lock()  # held by the one request that waits for a reload
        self._loading = threading.Lock()
        self._next_scan = 0.0
        day = day_of(on)
        self._seen = {name: (self._stamp(name), day) for name in self._names()}
        self._served = ServedRules({name: _load(Folder.read(self._root, name), day) for name in self._seen})

    def current(self) -> ServedRules:
        """Give the rules for a request. While one request waits for a reload, the others use the old ones."""
        if time.monotonic() >= self._next_scan and self._waiting.acquire(blocking=False):
            try:
                self.reload()
                self._next_scan = time.monotonic() + _SECONDS_BETWEEN_SCANS
            finally:
                self._waiting.release()
        return self._served

    def reload(self) -> ServedRules:
        """Load what has changed, and serve it at once."""
        with self._loading:
            self._served = self._refreshed()
            return self._served

    def refresh(self) -> ServedRules:
        """Reload for someone who is about to change the files or just has. Nobody else waits for it."""
        with self._waiting, self._loading:
            served = self._refreshed()
            try:
                self.before_use(served)
            finally:  # these files count as seen, so the rules would otherwise never be loaded
                self._served = served
            return served

    def _names(self) -> list[str]:
        names = [self._only] if self._only else products_in(self._root)
        if not names:
            raise ConfiguratorError(f"There is no product in {self._root / 'rules'}.")
        return names

    def _refreshed(self) -> ServedRules:
        try:
            names = self._names()
        except (OSError, ConfiguratorError):
            names = list(self._served.products)  # the folder is away, and loading each will say so
        day = day_of(self._on)
        products, problems = {}, {}
        for name in names:
            product, found = self._product(name, day)
            if product:
                products[name] = product
            if found:
                problems[name] = found
        self._seen = {name: seen for name, seen in self._seen.items() if name in names}
        served = ServedRules(products or self._served.products, problems)
        return self._served if served == self._served else served

    def _product(self, name: str, day: date) -> tuple[Product | None, tuple[str, ...]]:
        """Give the product as its files are now, or else the last good one and what is wrong with them."""
        last_good = self._served.products.get(name)
        unchanged = last_good, self._served.problems.get(name, ())
        stamp = self._stamp(name)
        if self._seen.get(name) == (stamp, day):
            return unchanged
        try:
            folder = Folder.read(self._root, name)
            if self._stamp(name) != stamp:
                return unchanged  # still being written; the next scan reads it whole
            loaded: tuple[Product | None, tuple[str, ...]] = _load(folder, day), ()
        except Exception as error:  # whatever an edit does, the sales desk keeps working
            problems = error.diagnostics if isinstance(error, RulesError) else (error,)
            loaded = last_good and _as_of(last_good, day), tuple(map(str, problems))
        self._seen[name] = stamp, day
        return loaded

    def _stamp(self, name: str) -> _Stamp:
        """Take the sizes and times of a product's files, which show an edit without reading them."""
        found: set[tuple[str, int, int, int]] = set()
        for home in watched_folders(self._root, name):
            for folder, _, files in os.walk(home):
                found.update(_stamp_of(f"{folder}/{file}") for file in files)
        return frozenset(found)


def _stamp_of(path: str) -> tuple[str, int, int, int]:
    try:
        status = os.stat(path)  # noqa: PTH116 - a Path for each file triples the time
    except OSError:
        return path, 0, 0, 0
    return path, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _load(folder: Folder, day: date) -> Product:
    return Product(checked_rules(folder, day))


def _as_of(product: Product, day: date) -> Product:
    """Load the last good files for another day, since their dated rules must start and end on time."""
    if product.rules.on == day:
        return product
    try:
        return _load(product.rules.folder, day)
    except ConfiguratorError:
        return product
