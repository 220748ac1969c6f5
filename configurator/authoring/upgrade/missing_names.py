"""Brings back what upgraded rules name but lack, because one side removed it and the other uses it."""

from collections.abc import Iterator
from typing import Any

from configurator.authoring.upgrade.draft import HouseDraft, Withdrawal
from configurator.authoring.upgrade.released import RuleData
from configurator.authoring.usage import TAG, WORD
from configurator.ruleset import RuleSet
from configurator.ruleset.house.data import as_data
from configurator.ruleset.house.overrides import NAMED_SECTIONS, name_of

_PROSE = ("label", "help", "title", "source", "aliases", "say", "examples", "glossary", "wording", "groups")
_TEMPLATED = ("message", "text", "note")


def supply_missing(draft: HouseDraft, rules: RuleSet, copy: RuleData, present: RuleData) -> bool:
    """`rules` is what the draft gives now. Returns whether the draft changed."""
    before = draft.texts()
    tags = [tag for file in rules.folder.files("templates") for tag in TAG.findall(rules.folder.texts[file])]
    listed_in = [column.of for table in rules.tables.values() for column in table.definition.columns.values()]
    named = {*names_in([as_data(rules.content), tags, listed_in])}
    missing = named.difference(rules.inputs, rules.values, rules.tables, rules.content.checks)
    for section in NAMED_SECTIONS:
        for name in sorted(missing.intersection(present.names(section))):
            _restore(draft, Withdrawal((section,), name))
        for name in sorted(missing.intersection(copy.names(section)).difference(present.names(section))):
            draft.keep_whole(copy, section, name)
            _note_kept(draft, name_of((section, name)))
    for file, text in copy.templates.items():
        name = file.rpartition("/")[2]
        if file not in rules.folder.texts and any(name in tag for tag in tags):
            draft.files[file] = text
            _note_kept(draft, f"template {name}")
    return draft.texts() != before


def _note_kept(draft: HouseDraft, subject: str) -> None:
    draft.notes.append(f"The {subject} is no longer built in. Your rules use it, so it is kept.")


def _restore(draft: HouseDraft, withdrawal: Withdrawal) -> None:
    if withdrawal not in draft.withdrawals:
        return
    subject = name_of((*withdrawal.address, withdrawal.item))
    if withdrawal.address == ("checks",):
        draft.switch_off(withdrawal)
        draft.notes.append(f"Built-in rules name the {subject}, which you removed. It is switched off.")
    else:
        draft.withdrawals.remove(withdrawal)
        draft.clashes.append(f"You removed the {subject}, but built-in rules now need it. It is back.")


def names_in(item: Any) -> Iterator[str]:
    """Every word that may refer to an input, value, table or check."""
    if isinstance(item, str):
        yield from (*WORD.findall(item), item, item.replace("-", "_"))
    elif isinstance(item, list):
        for part in item:
            yield from names_in(part)
    elif isinstance(item, dict):
        for key, part in item.items():
            yield key
            if key in _TEMPLATED and isinstance(part, dict):
                yield from names_in([TAG.findall(str(text)) for text in part.values()])
            elif key not in _PROSE:
                yield from names_in(part)
