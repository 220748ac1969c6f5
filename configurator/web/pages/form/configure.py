"""The pages with a live form, Configure, Size and Identify, and the sheet of a configuration.

The browser posts its address and the edits made since, and is answered with the whole page anew.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple
from urllib.parse import quote

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from configurator.configuration import Configuration, query_of
from configurator.engine.verdicts import VERDICTS, Verdict
from configurator.orders import configurations_in
from configurator.reading.items import by_full_name
from configurator.results.finding import Finding
from configurator.results.result import Result
from configurator.results.sizing import Sizing, blocking_rules
from configurator.ruleset import DESIGNATION, RuleSet
from configurator.text.sheet.page import sheet_style
from configurator.web.exchange import CurrentRules, ServedProduct
from configurator.web.middleware import printable
from configurator.web.pages.form.examples import examples_for
from configurator.web.pages.form.fields import Fields, reading_findings
from configurator.web.pages.form.live import LiveForm, ThisForm
from configurator.web.pages.page import Page, ThisPage

router = APIRouter()

_LIVE = ["GET", "POST"]


class Link(NamedTuple):
    label: str
    address: str


class EarlierFields(NamedTuple):
    """What a new text did to the fields that were filled in before it, and the link that does the other."""

    id: str
    text: str
    other: Link


@router.get("/")
def home(request: Request, served: CurrentRules) -> Response:
    return _to_form(request, next(iter(served.products)))


@router.get("/{product}")
def product_home(request: Request, product: ServedProduct) -> Response:
    return _to_form(request, product.rules.name)


def _to_form(request: Request, product: str) -> Response:
    address, query = f"./{quote(product)}/", query_of(request.query_params.multi_items())
    return RedirectResponse(f"{address}?{query}" if query else address)


@router.api_route("/{product}/", methods=_LIVE)
def configure(page: ThisPage, form: ThisForm) -> Response:
    """Show the form beside its verdict. An empty form has no findings yet."""
    configuration = form.configuration
    lines = configurations_in(configuration)
    if lines != [configuration]:
        return _several(page, form, lines)
    result, rules = configuration.result, page.product.rules
    findings = result.findings if configuration.pairs else []
    options = page.product.options(configuration.known)
    fields = Fields(page, configuration, findings, _assumed(result), options)
    return page.respond(
        "configure.html",
        configuration=configuration,
        memory=form.memory,
        earlier_fields=_earlier_fields(page, form),
        result=result,
        groups=fields.groups(_main_inputs(rules)),
        findings=_with_answers(page, "./", configuration, findings),
        fixes=[(_link_to(page, "./", configuration, fix.change), fix.verdict) for fix in result.fixes],
        assumed=result.shown_assumptions,
        examples=_examples(page, "check", "./"),
    )


def _several(page: Page, form: LiveForm, lines: Sequence[Configuration]) -> Response:
    """Answer a table, or a text with several products, with a list, from which each opens in the form."""
    configuration = form.configuration
    verdicts = (line.result.verdict for line in lines if not line.result.is_other_article)
    shared = replace(configuration, typed={**configuration.typed, DESIGNATION: ""})
    return page.respond(
        "several.html",
        lines=lines,
        configuration=configuration,
        memory=form.memory,
        earlier_fields=_earlier_fields(page, form),
        verdict=max(verdicts, key=VERDICTS.index, default=Verdict.INCOMPLETE),
        groups=Fields(page, shared, [], {}).groups(_main_inputs(page.product.rules)),
    )


def _earlier_fields(page: Page, form: LiveForm) -> list[EarlierFields]:
    told = []
    if kept := _in_words(page, form.kept):
        clear = Link(page.words("clear_kept"), page.link("./", form.without_kept().pairs))
        told.append(EarlierFields("kept", page.words("kept", fields=kept), clear))
    if cleared := _in_words(page, form.cleared):
        put_back = Link(page.words("put_back"), page.link("./", form.with_cleared().pairs))
        told.append(EarlierFields("cleared", page.words("cleared", fields=cleared), put_back))
    return told


def _in_words(page: Page, fields: Configuration) -> str:
    """List the fields with their labels, then the remarks."""
    parts = []
    for name, text in fields.typed.items():
        if name not in page.product.rules.inputs:  # a quantity or an article
            parts.append(f"{page.words(f'lists.{name}')}: {text}")
        elif name in fields.known:
            parts.append(f"{page.label(name)}: {page.show(name, fields.known[name])}")
        else:
            parts.append(f"{page.label(name)}: {text}")
    parts += [f"“{remark.text}”" for remark in fields.remarks]
    return "; ".join(parts)


@router.api_route("/{product}/size", methods=_LIVE)
def size(page: ThisPage, form: ThisForm) -> Response:
    sizing = page.product.size(form.configuration.known)
    return _candidates(page, form.configuration, "size", sizing, _application_inputs(page.product.rules))


@router.api_route("/{product}/identify", methods=_LIVE)
def identify(page: ThisPage, form: ThisForm) -> Response:
    found = page.product.identify(form.configuration.known)
    return _candidates(page, form.configuration, "identify", found, _measurements(page.product.rules))


def _candidates(
    page: Page, configuration: Configuration, job: str, sizing: Sizing, main: set[str]
) -> Response:
    """Show what sizing or identifying found. Nothing is proposed while an input cannot be read."""
    problems = [finding for finding in reading_findings(configuration) if finding.severity != "note"]
    findings: Sequence[Finding] = (problems or sizing.findings) if configuration.pairs else []
    is_sized = bool(configuration.pairs) and not problems
    assumed = _assumed(sizing[0]) if is_sized and sizing else {}

    def link_with(path: str, result: Result) -> str:
        return page.link(path, configuration.with_values(sizing.proposed(result)).pairs)

    return page.respond(
        "size.html",
        job=job,
        each=sizing.each,
        no_answer=sizing.no_answer,
        configuration=configuration,
        sizing=sizing if is_sized else None,
        groups=Fields(page, configuration, findings, assumed).groups(main),
        findings=_with_answers(page, job, configuration, findings),
        assumed=sizing[0].shown_assumptions if assumed else {},
        examples=_examples(page, job, job),
        form_link=partial(link_with, "./"),
        quote_link=partial(link_with, "to-quote"),
        blocking_rules=blocking_rules,
    )


@router.get("/{product}/working")
def working(page: ThisPage, form: ThisForm) -> Response:
    return page.respond("working.html", configuration=form.configuration, result=form.configuration.result)


@router.get("/{product}/sheet")
def sheet(page: ThisPage, form: ThisForm) -> Response:
    return printable(form.configuration.result.sheet(page.lang), sheet_style())


def _main_inputs(rules: RuleSet) -> list[str]:
    return [name for name, item in rules.inputs.items() if item.main]


def _application_inputs(rules: RuleSet) -> set[str]:
    """Name Size's main inputs: with what sizing takes as a wish, and without what it is there to find."""
    sizing = rules.content.sizing
    proposed = {sizing.each, *(step.input for step in sizing.steps)}
    to_find = {name for name in proposed if name in rules.inputs and rules.inputs[name].is_always_required}
    wishes = {name for step in sizing.steps for name in step.replaces}
    return wishes | (set(_main_inputs(rules)) - to_find)


