"""Evaluates inputs to an outcome. It reads no files and writes no text."""

from configurator.engine.evaluator import Evaluator
from configurator.engine.joined_formulas import JoinedFormulas
from configurator.engine.line_values import LineValues
from configurator.engine.outcome import Hit, Outcome, Unchecked
from configurator.engine.program import Program
from configurator.engine.steps import ANY_INPUT, SKIPPED
from configurator.engine.verdicts import Verdict

__all__ = [
    "ANY_INPUT",
    "SKIPPED",
    "Evaluator",
    "Hit",
    "JoinedFormulas",
    "LineValues",
    "Outcome",
    "Program",
    "Unchecked",
    "Verdict",
]
