"""Says what a row of a free text is: an article, more about the article above, or other words."""

import re
from functools import cached_property
from itertools import takewhile

from configurator.reading.designation import Designation
from configurator.reading.designation.pieces import ITEM
from configurator.reading.free_text.clauses import Clause
from configurator.reading.free_text.screening import Screener
from configurator.reading.line import OTHER_ARTICLE, UNREAD_TEXT

_TIMES = re.compile(r"\d+ ?[x×] ")
_LIKE_A_DESIGNATION = re.compile(
    r"(?<![\w/.-])\d{1,3} ?[A-Z]{1,4} ?\d{1,2}(?:[.,]\d)?[A-Z]? ?[/-] ?\d{3,5}(?![\w/])"
)
"""A size, a code and a size, of which the rules do not know the code."""
_COUNT_AT_END = re.compile(r"(?<= )\d+ $")
_LOOSE_END = " \t,;+&/|"
_LONGEST_ITEM = 120
"""A row without an anchor that is longer than this is prose, whatever articles it mentions."""


class WeighedRow:
    """A row of a mail or a letter, or a part of one. It is weighed and read once, whatever is asked."""

    def __init__(self, text: str, screener: Screener) -> None:
        self.text = text
        self._screener = screener
        self._designations = screener.designations
        self.has_anchor = self._designations.has_anchor(text)
        self._prose, self._sentences, self._clauses, self._whole = screener.weigh(text)

    def _row(self, text: str) -> "WeighedRow":
        return self if text == self.text else WeighedRow(text, self._screener)

    @cached_property
    def _reading(self) -> Designation:
        return self._designations.read(self.text, {})

    @property
    def _is_counted(self) -> bool:
        """Tell whether it gives a quantity. Most rows of a mail have no number, and need no reading."""
        has_number = any(map(str.isnumeric, self.text)) or "numeral" in self._prose.kinds_in()
        return has_number and self._reading.quantity is not None

    @property
    def _has_field(self) -> bool:
        return self._is_counted or self._reading.article_span is not None

    def is_only_an_anchor(self) -> bool:
        """Tell whether it names a kind of the product, with neither a size nor a quantity."""
        if self._is_counted or any(problem.inputs for problem in self._reading.problems):
            return False
        return self.has_anchor and not self._designations.has_anchor_and_size(self.text)

    def is_attribute_of(self, item: str) -> bool:
        """Tell whether a row with an anchor only repeats the item's, as a shop's "Type: X5" does.

        So does an uncounted row under a counted item that opens with an input's name, even if it differs.
        """
        above = self._designations.read(item, {})
        names_input = self._screener.title(self.text.split()[0].rstrip(":")).input
        if names_input and not self._is_counted and above.quantity is not None:
            return True
        if ":" not in self.text or not self.is_only_an_anchor():
            return False
        return all(above.inputs.get(name, value) == value for name, value in self._reading.inputs.items())

    def is_other_item(self, is_listed: bool) -> bool:
        """Tell whether a row without an anchor orders another article, or the product without one."""
        text, whole = self.text, self._whole
        if len(text) > _LONGEST_ITEM:
            return False
        if _LIKE_A_DESIGNATION.search(text):
            return True
        is_sized_product = whole.has_noun and whole.states
        if self._is_counted:
            # A bare number before unknown words is as often a house number.
            is_prose = not is_listed and self._prose.is_harmless(0)
            has_pieces = "quantity" in self._clauses[0].asides and not is_prose
            is_order = (has_pieces or _TIMES.match(text)) and len(self._sentences) == 1
            is_unknown_article = bool(is_order and self._reading.foreign_words)
            return self._is_refused or is_unknown_article or bool(is_sized_product and self._reading.problems)
        if not is_listed or text[:1].islower() or text.endswith(":"):
            return is_sized_product and self._is_refused
        if "charge" in whole.kinds and not whole.kinds & {"business", "filler"} and not whole.unknown:
            return True
        return self._is_refused and bool(self._designations.read_in_full(text, {}, is_remark=True).problems)

    @property
    def _is_refused(self) -> bool:
        return self._reading.has(OTHER_ARTICLE, "unknown-value")

    def amends_order(self) -> bool:
        """Tell whether a row with a count changes or stops what is ordered, and is no article of its own.

        The classifier alone takes "Reducer bush 4 pcs" for a change, so the row must also refer to a
        position or be worded as a sentence.
        """
        whole = self._whole
        if self.text[0].isdigit() or "charge" in whole.kinds:
            return False
        is_worded = "position" in whole.asides or bool(whole.kinds & {"filler", "change", "cancellation"})
        return is_worded and self._screener.judge.doubt(self.text) in ("change", "stop")

    def continues_item(self) -> bool:
        return not self.ends_item() and (self._has_field or not self._screener.is_harmless(self.text))

    def ends_item(self) -> bool:
        """Tell whether it is a heading, is about all items, or signs off."""
        return self.text.endswith(":") or "all" in self._whole.kinds or self._prose.is_a(0, "person")

    def may_stop_order(self) -> bool:
        """Tell whether it is in doubt without naming the product, so that it may be about any item."""
        return any(each.doubt and not each.statement for each in self._screener.passages(self.text))

    def objecting_label(self) -> str:
        """Give the label before an item if it is one such as "Return:", which may head the next items too."""
        label, colon, _ = self.text.partition(":")
        if not colon or any(map(str.isdigit, label)):
            return ""
        doubts = {passage.doubt for passage in self._screener.passages(label)}
        return label if doubts & {"stop", "complaint"} else ""

    def separate(self) -> list["WeighedRow"]:
        """Give one row for each designation in this one, without the "and" between them."""
        *earlier, last = self._designations.separate(self.text)
        rows = []
        for row in map(self._row, earlier):
            word = max(row._prose.stops)
            end = row._prose.tokens[word].start if row._prose.is_a(word, "and") else None
            rows.append(row._row(row.text[:end]))
        if rows and rows[0]._prose.is_harmless(0):
            last = last.rstrip(" ?")  # the question that the first part opens: "Your price for … and …?"
        return [*rows, self._row(last)]

    def cut_out(self) -> tuple[str, "WeighedRow", str]:
        """Give the harmless words before a designation, the designation, and the words behind it.

        What may matter stays with the designation and holds it, unless it is said of all items.
        """
        text, (start, end) = self.text, self._without_other_clauses()
        lead, tail = self._row(text[start:end])._harmless_ends()
        start, end = start + lead, end - tail
        designation = self._row(text[start:end].strip(_LOOSE_END))
        return text[:start].strip(), designation, text[end:].strip(_LOOSE_END + ".")

    def shared_words(self, *, is_first: bool) -> str:
        """Give the words before a sentence's first designation or behind its last, if they may matter."""
        text, start = self.text, self._designations.start_of_code(self.text)
        words = text[: max(start, 0)] if is_first else self._words_behind(start)
        named = self._screener.weigh(words).whole
        if named.states or named.names_part:
            return words.strip()
        # What is said of one in a sentence of its own, such as "The old one was", does not reach the others.
        if is_first and text.endswith((".", "!", "?")):
            return ""
        is_in_doubt = self._screener.judge.objection(self._reading.frame) or self._reading.has(UNREAD_TEXT)
        return words.strip() if is_in_doubt and not self._screener.is_harmless(words, "", "unclear") else ""

    def _words_behind(self, start: int) -> str:
        """Give the text from the first clause or everyday word behind this position."""
        for index, token in enumerate(self._prose.tokens):
            leads_on = self._prose.is_harmless(index) and self.text.startswith(" ", token.end)
            if token.start > start and (token.starts_clause or leads_on):
                return self.text[token.start :]
        return ""

    def _without_other_clauses(self) -> tuple[int, int]:
        """Find where a designation starts and ends, without clauses around it that are about other things."""
        tokens, clauses = self._prose.tokens, self._clauses
        first = next((place for place, clause in enumerate(clauses) if clause.states), 0)
        start, end = 0, len(self.text)
        for clause in takewhile(self._is_apart, clauses[:first]):
            if clause.unknown:
                start = tokens[clause.stop].start
        is_apart = True
        for clause in reversed(clauses[first + 1 :]):
            is_harmless = self._is_apart(clause)
            is_apart = is_apart and is_harmless
            if (is_apart and clause.unknown) or ("all" in clause.kinds and not is_harmless):
                end, is_apart = tokens[clause.first].start, True
        return start, end

    def _is_apart(self, clause: Clause) -> bool:
        text = self._prose.written(clause.first, clause.stop)
        has_words = any(map(str.isalpha, text))
        return has_words and not self._row(text)._has_field and self._screener.is_harmless(text)

    def _harmless_ends(self) -> tuple[int, int]:
        """Give the lengths of a lead-in and a tail that the reader does not know, but that are harmless.

        "Could you sort us out with 4 pcs … for the case packer?" An unknown word next to the product may be
        an option, so only a quantity or an everyday word may stand at the cut.
        """
        text, frame = self.text, self._reading.frame
        if not self._reading.has(UNREAD_TEXT) or ITEM not in frame or self._screener.judge.doubt(frame):
            return 0, 0
        lead, tail = text[: frame.index(ITEM)], text[len(text) - len(frame.rpartition(ITEM)[2]) :]
        lead, counts = _COUNT_AT_END.subn("", lead)
        before, behind = self._screener.weigh(lead).prose, self._screener.weigh(tail).prose
        opens_with_count = text[len(lead) :][:1].isdigit() and (counts or self._is_counted)
        can_cut_lead = len(before.tokens) > 1 and (opens_with_count or before.is_harmless(-1))
        can_cut_tail = (
            tail[:1] in " ?,"
            and bool(behind.tokens)
            and (behind.is_harmless(0) or behind.tokens[0].key == "?")
            and not behind.is_a(0, "with", "negation", "condition", "change", "demand")  # an option follows
            and not any(map(str.isupper, tail.split()[:2]))
        )
        return (
            len(lead) if can_cut_lead and self._screener.is_harmless(lead) else 0,
            len(tail) if can_cut_tail and self._screener.is_harmless(tail) else 0,
        )
