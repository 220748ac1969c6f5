"""Load-time checks of the `sheet` section, and of every template file of the product."""

import re
from collections.abc import Collection, Iterable
from pathlib import PurePosixPath

from jinja2 import nodes

from configurator.base.suggest import hint_for
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.expressions import BOOLEAN
from configurator.ruleset import Place, Report, RuleSet
from configurator.ruleset.items import full_names
from configurator.ruleset.models.base import Text
from configurator.ruleset.models.sheet import SheetDrawing
from configurator.text.sheet import svg
from configurator.text.sheet.parts import DRAWING_SUFFIX, DRAWING_VARIABLES
from configurator.text.templating.templates import Templates
from configurator.text.templating.whitelist import Whitelist

_INCLUDE = re.compile(r"""include\s+["']([^"']+)["']""")


def validate_sheet(rules: RuleSet, report: Report) -> None:
    validator = _SheetValidator(rules, report)
    sheet = rules.content.sheet
    figures = [name for name, kind in rules.scope.names.items() if not kind.table]
    validator.names(sheet.working, figures, "working")
    for name, section in sheet.sections.items():
        validator.condition(section.when, "sections", name)
        validator.names(section.show, [*figures, *rules.product.outputs], "sections", name, "show")
        for position, note in enumerate(section.notes):
            validator.condition(note.when, "sections", name, "notes", position)
            validator.sentence(note.text, "sections", name, "notes", position, "text")
    for name, drawing in sheet.drawings.items():
        validator.condition(drawing.when, "drawings", name)
        validator.condition(drawing.needed_when, "drawings", name, key="needed_when")
        validator.sentence(drawing.note, "drawings", name, "note")
        validator.drawing(name, drawing)
    validator.files()


class _SheetValidator:
    def __init__(self, rules: RuleSet, report: Report) -> None:
        self._rules = rules
        self._report = report
        self._text = Templates(rules, DEFAULT_LANGUAGE)

    def names(self, names: Iterable[str], known: Collection[str], *steps: str) -> None:
        for position, name in enumerate(names):
            is_known = all(each in known for each in full_names([name], self._rules.repeats))
            if not is_known and not self._rules.lost(name):
                place = self._rules.place("sheet", *steps, position)
                self._report(
                    place, "unknown-name", f"There is no figure '{name}' to show.", hint_for(name, known)
                )

    def condition(self, when: str | None, *steps: str | int, key: str = "when") -> None:
        if when is not None:
            self._rules.formula(when, self._rules.place("sheet", *steps, key), self._report, expected=BOOLEAN)

    def sentence(self, text: Text, *steps: str | int) -> None:
        for lang, words in text.items():
            place = self._rules.place("sheet", *steps, lang)
            self._text.parse(place, words, self._report)

    def drawing(self, name: str, drawing: SheetDrawing) -> None:
        rules = self._rules
        # A language without drawings of its own gets what English gets.
        for lang in dict.fromkeys((DEFAULT_LANGUAGE, *filter(self._has_drawings, rules.product.languages))):
            templates = Templates(rules, lang, markup=True)
            if not (found := templates.find(name + DRAWING_SUFFIX)):
                hint = f"Write templates/{rules.name}/{name}{DRAWING_SUFFIX}."
                place = rules.place("sheet", "drawings", name)
                self._report(place, "missing-template", f"The drawing '{name}' has no template.", hint)
            else:
                tree, _ = templates.parse(*found, self._report, DRAWING_VARIABLES)
                self._lookups(tree, found[0], {"words": drawing.words, "labels": rules.scope.names})

    def _has_drawings(self, lang: str) -> bool:
        files = self._rules.folder.files(f"templates/{self._rules.name}/{lang}")
        return any(file.endswith(DRAWING_SUFFIX) for file in files)

    def _lookups(self, tree: nodes.Template, place: Place, known: dict[str, Collection[str]]) -> None:
        for node in tree.find_all(nodes.Getattr):
            owner = node.node.name if isinstance(node.node, nodes.Name) else ""
            if owner in known and node.attr not in known[owner] and not self._rules.lost(node.attr):
                message = f"There is no '{owner}.{node.attr}'."
                hint = hint_for(node.attr, known[owner])
                self._report(Place(place.file, line=node.lineno), "unknown-variable", message, hint)

    def files(self) -> None:
        """Also those that nothing uses yet, so that no fault waits for the day when one comes into use."""
        rules = self._rules
        texts = {file: rules.folder.texts[file] for file in rules.folder.files("templates")}
        used = {f"{name}.j2" for name in rules.product.outputs if name not in rules.content.codes}
        used |= {name + DRAWING_SUFFIX for name in rules.content.sheet.drawings}
        used |= {name for text in rules.folder.texts.values() for name in _INCLUDE.findall(text)}
        for file, text in texts.items():
            self._refuse_forbidden(Place(file), text)
            if not any(file.endswith(f"/{name}") for name in used) and not rules.lost(
                PurePosixPath(file).stem
            ):
                hint = "Name it after an order text or a drawing, include it, or remove it."
                self._report(Place(file), "unused-template", "Nothing uses this template.", hint, "warning")

    def _refuse_forbidden(self, place: Place, text: str) -> None:
        # Which variables a file may use depends on who includes it, and is judged there.
        found = self._rules.folder.new_report()
        finder = Templates(self._rules, PurePosixPath(place.file).parent.name).find
        Whitelist(self._text.sandbox, {}, finder, found, one_line=False, lost=lambda _: True).parse(
            text, place
        )
        self._report.diagnostics += [fault for fault in found.errors if fault not in self._report.diagnostics]
        if place.file.endswith(DRAWING_SUFFIX):
            for line, name in svg.forbidden_markup(text):
                hint = "Use shapes and text, with presentation attributes such as fill and stroke."
                message = f"'{name}' is not allowed in a drawing."
                self._report(Place(place.file, line=line), "template-forbidden", message, hint)
