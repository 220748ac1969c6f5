"""Finds the customer's number for the order in its letterhead, its subject or its text."""

import re
from collections.abc import Iterator, Sequence

from configurator.orders.layout.words import ListWords
from configurator.reading.language.dates import is_date

_CODE = r"(?P<code>(?=[\w./-]*\d)\w(?:[\w./-]{0,28}\w)?)(?![\w/])"


class OrderNumbers:
    """Finds a code behind, beside or under a label such as "Order no."."""

    def __init__(self, words: ListWords) -> None:
        order, number = words.any_of("order", whole=False), words.any_of("number", whole=False)
        label, verb = words.any_of("order_number", whole=False), words.any_of("is")
        sign = rf"[\s.:#]*(?:{number}[\s.:#]+)?"
        start = rf"^\W*(?:{words.any_of('subject_label')}\s*:\s*)?"
        # A bare "order 4711" names this order only at the start. Elsewhere it may be an earlier one.
        labelled = rf"\b{label}[\s.:#]*(?:{verb}[\s:]*)?"
        self._with_code = re.compile(rf"(?:{labelled}|{start}{order}(?![a-z]){sign}){_CODE}", re.IGNORECASE)
        self._label = re.compile(rf"(?:{label}|{order}{sign})[\s.:#]*(?:/\s*\w+)?", re.IGNORECASE)
        self._number_label = re.compile(rf"{number}[.:]*", re.IGNORECASE)
        self._code = re.compile(_CODE)

    def among(self, rows: Sequence[Sequence[str]]) -> str | None:
        """Give the one number that the rows name as the order's. Of two, neither is believed."""
        filled = [list(filter(None, texts)) for texts in rows if any(texts)]
        found = {code for code in self._codes(filled) if not is_date(code)}
        return found.pop() if len(found) == 1 else None

    def _codes(self, rows: Sequence[Sequence[str]]) -> Iterator[str]:
        for place, texts in enumerate(rows):
            for index, text in enumerate(texts):
                if found := self._with_code.search(text):
                    yield found["code"]
                elif self._label.fullmatch(text):
                    yield from self._value_of(texts, index, rows[place + 1 : place + 2])

    def _value_of(self, texts: Sequence[str], index: int, below: Sequence[Sequence[str]]) -> list[str]:
        """Look beside a label, then under it, and then for a row such as "Number 4711" under a title."""
        candidates = list(texts[index + 1 : index + 2])
        for row in below:
            if self._number_label.fullmatch(row[0]):
                candidates += row[1:2]
            elif len(row) == len(texts):
                candidates.append(row[index])
            elif index == len(texts) - 1:
                candidates.append(row[-1])
        for text in candidates:
            found = self._code.match(text)
            # "2712 PX Zoetermeer" is an address, but "4500318842 / 04.01.2027" is the number and its date.
            if found and not any(map(str.isalpha, text[found.end() :])):
                return [found["code"]]
        return []
