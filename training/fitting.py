"""Fits the logistic regressions with scikit-learn, and gives them in the form in which they are shipped."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from scipy import sparse
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

from configurator.reading.free_text.classifier import INTENTS, WEIGHT_UNIT
from configurator.reading.free_text.features import Describer
from training.data import SETTINGS, Example


def fit(examples: Sequence[Example], topics: Mapping[str, Sequence[str]]) -> dict[str, Any]:
    """Give what `Classifier` takes."""
    examples = [*examples, *_harmless_clauses(examples)]
    describer, vectorizer = Describer(topics), DictVectorizer()
    matrix = vectorizer.fit_transform(describer.features(example.text) for example in examples)
    features = np.array(vectorizer.feature_names_)

    stored: dict[str, Any] = {"topics": topics}
    # A label or a name of a word or two has few features, and would otherwise never be learnt by heart.
    is_short = np.array([len(example.text.split()) <= 2 for example in examples])
    emphasis = np.where(is_short, SETTINGS.emphasis_on_short, 1.0)
    matters = np.array([example.matters for example in examples])
    stored["matters"] = _fit_one(matrix, matters, features, SETTINGS.smallest_weight, emphasis)
    kept = matters | np.array([example.is_stationery for example in examples])
    stored["in_stationery"] = _fit_one(
        matrix[kept], matters[kept], features, SETTINGS.smallest_weight, emphasis[kept]
    )
    has_intent = np.array([example.intent is not None for example in examples])
    for intent in INTENTS:
        labels = np.array([example.intent == intent for example in examples])[has_intent]
        stored[intent] = _fit_one(matrix[has_intent], labels, features, SETTINGS.smallest_intent_weight)
    return stored


def _harmless_clauses(examples: Sequence[Example]) -> Iterator[Example]:
    """Give the clauses of harmless sentences, since a clause is sometimes judged alone."""
    for example in examples:
        clauses = example.text.split(", ")
        if not example.matters and len(clauses) > 1:
            yield from (example._replace(text=clause) for clause in clauses)


def _fit_one(
    matrix: Any, labels: Any, features: Any, smallest: float, emphasis: Any = None
) -> dict[str, Any]:
    """Fit one yes-or-no regression, and give its bias and its rounded weights."""
    scale = _contrast(matrix, labels)
    scaled = sparse.csr_matrix(matrix @ sparse.diags(scale))
    scaled.indices, scaled.indptr = scaled.indices.astype(np.int32), scaled.indptr.astype(np.int32)
    model = LogisticRegression(
        C=SETTINGS.freedom, solver="liblinear", dual=True, max_iter=2000, random_state=0
    )
    weights = model.fit(scaled, labels, emphasis).coef_[0] * scale
    kept = np.abs(weights) >= smallest
    return {
        "bias": round(float(model.intercept_[0]), 3),
        "features": features[kept].tolist(),
        "weights": np.rint(weights[kept] / WEIGHT_UNIT).astype(int).tolist(),
    }


def _contrast(matrix: Any, labels: Any) -> Any:
    """Give each feature a scale that grows with how unevenly it occurs, as naive Bayes would weigh it."""
    yes, no = (matrix[side].getnnz(axis=0) + 1.0 for side in (labels, ~labels))
    ratio = np.log(yes / yes.sum()) - np.log(no / no.sum())
    return np.abs(ratio) ** SETTINGS.contrast + 0.4
