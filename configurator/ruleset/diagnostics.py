"""Where in a rule folder something stands, and the collecting of what is wrong there."""

from collections.abc import Mapping
from pathlib import Path
from typing import Literal, NamedTuple

from configurator.errors import Diagnostic

Steps = tuple[str | int, ...]
_CAUSED_BY_A_FALSE_SPACE = ("yaml-syntax", "unknown-key", "unknown-column", "unknown-choice", "wrong-value")


class Place(NamedTuple):
    file: str
    """Relative to the rule folder, with forward slashes."""
    steps: Steps = ()
    """The keys and list positions that lead there."""
    line: int | None = None

    def inside(self, *steps: str | int) -> "Place":
        return Place(self.file, (*self.steps, *steps))


class Report:
    """Call it with each problem. Lines are looked up only then, so sound rules never pay for positions."""

    def __init__(self, root: Path, texts: Mapping[str, str]) -> None:
        self.diagnostics: list[Diagnostic] = []
        self._root = root
        self._texts = texts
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
        if code in _CAUSED_BY_A_FALSE_SPACE and "\xa0" in "".join(lines[max(line - 2, 0) : line]):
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

    def line_of(self, place: Place) -> int:
        if place.line or not place.steps:
            return place.line or 1
        if place.file not in self._lines:
            from configurator.ruleset.yaml_source import read_yaml

            self._lines[place.file] = read_yaml(self._texts.get(place.file, "")).lines
        lines = self._lines[place.file]
        prefixes = (place.steps[:length] for length in range(len(place.steps), 0, -1))
        return next((lines[steps] for steps in prefixes if steps in lines), 1)
