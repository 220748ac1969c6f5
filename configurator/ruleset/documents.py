"""A product's YAML files as models, with the rule files merged into one."""

import json
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import Any, TypeVar

from configurator.ruleset.cache import cached
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.folder import Folder, table_name
from configurator.ruleset.models.base import Model, Steps
from configurator.ruleset.models.rules import FORMAT, RuleFile
from configurator.ruleset.models.tables import TableFile

ModelT = TypeVar("ModelT", bound=Model)


@dataclass
class Documents:
    """The rule files as one model, and the tables, with where each part is written."""

    home: Place
    """Where to report what concerns the product as a whole."""
    content: RuleFile = field(default_factory=RuleFile)
    tables: dict[str, TableFile] = field(default_factory=dict)
    withdrawn_rows: dict[str, list[dict[str, str | None]]] = field(default_factory=dict)
    """By table, the built-in rows that house rules take away."""
    origins: dict[Steps, Place] = field(default_factory=dict)
    left_out: set[str] = field(default_factory=set)
    """Names whose definition was reported as broken; a use of one is not a second problem."""
    complete: bool = True
    """False if a whole file could not be read, so that any name may have been in it."""

    def place(self, *steps: str | int) -> Place:
        """Find where something is written, or else the nearest thing that holds it."""
        for length in range(len(steps), 0, -1):
            if origin := self.origins.get(steps[:length]):
                return origin.inside(*steps[length:])
        return self.home

    def place_with_parts(self, *steps: str | int) -> Place:
        """The same place, knowing in which file each of its parts is written."""
        origins = {at: place for at, place in self.origins.items() if at[: len(steps)] == steps}
        return _with_parts(self.place(*steps), origins, len(steps))

    def replace_content(self, content: RuleFile, place: Place) -> None:
        self.content = content
        self.origins = {at: origin for at, origin in self.origins.items() if at[0] == "tables"}
        self.origins |= {(section,): origin for section, origin in (place.parts or {}).items()}

    def lost(self, name: str) -> bool:
        """Whether a name may be missing only because its definition was already reported as broken."""
        return name in self.left_out or not self.complete

    def expect(self, name: str, known: Collection[str], what: str, place: Place, report: Report) -> None:
        """Report a name that is not among the `known` ones, unless it was lost to an earlier fault."""
        if name not in known and not self.lost(name):
            report.unknown(place, what, name, known)


def _with_parts(place: Place, origins: dict[Steps, Place], depth: int) -> Place:
    """Give a place the places of its parts, and those theirs, from the origins that lie deeper."""
    groups: dict[Steps, dict[Steps, Place]] = {}
    for at, origin in origins.items():
        if len(at) > depth:
            groups.setdefault(at[: depth + 1], {})[at] = origin
    parts = {}
    for at, group in groups.items():
        parts[at[-1]] = _with_parts(group.get(at) or place.inside(at[-1]), group, depth + 1)
    return place.with_parts(parts)


def read_documents(folder: Folder, report: Report, layer: str = "") -> Documents:
    """Read the folder's own files or, with `layer=BUILT_IN`, those that lie under them."""
    documents = Documents(
        Place(f"{layer}rules/{folder.product}/product.yaml"), complete=not folder.unreadable
    )
    for problem in folder.unreadable:
        report.add(problem, problem.file)
    for file in folder.ignored:
        if not file.endswith(".md"):
            hint = "Rules and tables end in .yaml and templates in .j2. Rename or remove it."
            report(Place(file), "ignored-file", "This file is not read.", hint, "warning")
    reader = DocumentReader(folder, documents, report)
    for file in folder.files(f"{layer}rules"):
        reader.add_rules(file)
    for file in folder.files(f"{layer}catalog"):
        reader.add_table(file)
    _check_product(documents, report)
    return documents


