"""The printable specification sheet: its blocks of figures, and one page template for every product."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import jinja2

from configurator.base.wording import in_language
from configurator.engine import Outcome
from configurator.engine.verdicts import QUOTABLE, Verdict
from configurator.ruleset.items import full_names
from configurator.text.explain.references import References
from configurator.text.renderer import Renderer
from configurator.text.sheet.parts import sheet_parts

_FOLDER = Path(__file__).parent / "templates"


class Judgement(NamedTuple):
    """What a result says, in the language of the sheet."""

    verdict: Verdict
    action: str
    findings: Sequence[Mapping[str, object]]
    outputs: Mapping[str, str]
    order_text: str
    further_outputs: Mapping[str, str]


class FigureLine(NamedTuple):
    name: str
    label: str
    value: str
    remark: str = ""


class FilledSection(NamedTuple):
    title: str
    lines: list[FigureLine]
    notes: Sequence[str] = ()


@cache
def sheet_style() -> str:
    return (_FOLDER / "sheet.css").read_text(encoding="utf-8")


@cache
def _page() -> jinja2.Template:
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.from_string((_FOLDER / "sheet.html").read_text(encoding="utf-8"))


def write_sheet(renderer: Renderer, outcome: Outcome, judgement: Judgement, lang: str) -> str:
    """Write a line's sheet as a whole HTML document."""
    rules = renderer.rules
    sections = filled_sections(renderer, outcome, judgement, lang)
    shown = {line.name for section in sections for line in section.lines}
    further = judgement.further_outputs.items()
    return _page().render(
        lang=lang,
        style=sheet_style(),
        words=lambda key, **details: renderer.words(key, lang, **details),
        rule_label=partial(renderer.rule_label, lang=lang),
        action=partial(renderer.action, lang=lang),
        product=in_language(rules.product.label, lang),
        rules=rules,
        judgement=judgement,
        is_quotable=judgement.verdict in QUOTABLE,
        drawings=sheet_parts(renderer, lang).drawings(outcome),
        sections=sections,
        beside=[(renderer.label(name, lang), text) for name, text in further if name not in shown],
        unchecked=_unchecked(renderer, outcome, lang),
    )


def _unchecked(renderer: Renderer, outcome: Outcome, lang: str) -> list[tuple[str, str]]:
    """List the rules that were not checked, gathered by the inputs that they lack."""
    by_needs: dict[tuple[str, ...], list[str]] = {}
    for rule, needs in outcome.unchecked:
        labels = tuple(renderer.label(name, lang) for name in renderer.rules.inputs if name in needs)
        by_needs.setdefault(labels, []).append(renderer.rule_label(rule, lang))
    return [(", ".join(titles), renderer.listing(needs, lang)) for needs, titles in by_needs.items()]


def filled_sections(
    renderer: Renderer, outcome: Outcome, judgement: Judgement, lang: str
) -> list[FilledSection]:
    """Fill the blocks of a line's sheet. Those with nothing to show are left out."""
    return _SectionFiller(renderer, outcome, judgement, lang).all()


class _SectionFiller:
    """Fills the blocks of one sheet.

    What must not be quoted shows its inputs only: figures to make or fit it by would look like consent.
    """

    def __init__(self, renderer: Renderer, outcome: Outcome, judgement: Judgement, lang: str) -> None:
        self._outcome, self._judgement, self._lang = outcome, judgement, lang
        self._rules = renderer.rules
        self._assumed = outcome.assumed
        self._is_quotable = judgement.verdict in QUOTABLE
        self._parts = sheet_parts(renderer, lang)
        self._references = References(renderer, outcome, lang)

    def all(self) -> list[FilledSection]:
        words, is_laid_out = self._references.words, self._is_quotable and self._rules.content.sheet.sections
        sections = list(self._laid_out() if is_laid_out else self._by_group())
        shown = {line.name for section in sections for line in section.lines}
        # No input is left off just because the layout does not list it.
        rest = self._lines(name for name in self._rules.inputs if name not in shown)
        sections.append(FilledSection(words("other-inputs" if shown else "given"), rest))
        if self._is_quotable and not is_laid_out:
            values = [name for name, value in self._rules.values.items() if not value.internal]
            sections.append(FilledSection(words("results"), self._lines(values)))
            sections.append(FilledSection(words("order-texts"), self._lines(self._judgement.outputs)))
        return [section for section in sections if section.lines or section.notes]

    def _by_group(self) -> Iterator[FilledSection]:
        """Lay the inputs out by their groups, for rules that have no layout of their own."""
        for group, title in self._rules.groups.items():
            names = (name for name, item in self._rules.inputs.items() if item.group == group)
            yield FilledSection(in_language(title, self._lang), self._lines(names))

    def _laid_out(self) -> Iterator[FilledSection]:
        parts, outcome = self._parts, self._outcome
        for name, section in self._rules.content.sheet.sections.items():
            if not parts.holds(section.when, outcome, "sections", name):
                continue
            notes = []
            for position, note in enumerate(section.notes):
                steps = ("sections", name, "notes", position)
                if parts.holds(note.when, outcome, *steps):
                    notes.append(parts.sentence(note.text, outcome, *steps, "text"))
            title = in_language(section.title, self._lang)
            yield FilledSection(title, self._lines(section.show), [*filter(None, notes)])

    def _lines(self, names: Iterable[str]) -> list[FigureLine]:
        return [*filter(None, map(self._line, full_names(names, self._rules.repeats)))]

    def _line(self, name: str) -> FigureLine | None:
        """Give the line for an input, value or order text; none if there is nothing to show."""
        references = self._references
        if name in self._rules.product.outputs:
            text = self._judgement.further_outputs.get(name) or self._judgement.outputs.get(name)
            if not text or text == self._judgement.order_text:
                return None
            return FigureLine(name, references.label(name), text)
        if name in references.renderer.hidden.names or self._outcome.get(name) is None:
            return None
        remark = references.words("assumed") if name in self._assumed else ""
        if remark and self._rules.inputs[name].default_formula and not self._is_quotable:
            return None
        return FigureLine(name, references.label(name), references.figure_of(name).text, remark)
