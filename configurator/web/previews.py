"""The slow work of changing tables. It runs in another process, so the sales desk's checks do not wait."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from contextlib import suppress
from datetime import date
from functools import partial
from pathlib import Path
from typing import TypeVar

from configurator.authoring.folders import require_unchanged
from configurator.authoring.lint.rules import differ_only_in_figures
from configurator.base.processes import WorkerProcess
from configurator.base.wording import WordedError
from configurator.people import Person, Role
from configurator.product import Product, inspect_rules
from configurator.ruleset import RuleSet
from configurator.tables.drafts import DraftFile
from configurator.tables.effects import Effects, find_effects, get_ready
from configurator.tables.examination import Examination, ExaminationJob
from configurator.tables.proposal import Proposal
from configurator.tables.publishing import why_read_only
from configurator.tables.rewriting import rewrite

_MOST_KEPT = 8

Answer = TypeVar("Answer")


class Previews:
    """Examines and tries proposals. The methods wait, so they are for routes that run in a thread."""

    def __init__(self, data: Path) -> None:
        self._data = data
        self._process = WorkerProcess()
        self._prepared_for: tuple[str, date] | None = None
        # The latest of each, with their proposal's key.
        self._examinations: deque[tuple[str, Examination]] = deque(maxlen=_MOST_KEPT)
        self._trials: deque[tuple[str, Product]] = deque(maxlen=_MOST_KEPT)

    def run(self, work: Callable[[], Answer]) -> Answer:
        """Run a picklable job in the other process, after those that came earlier."""
        try:
            self._process.start()
            return self._process.submit(work).result()
        except BrokenExecutor:
            raise WordedError("editing.examination_failed") from None

    def prepare(self, rules: RuleSet) -> None:
        """Have the other process get ready for a preview on these rules, without waiting for it."""
        if self._prepared_for != (rules.version, rules.on):
            self._prepared_for = rules.version, rules.on
            with suppress(BrokenExecutor):  # the preview itself will say so
                self._process.start()
                self._process.submit(get_ready, rules.folder, rules.on)

    def close(self) -> None:
        self._process.kill()

    def examined(self, proposal: Proposal) -> Examination | None:
        """Give a proposal's examination if it was made before."""
        return dict(self._examinations.copy()).get(proposal.key)

    def examine(self, proposal: Proposal) -> Examination:
        require_unchanged(proposal.rules.folder)
        if known := self.examined(proposal):
            return known
        examination = self.run(ExaminationJob.of(proposal).run)
        require_unchanged(proposal.rules.folder)  # the files were read on the way
        self._examinations.append((proposal.key, examination))
        return examination

    def effects(self, examination: Examination, lang: str | None) -> Effects:
        """Find what a change does to lines. That is never kept, since the quotes change."""
        if not examination.files:
            return Effects()
        return self.run(partial(find_effects, examination, self._data, lang))

    def trial(self, published: Product, person: Person | None) -> Product:
        """Give the product with the person's own draft. For anyone without one it is the published one."""
        rules = published.rules
        if person is None or not person.has_any(Role.PRODUCT) or why_read_only(rules):
            return published
        proposal = DraftFile(rules, person).read().proposal(rules)
        if proposal.is_empty:
            return published
        if known := dict(self._trials.copy()).get(proposal.key):
            return known
        if not proposal.is_sound:
            raise WordedError("editing.cannot_try")
        product = Product(_rules_with(proposal))
        self._trials.append((proposal.key, product))
        return product


def _rules_with(proposal: Proposal) -> RuleSet:
    """Load the rules as a proposal would leave them. Raises `WordedError` if they cannot be used."""
    folder, _, errors = rewrite(proposal.rules, proposal.wanted_rows, {})
    report = folder.new_report()
    rules = RuleSet(folder, proposal.first_day, report)
    # Checking all texts and spellings takes a second, and other figures cannot make them wrong.
    if not (report.errors or differ_only_in_figures(proposal.rules, rules, proposal.tables)):
        rules, report = inspect_rules(folder, proposal.first_day)
    if errors or report.errors:
        raise WordedError("editing.cannot_try")
    return rules
