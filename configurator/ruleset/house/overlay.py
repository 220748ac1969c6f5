"""Reads a folder's documents and, if it extends the built-in rules, lays them over those."""

from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from configurator.base.suggest import did_you_mean
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.documents import DocumentReader, Documents, check_format, read_documents
from configurator.ruleset.folder import BUILT_IN, Folder, table_name
from configurator.ruleset.house.data import Located, as_data, mapping_of, same
from configurator.ruleset.house.merging import Merger
from configurator.ruleset.house.overrides import Address, Override, OverrideRecord, report_drifts
from configurator.ruleset.house.tables import HouseRows
from configurator.ruleset.models.rules import RuleFile
from configurator.ruleset.models.tables import TableFile

_ROW_KEYS = ("rows", "withdraw")
# Fewer may be pinned on purpose. Cells do not count, since a row is often written whole.
_REPEATS_OF_A_COPY = 5


class HouseTable(NamedTuple):
    """A house file that changes a built-in table."""

    file: str
    rows: list[dict[str, str | None]]
    withdraw: list[dict[str, str | None]]
    source: str


@dataclass
class House:
    """What house rules change in the built-in ones, and what was recorded of that."""

    record: OverrideRecord
    built_in_version: str
    overrides: list[Override] = field(default_factory=list)
    built_in_tables: dict[str, TableFile] = field(default_factory=dict)
    """The built-in tables that are not withdrawn, as they are without the house."""
    tables: dict[str, HouseTable] = field(default_factory=dict)

    @cached_property
    def changed_keys(self) -> dict[Address, set[str]]:
        """By section and name, the keys that are overridden. What is added or withdrawn whole has none."""
        found: dict[Address, set[str]] = {}
        for override in self.overrides:
            if len(override.address) > 1 and not override.is_idle:
                found.setdefault(override.address[:2], set()).update(override.address[2:3])
        return found


def read_layers(folder: Folder, report: Report) -> tuple[Documents, House | None]:
    """Read a folder's documents, with the house rules laid over the built-in ones if it extends those."""
    if folder.base is None:
        return read_documents(folder, report), None
    documents = read_documents(folder, report, BUILT_IN)
    house = House(_read_record(folder, report), folder.base.version)
    merger = Merger(folder, house.record, report)
    _Overlay(folder, documents, house, merger).lay()
    house.overrides = [*merger.overrides.values(), *_template_overrides(folder, folder.base)]
    _warn_of_copies(house, report)
    report_drifts(house.record, house.overrides, house.built_in_version, report)
    return documents, house


def _read_record(folder: Folder, report: Report) -> OverrideRecord:
    try:
        return OverrideRecord.parse(folder.record) if folder.record else OverrideRecord()
    except ValueError as error:
        hint = "Restore it, or remove it and run 'configurator rules accept'."
        report(Place(folder.record_file), "unreadable-file", f"This record cannot be read: {error}.", hint)
        return OverrideRecord()


def _warn_of_copies(house: House, report: Report) -> None:
    """Warn of a built-in file that was copied in and edited. It loads, but not as its author expects."""
    drifted = {drift.override.place for drift in house.record.drifts(house.overrides)}
    repeated: Counter[str] = Counter()
    for each in house.overrides:
        is_row = each.address[2:3] == ("rows",)
        if same(each.built_in, each.house) and not (is_row or each.is_idle or each.place in drifted):
            repeated[each.place.file] += 1
    for file, count in repeated.items():
        if count >= _REPEATS_OF_A_COPY:
            message = f"This file repeats {count} keys of the built-in one, so no correction reaches them."
            hint = "Keep only what differs. What you leave out stays as it is; to remove it, use 'withdraw'."
            report(Place(file), "no-effect", message, hint, "warning")


def _template_overrides(folder: Folder, base: Folder) -> list[Override]:
    overrides = []
    for file in folder.files("templates"):
        if not folder.is_built_in(file):
            texts = [base.texts[other] for other in base.templates_replaced_by(file)]
            address = "templates", file.split("/", 2)[2]
            overrides.append(Override(address, Place(file), "".join(texts) or None, folder.texts[file]))
    return overrides


