"""What all pages share: their language, their links and their templates.

Every link is relative, so the pages work under any path prefix.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from typing import Annotated, Any, NamedTuple
from urllib.parse import quote

from babel import Locale, UnknownLocaleError
from fastapi import Depends, Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from configurator.base.wording import DEFAULT_LANGUAGE, in_language
from configurator.configuration import LANG, QUOTE, TRIAL, Pairs, query_of
from configurator.engine.verdicts import SEVERITY_VERDICTS
from configurator.people import Person, Role
from configurator.product import Product
from configurator.quotes.decisions import EDITORS
from configurator.results.finding import Finding
from configurator.ruleset.catalog import CatalogTable
from configurator.ruleset.models.base import Text
from configurator.tables.rows import deciding_rows, row_id
from configurator.web.exchange import CurrentRules, ServedProduct, as_seen_by
from configurator.web.identity import person_of
from configurator.web.live_rules import ServedRules

_TEMPLATES = Environment(
    loader=PackageLoader("configurator.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_TEMPLATES.globals.update(verdict_of=SEVERITY_VERDICTS, EDITORS=EDITORS, TRIAL=TRIAL, row_id=row_id)


def compile_templates() -> None:
    """Compile all pages' templates ahead of their first visitors."""
    for name in _TEMPLATES.list_templates():
        _TEMPLATES.get_template(name)


class FormTarget(NamedTuple):
    """Where the form's line goes: into a quote, or back into a line of it as seen at a revision."""

    quote: int
    line: int | None = None
    revision: int | None = None

    @classmethod
    def read(cls, text: str) -> "FormTarget | None":
        is_target = re.fullmatch(r"[0-9]{1,15}((\.[0-9]{1,15}){2})?", text)
        return cls(*map(int, text.split("."))) if is_target else None

    @property
    def text(self) -> str:
        return ".".join(str(number) for number in self if number is not None)


@dataclass(frozen=True)
class Page:
    product: Product
    lang: str
    is_lang_chosen: bool = False
    """Links carry the language only if it was chosen, so that a colleague gets their browser's."""
    served: ServedRules | None = None
    home: str = ""
    """The relative path from this page to the product's pages."""
    person: Person | None = None
    quote: FormTarget | None = None
    """The quote, or the line of one, that the form was opened for. Links carry it."""
    is_trial: bool = False
    """Whether `product` has the person's unpublished draft in it. Links carry that too."""

    @property
    def is_product_manager(self) -> bool:
        return self.person is not None and self.person.has_any(Role.PRODUCT)

    @property
    def tables(self) -> dict[str, CatalogTable]:
        """The tables that this visitor may see."""
        hidden = self.product.renderer.hidden
        closed = hidden.names.union(table for table, _ in hidden.columns)
        return {name: table for name, table in self.product.rules.tables.items() if name not in closed}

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
        carried = {
            QUOTE: self.quote.text if self.quote else None,
            TRIAL: "1" if self.is_trial else None,
            LANG: lang,
        }
        query = query_of([*pairs, *((name, value) for name, value in carried.items() if value)])
        return f"{self.home}{path}?{query}" if query else f"{self.home}{path}"

    def site_link(self, path: str, pairs: Pairs = ()) -> str:
        """A link to a page that belongs to no product."""
        return replace(self, quote=None, is_trial=False).link(f"../{path}", pairs)

    def table_link(self, table: str, row: str = "") -> str:
        path = f"table-{quote(table.replace('_', '-'))}"
        return f"{self.link(path)}#row-{row}" if row else self.link(path)

    def row_links(self, finding: Finding) -> list[tuple[str, str]]:
        """For a product manager, the label and address of each row that decided a finding."""
        found = deciding_rows(finding, self.product.rules) if self.is_product_manager else ()
        key_of = self.product.renderer.table_key
        return [
            (f"{self.label(table)}: {key_of(table, key, self.lang)}", self.table_link(table, id))
            for table, key, id in found
        ]

    def rule_link(self, rule: str) -> str:
        """Empty for the engine's own findings, which have no entry among the rules."""
        checks = self.product.rules.content.checks
        is_listed = rule in checks or any(check.reported_as == rule for check in checks.values())
        return f"{self.link('rules')}#{quote(rule)}" if is_listed else ""

    @property
    def languages(self) -> dict[str, str]:
        return {lang: _own_name(lang) for lang in self.product.languages}

    def html(self, template: str, **context: Any) -> str:
        shared = {"page": self, "rules": self.product.rules, "t": self.words, "lang": self.lang}
        return _TEMPLATES.get_template(template).render(shared | context)

    def respond(self, template: str, status: int = 200, **context: Any) -> HTMLResponse:
        return HTMLResponse(self.html(template, **context).encode(errors="replace"), status)


def page_for(request: Request, product: ServedProduct, served: CurrentRules) -> Page:
    offered = product.languages
    chosen = request.query_params.get(LANG)
    wishes = [chosen, request.app.state.lang, *_accepted(request.headers.get("accept-language", ""))]
    by_tag = {lang.casefold(): lang for lang in offered}
    found = (by_tag[wish.casefold()] for wish in wishes if wish and wish.casefold() in by_tag)
    person = person_of(request)
    target = FormTarget.read(request.query_params.get(QUOTE, "")) if person else None
    published = served.products.get(product.rules.name)
    is_trial = TRIAL in request.query_params and (published is None or product.rules is not published.rules)
    return Page(
        as_seen_by(request, product),
        next(found, DEFAULT_LANGUAGE),
        chosen in offered,
        served,
        "",
        person,
        target,
        is_trial,
    )


ThisPage = Annotated[Page, Depends(page_for)]


def site_page(request: Request, served: CurrentRules) -> Page:
    """A page at any address. It has the menu of the product that the address names, or else of the first."""
    steps = request.scope["raw_path"].decode("latin-1").split("/")[1:]
    named = (*steps[:1], request.query_params.get("product", ""), *served.products)
    name = next(name for name in named if name in served.products)
    home = f"./{'../' * (len(steps) - 1)}{quote(name)}/"
    return replace(page_for(request, served.products[name], served), home=home)


SitePage = Annotated[Page, Depends(site_page)]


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
