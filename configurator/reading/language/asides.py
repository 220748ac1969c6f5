"""Finds the passages of a text that concern the order and not the product, with their numbers and names.

No pattern here looks at the value of a digit, so texts that differ only in their digits have the same asides.
"""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from configurator.reading.language.lexicon import ALARMING, Kinds
from configurator.reading.language.prose import Prose

AsideKind = Literal["quantity", "article", "position", "reference", "name", "link", "other"]

_UNLABELLED = re.compile(
    r"""(?<![\w.,/+-])(?:
        (?P<link> [\w.+-]{1,64}@[\w.-]+\.\w+ | (?:https?://|www\.)[^\s<>]*[\w/] )
      | \+\d\d[\d ()./-]{6,}\d(?![.,]?\d)
      | \d{4}-\d\d-\d\d(?:T[\d:.]+Z?)? | \d\d?(?P<mark>[-./])\d\d?(?P=mark)\d{4}
      | \d\d?\.\d\d?\.(?:\d\d)?
      | \d\d?:\d\d(?::\d\d)?(?:\ ?(?i:h|uhr|uur|am|pm)\b)?
      | (?P<article> (?<=\[)(?=[^\]]{0,40}(?:\d{3}|_))[\w./-]+(?=\]) | (?<=\()\d{4,}[-.]\d[\d.-]{3,}(?=\))
          | (?:[A-Z]{1,3}-?)?\d{6,}(?:[-.]\d+)* | \d{5}[-.]\d{3,} )
    )(?![\w/]|[.,-]\d)""",
    re.VERBOSE,
)
_CODE = re.compile(r"[\s:=.#°-]*+(?=[\w./-]*\d)(\w(?:[\w./-]*\w)?)(?!,\d)")
_ACCOUNT = re.compile(
    r"[\s:=.#°]*+((?:[A-Z]{2,4}[ -]?)?[+(]?\d[\dA-Z()./-]*(?: [A-Z]{0,4}[(\d/-][\d()./-]*)*)"
)
_ITALIAN_IBAN = re.compile(r"(?:IT|SM)\d\d ?[A-Z](?: ?\d){22}")  # its check letter may be an X
_POSTCODE = re.compile(
    r"(?:^|[,|] ?)(\d{4} ?[A-Z]{2}|\d{5}) +[A-Z][^\W\dA-Z]+(?: \(?[A-Z]{2}\b)?", re.MULTILINE
)
_OPENING_CODE = re.compile(r"\s*(?=\S*\d{3})(?!\d{1,4}[.)]?\s|\d+[.,]\d{3}\s)\w[\w./-]*(?=\s)")
_DAY = re.compile(r"\d\d?([-./])\d\d?(?:\1\d\d)?(?![\w/-]|[.,]\d)")
_TAKES_A_CODE: Kinds = frozenset(("article", "position", "document", "numbered", "number_sign", "account"))
_COUNTED: Kinds = frozenset(("period", "month", "currency"))
_SHORTEST_REFERENCE = 4
_LONGEST_NAME = 4


class Aside(NamedTuple):
    kind: AsideKind
    first: int
    stop: int
    value: int
    """The token at which its number or name starts, behind any label."""


