"""The styles of an xlsx workbook, and its texts, whose stretches may have fonts of their own."""

import colorsys
import re
from collections.abc import Iterator
from typing import NamedTuple

from configurator.formats.number_formats import BUILT_IN_FORMATS, is_plain
from configurator.formats.package import DamagedWorkbook, Element, Package, is_true, local_name
from configurator.formats.struck_text import TextRun, raised
from configurator.formats.workbooks.lettering import WHITE, Font, shows_nothing

_ESCAPED_CHARACTER = re.compile(r"_x([0-9A-Fa-f]{4})_")
_DECIMAL = re.compile(r"-?\d*\.?\d+(?:E-\d+)?", re.IGNORECASE)
_RGB = re.compile(r"[0-9A-F]{6}")
_BLACK = "000000"
_THEME_ORDER = ("lt1", "dk1", "lt2", "dk2", *(f"accent{number}" for number in range(1, 7)))

Stretch = tuple[str, Font | None]
"""Some text with its font; None if it follows the cell's."""
RichText = str | tuple[Stretch, ...]


class CellStyle(NamedTuple):
    number_format: str | None = None
    paper: str | None = WHITE  # the colour behind the text; None for a pattern
    font: Font = Font()
    is_void: bool = False  # struck out, or not to be seen

    def on(self, paper: str | None) -> "CellStyle":
        """Give the style as it shows on a background."""
        is_void = self.font.is_void_on(paper) or shows_nothing(self.number_format)
        return self._replace(paper=paper, is_void=is_void)

    def runs(self, text: RichText) -> Iterator[TextRun]:
        """Tell for each stretch of a text in this style whether it is void."""
        for stretch, font in ((text, None),) if isinstance(text, str) else text:
            yield stretch, (self._replace(font=font).on(self.paper) if font else self).is_void


UNSTYLED = CellStyle()


class XlsxStyles:
    """What a workbook's styles mean for reading its cells."""

    def __init__(self, package: Package) -> None:
        root = package.root(package.workbook_companion("styles"))
        self._palette = _palette(root, _theme(package))
        self.cells = self._cell_styles(root)
        """By the number that cells refer to them with."""
        self.striking = {number for number, each in _numbered(root, "dxfs").items() if is_struck(each)}
        """The numbers of the formats that strike out, of those that a condition may apply."""

    def _cell_styles(self, root: Element) -> dict[str, CellStyle]:
        codes = {str(index): code for index, code in BUILT_IN_FORMATS.items()}
        for entry in root.iterfind("{*}numFmts/{*}numFmt"):
            codes[entry.get("numFmtId", "")] = entry.get("formatCode", "")
        fonts = {number: self._font(font) for number, font in _numbered(root, "fonts").items()}
        papers = {number: self._paper(fill) for number, fill in _numbered(root, "fills").items()}
        papers["0"] = WHITE  # Excel takes the first fill for none, whatever a program has stored there
        named_fonts = {number: each.get("fontId") for number, each in _numbered(root, "cellStyleXfs").items()}
        styles = {}
        for number, style in _numbered(root, "cellXfs").items():
            code, font_number = codes.get(style.get("numFmtId", ""), ""), style.get("fontId", "0")
            font = fonts.get(font_number, Font())
            if font_number == "0" and not is_true(style.get("applyFont")) and not font.is_struck:
                font = fonts.get(named_fonts.get(style.get("xfId", "")) or "", font)
            paper = papers.get(style.get("fillId", "0"), WHITE)
            styles[number] = CellStyle(None if is_plain(code) else code, font=font).on(paper)
        return styles

    def _font(self, font: Element) -> Font:
        colour, size = font.find("{*}color"), font.find("{*}sz")
        points = 0 if size is None else _decimal(size.get("val"))
        return Font(is_struck(font), None if colour is None else self._colour(colour), points)

    def _paper(self, fill: Element) -> str | None:
        pattern, colour = fill.find("{*}patternFill"), fill.find("{*}patternFill/{*}fgColor")
        kind = "gradient" if pattern is None else pattern.get("patternType", "none")
        if kind == "solid" and colour is not None:
            return self._colour(colour)
        return WHITE if kind == "none" or not len(fill) else None

    def _colour(self, colour: Element) -> str | None:
        """Give a colour that is stated or taken from the palette, and perhaps made lighter or darker."""
        stated = colour.get("rgb", "")[-6:].upper()
        for kind in ("indexed", "theme"):
            if kind in colour.attrib:
                name = f"{kind} {colour.get(kind)}"
                stated = self._palette.get(name, name)
        tint = _decimal(colour.get("tint"))
        if not tint:
            return stated or None
        return _tinted(stated, tint) if _RGB.fullmatch(stated) else None

    def rich_text(self, element: Element) -> RichText:
        """Read a cell's or a comment's text. Nearly all are one plain stretch."""
        if len(element) == 1 and local_name(element[0].tag) == "t":
            return unescaped(element[0].text)
        return tuple(self._stretch(part) for part in element if local_name(part.tag) in ("t", "r"))

    def _stretch(self, part: Element) -> Stretch:
        if local_name(part.tag) == "t":
            return unescaped(part.text), None
        text, font = unescaped(part.findtext("{*}t")), part.find("{*}rPr")
        if part.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None:
            text = raised(text)
        return text, None if font is None else self._font(font)


def _theme(package: Package) -> Element:
    try:
        return package.root(package.workbook_companion("theme"))
    except DamagedWorkbook:  # Excel opens the workbook without it
        return Element("")


def _numbered(root: Element, listing: str) -> dict[str, Element]:
    return {str(number): entry for number, entry in enumerate(root.iterfind(f"{{*}}{listing}/*"))}


def _palette(styles: Element, theme: Element) -> dict[str, str]:
    """Gather the colours that are named by a number, such as "theme 4". Black and white are always known."""
    palette = dict.fromkeys(("theme 0", "indexed 1", "indexed 9", "indexed 65"), WHITE)
    palette |= dict.fromkeys(("theme 1", "indexed 0", "indexed 8"), _BLACK)
    for number, name in enumerate(_THEME_ORDER):
        for colour in theme.iterfind(f"{{*}}themeElements/{{*}}clrScheme/{{*}}{name}/*"):
            palette[f"theme {number}"] = colour.get("lastClr", colour.get("val", "")).upper()
    for number, colour in enumerate(styles.iterfind("{*}colors/{*}indexedColors/*")):
        palette[f"indexed {number}"] = colour.get("rgb", "")[-6:].upper()
    return palette


def _tinted(colour: str, tint: float) -> str:
    """Move a colour's lightness towards black or white, as ECMA-376 part 1, section 18.8.19, has it."""
    hue, lightness, saturation = colorsys.rgb_to_hls(*(channel / 255 for channel in bytes.fromhex(colour)))
    lightness += (1 - lightness) * min(tint, 1) if tint > 0 else lightness * max(tint, -1)
    return "".join(f"{round(255 * part):02X}" for part in colorsys.hls_to_rgb(hue, lightness, saturation))


def _decimal(text: str | None) -> float:
    """Read a figure of a style, or else give 0: no workbook is refused for its looks."""
    return float(text) if text and _DECIMAL.fullmatch(text) else 0


def is_struck(font: Element) -> bool:
    return any(is_true(strike.get("val", "1")) for strike in font.iterfind(".//{*}strike"))


def unescaped(text: str | None) -> str:
    """Give a text with the characters that XML cannot hold, which are stored as _x000D_ and the like."""
    if not text or "_x" not in text:
        return text or ""
    text = _ESCAPED_CHARACTER.sub(lambda match: chr(int(match[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # joins the halves of an emoji
