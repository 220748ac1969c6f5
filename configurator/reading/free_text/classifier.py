"""Estimates how likely a sentence is to matter to an order, with weights that `training/` has learnt.

The model is a logistic regression, so applying it is a sum. A second one tells what matters from stationery
alone: names, addresses, labels and terms. Others, learnt from the sentences that matter, say in what way.
"""

import gzip
import json
from functools import cache, cached_property, lru_cache, partial
from itertools import repeat
from math import exp
from operator import mul
from pathlib import Path
from typing import Any, Literal, get_args

from configurator.reading.free_text.features import Describer

WEIGHTS_FILE = Path(__file__).with_name("weights.json.gz")
WEIGHT_UNIT = 0.02
"""Weights are stored as whole multiples of this."""

Intent = Literal["requirement", "stop", "change", "complaint"]
INTENTS: tuple[Intent, ...] = get_args(Intent)


class Classifier:
    """Applies what `training/` has stored: the topics of words, and a bias and weights for each sum."""

    def __init__(self, stored: dict[str, Any]) -> None:
        self._stored = stored
        self.describer = Describer(stored["topics"])
        self._features = lru_cache(maxsize=16)(self.describer.features)
        self.weights = cache(self._weights)
        self.estimate = lru_cache(maxsize=20_000)(partial(Estimate, self))

    def _weights(self, name: str) -> dict[int, int]:
        return dict(zip(self._stored[name]["features"], self._stored[name]["weights"], strict=True))

    def log_odds(self, name: str, sentence: str) -> float:
        features = self._features(sentence)
        total = sum(map(mul, map(self.weights(name).get, features, repeat(0)), features.values()))
        return float(max(-50.0, min(50.0, self._stored[name]["bias"] + total * WEIGHT_UNIT)))


class Estimate:
    """What the classifier makes of one sentence. Most need only the first of its six sums."""

    def __init__(self, classifier: Classifier, sentence: str) -> None:
        self._sum = partial(classifier.log_odds, sentence=sentence)
        self._anywhere = self._sum("matters")
        self.risk = _chance(self._anywhere)
        """The probability that the sentence matters."""
        self.is_unfamiliar = classifier.describer.is_mostly_new(sentence, classifier.weights("matters"))
        """Most of its words are new to the classifier, so a low risk is no evidence."""

    @cached_property
    def risk_in_stationery(self) -> float:
        """The risk where stationery is expected: lower for what looks like it, and higher for the rest."""
        # Alone, the second sum takes any word that no label has for a demand. The mean is steadier.
        return _chance((self._anywhere + self._sum("in_stationery")) / 2)

    @cached_property
    def intents(self) -> dict[Intent, float]:
        """If it matters, the probability of each way."""
        shares = {intent: exp(self._sum(intent)) for intent in INTENTS}
        return {intent: share / sum(shares.values()) for intent, share in shares.items()}


def _chance(log_odds: float) -> float:
    return 1 / (1 + exp(-log_odds))


def stored_weights() -> dict[str, Any]:
    stored: dict[str, Any] = json.loads(gzip.decompress(WEIGHTS_FILE.read_bytes()))
    return stored


@cache
def classifier() -> Classifier:
    """Load the shipped weights, when a sentence first needs judging."""
    return Classifier(stored_weights())
