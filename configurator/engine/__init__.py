"""Runs a rule set's formulas on the entries of one line. It reads no files and writes no text.

    outcome = Evaluator(rules).evaluate({"kind": "oak", "width_mm": 1400.0})
    outcome.verdict          # Verdict.INVALID
    outcome.hits             # [Hit(check="too-wide", rule="too-wide", severity="error")]
    outcome.get("area_m2")   # a value, None if an input for it is not given, or an Unknown

`steps` puts the formulas in order and works out which inputs make each worth running. `sections` groups
them by topic, `section_code` compiles a group into one function, and `program` picks the functions for a
line. `basis`, `sources` and `missing_inputs` trace an outcome back to what it rests on or waits for.
"""

from configurator.engine.evaluator import Evaluator
from configurator.engine.line_values import LineValues
from configurator.engine.outcome import Hit, Outcome, Unchecked
from configurator.engine.program import Program
from configurator.engine.steps import SKIPPED
from configurator.engine.verdicts import Verdict

__all__ = ["SKIPPED", "Evaluator", "Hit", "LineValues", "Outcome", "Program", "Unchecked", "Verdict"]
