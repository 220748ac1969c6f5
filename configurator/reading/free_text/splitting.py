"""Cuts a free text, such as a mail, into one designation for each article and remarks about all of them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.reading.designation import DesignationReader
from configurator.reading.free_text.item_rows import TextItemRows
from configurator.reading.free_text.screening import Screener
from configurator.reading.remarks import Remark, Scope, SplitText

_BULLET = re.compile(r"\s*(?:[-–*•·>]+\s+|[a-z]\)\s+)*")
_EMPTY_ROW = re.compile(r"\n\s*\n")


@dataclass(slots=True)
class _Item:
    rows: list[str]
    indent: int


@dataclass(slots=True)
class _Paragraph:
    rows: list[str]
    items_before: int
    scope: Scope | None = None
    """None if its place among the items decides."""


class TextSplitter:
    """Walks through the rows of one text. `TextItemRows` says what each row is."""

    def __init__(self, designations: DesignationReader, screener: Screener) -> None:
        self._screener = screener
        self._rows = TextItemRows(designations, screener)
        self._items: list[_Item] = []
        self._paragraphs: list[_Paragraph] = []

    def split(self, text: str, place: Wording) -> SplitText:
        for block in _EMPTY_ROW.split("\n".join(text.splitlines())):
            self._add_block([row for row in block.split("\n") if row.strip()])
        lines: list[str] = []
        mentions: list[str] = []
        for item in self._items:
            written = "\n".join(item.rows)
            (mentions if self._rows.is_only_an_anchor(written) else lines).append(written)
        # A subject such as "Enquiry T5" is no article where others have their sizes.
        if lines:
            self._paragraphs += [_Paragraph([written], 0, "unclear") for written in mentions]
        return SplitText(lines or mentions, list(self._remarks(place, len(lines or mentions))))

    def _add_block(self, rows: Sequence[str]) -> None:
        """Add rows that no empty row separates. What follows an item there may continue it."""
        first_item = len(self._items)
        has_anchor = [self._rows.has_anchor(row) for row in rows]
        last_anchor = max((index for index, found in enumerate(has_anchor) if found), default=-1)
        follows_item = follows_prose = has_continued_items = False
        for index, row in enumerate(rows):
            text, indent = _BULLET.sub("", row, count=1).strip(), len(row) - len(row.lstrip())
            is_listed = text != row.strip() or any(has_anchor[max(index - 1, 0) : index + 2])
            item = self._items[-1] if follows_item else None
            is_like_an_item = not has_anchor[index] and self._rows.is_other_item(text, is_listed)
            if is_like_an_item and self._screener.amends_order(text):
                self._add_paragraph(text, "unclear")
                follows_item, follows_prose = False, True
            elif item and has_anchor[index] and self._rows.is_attribute(text, item.rows[0]):
                item.rows.append(text)
            elif has_anchor[index] or is_like_an_item:
                has_continued_items |= item is not None and len(item.rows) > 1
                self._add_items(text, indent)
                follows_item, follows_prose = True, False
            elif item and self._rows.continues_item(text):
                item.rows.append(text)
                # Under the last of a plain list, a row may be about that item or about them all.
                is_own = indent > item.indent or has_continued_items
                has_others = len(self._items) - first_item > 1 or self._rows.may_stop_order(text)
                if index > last_anchor and has_others and not is_own:
                    self._add_paragraph(text, "unclear")
            else:
                if follows_prose:
                    self._paragraphs[-1].rows.append(row.strip())
                else:
                    self._add_paragraph(row.strip())
                follows_item, follows_prose = follows_item and not self._rows.ends_item(text), True

    def _add_items(self, text: str, indent: int) -> None:
        """Add each article of a row, and as paragraphs the words before and behind that are not its own."""
        parts = self._rows.separate(text)
        self._add_paragraph(self._rows.objecting_label(parts[0]), "unclear")
        for index, part in enumerate(parts):
            before, designation, behind = self._rows.cut_out(part)
            self._add_paragraph(before)
            self._items.append(_Item([designation], indent))
            self._add_paragraph(behind)
            if len(parts) > 1 and index in (0, len(parts) - 1) and ";" not in text:
                self._add_paragraph(self._rows.shared_words(designation, is_first=index == 0), "unclear")

    def _add_paragraph(self, text: str, scope: Scope | None = None) -> None:
        if text:
            self._paragraphs.append(_Paragraph([text], len(self._items), scope))

    def _remarks(self, place: Wording, line_count: int) -> Iterator[Remark]:
        """Give each paragraph the scope that its place among the items shows."""
        count = len(self._items)
        has_headings = any(
            0 < paragraph.items_before < count and paragraph.rows[-1].endswith(":")
            for paragraph in self._paragraphs
        )
        for paragraph in self._paragraphs:
            text = "\n".join(paragraph.rows)
            if line_count == 1:
                is_for_all = True
            elif self._rows.counts_pieces(text):
                is_for_all = False  # of each, or in all?
            elif paragraph.items_before == count:
                is_for_all = self._rows.says_all(text)
            else:
                is_for_all = paragraph.items_before == 0 and not has_headings
            scope = paragraph.scope or ("all" if is_for_all else "unclear")
            yield Remark(text, place, scope=scope, spot=Spot("body"))
