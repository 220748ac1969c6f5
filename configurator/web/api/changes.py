"""The HTTP API that changes tables. Every route needs the role `product`."""

from collections.abc import Iterable, Iterator
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Response

from configurator.authoring.folders import EditConflictError, require_unchanged
from configurator.base.wording import WordedError
from configurator.errors import Diagnostic
from configurator.product import day_of
from configurator.ruleset import RuleSet
from configurator.tables.cells import checked_text
from configurator.tables.descriptions import TableWords, fault_note
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.proposal import Proposal, start_day
from configurator.tables.publishing import checked_reason
from configurator.tables.rows import TableChanges, changes_in
from configurator.web.api import change_schemas as schemas
from configurator.web.api.routes import Language
from configurator.web.api.schemas import RefusalSchema, Schema
from configurator.web.editor import Editor, ThisEditor
from configurator.web.exchange import Json, json_body

_REFUSALS: dict[int | str, dict[str, Any]] = {
    status: {"model": schemas.ProblemsSchema if status == 422 else RefusalSchema, "description": description}
    for status, description in {
        400: "The body cannot be parsed.",
        401: "The request has no identity.",
        403: "The person lacks the role, or the rules are built in or cannot be written.",
        404: "There is no such product or change.",
        409: "The version is stale, or the rows of a revert have changed again.",
        413: "The body is larger than the limit.",
        422: "The change has problems, or warnings that are not accepted. Nothing was written.",
    }.items()
}
router = APIRouter(prefix="/api/v1/{product}/changes", tags=["changes"], responses=_REFUSALS)


async def _language(editor: ThisEditor, asked: Annotated[Language, Query()]) -> str | None:
    return editor.product.renderer.require_language(asked.lang)


Lang = Annotated[str | None, Depends(_language)]
_CHANGE: dict[str, Any] = {
    "status_code": 201,
    "response_model": schemas.ChangeResultSchema,
    "responses": {200: {"model": schemas.ChangeResultSchema, "description": "A dry run."}},
    "dependencies": [Depends(_language), Depends(json_body)],
}


@router.get("", response_model=schemas.HistorySchema)
def list_changes(
    editor: ThisEditor,
    lang: str | None = None,  # older FastAPI describes a model's fields only where they stand alone
    before: Annotated[int | None, Query(ge=1)] = None,
    limit: Annotated[int, Query(ge=1, le=500)] = 50,
) -> Response:
    """The published changes, the newest first."""
    lang = editor.product.renderer.require_language(lang)
    ids = [id for id in editor.history.ids() if before is None or id < before][:limit]
    entries = [
        schemas.HistoryEntrySchema(**vars(change), changes=_changed_rows(editor, change.tables, lang))
        for change in map(editor.history.get, ids)
    ]
    return _answer(schemas.HistorySchema(changes=entries), 200)


@router.post("", **_CHANGE)
def change_tables(editor: ThisEditor, lang: Lang, body: schemas.TableChangeSchema) -> Response:
    """Publish edits, all or none, or only see what they would do."""
    rules = _seen_rules(editor, body)
    start = start_day(day_of(body.valid_from), rules) if body.valid_from else None
    wanted, errors = wanted_rows(rules, map(_row_edit, body.edits))
    if errors:
        return _refusal(schemas.TableProblemSchema(message=each.message, table=each.table) for each in errors)
    return _carry_out(editor, Proposal.of_rows(rules, wanted, start), body, lang)


@router.post("/{id}/revert", **_CHANGE)
def revert_change(editor: ThisEditor, lang: Lang, id: int, body: schemas.RevertSchema) -> Response:
    """Take a change back, as a change of its own. Later changes to other cells stay."""
    proposal = Proposal.to_revert(_seen_rules(editor, body), editor.history.get(id))
    if proposal.has_conflict or proposal.is_empty:
        raise EditConflictError("editing.cannot_revert" if proposal.has_conflict else "editing.is_reverted")
    return _carry_out(editor, proposal, body, lang)


def _seen_rules(editor: Editor, body: schemas.RevertSchema) -> RuleSet:
    """Give the published rules, if they are those that the request was made on."""
    if body.rules_version not in (None, editor.rules.version):
        raise EditConflictError("editing.rules_changed")
    require_unchanged(editor.rules.folder)
    return editor.rules


