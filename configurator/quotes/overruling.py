"""What follows when an edit overrules what was asked for.

The difference stays on the line for all to see. And it cannot undo a refusal: if 75 °C was refused and
someone empties the temperature, the same product would go to the same machine, so whoever refused is asked
again. Another product that the refused check has no quarrel with needs no such question.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from configurator.base.wording import in_language
from configurator.configuration import Configuration
from configurator.product import Product
from configurator.quotes.decisions import LineState
from configurator.quotes.model import LineRequest, Overruled, QuoteLine, Refusal
from configurator.quotes.snapshot import KeptFinding, Snapshot, digest_of, in_each_language
from configurator.reading.items import by_full_name
from configurator.reading.line import UNREAD_TEXT
from configurator.reading.remarks import QUANTITY
from configurator.text.numbers import for_json


def first_inputs(line: QuoteLine, configuration: Configuration) -> Mapping[str, Any]:
    """Give the inputs and the quantity that a line came with.

    A line that has no record of them yet is taken as it stands, but for what its text says otherwise.
    """
    if line.first_inputs is not None:
        return line.first_inputs
    inputs = line.snapshot.given_inputs
    for name in sorted(configuration.changed):
        if configuration.stated.get(name) is not None:
            inputs[name] = for_json(configuration.stated[name])
    if line.request.quantity:
        inputs.setdefault(QUANTITY, for_json(line.request.quantity))
    return inputs


def overruled_inputs(line: QuoteLine, product: Product) -> tuple[Overruled, ...]:
    """List each of the first inputs that the line no longer has. One that was only added overrules none."""
    present = {QUANTITY: for_json(line.request.quantity), **by_full_name(line.snapshot.result["inputs"])}
    overruled = []
    for name, was in (line.first_inputs or {}).items():
        now = present.get(name)
        if now != was:
            words = in_each_language(product, partial(_change_in_words, product, name, was, now))
            overruled.append(Overruled(name, was, now, words))
    return tuple(overruled)


def _change_in_words(product: Product, name: str, was: object, now: object, lang: str) -> str:
    renderer = product.renderer
    label = product.words("document.quantity", lang) if name == QUANTITY else renderer.label(name, lang)
    return f"{label}: {renderer.show(name, was, lang)} → {renderer.show(name, now, lang)}"


def remarks_set_aside(before: QuoteLine, request: LineRequest) -> tuple[str, ...]:
    """List the remarks that the line has had, and that the request no longer has."""
    had = [*before.set_aside, *(remark.text for remark in before.request.remarks)]
    kept = {remark.text for remark in request.remarks}
    return tuple(text for text in dict.fromkeys(had) if text not in kept)


def standing_refusals(state: LineState) -> tuple[Refusal, ...]:
    """List the refusals that an edit must not evade: for each check, the latest ruling if it was one."""
    line = state.line
    refusals = {_subject(refusal.finding): refusal for refusal in line.refusals}
    for item in state.findings:
        if item.decision is None or item.finding in line.sent_back:
            continue
        if item.decision.ruling == "refuse":
            refusals[_subject(item.finding)] = Refusal(item.finding, line.snapshot.given_inputs)
        else:
            refusals.pop(_subject(item.finding), None)
    return tuple(refusals.values())


def _subject(finding: KeptFinding) -> str:
    """Name what a ruling is about: a check, or one run of words that were not understood."""
    return finding.basis if finding.rule == UNREAD_TEXT else finding.rule


def refusals_sent_back(
    refusals: Iterable[Refusal], configuration: Configuration, snapshot: Snapshot
) -> tuple[KeptFinding, ...]:
    """Raise a review for each refusal that is gone only because what was asked for was overruled."""
    if not configuration.result.quotable:
        return ()  # the line must change again anyway
    evaded = (refusal for refusal in refusals if _was_evaded(refusal, configuration, snapshot))
    return tuple(_sent_back(refusal, configuration.product, snapshot) for refusal in evaded)


def _was_evaded(refusal: Refusal, configuration: Configuration, snapshot: Snapshot) -> bool:
    """Tell whether the refused finding would be back if the conditions of use were as they were then."""
    refused = refusal.finding
    if refused.rule == UNREAD_TEXT:
        # Nobody knows what the words asked for, so no other product is known to meet them.
        return all(finding.basis != refused.basis for finding in snapshot.findings)
    if _raises(configuration, refused.rule):
        return False  # the check itself asks again
    conditions = _changed_conditions(refusal, configuration, snapshot)
    return _raises(configuration.with_values(conditions), refused.rule)


def _raises(configuration: Configuration, rule: str) -> bool:
    return any(item.rule == rule and item.severity != "note" for item in configuration.result.findings)


def _changed_conditions(refusal: Refusal, configuration: Configuration, snapshot: Snapshot) -> dict[str, Any]:
    """Give the conditions of use that have changed since the refusal, as they were then.

    A condition is an input that leaves the order texts alone. Where that cannot be told, it counts as one.
    """
    present = snapshot.given_inputs
    conditions = {}
    for name in {**refusal.inputs, **present}:
        was = refusal.inputs.get(name)
        if was == present.get(name):
            continue
        restored = configuration.with_values({name: was}).result
        if not restored.quotable or restored.outputs == snapshot.result["outputs"]:
            conditions[name] = was
    return conditions


def _sent_back(refusal: Refusal, product: Product, snapshot: Snapshot) -> KeptFinding:
    """Make the review for the party that refused. A decision on it holds while the inputs stay."""
    refused = refusal.finding
    basis = digest_of(refused.basis, sorted(snapshot.given_inputs.items()))
    if refused.ask == "customer":
        return replace(refused, basis=basis)  # its message goes into the mail, so it stays a plain question
    message = {
        lang: product.words("quotes.sent_back", lang, message=in_language(refused.message, lang))
        for lang in product.languages
    }
    return replace(refused, basis=basis, message=message, is_internal=True)
