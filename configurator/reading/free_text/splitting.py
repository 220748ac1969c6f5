"""Cuts a free text, such as a mail, into one designation for each article and remarks about all of them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.reading.free_text.item_rows import WeighedRow
from configurator.reading.free_text.screening import Screener
from configurator.reading.remarks import Remark, Scope, SplitText

_BULLET = re.compile(r"\s*(?:[-–*•·>]+\s+|[a-z]\)\s+)*")
_EMPTY_ROW = re.compile(r"\n\s*\n")


class _Item(NamedTuple):
    rows: list[str]
    indent: int


class _Paragraph(NamedTuple):
    rows: list[str]
    items_before: int
    scope: Scope | None = None
    """None if its place among the items decides."""


class TextSplitter:
    """Walks through the rows of one text. `WeighedRow` says what each row is."""

    def __init__(self, screener: Screener) -> None:
        self._screener = screener
        self._items: list[_Item] = []
        self._paragraphs: list[_Paragraph] = []

    def split(self, text: str, place: Wording) -> SplitText:
        for block in _EMPTY_ROW.split("\n".join(text.splitlines())):
            self._add_block(list(filter(str.strip, block.split("\n"))))
        lines, mentions = [], []
        for item in self._items:
            written = "\n".join(item.rows)
            if WeighedRow(written, self._screener).is_only_an_anchor():
                mentions.append(written)
            else:
                lines.append(written)
        # A subject such as "Enquiry T5" is no article where others have their sizes.
        if lines:
            self._paragraphs += [_Paragraph([written], 0, "unclear") for written in mentions]
        lines = lines or mentions
        return SplitText(lines, self._remarks(place, len(lines)))

    def _add_block(self, written_rows: Sequence[str]) -> None:
        """Add rows that no empty row separates. What follows an item there may continue it."""
        first_item = len(self._items)
        rows = [WeighedRow(_BULLET.sub("", row, count=1).strip(), self._screener) for row in written_rows]
        anchored = {index for index, row in enumerate(rows) if row.has_anchor}
        last_anchor = max(anchored, default=-1)
        follows_item = follows_prose = has_continued_items = False
        for index, (written, row) in enumerate(zip(written_rows, rows, strict=True)):
            indent = len(written) - len(written.lstrip())
            is_listed = row.text != written.strip() or not anchored.isdisjoint((index - 1, index + 1))
            item = self._items[-1] if follows_item else None
            is_like_an_item = not row.has_anchor and row.is_other_item(is_listed)
            if is_like_an_item and row.amends_order():
                self._add_paragraph(row.text, "unclear")
                follows_item, follows_prose = False, True
            elif item and row.has_anchor and row.is_attribute_of(item.rows[0]):
                item.rows.append(row.text)
            elif row.has_anchor or is_like_an_item:
                has_continued_items |= item is not None and len(item.rows) > 1
                self._add_items(row, indent)
                follows_item, follows_prose = True, False
            elif item and row.continues_item():
                item.rows.append(row.text)
                # Under the last of a plain list, a row may be about that item or about them all.
                is_own = index <= last_anchor or indent > item.indent or has_continued_items
                if not is_own and (len(self._items) - first_item > 1 or row.may_stop_order()):
                    self._add_paragraph(row.text, "unclear")
            else:
                if follows_prose:
                    self._paragraphs[-1].rows.append(written.strip())
                else:
                    self._add_paragraph(written.strip())
                follows_item, follows_prose = follows_item and not row.ends_item(), True

    def _add_items(self, row: WeighedRow, indent: int) -> None:
        """Add each article of a row, and as paragraphs the words before and behind that are not its own."""
        parts = row.separate()
        self._add_paragraph(parts[0].objecting_label(), "unclear")
        for index, part in enumerate(parts):
            before, designation, behind = part.cut_out()
            self._add_paragraph(before)
            self._items.append(_Item([designation.text], indent))
            self._add_paragraph(behind)
            if len(parts) > 1 and index in (0, len(parts) - 1) and ";" not in row.text:
                self._add_paragraph(designation.shared_words(is_first=index == 0), "unclear")

    def _add_paragraph(self, text: str, scope: Scope | None = None) -> None:
        if text:
            self._paragraphs.append(_Paragraph([text], len(self._items), scope))

    def _remarks(self, place: Wording, line_count: int) -> list[Remark]:
        """Give each paragraph the scope that its place among the items shows."""
        count, remarks = len(self._items), []
        between = [each for each in self._paragraphs if 0 < each.items_before < count]
        has_headings = any(each.rows[-1].endswith(":") for each in between)
        for rows, items_before, scope in self._paragraphs:
            text = "\n".join(rows)
            is_for_all = line_count == 1
            if not is_for_all and (items_before == count or not (items_before or has_headings)):
                weighed = self._screener.weigh(text)
                # A quantity may be that of each item, or of them all.
                counts_pieces = any(clause.is_only_a_quantity for clause in weighed.clauses)
                is_for_all = not counts_pieces and (items_before < count or "all" in weighed.whole.kinds)
            scope = scope or ("all" if is_for_all else "unclear")
            remarks.append(Remark(text, place, scope=scope, spot=Spot("body")))
        return remarks
