"""The page for order lists. The browser holds the file, and sends it again for each step."""

from functools import partial
from typing import Annotated, Any, NamedTuple

from fastapi import APIRouter, File, Request, Response, UploadFile

from configurator.base.source import Source
from configurator.configuration import Configuration
from configurator.orders import FileRefusal, Notice, OrderList, notices
from configurator.orders.desk.opening import DeskOrder
from configurator.orders.desk.sent import SentOrder
from configurator.orders.desk.views import is_pictured
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.places import row_label
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import OTHER_GROUP, CheckedLine
from configurator.orders.report.options import ReportOptions
from configurator.orders.report.output import shown_outputs
from configurator.orders.report.run import Run
from configurator.orders.report.summary import Summary
from configurator.web.exchange import encoded
from configurator.web.pages.desk.list_marks import ListMarking
from configurator.web.pages.desk.viewer import WantedPicture, original_html, picture
from configurator.web.pages.page import Page, ThisPage
from configurator.web.uploads import DeskUpload, checked_list, download, sent_order

router = APIRouter()

MOST_LINES_SHOWN = 50_000
_LONGEST_TEXT = 300
_SAMPLES = 3
_LONGEST_SAMPLE = 40


class ColumnReading(NamedTuple):
    """How one column was read."""

    column: Column
    key: str
    """What to call it when choosing another input for it."""
    samples: list[str]


@router.get("/{product}/lists")
def empty_page(request: Request, page: ThisPage) -> Response:
    return page.respond("lists.html", max_upload_mb=request.app.state.max_upload_mb)


@router.post("/{product}/lists")
async def checked_page(request: Request, page: ThisPage, upload: Annotated[DeskUpload, File()]) -> Response:
    content = await page.in_worker(request, partial(report, await sent_order(request, upload)))
    return Response(content, media_type="application/json")


@router.post("/{product}/workbook")
async def workbook(
    request: Request, page: ThisPage, upload: Annotated[DeskUpload, File()], fixes: bool = False
) -> Response:
    content = await page.in_worker(request, partial(_workbook, await sent_order(request, upload), fixes))
    return download(content, "xlsx", upload.file.filename)


@router.post("/{product}/picture")
async def original_page(
    request: Request, page: ThisPage, file: UploadFile, wanted: WantedPicture
) -> Response:
    return await picture(request, page, Source(file.filename or "", await file.read()), wanted)


def _workbook(sent: SentOrder, fixes: bool, page: Page) -> bytes:
    return checked_list(sent.open(page.product).orders, "xlsx", page.lang, fixes)


def report(sent: SentOrder, page: Page) -> bytes:
    """Check a list for the page, in a worker: the report and the original as HTML, and its lines as data."""
    try:
        order = sent.open(page.product)
    except FileRefusal as refusal:
        if not is_pictured(sent.source):
            raise
        cause = refusal.wording.said(page.lang, page.product.words)
        html = page.html("desk/scan.html", name=sent.source.file_name, failure=cause)
        original = original_html(page, sent.source, ())
        return encoded({"html": html, "lines": [], "outcome": "", "original": original})
    return _checked(page, sent, order)


def _checked(page: Page, sent: SentOrder, order: DeskOrder) -> bytes:
    orders, lang, marking = order.orders, page.lang, ListMarking(page, order)
    run = Run(orders, ReportOptions(lang, fixes=False, outputs=shown_outputs(orders.product)))
    # A list that cannot be checked still shows its columns, which may be the cause.
    lines, failure = [], ""
    if not all(sheet.layout.names_products for sheet in orders.sheets):
        failure = page.words("no_columns")
    else:
        try:
            lines = _shown_lines(page, run, marking)
        except FileRefusal as error:
            failure = error.wording.said(lang, orders.product.words)
    html = page.html(
        "list_report.html",
        orders=orders,
        failure=failure,
        customer=order.customer,
        doubts=marking.doubts(),
        mark_states=marking.states(),
        is_typed=sent.is_typed,
        summary=run.summary,
        groups=run.summary_rows(),
        parties=run.summary.by_party(),
        rules_met={rule: label for rule, label, _, _ in run.rules_met()},
        notices=_notices(page, orders, run.summary),
        worksheets=[sheet for sheet in orders.all_sheets if sheet.has_lines],
        matches=[(sheet.name, _matches(sheet)) for sheet in orders.sheets],
    )
    outcome = failure or run.summary.text(page.product, lang)
    if sent.is_typed:
        original = original_html(page, sent.source, ())
    else:
        original = original_html(page, sent.source, marking.marks(), orders.document)
    return encoded({"html": html, "lines": lines, "outcome": outcome, "original": original})


def _shown_lines(page: Page, run: Run, marking: ListMarking) -> list[dict[str, Any]]:
    """Check and count all lines, and keep as many as the page shows."""
    lines: list[dict[str, Any]] = []
    for sheet in run.orders.sheets:
        for _, _, line in run.rows(sheet):
            if line is None:
                continue
            mark = marking.add(line)
            if len(lines) < MOST_LINES_SHOWN:
                lines.append(_line(page, run, sheet, line) | {"mark": mark})
    return lines


def _line(page: Page, run: Run, sheet: ListSheet, line: CheckedLine) -> dict[str, Any]:
    """Describe a line as lines.js takes it."""
    text, row = line.written, row_label(line.row, sheet.is_transposed)
    row = f"{line.sheet} {row}" if line.sheet else row
    configuration = Configuration.from_line(page.product, line.mapping, run.orders.decimal)
    return {
        "row": run.options.found_in(page.product, line) if run.orders.document.is_one_order else row,
        "verdict": line.group,
        "ask": run.options.whom_to_ask(page.product, line),
        "parties": line.ask if line.group != OTHER_GROUP else (),
        "written": text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…",
        "fields": " · ".join(map(": ".join, run.options.fields_of(page.product, line.result))),
        "orderText": line.result.order_text(page.lang),
        "reasons": run.options.reasons_of(page.product, line),
        "rules": [finding.rule for finding in line.findings],
        "link": page.link("./", configuration.pairs),
    }


def _notices(page: Page, orders: OrderList, summary: Summary) -> list[Notice]:
    """Give the list's notices. The page has its own words for a near miss, and stresses a sheet left out."""
    told = []
    for notice in notices(orders, page.lang):
        if notice.key != "near_miss":
            told.append(notice._replace(is_warning=notice.is_warning or notice.key == "left_out"))
    for sheet in orders.sheets:
        for column in sheet.columns:
            if column.near_miss:
                text = page.words("near_miss", column=column.name, input=page.label(column.near_miss))
                told.append(Notice(text, True))
    if summary.lines > MOST_LINES_SHOWN:
        told.append(Notice(page.words("first_lines_only", count=MOST_LINES_SHOWN), True))
    return told


def _matches(sheet: ListSheet) -> list[ColumnReading]:
    """List the columns that have a title or content. A choice for one holds on its own worksheet alone."""
    lines = sheet.first_lines()
    matches = []
    for column in sheet.columns:
        texts = dict.fromkeys(text[:_LONGEST_SAMPLE] for text in column.filled_in(lines))
        if texts or column.title:
            matches.append(ColumnReading(column, column.keys[0], list(texts)[:_SAMPLES]))
    return matches
