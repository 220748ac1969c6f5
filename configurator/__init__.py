"""A rules-driven product configurator. What this module exports is the public interface."""

from configurator.api import Configurator
from configurator.engine import Verdict
from configurator.errors import ConfiguratorError, RulesError, UnknownInputError
from configurator.results.finding import Finding
from configurator.results.identification import Identification
from configurator.results.options import Options
from configurator.results.result import Fix, Result
from configurator.results.sizing import Sizing

__all__ = [
    "Configurator",
    "ConfiguratorError",
    "Finding",
    "Fix",
    "Identification",
    "Options",
    "Result",
    "RulesError",
    "Sizing",
    "UnknownInputError",
    "Verdict",
]
