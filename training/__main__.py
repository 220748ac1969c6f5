"""Write the shipped weights, or with `check` cross-validate the classifier."""

import argparse
import gzip
import json
from collections.abc import Sequence
from zlib import crc32

from configurator.reading.free_text.classifier import WEIGHTS_FILE, Classifier
from training.data import Example, examples, fingerprint, topics
from training.fitting import fit

_FOLDS = 5
_LIMITS = (0.02, 0.03, 0.04, 0.05, 0.07, 0.1, 0.2, 0.5, 0.7, 0.8, 0.9)
_STATIONERY = {"name", "address", "title", "letterhead", "banner", "legal", "signature"}


def write_weights() -> None:
    stored = fit(examples(), topics()) | {"fingerprint": fingerprint()}
    text = json.dumps(stored, separators=(",", ":"), sort_keys=True)
    WEIGHTS_FILE.write_bytes(gzip.compress(text.encode(), mtime=0))
    print(f"{WEIGHTS_FILE.name}: {WEIGHTS_FILE.stat().st_size // 1000} kB")


def cross_validated() -> list[tuple[Example, float]]:
    """Give each sentence the risk that a classifier finds which was trained without it."""
    labelled, words = examples(), topics()
    risks = []
    for fold in range(_FOLDS):
        held_out = {example for example in labelled if crc32(example.text.encode()) % _FOLDS == fold}
        classifier = Classifier(fit([example for example in labelled if example not in held_out], words))
        risks += [(example, classifier.estimate(example.text).risk) for example in sorted(held_out)]
    return risks


def print_rates(risks: Sequence[tuple[Example, float]]) -> None:
    mattering = [risk for example, risk in risks if example.matters]
    harmless = [risk for example, risk in risks if not example.matters]
    stationery = [risk for example, risk in risks if example.kind in _STATIONERY]
    print(f"{len(risks)} sentences in {_FOLDS} folds, by the classifier alone")
    print("limit   matter but pass   harmless but hold   stationery that holds")
    for limit in _LIMITS:
        passing = sum(risk <= limit for risk in mattering) / len(mattering)
        holding = sum(risk > limit for risk in harmless) / len(harmless)
        holding_stationery = sum(risk > limit for risk in stationery) / len(stationery)
        print(f"{limit:5.2f} {passing:17.1%} {holding:19.1%} {holding_stationery:23.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", nargs="?", choices=["check"])
    if parser.parse_args().command == "check":
        print_rates(cross_validated())
    else:
        write_weights()


if __name__ == "__main__":
    main()
