"""From a designation as people write it to inputs, by the words and shapes of the rule set.

The stages: `marking` finds the asides and possible anchors, `scanning` finds every way to group the tokens
into pieces, `context` lets pieces qualify each other, `shapes` places the numbers that have no name, and
`reader` keeps the best interpretations and asks where they differ. `reuse` skips all that for a spelling
that it has seen.
"""

from configurator.reading.designation.reader import DesignationReader
from configurator.reading.designation.result import Designation
from configurator.reading.designation.validation import validate

__all__ = ["Designation", "DesignationReader", "validate"]
