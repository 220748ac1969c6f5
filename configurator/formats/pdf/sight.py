"""Whether a character can be seen.

A white box, a hidden layer, white ink and the edge of a cell all hide text that is still in the file.
One test finds them all: the page is rendered with and without its text, and the two are compared.
"""

from collections.abc import Sequence
from contextlib import closing
from itertools import chain
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

_FEWEST_PIXELS, _MOST_PIXELS = 800, 2400  # along the longer side; between them, a pixel is a point
_SMALLEST_LEGIBLE = 1.5  # points
_SHADES = bytes(grey // 16 for grey in range(256))  # the eye does not tell near-white from white


class Sight:
    """What the text of one page adds to its picture."""

    def __init__(self, page: pypdfium2.PdfPage, texts: Sequence[Any]) -> None:
        """Render the page. `texts` are all its text objects."""
        width, height = page.get_size()
        longest = max(width, height)
        self._scale = min(max(longest, _FEWEST_PIXELS), _MOST_PIXELS) / longest
        self._with_text = self._rendered(page)
        self._x_scale, self._y_scale = self._width / width, self._height / height
        for text in texts:
            pdfium.FPDFPageObj_SetIsActive(text, False)
        self._without_text = self._rendered(page)
        for text in texts:
            pdfium.FPDFPageObj_SetIsActive(text, True)

    def _rendered(self, page: pypdfium2.PdfPage) -> bytes:
        with closing(page.render(self._scale, grayscale=True)) as bitmap:
            self._width, self._height, self._stride = bitmap.width, bitmap.height, bitmap.stride
            return bytes(bitmap.buffer)

    def shows(self, character: str, origin: complex, direction: complex, width: float, size: float) -> bool:
        """Look for ink inside a character; or around it, if it is as small as a point or a dash."""
        if size < _SMALLEST_LEGIBLE:
            return False
        middle = origin + complex(width / 2, -0.35 * size) * direction
        along, across = (0.35 * width, 0.4 * size) if character.isalnum() else (size, size)
        if abs(direction.imag) > abs(direction.real):
            along, across = across, along
        x, y = int(middle.real * self._x_scale), int(middle.imag * self._y_scale)
        return self._has_ink(x, y, round(along * self._scale) or 1, round(across * self._scale) or 1)

    def _has_ink(self, x: int, y: int, x_reach: int, y_reach: int) -> bool:
        """Say whether text changes a pixel within reach of this one."""
        if not (0 <= x < self._width and 0 <= y < self._height):
            return False
        # From the middle down and then up, since the middle row mostly settles it.
        for row in chain(range(y, y + y_reach + 1), range(y - y_reach, y)):
            middle = row * self._stride + x
            pixels = slice(middle - x_reach, middle + x_reach + 1)
            if self._with_text[pixels].translate(_SHADES) != self._without_text[pixels].translate(_SHADES):
                return True
        return False
