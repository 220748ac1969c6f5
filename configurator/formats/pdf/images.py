"""A page of a PDF file as a picture, to show beside the lines that were read from it."""

import cmath
import io
import math
from contextlib import closing

import pypdfium2
import pypdfium2.raw as pdfium

from configurator.base.refusals import FileRefusal
from configurator.formats.pdf.drawing import PageTooFull, drawing_of
from configurator.formats.pdf.file import open_pdf
from configurator.formats.pdf.page import text_directions

_MOST_PIXELS = 4000  # along either side


def page_count(content: bytes, name: str = "PDF") -> int:
    with open_pdf(content, name) as file:
        return len(file.document)


def page_png(content: bytes, number: int, width: int = 1200, name: str = "PDF") -> bytes:
    """Render a page, counted from 1, `width` pixels wide. Raises `FileRefusal` if it cannot be shown.

    It is turned as it was for reading, so the places of its `PrintedPage` hold for the picture:
    multiply them by the picture's height in pixels, and divide by `PrintedPage.height`.
    """
    with open_pdf(content, name) as file:
        try:
            with file.page(number) as page:
                degrees = _turn_for_reading(page)
                across, down = reversed(page.get_size()) if degrees % 180 else page.get_size()
                scale = min(width / across, _MOST_PIXELS / max(across, down))
                with closing(page.render(scale, degrees)) as bitmap:
                    area = (0, 0, bitmap.width, bitmap.height, degrees // 90)
                    pdfium.FPDF_FFLDraw(file.form, bitmap, page, *area, pdfium.FPDF_ANNOT)
                    picture = bitmap.to_pil().copy()
        except pypdfium2.PdfiumError as error:
            raise FileRefusal("damaged_pdf", name) from error
    png = io.BytesIO()
    picture.save(png, "PNG", compress_level=3)
    return png.getvalue()


def _turn_for_reading(page: pypdfium2.PdfPage) -> int:
    """Give the quarter turn, in degrees clockwise, that sets most of the text upright."""
    try:
        direction = text_directions(drawing_of(page))[0]
    except PageTooFull:
        return 0
    return -90 * round(math.degrees(cmath.phase(direction)) / 90) % 360
