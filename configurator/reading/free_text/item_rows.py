"""Says what a row of a free text is: an article, more about the article above, or other words."""

import re

from configurator.reading.designation import DesignationReader
from configurator.reading.designation.frames import ITEM
from configurator.reading.free_text.clauses import Clause
from configurator.reading.free_text.screening import Screener
from configurator.reading.language.prose import Prose
from configurator.reading.line import OTHER_ARTICLE

_TIMES = re.compile(r"\d+ ?[x×] ")
_LIKE_A_DESIGNATION = re.compile(
    r"(?<![\w/.-])\d{1,3} ?[A-Z]{1,4} ?\d{1,2}(?:[.,]\d)?[A-Z]? ?[/-] ?\d{3,5}(?![\w/])"
)
"""A size, a code and a size, of which the rules do not know the code."""
_COUNT_AT_END = re.compile(r"(?<= )\d+ $")
_LOOSE_END = " \t,;+&/|"
_LONGEST_ITEM = 120
"""A row without an anchor that is longer than this is prose, whatever articles it mentions."""
_ANNOUNCES_AN_OPTION = frozenset(("with", "negation", "condition", "change", "demand"))


class TextItemRows:
    def __init__(self, designations: DesignationReader, screener: Screener) -> None:
        self._designations = designations
        self._screener = screener
        self.has_anchor = designations.has_anchor

    def is_only_an_anchor(self, text: str) -> bool:
        """Tell whether a text names a kind of the product, with neither a size nor a quantity."""
        reading = self._designations.read(text, {})
        is_counted = reading.quantity is not None or any(problem.inputs for problem in reading.problems)
        return not is_counted and self.has_anchor(text) and not self._designations.has_anchor_and_size(text)

    def is_attribute(self, text: str, item: str) -> bool:
        """Tell whether a row with an anchor only repeats the item's, as a shop's "Type: X5" does.

        A row that spells out its sizes is about that item too, whether or not they agree.
        """
        if self._spells_out(text, item):
            return True
        if ":" not in text or not self.is_only_an_anchor(text):
            return False
        own, above = (self._designations.read(each, {}).inputs for each in (text, item))
        return all(above.get(name, value) == value for name, value in own.items())

    def _spells_out(self, text: str, item: str) -> bool:
        """Tell whether a row without a quantity, under a counted item, opens with the name of an input."""
        if not self._screener.title(text.split()[0].rstrip(":")).input:
            return False
        own, above = (self._designations.read(each, {}).quantity for each in (text, item))
        return own is None and above is not None

    def is_other_item(self, text: str, is_listed: bool) -> bool:
        """Tell whether a row without an anchor orders another article, or the product without one."""
        if len(text) > _LONGEST_ITEM:
            return False
        if _LIKE_A_DESIGNATION.search(text):
            return True
        reading, clauses = self._designations.read(text, {}), self._clauses(text)
        is_other = any(problem.rule in (OTHER_ARTICLE, "unknown-value") for problem in reading.problems)
        is_sized_product = any(each.has_noun for each in clauses) and any(each.states for each in clauses)
        if reading.quantity is not None:
            # A bare number before unknown words is as often a house number.
            is_counted = _TIMES.match(text) or (
                "quantity" in clauses[0].asides and (is_listed or not self._prose(text).is_harmless(0))
            )
            is_unknown_article = (
                bool(is_counted and reading.foreign_words) and len(self._sentences(text)) == 1
            )
            return is_other or is_unknown_article or (is_sized_product and bool(reading.problems))
        if not is_listed or text[:1].islower() or text.endswith(":"):
            return is_other and is_sized_product
        is_charge = any("charge" in clause.kinds for clause in clauses) and not any(
            clause.kinds & {"business", "filler"} or clause.unknown for clause in clauses
        )
        return is_charge or (
            is_other and bool(self._designations.read_in_full(text, {}, is_remark=True).problems)
        )

    def continues_item(self, text: str) -> bool:
        return not self.ends_item(text) and (self._has_field(text) or not self._screener.is_harmless(text))

    def ends_item(self, text: str) -> bool:
        """Tell whether a row is a heading, is about all items, or signs off."""
        return text.endswith(":") or self.says_all(text) or self._prose(text).is_a(0, "person")

    def may_stop_order(self, text: str) -> bool:
        """Tell whether a row is in doubt without naming the product, so that it may be about any item."""
        return any(each.doubt and not each.statement for each in self._screener.passages(text))

    def objecting_label(self, text: str) -> str:
        """Give the label before an item if it is one such as "Return:", which may head the next items too."""
        label, colon, _ = text.partition(":")
        if not colon or any(map(str.isdigit, label)):
            return ""
        doubts = {passage.doubt for passage in self._screener.passages(label)}
        return label if doubts & {"stop", "complaint"} else ""

    def says_all(self, text: str) -> bool:
        return any("all" in clause.kinds for clause in self._clauses(text))

    def counts_pieces(self, text: str) -> bool:
        return any(clause.is_only_a_quantity for clause in self._clauses(text))

    def separate(self, text: str) -> list[str]:
        """Give one text for each designation in a row, without the "and" between them."""
        *earlier, last = self._designations.separate(text)
        if earlier and self._prose(earlier[0]).is_harmless(0):
            last = last.rstrip(" ?")  # the question that the first part opens: "Your price for … and …?"
        return [*map(self._without_last_and, earlier), last]

    def cut_out(self, text: str) -> tuple[str, str, str]:
        """Give the harmless words before a designation, the designation, and the words behind it.

        What may matter stays with the designation and holds it, unless it is said of all items.
        """
        start, end = self._without_other_clauses(text)
        lead, tail = self._harmless_ends(text[start:end])
        start, end = start + lead, end - tail
        return text[:start].strip(), text[start:end].strip(_LOOSE_END), text[end:].strip(_LOOSE_END + ".")

    def shared_words(self, text: str, *, is_first: bool) -> str:
        """Give the words before a sentence's first designation or behind its last, if they may matter."""
        start = self._designations.start_of_code(text)
        if is_first:
            words = text[: max(start, 0)]
        else:
            prose = self._prose(text)
            leads = (
                token.start
                for index, token in enumerate(prose.tokens)
                if token.start > start
                and (token.starts_clause or (prose.is_harmless(index) and text.startswith(" ", token.end)))
            )
            words = text[next(leads, len(text)) :]
        if any(clause.states or clause.names_part for clause in self._clauses(words)):
            return words.strip()
        reading = self._designations.read(text, {})
        objection = self._screener.judge.objection(reading.frame) if reading.frame else None
        is_in_doubt = objection or any(problem.rule == "unread-text" for problem in reading.problems)
        # What is said of one in a sentence of its own, such as "The old one was", does not reach the others.
        is_closed = is_first and text.endswith((".", "!", "?"))
        if is_in_doubt and not is_closed and not self._screener.is_harmless(words, "", "unclear"):
            return words.strip()
        return ""

    def _without_other_clauses(self, text: str) -> tuple[int, int]:
        """Find where a designation starts and ends, without clauses around it that are about other things."""
        prose, clauses = self._prose(text), self._clauses(text)
        first = next((place for place, clause in enumerate(clauses) if clause.states), 0)
        start, end = 0, len(text)
        for place, clause in enumerate(clauses[:first]):
            if not self._is_apart(prose, clause):
                break
            if clause.unknown:
                start = prose.tokens[clauses[place + 1].places.start].start
        is_apart = True
        for clause in reversed(clauses[first + 1 :]):
            is_harmless = self._is_apart(prose, clause)
            is_apart = is_apart and is_harmless
            if (is_apart and clause.unknown) or ("all" in clause.kinds and not is_harmless):
                end, is_apart = prose.tokens[clause.places.start].start, True
        return start, end

    def _is_apart(self, prose: Prose, clause: Clause) -> bool:
        text = prose.written(clause.places.start, clause.places.stop)
        return any(map(str.isalpha, text)) and not self._has_field(text) and self._screener.is_harmless(text)

    def _harmless_ends(self, text: str) -> tuple[int, int]:
        """Give the lengths of a lead-in and a tail that the reader does not know, but that are harmless.

        "Could you sort us out with 4 pcs … for the case packer?" An unknown word next to the product may be
        an option, so only a quantity or an everyday word may stand at the cut.
        """
        reading = self._designations.read(text, {})
        is_unread = any(problem.rule == "unread-text" for problem in reading.problems)
        if not is_unread or ITEM not in reading.frame or self._screener.judge.doubt(reading.frame):
            return 0, 0
        lead = text[: reading.frame.index(ITEM)]
        if count := _COUNT_AT_END.search(lead):
            lead = lead[: count.start()]
        tail = text[len(text) - len(reading.frame.rpartition(ITEM)[2]) :]
        before, behind = self._prose(lead), self._prose(tail)
        opens_with_count = text[len(lead) :][:1].isdigit() and (count or reading.quantity is not None)
        can_cut_lead = len(before.tokens) > 1 and (opens_with_count or before.is_harmless(-1))
        can_cut_tail = (
            tail[:1] in " ?,"
            and bool(behind.tokens)
            and (behind.is_harmless(0) or behind.tokens[0].key == "?")
            and behind.kinds[0].isdisjoint(_ANNOUNCES_AN_OPTION)
            and not any(word.isupper() for word in tail.split()[:2])
        )
        return (
            len(lead) if can_cut_lead and self._screener.is_harmless(lead) else 0,
            len(tail) if can_cut_tail and self._screener.is_harmless(tail) else 0,
        )

    def _without_last_and(self, text: str) -> str:
        prose = self._prose(text)
        last = max(prose.stops)
        return text[: prose.tokens[last].start] if prose.is_a(last, "and") else text

    def _has_field(self, text: str) -> bool:
        reading = self._designations.read(text, {})
        return reading.quantity is not None or reading.article_span is not None

    def _prose(self, text: str) -> Prose:
        return self._screener.sentences(text)[0]

    def _sentences(self, text: str) -> list[list[Clause]]:
        return self._screener.sentences(text)[1]

    def _clauses(self, text: str) -> list[Clause]:
        return [clause for sentence in self._sentences(text) for clause in sentence]
