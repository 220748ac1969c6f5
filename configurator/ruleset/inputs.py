"""Works out each input's type, choices and default from its definition."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from configurator.base.suggest import hint_for
from configurator.expressions import BOOLEAN, NUMBER, TEXT, Type, list_of
from configurator.ruleset.catalog.rows import CatalogTable, first_keys
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.documents import Documents
from configurator.ruleset.folder import table_key
from configurator.ruleset.models.rules import Choice, ChoicesFrom, Input
from configurator.ruleset.scalars import Scalar, read_scalar

Constant = Scalar | tuple[str, ...]


class EndedChoice(NamedTuple):
    """A choice whose table row is no longer in force."""

    choice: Choice
    last_day: date | None


@dataclass
class InputFacts:
    """What follows from the inputs' definitions and the tables that they take their choices from."""

    types: dict[str, Type] = field(default_factory=dict)
    choices: dict[str, dict[str, Choice]] = field(default_factory=dict)
    ended: dict[str, dict[str, EndedChoice]] = field(default_factory=dict)
    defaults: dict[str, Constant] = field(default_factory=dict)
    meanings: dict[str, dict[str, dict[str, Constant]]] = field(default_factory=dict)


def read_inputs(
    documents: Documents, tables: Mapping[str, CatalogTable], on: date, report: Report
) -> InputFacts:
    """Type all inputs first, since what a choice means is written in terms of other inputs."""
    facts = InputFacts()
    inputs = documents.content.inputs
    for name, definition in inputs.items():
        place = documents.place("inputs", name)
        _check_keys(definition, documents, place, report)
        choices, of_any_date = dict(definition.choices), list(definition.choices)
        if source := definition.choices_from:
            dated, table = _table_choices(source, tables, documents, place.inside("choices_from"), report)
            choices, facts.ended[name] = _by_date(dated, table, on) if table else ({}, {})
            for key, written in definition.choices.items():
                listed = choices.get(key, Choice())
                choices[key] = Choice(
                    label=listed.label | written.label, aliases=listed.aliases + written.aliases
                )
            of_any_date += dated
        if definition.type in ("choice", "choices"):
            facts.choices[name] = choices
        facts.types[name] = _type_of(definition, frozenset(of_any_date) or None)
    for name, definition in inputs.items():
        place = documents.place("inputs", name)
        if definition.default is not None:
            default = _constant(definition.default, facts.types[name], place.inside("default"), report)
            facts.defaults[name] = "" if default is None else default
        for choice in (*definition.successors, *definition.successors.values()):
            _constant(choice, facts.types[name], place.inside("successors"), report)
        _meaning(definition.sold_by_measure, facts, documents, place.inside("sold_by_measure"), report)
        for choice, settings in definition.means.items():
            _constant(choice, facts.types[name], place.inside("means", choice), report)
            meaning = _meaning(settings, facts, documents, place.inside("means", choice), report)
            facts.meanings.setdefault(name, {})[choice] = meaning
    _check_form(documents, facts, report)
    return facts


def _check_form(documents: Documents, facts: InputFacts, report: Report) -> None:
    """Warn of unknown names in the `form` section. The form works without them, so the rules still load."""
    form, inputs = documents.content.form, documents.content.inputs

    def expect(name: str, known: Collection[str], what: str, *steps: str) -> None:
        if name not in known and not documents.lost(name):
            place = documents.place("form", *steps)
            report(place, "unknown-name", f"There is no {what} '{name}'.", hint_for(name, known), "warning")

    if form.asks_first:
        expect(form.asks_first, facts.choices, "choice input", "asks_first")
    for choice, kind in form.kinds.items():
        expect(choice, facts.choices.get(form.asks_first or "", ()), "choice", "kinds", choice)
        for name in (*kind.main, *kind.others):
            expect(name, inputs, "input", "kinds", choice)


