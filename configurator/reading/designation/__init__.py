"""Reads a designation as people write it, by the words and shapes of the rule set.

The stages: `marking` finds the asides and possible `anchors`, `scanning` finds every way to group the tokens
into `pieces`, `context` lets pieces qualify each other, `shapes` places the numbers that have no name,
`interpretation` ranks each result, and `reader` keeps the best and asks where those differ. `reuse` skips all
that for a spelling that it has seen.

    "4 pcs 25 T10/1250 PAZ"  ->  an aside, a number, the anchor, a number and a word
                             ->  quantity 4, width 25, profile T10, length 1250, facing PAZ
"""

from configurator.reading.designation.facts import Denial, Designation
from configurator.reading.designation.reader import DesignationReader
from configurator.reading.designation.validation import validate

__all__ = ["Denial", "Designation", "DesignationReader", "validate"]
