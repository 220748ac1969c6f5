"""Reads a rule folder into a checked rule set, and reports each problem with its file and line.

    folder = Folder.read("our-rules", "shelf")
    rules = RuleSet(folder, date.today(), report := folder.new_report())
    rules.inputs, rules.checks, rules.tables   # or report.errors says what is wrong

The stages are `folder` (files), `yaml_source` (plain data), `documents` (models, merged), `house` (laid over
the built-in rules), and then `catalog/`, `items`, `inputs` and `formulas`. No stage stops at a mistake, so
that an author sees all of them at once.
"""

from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.folder import Folder
from configurator.ruleset.formulas import DESIGNATION
from configurator.ruleset.ruleset import RuleSet

__all__ = ["DESIGNATION", "Folder", "Place", "Report", "RuleSet"]
