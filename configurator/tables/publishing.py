"""Writing an examined change, all of it or none. One made on the server also goes into the history.

Whoever calls these has had the yes that the change needs.
"""

import os
from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, date, datetime
from pathlib import Path

from configurator.authoring.accepted_examples import AcceptedExamples
from configurator.authoring.examples import FAILED
from configurator.authoring.folders import changing, write_all
from configurator.authoring.lint.table_figures import OUTLIER
from configurator.authoring.loaded import keep, rules_to_change
from configurator.base.journal import write_as_one
from configurator.base.wording import WordedError
from configurator.people import Person
from configurator.ruleset import RuleSet
from configurator.ruleset.folder import builtin_root
from configurator.tables.cells import checked_text
from configurator.tables.drafts import DraftFile, PersonalDraft
from configurator.tables.examination import Examination
from configurator.tables.history import History, PublishedChange
from configurator.tables.proposal import Proposal
from configurator.tables.rewriting import rewrite
from configurator.tables.rows import changes_in


def why_read_only(rules: RuleSet) -> str | None:
    """Give the wording key that says why these rules cannot be changed, if they cannot."""
    root = rules.folder.root
    if root.exists() and root.samefile(builtin_root()):
        return "editing.built_in_rules"
    return None if os.access(root, os.W_OK) else "editing.read_only"


def checked_reason(reason: str) -> str:
    """Give the reason as the history keeps it. No change is published without one."""
    if not (reason := checked_text(reason)):
        raise WordedError("editing.reason_needed")
    return reason


def confirmed(examination: Examination, start: date | None = None) -> Examination:
    """Give the same change after a yes, which is kept so that `--strict` does not ask again.

    Its unlikely figures become `known_outliers` of their table, and its examples' new results are accepted.
    `start` is the first day of a scheduled change.
    """
    if examination.errors:
        raise WordedError("editing.has_problems")
    outliers: dict[str, set[str]] = {}
    for warning in examination.warnings:
        if warning.table and warning.table in examination.wanted and OUTLIER in warning.details:
            outliers.setdefault(warning.table, set()).add(warning.details[OUTLIER])
    done = replace(examination)
    if outliers:
        rules = rules_to_change(done.old, done.on)
        new = rewrite(rules, done.wanted, done.contents, outliers)
        done.take_files(rules, RuleSet(new.folder, rules.on, new.folder.new_report()), new.files)
    # A folder's own example of a hole that is now filled is for its author to renew.
    runs = [run for run in done.examples if run.faults(FAILED) or run not in done.outdated_runs]
    done.files = done.files | AcceptedExamples(done.old, done.on).files_with(runs, start)
    return done


def write_examined(examinations: Sequence[Examination]) -> None:
    """Write the changes to several products of one rule folder, as `rules import` does."""
    files: dict[Path, bytes | None] = {}
    for examination in examinations:
        files |= confirmed(examination).files
    if files:
        write_all(examinations[0].old.root, files, [examination.old for examination in examinations])


def publish(
    proposal: Proposal, examination: Examination, person: Person, reason: str, draft: DraftFile | None = None
) -> PublishedChange:
    """Write a proposal together with its entry in the history.

    If it is a draft's, that is cleared, unless its owner has gone on with it meanwhile.
    """
    rules = keep(proposal.rules)  # so that `confirmed` need not load them
    start = proposal.valid_from and proposal.first_day
    examination = confirmed(examination, start)
    if not examination.files:
        raise WordedError("editing.nothing_to_publish")
    with changing(rules.folder.root, [rules.folder]):
        history = History(rules)
        change = PublishedChange(
            id=max(history.ids(), default=0) + 1,
            by=person.name,
            at=datetime.now(UTC).replace(microsecond=0),
            reason=checked_reason(reason),
            valid_from=start,
            reverts=proposal.reverts,
            version_before=rules.version,
            version_after=examination.new.version,
            tables={name: changes_in(proposal.tables[name]) for name in examination.undo},
            undo=dict(examination.undo),
        )
        write_as_one(rules.folder.root, {**examination.files, **history.file_for(change)})
        if draft and draft.read().tables == proposal.changes:
            draft.write(PersonalDraft())
    return change
