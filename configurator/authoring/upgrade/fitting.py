"""Fits an owner's edits of a release to the present built-in rules."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from configurator.authoring.plain_rows import PlainRow
from configurator.authoring.upgrade.draft import HouseDraft, Withdrawal
from configurator.authoring.upgrade.released import RuleData, lines_of
from configurator.authoring.usage import TAG, WORD
from configurator.engine.sources import HOUSE_RULE
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog.rows import DATE_COLUMNS
from configurator.ruleset.folder import table_key
from configurator.ruleset.house.data import as_data, same
from configurator.ruleset.house.overrides import NAMED_SECTIONS, Address, name_of
from configurator.ruleset.house.rows import by_key, key_of, withdraws

_PROSE = ("label", "help", "title", "source", "aliases", "say", "examples", "glossary", "wording", "groups")
_TEMPLATED = ("message", "text", "note")


@dataclass
class Fitter:
    """Changes a draft in place, from differences with the release into differences with the present rules."""

    draft: HouseDraft
    copy: RuleData
    released: RuleData
    present: RuleData

    def fit_rules(self) -> None:
        """Keep whole what the owner edited and is no longer built in, and drop what now is built in."""
        draft, present = self.draft, self.present
        for section in NAMED_SECTIONS:
            gone = {*self.released.names(section)}.difference(present.names(section))
            for name in sorted(gone.intersection(draft.edited_names(section), self.copy.names(section))):
                draft.keep_whole(self.copy, section, name)
        emptied = {withdrawal.address for withdrawal in draft.withdrawals}
        draft.sections = _without_known(draft.sections, present.sections, emptied)
        tree = present.sections | {"tables": as_data(present.tables)}
        draft.withdrawals = [each for each in draft.withdrawals if not _is_gone_too(each, tree)]
        for name in draft.tables.keys() & present.tables.keys():
            if present.tables[name].keys == self.copy.tables[name].keys:
                self._fit_table(name)

    def _fit_table(self, name: str) -> None:
        change, table, rows = self.draft.tables[name], self.present.tables[name], self.present.rows(name)
        withdrawn = [row for row in change["withdraw"] if any(withdraws(row, other, table) for other in rows)]
        positions, own = by_key(rows, table), self.copy.rows(name)
        columns = {*table.columns, *change.get("columns", ()), *DATE_COLUMNS}
        fitted = []
        for row in change["rows"]:
            under = [rows[at] for at in positions.get(key_of(row, table), ())]
            if not under or any(withdraws(each, row, table) for each in withdrawn):
                # No built-in row is left to change, so the owner's must stand whole.
                whole = next(other for other in own if withdraws(row, other, table)) | row
                fitted.append({column: cell for column, cell in whole.items() if cell and column in columns})
                self._fill_later_columns(name, fitted[-1])
            elif any(_changes_a_cell(row, other, table.keys) for other in under):
                fitted.append(row)
        change |= {"rows": fitted, "withdraw": withdrawn}

    def _fill_later_columns(self, name: str, row: PlainRow) -> None:
        """Make a row of the owner's valid without the columns that came later. There it gives no data."""
        change, known = self.draft.tables[name], self.copy.tables[name].columns
        for column, definition in self.present.tables[name].columns.items():
            if column in known or definition.optional or column in change.get("columns", {}):
                continue
            if column == "source":
                row[column] = HOUSE_RULE
                continue
            change.setdefault("columns", {})[column] = {"optional": True}
            self.draft.clashes.append(
                f"The {name_of(('tables', name))} has a new column '{column}', which your rows lack. "
                "Until you fill it in, they give no data there."
            )

    def fit_templates(self) -> list[str]:
        """Merge the templates that both sides have changed, and list the files for which that worked."""
        draft, old, new = self.draft, self.released.templates, self.present.templates
        merged_files = []
        for file in sorted(draft.files.keys() & old.keys() & new.keys()):
            if lines_of(old[file]) == lines_of(new[file]):
                continue
            if lines_of(draft.files[file]) == lines_of(new[file]):
                del draft.files[file]
            elif merged := _merged_lines(old[file], draft.files[file], new[file]):
                draft.files[file] = merged
                merged_files.append(file)
                note = (
                    f"The {_template(file)} now holds both your changes and ours, which are on other lines."
                )
                draft.notes.append(note)
        removed = (old.keys() & new.keys()) - self.copy.templates.keys()
        for file in draft.files:
            removed.difference_update(self.present.folder.templates_replaced_by(file))
        needed = {*_names_in([self.copy.sections, *self.copy.templates.values()])} if removed else ()
        for file in sorted(removed):
            if file.rpartition("/")[2].partition(".")[0] in needed:
                draft.clashes.append(
                    f"You removed the {_template(file)}. It is built in, so it is used again."
                )
        return merged_files

    def supply_missing(self, rules: RuleSet) -> bool:
        """Bring back what one side removed and the other uses, and tell whether there was any.

        `rules` is what the draft gives now.
        """
        draft, before = self.draft, self.draft.texts()
        tags, listings = [], []
        for file in rules.folder.files("templates"):
            tags += TAG.findall(rules.folder.texts[file])
        for table in rules.tables.values():
            listings += [column.of for column in table.definition.columns.values()]
        named = {*_names_in([as_data(rules.content), tags, listings])}
        missing = named.difference(rules.inputs, rules.values, rules.tables, rules.content.checks)
        kept = []
        for section in NAMED_SECTIONS:
            built_in = self.present.names(section)
            for name in sorted(missing.intersection(built_in)):
                self._restore(Withdrawal((section,), name))
            for name in sorted(missing.intersection(self.copy.names(section)).difference(built_in)):
                draft.keep_whole(self.copy, section, name)
                kept.append(name_of((section, name)))
        for file, text in self.copy.templates.items():
            name = file.rpartition("/")[2]
            if file not in rules.folder.texts and any(name in tag for tag in tags):
                draft.files[file] = text
                kept.append(f"template {name}")
        draft.notes += [
            f"The {each} is no longer built in. Your rules use it, so it is kept." for each in kept
        ]
        return draft.texts() != before

    def _restore(self, withdrawal: Withdrawal) -> None:
        draft, subject = self.draft, name_of((*withdrawal.address, withdrawal.item))
        if withdrawal not in draft.withdrawals:
            return
        if withdrawal.address == ("checks",):
            draft.switch_off(withdrawal)
            draft.notes.append(f"Built-in rules name the {subject}, which you removed. It is switched off.")
        else:
            draft.withdrawals.remove(withdrawal)
            draft.clashes.append(f"You removed the {subject}, but built-in rules now need it. It is back.")


