"""Fits an owner's edits of a release to the present built-in rules."""

import re
from collections.abc import Iterator
from typing import Any

from configurator.authoring.plain_rows import PlainRow
from configurator.authoring.upgrade.draft import Draft, Withdrawal
from configurator.authoring.upgrade.edits import switch_off
from configurator.authoring.upgrade.released import RuleData
from configurator.authoring.upgrade.template_merge import lines_of, merged_lines
from configurator.engine.sources import HOUSE_RULE
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog import DATE_COLUMNS
from configurator.ruleset.house.data import as_data, same
from configurator.ruleset.house.overrides import NAMED_SECTIONS, name_of
from configurator.ruleset.house.rows import by_key, key_of, withdraws

_NAME = re.compile(r"\w+")
_TAG = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
_PROSE = ("label", "help", "title", "source", "aliases", "say", "examples", "glossary", "wording", "groups")
_TEMPLATED = ("message", "text", "note")


class Fitter:
    """Changes the draft in place, and says in `clashes` and `notes` what the owner should know."""

    def __init__(self, draft: Draft, copy: RuleData, released: RuleData, present: RuleData) -> None:
        self.clashes: list[str] = []
        self.notes: list[str] = []
        self.merged_templates: list[str] = []
        self._draft = draft
        self._supplied: set[str] = set()
        self._copy = copy
        self._released = released
        self._present = present

    def fit(self) -> None:
        draft, present = self._draft, self._present
        for section in NAMED_SECTIONS:
            edited = self._edited_names(section)
            for name in self._released.names(section):
                if (
                    name in edited
                    and name not in present.names(section)
                    and name in self._copy.names(section)
                ):
                    self._keep_whole(section, name)
        draft.sections = _without_known(
            draft.sections, present.sections, {each.address for each in draft.withdrawals}
        )
        tree = present.sections | {"tables": {name: as_data(table) for name, table in present.tables.items()}}
        draft.withdrawals = [each for each in draft.withdrawals if not _is_gone_too(each, tree)]
        for name in draft.tables.keys() & present.tables.keys():
            if present.tables[name].keys == self._copy.tables[name].keys:
                self._fit_table(name)
        self._fit_templates()

    def _edited_names(self, section: str) -> set[str]:
        draft = self._draft
        changed = draft.tables if section == "tables" else draft.sections.get(section, {})
        inside = {address[1] for address, _ in draft.withdrawals if address[0] == section and address[1:]}
        return {name for name, change in changed.items() if any(change.values())} | inside

    def _keep_whole(self, section: str, name: str) -> None:
        """Make something that the built-in rules no longer have the house's own."""
        draft = self._draft
        draft.withdrawals = [each for each in draft.withdrawals if each.address[:2] != (section, name)]
        if section == "tables":
            draft.tables.pop(name, None)
            file = self._copy.file_of(name)
            draft.files[file] = self._copy.folder.texts[file]
        else:
            draft.sections.setdefault(section, {})[name] = self._copy.sections[section][name]

    def _fit_table(self, name: str) -> None:
        change, table, rows = self._draft.tables[name], self._present.tables[name], self._present.rows(name)
        withdrawn = [row for row in change["withdraw"] if any(withdraws(row, other, table) for other in rows)]
        positions, own = by_key(rows, table), self._copy.rows(name)
        columns = table.columns.keys() | change.get("columns", {}).keys() | {*DATE_COLUMNS}
        fitted = []
        for row in change["rows"]:
            under = [rows[at] for at in positions.get(key_of(row, table), ())]
            if not under or any(withdraws(each, row, table) for each in withdrawn):
                row = next(other for other in own if withdraws(row, other, table)) | row
                row = {column: cell for column, cell in row.items() if cell and column in columns}
                self._fill_later_columns(name, row)
            elif not (row := _without_known_cells(row, under, table.keys)):
                continue
            fitted.append(row)
        change |= {"rows": fitted, "withdraw": withdrawn}

    def _fill_later_columns(self, name: str, row: PlainRow) -> None:
        """A row of the owner's cannot have a column that came later. Left empty, it means no data."""
        change, known = self._draft.tables[name], self._copy.tables[name].columns
        for column, definition in self._present.tables[name].columns.items():
            if column in known or definition.optional or column in change.get("columns", {}):
                continue
            if column == "source":
                row[column] = HOUSE_RULE
                continue
            change.setdefault("columns", {})[column] = {"optional": True}
            self.clashes.append(
                f"The {name_of(('tables', name))} has a new column '{column}', which your rows lack. "
                "Until you fill it in, they give no data there."
            )

    def _fit_templates(self) -> None:
        draft, old, new = self._draft, self._released.templates, self._present.templates
        for file in sorted(draft.files.keys() & old.keys() & new.keys()):
            name = name_of(("templates", file.split("/", 2)[2]))
            if lines_of(old[file]) == lines_of(new[file]):
                continue
            if lines_of(draft.files[file]) == lines_of(new[file]):
                del draft.files[file]
            elif merged := merged_lines(old[file], draft.files[file], new[file]):
                draft.files[file] = merged
                self.merged_templates.append(file)
                self.notes.append(
                    f"The {name} now holds both your changes and ours, which are on other lines."
                )
        replaced = {
            other for file in draft.files for other in self._present.folder.templates_replaced_by(file)
        }
        for file in sorted((old.keys() & new.keys()) - self._copy.templates.keys() - replaced):
            name = name_of(("templates", file.split("/", 2)[2]))
            self.clashes.append(
                f"You removed the {name}. It is built in, so it is used wherever it is needed."
            )

    def supply_missing(self, rules: RuleSet) -> bool:
        """Bring back what the rules name but lack. Returns whether there was any."""
        texts = [rules.folder.texts[file] for file in rules.folder.files("templates")]
        tags = [tag for text in texts for tag in _TAG.findall(text)]
        heads = [
            [column.of for column in table.definition.columns.values()] for table in rules.tables.values()
        ]
        named = {*_names_in([as_data(rules.content), tags, heads])}
        have = {*rules.inputs, *rules.values, *rules.tables, *rules.content.checks}
        before = len(self.clashes) + len(self.notes)
        for section in NAMED_SECTIONS:
            for name in dict.fromkeys([*self._present.names(section), *self._copy.names(section)]):
                if name in named and name not in have:
                    self._supply(section, name)
        for file, text in self._copy.templates.items():
            name = file.rpartition("/")[2]
            if file not in rules.folder.texts and any(name in tag for tag in tags):
                self._draft.files[file] = text
                self.notes.append(
                    f"The template {name} is no longer built in. Yours include it, so it is kept."
                )
        return len(self.clashes) + len(self.notes) > before

    def _supply(self, section: str, name: str) -> None:
        draft, subject = self._draft, name_of((section, name))
        if (withdrawal := Withdrawal((section,), name)) not in draft.withdrawals:
            if (
                name in self._copy.names(section)
                and name not in self._present.names(section)
                and name not in self._supplied
            ):
                self._supplied.add(name)
                self._keep_whole(section, name)
                self.notes.append(f"The {subject} is no longer built in. Your rules use it, so it is kept.")
        elif section == "checks":
            switch_off(draft, withdrawal)
            self.notes.append(f"Built-in rules name the {subject}, which you removed. It is switched off.")
        else:
            draft.withdrawals.remove(withdrawal)
            self.clashes.append(f"You removed the {subject}, but built-in rules now need it. It is back.")


