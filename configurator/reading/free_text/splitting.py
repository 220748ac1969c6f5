"""Cuts a free text, such as a mail, into one designation for each article and remarks about all of them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from configurator.base.wording import Wording
from configurator.reading.designation import DesignationReader
from configurator.reading.free_text.clauses import Clause
from configurator.reading.free_text.screening import Screener
from configurator.reading.language.prose import Prose
from configurator.reading.problems import OTHER_ARTICLE
from configurator.reading.remarks import Remark, Scope, SplitText

_BULLET = re.compile(r"\s*(?:[-–*•·>]+\s+|[a-z]\)\s+)*")
_TIMES = re.compile(r"\d+ ?[x×] ")
_LOOSE_END = " \t,;+&/|"
_LONGEST_ITEM = 120
"""A row without an anchor that is longer than this is prose, whatever articles it mentions."""


@dataclass(slots=True)
class _Item:
    text: str
    indent: int
    is_continued: bool = False


@dataclass(slots=True)
class _Paragraph:
    text: str
    items_before: int
    scope: Scope | None = None
    """None if its place among the items decides."""


@dataclass(slots=True)
class TextSplitter:
    designations: DesignationReader
    screener: Screener
    _items: list[_Item] = field(default_factory=list)
    _paragraphs: list[_Paragraph] = field(default_factory=list)

    def split(self, text: str, place: Wording) -> SplitText:
        for block in re.split(r"\n\s*\n", "\n".join(text.splitlines())):
            self._add_block([row for row in block.split("\n") if row.strip()])
        items = [item.text for item in self._items]
        # A subject such as "Enquiry T5" is no article where others have their sizes.
        if sized := [text for text in items if not self._is_only_an_anchor(text)]:
            self._paragraphs += [_Paragraph(text, 0, "unclear") for text in items if text not in sized]
        remarks = [
            Remark(part.text, place, scope=part.scope or self._scope(part)) for part in self._paragraphs
        ]
        return SplitText(sized or items, remarks)

    def _is_only_an_anchor(self, text: str) -> bool:
        reading = self.designations.read(text, {})
        is_counted = reading.quantity is not None or any(problem.inputs for problem in reading.problems)
        return (
            self.designations.has_anchor(text)
            and not is_counted
            and not self.designations.has_anchor_and_size(text)
        )

    def _add_block(self, rows: list[str]) -> None:
        """Add rows that no empty row separates. What follows an item there may continue it."""
        first_item = len(self._items)
        is_item = [self.designations.has_anchor(row) for row in rows]
        follows_item = follows_prose = False
        for index, row in enumerate(rows):
            text, indent = _BULLET.sub("", row, count=1).strip(), len(row) - len(row.lstrip())
            is_listed = text != row.strip() or any(is_item[max(index - 1, 0) : index + 2])
            if is_item[index] or self._is_other_item(text, is_listed):
                self._add_items(text, indent)
                follows_item, follows_prose = True, False
            elif follows_item and self._continues(text):
                self._continue(text, indent, self._items[first_item:], is_last=not any(is_item[index:]))
            else:
                if follows_prose:
                    self._paragraphs[-1].text += f"\n{row.strip()}"
                else:
                    self._paragraphs.append(_Paragraph(row.strip(), len(self._items)))
                follows_item, follows_prose = follows_item and not self._ends_item(text), True

    def _is_other_item(self, text: str, is_listed: bool) -> bool:
        """Whether a row without an anchor orders something: another article, or the product without one."""
        if len(text) > _LONGEST_ITEM:
            return False
        reading, clauses = self.designations.read(text, {}), self._clauses(text)
        is_other = any(problem.rule in (OTHER_ARTICLE, "unknown-value") for problem in reading.problems)
        has_noun = any(clause.has_noun for clause in clauses)
        has_size = any(clause.states for clause in clauses)
        if reading.quantity is not None:
            # A bare number before unknown words is as often a house number.
            is_counted = _TIMES.match(text) or any(clause.has_quantity for clause in clauses)
            return (
                is_other
                or (is_counted and bool(reading.foreign_words))
                or (has_noun and has_size and bool(reading.problems))
            )
        if not is_listed or text[:1].islower() or text.endswith(":"):
            return is_other and has_noun and has_size
        is_charge = any("charge" in clause.kinds for clause in clauses) and not any(
            clause.kinds & {"business", "filler"} or clause.unknown for clause in clauses
        )
        return is_charge or (
            is_other and bool(self.designations.read_in_full(text, {}, is_remark=True).problems)
        )

    def _clauses(self, text: str) -> list[Clause]:
        return [clause for sentence in self.screener.sentences(text)[1] for clause in sentence]

    def _ends_item(self, text: str) -> bool:
        return (
            text.endswith(":")
            or any(clause.kinds & {"all"} for clause in self._clauses(text))
            or self._greets(text)
        )

    def _greets(self, text: str) -> bool:
        return self.screener.sentences(text)[0].is_a(0, "person")

    def _continues(self, text: str) -> bool:
        reading = self.designations.read(text, {})
        has_field = reading.quantity is not None or reading.article_span is not None
        return not self._ends_item(text) and bool(has_field or self.screener.passage(text, "", "line").text)

    def _continue(self, text: str, indent: int, block: list[_Item], *, is_last: bool) -> None:
        """Under the last of a plain list, a row may be about that item or about them all."""
        item = block[-1]
        is_own = indent > item.indent or any(other.is_continued for other in block[:-1])
        if is_last and len(block) > 1 and not is_own:
            self._paragraphs.append(_Paragraph(text, len(self._items), "unclear"))
        item.text += f"\n{text}"
        item.is_continued = True

    def _add_items(self, text: str, indent: int) -> None:
        *earlier, last = self.designations.separate(text)
        parts = [*map(self._without_last_and, earlier), last]
        for index, part in enumerate(parts):
            prose, sentences = self.screener.sentences(part)
            clauses = [clause for sentence in sentences for clause in sentence]
            start, end = self._core(prose, clauses)
            self._paragraphs += (
                [_Paragraph(part[:start].strip(), len(self._items))] if part[:start].strip() else []
            )
            self._items.append(_Item(part[start:end].strip(_LOOSE_END), indent))
            if rest := part[end:].strip(_LOOSE_END + "."):
                self._paragraphs.append(_Paragraph(rest, len(self._items)))
            if len(parts) > 1 and index in (0, len(parts) - 1) and ";" not in text:
                shared = self._shared(part[start:end], is_first=index == 0)
                self._paragraphs += (_Paragraph(words, 0, "unclear") for words in shared)

    def _without_last_and(self, text: str) -> str:
        prose, _ = self.screener.sentences(text)
        last = max(prose.stops)
        return text[: prose.tokens[last].start] if prose.is_a(last, "and") else text

    def _core(self, prose: Prose, clauses: list[Clause]) -> tuple[int, int]:
        """Where the designation starts and ends, without clauses around it that are about other things."""
        stating = [place for place, clause in enumerate(clauses) if clause.states] or [0]
        start, end = 0, len(prose.text)
        for place, clause in enumerate(clauses[: stating[0]]):
            if not self._is_apart(prose, clause):
                break
            start = prose.tokens[clauses[place + 1].places.start].start if clause.unknown else start
        is_apart = True
        for clause in reversed(clauses[stating[0] + 1 :]):
            is_apart = is_apart and self._is_apart(prose, clause)
            if (is_apart and clause.unknown) or ("all" in clause.kinds and clause.may_matter(is_strict=True)):
                end, is_apart = prose.tokens[clause.places.start].start, True
        return start, end

    def _is_apart(self, prose: Prose, clause: Clause) -> bool:
        text = prose.written(clause.places.start, clause.places.stop)
        reading = self.designations.read(text, {})
        has_field = reading.quantity is not None or reading.article_span is not None
        return any(map(str.isalpha, text)) and not has_field and not clause.may_matter(is_strict=True)

    def _shared(self, text: str, *, is_first: bool) -> Iterator[str]:
        """The words before the first designation of a sentence or behind its last, if they may matter."""
        prose, _ = self.screener.sentences(text)
        start = self.designations.start_of_code(text)
        leads = (
            token.start
            for index, token in enumerate(prose.tokens)
            if token.start > start
            and (token.starts_clause or (prose.is_harmless(index) and text.startswith(" ", token.end)))
        )
        words = text[:start] if is_first else text[next(leads, len(text)) :]
        if self.screener.passage(words, "", "unclear").text:
            yield words.strip()

    def _scope(self, paragraph: _Paragraph) -> Scope:
        count = len(self._items)
        says_all = any("all" in clause.kinds for clause in self._clauses(paragraph.text))
        if count == 1 or paragraph.items_before == count:
            return "all" if count == 1 or says_all else "unclear"
        has_headings = any(
            0 < other.items_before < count and other.text.endswith(":") for other in self._paragraphs
        )
        return "all" if paragraph.items_before == 0 and not has_headings else "unclear"
