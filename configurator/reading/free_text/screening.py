"""Cuts a remark into sentences, and finds for each what there is to read and whether the rest may pass.

A sentence passes only if it names nothing of the product, which the rule set says, and the classifier finds
it harmless. How sure the classifier must be depends on where the sentence stands.
"""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from configurator.base.spots import Zone
from configurator.reading.designation import DesignationReader
from configurator.reading.designation.marking import mark
from configurator.reading.free_text.clauses import Clause, ClauseWeigher, WeighedText, joined
from configurator.reading.free_text.judging import Judge
from configurator.reading.free_text.titles import Title, weigh_title
from configurator.reading.language.dates import is_date
from configurator.reading.language.prose import Prose
from configurator.reading.remarks import Scope
from configurator.reading.sentences import Reason
from configurator.reading.spelling import fold
from configurator.reading.values import CellError, CellReader
from configurator.ruleset.scalars import TRUTHS

_LONG_NUMBER = re.compile(r"\d{5,}")
_PARAGRAPH_BREAK = re.compile(r"\n\s*\n")
_has_only_figures = re.compile(r"[-+\d\s.,:/'()€$£]*").fullmatch
_holds_size = re.compile(r"\d[/x]\d{3}|°").search
_SENTENCE_END = re.compile(r"[)\]\"”»]*\.*")
_LONGEST_CELL = 500
_SHORTEST_WRAPPED_ROW = 50
_FEWEST_LEGAL_SENTENCES = 3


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
    """Screens the remarks for one product. `input_names` has the input for each folded name and alias."""

    def __init__(self, designations: DesignationReader, input_names: Mapping[str, str]) -> None:
        self.designations = designations
        self._vocabulary = designations.vocabulary
        self._input_names = input_names
        self.judge = Judge(self._vocabulary.rules.reading)
        # A long list repeats its titles and remarks, and a text is asked about several times in a row.
        self.title = lru_cache(maxsize=1000)(self._weigh_title)
        self.weigh = lru_cache(maxsize=200)(self._weigh)
        self.passages = lru_cache(maxsize=20_000)(self._find_passages)

    def is_harmless(self, text: str, title: str = "", scope: Scope = "line", zone: Zone = "remark") -> bool:
        """Tell whether the text, as a remark, would neither change nor hold any line."""
        if not self.title(title).is_about_product:
            # Most cells of a list are figures and serial numbers, which need no reading one by one.
            if _has_only_figures(text) and text != "1":
                return True
            if len(text) <= _LONGEST_CELL:
                text = _LONG_NUMBER.sub(lambda number: "0" * len(number[0]), text)
        return all(passage.is_harmless for passage in self.passages(text, title, scope, zone))

    def _weigh(self, text: str, trusts_names: bool = False) -> WeighedText:
        if trusts_names:
            marked = mark(self._vocabulary, text, is_remark=True, trusts_names=True)
        else:
            marked = self.designations.marked_remark(text)
        return ClauseWeigher(self._vocabulary, marked, trusts_names).weighed()

    def _weigh_title(self, text: str) -> Title:
        if not text:
            return Title()
        is_technical = self.judge.is_technical(text)
        return weigh_title(self.weigh(text), self._vocabulary, self._input_names, is_technical=is_technical)

    def _find_passages(
        self, text: str, title_text: str = "", scope: Scope = "line", zone: Zone = "remark"
    ) -> tuple[Passage, ...]:
        """Give a remark's sentences, each with what it states and any doubt about it."""
        title = self.title(title_text)
        text = unicodedata.normalize("NFC", text.strip())
        if passage := self._as_field(text, title_text, title):
            return (passage,)
        words = text.split()
        is_prose = len(words) > 2 and any(map(str.islower, words))
        # What a person wrote for this order needs more evidence than what is printed on every one.
        is_written = zone in ("remark", "body") and (title.is_for_remarks or is_prose)
        passages: list[Passage] = []
        for paragraph in map(_unwrapped, _PARAGRAPH_BREAK.split(text)):
            prose, sentences, *_ = self.weigh(paragraph) if scope == "line" else self._weigh(paragraph, True)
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
            return CellReader(self._vocabulary.rules, name).read(text)
        except CellError:
            return None

    def _screen(
        self, prose: Prose, clauses: Sequence[Clause], title: Title, scope: Scope, is_written: bool
    ) -> Passage:
        """Screen one sentence."""
        text, whole = _sentence_text(prose, clauses[0].first, clauses[-1].stop), joined(clauses)
        is_lone_letter = len(prose.text) == 1 and not is_written
        if is_lone_letter or all(clause.is_formula for clause in clauses):
            return Passage(text)
        doubt = self._doubt(text, whole, scope, is_written)
        names_article = whole.has_other_article and title.names_article
        # Terms of purchase speak of parts and properties in general, and mean none of this product.
        names_part = whole.names_part and (is_written or doubt is not None)
        is_count = is_written and all(clause.is_only_a_quantity for clause in clauses)
        if not (names_article or names_part or is_count or whole.states):
            is_pointed = whole.has_noun or bool(whole.kinds & {"technical", "change", "numeral"})
            return Passage(text, doubt=doubt, is_pointed=is_written and is_pointed)
        return Passage(
            text,
            ", ".join(self._statements(prose, clauses, is_written)) or text,
            doubt,
            title.is_tentative,
            may_name_article=whole.has_other_article and scope == "line",
            has_measure=whole.has_measure,
            names_position="position" in whole.asides,
            is_pointed=True,
        )

    def _doubt(self, text: str, whole: Clause, scope: Scope, is_written: bool) -> Reason | None:
        """Give the classifier's doubt, made more precise by the kinds of the sentence's words."""
        doubt = self.judge.doubt(text, is_written=is_written)
        if doubt == "unknown" and "cancellation" in whole.kinds:
            return "stop"
        if doubt in ("unknown", "change") and "quantity" in (*whole.asides, *whole.kinds):
            return "quantity"
        if doubt in (None, "unknown", "change") and is_written and _may_count(whole, scope):
            return "quantity"
        return doubt

    def _statements(self, prose: Prose, clauses: Sequence[Clause], is_written: bool) -> Iterator[str]:
        """Give the sentence without those harmless clauses that the reader of designations would hold."""

        def is_kept(clause: Clause) -> bool:
            if clause.states or clause.names_part or clause.has_other_article or not clause.unknown:
                return True
            return bool(self.judge.doubt(prose.written(clause.first, clause.stop), is_written=is_written))

        for kept, group in groupby(clauses, is_kept):
            if kept:
                run = list(group)
                yield _text_of(prose, run[0].first, run[-1].stop)


def _may_count(sentence: Clause, scope: Scope) -> bool:
    """Tell whether a sentence may give another quantity, which the classifier cannot see from its words."""
    if sentence.kinds & {"price", "numbered", "document", "account"}:
        return False
    if sentence.ends_in_count and (sentence.kinds or sentence.unknown):
        return True
    # Under a line, pieces with a date are its delivery schedule.
    return scope != "line" and "quantity" in sentence.asides


def _terms_among(sentences: Sequence[Sequence[Clause]]) -> range:
    """Find the run of sentences that are terms or a disclaimer, which are stationery wherever they stand."""
    legal = [place for place, clauses in enumerate(sentences) if "legal" in joined(clauses).kinds]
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


def _sentence_text(prose: Prose, first: int, stop: int) -> str:
    """Give a sentence as written, with its brackets and full stop."""
    start, end = prose.tokens[first].start, prose.tokens[stop - 1].end
    start -= prose.text.endswith(("-", "−", "–", "+", "(", "[", '"', "“", "„"), 0, start)
    ending = _SENTENCE_END.match(prose.text, end)
    return prose.text[start : ending.end() if ending else end]
