"""Write the shipped weights, or with `check` cross-validate the classifier."""

import argparse
import gzip
import json
from collections.abc import Sequence
from statistics import mean
from zlib import crc32

from configurator.reading.free_text.classifier import WEIGHTS_FILE, Classifier, Estimate
from configurator.reading.free_text.judging import passes_in_stationery
from training.data import Example, examples, fingerprint, topics
from training.fitting import fit

_FOLDS = 5
_LIMITS = (0.02, 0.03, 0.04, 0.05, 0.07, 0.1, 0.15, 0.2)
_STATIONERY_LIMITS = (0.2, 0.3, 0.4, 0.45, 0.5, 0.6, 0.7)


def write_weights() -> None:
    stored = fit(examples(), topics()) | {"fingerprint": fingerprint()}
    text = json.dumps(stored, separators=(",", ":"), sort_keys=True)
    WEIGHTS_FILE.write_bytes(gzip.compress(text.encode(), mtime=0))
    print(f"{WEIGHTS_FILE.name}: {WEIGHTS_FILE.stat().st_size // 1000} kB")


def cross_validated() -> list[tuple[Example, Estimate]]:
    """Give each sentence the estimate of a classifier that was trained without it."""
    labelled, words = examples(), topics()
    estimates = []
    for fold in range(_FOLDS):
        held_out = {example for example in labelled if crc32(example.text.encode()) % _FOLDS == fold}
        classifier = Classifier(fit([example for example in labelled if example not in held_out], words))
        estimates += [(example, classifier.estimate(example.text)) for example in sorted(held_out)]
    return estimates


def print_rates(estimates: Sequence[tuple[Example, Estimate]]) -> None:
    mattering = [estimate for example, estimate in estimates if example.matters]
    harmless = [estimate for example, estimate in estimates if not example.matters]
    stationery = [estimate for example, estimate in estimates if example.is_stationery]
    print(f"{len(estimates)} sentences in {_FOLDS} folds, by the classifier alone")
    print("written by a person: limit, matter but pass, harmless but hold")
    for limit in _LIMITS:
        passing = mean(each.risk <= limit for each in mattering)
        holding = mean(each.risk > limit for each in harmless)
        print(f"{limit:6.2f} {passing:7.1%} {holding:7.1%}")
    print("in stationery: limit, matter but pass, stationery but holds")
    for limit in _STATIONERY_LIMITS:
        passing = mean(passes_in_stationery(each, limit) for each in mattering)
        holding = mean(not passes_in_stationery(each, limit) for each in stationery)
        print(f"{limit:6.2f} {passing:7.1%} {holding:7.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", nargs="?", choices=["check"])
    if parser.parse_args().command == "check":
        print_rates(cross_validated())
    else:
        write_weights()


if __name__ == "__main__":
    main()
