"""The errors that a user can mend, and the one record of a fault in the rules."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Literal


@dataclass(frozen=True, kw_only=True)
class Diagnostic:
    """One fault in a rule folder, or in a change to it. An error stops the rules from loading."""

    code: str = ""
    message: str
    file: str = ""
    """Empty for a fault that stands in no file, such as an edit that names no row."""
    line: int = 1
    text: str = ""
    hint: str = ""
    severity: Literal["error", "warning"] = "error"
    table: str | None = None
    """In a change that is being examined: the table that it concerns."""
    row: int | None = None
    """There, the position among the rows that the table is to have."""
    column: str | None = None
    """For a fault in one cell of a table."""
    details: Mapping[str, str] = field(default_factory=dict, hash=False)
    """For such a fault, what is needed to say it in another language."""

    @property
    def place(self) -> str:
        """The file's name and the line, such as "sizes.yaml:12"."""
        return f"{PurePath(self.file).name}:{self.line}"

    def __str__(self) -> str:
        if not self.file:
            return self.message
        lines = [f"{self.file}:{self.line}: {self.severity}: {self.message} [{self.code}]"]
        if self.text:
            lines.append(f"    {self.line} | {self.text}")
        if self.hint:
            lines.append(f"    hint: {self.hint}")
        return "\n".join(lines)


class ConfiguratorError(Exception):
    """The job could not be done, for a reason that the message explains."""


class UnknownInputError(ConfiguratorError, ValueError):
    """A name that is no input of the product."""


class RulesError(ConfiguratorError):
    """The rule folder is broken; `diagnostics` holds every problem, with file and line."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(sorted(set(diagnostics), key=lambda d: (d.file, d.line, d.message)))
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        count = len(self.diagnostics)
        heading = f"The rules cannot be used: {count} {'problem' if count == 1 else 'problems'}."
        return "\n".join([heading, *map(str, self.diagnostics)])
