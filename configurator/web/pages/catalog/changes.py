"""The preview and publishing of a draft or a revert, and the history."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Annotated, Any, NamedTuple

from fastapi import APIRouter, Depends, Form, Response
from fastapi.responses import RedirectResponse

from configurator.authoring.folders import EditConflictError
from configurator.base.wording import WordedError
from configurator.configuration import TRIAL, Configuration
from configurator.errors import ConfiguratorError
from configurator.tables.descriptions import CellNote, TableWords, fault_note
from configurator.tables.examination import Examination
from configurator.tables.history import PublishedChange
from configurator.tables.proposal import Proposal
from configurator.tables.publishing import checked_reason
from configurator.tables.rows import DraftRow
from configurator.web.editor import ThisEditor
from configurator.web.pages.catalog.grid import EditorPage
from configurator.web.pages.catalog.shown_rows import cell_notes
from configurator.web.pages.page import Page

router = APIRouter()

_CHANGES_A_PAGE = 30


class PreviewedRow(NamedTuple):
    """A row in the preview, with its notes by column."""

    row: DraftRow
    notes: Mapping[str, Sequence[CellNote]]


def _proposal(editor: ThisEditor, revert: int | None = None) -> Proposal:
    if revert is None:
        return editor.draft.read().proposal(editor.rules)
    return Proposal.to_revert(editor.rules, editor.history.get(revert))


Proposed = Annotated[Proposal, Depends(_proposal)]
"""The person's draft or, with `?revert=`, the undoing of a published change."""


@router.get("/{product}/draft")
def preview(page: EditorPage, proposal: Proposed) -> Response:
    """Show what can be said at once. The page then asks for the rest."""
    return page.respond("catalog/preview.html", **_context(page, proposal, None))


@router.get("/{product}/draft-effects")
def full_preview(editor: ThisEditor, page: EditorPage, proposal: Proposed) -> Response:
    examination = editor.previews.examine(proposal) if proposal.is_sound else None
    context = _context(page, proposal, examination)
    if examination and not examination.errors:
        context["effects"] = editor.previews.effects(examination, page.lang)
    return page.respond("catalog/preview.html", **context)


def _context(page: Page, proposal: Proposal, examination: Examination | None) -> dict[str, Any]:
    def form_link(inputs: Mapping[str, object]) -> str:
        return page.link("./", [*Configuration.from_inputs(page.product, inputs).pairs, (TRIAL, "1")])

    return {
        "draft": proposal,
        "pairs": [("revert", str(proposal.reverts))] if proposal.reverts else [],
        "tables": {name: _previewed(page, proposal, name, examination) for name in proposal.tables},
        "examination": examination,
        "effects": None,
        "words_of": partial(TableWords, page.product, lang=page.lang),
        "note_of": partial(fault_note, page.product, lang=page.lang),
        "form_link": form_link,
    }


def _previewed(page: Page, proposal: Proposal, name: str, found: Examination | None) -> list[PreviewedRow]:
    """List the changed rows, and those in which the change causes a problem."""
    notes = cell_notes(page, proposal, name, found)
    rows = (row for row in proposal.tables[name] if row.is_changed or row.id in notes)
    return [PreviewedRow(row, notes.get(row.id, {})) for row in rows]


@router.post("/{product}/publish")
def publish(
    editor: ThisEditor,
    page: EditorPage,
    proposal: Proposed,
    previewed: Annotated[str, Form()],
    reason: Annotated[str, Form()] = "",
    accepted: Annotated[str, Form()] = "",
) -> Response:
    """Publish just what was previewed. `accepted` is the key of the proposal whose warnings got a yes."""
    if previewed != proposal.key or proposal.has_conflict:
        raise EditConflictError("editing.preview_outdated")
    if not proposal.is_sound:
        raise WordedError("editing.nothing_to_publish" if proposal.is_empty else "editing.has_problems")
    reason = checked_reason(reason)
    examination = editor.previews.examine(proposal)
    if examination.needs_a_yes and accepted != proposal.key:
        raise WordedError("editing.accept_needed")
    draft = None if proposal.reverts else editor.draft
    change = editor.publish(proposal, examination, reason, draft)
    return RedirectResponse(page.link("history", [("published", str(change.id))]), 303)


@router.get("/{product}/history")
def history(
    editor: ThisEditor, page: EditorPage, before: int | None = None, published: int | None = None
) -> Response:
    """List the published changes. A damaged entry is named in its place, and does not hide the others."""
    ids = [id for id in editor.history.ids() if before is None or id < before]
    changes: dict[int, PublishedChange | None] = dict.fromkeys(ids[:_CHANGES_A_PAGE])
    for id in changes:
        with suppress(ConfiguratorError):
            changes[id] = editor.history.get(id)
    return page.respond(
        "catalog/history.html",
        changes=changes,
        is_first_page=before is None,
        has_more=len(ids) > len(changes),
        published=published,
        words_of=partial(TableWords, page.product, lang=page.lang),
    )
