"""Decides from the classifier's estimate, a text's place and the house's examples whether it may pass."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Final

from configurator.reading.designation.pieces import ITEM
from configurator.reading.free_text.classifier import Estimate, classifier
from configurator.reading.free_text.features import words_of
from configurator.reading.sentences import Reason
from configurator.reading.spelling import plain
from configurator.ruleset.models.reading import Reading

WRITTEN = 0.07
"""The highest risk at which a sentence passes wherever it stands. `python -m training check` shows what each
limit lets through and holds."""
STATIONERY = 0.45
"""The highest risk in stationery at which a text passes in a letterhead, a footer, a signature, a banner, or
a column about other things."""
_PLAINLY_MATTERS = 0.7
_TECHNICAL_TITLE = 0.8
_NOT_AN_ORDER = 0.3
"""How likely the words around a product must be to stop, change or not place an order, to hold it."""
_TELLING_RISK = 0.2
"""Below this risk a sentence is held for want of evidence, and its likeliest intent means little."""
_SENTENCE_BREAK = re.compile(r"[\n;]|(?<=[^\W\d]{4}[.!?]) |(?<=>[.!?]) ")
OBJECTIONS: Final = ("stop", "change", "complaint")
_ALIKE = 0.75
_SMALL_RISE = 0.05


class Judge:
    """Judges sentences for one house, whose example sentences may overrule the classifier."""

    def __init__(self, reading: Reading) -> None:
        self._harmless = _Examples(reading.harmless_sentences)
        self._mattering = _Examples(reading.sentences_that_matter, also_within=True)
        self.objection = lru_cache(5000)(self._find_objection)

    def doubt(self, sentence: str, *, is_written: bool = True) -> Reason | None:
        """Give the reason not to pass over a sentence, or None if there is evidence that it is harmless.

        Unless a person wrote it for this order, it is evidence enough that it looks like stationery.
        """
        if not any(map(str.isalpha, sentence)):
            return None
        estimate = classifier().estimate(sentence)
        if is_written:
            is_sure = estimate.risk <= WRITTEN and not estimate.is_unfamiliar
            is_harmless = is_sure and not self._buries_something(sentence)
        else:
            is_harmless = passes_in_stationery(estimate)
        if (is_harmless or self._is_vouched_for(sentence)) and not self._mattering.alike(sentence):
            return None
        intent, share = _likeliest_objection(estimate)
        return intent if share > 0.5 and estimate.risk > _TELLING_RISK else "unknown"

    def _find_objection(self, frame: str) -> Reason | None:
        """Tell whether the words around a product stop or change its order, or speak of another matter.

        They may well announce a requirement, since that has been read: "must be suitable for <item>".
        A sentence beside it, with no product in it, needs the same evidence as any other.
        """
        for sentence in _SENTENCE_BREAK.split(frame):
            if ITEM in sentence and sentence.strip(" .") != ITEM:
                estimate = classifier().estimate(sentence)
                risk = estimate.risk
                if risk > _NOT_AN_ORDER and risk * (1 - estimate.intents["requirement"]) > _NOT_AN_ORDER:
                    return _likeliest_objection(estimate)[0]
            for part in sentence.split(","):
                if ITEM not in part and len(_keys(part)) > 1 and (doubt := self.doubt(part)):
                    return doubt
        return None

    def plainly_matters(self, sentence: str) -> bool:
        """Tell whether a sentence matters even when it is taken for stationery, or the house says it does."""
        is_sure = classifier().estimate(sentence).risk_in_stationery > _PLAINLY_MATTERS
        return is_sure or bool(self._mattering.alike(sentence))

    def is_technical(self, title: str) -> bool:
        """Tell whether a column's title announces a requirement, so that even a figure under it is one."""
        if not any(map(str.isalpha, title)) or self._is_vouched_for(title):
            return False
        estimate = classifier().estimate(title)
        return estimate.risk > _TECHNICAL_TITLE and estimate.intents["requirement"] > 0.5

    def _buries_something(self, sentence: str) -> bool:
        """Tell whether a clause plainly matters by itself: "Week 12, and leave out the lid"."""
        clauses = sentence.split(", ")
        return len(clauses) > 1 and any(map(_is_risky, clauses))

    def _is_vouched_for(self, sentence: str) -> bool:
        """Tell whether a house's harmless example is like the sentence, in which nothing worse was added."""
        risk = classifier().estimate(sentence).risk
        for example in self._harmless.alike(sentence):
            if _keys(example) == _keys(sentence):
                return True
            added = " ".join(word for word in words_of(sentence) if plain(word) not in _keys(example))
            if risk <= classifier().estimate(example).risk + _SMALL_RISE and not _is_risky(added):
                return True
        return False


class _Examples:
    """A house's example sentences. With `also_within`, one is found inside a longer sentence too."""

    def __init__(self, sentences: Sequence[str], *, also_within: bool = False) -> None:
        self._keys = {sentence: _keys(sentence) for sentence in sentences}
        self._also_within = also_within

    def alike(self, sentence: str) -> list[str]:
        """Give the examples that share three quarters of their words with the sentence, in the same order."""
        found = []
        keys = _keys(sentence) if self._keys else []
        for example, own in self._keys.items():
            if set(own).isdisjoint(keys):
                continue
            shared = sum(block.size for block in SequenceMatcher(None, own, keys).get_matching_blocks())
            if shared >= _ALIKE * (len(own) if self._also_within else max(len(own), len(keys))):
                found.append(example)
        return found


def passes_in_stationery(estimate: Estimate, limit: float = STATIONERY) -> bool:
    """Tell whether a text looks like a name, an address, a label or terms, or is harmless anywhere."""
    return estimate.risk <= WRITTEN or estimate.risk_in_stationery <= limit


def _is_risky(words: str) -> bool:
    return bool(words) and classifier().estimate(words).risk > _PLAINLY_MATTERS


def _keys(sentence: str) -> list[str]:
    return [plain(word) for word in words_of(sentence) if word.isalpha()]


def _likeliest_objection(estimate: Estimate) -> tuple[Reason, float]:
    """Give the likeliest intent that is no requirement, and the share of all such intents together."""
    shares: dict[Reason, float] = {intent: estimate.intents[intent] for intent in OBJECTIONS}
    return max(shares, key=shares.__getitem__), sum(shares.values())
