"""How the regressions are fitted. The test for stale weights reads this without scikit-learn."""

from typing import NamedTuple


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
