"""Opening a PDF file with PDFium: within the limits, and in one thread at a time."""

import io
import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from ctypes import CFUNCTYPE, c_int, c_void_p, cast
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.formats.pdf.streams import survey_streams

_ONE_AT_A_TIME = threading.Lock()  # PDFium is not thread-safe, not even for different files
_NOT_ENCRYPTED = -1


class PdfFile(NamedTuple):
    document: pypdfium2.PdfDocument
    form: Any  # PDFium's handle on the fields to fill in
    has_broken_content: bool

    @contextmanager
    def page(self, number: int) -> Iterator[pypdfium2.PdfPage]:
        """Open a page, counted from 1. Raises `PdfiumError` if it is damaged or missing."""
        with closing(self.document[number - 1]) as page:
            pdfium.FORM_OnAfterLoadPage(page, self.form)
            try:
                yield page
            finally:
                pdfium.FORM_OnBeforeClosePage(page, self.form)


@contextmanager
def open_pdf(content: bytes, name: str) -> Iterator[PdfFile]:
    """Open a file, or refuse it. Every call to PDFium belongs inside this block."""
    has_broken_content = _check_streams(content, name)
    with _ONE_AT_A_TIME, closing(_document(content, name)) as document:
        if len(document) > limits.PDF_PAGES:
            raise FileRefusal("pages_limit", name, limit=limits.PDF_PAGES)
        if has_broken_content or pdfium.FPDF_GetSecurityHandlerRevision(document) != _NOT_ENCRYPTED:
            has_broken_content = _check_streams(_plain_copy(document, name), name)
        settings = pdfium.FPDF_FORMFILLINFO(version=2)  # without callbacks, so that no script can act
        form = pdfium.FPDFDOC_InitFormFillEnvironment(document, settings)
        try:
            yield PdfFile(document, form, has_broken_content)
        finally:
            pdfium.FPDFDOC_ExitFormFillEnvironment(form)


def unchecked(function: Any, result: Any = c_int) -> Callable[..., Any]:
    """Give one of PDFium's functions without ctypes' check of its arguments, for a call on every character.

    The check takes longer than the call. Pass only handles, small whole numbers and `byref` places.
    """
    return cast(cast(function, c_void_p), CFUNCTYPE(result))


def _document(content: bytes, name: str) -> pypdfium2.PdfDocument:
    try:
        return pypdfium2.PdfDocument(content)
    except pypdfium2.PdfiumError as error:
        is_locked = error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY)
        raise FileRefusal("encrypted_pdf" if is_locked else "damaged_pdf", name) from error


def _check_streams(content: bytes, name: str) -> bool:
    """Refuse a file that unpacks to too much, and say whether the content of a page is broken."""
    size, has_broken_content = survey_streams(content, limits.PDF_CONTENT_BYTES)
    if size > limits.PDF_CONTENT_BYTES:
        raise FileRefusal("unpacked_limit", name, limit=limits.PDF_CONTENT_BYTES // limits.MEBIBYTE)
    return has_broken_content


def _plain_copy(document: pypdfium2.PdfDocument, name: str) -> bytes:
    """Save the file without encryption, and without the streams that nothing uses."""
    copy = io.BytesIO()
    try:
        document.save(copy, flags=pdfium.FPDF_REMOVE_SECURITY)
    except pypdfium2.PdfiumError as error:
        raise FileRefusal("damaged_pdf", name) from error
    return copy.getvalue()
