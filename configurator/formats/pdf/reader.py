"""A PDF file as a document. Pages that cannot be read are named, and a file of only those is refused."""

import io
import logging
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice

from pdfminer.pdfdocument import PDFDocument, PDFEncryptionError
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import LITERALS_FLATE_DECODE, PDFStream, dict_value, list_value, resolve1

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.base.wording import Wording
from configurator.formats.document import Content, Document, Pages, UnreadPart
from configurator.formats.pages import PrintedPage
from configurator.formats.pdf.annotations import annotations_of, file_name, text_in
from configurator.formats.pdf.drawing import PageTooFull, drawing_of
from configurator.formats.pdf.page import PageReader

# Without a handler, pdfminer's warnings about harmless flaws would appear among the results.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())


def read_pdf(source: Source) -> Document:
    name, content = source.file_name, source.read()
    with _faults_refused(source.name):
        pdf = PDFDocument(PDFParser(io.BytesIO(content[content.index(b"%PDF-") :])))
        pages = _pages_within_limits(pdf, source.name)
        files = _embedded_files(pdf)
    resources, printed, unread = PDFResourceManager(), [], []
    for number, page in enumerate(pages, 1):
        read, cause, attached = _read_page(page, number, resources)
        printed += [read] if read else []
        files += attached
        if cause:
            unread.append(UnreadPart(name, Wording(f"documents.{cause}", {"page": number}), number))
    if not any(page.words for page in printed):
        cause = unread[0].cause.key.removeprefix("documents.") if unread else "empty"
        cause = {"damaged_page": "damaged_pdf", "handwriting": "scan"}.get(cause, cause)
        raise FileRefusal(cause, source.name, limit=limits.PDF_PAGE_OBJECTS)
    parts: list[Content] = [Pages(printed), *unread]
    parts += [UnreadPart(f"{name} > {file}", Wording("documents.embedded_file")) for file in files]
    return Document(parts, is_one_order=True)


@contextmanager
def _faults_refused(name: str) -> Iterator[None]:
    try:
        yield
    except FileRefusal:
        raise
    except PDFEncryptionError as error:
        raise FileRefusal("encrypted_pdf", name) from error
    except Exception as error:  # for a damaged file, pdfminer raises built-in exceptions of any kind
        raise FileRefusal("damaged_pdf", name) from error


def _pages_within_limits(pdf: PDFDocument, name: str) -> list[PDFPage]:
    pages = list(islice(PDFPage.create_pages(pdf), limits.PDF_PAGES + 1))
    stated = resolve1(dict_value(pdf.catalog.get("Pages")).get("Count", 0))
    if len(pages) > limits.PDF_PAGES:
        raise FileRefusal("pages_limit", name, limit=limits.PDF_PAGES)
    if not pages or len(pages) < stated:
        raise FileRefusal("damaged_pdf", name)
    left = limits.PDF_CONTENT_BYTES
    for number in {number for xref in pdf.xrefs for number in xref.get_objids()}:
        stream = pdf.getobj(number)
        if isinstance(stream, PDFStream) and text_in(stream.get("Subtype")) != "Image":
            left -= _unpacked_size(stream, left + 1)
        if left < 0:
            raise FileRefusal("unpacked_limit", name, limit=limits.PDF_CONTENT_BYTES // limits.MEBIBYTE)
    return pages


def _unpacked_size(stream: PDFStream, most: int) -> int:
    """Unpack no more than is allowed. pdfminer sets no limit, and passes over damage without a word."""
    data = stream.get_rawdata() or b""
    if data and stream.decipher and stream.objid is not None and stream.genno is not None:
        data = stream.decipher(stream.objid, stream.genno, data, stream.attrs)
    for kind, _ in stream.get_filters():
        if kind not in LITERALS_FLATE_DECODE:
            break
        data = zlib.decompressobj().decompress(data, most)
    return len(data)


def _read_page(
    page: PDFPage, number: int, resources: PDFResourceManager
) -> tuple[PrintedPage | None, str | None, list[str]]:
    """Give what could be read, the cause if that is not all, and the names of attached files."""
    try:
        drawing = drawing_of(page, resources)
        annotations = annotations_of(page, drawing.matrix)
    except PageTooFull:
        return None, "full_page", []
    except Exception:  # as in _faults_refused
        return None, "damaged_page", []
    reader = PageReader(drawing, annotations)
    if obstacle := reader.obstacle():
        return None, obstacle, annotations.files
    return reader.printed(number), reader.omission(), annotations.files


def _embedded_files(pdf: PDFDocument) -> list[str]:
    root = dict_value(dict_value(pdf.catalog.get("Names", {})).get("EmbeddedFiles", {}))
    nodes = [root, *map(dict_value, list_value(root.get("Kids", [])))]
    return [file_name(entry) for node in nodes for entry in list_value(node.get("Names", []))[1::2]]
