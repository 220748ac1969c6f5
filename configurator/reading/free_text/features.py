"""Turns a sentence into the features that the classifier weighs. Training and judging both use this.

Changing what it gives makes the shipped weights stale: run `make generated`.
"""

import re
from collections.abc import Container, Mapping, Sequence
from functools import lru_cache
from itertools import combinations, pairwise, product
from math import sqrt
from typing import NamedTuple
from zlib import crc32

from configurator.reading.designation.pieces import ITEM
from configurator.reading.language.prose import Prose
from configurator.reading.language.tokens import tokenize
from configurator.reading.spelling import plain

Features = dict[int, float]
"""How strongly a sentence has each feature, by the feature's checksum."""

_WORD = re.compile(rf"{ITEM}|(?:[^\W\d_]|[\u0300-\u036f\u00ad])+|\d+|[?!:@%€]")
_ADDRESS = re.compile(r"(?<![\w.+-])[\w.+-]{1,64}@[\w.-]+|(?:https?://|www\.|\burn:)\S+")
_SERIAL_CODE = re.compile(r"\b(?=\w{10})\d*(?:[A-Z]+\d+){3}[A-Z\d]*\b")
_LETTER_IN_CODE = re.compile(r"(?<=\d)[A-Z](?=\d)")
_PIECE_LENGTHS = (3, 4, 5)
_LONGEST_WORD = 40
_LONGEST_NUMBER = 5
_SHORTEST_STEM = 5
_TELLING_KINDS = frozenset(("negation", "demand", "condition", "technical"))

# How strong each sort of feature is beside a word, as cross-validation chose it.
_STRENGTHS = {
    "pieces": 1.2,
    "pair": 1.2,
    "shapes": 0.4,
    "topics": 0.5,
    "together": 0.4,
    "topic": 0.3,
    "kind": 0.2,
    "unlisted": 0.3,
}


class _Word(NamedTuple):
    key: str
    shape: str
    topics: tuple[str, ...]
    features: Features


_EDGE = _Word("", "", (), {})


class Describer:
    """`topics` gives the topics of words and stems, which carry what is learnt over to words never seen."""

    def __init__(self, topics: Mapping[str, Sequence[str]]) -> None:
        self._topics = topics
        self._word = lru_cache(maxsize=20_000)(self._describe_word)

    def features(self, sentence: str) -> Features:
        """Give the words with their runs of letters, the pairs of words, and the topics and kinds of both."""
        words = [self._word(word) for word in words_of(sentence)]
        topics = {topic for word in words for topic in word.topics}
        kinds, unknown = _looked_up(sentence)
        features: Features = {}
        for word in words:
            features.update(word.features)
        for before, behind in pairwise([_EDGE, *words, _EDGE]):
            _add(features, "pair", before.key, behind.key)
            _add(features, "shapes", before.shape, behind.shape)
            for pair in product(before.topics or [before.shape], behind.topics or [behind.shape]):
                _add(features, "topics", *pair)
        marks = {word.key for word in words} & {ITEM, "?"}
        for pair in combinations(sorted(topics | marks | (kinds & _TELLING_KINDS)), 2):
            _add(features, "together", *pair)
        scale = 1 / sqrt(len(words) + 1)
        features = {feature: strength * scale for feature, strength in features.items()}
        # These are not scaled, so that many harmless words cannot drown one that matters.
        for topic in topics:
            _add(features, "topic", topic)
        for kind in kinds:
            _add(features, "kind", kind)
        unlisted = sum(word.key in unknown and not word.topics for word in words)
        _add(features, "unlisted", str(min(unlisted, 3)))
        return features

    def is_mostly_new(self, sentence: str, learnt: Container[int]) -> bool:
        """Tell whether at least half the words, names aside, have no topic and no weight among `learnt`."""
        _, unknown = _looked_up(sentence)
        familiar = new = 0
        for word in map(self._word, words_of(sentence)):
            if word.key not in unknown or word.topics or _feature("word", word.key) in learnt:
                familiar += word.key.isalpha()
            else:
                new += word.shape == "aa"
        return new > 0 and new >= familiar

    def _describe_word(self, word: str) -> _Word:
        key, shape = plain(word)[:_LONGEST_WORD], _shape(word)
        features = {_feature("word", key): 1.0}
        pieces = _pieces(f" {key} ") if key.isalpha() else []
        for piece in pieces:
            features[_feature("piece", piece)] = _STRENGTHS["pieces"] / sqrt(len(pieces))
        topics = self._topics_of(key)
        for topic in topics:
            features[_feature("word of topic", topic, shape)] = 1.0
        return _Word(key, shape, topics, features)

    def _topics_of(self, key: str) -> tuple[str, ...]:
        """Give the topics of a listed word, or else of the longest stems in it, from left to right."""
        if key in self._topics:
            return tuple(self._topics[key])
        found = list(self._topics.get(f"{key[:4]}*", ()))
        start = 0
        while start <= len(key) - _SHORTEST_STEM:
            for stop in range(len(key), start + _SHORTEST_STEM - 1, -1):
                if key[start:stop] in self._topics:
                    found += self._topics[key[start:stop]]
                    start = stop - 1
                    break
            start += 1
        return tuple(dict.fromkeys(found))


def words_of(sentence: str) -> list[str]:
    """Give the words and telling signs as written. Of a number only its length counts, of a link nothing."""
    text = _SERIAL_CODE.sub("0" * _LONGEST_NUMBER, _ADDRESS.sub(" @ ", sentence))
    words = _WORD.findall(_LETTER_IN_CODE.sub("", text))
    return ["0" * min(len(word), _LONGEST_NUMBER) if word.isdecimal() else word for word in words]


def _pieces(word: str) -> list[str]:
    """Give the runs of letters through which a compound or a misspelling is recognised."""
    return [word[start : start + size] for size in _PIECE_LENGTHS for start in range(len(word) - size + 1)]


@lru_cache(maxsize=16)
def _looked_up(sentence: str) -> tuple[frozenset[str], set[str]]:
    """Give the kinds that the lexicon has for the sentence's words, and the words that it does not have."""
    text = sentence.replace(ITEM, " ")
    prose = Prose(text, tokenize(text))
    pairs = zip(prose.tokens, prose.kinds, strict=True)
    unknown = {token.key for token, kinds in pairs if token.key.isalpha() and not kinds}
    return prose.kinds_in(), unknown


def _shape(word: str) -> str:
    if word.isdecimal():
        return "0"
    if not word.isalpha():
        return word
    if word.isupper():
        return "A" if len(word) == 1 else "AA"
    return "Aa" if word[0].isupper() else "aa"


def _add(features: Features, sort: str, *parts: str) -> None:
    features[_feature(sort, *parts)] = _STRENGTHS[sort]


def _feature(*parts: str) -> int:
    return crc32("|".join(parts).encode("utf-8", "replace"))