def _without_known(
    change: Any, present: Any, withdrawn: set[tuple[str, ...]], address: tuple[str, ...] = ()
) -> Any:
    """A change, less what the built-in rules now say themselves."""
    if not (isinstance(change, dict) and isinstance(present, dict)) or address in withdrawn:
        return change
    kept = {}
    for key, part in change.items():
        if key not in present or not part:
            kept[key] = part
        elif (
            not same(part, present[key])
            and (rest := _without_known(part, present[key], withdrawn, (*address, key))) != {}
        ):
            kept[key] = rest
    return kept


def _is_gone_too(withdrawal: Withdrawal, present: Any) -> bool:
    """A list item does not count as gone, since it may live on in another form."""
    for key in withdrawal.address:
        if key not in present:
            return True
        present = present[key]
    if isinstance(present, list):
        return isinstance(withdrawal.item, str) and withdrawal.item not in present
    return withdrawal.item not in present


def _without_known_cells(row: PlainRow, under: list[PlainRow], keys: list[str]) -> PlainRow:
    named = {column: cell for column, cell in row.items() if column in (*keys, *DATE_COLUMNS)}
    differing = (column for column in row if any(other.get(column, "") != row[column] for other in under))
    return row if any(column not in named for column in differing) else {}


def _names_in(item: Any) -> Iterator[str]:
    """Every word that may refer to an input, value, table or check."""
    if isinstance(item, str):
        yield from (*_NAME.findall(item), item, item.replace("-", "_"))
    elif isinstance(item, list):
        for part in item:
            yield from _names_in(part)
    elif isinstance(item, dict):
        for key, part in item.items():
            yield key
            if key in _TEMPLATED and isinstance(part, dict):
                yield from _names_in([_TAG.findall(str(text)) for text in part.values()])
            elif key not in _PROSE:
                yield from _names_in(part)
