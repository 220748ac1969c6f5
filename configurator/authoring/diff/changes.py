"""What differs between two states of a product's rules, in plain words."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from configurator.authoring.plain_rows import PlainRow, differing, match_rows, plain_rows
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.reading.articles import Articles
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog.rows import DATE_COLUMNS, CatalogTable
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import spelled

NAMED_SECTIONS = {"checks": "Check", "inputs": "Input", "values": "Value"}
"""The sections of a rule file that hold named definitions, each with the word for one."""
_STRIKING_FACTOR = 8
_LONGEST_SUMMARY = 200


class RuleChange(NamedTuple):
    """One difference between two rule sets, in words."""

    subject: str
    """Such as "Table sizes" or "Check too-long"."""
    text: str


def changes_between(old: RuleSet, new: RuleSet) -> list[RuleChange]:
    """List what differs. Comments, layout, and the order of rows and of files make no difference."""
    changes = []
    for name in old.tables | new.tables:
        for text in _table(old.tables.get(name), new.tables.get(name)):
            changes.append(RuleChange(f"Table {name.replace('_', '-')}", text))
    if old.content != new.content:
        changes += _sections(asdict(old.content), asdict(new.content))
    for subject, before, after in changed_templates(old, new):
        changes += [RuleChange(subject, text) for text in _template(before, after)]
    if old.folder.articles != new.folder.articles:
        changes += _articles(old, new)
    return changes


def changed_templates(old: RuleSet, new: RuleSet) -> Iterator[tuple[str, str | None, str | None]]:
    """Give the subject and both texts of each template that differs. A side without it has None."""
    for file in dict.fromkeys(old.folder.files("templates") + new.folder.files("templates")):
        before, after = old.folder.texts.get(file), new.folder.texts.get(file)
        if before != after:
            yield f"Template {file.split('/', 2)[2]}", before, after


def _table(old: CatalogTable | None, new: CatalogTable | None) -> Iterator[str]:
    if new is None:
        yield "removed"
    elif old is None:
        yield f"added, with {len(new.history)} rows"
    elif old.definition != new.definition:
        yield from _rows(old, new)
        yield from _differences(_head(old), _head(new), ())


def _head(table: CatalogTable) -> dict[str, Any]:
    return asdict(replace(table.definition, rows=[], withdraw=[]))


def _rows(old: CatalogTable, new: CatalogTable) -> Iterator[str]:
    before, after, definition = plain_rows(old), plain_rows(new), new.definition
    pairs = match_rows(before, after, definition.keys)
    for position, row in enumerate(after):
        if position not in pairs:
            yield f"row added: {_cells(row, list(row))}"
            continue
        earlier = before[pairs[position]]
        for name in differing(earlier, row):
            which = _cells(earlier, [*old.definition.keys, *DATE_COLUMNS])
            yield f"{which}: {_cell_change(definition, name, earlier.get(name), row.get(name))}"
    for position in sorted(set(range(len(before))).difference(pairs.values())):
        yield f"row removed: {_cells(before[position], list(before[position]))}"
    order = [pairs[at] for at in sorted(pairs)]
    if definition.order_matters and order != sorted(order):
        yield "the order of the rows changes"


def _cells(row: PlainRow, names: Sequence[str]) -> str:
    return ", ".join(f"{name}={row[name]}" for name in names if name in row)


def _cell_change(definition: TableFile, name: str, old: str | None, new: str | None) -> str:
    column = definition.columns.get(name)
    unit = f" {column.unit}" if column and column.unit and new else ""
    text = f"{name} changes from {old or 'empty'} to {new or 'empty'}{unit}"
    is_number = column and definition.cell_type(name) == "number"
    factor = striking_factor(old, new) if is_number else None
    return f"{text} (a factor of {factor}: is the decimal point right?)" if factor else text


def striking_factor(old: str | None, new: str | None) -> int | None:
    """Give the factor between two figures, if it is large enough to hint at a slipped decimal point."""
    try:
        ratio = float(new or "") / float(old or "")
        factor = max(ratio, 1 / ratio)
        return round(factor) if factor >= _STRIKING_FACTOR else None
    except (ValueError, ArithmeticError):
        return None


def _sections(old: dict[str, Any], new: dict[str, Any]) -> Iterator[RuleChange]:
    for section, kind in NAMED_SECTIONS.items():
        before, after = old.pop(section), new.pop(section)
        for name in before | after:
            if name not in after:
                yield RuleChange(f"{kind} {name}", "removed")
            elif name not in before:
                yield RuleChange(f"{kind} {name}", f"added: {_main_keys(after[name])}")
            else:
                for text in _differences(before[name], after[name], ()):
                    yield RuleChange(f"{kind} {name}", text)
    for section in old:
        for text in _differences(old[section], new[section], ()):
            yield RuleChange(f"Section {section}", text)


def _main_keys(definition: dict[str, Any]) -> str:
    keys = ("type", "unit", "when", "require", "formula", "severity", "switched_off", *DATE_COLUMNS)
    return "; ".join(f"{key} {_summary(definition[key])}" for key in keys if definition.get(key))


def _differences(old: Any, new: Any, path: tuple[str, ...]) -> Iterator[str]:
    """Say how two pieces of rule data differ. `path` leads to them, as in ("message", "nl")."""
    if old == new:
        return
    what = ".".join(path) or "it"
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            yield from _differences(old.get(key), new.get(key), (*path, key))
    elif isinstance(old, list) and isinstance(new, list):
        gone = [item for item in old if item not in new]
        come = [item for item in new if item not in old]
        if len(gone) == len(come) == 1 and isinstance(gone[0], dict):
            yield from _differences(gone[0], come[0], (*path, str(new.index(come[0]) + 1)))
            return
        yield from (f"{what}: removed {_summary(item)}" for item in gone)
        yield from (f"{what}: added {_summary(item)}" for item in come)
        if not gone and not come:
            yield f"{what}: the order changes"
    elif old is None:
        yield f"{what} is added: {_summary(new)}"
    elif new is None:
        yield f"{what} is removed; it was {_summary(old)}"
    elif _in_full(old) != _in_full(new):
        yield f"{what} changes from {_in_full(old)} to {_in_full(new)}"


def _in_full(item: Any) -> str:
    """Write rule data on one line. Of a text in several languages, the English stands for all."""
    if isinstance(item, dict):
        if DEFAULT_LANGUAGE in item:
            return _in_full(item[DEFAULT_LANGUAGE])
        parts = (f"{key}: {_in_full(part)}" for key, part in item.items() if part not in (None, [], {}))
        return f"{{{', '.join(parts)}}}"
    if isinstance(item, list):
        return f"[{', '.join(map(_in_full, item))}]"
    text = " ".join(spelled(item).split())
    return f'"{text}"' if " " in text or not text else text


def _summary(item: Any) -> str:
    text = _in_full(item)
    return text if len(text) <= _LONGEST_SUMMARY else f"{text[:_LONGEST_SUMMARY]}…"


def _articles(old: RuleSet, new: RuleSet) -> Iterator[RuleChange]:
    """Sum up the changes in the imported list, which may be thousands."""
    before = {article.number: article for article in Articles(old).imported()}
    after = {article.number: article for article in Articles(new).imported()}
    counts = {
        "added": len(after.keys() - before.keys()),
        "removed": len(before.keys() - after.keys()),
        "changed": sum(before.get(number, each) != each for number, each in after.items()),
    }
    if any(counts.values()):
        yield RuleChange("Articles", ", ".join(f"{count} {how}" for how, count in counts.items() if count))


def _template(before: str | None, after: str | None) -> Iterator[str]:
    if before is None or after is None:
        yield "added" if before is None else "removed"
        return
    old, new = before.splitlines(), after.splitlines()
    for kind, old_start, old_end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        if kind != "equal":
            for index in range(old_start, old_end):
                yield f"line {index + 1} was: {old[index].strip()}"
            for index in range(new_start, new_end):
                yield f"line {index + 1} is now: {new[index].strip()}"