def _template(file: str) -> str:
    return name_of(("templates", file.split("/", 2)[2]))


def _without_known(change: Any, present: Any, withdrawn: set[Address], address: Address = ()) -> Any:
    """Give a change, less what the built-in rules now say themselves."""
    if not (isinstance(change, dict) and isinstance(present, dict)) or address in withdrawn:
        return change
    kept = {}
    for key, part in change.items():
        if key not in present or not part:
            kept[key] = part
        elif not same(part, present[key]):
            rest = _without_known(part, present[key], withdrawn, (*address, key))
            if rest != {}:
                kept[key] = rest
    return kept


def _is_gone_too(withdrawal: Withdrawal, present: Any) -> bool:
    """Tell whether the built-in rules lack it too. A mapping in a list may live on in another form."""
    for key in withdrawal.address:
        if key not in present:
            return True
        present = present[key]
    if isinstance(present, list) and not isinstance(withdrawal.item, str):
        return False
    return withdrawal.item not in present


def _changes_a_cell(row: PlainRow, under: PlainRow, keys: list[str]) -> bool:
    return any(under.get(column, "") != row[column] for column in row.keys() - {*keys, *DATE_COLUMNS})


def _names_in(item: Any) -> Iterator[str]:
    """Give every word in nested data that may refer to an input, value, table or check."""
    if isinstance(item, str):
        yield from (*WORD.findall(item), item, table_key(item))
    elif isinstance(item, list):
        for part in item:
            yield from _names_in(part)
    elif isinstance(item, dict):
        for key, part in item.items():
            yield key
            if key in _TEMPLATED and isinstance(part, dict):
                yield from _names_in([TAG.findall(str(text)) for text in part.values()])
            elif key not in _PROSE:
                yield from _names_in(part)


def _merged_lines(old: str, own: str, new: str) -> str | None:
    """Make both sides' changes in a text. Gives None if they touch the same or neighbouring lines."""
    lines = old.splitlines()
    changes = set()
    for side in (own.splitlines(), new.splitlines()):
        matcher = SequenceMatcher(None, [*map(str.strip, lines)], [*map(str.strip, side)], autojunk=False)
        for kind, start, end, side_start, side_end in matcher.get_opcodes():
            if kind != "equal":
                changes.add((start, end, tuple(side[side_start:side_end])))
    merged: list[str] = []
    done = 0
    for index, (start, end, replacement) in enumerate(sorted(changes)):
        if index and start <= done:
            return None
        merged += [*lines[done:start], *replacement]
        done = end
    return "\n".join([*merged, *lines[done:], ""])
