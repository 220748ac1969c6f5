"""Finds what the owner of a copy changed: by section, name and key, whichever file it stands in."""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import Any

from configurator.authoring.house_rows import differences
from configurator.authoring.upgrade.draft import HouseDraft, Withdrawal
from configurator.authoring.upgrade.released import RuleData, lines_of
from configurator.ruleset import Folder
from configurator.ruleset.folder import table_name
from configurator.ruleset.house.data import as_data, same
from configurator.ruleset.house.merging import OUTPUTS
from configurator.ruleset.house.overrides import NAMED_SECTIONS, Address
from configurator.ruleset.models.tables import TableFile

_COMMENT = re.compile(r"(?:^|\s)#\s*(.*\S)")
_ORDERED_MAPPINGS = ("outputs", "groups", "sections", "drawings", "choices")
_ORDERED_LISTS = ("steps", "rank", "show", "about", "working", "notes", "choices")
# A built-in item that the owner took out does no harm here: the example is superseded, the hole filled.
_ONLY_ADDED_TO = ("examples", "known_holes")
_SPELLINGS = ("say", "stems", "before", "after", "attached", "leading", "patterns")


def owners_edits(copy: Folder, released: RuleData) -> HouseDraft:
    """Give house rules that, laid over the release, mean what the copy does."""
    own_files = {file: copy.texts[file] for file in copy.files("rules") if _is_own(copy, file, released)}
    draft = HouseDraft(copy.product, files=own_files)
    edited = RuleData.of(copy.with_files(dict.fromkeys(own_files)))
    for section in released.sections | edited.sections:
        old, new = released.sections.get(section, {}), edited.sections.get(section, {})
        change = _change(old, new, (section,), draft)
        if change is not None:
            draft.sections[section] = change
    _add_tables(edited, released, draft)
    _add_templates(edited, released, draft)
    _add_comments(edited.folder, released.folder, draft)
    # A check that is switched off is easier to read and to undo, but it still needs the names that it uses.
    if not any(address in (("inputs",), ("values",), ("tables",)) for address, _ in draft.withdrawals):
        for check in [each for each in draft.withdrawals if each.address == ("checks",)]:
            draft.switch_off(check)
    return draft


def _is_own(copy: Folder, file: str, released: RuleData) -> bool:
    """Tell whether a rule file only adds to the release, so that it can stay as it is."""
    if file in released.folder.texts:
        return False
    alone = RuleData.of(Folder(copy.root, copy.product, {file: copy.texts[file]}))
    return all(_only_adds(part, released.sections.get(name), name) for name, part in alone.sections.items())


def _only_adds(own: Any, released: Any, section: str) -> bool:
    if isinstance(own, list) and isinstance(released, list):
        return not any(_has(released, item) for item in own)
    if isinstance(own, dict) and isinstance(released, dict):
        shared = own.keys() & released.keys()
        if section in (*NAMED_SECTIONS, "groups", "wording", "glossary", "product"):
            return not shared
        return all(_only_adds(own[key], released[key], key) for key in shared)
    return released is None


def _has(items: list[Any], item: Any) -> bool:
    return item in items or any(same(item, other) for other in items)


def _change(old: Any, new: Any, address: Address, draft: HouseDraft) -> Any:
    """Give what to lay over `old` to get `new`, or None. What must be withdrawn first goes into the draft."""
    if isinstance(old, dict) and isinstance(new, dict):
        keeps_order = [key for key in old if key in new] == [key for key in new if key in old]
        if keeps_order or address[-1] not in _ORDERED_MAPPINGS:
            return _mapping_change(old, new, address, draft) or None
        draft.withdrawals += [Withdrawal(address, key) for key in old]
        return new
    if isinstance(old, list) and isinstance(new, list):
        return _list_change(old, new, address, draft) or None
    return None if same(old, new) else new


def _mapping_change(old: dict[str, Any], new: dict[str, Any], address: Address, draft: HouseDraft) -> Any:
    draft.withdrawals += [Withdrawal(address, key) for key in old if key not in (*new, *_ONLY_ADDED_TO)]
    changes, follows_new_key = {}, False
    # The last output is the order text. A new one takes that place only if the house names the old one too.
    displaced = None
    if address == OUTPUTS and old and new and list(new)[-1] not in old:
        displaced = list(old)[-1]
    for key, value in new.items():
        change = _change(old[key], value, (*address, key), draft) if key in old else value
        if change is not None:
            changes[key] = change
        elif address[-1] in _ORDERED_MAPPINGS and (follows_new_key or key == displaced):
            changes[key] = {}  # Naming this key keeps the new one in its place beside it.
        follows_new_key = key not in old
    return changes


