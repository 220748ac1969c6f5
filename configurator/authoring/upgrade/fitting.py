"""Fits an owner's edits of a release to the present built-in rules."""

from pathlib import PurePosixPath
from typing import Any

from configurator.authoring.plain_rows import PlainRow
from configurator.authoring.upgrade.draft import HouseDraft, Withdrawal
from configurator.authoring.upgrade.missing_names import names_in
from configurator.authoring.upgrade.released import RuleData
from configurator.authoring.upgrade.template_merge import lines_of, merged_lines
from configurator.engine.sources import HOUSE_RULE
from configurator.ruleset.catalog import DATE_COLUMNS
from configurator.ruleset.house.data import as_data, same
from configurator.ruleset.house.overrides import NAMED_SECTIONS, name_of
from configurator.ruleset.house.rows import by_key, key_of, withdraws


class Fitter:
    """Changes the draft in place."""

    def __init__(self, draft: HouseDraft, copy: RuleData, released: RuleData, present: RuleData) -> None:
        self.merged_templates: list[str] = []
        self._draft = draft
        self._copy = copy
        self._released = released
        self._present = present

    def fit(self) -> None:
        draft, present = self._draft, self._present
        for section in NAMED_SECTIONS:
            gone = {*self._released.names(section)}.difference(present.names(section))
            for name in sorted(gone.intersection(self._edited_names(section), self._copy.names(section))):
                draft.keep_whole(self._copy, section, name)
        emptied = {withdrawal.address for withdrawal in draft.withdrawals}
        draft.sections = _without_known(draft.sections, present.sections, emptied)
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
            elif not _changes_a_cell(row, under, table.keys):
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
            self._draft.clashes.append(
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
                draft.notes.append(
                    f"The {name} now holds both your changes and ours, which are on other lines."
                )
        replaced = {
            other for file in draft.files for other in self._present.folder.templates_replaced_by(file)
        }
        removed = (old.keys() & new.keys()) - self._copy.templates.keys() - replaced
        needed = {*names_in([self._copy.sections, *self._copy.templates.values()])} if removed else ()
        for file in sorted(file for file in removed if PurePosixPath(file).name.partition(".")[0] in needed):
            name = name_of(("templates", file.split("/", 2)[2]))
            self._draft.clashes.append(f"You removed the {name}. It is built in, so it is used again.")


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
        elif not same(part, present[key]):
            rest = _without_known(part, present[key], withdrawn, (*address, key))
            kept |= {key: rest} if rest != {} else {}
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


def _changes_a_cell(row: PlainRow, under: list[PlainRow], keys: list[str]) -> bool:
    cells = row.keys() - {*keys, *DATE_COLUMNS}
    return any(other.get(column, "") != row[column] for other in under for column in cells)
