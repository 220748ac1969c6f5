"""A rules-driven product configurator. What this module exports is the public interface.

    from configurator import Configurator
    result = Configurator.load().check("100 AT10/1500")
    result.verdict, result.findings, result.outputs

The names are imported when first used, so that a process which only reads a file need not load the rest.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from configurator.api import Configurator
    from configurator.engine import Verdict
    from configurator.errors import ConfiguratorError, RulesError, UnknownInputError
    from configurator.results.finding import Finding
    from configurator.results.options import Options
    from configurator.results.result import Fix, Result
    from configurator.results.sizing import Identification, Sizing

_MODULES = {
    "Configurator": "api",
    "ConfiguratorError": "errors",
    "Finding": "results.finding",
    "Fix": "results.result",
    "Identification": "results.sizing",
    "Options": "results.options",
    "Result": "results.result",
    "RulesError": "errors",
    "Sizing": "results.sizing",
    "UnknownInputError": "errors",
    "Verdict": "engine",
}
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


def __dir__() -> list[str]:
    return __all__


if not TYPE_CHECKING:  # or a type checker would take any misspelt name for one of these

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'configurator' has no attribute '{name}'")
        return getattr(import_module(f"configurator.{_MODULES[name]}"), name)
