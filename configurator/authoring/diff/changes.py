"""What differs between two states of a product's rules, in plain words."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from configurator.authoring.plain_rows import PlainRow, match_rows, plain_rows
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.reading.articles import Articles
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog import DATE_COLUMNS, CatalogTable
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import spelled

_NAMED = {"checks": "Check", "inputs": "Input", "values": "Value"}
_STRIKING_FACTOR = 8
_LONGEST_SUMMARY = 200


class RuleChange(NamedTuple):
    """One difference between two rule sets, in words."""

    subject: str
    """Such as "Table sizes" or "Check too-long"."""
    text: str


def changes_between(old: RuleSet, new: RuleSet) -> list[RuleChange]:
    """Comments, layout, and the order of rows and of files make no difference."""
    return [
        *_tables(old, new),
        *(_sections(asdict(old.content), asdict(new.content)) if old.content != new.content else ()),
        *_templates(old, new),
        *_articles(old, new),
    ]


def _tables(old: RuleSet, new: RuleSet) -> Iterator[RuleChange]:
    for name in {**old.tables, **new.tables}:
        before, after = old.tables.get(name), new.tables.get(name)
        subject = f"Table {name.replace('_', '-')}"
        if before and after and before.definition == after.definition:
            continue
        if before and after:
            heads = (asdict(replace(table.definition, rows=[], withdraw=[])) for table in (before, after))
            texts = [*_rows(before, after), *_differences(next(heads), next(heads), ())]
            yield from (RuleChange(subject, text) for text in texts)
        else:
            yield RuleChange(subject, f"added, with {len(after.history)} rows" if after else "removed")


def _rows(old: CatalogTable, new: CatalogTable) -> Iterator[str]:
    before, after, definition = plain_rows(old), plain_rows(new), new.definition
    pairs = match_rows(before, after, definition.keys)
    for position, row in enumerate(after):
        if position not in pairs:
            yield f"row added: {_cells(row, list(row))}"
        elif (earlier := before[pairs[position]]) != row:
            which = _cells(earlier, [*old.definition.keys, *DATE_COLUMNS])
            for name in {**earlier, **row}:
                if earlier.get(name) != row.get(name):
                    yield f"{which}: {_cell_change(definition, name, earlier.get(name), row.get(name))}"
    for position in sorted(set(range(len(before))).difference(pairs.values())):
        yield f"row removed: {_cells(before[position], list(before[position]))}"
    if definition.order_matters and (order := [pairs[at] for at in sorted(pairs)]) != sorted(order):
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
    """No declared order shows a slipped decimal point at the end of a column, but this does."""
    try:
        ratio = float(new or "") / float(old or "")
        factor = max(ratio, 1 / ratio)
        return round(factor) if factor >= _STRIKING_FACTOR else None
    except (ValueError, ArithmeticError):
        return None


def _sections(old: dict[str, Any], new: dict[str, Any]) -> Iterator[RuleChange]:
    for section, kind in _NAMED.items():
        before, after = old.pop(section), new.pop(section)
        for name in {**before, **after}:
            if name in before and name in after:
                texts = list(_differences(before[name], after[name], ()))
            else:
                texts = [f"added: {_main_keys(after[name])}" if name in after else "removed"]
            yield from (RuleChange(f"{kind} {name}", text) for text in texts)
    for section in old:
        yield from (
            RuleChange(f"Section {section}", text) for text in _differences(old[section], new[section], ())
        )


def _main_keys(definition: dict[str, Any]) -> str:
    keys = ("type", "unit", "when", "require", "formula", "severity", "switched_off", *DATE_COLUMNS)
    return "; ".join(f"{key} {_summary(definition[key])}" for key in keys if definition.get(key))


def _differences(old: Any, new: Any, path: tuple[str, ...]) -> Iterator[str]:
    if old == new:
        return
    what = ".".join(path) or "it"
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            yield from _differences(old.get(key), new.get(key), (*path, key))
    elif isinstance(old, list) and isinstance(new, list):
        gone, come = [item for item in old if item not in new], [item for item in new if item not in old]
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
    elif (before := _in_full(old)) != (after := _in_full(new)):
        yield f"{what} changes from {before} to {after}"


def _in_full(item: Any) -> str:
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
    if old.folder.articles == new.folder.articles:
        return
    before, after = ({each.number: each for each in Articles(rules).imported()} for rules in (old, new))
    counts = {
        "added": len(after.keys() - before.keys()),
        "removed": len(before.keys() - after.keys()),
        "changed": sum(before.get(number, each) != each for number, each in after.items()),
    }
    if any(counts.values()):
        yield RuleChange("Articles", ", ".join(f"{count} {how}" for how, count in counts.items() if count))


def _templates(old: RuleSet, new: RuleSet) -> Iterator[RuleChange]:
    for file in dict.fromkeys(old.folder.files("templates") + new.folder.files("templates")):
        before, after = old.folder.texts.get(file), new.folder.texts.get(file)
        subject = f"Template {file.split('/', 2)[2]}"
        if before is None or after is None:
            yield RuleChange(subject, "added" if before is None else "removed")
        else:
            yield from (RuleChange(subject, text) for text in _lines(before.splitlines(), after.splitlines()))


def _lines(old: Sequence[str], new: Sequence[str]) -> Iterator[str]:
    for kind, old_start, old_end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        if kind != "equal":
            yield from (f"line {index + 1} was: {old[index].strip()}" for index in range(old_start, old_end))
            yield from (
                f"line {index + 1} is now: {new[index].strip()}" for index in range(new_start, new_end)
            )
