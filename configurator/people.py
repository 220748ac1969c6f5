"""People and their roles, as a `--people` file lists them."""

import re
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from configurator.base.decoding import decode
from configurator.base.suggest import hint_for
from configurator.base.wording import WordedError
from configurator.ruleset.yaml_source import read_yaml

_EXAMPLE = "Write one person a line, as 'anna: [sales]'."
_START_OF_ENTRY = re.compile(r"^(?=[^\s#\]-])", re.MULTILINE)


class NotAllowedError(WordedError):
    """The person may not do what was asked."""


class Role(StrEnum):
    SALES = "sales"
    ENGINEERING = "engineering"
    PRODUCT = "product"


@dataclass(frozen=True)
class Person:
    """Someone whom the server has identified. Without a role they may do no more than a stranger."""

    name: str
    roles: frozenset[Role] = frozenset()

    def has_any(self, *roles: Role) -> bool:
        return not self.roles.isdisjoint(roles)

    def require(self, *roles: Role) -> None:
        """Raise `NotAllowedError` unless the person has one of the roles."""
        if not self.has_any(*roles):
            raise NotAllowedError("access.wrong_role", name=self.name, roles=" / ".join(roles))


class People(NamedTuple):
    """What a people file shows. A fault costs the person whose entry has it their role, and nobody else."""

    by_name: dict[str, Person]
    """The names are casefolded."""
    faults: list[str]
    """Each with its file and line."""


class PeopleFile:
    """A file that is read at every use, so that nobody keeps a role that it no longer shows."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._last: tuple[bytes, People] | None = None

    def read(self) -> People:
        """Read the file. It is parsed again only if its content has changed."""
        try:
            content = self._path.read_bytes()
        except OSError as error:
            return People({}, [f"Cannot read {self._path}: {error.strerror}."])
        if self._last is None or self._last[0] != content:
            self._last = content, self._parse(content)
        return self._last[1]

    def _parse(self, content: bytes) -> People:
        decoded = decode(content)
        text = decoded.text if decoded else ""
        source = read_yaml(text)
        people = People({}, [])
        for fault in source.problems:
            people.faults.append(self._at(fault.line, f"{fault.message} {fault.hint}"))
        parts = [source]
        if source.problems:  # the file as a whole is no YAML, but each entry that is sound by itself counts
            parts = [read_yaml(entry) for entry in _START_OF_ENTRY.split(text)]
        for part in parts:
            if isinstance(part.data, dict) and not part.problems:
                for name, roles in part.data.items():
                    self._add(people, name, roles, source.lines.get((name,), 1))
        if not people.by_name and not people.faults:
            people.faults.append(f"{self._path} names nobody. {_EXAMPLE}")
        return people

    def _add(self, people: People, name: str, written: object, line: int) -> None:
        """Add one entry, whose roles are a list or a text such as "sales, product"."""
        words = written.replace(",", " ").split() if isinstance(written, str) else written or []
        if not isinstance(words, list) or not all(isinstance(word, str) for word in words):
            people.faults.append(self._at(line, f"these are not roles. {_EXAMPLE}"))
            words = []
        known = [role.value for role in Role]
        for word in words:
            if word.lower() not in known:
                people.faults.append(self._at(line, f"there is no role '{word}'. {hint_for(word, known)}"))
        roles = frozenset(Role(word.lower()) for word in words if word.lower() in known)
        if earlier := people.by_name.get(name.casefold()):
            people.faults.append(self._at(line, f"'{name}' is listed twice. Capitals make no difference."))
            roles &= earlier.roles
        people.by_name[name.casefold()] = Person(name, roles)

    def _at(self, line: int, message: str) -> str:
        return f"{self._path}:{line}: {message}"
