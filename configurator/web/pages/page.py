"""What all pages share: their language, their links and their templates.

Every link is relative, so the pages work under any path prefix.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Annotated, Any, NamedTuple
from urllib.parse import quote

from babel import Locale, UnknownLocaleError
from fastapi import Depends, Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from configurator.base.wording import DEFAULT_LANGUAGE, in_language
from configurator.configuration import LANG, QUOTE, TRIAL, Pairs, query_of
from configurator.engine.verdicts import SEVERITY_VERDICTS
from configurator.orders.desk.sent import Answer, Task
from configurator.people import Person, Role
from configurator.product import Product
from configurator.quotes.decisions import EDITORS
from configurator.results.finding import Finding
from configurator.ruleset.catalog.rows import CatalogTable
from configurator.ruleset.models.base import Text
from configurator.tables.rows import deciding_rows, row_id
from configurator.web.exchange import CurrentRules, ServedProduct, as_seen_by, is_offered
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
_TEMPLATES.globals.update(
    verdict_of=SEVERITY_VERDICTS, EDITORS=EDITORS, TRIAL=TRIAL, row_id=row_id, is_offered=is_offered
)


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
        """Read "12" as quote 12, and "12.3.7" as its line 3 at revision 7."""
        is_target = re.fullmatch(r"[0-9]{1,15}((\.[0-9]{1,15}){2})?", text)
        return cls(*map(int, text.split("."))) if is_target else None

    @property
    def text(self) -> str:
        return ".".join(str(number) for number in self if number is not None)


@dataclass(frozen=True)
class Page:
    """One visitor's view of a product. Templates get it as `page`, for their words and links."""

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
        """Give the program's own words. A key that names no file is one of web.toml."""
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
        """Link to a page of the product, and carry the quote, the trial and a chosen language along."""
        pairs = list(pairs)
        if self.quote:
            pairs.append((QUOTE, self.quote.text))
        if self.is_trial:
            pairs.append((TRIAL, "1"))
        if lang or self.is_lang_chosen:
            pairs.append((LANG, lang or self.lang))
        return f"{self.home}{path}?{query_of(pairs)}" if pairs else f"{self.home}{path}"

    def site_link(self, path: str, pairs: Pairs = ()) -> str:
        """Link to a page that belongs to no product."""
        return replace(self, quote=None, is_trial=False).link(f"../{path}", pairs)

    def table_link(self, table: str, row: str = "") -> str:
        path = f"table-{quote(table.replace('_', '-'))}"
        return f"{self.link(path)}#row-{row}" if row else self.link(path)

    def row_links(self, finding: Finding) -> list[tuple[str, str]]:
        """Give a product manager the label and address of each row that decided a finding."""
        found = deciding_rows(finding, self.product.rules) if self.is_product_manager else ()
        key_of = self.product.renderer.table_key
        return [
            (f"{self.label(table)}: {key_of(table, key, self.lang)}", self.table_link(table, id))
            for table, key, id in found
        ]

    def rule_link(self, rule: str) -> str:
        """Link to a check on the Rules page. The engine's own findings are not there, and get no link."""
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

    def task(self, job: Callable[["Page"], Answer]) -> Task[Answer]:
        """Wrap a job for a worker, where it gets this page with the worker's own copy of the product."""
        blank = partial(Page, lang=self.lang, is_lang_chosen=self.is_lang_chosen, person=self.person)
        return partial(_on_page, job, blank)

    async def in_worker(self, request: Request, job: Callable[["Page"], Answer]) -> Answer:
        answer: Answer = await request.app.state.workers.call(
            request, self.product, self.task(job), self.lang
        )
        return answer


def _on_page(job: Callable[[Page], Answer], blank: Callable[[Product], Page], product: Product) -> Answer:
    return job(blank(product))


def page_for(request: Request, product: ServedProduct, served: CurrentRules) -> Page:
    """Make the page of a product for whoever sent the request."""
    query, person = request.query_params, person_of(request)
    published = served.products.get(product.rules.name)
    return Page(
        as_seen_by(request, product),
        _language(request, product.languages),
        is_lang_chosen=query.get(LANG) in product.languages,
        served=served,
        person=person,
        quote=FormTarget.read(query.get(QUOTE, "")) if person else None,
        is_trial=TRIAL in query and (published is None or product.rules is not published.rules),
    )


ThisPage = Annotated[Page, Depends(page_for)]


def site_page(request: Request, served: CurrentRules) -> Page:
    """Make a page at any address, with the menu of the product that it names, or else of the first."""
    steps = request.scope["raw_path"].decode("latin-1").split("/")[1:]
    named = (*steps[:1], request.query_params.get("product", ""), *served.products)
    name = next(name for name in named if name in served.products)
    home = f"./{'../' * (len(steps) - 1)}{quote(name)}/"
    return replace(page_for(request, served.products[name], served), home=home)


SitePage = Annotated[Page, Depends(site_page)]


def _language(request: Request, offered: list[str]) -> str:
    """Choose the address's language, else the server's, else the browser's best that the product has."""
    by_tag = {lang.casefold(): lang for lang in offered}
    accepted = _accepted(request.headers.get("accept-language", ""))
    for wish in (request.query_params.get(LANG), request.app.state.lang, *accepted):
        if wish and wish.casefold() in by_tag:
            return by_tag[wish.casefold()]
    return DEFAULT_LANGUAGE


def _accepted(header: str) -> Iterator[str]:
    """Read a header such as "en;q=0.5, de-CH", and give its languages with the best first: de-CH, de, en."""
    weighted = []
    for item in header.split(","):
        tag, _, weight = item.replace(" ", "").partition(";q=")
        with suppress(ValueError):
            weighted.append((float(weight or 1), tag))
    for preference, tag in sorted(weighted, key=lambda entry: -entry[0]):
        if preference > 0:
            yield from (tag, tag.partition("-")[0])


@cache
def _own_name(lang: str) -> str:
    try:
        return (Locale.parse(lang.replace("-", "_")).display_name or lang).capitalize()
    except (UnknownLocaleError, ValueError):
        return lang