def _list_change(old: list[Any], new: list[Any], address: Address, draft: HouseDraft) -> list[Any]:
    removed = [item for item in old if not _has(new, item)]
    added = [item for item in new if not _has(old, item)]
    if address[-1] in _ONLY_ADDED_TO:
        return added
    is_ordered = address[-1] in _ORDERED_LISTS and address[0] != "reading"
    kept = [item for item in old if item not in removed]
    if is_ordered and not same([*kept, *added], new):
        draft.withdrawals.append(Withdrawal(address[:-1], address[-1]))
        return new
    for item in removed:
        for index, other in enumerate(added):
            if word := _more_spellings(item, other):
                added[index] = word
                break
        else:
            draft.withdrawals.append(Withdrawal(address, item))
    return added


def _more_spellings(old: Any, new: Any) -> dict[str, Any] | None:
    """If a reading word only gained spellings, give a word of the same meaning with just those."""
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return None
    word = {}
    for key in _SPELLINGS:
        before, after = old.get(key, []), new.get(key, [])
        if {*before} - {*after}:
            return None
        gained = [text for text in after if text not in before]
        if gained or (key == "say" and key in new):
            word[key] = gained
    meaning = _without(new, _SPELLINGS)
    return word | meaning if same(_without(old, _SPELLINGS), meaning) else None


def _without(mapping: dict[str, Any], keys: Collection[str]) -> dict[str, Any]:
    return {key: part for key, part in mapping.items() if key not in keys}


def _add_tables(edited: RuleData, released: RuleData, draft: HouseDraft) -> None:
    for name in released.tables | edited.tables:
        old, new = released.tables.get(name), edited.tables.get(name)
        if old and new and _shape(old) == _shape(new):
            draft.tables[name] = _table_change(name, edited, released, draft)
            continue
        if old:
            draft.withdrawals.append(Withdrawal(("tables",), name))
        if new:
            draft.files[edited.file_of(name)] = edited.folder.texts[edited.file_of(name)]


def _shape(table: TableFile) -> object:
    """Give what must stay the same for a table's rows to be compared."""
    return [(key, table.cell_type(key)) for key in table.keys], table.match, table.has_conditions


def _table_change(name: str, edited: RuleData, released: RuleData, draft: HouseDraft) -> dict[str, Any]:
    old, new = released.tables[name], edited.tables[name]
    old_head, new_head = (as_data(replace(table, rows=[], source="")) for table in (old, new))
    change: dict[str, Any] = _change(old_head, new_head, ("tables", name), draft) or {}
    if not same(old.source, new.source):
        change["source"] = new.source
    dropped = old.columns.keys() - new.columns.keys()
    under = [_without(row, dropped) for row in released.rows(name)]
    return change | differences(new, under, edited.rows(name))._asdict()


def _add_templates(edited: RuleData, released: RuleData, draft: HouseDraft) -> None:
    old, new = released.templates, edited.templates
    for file, text in new.items():
        if lines_of(text) != lines_of(old.get(file, "")):
            # A house template for all languages would hide those that the copy has for single languages.
            draft.files |= {each: new[each] for each in (file, *edited.folder.templates_replaced_by(file))}


def _add_comments(edited: Folder, released: Folder, draft: HouseDraft) -> None:
    """Keep the lines with a comment of the owner's, at the head of the house file that takes their edits."""
    known = _comments("\n".join(released.texts.values()))
    for file in (*edited.files("rules"), *edited.files("catalog")):
        lines = [f"  {line.strip()}" for line in edited.texts[file].splitlines() if _comments(line) - known]
        if lines and file not in draft.files:
            is_edited = file.startswith("catalog/") and any(draft.tables.get(table_name(file), {}).values())
            owner = table_name(file) if is_edited else ""
            draft.comments.setdefault(owner, []).extend([f"Our comments in {file}:", *lines])


def _comments(text: str) -> set[str]:
    return {found[1] for found in map(_COMMENT.search, text.splitlines()) if found}
