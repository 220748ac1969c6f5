"""Cuts a remark into sentences, and finds for each what there is to read and whether the rest may pass.

A sentence passes only if it names nothing of the product, which the rule set says, and the classifier finds
it harmless. How sure the classifier must be depends on where the sentence stands.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from configurator.base.spots import Zone
from configurator.reading.designation.marking import mark
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.free_text.clauses import Clause, ClauseWeigher
from configurator.reading.free_text.judging import Judge
from configurator.reading.free_text.titles import Title, weigh_title
from configurator.reading.language.dates import is_date
from configurator.reading.language.prose import Prose
from configurator.reading.language.tokens import tokenize
from configurator.reading.remarks import Scope
from configurator.reading.sentences import Reason
from configurator.reading.spelling import fold
from configurator.reading.values import CellError, CellReader
from configurator.ruleset import RuleSet
from configurator.ruleset.scalars import TRUTHS

_LONG_NUMBER = re.compile(r"\d{5,}")
_PARAGRAPH_BREAK = re.compile(r"\n\s*\n")
_has_only_figures = re.compile(r"[-+\d\s.,:/'()€$£]*").fullmatch
_holds_size = re.compile(r"\d[/x]\d{3}|°").search
_SENTENCE_END = re.compile(r"[)\]\"”»]*\.*")
_SHORTEST_WRAPPED_ROW = 50
_FEWEST_LEGAL_SENTENCES = 3
_MOST_REMEMBERED = 20_000


class Passage(NamedTuple):
    """A sentence of a remark. It is harmless if it has neither a statement nor a doubt."""

    text: str
    statement: str = ""
    """The part that names something of the product. It must be read into a line, or hold it."""
    doubt: Reason | None = None
    """Why the sentence may not pass if nothing is read from it."""
    is_tentative: bool = False
    """Its title is about something else or not understood, so it is never read in."""
    may_name_article: bool = False
    cell: tuple[str, object] | None = None
    """The input that the title names, and the text as its value."""
    has_measure: bool = False
    names_position: bool = False
    is_pointed: bool = False
    """It was written for this order in technical words or those of a change, even if not understood."""

    @property
    def is_harmless(self) -> bool:
        return not (self.statement or self.doubt)


class Screener:
    """`input_names` gives the input for each folded name, label and alias."""

    def __init__(
        self, rules: RuleSet, vocabulary: Vocabulary, input_names: Callable[[], dict[str, str]]
    ) -> None:
        self.judge = Judge(rules.reading)
        self._rules = rules
        self._vocabulary = vocabulary
        self._input_names = input_names
        self.title = lru_cache(maxsize=1000)(self._weigh_title)
        self.sentences = lru_cache(maxsize=200)(self._weigh_sentences)
        self._passages = lru_cache(maxsize=_MOST_REMEMBERED)(self._find_passages)

    def passages(
        self, text: str, title: str = "", scope: Scope = "line", zone: Zone = "remark"
    ) -> tuple[Passage, ...]:
        """Give a remark's sentences, each with what it states and any doubt about it."""
        return self._passages(text, title, scope, zone)

    def is_harmless(self, text: str, title: str = "", scope: Scope = "line", zone: Zone = "remark") -> bool:
        if not self.title(title).is_about_product:
            # Most cells of a list are figures and serial numbers, which need no reading one by one.
            if _has_only_figures(text) and text != "1":
                return True
            text = _LONG_NUMBER.sub(lambda number: "0" * len(number[0]), text)
        return all(passage.is_harmless for passage in self.passages(text, title, scope, zone))

    def amends_order(self, text: str) -> bool:
        """Tell whether a row with a count changes or stops what is ordered, and is no article of its own.

        The classifier alone takes "Reducer bush 4 pcs" for a change, so the row must also refer to a
        position or be worded as a sentence.
        """
        clauses = [clause for sentence in self.sentences(text)[1] for clause in sentence]
        if not clauses or text[0].isdigit() or any("charge" in clause.kinds for clause in clauses):
            return False
        names_position = any("position" in clause.asides for clause in clauses)
        is_sentence = any(clause.kinds & {"filler", "change", "cancellation"} for clause in clauses)
        return (names_position or is_sentence) and self.judge.doubt(text) in ("change", "stop")

    def speaks_of_law(self, text: str) -> bool:
        return any("legal" in clause.kinds for clauses in self.sentences(text)[1] for clause in clauses)

    def _weigh_sentences(self, text: str, *, trusts_names: bool = False) -> tuple[Prose, list[list[Clause]]]:
        """Give a text's words, and its sentences as weighed clauses."""
        marked = mark(self._vocabulary, text, tokenize(text), is_remark=True, trusts_names=trusts_names)
        prose = marked.prose
        weigher = ClauseWeigher(self._rules, self._vocabulary, marked, trusts_names=trusts_names)
        return prose, [[*map(weigher.weigh, prose.clauses(sentence))] for sentence in prose.sentences]

    def _find_passages(self, text: str, title_text: str, scope: Scope, zone: Zone) -> tuple[Passage, ...]:
        title = self.title(title_text)
        text = unicodedata.normalize("NFC", text.strip())
        if passage := self._as_field(text, title_text, title):
            return (passage,)
        words = text.split()
        is_prose = len(words) > 2 and any(word.islower() for word in words)
        is_written = zone in ("remark", "body") and (title.is_for_remarks or is_prose)
        passages: list[Passage] = []
        for paragraph in _PARAGRAPH_BREAK.split(text):
            prose, sentences = self.sentences(_unwrapped(paragraph), trusts_names=scope != "line")
            terms = _terms_among(sentences) if scope != "line" else range(0)
            for place, clauses in enumerate(sentences):
                passages.append(self._screen(prose, clauses, title, scope, is_written and place not in terms))
        if title.names_status and text.isalpha() and not any(each.doubt == "stop" for each in passages):
            return (Passage(text),)  # "open" is about the order here
        return tuple(passages)

    def _as_field(self, text: str, title_text: str, title: Title) -> Passage | None:
        """Take the text as one value, if its title says what that value is."""
        if not title_text:
            return None
        whole = f"{title_text}: {text}"
        stop: Reason | None = "stop" if title.withdraws else None
        if title.input and (value := self._value(title.input, text)) is not None:
            return Passage(whole, whole, is_tentative=title.is_unknown, cell=(title.input, value))
        truth = None if title.names_number and text.isdigit() else TRUTHS.get(text.lower())
        if truth is False:
            return Passage(whole, f"{title_text}: no" if title.names_option else "")
        if truth:
            # A yes makes the title a statement.
            is_stated = title.is_about_product or (title.is_unknown and not text.isdigit())
            if not is_stated:
                return Passage(whole)
            return Passage(whole, title_text, stop or self.judge.doubt(title_text))
        if not fold(text) or is_date(text) or (title.names_price and _has_only_figures(text)):
            return Passage(whole)
        if title.is_about_product:
            return Passage(whole, whole, stop)
        is_name = not any((word.islower() and len(word) > 3) or _holds_size(word) for word in text.split())
        if title.names_party and is_name:
            return Passage(whole, doubt=self.judge.doubt(whole, is_written=False))
        return None

    def _value(self, name: str, text: str) -> object:
        try:
            return CellReader(self._rules, name).read(text)
        except CellError:
            return None

    def _screen(
        self, prose: Prose, clauses: Sequence[Clause], title: Title, scope: Scope, is_written: bool
    ) -> Passage:
        text = _whole(prose, clauses[0].places.start, clauses[-1].places.stop)
        is_lone_letter = len(prose.text) == 1 and not is_written
        if is_lone_letter or all(clause.is_formula for clause in clauses):
            return Passage(text)
        doubt = self._doubt(text, clauses, is_written)
        if doubt in (None, "unknown", "change") and is_written and _may_count(clauses, scope):
            doubt = "quantity"
        has_other_article = any(clause.has_other_article for clause in clauses)
        names_article = has_other_article and title.names_article
        # Terms of purchase speak of parts and properties in general, and mean none of this product.
        names_part = any(clause.names_part for clause in clauses) and (is_written or doubt is not None)
        is_count = is_written and all(clause.is_only_a_quantity for clause in clauses)
        if not (names_article or names_part or is_count or any(clause.states for clause in clauses)):
            return Passage(text, doubt=doubt, is_pointed=is_written and _is_pointed(clauses))
        return Passage(
            text,
            ", ".join(self._statements(prose, clauses, is_written)) or text,
            doubt,
            title.is_tentative,
            may_name_article=has_other_article and scope == "line",
            has_measure=any(clause.has_measure for clause in clauses),
            names_position=any("position" in clause.asides for clause in clauses),
            is_pointed=True,
        )

    def _doubt(self, text: str, clauses: Sequence[Clause], is_written: bool) -> Reason | None:
        doubt = self.judge.doubt(text, is_written=is_written)
        if doubt == "unknown" and any("cancellation" in clause.kinds for clause in clauses):
            return "stop"
        if doubt in ("unknown", "change") and any(clause.speaks_of_quantity for clause in clauses):
            return "quantity"
        return doubt

    def _statements(self, prose: Prose, clauses: Sequence[Clause], is_written: bool) -> Iterator[str]:
        """Give the sentence without those harmless clauses that the reader of designations would hold."""

        def is_kept(clause: Clause) -> bool:
            if clause.states or clause.names_part or clause.has_other_article or not clause.unknown:
                return True
            text = prose.written(clause.places.start, clause.places.stop)
            return self.judge.doubt(text, is_written=is_written) is not None

        for kept, group in groupby(clauses, is_kept):
            if kept:
                run = list(group)
                yield _text_of(prose, run[0].places.start, run[-1].places.stop)

    def _weigh_title(self, text: str) -> Title:
        if not text:
            return Title()
        prose, sentences = self.sentences(text)
        return weigh_title(
            text,
            [clause for sentence in sentences for clause in sentence],
            prose.kinds_in(range(len(prose.tokens))),
            self._rules,
            self._input_names(),
            is_technical=self.judge.is_technical(text),
            names_subject=any(word.subject for word in self._vocabulary.words_at(prose.tokens, 0)),
        )


