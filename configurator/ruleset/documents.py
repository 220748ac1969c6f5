"""A product's YAML files as models, with the rule files merged into one."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from configurator.ruleset.cache import Cache, code_digest, digest
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.folder import Folder, table_name
from configurator.ruleset.models.base import Model, Steps
from configurator.ruleset.models.rules import FORMAT, RuleFile
from configurator.ruleset.models.tables import TableFile

ModelT = TypeVar("ModelT", bound=Model)


@dataclass
class Documents:
    home: Place
    """Where to report what concerns the product as a whole."""
    content: RuleFile = field(default_factory=RuleFile)
    tables: dict[str, TableFile] = field(default_factory=dict)
    origins: dict[Steps, Place] = field(default_factory=dict)
    left_out: set[str] = field(default_factory=set)
    """Names whose definition was reported as broken; a use of one is not a second problem."""
    complete: bool = True
    """False if a whole file could not be read, so that any name may have been in it."""

    def place(self, *steps: str | int) -> Place:
        for length in range(len(steps), 0, -1):
            if origin := self.origins.get(steps[:length]):
                return origin.inside(*steps[length:])
        return self.home

    def lost(self, name: str) -> bool:
        """Whether a name may be missing only because its definition was already reported as broken."""
        return name in self.left_out or not self.complete


def read_documents(folder: Folder, report: Report) -> Documents:
    documents = Documents(Place(f"rules/{folder.product}/product.yaml"), complete=not folder.unreadable)
    for problem in folder.unreadable:
        report(*problem)
    for file in folder.ignored:
        if not file.endswith(".md"):
            hint = "Rules and tables end in .yaml and templates in .j2. Rename or remove it."
            report(Place(file), "ignored-file", "This file is not read.", hint, "warning")
    store = Cache()
    for file in folder.files("rules"):
        if rule_file := _read(RuleFile, file, folder, documents, store, report):
            documents.content = _merged(documents.content, rule_file, (), file, documents, report)
        else:
            documents.complete = False
    for file in folder.files("catalog"):
        name = table_name(file)
        if name in documents.tables:
            _report_twice(("tables", name), Place(file), documents, report)
        elif table := _read(TableFile, file, folder, documents, store, report):
            documents.tables[name] = table
            documents.origins["tables", name] = Place(file)
        else:
            documents.left_out.add(name)
    _check_format(documents, report)
    return documents


@cache
def _reader_digest() -> bytes:
    return code_digest(Path(__file__).parent, "**/*.py").encode()


def _read(
    model: type[ModelT], file: str, folder: Folder, documents: Documents, store: Cache, report: Report
) -> ModelT | None:
    text = folder.texts[file]
    key = digest([_reader_digest(), model.__name__.encode(), text.encode()])
    if isinstance(cached := store.get(key), model):
        return cached

    from configurator.ruleset.validation import validate
    from configurator.ruleset.yaml_source import read_yaml

    reported = len(report.diagnostics)
    source = read_yaml(text)
    for line, code, message, hint in source.problems:
        report(Place(file, line=line), code, message, hint)
    if not source.readable:
        return None
    document = validate(model, {} if source.data is None else source.data, file, report, documents.left_out)
    if len(report.diagnostics) == reported:
        store.put(key, document)
    return document


def _merged(
    earlier: ModelT, later: ModelT, steps: Steps, file: str, documents: Documents, report: Report
) -> ModelT:
    """Lists are joined and mappings united; anything that two files both set is reported."""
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
            for key in addition.keys() & fields[name].keys():
                _report_twice((*here, key), Place(file, (*here, key)), documents, report)
            fields[name] = fields[name] | addition
            documents.origins.update({(*here, key): Place(file, (*here, key)) for key in addition})
        elif isinstance(default, list):
            start = len(fields[name])
            documents.origins.update(
                {(*here, start + i): Place(file, (*here, i)) for i in range(len(addition))}
            )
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


def _check_format(documents: Documents, report: Report) -> None:
    stated = documents.content.format
    if stated is None and not documents.lost("format"):
        report(documents.home, "missing-key", "No file states the rule format.", f"Add 'format: {FORMAT}'.")
    elif stated not in (None, FORMAT):
        message = f"These rules are in format {stated}, and this program reads format {FORMAT}."
        report(documents.place("format"), "unknown-format", message, "Install a newer configurator.")
    if documents.content.product is None and not documents.lost("product"):
        hint = "Add 'product:' with a 'label'."
        report(documents.home, "missing-key", "No file describes the product.", hint)
