"""The text of a page, as runs of characters that stand together."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from ctypes import addressof, byref, c_double, c_float, c_uint, c_void_p
from functools import cache, lru_cache, partial
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from configurator.formats.pages import TOUCHING
from configurator.formats.pdf.file import unchecked
from configurator.formats.pdf.geometry import Frame
from configurator.formats.pdf.sight import Sight

UNKNOWN_CHARACTER = "\ufffd"

_BULLETS = "\uf0b7\uf0a7\uf0d8\uf02d"  # as Word's symbol fonts encode them
_LINE_END_HYPHEN = 2  # PDFium's code for it
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}  # as "ﬁ"
_WORD_OR_SPACE = re.compile(r"(\S+)|\s")
_SPACE_OBJECT = -1  # in place of an index, for a space that is drawn by itself, which PDFium leaves out

_code_at = unchecked(pdfium.FPDFText_GetUnicode, c_uint)
_lacks_code = unchecked(pdfium.FPDFText_HasUnicodeMapError)
_is_generated = unchecked(pdfium.FPDFText_IsGenerated)
_object_at = unchecked(pdfium.FPDFText_GetTextObject, c_void_p)
_get_origin = unchecked(pdfium.FPDFText_GetCharOrigin)
_get_box = unchecked(pdfium.FPDFText_GetLooseCharBox)


class CharacterRun(NamedTuple):
    """Characters that stand in a row with no gap between them."""

    text: str
    origin: complex
    direction: complex
    width: float
    size: float
    is_seen: bool
    spaces: int  # how many are drawn between the run before and this one


class CharacterReader:
    """Reads the characters of one page. PDFium knows each by its index, as the lists here do."""

    def __init__(self, text_page: Any, frame: Frame, sight: Sight) -> None:
        self.invisible_characters = 0
        self._page, self._frame, self._sight = text_page, frame, sight
        indexes = range(pdfium.FPDFText_CountChars(text_page))
        self._objects: list[int | None] = list(map(partial(_object_at, text_page), indexes))
        self._characters = list(map(_character_of, map(partial(_code_at, text_page), indexes)))
        for index in filter(partial(_lacks_code, text_page), indexes):
            self._characters[index] = UNKNOWN_CHARACTER
        self._characters.append(" ")  # the index of a space object points here
        self._origins, self._reaches = _places(text_page, frame, indexes)
        self._settings: dict[int | None, tuple[complex, float] | None] = {}  # by text object

    def runs(self, texts: Sequence[Any]) -> list[CharacterRun]:
        """Give the runs of these text objects, in their order. PDFium's own order mixes up cells."""
        indexes = self._in_order_of_drawing(texts)
        drawn = "".join(map(self._characters.__getitem__, indexes))
        runs, spaces = [], 0
        for found in _WORD_OR_SPACE.finditer(drawn):
            start, end = found.span()
            if not found[1]:
                spaces += self._spaces_at(indexes[start])
                continue
            while start < end:
                run, length = self._first_run(indexes[start:end], spaces)
                start += length
                if run:
                    runs.append(run)
                    spaces = 0
        return runs

    def _in_order_of_drawing(self, texts: Sequence[Any]) -> list[int]:
        """List the indexes of the characters that are drawn, and count those that are invisible."""
        by_object: dict[int | None, list[int]] = defaultdict(list)
        for index, address in enumerate(self._objects):
            by_object[address].append(index)
        ordered = []
        for text in texts:
            indexes = by_object.get(addressof(text.contents))
            if indexes is None:
                if _draws_nothing(text):
                    ordered.append(_SPACE_OBJECT)
            elif pdfium.FPDFTextObj_GetTextRenderMode(text) == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE:
                self.invisible_characters += len(indexes)
            else:
                ordered += indexes
        return ordered

    def _spaces_at(self, index: int) -> int:
        """Count the drawn spaces that one of PDFium's stands for: none, one, or 2 for several.

        PDFium adds spaces of its own, and gives spaces in a row as one. Those part typed columns,
        which a stretched space does not.
        """
        if index == _SPACE_OBJECT:
            return 1
        if _is_generated(self._page, index):
            return 0
        is_followed = index + 1 < len(self._origins) and not _is_generated(self._page, index + 1)
        step = self._origins[index + 1] - self._origins[index] if is_followed else 0
        if not step:
            return 1
        width = (self._reaches[index] / step).real * abs(step)
        count = abs(step) / (width or 1)
        return 2 if 1.5 < count < 10 and abs(count - round(count)) < 0.02 else 1

    def _first_run(self, word: Sequence[int], spaces: int) -> tuple[CharacterRun | None, int]:
        """Give the run that a word begins with, and how many of its characters that takes.

        A run ends where the next character is raised, printed over it, or set apart.
        """
        first = last = word[0]
        setting = self._setting_at(first)
        if setting is None:
            return None, 1
        characters, origins, reaches = self._characters, self._origins, self._reaches
        direction, size = setting
        first_width = width = (reaches[first] / direction).real
        if size <= width / 2:  # bitmap fonts state a size that is far from their real one
            size = 2 * width
        widest_gap, deepest_overlap, highest_rise = TOUCHING * size, 0.2 * size, 0.05 * size
        text = characters[first]
        for index in word[1:]:
            step = (origins[index] - origins[last]) / direction
            # The letters of a ligature share one place, but digits that overlap are two figures.
            least = -0.01 if characters[last].isalpha() else width - deepest_overlap
            if not least < step.real < width + widest_gap or abs(step.imag) > highest_rise:
                break
            last, width = index, (reaches[index] / direction).real
            text += characters[index]
        # A run that is cut off or partly covered is not what the eye reads either.
        is_seen = self._sight.shows(text[0], origins[first], direction, first_width, size)
        if is_seen and last != first:
            is_seen = self._sight.shows(text[-1], origins[last], direction, width, size)
        width += abs(origins[last] - origins[first])
        letters = text.translate(_LIGATURES)
        return CharacterRun(letters, origins[first], direction, width, size, is_seen, spaces), len(text)

    def _setting_at(self, index: int) -> tuple[complex, float] | None:
        """Give the direction and the size of a character's text object. None if it is squeezed to nothing."""
        address = self._objects[index]
        if address not in self._settings:
            matrix, font_size = pdfium.FS_MATRIX(), pdfium.FPDFText_GetFontSize(self._page, index)
            pdfium.FPDFText_GetMatrix(self._page, index, matrix)
            frame = self._frame.inner(matrix.a, matrix.b, matrix.c, matrix.d, 0, 0)
            along, size = frame.x_step * font_size, abs(frame.y_step * font_size)
            self._settings[address] = (_direction_of(along), size) if along and size else None
        return self._settings[address]


