"""The styles of an ods workbook, with its number formats put into Excel's notation."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from configurator.formats.number_formats import is_plain
from configurator.formats.package import Element, attributes_of, css_pixels, integer, is_true, local_name
from configurator.formats.workbooks.lettering import WHITE, Font

_DEEPEST_INHERITANCE = 20
_MOST_DIGITS = 30
_POINTS_A_PIXEL = 0.75
_MOMENT_CODES = {  # short, and long
    "day": ("d", "dd"),
    "month": ("m", "mm"),
    "year": ("yy", "yyyy"),
    "day-of-week": ("ddd", "dddd"),
    "hours": ("h", "hh"),
    "minutes": ("m", "mm"),
    "seconds": ("s", "ss"),
    "am-pm": ("AM/PM", "AM/PM"),
}
_FIXED_CODES = {"text-content": "@", "scientific-number": "0.00E+00", "fraction": "# ??/??"}


class OdsStyles:
    """A style is named by its family, such as "table-cell" or "text", and its name. It may have a parent."""

    def __init__(self) -> None:
        self._settings: dict[tuple[str, str], dict[str, str]] = {}  # by family and name
        self._formats: dict[str, Element] = {}
        self.number_format = cache(self._number_format)
        self.font = cache(self._font)
        self.paper = cache(self._paper)

    def add(self, styles: Iterable[Element]) -> None:
        for style in styles:
            own = attributes_of(style)
            if local_name(style.tag) == "style":
                settings: dict[str, str] = {}
                for part in style:
                    if part.tag.endswith("-properties"):
                        settings |= attributes_of(part)
                settings |= own
                self._settings[own.get("family", ""), own.get("name", "")] = settings
                if "display-name" in own:  # a conditional format names its style so
                    self._settings.setdefault((own.get("family", ""), own["display-name"]), settings)
            elif local_name(style.tag).endswith("-style"):
                self._formats[own.get("name", "")] = style

    def setting(self, family: str, name: str | None, key: str) -> str | None:
        return next((settings[key] for settings in self._with_parents(family, name) if key in settings), None)

    def is_raised(self, text_style: str | None) -> bool:
        return bool(re.match(r"super|[1-9]", self.setting("text", text_style, "text-position") or ""))

    def _with_parents(self, family: str, name: str | None) -> Iterator[dict[str, str]]:
        for _ in range(_DEEPEST_INHERITANCE):
            if name is None or (family, name) not in self._settings:
                return
            yield self._settings[family, name]
            name = self._settings[family, name].get("parent-style-name")

    def _font(self, family: str, name: str | None, around: Font) -> Font:
        """Give a style's font. What the style and its parents leave open stays as in the text `around`."""
        font = around
        for settings in reversed(list(self._with_parents(family, name))):
            lines = [settings.get(f"text-line-through-{aspect}") for aspect in ("style", "type")]
            if any(lines):
                font = font._replace(is_struck="none" not in lines)
            if is_true(settings.get("use-window-font-color")):  # black or white, whichever shows
                font = font._replace(colour=None)
            elif "color" in settings:
                font = font._replace(colour=settings["color"].removeprefix("#"))
            if pixels := css_pixels(settings.get("font-size", "")):
                font = font._replace(points=pixels * _POINTS_A_PIXEL)
        return font

    def _paper(self, cell_style: str | None) -> str:
        """Give the colour behind a cell's text."""
        colour = self.setting("table-cell", cell_style, "background-color") or "transparent"
        return WHITE if colour == "transparent" else colour.removeprefix("#")

    def _number_format(self, cell_style: str | None) -> str | None:
        style = self._formats.get(self.setting("table-cell", cell_style, "data-style-name") or "")
        if style is None:
            return None
        sections = []
        for link in map(attributes_of, style.iterfind("{*}map")):
            if (applied := self._formats.get(link.get("apply-style-name", ""))) is not None:
                condition = link.get("condition", "").replace("value()", "").replace("!=", "<>")
                sections.append(f"[{condition.replace(' ', '')}]{_section(applied)}")
        code = ";".join([*sections, _section(style)])
        return None if is_plain(code) else code


def _section(style: Element) -> str:
    code = "".join(_code(part, local_name(style.tag) == "percentage-style") for part in style)
    is_elapsed = attributes_of(style).get("truncate-on-overflow") == "false"
    return re.sub(r"^(h+|m+|s+)", r"[\1]", code) if is_elapsed else code


def _code(part: Element, is_percentage: bool) -> str:
    tag, settings = local_name(part.tag), attributes_of(part)
    if tag == "number":
        return _digits(part)
    if tag == "text":
        pieces = (part.text or "").split("%") if is_percentage else [part.text or ""]
        return "%".join(map(_quoted, pieces))
    if tag == "currency-symbol":
        return "[${}]".format(re.sub(r'[\[\]";-]', "", part.text or ""))
    if tag in _MOMENT_CODES:
        code = _MOMENT_CODES[tag][settings.get("style") == "long"]
        return "mm" * is_true(settings.get("textual")) + code
    return _FIXED_CODES.get(tag, "")


def _quoted(text: str) -> str:
    return '\\"'.join(f'"{piece}"' if piece else "" for piece in text.split('"'))


def _digits(part: Element) -> str:
    """Write the figure's part of a format, such as `#,##0.00`, with any text between its digits."""
    settings = attributes_of(part)
    whole = min(integer(settings.get("min-integer-digits")), _MOST_DIGITS)
    decimals = min(integer(settings.get("decimal-places")), _MOST_DIGITS)
    thousands = "," * (settings.get("display-factor", "1").partition(".")[0].count("0") // 3)
    inner = {integer(attributes_of(text).get("position")): _quoted(text.text or "") for text in part}
    if "decimal-places" not in settings and whole <= 1 and not thousands and not inner:
        return "General"
    is_grouped = is_true(settings.get("grouping"))
    places = max(whole, 4 if is_grouped else 1, max(inner, default=0) + 1)
    code = ""
    for place in reversed(range(min(places, _MOST_DIGITS))):
        code += "0" if place < whole else "#"
        if is_grouped and place == 3:
            code += ","
        code += inner.get(place, "")
    if decimals:
        code += "." + "0" * decimals
    return code + thousands