class _Overlay:
    """Changes the built-in `documents` in place. While it works, tables are one more section of the rules."""

    def __init__(self, folder: Folder, documents: Documents, house: House, merger: Merger) -> None:
        self._folder = folder
        self._documents = documents
        self._house = house
        self._merger = merger
        self._report = merger.report
        self._reader = DocumentReader(folder, documents, merger.report)

    def lay(self) -> None:
        documents, folder = self._documents, self._folder
        files = [found for file in folder.files("rules") if (found := self._mapping_in(file)) is not None]
        documents.complete &= len(files) == len(folder.files("rules"))
        content = mapping_of(self._built_in_sections(), documents.home)
        for file in files:
            if wanted := file.entries().get("withdraw"):
                content = self._merger.withdraw(content, wanted)
        sections = content.entries()
        tables = sections.pop("tables").entries()
        content = mapping_of(sections, content.place)
        for file in files:
            content = self._merger.lay(content, self._for_rule_files(file, tables))
        if merged := self._reader.validated(RuleFile, content.value, content.place):
            documents.replace_content(merged, content.place)
        else:
            documents.complete = False
        self._lay_tables(tables)

    def _mapping_in(self, file: str) -> Located | None:
        data = self._reader.data(file)
        if data is not None and not isinstance(data, dict):
            hint = "It must be a set of 'key: value' lines. Check the indentation."
            self._report(Place(file), "wrong-value", "The file has the wrong form.", hint)
        return Located(data, Place(file)) if isinstance(data, dict) else None

    def _built_in_sections(self) -> dict[str, Located]:
        documents = self._documents
        content = as_data(documents.content)
        sections = {name: Located(content[name], documents.place_with_parts(name)) for name in content}
        heads = {name: _head(table) for name, table in documents.tables.items()}
        return sections | {"tables": Located(heads, documents.place_with_parts("tables"))}

    def _for_rule_files(self, file: Located, tables: dict[str, Located]) -> Located:
        """Give a file's sections. What it says of a check that is a table goes to that table."""
        sections = file.entries()
        for key in ("withdraw", "extends"):
            sections.pop(key, None)
        if stated := sections.pop("format", None):
            check_format(stated.value, stated.place, self._report)
        if "checks" in sections and isinstance(sections["checks"].value, dict):
            checks = sections["checks"].entries()
            for name, table in tables.items():
                change = checks.pop(name.replace("_", "-"), None) if "check" in table.value else None
                if change:
                    over = mapping_of({"check": change}, table.place)
                    tables[name] = self._merger.lay(table, over, ("tables", name))
            sections["checks"] = mapping_of(checks, sections["checks"].place)
        return mapping_of(sections, file.place)

    def _lay_tables(self, heads: dict[str, Located]) -> None:
        documents, house = self._documents, self._house
        house.built_in_tables = {name: table for name, table in documents.tables.items() if name in heads}
        documents.tables = dict(house.built_in_tables)
        files: dict[str, str] = {}
        for file in self._folder.files("catalog"):
            if (first := files.setdefault(table_name(file), file)) != file:
                hint = f"It also stands in {first}; keep one of the two."
                self._report(Place(file), "duplicate-key", f"'{table_name(file)}' is defined twice.", hint)
        for name, head in heads.items():
            if name in files or head.value != _head(documents.tables[name]):
                self._change_table(name, head, files.pop(name, None))
        for name, file in files.items():
            self._add_table(name, file)

    def _add_table(self, name: str, file: str) -> None:
        written = self._mapping_in(file)
        if written and not written.value.keys() & {"keys", "columns"}:
            match = did_you_mean(name, self._house.built_in_tables)
            hint = f"Did you mean '{match.replace('_', '-')}'? " if match else ""
            hint += "A new table needs 'keys' and 'columns'."
            self._merger.not_found(("tables", name), written, hint)
        elif written:
            self._merger.note(Override(("tables", name), written.place, None, {}))
            self._reader.add_table(file)
        if name not in self._documents.tables:
            self._documents.left_out.add(name)

    def _change_table(self, name: str, head: Located, file: str | None) -> None:
        """Lay a house file, if there is one, over a built-in table: first its head, then its rows."""
        documents = self._documents
        built_in, built_in_place = documents.tables[name], documents.place("tables", name)
        written = (self._mapping_in(file) if file else None) or Located({}, head.place)
        own = written.entries()
        house = {key: own.pop(key) for key in (*_ROW_KEYS, "source") if key in own}
        if "keys" in own and own.pop("keys").value != built_in.keys:
            message = f"The built-in table is looked up by {', '.join(built_in.keys)}."
            hint = "Remove 'keys'. To replace the table whole, list it under 'withdraw: {tables: [...]}'."
            self._report(written.place.inside("keys"), "wrong-value", message, hint)
            return
        entries = self._merger.lay(head, mapping_of(own, written.place), ("tables", name)).entries()
        given = {key: entry for key, entry in house.items() if entry.value is not None}
        merged = mapping_of(entries | {"rows": Located([], written.place)} | given, written.place)
        table = self._reader.validated(TableFile, merged.value, merged.place)
        if table is None or any(key not in table.columns for key in table.keys):
            return
        if file:
            source = table.source if "source" in given else ""
            self._house.tables[name] = HouseTable(file, table.rows, table.withdraw, source)
        rows = built_in.rows
        if dropped := built_in.columns.keys() - table.columns.keys():
            rows = [{column: row[column] for column in row if column not in dropped} for row in rows]
        self._house.built_in_tables[name] = replace(built_in, rows=rows)
        house_rows = HouseRows(name, table, Located(rows, built_in_place.inside("rows")), self._merger)
        laid, withdrawals = house_rows.lay(
            Located(table.rows, written.place.inside("rows")),
            Located(table.withdraw, written.place.inside("withdraw")),
        )
        documents.withdrawn_rows[name] = house_rows.withdrawn_rows
        documents.origins["tables", name] = mapping_of(entries | {"rows": laid}, written.place).place
        documents.tables[name] = replace(table, rows=laid.value, withdraw=withdrawals, source=built_in.source)


def _head(table: TableFile) -> Any:
    """Give a table's definition without its rows, as data."""
    return as_data(replace(table, rows=[]))
