"""What the pages post to change a draft as a whole, and the workbook that goes out and comes back."""

from functools import partial
from typing import Annotated, Literal

from fastapi import APIRouter, Form, Response, UploadFile
from fastapi.responses import RedirectResponse

from configurator.authoring.folders import EditConflictError, require_unchanged
from configurator.base.source import Source
from configurator.errors import ConfiguratorError
from configurator.orders import refusals_in
from configurator.tables.cells import read_cell, read_day
from configurator.tables.drafts import DraftFile
from configurator.tables.proposal import start_day
from configurator.tables.rows import row_id
from configurator.tables.workbook.export import export_workbook
from configurator.tables.workbook.importing import read_edited_workbook
from configurator.web.editor import ThisEditor
from configurator.web.exchange import CurrentRules, Json
from configurator.web.pages.catalog.grid import EditorPage, table_named
from configurator.web.pages.catalog.shown_rows import TableView
from configurator.web.uploads import download

router = APIRouter()

Posted = Annotated[str, Form()]
_MOST_ERRORS_NAMED = 20


@router.post("/{product}/draft-discard")
def discard(editor: ThisEditor, page: EditorPage, table: Posted = "") -> Response:
    """Discard the whole draft, or its part of one table."""
    if table:
        with editor.draft.changing() as draft:
            draft.tables.pop(table, None)
    else:
        editor.draft.discard()
    return RedirectResponse(page.link("draft" if table else "catalog"), 303)


@router.post("/{product}/draft-start")
def set_start(editor: ThisEditor, page: EditorPage, valid_from: Posted = "") -> Response:
    with editor.draft.changing() as draft:
        draft.valid_from = start_day(read_day(valid_from), editor.rules) if valid_from.strip() else None
    return RedirectResponse(page.link("draft"), 303)


@router.post("/{product}/draft-row")
def settle_row(
    editor: ThisEditor,
    page: EditorPage,
    table: Posted,
    row: Posted,
    action: Annotated[Literal["restore", "insist"], Form()],
    seen: Posted,
) -> Response:
    """Give up a row's change, or keep it in spite of someone else's."""
    if seen != editor.rules.version:
        raise EditConflictError("editing.rules_changed")
    name = table_named(editor.rules, table)
    with editor.draft.changing() as draft, draft.editing(editor.rules, name) as edited:
        getattr(edited, action)(row)
    return RedirectResponse(page.link("draft"), 303)


@router.post("/{product}/draft-key")
def follow_key(
    editor: ThisEditor,
    page: EditorPage,
    table: Posted,
    column: Posted,
    key: Posted,
    action: Annotated[Literal["add", "withdraw"], Form()],
) -> Response:
    """In a related table, start a row for a new key, or withdraw those of a key that is gone."""
    name = table_named(editor.rules, table)
    with editor.draft.changing() as draft, draft.editing(editor.rules, name) as edited:
        if column not in edited.table.definition.keys:
            raise EditConflictError("editing.table_changed")
        ids = [row.id for row in edited.rows if row.cells.get(column) == key]
        if action == "withdraw":
            for id in ids:
                edited.withdraw(id)
        elif not ids:
            ids = [edited.add({column: read_cell(key, column, edited.table, ".")})]
    return RedirectResponse(page.table_link(name, next(iter(ids), "")), 303)


@router.post("/{product}/draft-built-in")
def take_built_in_row(editor: ThisEditor, page: EditorPage, table: Posted, row: Posted) -> Response:
    """Add a built-in row again that the house has withdrawn."""
    view = TableView(page, name := table_named(editor.rules, table))
    definition = editor.rules.tables[name].definition
    cells = next((cells for cells in view.withdrawn_by_house if row_id(cells, definition) == row), None)
    if cells is None:
        raise EditConflictError("editing.table_changed")
    with editor.draft.changing() as draft, draft.editing(editor.rules, name) as edited:
        id = next((each.id for each in edited.rows if each.after == cells), None) or edited.add(cells)
    return RedirectResponse(page.table_link(name, id), 303)


@router.get("/{product}/tables.xlsx")
def export_tables(editor: ThisEditor) -> Response:
    return download(export_workbook([editor.rules]), "xlsx", editor.rules.name, "-tables")


@router.post("/{product}/tables/workbook")
def import_tables(editor: ThisEditor, page: EditorPage, served: CurrentRules, file: UploadFile) -> Response:
    """Take a workbook into the drafts. The answer says what was taken, with a link to each draft."""
    rules = editor.rules
    require_unchanged(rules.folder)
    source = Source(file.filename or "", file.file.read())
    work = partial(
        read_edited_workbook, source, rules.folder.root, None, rules.on, page.lang, with_consequences=False
    )
    with refusals_in(editor.product.words, page.lang):
        found = editor.previews.run(work)
    if found.errors:
        heading = page.words("editing.workbook_refused")
        raise ConfiguratorError("\n".join([heading, *found.errors[:_MOST_ERRORS_NAMED]]))
    taken, left_out = [], []
    for name, changes in found.changes.items():
        if product := served.products.get(name):
            with DraftFile(product.rules, editor.person).changing() as draft:
                counts = draft.take_over(changes)
            if any(counts):
                taken.append((product, counts))
        elif any(changes.values()):
            left_out.append(name)
    report = page.html("catalog/workbook.html", taken=taken, left_out=left_out, notes=found.notes)
    status = page.html("catalog/status.html", draft=editor.draft.read().proposal(rules))
    return Json({"report": report, "status": status})