class DocumentReader:
    """Parses and validates files through the cache, which keeps only what raised no problem."""

    def __init__(self, folder: Folder, documents: Documents, report: Report) -> None:
        self._texts = folder.texts
        self._documents = documents
        self._report = report

    def add_rules(self, file: str) -> None:
        documents = self._documents
        if rule_file := self._model(RuleFile, file):
            documents.content = _merged(documents.content, rule_file, (), file, documents, self._report)
        else:
            documents.complete = False

    def add_table(self, file: str) -> None:
        name, documents = table_name(file), self._documents
        if name in documents.tables:
            _report_twice(("tables", name), Place(file), documents, self._report)
        elif (table := self._model(TableFile, file)) and not _lost_a_column(table, documents):
            documents.tables[name] = table
            documents.origins["tables", name] = Place(file)
            if table.withdraw:
                _report_house_key(Place(file, ("withdraw",)), self._report)
        else:
            documents.left_out.add(name)

    def data(self, file: str) -> Any:
        """A file as plain data; None if it cannot be read."""
        return self._cached("data", self._texts[file], lambda: self._parse(file))

    def validated(self, model: type[ModelT], data: Any, place: Place) -> ModelT | None:
        found = self._cached(model.__name__, json.dumps(data), lambda: self._validate(model, data, place))
        return found if isinstance(found, model) else None

    def _model(self, model: type[ModelT], file: str) -> ModelT | None:
        def read() -> ModelT | None:
            return None if (data := self._parse(file)) is None else self._validate(model, data, Place(file))

        found = self._cached(model.__name__, self._texts[file], read)
        return found if isinstance(found, model) else None

    def _cached(self, kind: str, text: str, make: Callable[[], object]) -> object:
        reported = len(self._report.diagnostics)
        return cached((kind, text), make, is_sound=lambda: len(self._report.diagnostics) == reported)

    def _parse(self, file: str) -> Any:
        from configurator.ruleset.yaml_source import read_yaml

        source = read_yaml(self._texts[file])
        for problem in source.problems:
            self._report.add(problem, file)
        if not source.readable:
            return None
        return {} if source.data is None else source.data

    def _validate(self, model: type[ModelT], data: Any, place: Place) -> ModelT | None:
        from configurator.ruleset.validation import validate

        return validate(model, data, place, self._report, self._documents.left_out)


def _lost_a_column(table: TableFile, documents: Documents) -> bool:
    """Tell whether a column was dropped as faulty. Every row would then be reported for its cell."""
    named = {name for row in table.rows for name in row} if documents.left_out else set()
    return not documents.left_out.isdisjoint(named - table.columns.keys())


def _merged(
    earlier: ModelT, later: ModelT, steps: Steps, file: str, documents: Documents, report: Report
) -> ModelT:
    """Merge one more file in: lists are joined, mappings united, and what both set is reported."""
    blank = type(earlier)()
    fields: dict[str, Any] = dict(vars(earlier))
    for name, addition in vars(later).items():
        here = (*steps, name)
        default = getattr(blank, name)
        if addition == default:
            continue
        if isinstance(default, Model):
            fields[name] = _merged(fields[name], addition, here, file, documents, report)
        elif isinstance(default, dict):
            for key in addition:
                place = Place(file, (*here, key))
                if key in fields[name]:
                    _report_twice(place.steps, place, documents, report)
                documents.origins[place.steps] = place
            fields[name] = fields[name] | addition
        elif isinstance(default, list):
            for position in range(len(addition)):
                documents.origins[*here, len(fields[name]) + position] = Place(file, (*here, position))
            fields[name] = fields[name] + addition
        elif here in documents.origins:
            _report_twice(here, Place(file, here), documents, report)
        else:
            fields[name] = addition
        documents.origins.setdefault(here, Place(file, here))
    return type(earlier)(**fields)


def _report_twice(steps: Steps, place: Place, documents: Documents, report: Report) -> None:
    first = documents.origins[steps]
    hint = f"It also stands in {first.file}, line {report.line_of(first)}; keep one of the two."
    report(place, "duplicate-key", f"'{steps[-1]}' is defined twice.", hint)


def _report_house_key(place: Place, report: Report) -> None:
    hint = "It needs a line 'extends: built-in' in a rule file, and a built-in product or table of this name."
    message = f"'{place.steps[-1]}' has no meaning here: nothing lies under this file."
    report(place, "unknown-key", message, hint)


def check_format(stated: object, place: Place, report: Report) -> None:
    if str(stated) != str(FORMAT):
        message = f"These rules are in format {stated}, and this program reads format {FORMAT}."
        report(place, "unknown-format", message, "Install a newer configurator.")


def _check_product(documents: Documents, report: Report) -> None:
    content = documents.content
    if content.extends or content.withdraw:
        _report_house_key(documents.place("extends" if content.extends else "withdraw"), report)
    if content.format is not None:
        check_format(content.format, documents.place("format"), report)
    elif not documents.lost("format"):
        report(documents.home, "missing-key", "No file states the rule format.", f"Add 'format: {FORMAT}'.")
    if content.product is None and not documents.lost("product"):
        hint = "Add 'product:' with a 'label'. House rules need the line 'extends: built-in' instead."
        report(documents.home, "missing-key", "No file describes the product.", hint)