def _may_count(clauses: Sequence[Clause], scope: Scope) -> bool:
    """Tell whether a sentence may give another quantity, which the classifier cannot see from its words."""
    has_words = any(clause.kinds or clause.unknown for clause in clauses)
    is_about_others = any(clause.kinds & {"price", "numbered", "document", "account"} for clause in clauses)
    if clauses[-1].ends_in_count and has_words and not is_about_others:
        return True
    # Under a line, pieces with a date are its delivery schedule.
    return scope != "line" and any("quantity" in clause.asides for clause in clauses) and not is_about_others


def _is_pointed(clauses: Sequence[Clause]) -> bool:
    return any(clause.has_noun or clause.kinds & {"technical", "change", "numeral"} for clause in clauses)


def _terms_among(sentences: Sequence[Sequence[Clause]]) -> range:
    """Find the run of sentences that are terms or a disclaimer, which are stationery wherever they stand."""
    legal = [place for place, clauses in enumerate(sentences) if any("legal" in c.kinds for c in clauses)]
    if len(legal) < _FEWEST_LEGAL_SENTENCES:
        return range(0)
    run = range(legal[0], legal[-1] + 1)
    return run if len(run) <= 3 * len(legal) else range(0)


def _unwrapped(paragraph: str) -> str:
    """Join each long row to the next where the sentence plainly goes on, as it does in printed terms."""
    rows = paragraph.split("\n")
    parts = rows[:1]
    for row, following in pairwise(rows):
        last_word = row.rstrip().rpartition(" ")[2]
        is_open = last_word.endswith(",") or (last_word.isalpha() and last_word.islower())
        goes_on = following[:1].islower() or (is_open and following[:1].isalnum())
        is_wrapped = len(row) >= _SHORTEST_WRAPPED_ROW and goes_on and not last_word.endswith((".", ":"))
        parts += [" " if is_wrapped else "\n", following]
    return "".join(parts)


def _text_of(prose: Prose, first: int, stop: int) -> str:
    """Give the tokens as written, with a sign or bracket directly before them and a bracket behind."""
    start, end = prose.tokens[first].start, prose.tokens[stop - 1].end
    start -= prose.text.endswith(("-", "−", "–", "(", "["), 0, start)
    return prose.text[start : end + prose.text.startswith((")", "]"), end)]


def _whole(prose: Prose, first: int, stop: int) -> str:
    """Give a sentence as written, with its brackets and full stop."""
    start, end = prose.tokens[first].start, prose.tokens[stop - 1].end
    start -= prose.text.endswith(("-", "−", "–", "+", "(", "[", '"', "“", "„"), 0, start)
    ending = _SENTENCE_END.match(prose.text, end)
    return prose.text[start : ending.end() if ending else end]