class AsideFinder:
    """`is_product_word` and `is_noun` say whether the product's own words start at a token."""

    def __init__(
        self, prose: Prose, is_product_word: Callable[[int], bool], is_noun: Callable[[int], bool]
    ) -> None:
        self._prose = prose
        self._tokens = prose.tokens
        self._is_product_word = is_product_word
        self._is_noun = is_noun
        self._starts = [token.start for token in prose.tokens]

    def find(self) -> Iterator[Aside]:
        """The asides in the order of the text. They do not overlap."""
        unlabelled = {aside.first: aside for aside in self._unlabelled()}
        reached = 0
        for first, stop in self._prose.stops.items():
            if first >= reached and (aside := unlabelled.get(first) or self._at(first, stop)):
                reached = aside.stop
                yield aside

    def _unlabelled(self) -> Iterator[Aside]:
        if code := _OPENING_CODE.match(self._prose.text):
            stop = self._token_at(code.end())
            if (
                self._is_noun(stop)
                and not any(map(self._is_product_word, range(stop)))
                and not self._is_size(0, stop)
            ):
                yield Aside("article", 0, stop, 0)
        for match in _UNLABELLED.finditer(self._prose.text):
            first, stop = self._token_at(match.start()), self._token_at(match.end())
            if first < stop and match["link"]:
                yield Aside("link", first, stop, first)
            elif first < stop and not self._is_size(first, stop):
                label = self._prose.kinds[max(first - 1, 0)]
                is_article = match["article"] and label.isdisjoint(("business", "document"))
                yield Aside("article" if is_article else "other", first, stop, first)

    def _token_at(self, position: int) -> int:
        return bisect_left(self._starts, position)

    def _is_size(self, first: int, stop: int) -> bool:
        """Whether a unit or a times sign shows the tokens to be a size."""
        gaps = [token.gap for token in self._tokens[first : stop + 1]]
        return self._prose.is_measure(stop - 1) or any("x" in gap for gap in gaps)

    def _at(self, first: int, stop: int) -> Aside | None:
        if self._tokens[first].is_number:
            return self._number_first(first) if stop == first + 1 else None
        kinds = self._prose.kinds[first]
        if not kinds:
            return self._company(first)
        is_before_size = kinds == {"numeral"} and self._is_free(stop)
        if "numeral" in kinds and (self._prose.is_a(stop, "pieces") or self._is_noun(stop) or is_before_size):
            return Aside("quantity", first, stop + self._prose.is_a(stop, "pieces"), first)
        return (
            self._label_and_number(first, stop, kinds)
            or self._label_and_code(first, stop, kinds)
            or self._label_and_name(first, stop, kinds)
            or self._company(first)
        )

    def _number_first(self, first: int) -> Aside | None:
        """4 pcs, 30 days, 12 March 2027, 45,10 EUR."""
        prose, word = self._prose, first + 1
        if word == len(self._tokens) or not self._stands_free(first) or self._tokens[word].gap.strip(" .x"):
            return None
        if self._tokens[word].key in ("st", "nd", "rd", "th", "er") and prose.is_a(word + 1, "month"):
            word += 1
        stop = prose.stops.get(word, word + 1)
        if prose.is_a(word, "pieces"):
            return Aside("quantity", first, stop, first)
        if prose.kinds[word].isdisjoint(_COUNTED) or (prose.is_a(word, "numbered") and self._is_free(stop)):
            return None
        if prose.is_a(word, "currency") and self._is_free(stop) and not self._tokens[stop].key.isdecimal():
            return None
        has_year = prose.is_a(word, "month") and self._is_free(stop) and len(self._tokens[stop].key) == 4
        is_per_piece = (
            prose.is_a(word, "currency") and prose.is_a(stop, "pieces") and "/" in prose.between(stop)
        )
        return Aside("other", first, stop + (has_year or is_per_piece), first)

    def _stands_free(self, index: int) -> bool:
        """The 1500 of T10/1500 or of 25 x 1500 belongs to what is before it."""
        gap = self._tokens[index].gap
        return index == 0 or not ("/" in gap or "x" in gap or gap in ("", "-"))

    def _is_free(self, index: int) -> bool:
        """Whether the token is a number that a label directly before it may take."""
        if index >= len(self._tokens) or not self._tokens[index].is_number:
            return False
        return not self._tokens[index].gap.strip(" :=.(") and not self._is_size(index, index + 1)

    def _label_and_number(self, first: int, stop: int, kinds: Kinds) -> Aside | None:
        """Qty 4, EUR 45,10, March 12."""
        prose = self._prose
        if not self._is_free(stop):
            return None
        if "deadline" in kinds and (day := _DAY.match(prose.text, self._tokens[stop].start)):
            return Aside("other", first, self._token_at(day.end()), stop)
        end = stop + 1
        if "quantity" in kinds or ("pieces" in kinds and not self._is_next_to_word(stop)):
            return Aside("quantity", first, prose.stops[end] if prose.is_a(end, "pieces") else end, stop)
        is_price = (
            "price" in kinds and not self._tokens[stop].key.isdecimal() and not prose.is_a(end, "pieces")
        )
        if kinds & {"currency", "month"} or is_price:
            return Aside("other", first, end, stop)
        return None

    def _is_next_to_word(self, index: int) -> bool:
        return any(
            not token.is_number and not token.gap.strip() for token in self._tokens[index + 1 : index + 2]
        )

    def _label_and_code(self, first: int, stop: int, kinds: Kinds) -> Aside | None:
        """Art.-Nr. 4711-0815, week 12, tel. 020 123 4567."""
        prose = self._prose
        if kinds.isdisjoint(_TAKES_A_CODE) or (first and prose.is_measure(first - 1)):
            return None
        if "negation" in kinds and not prose.text.startswith(".", self._tokens[stop - 1].end):
            return None
        has_sign = "number_sign" in kinds or prose.is_a(stop, "number_sign")
        stop = prose.stops[stop] if prose.is_a(stop, "number_sign") else stop
        match = (_ACCOUNT if "account" in kinds else _CODE).match(prose.text, self._tokens[stop - 1].end)
        if match is None or "\n" in match[0]:
            return None
        value, end = self._token_at(match.start(1)), self._token_at(match.end(1))
        is_short = (
            len(match[1]) < _SHORTEST_REFERENCE
            and not has_sign
            and (match[1].isdecimal() or "article" not in kinds)
        )
        # Among small letters a times sign is small too, so the X of a customer's number is a letter.
        may_be_size = "article" in kinds or "X" not in match[1] or prose.text.isupper()
        may_be_size = may_be_size and not ("account" in kinds and _ITALIAN_IBAN.fullmatch(match[1]))
        if value >= end or (may_be_size and self._is_size(value, end)) or prose.is_a(end, "pieces"):
            return None
        is_count = kinds.isdisjoint(("article", "position", "document")) and has_sign and self._is_noun(end)
        kind = "quantity" if is_count and match[1].isdecimal() else _kind_of_code(kinds, is_short)
        return Aside(kind, first, end, value) if kind else None

    def _label_and_name(self, first: int, stop: int, kinds: Kinds) -> Aside | None:
        """Mr Green, customer Example Foods. Only a person's name may hold a word of the product."""
        if kinds.isdisjoint(("person", "party")):
            return None
        end = stop
        while end < min(stop + _LONGEST_NAME, len(self._tokens)) and self._continues_name(end, stop):
            is_person = "person" in kinds and end < stop + 2 and self._prose.written(end).istitle()
            is_surname = is_person and (end > stop or not self._tokens[end].starts_clause)
            if (
                self._is_noun(end)
                or self._prose.kinds[end] & {"change", "cancellation"}
                or (self._alarms(end) and not is_surname)
            ):
                break
            end += 1
        return Aside("name", first, end, stop) if end > stop else None

    def _continues_name(self, index: int, start: int) -> bool:
        token, prose = self._tokens[index], self._prose
        if not self._is_plain_word(index) or (index > start and token.starts_clause):
            return False
        if prose.kinds[index] & {"person", "negation", "condition"}:
            return False
        is_particle = prose.is_a(index, "filler") and len(token.key) < 4 and index + 1 < len(self._tokens)
        return prose.is_capitalised(index) or (is_particle and prose.is_capitalised(index + 1))

    def _is_plain_word(self, index: int) -> bool:
        """Letters that are not joined to a number, as those of a code are."""
        following = self._tokens[index + 1 : index + 2]
        is_joined = index > 0 and self._tokens[index].gap in ("", "-") and self._tokens[index - 1].is_number
        is_code = is_joined or any(token.is_number and not token.gap for token in following)
        return self._tokens[index].key.isalpha() and not is_code

    def _alarms(self, index: int) -> bool:
        return self._is_product_word(index) or not self._prose.kinds[index].isdisjoint(ALARMING)

    def _company(self, first: int) -> Aside | None:
        """Example Packaging BV, Sample Road."""
        prose = self._prose
        for index in range(first, min(first + _LONGEST_NAME + 1, len(self._tokens))):
            if index > first and self._tokens[index].starts_clause:
                break
            if index > first and prose.is_a(index, "name_end") and index in prose.stops:
                return Aside("name", first, prose.stops[index], first)
            if not (prose.is_capitalised(index) and self._is_plain_word(index)) or self._is_product_word(
                index
            ):
                break
        return None


def postcodes(prose: Prose) -> Iterator[Aside]:
    """Postcodes with their towns, which are looked for only where an address is likely: 5611 MM Eindhoven."""
    starts = [token.start for token in prose.tokens]
    for match in _POSTCODE.finditer(prose.text):
        first = bisect_left(starts, match.start(1))
        yield Aside("name", first, bisect_left(starts, match.end()), first)


def _kind_of_code(kinds: Kinds, is_short: bool) -> AsideKind | None:
    if "position" in kinds or ("article" in kinds and is_short):
        return "position"
    if "article" in kinds:
        return "article"
    if "numbered" in kinds:
        return "other"
    return None if is_short else "reference"
