"""Reads a rule folder into a checked rule set, and reports each problem with its file and line."""

from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.folder import Folder
from configurator.ruleset.formulas import DESIGNATION
from configurator.ruleset.ruleset import RuleSet

__all__ = ["DESIGNATION", "Folder", "Place", "Report", "RuleSet"]
