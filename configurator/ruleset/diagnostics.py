"""Places in a rule folder, and the report that collects the problems found at them."""

from collections.abc import Mapping
from pathlib import Path
from typing import Literal, NamedTuple

from configurator.errors import Diagnostic
from configurator.ruleset.models.base import Steps

_NO_BREAK_SPACE_CODES = ("yaml-syntax", "unknown-key", "unknown-column", "unknown-choice", "wrong-value")


class Place(NamedTuple):
    file: str
    """Relative to the rule folder, with forward slashes."""
    steps: Steps = ()
    line: int | None = None

    def inside(self, *steps: str | int) -> "Place":
        return Place(self.file, (*self.steps, *steps))


class Report:
    """Call it with each problem. Line numbers are looked up only then, since that parses the file again."""

    def __init__(self, root: Path, texts: Mapping[str, str], place_names: Mapping[Place, str]) -> None:
        self.diagnostics: list[Diagnostic] = []
        self._root = root
        self._texts = texts
        self._place_names = place_names
        self._lines: dict[str, dict[Steps, int]] = {}

    def __call__(
        self,
        place: Place,
        code: str,
        message: str,
        hint: str = "",
        severity: Literal["error", "warning"] = "error",
    ) -> None:
        line = self.line_of(place)
        lines = self._texts.get(place.file, "").split("\n")
        # The parser notices a line without a real space after its colon only on the next line.
        if code in _NO_BREAK_SPACE_CODES and "\xa0" in "".join(lines[max(line - 2, 0) : line]):
            hint += " This line or the one above holds a no-break space; retype the spaces."
        self.diagnostics.append(
            Diagnostic(
                code=code,
                message=message,
                file=str(self._root / place.file),
                line=line,
                text=lines[line - 1].strip()[:200] if line <= len(lines) else "",
                hint=hint,
                severity=severity,
            )
        )

    @property
    def errors(self) -> list[Diagnostic]:
        return [diagnostic for diagnostic in self.diagnostics if diagnostic.severity == "error"]

    def mention(self, place: Place) -> str:
        """The words with which a message points to another place in its file."""
        return self._place_names.get(place) or f"on line {self.line_of(place)}"

    def line_of(self, place: Place) -> int:
        if place.line or not place.steps:
            return place.line or 1
        if place.file not in self._lines:
            from configurator.ruleset.yaml_source import read_yaml

            self._lines[place.file] = read_yaml(self._texts.get(place.file, "")).lines
        lines = self._lines[place.file]
        prefixes = (place.steps[:length] for length in range(len(place.steps), 0, -1))
        return next((lines[steps] for steps in prefixes if steps in lines), 1)
