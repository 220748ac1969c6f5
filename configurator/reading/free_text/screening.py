"""Separates what a remark may say about the product from what is harmless."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from configurator.reading.dates import is_date
from configurator.reading.designation.marking import mark
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.free_text.clauses import Clause, ClauseWeigher
from configurator.reading.language.prose import Prose
from configurator.reading.names import fold
from configurator.reading.remarks import Scope
from configurator.reading.tokens import tokenize
from configurator.reading.values import CellError, CellReader
from configurator.ruleset import DESIGNATION, RuleSet
from configurator.ruleset.scalars import TRUTHS

_LONG_NUMBER = re.compile(r"\d{5,}")
_PARAGRAPH_BREAK = re.compile(r"\n\s*\n")
_has_only_figures = re.compile(r"[-+\d\s.,:/'()€$£]*").fullmatch
_holds_size = re.compile(r"\d[/x]\d{3}|°").search
_MOST_REMEMBERED = 20_000


class Passage(NamedTuple):
    """The part of a remark that must be read into a line or hold it. It is empty if all is harmless."""

    text: str = ""
    is_tentative: bool = False
    """Its title is about something else or not understood, so it is never read in."""
    withdraws: bool = False
    may_name_article: bool = False
    cell: tuple[str, object] | None = None
    """The input that the title names, and the text as its value."""


class _Title(NamedTuple):
    is_about_product: bool = False
    names_number: bool = False
    names_option: bool = False
    is_strict: bool = False
    """Its column is for free text about the line."""
    is_unknown: bool = False
    names_party: bool = False
    names_article: bool = False
    names_price: bool = False
    names_status: bool = False
    withdraws: bool = False
    input: str | None = None
    """The input that it names or misspells."""


class Screener:
    """`input_names` gives the input for each folded name, label and alias."""

    def __init__(
        self, rules: RuleSet, vocabulary: Vocabulary, input_names: Callable[[], dict[str, str]]
    ) -> None:
        self._rules = rules
        self._vocabulary = vocabulary
        self._cells = {name: CellReader(rules, name) for name in rules.inputs}
        self._input_names = input_names
        self._title = lru_cache(maxsize=1000)(self._weigh_title)
        self._passage = lru_cache(maxsize=_MOST_REMEMBERED)(self._find_passage)

    def passage(self, text: str, title: str, scope: Scope) -> Passage:
        if not self._title(title).is_about_product:
            # Most cells of a list are figures and serial numbers, which need no reading one by one.
            if _has_only_figures(text) and text != "1":
                return Passage()
            if not self._passage(
                _LONG_NUMBER.sub(lambda number: "0" * len(number[0]), text), title, scope
            ).text:
                return Passage()
        return self._passage(text, title, scope)

    def sentences(self, text: str, *, trusts_names: bool = False) -> tuple[Prose, list[list[Clause]]]:
        marked = mark(self._vocabulary, text, tokenize(text), is_remark=True, trusts_names=trusts_names)
        prose, weigher = (
            marked.prose,
            ClauseWeigher(self._rules, self._vocabulary, marked, trusts_names=trusts_names),
        )
        return prose, [
            [weigher.weigh(clause) for clause in prose.clauses(sentence)] for sentence in prose.sentences
        ]

    def _find_passage(self, text: str, title_text: str, scope: Scope) -> Passage:
        title = self._title(title_text)
        text = unicodedata.normalize("NFC", text.strip())
        if title.input and (value := self._value(title.input, text)) is not None:
            return Passage(f"{title_text}: {text}", title.is_unknown, cell=(title.input, value))
        truth = (
            TRUTHS.get(text.lower()) if title_text and not (title.names_number and text.isdigit()) else None
        )
        if not fold(text) and truth is None:
            return Passage()
        if truth is not None:
            return self._answered(title_text, title, truth, is_word=not text.isdigit())
        if title.is_about_product and not (is_date(text) or (title.names_price and _has_only_figures(text))):
            return Passage(f"{title_text}: {text}", withdraws=title.withdraws)
        is_name = not any((word.islower() and len(word) > 3) or _holds_size(word) for word in text.split())
        return Passage() if title.names_party and is_name else self._passage_in(text, title, scope)

    def _value(self, name: str, text: str) -> object:
        try:
            return self._cells[name].read(text)
        except CellError:
            return None

    def _answered(self, title_text: str, title: _Title, truth: bool, *, is_word: bool) -> Passage:
        """A yes makes the title a statement. A no matters only if it denies something that can be read."""
        if not truth:
            return Passage(f"{title_text}: no" if title.names_option else "")
        is_stated = title.is_about_product or (title.is_unknown and is_word)
        return Passage(title_text if is_stated else "", withdraws=title.withdraws)

    def _passage_in(self, text: str, title: _Title, scope: Scope) -> Passage:
        is_prose = " " in text and any(word.islower() for word in text.split())
        is_strict = scope == "line" and (title.is_strict or (title.is_unknown and is_prose))
        kept: list[str] = []
        withdraws = names_article = False
        for paragraph in _PARAGRAPH_BREAK.split(text):
            prose, sentences = self.sentences(paragraph, trusts_names=scope != "line")
            if len(prose.tokens) == 1 and len(paragraph) == 1 and not is_strict:
                continue
            for clauses, is_legal in zip(sentences, _small_print(sentences, is_strict), strict=True):
                is_article = title.names_article and any(clause.has_other_article for clause in clauses)
                if is_article or any(
                    clause.may_matter(is_strict=is_strict, is_legal=is_legal) for clause in clauses
                ):
                    kept.append(_without_business(prose, clauses, is_strict))
                    withdraws |= any("cancellation" in clause.kinds for clause in clauses)
                    names_article |= any(clause.has_other_article for clause in clauses)
        if title.names_status and not withdraws and text.isalpha():
            return Passage()
        is_line = scope == "line"
        is_tentative = title.is_unknown or not (title.is_strict or title.names_article)
        return Passage("; ".join(kept), is_tentative, withdraws and is_line, names_article and is_line)

    def names_articles(self, title: str) -> bool:
        return self._title(title).names_article

    def _weigh_title(self, text: str) -> _Title:
        prose, sentences = self.sentences(text)
        clauses = [clause for sentence in sentences for clause in sentence]
        kinds = prose.kinds_in(range(len(prose.tokens)))
        name = self._input_names().get(fold(text))
        is_unknown = any(clause.unknown for clause in clauses) and not name
        is_business = any(clause.is_business for clause in clauses)
        is_technical = any(clause.states or clause.is_technical for clause in clauses)
        meant = _misspelt(fold(text), self._input_names()) if is_unknown and not is_business else name
        spec = self._rules.inputs.get(meant or "")
        is_input = spec is not None and (spec.is_number or (bool(name) and "article" not in kinds))
        first = self._vocabulary.words_at(prose.tokens, 0)
        return _Title(
            is_about_product=is_technical or is_input,
            input=meant if spec else None,
            names_number=not any(clause.states for clause in clauses) and "cancellation" not in kinds,
            names_option=any(clause.states for clause in clauses) or any(word.subject for word in first),
            is_strict=not text or name == DESIGNATION or not kinds.isdisjoint(("note", "demand")),
            is_unknown=(is_unknown and not is_business) or not kinds.isdisjoint(("negation", "condition")),
            names_party=not kinds.isdisjoint(("party", "person")) and kinds.isdisjoint(("note", "demand")),
            names_article="article" in kinds,
            names_status="status" in kinds,
            names_price="price" in kinds,
            withdraws="cancellation" in kinds,
        )


def _small_print(sentences: Sequence[Sequence[Clause]], is_strict: bool) -> list[bool]:
    """For each sentence of a paragraph, whether it is legal text. Where many are, so are those in between."""
    legal = [not is_strict and any("legal" in clause.kinds for clause in clauses) for clauses in sentences]
    if sum(legal) < max(2, len(legal) / 3):
        return legal
    first = legal.index(True)
    return [place >= first for place in range(len(legal))]


def _without_business(prose: Prose, clauses: Sequence[Clause], is_strict: bool) -> str:
    """The sentence, without those clauses about the order that the reader of designations would not pass."""

    def is_kept(clause: Clause) -> bool:
        return not (clause.is_business and clause.unknown) or clause.may_matter(is_strict=is_strict)

    runs = [[*run] for kept, run in groupby(clauses, is_kept) if kept]
    return ", ".join(_text_of(prose, run[0].places.start, run[-1].places.stop) for run in runs)


def _text_of(prose: Prose, first: int, stop: int) -> str:
    """The tokens as they are written, with a sign or bracket directly before them and a bracket behind."""
    start, end = prose.tokens[first].start, prose.tokens[stop - 1].end
    start -= prose.text.endswith(("-", "−", "–", "(", "["), 0, start)
    return prose.text[start : end + prose.text.startswith((")", "]"), end)]


def _misspelt(folded: str, inputs: Mapping[str, str]) -> str | None:
    """The input whose name a title misses by a letter or two."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    near = process.extractOne(
        folded, [*inputs], scorer=OSA.distance, score_cutoff=2 if len(folded) > 8 else 1
    )
    return inputs[near[0]] if near and len(folded) > 4 else None
