"""The rows that were on offer and have been withdrawn, so that a line that asks for one can be told."""

from collections.abc import Collection, Iterator
from datetime import date
from typing import NamedTuple

from configurator.ruleset.catalog.rows import CatalogTable
from configurator.ruleset.diagnostics import Report
from configurator.ruleset.folder import Folder
from configurator.ruleset.scalars import Scalar


class WithdrawnOffers(NamedTuple):
    """The keys that one table no longer offers, with the inputs or values that they stand for."""

    names: tuple[str, ...]
    keys: frozenset[tuple[Scalar, ...]]


def withdrawn_offers(table: CatalogTable, known: Collection[str], on: date) -> Iterator[WithdrawnOffers]:
    """Find the keys whose rows have ended or were taken away by house rules, and that no row holds now.

    `known` names the inputs and values.
    """
    definition = table.definition
    if not definition.offers:
        return
    gone = {tuple(row[name] for name in definition.keys) for row in table.withdrawn}
    gone |= {row.key for row in table.history if row.period.last < on}
    if gone:
        gone -= {row.key for row in table.history if row.period.covers(on)}
    for names in definition.offers:
        if gone and len(names) == len(definition.keys) and all(name in known for name in names):
            yield WithdrawnOffers(tuple(names), frozenset(gone))


def validate_offers(table: CatalogTable, known: Collection[str], folder: Folder, report: Report) -> None:
    """Report `offers` that do not fit. A built-in one lapses if house rules take its input away."""
    keys = table.definition.keys
    for position, names in enumerate(table.definition.offers):
        place = table.place.inside("offers", position)
        if folder.is_built_in(place.file):
            continue
        if len(names) != len(keys):
            report(place, "wrong-value", f"Name one input for each key: {', '.join(keys)}.")
        for name in names:
            if name not in known:
                report.unknown(place, "input or value", name, known)