def _row_edit(edit: schemas.TableEditSchema) -> RowEdit:
    for cell in (*edit.key.values(), *edit.set.values()):
        checked_text(str(cell))
    if edit.action == "withdraw" and edit.set:
        raise WordedError("editing.row_is_withdrawn")
    return RowEdit(**edit.model_dump(exclude={"set"}), cells=edit.set)


def _carry_out(editor: Editor, proposal: Proposal, body: schemas.RevertSchema, lang: str | None) -> Response:
    """Examine a proposal and, unless it is a dry run or is refused, publish it."""
    reason = "" if body.dry_run else checked_reason(body.reason)
    if proposal.problems:
        return _refusal(_cell_problems(editor, proposal, lang))
    examination = editor.previews.examine(proposal)
    if examination.errors:
        return _refusal(_rule_problems(editor, examination.errors, proposal, lang))
    warnings = _rule_problems(editor, examination.warnings, proposal, lang)
    examples = _rule_problems(editor, examination.broken_examples, proposal, lang)
    if examination.needs_a_yes and not (body.dry_run or body.accept_warnings):
        return _refusal(warnings + examples, editor.product.words("editing.accept_in_api", lang))
    effects = editor.previews.effects(examination, lang)
    change = None if body.dry_run else editor.publish(proposal, examination, reason)
    changed = {name: changes_in(rows) for name, rows in proposal.tables.items()}
    result = schemas.ChangeResultSchema(
        id=change.id if change else None,
        rules_version=change.version_after if change else proposal.rules.version,
        changes=_changed_rows(editor, changed, lang),
        warnings=warnings,
        consequences=schemas.ConsequencesSchema(
            **vars(effects),
            examples=examples,
            not_shown=examination.consequences.not_shown,
            not_tried=examination.consequences.not_tried,
        ),
    )
    return _answer(result, 201 if change else 200)


def _changed_rows(editor: Editor, tables: TableChanges, lang: str | None) -> list[schemas.ChangedRowSchema]:
    words = {name: TableWords(editor.product, name, lang) for name in tables}
    return [
        schemas.ChangedRowSchema(
            table=name, before=row.before, after=row.after, text=words[name].sentence(row)
        )
        for name, rows in tables.items()
        for row in rows
    ]


def _cell_problems(
    editor: Editor, proposal: Proposal, lang: str | None
) -> Iterator[schemas.TableProblemSchema]:
    for table, problems in proposal.problems.items():
        words = TableWords(editor.product, table, lang)
        for row, column, wording in problems:
            message = words.problem(wording, column)
            key = _key(proposal, table, row)
            code = wording.key.partition(".")[2].replace("_", "-")
            yield schemas.TableProblemSchema(message=message, code=code, table=table, key=key, column=column)


def _rule_problems(
    editor: Editor, faults: Iterable[Diagnostic], proposal: Proposal, lang: str | None
) -> list[schemas.TableProblemSchema]:
    """Word the faults as `rules check` does. If a language is asked for, a cell's are as in the editor."""
    return [
        schemas.TableProblemSchema(
            message=fault_note(editor.product, fault, lang).text if lang and fault.column else fault.message,
            code=fault.code,
            hint=fault.hint,
            table=fault.table,
            key=_key(proposal, fault.table, proposal.row_of(fault)),
            column=fault.column,
            place="" if fault.table in proposal.tables else fault.place,
        )
        for fault in faults
    ]


def _key(proposal: Proposal, table: str | None, id: str | None) -> dict[str, str] | None:
    if table is None or id is None:
        return None
    cells = next(row.cells for row in proposal.tables[table] if row.id == id)
    return {name: cells.get(name, "") for name in proposal.rules.tables[table].definition.keys}


def _refusal(found: Iterable[schemas.TableProblemSchema], advice: str = "") -> Response:
    problems = list(found)
    detail = " ".join([advice, *(problem.message for problem in problems[:10])]).strip()
    return _answer(schemas.ProblemsSchema(detail=detail, problems=problems), 422)


def _answer(content: Schema, status: int) -> Response:
    return Json(content.model_dump(mode="json"), status)
