"""What all pages share: their language, their links and their templates.

Every link is relative, so the pages work under any path prefix.
"""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from typing import Annotated, Any
from urllib.parse import quote

from babel import Locale, UnknownLocaleError
from fastapi import Depends, Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from configurator.configuration import LANG, Pairs, query_of
from configurator.engine.verdicts import SEVERITY_VERDICTS
from configurator.product import Product
from configurator.ruleset.models.base import Text
from configurator.web.exchange import CurrentRules, ServedProduct, languages_of
from configurator.web.live_rules import ServedRules
from configurator.wording import DEFAULT_LANGUAGE, in_language

_TEMPLATES = Environment(
    loader=PackageLoader("configurator.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_TEMPLATES.globals["verdict_of"] = SEVERITY_VERDICTS


@dataclass(frozen=True)
class Page:
    product: Product
    lang: str
    is_lang_chosen: bool = False
    """Links carry the language only if it was chosen, so that a colleague gets their browser's."""
    served: ServedRules | None = None
    home: str = ""
    """The relative path from this page to the product's pages."""

    def words(self, key: str, /, **details: object) -> str:
        return self.product.words(key if "." in key else f"web.{key}", self.lang, **details)

    def text(self, text: Text) -> str:
        return in_language(text, self.lang)

    def label(self, name: str) -> str:
        return self.product.renderer.label(name, self.lang)

    def labels(self, names: list[str]) -> str:
        return self.product.renderer.listing(map(self.label, names), self.lang)

    def rule_label(self, rule: str) -> str:
        return self.product.renderer.rule_label(rule, self.lang)

    def show(self, name: str, value: object) -> str:
        return self.product.renderer.show(name, value, self.lang)

    def source(self, text: str) -> str:
        return self.product.renderer.source(text, self.lang)

    def change(self, inputs: dict[str, object]) -> str:
        return self.product.renderer.change(inputs, self.lang)

    def link(self, path: str, pairs: Pairs = (), lang: str | None = None) -> str:
        lang = lang or (self.lang if self.is_lang_chosen else None)
        query = query_of([*pairs, *([(LANG, lang)] if lang else [])])
        return f"{self.home}{path}?{query}" if query else f"{self.home}{path}"

    def rule_link(self, rule: str) -> str:
        """Empty for the engine's own findings, which have no entry among the rules."""
        checks = self.product.rules.content.checks
        is_listed = rule in checks or any(check.reported_as == rule for check in checks.values())
        return f"{self.link('rules')}#{quote(rule)}" if is_listed else ""

    @property
    def languages(self) -> dict[str, str]:
        return {lang: _own_name(lang) for lang in languages_of(self.product)}

    def html(self, template: str, **context: Any) -> str:
        shared = {"page": self, "rules": self.product.rules, "t": self.words, "lang": self.lang}
        return _TEMPLATES.get_template(template).render(shared | context)

    def respond(self, template: str, status: int = 200, **context: Any) -> HTMLResponse:
        return HTMLResponse(self.html(template, **context).encode(errors="replace"), status)


def page_for(request: Request, product: ServedProduct, served: CurrentRules) -> Page:
    offered = languages_of(product)
    chosen = request.query_params.get(LANG)
    wishes = [chosen, request.app.state.lang, *_accepted(request.headers.get("accept-language", ""))]
    by_tag = {lang.casefold(): lang for lang in offered}
    found = (by_tag[wish.casefold()] for wish in wishes if wish and wish.casefold() in by_tag)
    return Page(product, next(found, DEFAULT_LANGUAGE), chosen in offered, served)


ThisPage = Annotated[Page, Depends(page_for)]


def error_page(request: Request, status: int, detail: str) -> HTMLResponse:
    served: ServedRules = request.app.state.live_rules.current()
    steps = request.scope["raw_path"].decode("latin-1").split("/")[1:]
    name = steps[0] if steps[0] in served.products else next(iter(served.products))
    home = f"./{'../' * (len(steps) - 1)}{quote(name)}/"
    page = replace(page_for(request, served.products[name], served), home=home)
    return page.respond("error.html", status, detail=detail, is_missing=status == 404)


def _accepted(header: str) -> list[str]:
    """The browser's languages, best first, each followed by itself without its region."""
    weighted = []
    for item in header.split(","):
        tag, _, weight = item.replace(" ", "").partition(";q=")
        with suppress(ValueError):
            weighted.append((float(weight or 1), tag))
    tags = (tag for weight, tag in sorted(weighted, key=lambda entry: -entry[0]) if weight > 0)
    return [spelling for tag in tags for spelling in (tag, tag.partition("-")[0])]


@cache
def _own_name(lang: str) -> str:
    try:
        return (Locale.parse(lang.replace("-", "_")).display_name or lang).capitalize()
    except (UnknownLocaleError, ValueError):
        return lang
