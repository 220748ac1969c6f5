"""What one step of the working rests on: other steps, table rows and conditions."""

from dataclasses import dataclass

from configurator.engine import Outcome
from configurator.engine.sources import row_source
from configurator.expressions import LookupRow, LookupRows, Unknown
from configurator.text.explain.notation import Term, listing, named, quantity
from configurator.text.renderer import Renderer


@dataclass(frozen=True)
class RowUsed:
    """A table row that a step has read, in words."""

    table: str
    text: str
    source: str


class References:
    """Records the names and table rows that a written-out formula uses, and words single figures."""

    def __init__(self, renderer: Renderer, outcome: Outcome, lang: str) -> None:
        self.renderer = renderer
        self.rules = renderer.rules
        self.outcome = outcome
        self.lang = lang
        self.names: dict[str, None] = {}
        self.rows: dict[tuple[object, ...], RowUsed] = {}
        self.helpers_written_out = 0

    def words(self, key: str, /, **details: object) -> str:
        return self.renderer.words(f"sheet.{key}", self.lang, **details)

    def label(self, name: str) -> str:
        return self.renderer.label(name, self.lang)

    def figure(self, value: object, unit: str | None = None, name: str = "") -> Term:
        """Word any state. `name` is the input that it is the value of, if any, whose choices have labels."""
        if value is None:
            return named(self.words("not-given" if name in self.rules.inputs else "not-determined"))
        if isinstance(value, Unknown):
            return named(self.words("no-result" if value.fault else "no-data"))
        if isinstance(value, tuple):
            return listing(*(self.figure(item, unit, name) for item in value))
        if isinstance(value, float):
            return quantity(value, unit, self.lang)
        return named(self.renderer.show(name, value, self.lang))

    def figure_of(self, name: str) -> Term:
        definition = self.rules.inputs.get(name) or self.rules.values[name]
        return self.figure(self.outcome.get(name), definition.unit, name)

    def use(self, found: object, nearest: tuple[str, str] | None = None) -> None:
        """Note a look-up. `nearest` is the function that found the row, with the figure that it was given."""
        if not isinstance(found, LookupRow | LookupRows):
            return
        table = found.table
        text = self.words("table", table=self.label(table.name))
        if found.key:
            key = self.renderer.table_key(table.name, found.key, self.lang)
            text = self.words("row" if isinstance(found, LookupRow) else "rows", table=text, key=key)
        if nearest:
            text = self.words(nearest[0], row=text, value=nearest[1])
        rows = [found] if isinstance(found, LookupRow) else found.rows
        sources = (row_source(self.rules, row) for row in rows)
        used = RowUsed(table.name, text, self.renderer.source("; ".join(dict.fromkeys(sources)), self.lang))
        self.rows.setdefault((table.name, *found.key), used)
