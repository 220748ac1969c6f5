"""The types of the rule language."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, Protocol

TypeKind = Literal["number", "text", "boolean", "list", "row", "rows", "any"]

_IN_WORDS: dict[TypeKind, str] = {
    "number": "a number",
    "text": "text",
    "boolean": "true or false",
    "list": "a list",
    "row": "a table row",
    "rows": "table rows",
    "any": "anything",
}


class TableShape(Protocol):
    """What the type checker needs to know of a table."""

    name: str
    keys: tuple[str, ...]
    columns: Mapping[str, "Type"]


class Type(NamedTuple):
    """The kind of a formula's result, with what else is known of it before it is run."""

    kind: TypeKind
    unit: str | None = None
    choices: frozenset[str] | None = None
    """The only texts that can occur, where that is known."""
    item: "Type | None" = None
    table: TableShape | None = None
    keys_used: int = 0

    def __str__(self) -> str:
        return f"a list of {self.item.kind}" if self.item else _IN_WORDS[self.kind]

    def fits(self, other: "Type") -> bool:
        """Tell whether something of this type may stand where the other is needed. Units play no part."""
        if "any" in (self.kind, other.kind):
            return True
        if self.item and other.item:
            return self.item.fits(other.item)
        return (self.kind, self.table, self.keys_used) == (other.kind, other.table, other.keys_used)

    def joined(self, other: "Type") -> "Type":
        """Give the type of something that is either of two fitting types."""
        if self.kind == "any":
            return other
        if self.item and other.item:
            return list_of(self.item.joined(other.item))
        choices = self.choices | other.choices if self.choices and other.choices else None
        return self._replace(unit=self.unit or other.unit, choices=choices)


def list_of(item: Type) -> Type:
    return Type("list", item=item)


NUMBER = Type("number")
TEXT = Type("text")
BOOLEAN = Type("boolean")
ANY = Type("any")
"""The type of something already reported as wrong; it fits everywhere, so one fault is reported once."""
EMPTY = Type("any")
"""The items of `[]`, which can stand in for any list but has no item to take out."""
