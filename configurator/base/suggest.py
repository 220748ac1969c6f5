"""Near misses, for "did you mean"."""

from collections.abc import Iterable, Sequence

_LEAST_LIKENESS = 70
_LONGEST_WORD = 200


def did_you_mean(word: str, options: Iterable[str]) -> str | None:
    """Find the option that `word` most likely misspells, if any is close."""
    from rapidfuzz import fuzz, process

    word = word[:_LONGEST_WORD]
    candidates = list(options)
    match = process.extractOne(
        word, candidates, scorer=fuzz.ratio, processor=str.casefold, score_cutoff=_LEAST_LIKENESS
    )
    if match:
        return match[0]
    longer = [option for option in candidates if option.casefold().startswith(word.casefold())]
    return min(longer, key=len) if longer and len(word) >= 3 else None


def one_slip_away(word: str, names: Sequence[str]) -> str | None:
    """Find the name that `word` misses by a letter or, if it is long, by two: "widht" gives "width"."""
    from rapidfuzz import distance, process

    most = 2 if len(word) > 8 else 1
    near = process.extractOne(word, names, scorer=distance.OSA.distance, score_cutoff=most)
    return near[0] if near else None


def hint_for(word: str, options: Iterable[str]) -> str:
    """Word a hint in English, for a rule author or a programmer: the near miss, or else the options."""
    candidates = list(options)
    if match := did_you_mean(word, candidates):
        return f"Did you mean '{match}'?"
    if not candidates:
        return ""
    return f"Choose from: {', '.join(candidates[:12])}{', …' if len(candidates) > 12 else '.'}"
