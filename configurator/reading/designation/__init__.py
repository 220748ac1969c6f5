"""From a designation as people write it to inputs, by the words and shapes of the rule set.

The stages: `tokens` cuts the text, `scanning` finds every grouping of tokens into pieces, `neighbours` lets
pieces qualify their neighbours, `shapes` places the numbers that have no name, and `reader` keeps the best
interpretations and asks where they differ.
"""

from configurator.reading.designation.reader import Designation, DesignationReader
from configurator.reading.designation.validation import validate

__all__ = ["Designation", "DesignationReader", "validate"]
