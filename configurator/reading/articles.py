"""Looks up the article numbers of the tables that the rules name, each of which stands for some inputs."""

import re
from collections.abc import Mapping

from configurator.reading.names import fold
from configurator.reading.remarks import ARTICLE
from configurator.ruleset import RuleSet

_WORD = re.compile(r"\w(?:[\w./-]*\w)?")
_LONGEST_SIZE = 5
"""Among other words, a number of up to this many digits is a size rather than an article."""


class Articles:
    def __init__(self, rules: RuleSet) -> None:
        tables = (rules.tables[name.replace("-", "_")] for name in rules.reading.articles)
        self._rows = {
            fold(str(row[ARTICLE])): row for table in tables for row in table.rows if ARTICLE in row
        }
        self._inputs = rules.inputs

    def inputs_of(self, number: str) -> Mapping[str, object]:
        return {name: cell for name, cell in self._rows.get(fold(number), {}).items() if name in self._inputs}

    def take_from(self, text: str) -> tuple[list[str], str]:
        """The known article numbers in a designation, and the rest of it."""
        if row := self._rows.get(fold(text)):
            return [str(row[ARTICLE])], ""
        found = []

        def take(word: re.Match[str]) -> str:
            row = self._rows.get(fold(word[0]))
            if row is None or (word[0].isdecimal() and len(word[0]) <= _LONGEST_SIZE):
                return word[0]
            found.append(str(row[ARTICLE]))
            return ","

        rest = _WORD.sub(take, text)
        return found, rest
