"""The list of tables and each table, which a product manager edits in place."""

from typing import Annotated, Literal

from fastapi import APIRouter, Depends, HTTPException, Request, Response
from pydantic import BaseModel

from configurator.authoring.folders import EditConflictError
from configurator.base.wording import WordedError
from configurator.reading.values import as_written
from configurator.ruleset import RuleSet
from configurator.ruleset.folder import table_key
from configurator.tables.cells import Measures, read_cell, typed_mark
from configurator.tables.drafts import DraftFile, TableDraft
from configurator.tables.paste import Selection, paste
from configurator.tables.proposal import Proposal
from configurator.tables.publishing import why_read_only
from configurator.tables.workbook.layout import fingerprint
from configurator.text.numbers import decimal_mark
from configurator.web.editor import ThisEditor
from configurator.web.exchange import CurrentRules, Json, product_in
from configurator.web.identity import NoIdentityError
from configurator.web.pages.catalog.shown_rows import ShownRow, TableView, cell_notes
from configurator.web.pages.page import Page, page_for
from configurator.web.previews import Previews

router = APIRouter()


def _published_page(request: Request, product: str, served: CurrentRules) -> Page:
    return page_for(request, product_in(served, product), served)


def _editor_page(request: Request, editor: ThisEditor) -> Page:
    return page_for(request, editor.product, editor.live_rules.refresh())


PublishedPage = Annotated[Page, Depends(_published_page)]
"""A draft is laid over the published rules, also when the visitor comes from trying it."""
EditorPage = Annotated[Page, Depends(_editor_page)]


class GridStep(BaseModel):
    """One thing that is done in the grid."""

    seen: str
    """The fingerprint of the published table that the page shows."""
    action: Literal["show", "set", "paste", "add", "copy", "withdraw", "restore", "insist", "up", "down"]
    row: str = ""
    column: str = ""
    text: str = ""
    below: list[str] = []
    """For a paste, the rows that are shown under `row`."""


def table_named(rules: RuleSet, name: str) -> str:
    if (key := table_key(name)) not in rules.tables:
        raise HTTPException(404, f"There is no table '{as_written(name)}'.")
    return key


def _own_draft(page: Page) -> Proposal | None:
    """Give the visitor's draft, or None for one who cannot edit."""
    rules = page.product.rules
    if not (page.person and page.is_product_manager) or why_read_only(rules):
        return None
    return DraftFile(rules, page.person).read().proposal(rules)


@router.get("/{product}/catalog")
def catalog(request: Request, page: PublishedPage) -> Response:
    read_only, limit_mb = why_read_only(page.product.rules), request.app.state.max_upload_mb
    return page.respond("catalog/list.html", draft=_own_draft(page), read_only=read_only, limit_mb=limit_mb)


@router.get("/{product}/table-{name}")
def table(request: Request, page: PublishedPage, name: str) -> Response:
    rules, draft = page.product.rules, _own_draft(page)
    if (name := table_named(rules, name)) not in page.tables:
        raise NoIdentityError(request.app.state.access.advice)
    view, previews = TableView(page, name), request.app.state.previews
    if draft:
        previews.prepare(rules)  # by the time that a cell is edited, its preview is quick
    return page.respond(
        "catalog/table.html",
        view=view,
        table=rules.tables[name],
        rows=_draft_rows(page, view, draft, previews) if draft else view.to_read(),
        draft=draft,
        read_only=why_read_only(rules),
        seen=fingerprint(rules.tables[name]) if draft else "",
    )


@router.post("/{product}/table-{name}/cells")
def edit_table(editor: ThisEditor, page: EditorPage, name: str, step: GridStep) -> Response:
    """Take one step, and answer with the rows that now look different: a long table is slow to lay out."""
    rules = editor.rules
    view = TableView(page, name := table_named(rules, name))
    if step.seen != fingerprint(rules.tables[name]):
        raise EditConflictError("editing.table_changed")
    with editor.draft.changing() as draft:
        before = {row.id: row for row in _draft_rows(page, view, draft.proposal(rules), editor.previews)}
        measures = Measures(rules.tables[name].definition, draft.proposal(rules).rows_of)
        try:
            with draft.editing(rules, name) as edited:
                focus, said = _take_step(step, edited, page, measures)
        except WordedError as error:
            raise _with_label(error, view) from None
    editor.previews.prepare(rules)
    proposal = draft.proposal(rules)
    rows = _draft_rows(page, view, proposal, editor.previews)
    # The row itself is always sent, to put what was typed into the table's own spelling.
    renewed = [row for row in rows if row != before.get(row.id) or row.id == focus]
    return Json(
        {
            "order": [row.id for row in rows],
            "rows": page.html("catalog/renewed_rows.html", view=view, rows=renewed),
            "status": page.html("catalog/status.html", draft=proposal),
            "focus": focus,
            "said": said,
        }
    )


def _draft_rows(page: Page, view: TableView, draft: Proposal, previews: Previews) -> list[ShownRow]:
    return view.to_edit(draft, cell_notes(page, draft, view.name, previews.examined(draft)))


def _with_label(error: WordedError, view: TableView) -> WordedError:
    """Name the column in an error about a pasted cell as the page's header does."""
    key, details = error.wording
    if "column" not in details:
        return error
    return WordedError(key, **{**details, "column": view.words.label(str(details["column"]))})


def _take_step(step: GridStep, draft: TableDraft, page: Page, measures: Measures) -> tuple[str, str]:
    """Take one step in the grid. Give the row to go on in, and what to tell the user."""
    if step.action in ("set", "paste") and step.column not in draft.columns:
        raise EditConflictError("editing.table_changed")
    own_mark = decimal_mark(page.lang)
    mark = typed_mark(step.text, own_mark)
    match step.action:
        case "set" if measures.is_written_in(step.column, step.text):
            count = measures.count(step.column, step.text, draft.row(step.row).cells, mark)
            draft.set(step.row, {step.column: count})
        case "set":
            draft.set(step.row, {step.column: read_cell(step.text, step.column, draft.table, mark)})
        case "paste":
            selection = Selection([step.row, *step.below] if step.row else [], step.column)
            done = paste(draft, step.text, selection, page.product.rules.on, own_mark, measures)
            return step.row, page.words(done.key, **done.details)
        case "add":
            return draft.add({}, step.row), ""
        case "copy":
            return draft.copy(step.row), ""
        case "up" | "down":
            return draft.move(step.row, 1 if step.action == "down" else -1), ""
        case "withdraw" | "restore" | "insist":
            getattr(draft, step.action)(step.row)
    return step.row, ""
