"""The text of a page, as runs of characters that stand together."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from ctypes import addressof, c_double, c_float
from functools import cache
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from configurator.formats.pages import TOUCHING
from configurator.formats.pdf.geometry import Frame
from configurator.formats.pdf.sight import Sight

UNKNOWN_CHARACTER = "\ufffd"

_BULLETS = "\uf0b7\uf0a7\uf0d8\uf02d"  # as Word's symbol fonts encode them
_LINE_END_HYPHEN = 2  # PDFium's code for it


class CharacterRun(NamedTuple):
    """Characters that stand in a row with no gap between them; or one space, whose place is not kept."""

    text: str
    origin: complex = 0
    direction: complex = 1
    width: float = 0
    size: float = 0
    is_seen: bool = True


SPACE = CharacterRun(" ")


class _Type(NamedTuple):
    """How the characters of a run are set."""

    direction: complex
    size: float


class CharacterReader:
    def __init__(self, text_page: Any, frame: Frame, sight: Sight) -> None:
        self.invisible_characters = 0
        self._page, self._frame, self._sight = text_page, frame, sight
        self._types: dict[tuple[float, ...], _Type | None] = {}
        # PDFium answers by filling these in.
        self._matrix, self._box = pdfium.FS_MATRIX(), pdfium.FS_RECTF()
        self._x, self._y = c_double(), c_double()

    def runs(self, texts: Sequence[Any]) -> Iterator[CharacterRun]:
        """Give the runs of these text objects, in their order. PDFium's own order mixes up cells."""
        indexes: list[int] = []
        characters: list[str] = []
        for index in self._in_order_of_drawing(texts):
            character = " " if index is None else self._character(index)
            if index is not None and not character.isspace():
                indexes.append(index)
                characters.append(character)
                continue
            yield from self._parted_at_gaps(indexes, characters)
            indexes, characters = [], []
            if index is None:
                yield SPACE
            elif not pdfium.FPDFText_IsGenerated(self._page, index):  # PDFium adds spaces of its own
                yield SPACE
                if self._stands_for_several(index):
                    yield SPACE
        yield from self._parted_at_gaps(indexes, characters)

    def _in_order_of_drawing(self, texts: Sequence[Any]) -> Iterator[int | None]:
        """Give the index of each character; None for a space that is an object, which PDFium leaves out."""
        indexes_by_object: dict[int, list[int]] = defaultdict(list)
        for index in range(pdfium.FPDFText_CountChars(self._page)):
            if text := pdfium.FPDFText_GetTextObject(self._page, index):
                indexes_by_object[addressof(text.contents)].append(index)
        for text in texts:
            indexes = indexes_by_object.get(addressof(text.contents))
            if indexes is None:
                if _draws_nothing(text):
                    yield None
            elif pdfium.FPDFTextObj_GetTextRenderMode(text) == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE:
                self.invisible_characters += len(indexes)
            else:
                yield from indexes

    def _character(self, index: int) -> str:
        if pdfium.FPDFText_HasUnicodeMapError(self._page, index):
            return UNKNOWN_CHARACTER
        return _character_of(pdfium.FPDFText_GetUnicode(self._page, index))

    def _stands_for_several(self, index: int) -> bool:
        """PDFium gives spaces in a row as one. They part typed columns, which a stretched space does not."""
        origin = self._origin(index)
        step = self._origin(index + 1) - origin
        if not step or pdfium.FPDFText_IsGenerated(self._page, index + 1):
            return False
        count = abs(step) / (self._width(index, origin, step / abs(step)) or 1)
        return 1.5 < count < 10 and abs(count - round(count)) < 0.02

    def _parted_at_gaps(self, indexes: Sequence[int], characters: Sequence[str]) -> Iterator[CharacterRun]:
        """End a run where the next character is raised, printed over it, or set apart."""
        origins = [self._origin(index) for index in indexes]
        last = -1
        while last + 1 < len(indexes):
            first = last = last + 1
            setting = self._type_at(indexes[first])
            if setting is None:
                continue
            direction, size = setting
            first_width = width = self._width(indexes[first], origins[first], direction)
            if size <= width / 2:  # bitmap fonts state a size that is far from their real one
                size = 2 * width
            while last + 1 < len(indexes):
                step = (origins[last + 1] - origins[last]) / direction
                # The letters of a ligature share one place, but digits that overlap are two figures.
                least = -0.01 if characters[last].isalpha() else width - 0.2 * size
                if not least < step.real < width + TOUCHING * size or abs(step.imag) > 0.05 * size:
                    break
                last += 1
                width = self._width(indexes[last], origins[last], direction)
            # A run that is cut off or partly covered is not what the eye reads either.
            is_seen = self._sight.shows(characters[first], origins[first], direction, first_width, size)
            if is_seen and last > first:
                is_seen = self._sight.shows(characters[last], origins[last], direction, width, size)
            text = _without_ligatures("".join(characters[first : last + 1]))
            whole_width = abs(origins[last] - origins[first]) + width
            yield CharacterRun(text, origins[first], direction, whole_width, size, is_seen)

    def _type_at(self, index: int) -> _Type | None:
        matrix = self._matrix
        pdfium.FPDFText_GetMatrix(self._page, index, matrix)
        key = (matrix.a, matrix.b, matrix.c, matrix.d, pdfium.FPDFText_GetFontSize(self._page, index))
        if key not in self._types:
            self._types[key] = _type_of(self._frame.inner(*key[:4], 0, 0), font_size=key[4])
        return self._types[key]

    def _origin(self, index: int) -> complex:
        pdfium.FPDFText_GetCharOrigin(self._page, index, self._x, self._y)
        return self._frame.point(self._x.value, self._y.value)

    def _width(self, index: int, origin: complex, direction: complex) -> float:
        """PDFium's box does not turn with the character, but its middle lies half a width along."""
        box = self._box
        pdfium.FPDFText_GetLooseCharBox(self._page, index, box)
        middle = self._frame.point((box.left + box.right) / 2, (box.top + box.bottom) / 2)
        return 2 * ((middle - origin) / direction).real


def _type_of(frame: Frame, font_size: float) -> _Type | None:
    """Give None for text that is squeezed to nothing."""
    along, upward = frame.x_step * font_size, frame.y_step * font_size
    if not along or not upward:
        return None
    direction = along / abs(along)
    return _Type(complex(round(direction.real, 2), round(direction.imag, 2)), abs(upward))


@cache
def _character_of(code: int) -> str:
    if code == _LINE_END_HYPHEN:
        return "-"
    character = chr(code) if code <= 0x10FFFF else UNKNOWN_CHARACTER
    if character in _BULLETS:
        return "•"
    is_unknown = not character.isspace() and unicodedata.category(character) in ("Cc", "Co", "Cs")
    return UNKNOWN_CHARACTER if is_unknown else character


def _without_ligatures(text: str) -> str:
    return text if text.isascii() else re.sub("[\ufb00-\ufb06]", _letters_of, text)


def _letters_of(ligature: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", ligature[0])


def _draws_nothing(text: Any) -> bool:
    left, bottom, right, top = c_float(), c_float(), c_float(), c_float()
    pdfium.FPDFPageObj_GetBounds(text, left, bottom, right, top)
    return min(right.value - left.value, top.value - bottom.value) < 0.01
