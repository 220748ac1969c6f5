"""The content that table files need in order to give the wanted rows. Nothing is checked or written here.

A file keeps its encoding, line ends, comments and order. Under house rules, only what differs from the
built-in table is written.
"""

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ruamel.yaml.error import YAMLError

from configurator.authoring.house_rows import (
    HOUSE_TABLE_START,
    HouseLists,
    built_in_rows,
    differences,
    house_lists,
)
from configurator.authoring.plain_rows import (
    PlainRow,
    column_kinds,
    differing,
    hole_name,
    plain_row,
    plain_rows,
)
from configurator.base.decoding import decode
from configurator.errors import Diagnostic
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.catalog.rows import CatalogTable
from configurator.ruleset.house.rows import key_of, position_after
from configurator.ruleset.models.tables import TableFile
from configurator.tables.rows import WantedRows, staying_rows
from configurator.tables.yaml_text import TableText

_SAYS_NOTHING = {*HOUSE_TABLE_START.splitlines(), "rows: []", "withdraw: []", "known_outliers: []"}

_Rows = Sequence[PlainRow]


class Rewritten(NamedTuple):
    """The rules as they would be, the files to write for that, and the tables that could not be rewritten."""

    folder: Folder
    files: dict[Path, bytes | None]
    errors: list[Diagnostic]


def rewrite(
    rules: RuleSet,
    wanted: WantedRows,
    contents: Mapping[str, bytes],
    outliers: Mapping[str, Collection[str]] | None = None,
) -> Rewritten:
    """Edit the file of each table. One that is among `contents` is taken whole from there.

    `outliers` gives by table the names to add to its `known_outliers`.
    """
    files: dict[Path, bytes | None] = {}
    texts: dict[str, str | None] = {}
    errors = []
    for name, rows in wanted.items():
        file = own_file(rules, name)
        try:
            decoded = decode(contents.get(name) or own_content(rules, name) or HOUSE_TABLE_START.encode())
            assert decoded is not None  # the table was loaded from these bytes
            text = decoded.text
            if outliers and name in outliers:
                text = TableText(text, {}).with_names("known_outliers", sorted(outliers[name]))
            if name not in contents:
                text = _edited_text(text, rules, name, rows)
            is_idle = name not in contents and _SAYS_NOTHING.issuperset(text.splitlines())
            files[Path(file)] = None if is_idle else text.encode(decoded.encoding)
            texts[file] = None if is_idle else text.replace("\r\n", "\n").replace("\r", "\n")
        except YAMLError:
            errors.append(not_editable(name))
        except (OSError, UnicodeError) as error:
            errors.append(Diagnostic(message=f"The table's file cannot be read: {error}.", table=name))
    return Rewritten(rules.folder.with_files(texts), files, errors)


def gives_rows(rules: RuleSet, table: str, rows: Sequence[PlainRow]) -> bool:
    """Tell whether a table gives the same figures as these rows, on every day."""
    return not any(differences(rules.tables[table].definition, plain_rows(rules.tables[table]), rows))


def own_file(rules: RuleSet, name: str) -> str:
    """Name the file that a change of this table is written to. In house rules it may not exist yet."""
    if rules.house is None or name not in rules.house.built_in_tables:
        return rules.tables[name].place.file
    own = rules.house.tables.get(name)
    return own.file if own else f"catalog/{rules.name}/{name.replace('_', '-')}.yaml"


def own_content(rules: RuleSet, name: str) -> bytes | None:
    file = own_file(rules, name)
    return (rules.folder.root / file).read_bytes() if file in rules.folder.own_texts else None


def not_editable(table: str) -> Diagnostic:
    message = f"The file of {table.replace('_', '-')} cannot be edited as it is laid out. Write a row a line."
    return Diagnostic(message=message, table=table)


def renewed_record(old: RuleSet, new: RuleSet) -> str:
    """Give the text of the override record, with the present built-in figure under each edited override."""
    if not (old.house and new.house):
        return ""
    before = {override.address: override.house for override in old.house.overrides}
    edited = [
        override
        for override in new.house.overrides
        if override.address not in before or before[override.address] != override.house
    ]
    record = new.house.record.with_overrides(edited)
    return record.renewed(new.house.overrides, new.house.built_in_version).text()


def _edited_text(text: str, rules: RuleSet, name: str, rows: Sequence[PlainRow]) -> str:
    table, built_in = rules.tables[name], built_in_rows(rules, name)
    if built_in is None or rules.house is None:
        return edit_list(text, table, plain_rows(table), rows)
    own = rules.house.tables.get(name)
    written = HouseLists(_as_written(own.rows), _as_written(own.withdraw)) if own else HouseLists([], [])
    needed = house_lists(table.definition, built_in, written, rows)
    text = edit_list(text, table, written.rows, needed.rows)
    return edit_list(text, table, written.withdraw, needed.withdraw, "withdraw")


def _as_written(rows: Sequence[Mapping[str, str | None]]) -> list[PlainRow]:
    """Keep the empty cells, since in a house row those empty the built-in ones."""
    return [{name: cell or "" for name, cell in row.items()} for row in rows]


def edit_list(text: str, table: CatalogTable, before: _Rows, wanted: _Rows, section: str = "rows") -> str:
    """Turn one list of rows in a table's file into another. What no longer is a hole or an outlier goes."""
    if before == wanted:
        return text
    editor = TableText(text, column_kinds(table), section)
    _edit_rows(editor, table.definition, before, wanted)
    if section == "rows":
        editor.forget_names("known_holes", _filled_holes(wanted, table.definition))
        editor.forget_names("known_outliers", _figures(before, table) - _figures(wanted, table))
    return editor.result()


def _filled_holes(rows: Sequence[PlainRow], table: TableFile) -> set[str]:
    """Name the `known_holes` that these rows would fill. A hole is a whole key, or its first part."""
    keys = [[row.get(column, "") for column in table.keys] for row in rows]
    return {hole_name(key) for key in keys} | {hole_name(key[:1]) for key in keys}


def _figures(rows: Sequence[PlainRow], table: CatalogTable) -> set[str]:
    """Name the cells of these rows as `known_outliers` would."""
    names: set[str] = set()
    for written in rows if table.definition.known_outliers else ():
        row = plain_row(written, table.definition)
        key = [row.get(column, "") for column in table.definition.keys]
        names.update(hole_name((*key, *cell)) for cell in row.items())
    return names


def _edit_rows(editor: TableText, table: TableFile, before: _Rows, wanted: _Rows) -> None:
    """Change, add and remove rows. A new one goes by its key, unless the order matters."""
    pairs = staying_rows(before, wanted, table)
    kept, keys = sorted(pairs.values()), [key_of(row, table) for row in before]
    previous = None
    for position, row in enumerate(wanted):
        if position in pairs:
            previous = pairs[position]
            if changed := differing(before[previous], row):
                editor.change(previous, {name: row.get(name) for name in changed})
        elif table.order_matters:
            editor.add(row, previous)
        else:
            editor.add(row, position_after(key_of(row, table), keys, kept))
    for position in set(range(len(before))).difference(kept):
        editor.remove(position)
    if not wanted:
        editor.write_empty_list()
