"""The content that table files need in order to give the wanted rows. Nothing is checked or written here.

A file keeps its encoding, line ends, comments and order. Under house rules, only what differs from the
built-in table is written.
"""

from collections.abc import Mapping, Sequence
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
from configurator.ruleset.catalog import CatalogTable
from configurator.ruleset.house.rows import key_of, position_after
from configurator.ruleset.models.tables import TableFile
from configurator.tables.rows import WantedRows, staying_rows
from configurator.tables.yaml_text import TableText

_SAYS_NOTHING = {*HOUSE_TABLE_START.splitlines(), "rows: []", "withdraw: []", "known_outliers: []"}


class Rewritten(NamedTuple):
    """The table files of a change, edited in memory."""

    folder: Folder
    """The rules as they would be."""
    files: dict[Path, bytes | None]
    """What to write, by path within the rule folder. None removes the file."""
    errors: list[Diagnostic]
    """The tables that could not be rewritten."""


class EditedFile(NamedTuple):
    """A file's new content."""

    content: bytes
    text: str
    """As the loader would read it."""


class _RowList(NamedTuple):
    """One list of rows in a file, as it is and as it is to be."""

    before: Sequence[PlainRow]
    wanted: Sequence[PlainRow]


def rewrite(rules: RuleSet, wanted: WantedRows, contents: Mapping[str, bytes]) -> Rewritten:
    """Edit the file of each table. One that is among `contents` is taken whole from there."""
    files: dict[Path, bytes | None] = {}
    texts: dict[str, str | None] = {}
    errors = []
    for name, rows in wanted.items():
        try:
            if name in contents:
                edited: EditedFile | None = _edit_lists(contents[name], rules.tables[name], {})
            else:
                edited = _edited_file(rules, name, rows)
        except YAMLError:
            errors.append(not_editable(name))
        except (OSError, UnicodeError) as error:
            errors.append(Diagnostic(message=f"The table's file cannot be read: {error}.", table=name))
        else:
            file = own_file(rules, name)
            files[Path(file)] = edited.content if edited else None
            texts[file] = edited.text if edited else None
    return Rewritten(rules.folder.with_files(texts), files, errors)


def gives_rows(rules: RuleSet, table: str, rows: Sequence[PlainRow]) -> bool:
    """Whether a table gives the same figures as these rows, on every day."""
    return not any(differences(rules.tables[table].definition, plain_rows(rules.tables[table]), rows))


def own_file(rules: RuleSet, name: str) -> str:
    """Name the file that a change of this table is written to. In house rules it may not exist yet."""
    if rules.house is None or name not in rules.house.built_in_tables:
        return rules.tables[name].place.file
    own = rules.house.tables.get(name)
    return own.file if own else f"catalog/{rules.name}/{name.replace('_', '-')}.yaml"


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


def edit_table(content: bytes, table: CatalogTable, rows: Sequence[PlainRow]) -> EditedFile:
    """Give other rows to a file that holds a whole table."""
    return _edit_lists(content, table, {"rows": _RowList(plain_rows(table), rows)})


def with_known_outliers(content: bytes, names: Sequence[str]) -> bytes:
    """Add these to the `known_outliers` of a table's file."""
    if not names:
        return content
    text, encoding = _decoded(content)
    editor = TableText(text, {})
    editor.list_names("known_outliers", names)
    return editor.result().encode(encoding)


def _edited_file(rules: RuleSet, name: str, rows: Sequence[PlainRow]) -> EditedFile | None:
    """Edit a table's own file. Give None for a house file in which nothing would be left."""
    table, built_in = rules.tables[name], built_in_rows(rules, name)
    path = rules.folder.path_of(own_file(rules, name))
    if built_in is None or rules.house is None:
        return edit_table(path.read_bytes(), table, rows)
    if own := rules.house.tables.get(name):
        content, written = path.read_bytes(), HouseLists(_as_written(own.rows), _as_written(own.withdraw))
    else:
        content, written = HOUSE_TABLE_START.encode(), HouseLists([], [])
    needed = house_lists(table.definition, built_in, written, rows)
    lists = {
        "rows": _RowList(written.rows, needed.rows),
        "withdraw": _RowList(written.withdraw, needed.withdraw),
    }
    edited = _edit_lists(content, table, lists)
    return None if _SAYS_NOTHING.issuperset(edited.text.splitlines()) else edited


def _as_written(rows: Sequence[Mapping[str, str | None]]) -> list[PlainRow]:
    """Keep the empty cells, since in a house row those empty the built-in ones."""
    return [{name: cell or "" for name, cell in row.items()} for row in rows]


def _decoded(content: bytes) -> tuple[str, str]:
    decoded = decode(content)
    assert decoded is not None  # the table was loaded from these bytes
    return decoded


def _edit_lists(content: bytes, table: CatalogTable, sections: Mapping[str, _RowList]) -> EditedFile:
    text, encoding = _decoded(content)
    for section, (before, wanted) in sections.items():
        if before != wanted:
            editor = TableText(text, column_kinds(table), section)
            _edit_rows(editor, table.definition, before, wanted)
            if section == "rows":
                editor.forget_names("known_holes", _filled_holes(wanted, table.definition))
                editor.forget_names("known_outliers", _figures(before, table) - _figures(wanted, table))
            text = editor.result()
    return EditedFile(text.encode(encoding), text.replace("\r\n", "\n").replace("\r", "\n"))


def _filled_holes(rows: Sequence[PlainRow], table: TableFile) -> set[str]:
    """Name the `known_holes` that these rows would fill. A hole is a whole key, or its first part."""
    keys = [[row.get(column, "") for column in table.keys] for row in rows]
    return {hole_name(key) for key in keys} | {hole_name(key[:1]) for key in keys}


def _figures(rows: Sequence[PlainRow], table: CatalogTable) -> set[str]:
    """Name the cells of these rows as `known_outliers` would."""
    keys = table.definition.keys
    plain = (plain_row(row, table.definition) for row in rows if table.definition.known_outliers)
    return {hole_name((*(row.get(key, "") for key in keys), *cell)) for row in plain for cell in row.items()}


def _edit_rows(
    editor: TableText, table: TableFile, before: Sequence[PlainRow], wanted: Sequence[PlainRow]
) -> None:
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
