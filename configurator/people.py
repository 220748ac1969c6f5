"""People and their roles, as a `--people` file lists them."""

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from configurator.base.decoding import decode
from configurator.base.suggest import hint_for
from configurator.base.wording import WordedError
from configurator.errors import ConfiguratorError
from configurator.ruleset.yaml_source import read_yaml

_EXAMPLE = "Write one person a line, as 'anna: [sales]'."


class NotAllowedError(WordedError):
    """The person may not do what was asked."""


class Role(StrEnum):
    SALES = "sales"
    ENGINEERING = "engineering"
    PRODUCT = "product"


@dataclass(frozen=True)
class Person:
    name: str
    roles: frozenset[Role] = frozenset()

    def has_any(self, *roles: Role) -> bool:
        return not self.roles.isdisjoint(roles)

    def require(self, *roles: Role) -> None:
        """Raises `NotAllowedError` unless the person has one of the roles."""
        if not self.has_any(*roles):
            raise NotAllowedError("access.wrong_role", name=self.name, roles=" / ".join(roles))


def read_people(path: Path) -> dict[str, Person]:
    """Each person by their casefolded name. Raises `ConfiguratorError` with the line of the first fault."""
    source = read_yaml(_text_of(path))
    if problem := next(iter(source.problems), None):
        raise ConfiguratorError(f"{path}:{problem.line}: {problem.message} {problem.hint}")
    if not source.data or not isinstance(source.data, dict):
        raise ConfiguratorError(f"{path} names nobody. {_EXAMPLE}")
    people: dict[str, Person] = {}
    for name, roles in source.data.items():
        place = f"{path}:{source.lines.get((name,), 1)}"
        if name.casefold() in people:
            raise ConfiguratorError(f"{place}: '{name}' is listed twice. Capitals make no difference.")
        people[name.casefold()] = Person(name, _roles(roles, place))
    return people


def _text_of(path: Path) -> str:
    try:
        decoded = decode(path.read_bytes())
    except OSError as error:
        raise ConfiguratorError(f"Cannot read {path}: {error.strerror}.") from None
    if decoded is None:
        raise ConfiguratorError(f"{path} is not UTF-8 text. Save it with that encoding.")
    return decoded.text


def _roles(written: object, place: str) -> frozenset[Role]:
    names = written.replace(",", " ").split() if isinstance(written, str) else written or []
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise ConfiguratorError(f"{place}: these are not roles. {_EXAMPLE}")
    known = [role.value for role in Role]
    for name in names:
        if name.lower() not in known:
            raise ConfiguratorError(f"{place}: there is no role '{name}'. {hint_for(name, known)}")
    return frozenset(Role(name.lower()) for name in names)
