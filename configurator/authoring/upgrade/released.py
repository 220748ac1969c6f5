"""The built-in rules of earlier releases, and a product's rules as plain data to compare.

Each release that a copy can stem from is an archive under releases/. To add one:

    git archive -o configurator/authoring/upgrade/releases/VERSION.tar.gz TAG rules catalog templates
"""

import tarfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from configurator.authoring.plain_rows import PlainRow, plain_row
from configurator.authoring.upgrade.template_merge import lines_of
from configurator.ruleset import Folder
from configurator.ruleset.documents import read_documents
from configurator.ruleset.folder import table_name
from configurator.ruleset.house.data import as_data, shown
from configurator.ruleset.models.tables import TableFile

ARCHIVES = Path(__file__).with_name("releases")


@dataclass(frozen=True)
class RuleData:
    """One layer of rules, whichever files they are written in."""

    folder: Folder
    sections: dict[str, Any]
    tables: dict[str, TableFile]

    @classmethod
    def of(cls, folder: Folder) -> "RuleData":
        documents = read_documents(folder, folder.new_report())
        return cls(folder, as_data(documents.content), documents.tables)

    @property
    def templates(self) -> dict[str, str]:
        return {file: self.folder.texts[file] for file in self.folder.files("templates")}

    def rows(self, table: str) -> list[PlainRow]:
        return [plain_row(row, self.tables[table]) for row in self.tables[table].rows]

    def file_of(self, table: str) -> str:
        return next(file for file in self.folder.files("catalog") if table_name(file) == table)

    def names(self, section: str) -> list[str]:
        return list(self.tables if section == "tables" else self.sections.get(section, ()))

    def distance(self, other: "RuleData") -> int:
        """How many figures, texts and template lines only one of the two has."""
        return len(self._statements ^ other._statements)

    @cached_property
    def _statements(self) -> set[tuple[object, ...]]:
        rows = {(name, *sorted(row.items())) for name in self.tables for row in self.rows(name)}
        lines = {(file, line) for file, text in self.templates.items() for line in lines_of(text)}
        return {*_leaves(self.sections), *rows, *lines}


def _leaves(item: Any, *keys: str) -> Iterator[tuple[str, ...]]:
    if isinstance(item, dict):
        yield from (leaf for key, part in item.items() for leaf in _leaves(part, *keys, key))
    elif isinstance(item, list):
        yield from (leaf for part in item for leaf in _leaves(part, *keys))
    else:
        yield (*keys, shown(item))


def released_folders(product: str) -> Iterator[tuple[str, Folder]]:
    """Each release that has the product, with its name."""
    for path in sorted(ARCHIVES.glob("*.tar.gz")):
        with tarfile.open(path) as archive:
            members = (member for member in archive if member.name.split("/")[1:2] == [product])
            files = ((member.name, archive.extractfile(member)) for member in members)
            texts = {name: file.read().decode() for name, file in files if file}
        if texts:
            yield f"release {path.name.removesuffix('.tar.gz')}", Folder(path, product, {}).with_files(texts)
