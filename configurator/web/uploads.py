"""A customer's file on its way through a worker, to a checked list or into a quote, and files to download."""

import re
from collections.abc import Callable
from functools import partial
from io import BytesIO
from pathlib import PureWindowsPath
from typing import Literal
from urllib.parse import quote

from fastapi import Request, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, ConfigDict, Field

from configurator.base.source import Source
from configurator.engine.verdicts import VERDICTS
from configurator.errors import ConfiguratorError
from configurator.orders import OrderList, notices, open_list, parse_settings, write_list
from configurator.orders.desk.memory import Memory
from configurator.orders.desk.sent import SentOrder
from configurator.product import Product
from configurator.quotes.display import clean_text
from configurator.quotes.intake import arrival_of
from configurator.quotes.model import LONGEST_NAME
from configurator.quotes.revision import Revision
from configurator.quotes.service import QuoteService
from configurator.reading.values import as_written
from configurator.web.exchange import encoded
from configurator.web.identity import has_role

MEDIA_TYPES = {
    "jsonl": "application/x-ndjson",
    "csv": "text/csv",
    "html": "text/html; charset=utf-8",
    "txt": "text/plain; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_LONGEST_NAME = 80


class Upload(BaseModel):
    """An order list, and how to read it."""

    model_config = ConfigDict(extra="forbid")

    file: UploadFile = Field(description="CSV, TSV, xlsx, xls, ods, JSON, JSON Lines, YAML or plain text.")
    map: list[str] = Field(
        default=[], description="`Title=input` or `column C=input`; with no input, the column is not read."
    )
    set: list[str] = Field(default=[], description="`name=value`: an input for every line.")
    worksheet: list[str] = Field(default=[], description="Default: each worksheet that holds a list.")
    decimal: Literal[".", ",", ""] = Field(
        default="", description="The decimal mark, if the list leaves doubt."
    )

    async def source(self) -> Source:
        return Source(self.file.filename or "The list", await self.file.read())

    def opener(self, source: Source) -> Callable[[Product], OrderList]:
        """Give a function that opens the list. Unlike the upload, it can be sent to another process."""
        columns: dict[str, str | None] = {}
        for choice in self.map:
            title, equals, name = choice.rpartition("=")
            if not equals:
                raise ConfiguratorError(f"map: write Title=input, not '{as_written(choice)}'.")
            columns[title] = name
        opener = partial(open_list, content=source, worksheets=self.worksheet, decimal=self.decimal or None)
        return partial(opener, columns=columns, settings=parse_settings(self.set))


class DeskUpload(Upload):
    """An order list, with what a person has decided about it on the page."""

    customer: str = ""
    dismiss: list[str] = Field(default=[], description="The ids of dismissed texts.")
    change: list[str] = Field(default=[], description="The ids of texts whose change is to be made.")
    typed: str = Field(default="", description="The lines of a scan, as someone has typed them.")


async def sent_order(request: Request, upload: DeskUpload) -> SentOrder:
    """Take an upload in. What the desk remembers is used only for those who may see quotes."""
    memory = Memory()
    if has_role(request):
        memory = await run_in_threadpool(request.app.state.quote_store.memory.load)
    source = await upload.source()
    customer = clean_text(upload.customer, LONGEST_NAME)
    return SentOrder(source, upload.opener(source), memory, customer, tuple(upload.dismiss), upload.typed)


async def receive(
    request: Request,
    quotes: QuoteService,
    revision: Revision,
    product: Product,
    upload: DeskUpload,
    lang: str | None,
) -> None:
    """Put a file into a quote. A new quote takes its customer and reference from the file, if it has none."""
    sent = await sent_order(request, upload)
    arrival = await request.app.state.workers.call(request, product, partial(arrival_of, sent), lang)

    def enter() -> None:
        revision.complete_head(arrival.customer, arrival.order_number)
        desk = quotes.desk(revision)
        desk.receive(arrival, sent.source.read())
        desk.apply_memory()
        desk.dismiss_all(upload.dismiss)
        for id in upload.change:
            desk.make_change(id)

    await run_in_threadpool(enter)


def checked_list(orders: OrderList, format: str, lang: str | None, fixes: bool) -> bytes:
    """Check a list, and write it in the given format. This runs in a worker."""
    stream = BytesIO()
    if format != "json":
        write_list(orders, stream, format, lang=lang, fixes=fixes)
        return stream.getvalue()
    summary = write_list(orders, stream, "jsonl", lang=lang, fixes=fixes, console=True)
    told = [*notices(orders, lang), *summary.notices(orders.product, lang)]
    told += summary.doubt_notices(orders.product, lang)
    head = {
        "lines": summary.lines,
        "verdicts": {verdict: summary.verdicts[verdict] for verdict in VERDICTS},
        "other_articles": summary.other_articles.total(),
        "ask": summary.by_party(),
        "notices": [{"text": notice.text, "is_warning": notice.is_warning} for notice in told],
        "rules_version": orders.product.rules.version,
        "on": orders.product.rules.on.isoformat(),
    }
    # The lines are JSON already; as objects, a long list would take ten times the memory.
    results = stream.getvalue().rstrip(b"\n").replace(b"\n", b",")
    return b"".join((encoded(head)[:-1], b',"results":[', results, b"]}"))


def download(content: bytes, format: str, original: str | None, ending: str = "-checked") -> Response:
    """Offer a file that we have written, named after `original`."""
    return _attached(content, f"{_safe_stem(original or '')}{ending}.{format}", MEDIA_TYPES[format])


def as_it_came(source: Source) -> Response:
    """Offer a customer's own file. Its type is not stated, so that no browser opens it as a page."""
    extension = re.sub(r"[^\w.]", "", PureWindowsPath(source.name).suffix)[:12]
    return _attached(source.read(), _safe_stem(source.name) + extension, "application/octet-stream")


def _safe_stem(name: str) -> str:
    """Give a file's name without its extension, or anything that a header or a file system would act on."""
    return re.sub(r"[^\w\-]+", "_", PureWindowsPath(name).stem)[:_LONGEST_NAME].strip("_-") or "list"


def _attached(content: bytes, name: str, media_type: str) -> Response:
    plain = re.sub(r"[^\w.\-]", "_", name, flags=re.ASCII)
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"
    # As a header, or a character set would be added: a CSV file keeps the encoding that it came in.
    return Response(content, headers={"Content-Type": media_type, "Content-Disposition": disposition})
