"""The look of the cells that we write, added to the styles that a workbook already has."""

import re
from collections.abc import Collection
from typing import NamedTuple

from configurator.formats.number_formats import BUILT_IN_FORMATS
from configurator.formats.workbooks.write.markup import XmlElement, element_pattern, prefixed, quoted

_BUILT_IN_NUMBERS = {code: number for number, code in BUILT_IN_FORMATS.items()}
_FIRST_OWN_FORMAT = 164
_WRAPS = re.compile(r"""wrapText\s*=\s*["'](?:1|true)""")
_RULE = '<{0} style="thin"><color rgb="FFD9DEE5"/></{0}>'
_FILL = '<fill><patternFill patternType="solid"><fgColor rgb="{}"/></patternFill></fill>'
_PLAIN_STYLE = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'
# The lists of a styles part in the order that Excel demands: each with its entries' name, and those that
# Excel takes to be there even if they are not.
_LISTS = {
    "numFmts": ("numFmt", ()),
    "fonts": ("font", ('<font><sz val="11"/><name val="Calibri"/></font>',)),
    "fills": (
        "fill",
        tuple(f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125")),
    ),
    "borders": ("border", ("<border/>",)),
    "cellStyleXfs": ("xf", (_PLAIN_STYLE,)),
    "cellXfs": ("xf", (_PLAIN_STYLE,)),
    "cellStyles": ("cellStyle", ('<cellStyle name="Normal" xfId="0" builtinId="0"/>',)),
}


class Style(NamedTuple):
    """Colours are written as #RRGGBB."""

    fill: str | None = None
    ink: str | None = None
    size: int | None = None
    is_bold: bool = False
    is_struck: bool = False
    is_ruled: bool = False
    is_left: bool = False
    wraps: bool = False
    number_format: str | None = None
    is_quoted: bool = False  # text that stays text when the cell is edited


PLAIN = Style()


class StyleSheet:
    """Existing entries keep their numbers, and an entry that is there already is not added again."""

    def __init__(self, root: XmlElement, *, is_strict: bool) -> None:
        self._root = root
        sides = ("start", "end") if is_strict else ("left", "right")
        self._ruled = f"<border>{''.join(map(_RULE.format, (*sides, 'top', 'bottom')))}</border>"
        self._lists = {name: root.child(name) for name in _LISTS}
        self._entries: dict[str, list[str]] = {}
        self._numbers: dict[Style, int] = {}
        for name, (entry_name, required) in _LISTS.items():
            # Alternatives for different programs count as one entry.
            pattern = element_pattern(entry_name)
            content = element_pattern("AlternateContent").sub(f"<{entry_name}/>", self._lists[name].content)
            self._entries[name] = [match[0] for match in pattern.finditer(content)]
            for markup in required[len(self._entries[name]) :]:
                self._append(name, markup)
        self.wrapping = {str(n) for n, style in enumerate(self._entries["cellXfs"]) if _WRAPS.search(style)}
        usual = XmlElement("fonts", content=self._entries["fonts"][0])
        self._font_size = usual.child("sz").attributes.get("val", "11")
        self._font_name = usual.child("name").attributes.get("val", "Calibri")

    def number_of(self, style: Style) -> int:
        if style not in self._numbers:
            self._numbers[style] = self._entry("cellXfs", self._markup(style))
        return self._numbers[style]

    def without_colours(self, colours: Collection[tuple[str, str]]) -> dict[str, str]:
        """For each style in one of these pairs of fill and ink, the same style without them."""
        fills, fonts = (dict(enumerate(self._entries[name])) for name in ("fills", "fonts"))
        plain = {}
        for number, style in enumerate(
            list(XmlElement("", content="".join(self._entries["cellXfs"])).all("xf"))
        ):
            fill, font = (style.attributes.get(name, "") for name in ("fillId", "fontId"))
            if not (fill.isdecimal() and font.isdecimal()):
                continue
            looks = fills.get(int(fill), ""), fonts.get(int(font), "")
            if any(pair[0][1:] in looks[0] and pair[1][1:] in looks[1] for pair in colours):
                typeface = element_pattern("color").sub("", looks[1])
                style.attributes |= {"fillId": "0", "fontId": str(self._stored_entry("fonts", typeface))}
                plain[str(number)] = str(self._stored_entry("cellXfs", str(style)))
        return plain

    def finish(self) -> None:
        """Put the lists back into the part."""
        for place, (name, entries) in enumerate(self._entries.items()):
            if entries:
                self._lists[name].attributes["count"] = str(len(entries))
                self._root.put(self._lists[name], after=list(_LISTS)[:place])

    def font_of_run(self, is_struck: bool) -> str:
        """The usual font, for a stretch of text within a cell."""
        strike = "<strike/>" * is_struck
        return f'<rPr>{strike}<sz val="{self._font_size}"/><rFont val="{self._font_name}"/></rPr>'

    def _markup(self, style: Style) -> str:
        font = (
            f"<font>{'<b/>' * style.is_bold}{'<strike/>' * style.is_struck}"
            f'<sz val="{style.size or self._font_size}"/>'
            + (f'<color rgb="{_argb(style.ink)}"/>' if style.ink else "")
            + f'<name val="{self._font_name}"/></font>'
        )
        settings = {
            "numFmtId": self._format_number(style.number_format) if style.number_format else 0,
            "fontId": self._entry("fonts", font),
            "fillId": self._entry("fills", _FILL.format(_argb(style.fill))) if style.fill else 0,
            "borderId": self._entry("borders", self._ruled) if style.is_ruled else 0,
            "xfId": 0,
            **({"quotePrefix": 1} if style.is_quoted else {}),
            **{f"apply{aspect}": 1 for aspect in ("NumberFormat", "Font", "Fill", "Border", "Alignment")},
        }
        alignment = ' horizontal="left"' * style.is_left + ' vertical="top"' + ' wrapText="1"' * style.wraps
        attributes = {name: str(value) for name, value in settings.items()}
        return str(XmlElement("xf", attributes, f"<alignment{alignment}/>"))

    def _format_number(self, code: str) -> int:
        if code in _BUILT_IN_NUMBERS:
            return _BUILT_IN_NUMBERS[code]
        known = {
            entry.attributes.get("formatCode"): int(number)
            for entry in self._lists["numFmts"].all("numFmt")
            if (number := entry.attributes.get("numFmtId", "")).isdecimal()
        }
        if quoted(code) not in known:
            known[quoted(code)] = number_after = max(_FIRST_OWN_FORMAT - 1, *known.values(), 0) + 1
            self._append("numFmts", f'<numFmt numFmtId="{number_after}" formatCode="{quoted(code)}"/>')
        return known[quoted(code)]

    def _entry(self, name: str, markup: str) -> int:
        return self._stored_entry(name, prefixed(markup, self._lists[name].prefix))

    def _stored_entry(self, name: str, markup: str) -> int:
        entries = self._entries[name]
        if markup not in entries:
            entries.append(markup)
            self._lists[name].content += markup
        return entries.index(markup)

    def _append(self, name: str, markup: str) -> None:
        self._entries[name].append(prefixed(markup, self._lists[name].prefix))
        self._lists[name].append(markup)


def _argb(colour: str | None) -> str:
    return f"FF{(colour or '').removeprefix('#')}"
