"""A PDF file as a document. Pages that cannot be read are named, and a file of only those is refused."""

import re
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import NamedTuple

import pypdfium2

from configurator.base import limits
from configurator.base.processes import WorkerProcess, usable_cores
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.base.wording import Wording
from configurator.formats.document import Content, Document, Pages, UnreadPart
from configurator.formats.pages import PrintedPage
from configurator.formats.pdf.annotations import annotations_of, embedded_files
from configurator.formats.pdf.drawing import PageTooFull, drawing_of
from configurator.formats.pdf.file import PdfFile, open_pdf
from configurator.formats.pdf.page import PageReader

# A file without one readable page is refused by the key of its first page's lack, or by the one given here.
_REFUSALS = {"damaged_page": "damaged_pdf", "broken_content": "damaged_pdf", "handwriting": "scan"}
_PAGE_COUNT = re.compile(
    r"\b(?:page|seite|pagina|pag|blz)[.: ]+\d{1,3} ?(?:/|of|von|van|sur|de|di) ?(\d{1,3})\b(?![./])", re.I
)
_LONG = 20  # pages; fewer are read before a second process would have started
_HEAD_START = 3  # pages that the second process reads more than half, while the first loads the rules


class _PageReading(NamedTuple):
    printed: PrintedPage | None
    lack: str | None  # why the page, or a part of it, was not read; a key in the wording
    files: Sequence[str] = ()  # the names of those that are pinned to it


@dataclass(frozen=True)
class _SharedPdf(Source):
    """A file whose first pages are being read in another process."""

    shared_pages: int
    readings: Future[list[_PageReading]]


@contextmanager
def shared(source: Source) -> Iterator[Source]:
    """Let a second process begin on a long file. `read_pdf` reads the rest of the source that this gives."""
    process = WorkerProcess()
    try:
        with suppress(FileRefusal, BrokenExecutor):  # `read_pdf` then does it all, and names any fault
            limits.require_size(source.name, source.size, limits.DOCUMENT_BYTES, "PDF")
            content = source.read()  # once, or a file that is saved meanwhile would give two unlike halves
            with open_pdf(content, source.name) as file:
                pages = len(file.document)
            if pages >= _LONG and usable_cores() > 1:
                process.start()
                count = pages // 2 + _HEAD_START
                readings = process.submit(_first_pages, content, source.name, count)
                source = _SharedPdf(source.name, content, count, readings)
        yield source
    finally:
        process.kill()


def _first_pages(content: bytes, name: str, count: int) -> list[_PageReading]:
    with open_pdf(content, name) as file:
        return _read_pages(file, 0, count)


def read_pdf(source: Source) -> Document:
    """Read the pages of a PDF, and name all that it holds besides their text."""
    name, content = source.file_name, source.read()
    with open_pdf(content, source.name) as file:
        readings = _all_pages(file, source)
        files = embedded_files(file.document)
    printed = [reading.printed for reading in readings if reading.printed]
    lacks: dict[int | None, str] = {}  # by page
    for number, reading in enumerate(readings, 1):
        files += reading.files
        if reading.lack:
            lacks[number] = reading.lack
    # Of a file that was cut short, PDFium gives the pages that are gone as blank ones.
    is_cut_short = not all(page.words for page in printed) and b"%%EOF" not in content[-2048:]
    if file.has_broken_content or is_cut_short:
        lacks[None] = "broken_content"
    if not any(page.words for page in printed):
        cause = next(iter(lacks.values()), "empty")
        raise FileRefusal(_REFUSALS.get(cause, cause), source.name, limit=limits.PDF_PAGE_OBJECTS)
    parts: list[Content] = [Pages(printed)]
    for page, lack in lacks.items():
        parts.append(UnreadPart(name, Wording(f"documents.{lack}", {"page": page}), page))
    counts = {"stated": _stated_pages(printed[-1]), "found": len(readings)}
    if counts["stated"] > counts["found"]:
        parts.append(UnreadPart(name, Wording("documents.pages_missing", counts)))
    parts += [UnreadPart(f"{name} > {inner}", Wording("documents.embedded_file")) for inner in files]
    return Document(parts, is_one_order=True)


def _stated_pages(page: PrintedPage) -> int:
    """Find how many pages the document has according to one of them, as in "Page 1 of 3"."""
    text = " ".join(word.text for word in page.words)
    return max(map(int, _PAGE_COUNT.findall(text)), default=0)


def _all_pages(file: PdfFile, source: Source) -> list[_PageReading]:
    if not isinstance(source, _SharedPdf):
        return _read_pages(file, 0, len(file.document))
    own = _read_pages(file, source.shared_pages, len(file.document))
    try:
        return source.readings.result() + own
    except BrokenExecutor:
        return _read_pages(file, 0, source.shared_pages) + own


def _read_pages(file: PdfFile, start: int, stop: int) -> list[_PageReading]:
    return [_read_page(file, index + 1) for index in range(start, stop)]


def _read_page(file: PdfFile, number: int) -> _PageReading:
    try:
        with file.page(number) as page:
            drawing = drawing_of(page)
            annotations = annotations_of(page, file.form, drawing.frame)
    except PageTooFull:
        return _PageReading(None, "full_page")
    except pypdfium2.PdfiumError:
        return _PageReading(None, "damaged_page")
    reader = PageReader(drawing, annotations)
    if obstacle := reader.obstacle():
        return _PageReading(None, obstacle, annotations.files)
    return _PageReading(reader.printed(number), reader.omission(), annotations.files)
