"""The rule language: parse, type-check, compile."""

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
