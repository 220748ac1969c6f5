"""The printable specification sheet: one page template for every product, filled as its rules say."""

import base64
import hashlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import jinja2

from configurator.engine import Outcome
from configurator.engine.verdicts import QUOTABLE, Verdict
from configurator.explain.references import References
from configurator.sheet.parts import sheet_parts
from configurator.text.renderer import Renderer
from configurator.wording import in_language

_FOLDER = Path(__file__).parent / "templates"


class Judgement(NamedTuple):
    """What a result says, in the language of the sheet."""

    verdict: Verdict
    findings: Sequence[Mapping[str, object]]
    outputs: Mapping[str, str]
    order_text: str


class _Line(NamedTuple):
    name: str
    label: str
    value: str
    remark: str = ""


class _Section(NamedTuple):
    title: str
    lines: list[_Line]
    notes: Sequence[str] = ()


@cache
def _style() -> str:
    return (_FOLDER / "sheet.css").read_text(encoding="utf-8")


def style_hash() -> str:
    """What a content security policy's style-src needs to allow the sheet's one style element."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(_style().encode()).digest()).decode()}'"


@cache
def _page() -> jinja2.Template:
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.from_string((_FOLDER / "sheet.html").read_text(encoding="utf-8"))


def write_sheet(renderer: Renderer, outcome: Outcome, judgement: Judgement, lang: str) -> str:
    rules = renderer.rules
    return _page().render(
        lang=lang,
        style=_style(),
        words=lambda key, **details: renderer.words(key, lang, **details),
        rule_label=lambda rule: renderer.rule_label(rule, lang),
        product=in_language(rules.product.label, lang),
        rules=rules,
        judgement=judgement,
        is_quotable=judgement.verdict in QUOTABLE,
        drawings=sheet_parts(renderer, lang).drawings(outcome),
        sections=_Sections(renderer, outcome, judgement, lang).all(),
        unchecked=_unchecked(renderer, outcome, lang),
    )


def _unchecked(renderer: Renderer, outcome: Outcome, lang: str) -> list[tuple[str, str]]:
    """The rules that were not checked, gathered by the inputs that they lack."""
    by_needs: dict[tuple[str, ...], list[str]] = {}
    for rule, needs in outcome.unchecked:
        labels = tuple(renderer.label(name, lang) for name in renderer.rules.inputs if name in needs)
        by_needs.setdefault(labels, []).append(renderer.rule_label(rule, lang))
    return [(", ".join(titles), renderer.listing(needs, lang)) for needs, titles in by_needs.items()]


class _Sections:
    """What must not be quoted shows its inputs only: figures to make or fit it by would look like consent."""

    def __init__(self, renderer: Renderer, outcome: Outcome, judgement: Judgement, lang: str) -> None:
        self._rules = renderer.rules
        self._outcome = outcome
        self._assumed = outcome.assumed
        self._judgement = judgement
        self._is_quotable = judgement.verdict in QUOTABLE
        self._lang = lang
        self._parts = sheet_parts(renderer, lang)
        self._references = References(renderer, outcome, lang)

    def all(self) -> list[_Section]:
        is_laid_out = self._is_quotable and self._rules.content.sheet.sections
        sections = list(self._laid_out() if is_laid_out else self._by_group())
        shown = {line.name for section in sections for line in section.lines}
        # No input is left off just because the layout does not list it.
        rest = self._lines(name for name in self._rules.inputs if name not in shown)
        sections.append(_Section(self._references.words("other-inputs" if shown else "given"), rest))
        if self._is_quotable and not is_laid_out:
            values = (name for name, value in self._rules.values.items() if not value.internal)
            sections.append(_Section(self._references.words("results"), self._lines(values)))
            sections.append(
                _Section(self._references.words("order-texts"), self._lines(self._judgement.outputs))
            )
        return [section for section in sections if section.lines or section.notes]

    def _by_group(self) -> Iterator[_Section]:
        for group, title in self._rules.groups.items():
            names = (name for name, item in self._rules.inputs.items() if item.group == group)
            yield _Section(in_language(title, self._lang), self._lines(names))

    def _laid_out(self) -> Iterator[_Section]:
        parts, outcome = self._parts, self._outcome
        for name, section in self._rules.content.sheet.sections.items():
            if parts.holds(section.when, outcome, "sections", name):
                notes = [
                    parts.sentence(note.text, outcome, "sections", name, "notes", position, "text")
                    for position, note in enumerate(section.notes)
                    if parts.holds(note.when, outcome, "sections", name, "notes", position)
                ]
                yield _Section(in_language(section.title, self._lang), self._lines(section.show), notes)

    def _lines(self, names: Iterable[str]) -> list[_Line]:
        return [line for name in names if (line := self._line(name))]

    def _line(self, name: str) -> _Line | None:
        references = self._references
        if name in self._rules.product.outputs:
            text = self._judgement.outputs.get(name)
            return (
                _Line(name, references.label(name), text)
                if text and text != self._judgement.order_text
                else None
            )
        if self._outcome.state[name] is None:
            return None
        remark = references.words("assumed") if name in self._assumed else ""
        if remark and self._rules.inputs[name].default_formula and not self._is_quotable:
            return None
        return _Line(name, references.label(name), references.figure_of(name).text, remark)
