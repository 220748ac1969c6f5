"""The look of the cells that we add, entered among the styles that a customer's workbook already has.

A cell names a style (`xf`) by its place in a list, and that style names a font, a fill and a border likewise.
So entries are only ever appended, and one that is there already is used again.
"""

from collections.abc import Collection, Hashable
from copy import deepcopy
from functools import cache

from configurator.formats.package import is_true
from configurator.formats.workbooks.write.content import AMOUNT_FORMAT, RULE_COLOUR, Style
from configurator.formats.workbooks.write.own_parts import Element, add, child

_ORDER = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles")
_BUILT_IN_FORMATS: dict[str | None, int] = {AMOUNT_FORMAT: 4}
_APPLIED = {f"apply{aspect}": 1 for aspect in ("NumberFormat", "Font", "Fill", "Border", "Alignment")}


class StyleSheet:
    """The lists of a workbook's styles, but for the number formats, to which we add nothing."""

    def __init__(self, root: Element, *, is_strict: bool) -> None:
        self._lists = {name: child(root, name, _ORDER[:at]) for at, name in enumerate(_ORDER[1:], 1)}
        self._sides = ("start", "end", "top", "bottom") if is_strict else ("left", "right", "top", "bottom")
        self._add_required_entries()
        self._places: dict[Hashable, int] = {}  # by list and content
        for name, entries in self._lists.items():
            self._places |= {(name, _content_of(entry)): place for place, entry in enumerate(entries)}
        self.number_of = cache(self._add_style)
        """Gives the number by which a cell names a style."""
        usual_font = self._lists["fonts"][0]
        self._font_size = _value_in(usual_font, "sz", "11")
        self._font_name = _value_in(usual_font, "name", "Calibri")
        self.wrapping = {str(number) for number, style in enumerate(self._lists["cellXfs"]) if _wraps(style)}
        """The numbers of the workbook's own styles in which text wraps."""

    def without_colours(self, colours: Collection[tuple[str, str]]) -> dict[str, str]:
        """Map the number of each style in one of these pairs of fill and ink to that of its plain twin."""
        fills = {str(number): fill for number, fill in enumerate(self._lists["fills"])}
        fonts = {str(number): font for number, font in enumerate(self._lists["fonts"])}
        twins = {}
        for number, style in enumerate(list(self._lists["cellXfs"])):
            fill, font = fills.get(style.get("fillId", "")), fonts.get(style.get("fontId", ""))
            if fill is None or font is None:
                continue
            if (_colour_in(fill, "fgColor"), _colour_in(font, "color")) in colours:
                plain_font, twin = deepcopy(font), deepcopy(style)
                plain_font[:] = [part for part in plain_font if not part.tag.endswith("color")]
                twin.set("fillId", "0")
                twin.set("fontId", str(self._enter("fonts", plain_font)))
                twins[str(number)] = str(self._enter("cellXfs", twin))
        return twins

    def _add_required_entries(self) -> None:
        """Add the entries that Excel takes to be there, and that some programs leave out."""
        lists = self._lists
        if not len(lists["fonts"]):
            font = add(lists["fonts"], "font")
            add(font, "sz", val=11)
            add(font, "name", val="Calibri")
        for pattern in ("none", "gray125")[len(lists["fills"]) :]:
            add(add(lists["fills"], "fill"), "patternFill", patternType=pattern)
        if not len(lists["borders"]):
            add(lists["borders"], "border")
        for name in ("cellStyleXfs", "cellXfs"):
            if not len(lists[name]):
                add(lists[name], "xf", numFmtId=0, fontId=0, fillId=0, borderId=0)
        if not len(lists["cellStyles"]):
            add(lists["cellStyles"], "cellStyle", name="Normal", xfId=0, builtinId=0)
        for entries in lists.values():
            entries.set("count", str(len(entries)))

    def _add_style(self, style: Style) -> int:
        numbers = {
            "numFmtId": _BUILT_IN_FORMATS.get(style.number_format, 0),
            "fontId": self._add_font(style),
            "fillId": self._add_fill(style.fill) if style.fill else 0,
            "borderId": self._add_border() if style.is_ruled else 0,
        }
        entry = add(self._lists["cellXfs"], "xf", **numbers, xfId=0, **_APPLIED)
        alignment = add(entry, "alignment", vertical="top")
        if style.is_quoted:
            entry.set("quotePrefix", "1")
        if style.is_left:
            alignment.set("horizontal", "left")
        if style.wraps:
            alignment.set("wrapText", "1")
        return self._enter("cellXfs", entry)

    def _add_font(self, style: Style) -> int:
        font = add(self._lists["fonts"], "font")
        if style.is_bold:
            add(font, "b")
        add(font, "sz", val=style.size or self._font_size)
        if style.ink:
            add(font, "color", rgb=_opaque(style.ink))
        add(font, "name", val=self._font_name)
        return self._enter("fonts", font)

    def _add_fill(self, colour: str) -> int:
        fill = add(self._lists["fills"], "fill")
        add(add(fill, "patternFill", patternType="solid"), "fgColor", rgb=_opaque(colour))
        return self._enter("fills", fill)

    def _add_border(self) -> int:
        border = add(self._lists["borders"], "border")
        for side in self._sides:
            add(add(border, side, style="thin"), "color", rgb=_opaque(RULE_COLOUR))
        return self._enter("borders", border)

    def _enter(self, name: str, entry: Element) -> int:
        """Append an entry to a list, unless that has its equal. Give the place of the one that is kept."""
        entries = self._lists[name]
        entries.append(entry)
        place = self._places.setdefault((name, _content_of(entry)), len(entries) - 1)
        if place < len(entries) - 1:
            entries.remove(entry)
        entries.set("count", str(len(entries)))
        return place


def _content_of(element: Element) -> Hashable:
    return element.tag, frozenset(element.items()), tuple(map(_content_of, element))


def _value_in(font: Element, tag: str, default: str) -> str:
    found = font.find(f".//{{*}}{tag}")
    return default if found is None else found.get("val", default)


def _colour_in(entry: Element, tag: str) -> str:
    found = entry.find(f".//{{*}}{tag}")
    return "" if found is None else f"#{found.get('rgb', '')[-6:].upper()}"


def _wraps(style: Element) -> bool:
    return any(is_true(alignment.get("wrapText")) for alignment in style.iterfind(".//{*}alignment"))


def _opaque(colour: str) -> str:
    return f"FF{colour.removeprefix('#')}"
