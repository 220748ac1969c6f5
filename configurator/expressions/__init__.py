"""The rule language: it parses a formula, gives each part a type, and compiles it to Python.

    formula = Expression.typed(parse("width_mm <= 1200"), Scope({"width_mm": NUMBER}), report=print)
    formula.evaluate({"width_mm": 1400.0})   # False
    formula.evaluate({})                     # None: not given

A formula has three kinds of result: a value, `None` for "not given", or an `Unknown` for "no data" and for a
calculation that failed. `syntax`, `typecheck` and `compiler` are the three stages; `tables` and
`decision_table` are what a formula can look figures up in.
"""

from configurator.expressions.expression import Expression, State, Values
from configurator.expressions.syntax import FormulaError, parse, reads
from configurator.expressions.tables import LookupRow, LookupRows, LookupTable
from configurator.expressions.typecheck import Scope
from configurator.expressions.types import ANY, BOOLEAN, NUMBER, TEXT, Type, list_of
from configurator.expressions.unknown import Unknown, is_known

__all__ = [
    "ANY",
    "BOOLEAN",
    "NUMBER",
    "TEXT",
    "Expression",
    "FormulaError",
    "LookupRow",
    "LookupRows",
    "LookupTable",
    "Scope",
    "State",
    "Type",
    "Unknown",
    "Values",
    "is_known",
    "list_of",
    "parse",
    "reads",
]
