"""The styles of an ods workbook, with its number formats put into Excel's notation."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from configurator.formats.number_formats import is_plain
from configurator.formats.package import Element, attributes_of, integer, is_true, local_name

_DEEPEST_INHERITANCE = 20
_MOST_DIGITS = 30
_WHITE = "#ffffff"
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
    def __init__(self) -> None:
        self._settings: dict[tuple[str, str], dict[str, str]] = {}  # by family and name
        self._formats: dict[str, Element] = {}
        self.number_format = cache(self._number_format)
        self.is_struck = cache(self._is_struck)
        self.is_unseen = cache(self._is_unseen)

    def add(self, styles: Iterable[Element]) -> None:
        for style in styles:
            own = attributes_of(style)
            if local_name(style.tag) == "style":
                properties = (attributes_of(part) for part in style if part.tag.endswith("-properties"))
                settings = {name: value for part in (*properties, own) for name, value in part.items()}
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

    def _is_struck(self, family: str, name: str | None) -> bool | None:
        """None if the style leaves it to the text around it."""
        for settings in self._with_parents(family, name):
            lines = [settings.get(f"text-line-through-{aspect}") for aspect in ("style", "type")]
            if any(lines):
                return "none" not in lines
        return None

    def _is_unseen(self, cell_style: str | None) -> bool:
        """Say whether a cell's style writes in white, with no colour behind it."""
        colour, fill, is_automatic = (
            (self.setting("table-cell", cell_style, key) or "").lower()
            for key in ("color", "background-color", "use-window-font-color")
        )
        return colour == _WHITE and fill in ("", "transparent", _WHITE) and is_automatic != "true"

    def _number_format(self, cell_style: str | None) -> str | None:
        style = self._formats.get(self.setting("table-cell", cell_style, "data-style-name") or "")
        if style is None:
            return None
        sections = [
            f"[{_condition(link.get('condition', ''))}]{_section(self._formats[link['apply-style-name']])}"
            for link in map(attributes_of, style.iterfind("{*}map"))
            if link.get("apply-style-name") in self._formats
        ]
        code = ";".join([*sections, _section(style)])
        return None if is_plain(code) else code


def _condition(text: str) -> str:
    return text.replace("value()", "").replace("!=", "<>").replace(" ", "")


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
    settings = attributes_of(part)
    whole, decimals = (
        min(integer(settings.get(name)), _MOST_DIGITS) for name in ("min-integer-digits", "decimal-places")
    )
    thousands = "," * (settings.get("display-factor", "1").partition(".")[0].count("0") // 3)
    inner = {integer(attributes_of(text).get("position")): _quoted(text.text or "") for text in part}
    if "decimal-places" not in settings and whole <= 1 and not thousands and not inner:
        return "General"
    is_grouped = is_true(settings.get("grouping"))
    places = range(min(max(whole, 1 + 3 * is_grouped, max(inner, default=0) + 1), _MOST_DIGITS))
    code = "".join(
        ("0" if place < whole else "#") + "," * (is_grouped and place == 3) + inner.get(place, "")
        for place in reversed(places)
    )
    return code + ("." + "0" * decimals if decimals else "") + thousands
