"""The rule set's own parts of a sheet in one language: conditions, notes and drawings."""

from dataclasses import dataclass
from functools import lru_cache

from configurator.base.wording import in_language
from configurator.engine import Outcome
from configurator.errors import RulesError
from configurator.expressions import BOOLEAN, Expression
from configurator.ruleset import Place
from configurator.ruleset.models.base import Steps, Text
from configurator.text.renderer import Renderer
from configurator.text.sheet import svg
from configurator.text.templating.templates import Template, Templates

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
    """Compiles each part when it is first used. `steps` is its path within the `sheet` section."""

    def __init__(self, renderer: Renderer, lang: str) -> None:
        self._renderer = renderer
        self._rules = renderer.rules
        self._lang = lang
        self._markup = Templates(renderer.rules, lang, markup=True)
        self._labels = {name: renderer.label(name, lang) for name in renderer.rules.scope.names}
        self._conditions: dict[Steps, Expression] = {}
        self._templates: dict[Steps, Template] = {}

    def holds(self, when: str | None, outcome: Outcome, *steps: str | int, key: str = "when") -> bool:
        if when is None:
            return True
        steps = (*steps, key)
        if steps not in self._conditions:
            place = self._rules.place("sheet", *steps)
            self._conditions[steps] = self._rules.formula(when, place, expected=BOOLEAN)
        return outcome.holds(self._conditions[steps])

    def sentence(self, text: Text, outcome: Outcome, *steps: str | int) -> str:
        return self._renderer.sentence(text, ("sheet", *steps), outcome, self._lang)

    def drawings(self, outcome: Outcome, *, strict: bool = False) -> list[Drawing]:
        """Unless `strict`, one that fails says so: no verdict depends on a picture."""
        drawings = []
        for name, drawing in self._rules.content.sheet.drawings.items():
            if self.holds(drawing.when, outcome, "drawings", name):
                title = in_language(drawing.title, self._lang)
                is_needed = drawing.needed_when is not None and self.holds(
                    drawing.needed_when, outcome, "drawings", name, key="needed_when"
                )
                try:
                    note = self.sentence(drawing.note, outcome, "drawings", name, "note")
                    drawings.append(Drawing(name, title, note, self._svg(name, title, outcome), is_needed))
                except RulesError:
                    if strict:
                        raise
                    drawings.append(
                        Drawing(
                            name, title, self._renderer.words("sheet.not-drawn", self._lang), "", is_needed
                        )
                    )
        return drawings

    def _svg(self, name: str, title: str, outcome: Outcome) -> str:
        found = self._markup.find(name + DRAWING_SUFFIX)
        assert found, "validation has seen to this"
        steps = ("drawings", name)
        if steps not in self._templates:
            self._templates[steps] = self._markup.compile(*found, DRAWING_VARIABLES)
        template = self._templates[steps]
        own = self._rules.content.sheet.drawings[name].words
        words = {key: in_language(text, self._lang) for key, text in own.items()}
        variables = template.variables(outcome) | dict.fromkeys(self._renderer.hidden.names)
        drawn = template.render({**variables, "words": words, "labels": self._labels})
        try:
            return svg.cleaned(drawn, title)
        except ValueError as error:
            raise self._unusable(found[0], error) from error

    def _unusable(self, place: Place, error: ValueError) -> RulesError:
        report = self._rules.folder.new_report()
        report(
            place, "template-failed", f"The drawing cannot be used: {error}.", "Draw with plain SVG shapes."
        )
        return RulesError(report.errors)


@lru_cache(maxsize=16)
def sheet_parts(renderer: Renderer, lang: str) -> SheetParts:
    return SheetParts(renderer, lang)
