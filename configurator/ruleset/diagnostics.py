"""Places in a rule folder, and the report that collects the problems found at them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Literal, Protocol

from configurator.base.suggest import hint_for
from configurator.errors import Diagnostic
from configurator.ruleset.models.base import Steps

_NO_BREAK_SPACE_CODES = ("yaml-syntax", "unknown-key", "unknown-column", "unknown-choice", "wrong-value")


@dataclass(frozen=True, slots=True)
class Place:
    """Where something is written: a file, and the keys that lead to it there."""

    file: str
    """As `Folder.texts` names it."""
    steps: Steps = ()
    line: int | None = None
    parts: Mapping[str | int, "Place"] | None = field(default=None, compare=False, repr=False)
    """For what is merged from several files: where each key or item is written."""

    def inside(self, *steps: str | int) -> "Place":
        if self.parts and steps and steps[0] in self.parts:
            return self.parts[steps[0]].inside(*steps[1:])
        return Place(self.file, (*self.steps, *steps)) if steps else self

    def with_parts(self, parts: Mapping[str | int, "Place"]) -> "Place":
        return Place(self.file, self.steps, self.line, parts)


class ReportedFiles(Protocol):
    """What a report needs to know of a rule folder."""

    @property
    def texts(self) -> Mapping[str, str]: ...
    @property
    def place_names(self) -> Mapping[Place, str]: ...
    def path_of(self, file: str) -> Path: ...
    def house_path_for(self, file: str) -> Path | None: ...


class Report:
    """Call it with each problem. Line numbers are looked up only then, since that parses the file again."""

    def __init__(self, files: ReportedFiles) -> None:
        self.diagnostics: list[Diagnostic] = []
        self._files = files
        self._texts = files.texts
        self._lines: dict[str, dict[Steps, int]] = {}
        self._text_lines = cache(lambda file: files.texts.get(file, "").split("\n"))

    def __call__(
        self,
        place: Place,
        code: str,
        message: str,
        hint: str = "",
        severity: Literal["error", "warning"] = "error",
        *,
        column: str | None = None,
        details: Mapping[str, str] | None = None,
    ) -> None:
        line = self.line_of(place)
        lines = self._text_lines(place.file)
        # The parser notices a line without a real space after its colon only on the next line.
        if code in _NO_BREAK_SPACE_CODES and "\xa0" in "".join(lines[max(line - 2, 0) : line]):
            hint += " This line or the one above holds a no-break space; retype the spaces."
        if own := self._files.house_path_for(place.file):
            hint += f" This file is built in; make the change in {own}."
        self.diagnostics.append(
            Diagnostic(
                code=code,
                message=message,
                file=str(self._files.path_of(place.file)),
                line=line,
                text=lines[line - 1].strip()[:200] if line <= len(lines) else "",
                hint=hint.strip(),
                severity=severity,
                column=column,
                details=dict(details or {}),
            )
        )

    def unknown(self, place: Place, what: str, name: str, known: Collection[str]) -> None:
        """Report a name that stands for nothing, as in "There is no input 'widht'." with the near miss."""
        self(place, "unknown-name", f"There is no {what} '{name}'.", hint_for(name, known))

    def unless_among(self, choices: Collection[str] | None, text: str, place: Place) -> None:
        """Report a text that is none of the choices, if there are any."""
        if choices and text not in choices:
            hint = hint_for(text, sorted(choices))
            self(place, "unknown-choice", f"'{text}' is not one of the choices.", hint)

    def no_effect(self, place: Place, key: str, hint: str, where: str = "on this input") -> None:
        """Report a key that would be passed over, so that its author does not count on it."""
        self(place.inside(key), "unknown-key", f"'{key}' would have no effect {where}.", hint)

    def add(self, fault: Diagnostic, file: str) -> None:
        """Take over a fault that was found in a file before there was a report."""
        self(Place(file, line=fault.line), fault.code, fault.message, fault.hint, fault.severity)

    @property
    def errors(self) -> list[Diagnostic]:
        """Each once, though what is written for the items of a repeated input is read for several."""
        return [each for each in dict.fromkeys(self.diagnostics) if each.severity == "error"]

    def mention(self, place: Place, reported_at: Place) -> str:
        """The words with which a message points to another place."""
        elsewhere = "" if place.file == reported_at.file else f" of {self._files.path_of(place.file)}"
        return self._files.place_names.get(place) or f"on line {self.line_of(place)}{elsewhere}"

    def line_of(self, place: Place) -> int:
        """Find the line of a place, or else of the nearest thing that holds it."""
        if place.line or not place.steps:
            return place.line or 1
        if place.file not in self._lines:
            from configurator.ruleset.yaml_source import read_yaml

            self._lines[place.file] = read_yaml(self._texts.get(place.file, "")).lines
        for length in range(len(place.steps), 0, -1):
            if line := self._lines[place.file].get(place.steps[:length]):
                return line
        return 1
