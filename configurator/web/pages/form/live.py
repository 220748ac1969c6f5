"""A live form after the edits that the browser posted.

The address holds what the form held at the last answer, and the body the edits made since, in order.
A new text in the box for a designation may keep or clear what stood in the fields. Neither may go unnoticed,
so the form remembers those fields, and the browser posts that memory back as its first edits.
"""

from dataclasses import dataclass, replace
from typing import Annotated
from urllib.parse import parse_qsl

from fastapi import Depends, Request

from configurator.configuration import RETYPED, Configuration, Pairs, query_of
from configurator.expressions.items import item_of
from configurator.reading.remarks import QUANTITY
from configurator.ruleset import DESIGNATION
from configurator.web.pages.form.items import ITEMS, with_items_edited
from configurator.web.pages.page import ThisPage

_EARLIER = "_earlier"
_FIRST_TEXT = "_first_text"


@dataclass(frozen=True)
class LiveForm:
    configuration: Configuration
    earlier: Configuration
    """The fields and remarks that were there when the text was written, without any text."""
    is_first_text: bool = False
    """Whether the text was begun over a form that only its fields had filled."""

    @classmethod
    def opened(cls, configuration: Configuration) -> "LiveForm":
        return cls(configuration, Configuration(configuration.product))

    @property
    def memory(self) -> str:
        """The edits, as a query, that make a form at the same address remember what this one does."""
        edits = [(_EARLIER, query_of(self.earlier.pairs))]
        if self.is_first_text:
            edits.append((_FIRST_TEXT, "1"))
        return query_of(edits)

    def edit(self, name: str, text: str) -> "LiveForm":
        """Give the form after one posted edit."""
        if name == _EARLIER:
            return replace(self, earlier=Configuration.from_address(self.earlier.product, parse_qsl(text)))
        if name == _FIRST_TEXT:
            return replace(self, is_first_text=True)
        if name == ITEMS:
            earlier = _without_fields(self.earlier, set(filter(item_of, self.earlier.typed)))
            return replace(self, configuration=with_items_edited(self.configuration, text), earlier=earlier)
        if name in (DESIGNATION, RETYPED):
            return self._with_text(name, text)
        # A field that the user sets after the text is a choice made for that text.
        earlier = _without_fields(self.earlier, {name})
        return replace(self, configuration=self.configuration.edit(name, text), earlier=earlier)

    def _with_text(self, name: str, text: str) -> "LiveForm":
        before = self.configuration
        after = before.edit(name, text)
        fields = _without_fields(before, {DESIGNATION})
        if name == DESIGNATION and before.text:
            return LiveForm(after, fields)
        is_first_text = self.is_first_text or (not before.text and bool(fields.typed))
        if is_first_text and _takes_over_required_field(before, after):
            # Typed key by key, a text ends the last enquiry just as it does when it is pasted.
            after = Configuration(after.product).edit(DESIGNATION, text)
            is_first_text = False
        return LiveForm(after, _joined(self.earlier, fields), is_first_text)

    @property
    def kept(self) -> Configuration:
        """The earlier fields and remarks that still count."""
        now = self.configuration
        gone = self.earlier.typed.keys() - now.typed.keys()
        remarks = tuple(remark for remark in self.earlier.remarks if remark in now.remarks)
        return replace(_without_fields(self.earlier, gone), remarks=remarks)

    @property
    def cleared(self) -> Configuration:
        """The earlier fields and remarks that no longer count, but for those that the text itself gives."""
        now = self.configuration
        remarks = tuple(remark for remark in self.earlier.remarks if remark not in now.remarks)
        given = {*now.typed, *now.stated}
        if now.quantity_text:
            given.add(QUANTITY)
        return replace(_without_fields(self.earlier, given), remarks=remarks)

    def without_kept(self) -> Configuration:
        kept = self.kept
        remarks = tuple(remark for remark in self.configuration.remarks if remark not in kept.remarks)
        return replace(_without_fields(self.configuration, set(kept.typed)), remarks=remarks)

    def with_cleared(self) -> Configuration:
        return _joined(self.configuration, self.cleared)


def _takes_over_required_field(before: Configuration, after: Configuration) -> bool:
    taken_over = (before.typed.keys() - after.typed.keys()) & after.stated.keys()
    return not taken_over.isdisjoint(before.product.rules.required_inputs)


def _without_fields(configuration: Configuration, names: set[str]) -> Configuration:
    typed = {name: text for name, text in configuration.typed.items() if name not in names}
    return replace(
        configuration, typed=typed, changed=configuration.changed - names, unread=configuration.unread - names
    )


def _joined(first: Configuration, second: Configuration) -> Configuration:
    """Give the first with the fields and remarks of the second. A field that was unread stays so."""
    new_remarks = [remark for remark in second.remarks if remark not in first.remarks]
    return replace(
        first,
        typed={**first.typed, **second.typed},
        unread=first.unread | second.unread,
        remarks=(*first.remarks, *new_remarks),
    )


async def _posted_edits(request: Request) -> Pairs:
    return parse_qsl((await request.body()).decode(errors="replace"), keep_blank_values=True)


PostedEdits = Annotated[Pairs, Depends(_posted_edits)]


def _live_form(request: Request, page: ThisPage, edits: PostedEdits) -> LiveForm:
    opened = Configuration.from_address(page.product, request.query_params.multi_items())
    form = LiveForm.opened(opened)
    for name, text in edits:
        form = form.edit(name, text)
    if page.quote and page.quote.line:
        # Whatever is typed, what the customer said about a quote's line still holds, and cannot be cleared.
        inputs = page.product.rules.inputs.keys()
        earlier = replace(_without_fields(form.earlier, form.earlier.typed.keys() - inputs), remarks=())
        return replace(form, configuration=form.configuration.as_line(opened), earlier=earlier)
    return form


ThisForm = Annotated[LiveForm, Depends(_live_form)]
