"""The built-in rules of earlier releases, kept under releases/, and a product's rules as data to compare."""

import tarfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from configurator.authoring.plain_rows import PlainRow, plain_row
from configurator.ruleset import Folder
from configurator.ruleset.documents import read_documents
from configurator.ruleset.folder import table_name
from configurator.ruleset.house.data import as_data, shown
from configurator.ruleset.house.overrides import NAMED_SECTIONS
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

    def names(self, *sections: str) -> list[str]:
        named = self.sections | {"tables": self.tables}
        return [name for section in sections for name in named.get(section, ())]

    def is_related_to(self, other: "RuleData") -> bool:
        """Tell whether the two share half of the names of the smaller one, and not just a product's name."""
        own, others = set(self.names(*NAMED_SECTIONS)), set(other.names(*NAMED_SECTIONS))
        return 2 * len(own & others) >= min(len(own), len(others)) > 0

    def distance(self, other: "RuleData") -> int:
        """Count the figures, texts and template lines that only one of the two has."""
        return len(self._statements ^ other._statements)

    @cached_property
    def _statements(self) -> set[tuple[object, ...]]:
        statements: set[tuple[object, ...]] = set(_leaves(self.sections))
        for name in self.tables:
            statements.update((name, *sorted(row.items())) for row in self.rows(name))
        for file, text in self.templates.items():
            statements.update((file, line) for line in lines_of(text))
        return statements


def _leaves(item: Any, *keys: str) -> Iterator[tuple[str, ...]]:
    """Give each scalar in nested data, after the keys that lead to it."""
    if isinstance(item, dict):
        for key, part in item.items():
            yield from _leaves(part, *keys, key)
    elif isinstance(item, list):
        for part in item:
            yield from _leaves(part, *keys)
    else:
        yield (*keys, shown(item))


def lines_of(template: str) -> list[str]:
    """Give a template's lines without indentation and empty lines, which mean nothing in it."""
    return [line.strip() for line in template.splitlines() if line.strip()]


def released_folders(product: str) -> Iterator[tuple[str, Folder]]:
    """Give the product's rules in each release that has it, with the name of the release."""
    for path in sorted(ARCHIVES.glob("*.tar.gz")):
        texts = {}
        with tarfile.open(path) as archive:
            for member in archive:
                file = archive.extractfile(member)
                if file and member.name.split("/")[1:2] == [product]:
                    texts[member.name] = file.read().decode()
        if texts:
            yield f"release {path.name.removesuffix('.tar.gz')}", Folder(path, product, {}).with_files(texts)
