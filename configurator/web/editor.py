"""What the pages and the API that change tables take from a request."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request

from configurator.people import NotAllowedError, Person, Role
from configurator.product import Product
from configurator.ruleset import RuleSet
from configurator.tables.drafts import DraftFile
from configurator.tables.examination import Examination
from configurator.tables.history import History, PublishedChange
from configurator.tables.proposal import Proposal
from configurator.tables.publishing import publish, why_read_only
from configurator.web.exchange import product_in
from configurator.web.identity import Asker
from configurator.web.live_rules import LiveRules
from configurator.web.previews import Previews


@dataclass(frozen=True)
class Editor:
    """A product manager, with the product as its files have it at this moment."""

    person: Person
    product: Product
    live_rules: LiveRules
    previews: Previews

    @property
    def rules(self) -> RuleSet:
        return self.product.rules

    @property
    def draft(self) -> DraftFile:
        return DraftFile(self.rules, self.person)

    @property
    def history(self) -> History:
        return History(self.rules)

    def publish(
        self, proposal: Proposal, examination: Examination, reason: str, draft: DraftFile | None = None
    ) -> PublishedChange:
        """On return, every request gets the new rules."""
        change = publish(proposal, examination, self.person, reason, draft)
        self.live_rules.refresh()
        return change


def editor_for(request: Request, person: Asker, product: str) -> Editor:
    person.require(Role.PRODUCT)
    state = request.app.state
    published = product_in(state.live_rules.refresh(), product)
    if reason := why_read_only(published.rules):
        raise NotAllowedError(reason)
    return Editor(person, published, state.live_rules, state.previews)


ThisEditor = Annotated[Editor, Depends(editor_for)]
"""The only way to a draft or the history. Without the role, or on rules that are not ours to write, a 403."""