def _check_keys(definition: Input, documents: Documents, place: Place, report: Report) -> None:
    """Report the keys of an input that name nothing, or that would have no effect on one of its type."""
    content, groups = documents.content, documents.content.groups
    if definition.group and definition.group not in groups and not documents.lost(definition.group):
        hint = hint_for(definition.group, groups) or "List it under 'groups'."
        report(place.inside("group"), "unknown-name", f"There is no group '{definition.group}'.", hint)
    is_choice = definition.type in ("choice", "choices")
    if is_choice and not (definition.choices or definition.choices_from):
        hint = "Add 'choices' or 'choices_from'."
        report(place, "missing-key", "This input has nothing to choose from.", hint)
    applies = {
        **dict.fromkeys(("choices", "choices_from", "successors"), is_choice),
        **dict.fromkeys(("unit", "above", "minimum", "maximum", "typical_max"), definition.is_number),
        **dict.fromkeys(("may_mean", "sold_by_measure"), definition.is_number),
        "means": definition.type == "choice",
        "relevant": definition.has_default,
        "default_formula": definition.default is None,
    }
    for key, useful in applies.items():
        if not useful and getattr(definition, key) not in (None, {}):
            report.no_effect(place, key, "Remove it, or change the input's type or default.")
    if other := definition.may_mean:
        documents.expect(other.value, content.values, "value", place.inside("may_mean"), report)
        for check in other.unless:
            documents.expect(check, content.checks, "check", place.inside("may_mean"), report)


def _type_of(definition: Input, choices: frozenset[str] | None) -> Type:
    if definition.is_number:
        return NUMBER._replace(unit=definition.unit)
    if definition.type == "boolean":
        return BOOLEAN
    text = TEXT._replace(choices=choices)
    return list_of(text) if definition.type == "choices" else text


def _constant(text: str, expected: Type, place: Place, report: Report) -> Constant | None:
    """Read a default, or another value written for an input, as the input's type."""
    if expected.item:
        return tuple(str(_constant(part.strip(), expected.item, place, report)) for part in text.split(","))
    report.unless_among(expected.choices, text, place)
    return read_scalar(text, expected.kind, place, report)


def _meaning(
    settings: dict[str, str], facts: InputFacts, documents: Documents, place: Place, report: Report
) -> dict[str, Constant]:
    """Read what a choice stands for: a value for each of some other inputs."""
    meaning = {}
    for name, text in settings.items():
        if name not in facts.types:
            documents.expect(name, facts.types, "input", place, report)
        elif (constant := _constant(text, facts.types[name], place, report)) is not None:
            meaning[name] = constant
    return meaning


def _table_choices(
    source: ChoicesFrom,
    tables: Mapping[str, CatalogTable],
    documents: Documents,
    place: Place,
    report: Report,
) -> tuple[dict[str, Choice], CatalogTable | None]:
    """Read the choices of all dates from a table, with their labels and aliases."""

    def table_named(name: str) -> CatalogTable | None:
        table = tables.get(table_key(name))
        if table is None and not documents.lost(table_key(name)):
            report.unknown(place, "table", name, tables)
        return table

    table = table_named(source.table)
    names = table_named(source.names) if source.names else None
    if table is None:
        return {}, None
    columns = table.definition.columns
    for column in source.alias_columns:
        if column not in columns:
            report(place, "unknown-column", f"The table has no column '{column}'.", hint_for(column, columns))
    key = table.definition.keys[0]
    if columns[key].type != "text":
        report(place, "type-clash", f"The choices in '{key}' must be text.", "Give that column 'type: text'.")
    product = documents.content.product
    languages = [*product.languages, *product.order_languages] if product else []
    named = {row[names.definition.keys[0]]: row for row in _latest_last(names)} if names else {}
    choices = {choice: Choice() for choice in first_keys(table.definition)}
    for row in _latest_last(table):
        words = named.get(row[key], {})
        aliases = [_spelled(row[column]) for column in source.alias_columns if column in row]
        aliases += [alias.strip() for alias in str(words.get("aliases", "")).split(";") if alias.strip()]
        label = {lang: str(words[lang]) for lang in languages if lang in words}
        choices[str(row[key])] = Choice(label=label, aliases=aliases)
    return choices, table


def _latest_last(table: CatalogTable) -> list[dict[str, Scalar]]:
    """Give the rows that were withdrawn and those of all dates, with those in force behind the others."""
    return [*table.withdrawn, *(row.cells for row in table.history), *table.rows]


def _by_date(
    choices: Mapping[str, Choice], table: CatalogTable, on: date
) -> tuple[dict[str, Choice], dict[str, EndedChoice]]:
    """Give the choices in force, and those that have ended. One that has yet to start is in neither."""
    key = table.definition.keys[0]
    in_force = {str(row[key]): choices[str(row[key])] for row in table.rows}
    ended = {}
    for name, choice in choices.items():
        if name in in_force:
            continue
        last_days = [row.period.last for row in table.history if row.key[0] == name]
        past = [day for day in last_days if day < on]
        if past or not last_days:
            ended[name] = EndedChoice(choice, max(past, default=None))
    return in_force, ended


def _spelled(cell: Scalar) -> str:
    return f"{cell:.12g}" if isinstance(cell, float) else str(cell)
