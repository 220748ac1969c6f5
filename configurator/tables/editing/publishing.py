"""Writing an examined change and its entry in the history, together or not at all."""

import os
from datetime import UTC, datetime

from configurator.authoring.folders import changing
from configurator.base.journal import write_as_one
from configurator.base.wording import WordedError
from configurator.people import Person
from configurator.ruleset import RuleSet
from configurator.ruleset.folder import builtin_root
from configurator.tables.editing.cells import checked_text
from configurator.tables.editing.drafts import DraftFile, PersonalDraft
from configurator.tables.editing.examination import Examination
from configurator.tables.editing.history import History, PublishedChange
from configurator.tables.editing.proposal import Proposal
from configurator.tables.editing.rows import changes_in


def why_read_only(rules: RuleSet) -> str | None:
    """The wording key that says why these rules cannot be changed, if they cannot."""
    root = rules.folder.root
    if root.exists() and root.samefile(builtin_root()):
        return "editing.built_in_rules"
    return None if os.access(root, os.W_OK) else "editing.read_only"


def checked_reason(reason: str) -> str:
    if not (reason := checked_text(reason)):
        raise WordedError("editing.reason_needed")
    return reason


def publish(
    proposal: Proposal, examination: Examination, person: Person, reason: str, draft: DraftFile | None = None
) -> PublishedChange:
    """If the proposal is a draft's, that is cleared, unless its owner has gone on with it meanwhile."""
    rules = proposal.rules
    if examination.errors:
        raise WordedError("editing.has_problems")
    if not examination.files:
        raise WordedError("editing.nothing_to_publish")
    with changing(rules.folder.root, [rules.folder]):
        history = History(rules)
        change = PublishedChange(
            id=max(history.ids(), default=0) + 1,
            by=person.name,
            at=datetime.now(UTC).replace(microsecond=0),
            reason=checked_reason(reason),
            valid_from=proposal.valid_from and proposal.first_day,
            reverts=proposal.reverts,
            version_before=rules.version,
            version_after=examination.folder.version,
            tables={name: changes_in(proposal.tables[name]) for name in examination.undo},
            undo=dict(examination.undo),
        )
        write_as_one(rules.folder.root, {**examination.files, **history.file_for(change)})
        if draft and draft.read().tables == proposal.changes:
            draft.write(PersonalDraft())
    return change
