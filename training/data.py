"""All that the weights are made from: the labelled sentences, the words by topic, and the settings."""

import csv
import hashlib
import tomllib
from pathlib import Path
from typing import NamedTuple

from configurator.reading.free_text.classifier import Intent
from configurator.reading.free_text.features import Describer
from configurator.reading.spelling import plain, written_out

FOLDER = Path(__file__).parent
_INTENT_OF_KIND: dict[str, Intent] = {"stop": "stop", "change": "change", "complaint": "complaint"}
_STATIONERY = {"name", "address", "title", "letterhead", "banner", "legal", "signature", "reference"}


class Settings(NamedTuple):
    freedom: float = 15.0
    """The inverse of the regularisation: scikit-learn's C."""
    contrast: float = 0.7
    """How much a feature is favoured for being far more common on one side than on the other."""
    emphasis_on_short: float = 3.0
    """How many sentences one of a word or two counts for."""
    smallest_weight: float = 0.1
    smallest_intent_weight: float = 0.45
    """Smaller weights are left out, which keeps the file small."""


SETTINGS = Settings()


class Example(NamedTuple):
    text: str
    lang: str
    kind: str
    matters: bool

    @property
    def intent(self) -> Intent | None:
        """Give the way in which it matters. A demand that is buried in harmless words may be of any."""
        if not self.matters or self.kind == "buried":
            return None
        return _INTENT_OF_KIND.get(self.kind, "requirement")

    @property
    def is_stationery(self) -> bool:
        return self.kind in _STATIONERY


def read_examples(path: Path) -> list[Example]:
    """Read a CSV file with the columns text and matters (0 or 1), and if it has them lang and kind."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [
            Example(row["text"], row.get("lang", ""), row.get("kind", ""), bool(int(row["matters"])))
            for row in csv.DictReader(file)
        ]


def examples() -> list[Example]:
    return [example for path in sorted(FOLDER.glob("sentences/*.csv")) for example in read_examples(path)]


def topics() -> dict[str, list[str]]:
    """Give the topics of each word, in the spelling in which sentences are compared with it."""
    found: dict[str, set[str]] = {}
    for path in sorted(FOLDER.glob("topics/*.toml")):
        for topic, words in tomllib.loads(path.read_text(encoding="utf-8")).items():
            for word in words.split():
                stem, star, _ = word.partition("*")
                for spelling in (stem, written_out(stem)):
                    found.setdefault(plain(spelling) + star, set()).add(topic)
    return {word: sorted(found[word]) for word in sorted(found)}


def fingerprint() -> str:
    """Give a digest that changes with the data, the settings, and the features that a sentence is given."""
    labelled, words = examples(), topics()
    describer = Describer(words)
    sample = [describer.features(example.text) for example in labelled[::40]]
    rounded = [sorted((feature, round(value, 4)) for feature, value in each.items()) for each in sample]
    return hashlib.sha256(repr((labelled, words, rounded, SETTINGS)).encode()).hexdigest()