def _measurements(rules: RuleSet) -> set[str]:
    """Name Identify's main inputs: all that it may ask for."""
    section = rules.content.identifying
    asked = {name for remark in section.remarks for name in remark.about}
    return asked | {distinction.input for distinction in section.tell_apart}


def _assumed(result: Result) -> dict[str, object]:
    inputs = by_full_name(result.inputs)
    return {name: inputs[name] for name in result.assumed}


def _with_answers(
    page: Page, path: str, configuration: Configuration, findings: Sequence[Finding]
) -> list[tuple[Finding, list[Link]]]:
    """Pair each finding with the links that would settle it."""

    def answers(finding: Finding) -> list[Link]:
        parameter = finding.problem and finding.problem.details.get("parameter")
        if parameter:  # of the address, and of no use
            return [Link(page.words("remove"), page.link(path, configuration.without(parameter).pairs))]
        emptied = dict.fromkeys(finding.inputs)
        return [_link_to(page, path, configuration, {**emptied, **reading}) for reading in finding.readings]

    return [(finding, answers(finding)) for finding in findings]


def _link_to(page: Page, path: str, configuration: Configuration, change: dict[str, object]) -> Link:
    """Link to the form after a change. Its label names emptied fields only if it fills none."""
    filled = {name: value for name, value in change.items() if value is not None}
    label = page.change(filled or change)
    return Link(label, page.link(path, configuration.with_values(change).pairs))


def _examples(page: Page, command: str, path: str) -> list[Link]:
    examples = examples_for(page.product, command)
    links = (Link(example.in_words(page.lang), page.link(path, example.pairs)) for example in examples)
    return [link for link in links if link.label]