def _places(text_page: Any, frame: Frame, indexes: range) -> tuple[list[complex], list[complex]]:
    """Give the origin of each character, and its reach: a step that is its width long, along the text.

    PDFium's box does not turn with the character, but its middle lies half a width along.
    """
    x, y, box = c_double(), c_double(), pdfium.FS_RECTF()
    into_x, into_y, into_box = byref(x), byref(y), byref(box)
    corner, x_step, y_step = frame
    origins, reaches = [], []
    for index in indexes:
        _get_origin(text_page, index, into_x, into_y)
        _get_box(text_page, index, into_box)
        origin = x.value * x_step + y.value * y_step
        origins.append(corner + origin)
        reaches.append((box.left + box.right) * x_step + (box.top + box.bottom) * y_step - 2 * origin)
    return origins, reaches


@lru_cache(maxsize=256)
def _direction_of(step: complex) -> complex:
    """Round a direction, so that texts which run almost the same way have one."""
    return complex(round(step.real / abs(step), 2), round(step.imag / abs(step), 2))


@cache
def _character_of(code: int) -> str:
    """Give the character for one of PDFium's codes. One that says nothing is the unknown character."""
    if code == _LINE_END_HYPHEN:
        return "-"
    character = chr(code) if code <= 0x10FFFF else UNKNOWN_CHARACTER
    if character in _BULLETS:
        return "•"
    is_unknown = not character.isspace() and unicodedata.category(character) in ("Cc", "Co", "Cs")
    return UNKNOWN_CHARACTER if is_unknown else character


def _draws_nothing(text: Any) -> bool:
    left, bottom, right, top = c_float(), c_float(), c_float(), c_float()
    pdfium.FPDFPageObj_GetBounds(text, left, bottom, right, top)
    return min(right.value - left.value, top.value - bottom.value) < 0.01
