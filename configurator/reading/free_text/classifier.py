"""Estimates how likely a sentence is to matter to an order, with weights that `training/` has learnt.

The model is a logistic regression, so applying it is a sum. A second one tells what matters from stationery
alone: names, addresses, labels and terms. Others, learnt from the sentences that matter, say in what way.
"""

import gzip
import json
from functools import cache, lru_cache
from math import exp
from pathlib import Path
from typing import Any, Literal, NamedTuple, get_args

from configurator.reading.free_text.features import Describer, Features

WEIGHTS_FILE = Path(__file__).with_name("weights.json.gz")
WEIGHT_UNIT = 0.02
"""Weights are stored as whole multiples of this."""

Intent = Literal["requirement", "stop", "change", "complaint"]
INTENTS: tuple[Intent, ...] = get_args(Intent)


class Estimate(NamedTuple):
    risk: float
    """The probability that the sentence matters."""
    risk_in_stationery: float
    """The same where stationery is expected: lower for what looks like it, and higher for the rest."""
    intents: dict[Intent, float]
    """If it matters, the probability of each way."""
    is_unfamiliar: bool
    """Most of its words are new to the classifier, so a low risk is no evidence."""


class Classifier:
    """`stored` is what `training/` writes: the topics of words, and a bias and weights for each sum."""

    def __init__(self, stored: dict[str, Any]) -> None:
        self._describer = Describer(stored["topics"])
        self._matters = _Sum(**stored["matters"])
        self._in_stationery = _Sum(**stored["in_stationery"])
        self._intents = {intent: _Sum(**stored[intent]) for intent in INTENTS}
        self.estimate = lru_cache(maxsize=20_000)(self._estimate)

    def _estimate(self, sentence: str) -> Estimate:
        features = self._describer.features(sentence)
        anywhere = self._matters.of(features)
        # Alone, the second sum takes any word that no label has for a demand. The mean is steadier.
        in_stationery = (anywhere + self._in_stationery.of(features)) / 2
        shares = {intent: exp(weights.of(features)) for intent, weights in self._intents.items()}
        total = sum(shares.values())
        intents = {intent: share / total for intent, share in shares.items()}
        is_unfamiliar = self._describer.is_mostly_new(sentence, self._matters.weights)
        return Estimate(_chance(anywhere), _chance(in_stationery), intents, is_unfamiliar)


class _Sum:
    def __init__(self, bias: float, features: list[int], weights: list[int]) -> None:
        self._bias = bias
        self.weights = dict(zip(features, weights, strict=True))

    def of(self, features: Features) -> float:
        weight_of = self.weights.get
        total = sum(weight_of(feature, 0) * strength for feature, strength in features.items())
        return max(-50.0, min(50.0, self._bias + total * WEIGHT_UNIT))


def _chance(log_odds: float) -> float:
    return 1 / (1 + exp(-log_odds))


def stored_weights() -> dict[str, Any]:
    stored: dict[str, Any] = json.loads(gzip.decompress(WEIGHTS_FILE.read_bytes()))
    return stored


@cache
def classifier() -> Classifier:
    """Load the shipped weights, when a sentence first needs judging."""
    return Classifier(stored_weights())
