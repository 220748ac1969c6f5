"""The rule set's own parts of a sheet in one language: conditions, notes and drawings."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from configurator.base.wording import in_language
from configurator.engine import Outcome
from configurator.errors import RulesError
from configurator.expressions import BOOLEAN, Expression
from configurator.ruleset.models.base import Steps, Text
from configurator.text.renderer import Renderer
from configurator.text.sheet import svg
from configurator.text.templating.templates import Templates

DRAWING_SUFFIX = ".svg.j2"
DRAWING_VARIABLES = ("words", "labels")


@dataclass(frozen=True)
class Drawing:
    name: str
    title: str
    note: str
    svg: str
    """Safe to put into a page as it is. Empty if it could not be drawn; the note then says so."""
    is_needed: bool = False
    """Words alone do not say what is to be made."""


class SheetParts:
    """Compiles each part when it is first used. `steps` is a part's path within the `sheet` section."""

    def __init__(self, renderer: Renderer, lang: str) -> None:
        self._renderer = renderer
        self._rules = renderer.rules
        self._lang = lang
        self._markup = Templates(renderer.rules, lang, markup=True)
        self._labels = {name: renderer.label(name, lang) for name in renderer.rules.scope.names}
        self._conditions: dict[Steps, Expression] = {}

    def holds(self, when: str | None, outcome: Outcome, *steps: str | int, key: str = "when") -> bool:
        """Say whether a part's condition holds for a line. A part without one is always shown."""
        if when is None:
            return True
        steps = (*steps, key)
        if steps not in self._conditions:
            place = self._rules.place("sheet", *steps)
            self._conditions[steps] = self._rules.formula(when, place, expected=BOOLEAN)
        return outcome.holds(self._conditions[steps])

    def sentence(self, text: Text, outcome: Outcome, *steps: str | int) -> str:
        return self._renderer.sentence(text, ("sheet", *steps), outcome, self._lang)

    def drawings(self, outcome: Outcome) -> list[Drawing]:
        """Draw all that apply to a line. One that fails says so, since no verdict rests on it."""
        drawings = []
        for name, drawing in self._rules.content.sheet.drawings.items():
            steps = ("drawings", name)
            if not self.holds(drawing.when, outcome, *steps):
                continue
            title = in_language(drawing.title, self._lang)
            try:
                note, picture = self.sentence(drawing.note, outcome, *steps, "note"), self._svg(name, outcome)
            except RulesError:
                note, picture = self._renderer.words("sheet.not-drawn", self._lang), ""
            drawings.append(Drawing(name, title, note, picture, self.is_needed(name, outcome)))
        return drawings

    def is_needed(self, name: str, outcome: Outcome) -> bool:
        """Tell whether a line has this drawing, and cannot be made without it."""
        drawing, steps = self._rules.content.sheet.drawings[name], ("drawings", name)
        applies = self.holds(drawing.when, outcome, *steps)
        return applies and self.holds(drawing.needed_when or "false", outcome, *steps, key="needed_when")

    def drawn_from(self, outcome: Outcome) -> set[str]:
        """Name what the drawings of a line read. One that cannot be compiled reads nothing."""
        names: set[str] = set()
        for name, drawing in self._rules.content.sheet.drawings.items():
            if self.holds(drawing.when, outcome, "drawings", name):
                with suppress(RulesError):
                    names.update(self._markup.file(name + DRAWING_SUFFIX, DRAWING_VARIABLES).names)
        return names

    def _svg(self, name: str, outcome: Outcome) -> str:
        drawing = self._rules.content.sheet.drawings[name]
        template = self._markup.file(name + DRAWING_SUFFIX, DRAWING_VARIABLES)
        variables = template.variables(outcome) | dict.fromkeys(self._renderer.hidden.names)
        variables["words"] = {key: in_language(text, self._lang) for key, text in drawing.words.items()}
        variables["labels"] = self._labels
        drawn = template.render(variables)
        try:
            return svg.cleaned(drawn, in_language(drawing.title, self._lang))
        except ValueError as error:
            message = f"The drawing cannot be used: {error}."
            raise template.fault(message, "Draw with plain SVG shapes.") from error


@lru_cache(maxsize=16)
def sheet_parts(renderer: Renderer, lang: str) -> SheetParts:
    """Give the parts for a language, so that all its sheets share what has been compiled."""
    return SheetParts(renderer, lang)
