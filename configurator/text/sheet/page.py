"""The printable specification sheet: one page template for every product, filled as its rules say."""

from functools import cache, partial
from pathlib import Path

import jinja2

from configurator.base.wording import in_language
from configurator.engine import Outcome
from configurator.engine.verdicts import QUOTABLE
from configurator.text.renderer import Renderer
from configurator.text.sheet.parts import sheet_parts
from configurator.text.sheet.sections import Judgement, filled_sections

_FOLDER = Path(__file__).parent / "templates"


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
