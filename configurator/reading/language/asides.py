"""Finds the passages of a text that concern the order and not the product, with their numbers and names.

No pattern here looks at the value of a digit, so texts that differ only in their digits have the same asides.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from configurator.reading.language.lexicon import Kinds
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
"""What needs no label: links, phone numbers, dates, times and article numbers."""
_CODE = re.compile(r"[\s:=.#°-]*+(?=[\w./-]*\d)(\w(?:[\w./-]*\w)?)(?!,\d)")
_ACCOUNT = re.compile(
    r"[\s:=.#°]*+([A-Z]\d[\dA-Z]{5}\b"  # an Italian address for invoices, such as M5UXCR1
    r"|(?:[A-Z]{2,4}[ -]?)?[+(]?\d[\dA-Z()./-]*(?: [A-Z]{0,4}[(\d/-][\d()./-]*)*)"
)
_ITALIAN_IBAN = re.compile(r"(?:IT|SM)\d\d ?[A-Z](?: ?\d){22}")  # its check letter may be an X
_POSTCODE = re.compile(
    r"(?:^|[,|] ?)(\d{4} ?[A-Z]{2}|\d{5}) +[A-Z][^\W\dA-Z]+(?: \(?[A-Z]{2}\b)?", re.MULTILINE
)
_OPENING_CODE = re.compile(r"\s*(?=\S*\d{3})(?!\d{1,4}[.)]?\s|\d+[.,]\d{3}\s)\w[\w./-]*(?=\s)")
_DAY = re.compile(r"\d\d?([-./])\d\d?(?:\1\d\d)?(?![\w/-]|[.,]\d)")
_SHORTEST_REFERENCE = 4
_LONGEST_NAME = 4


class Aside(NamedTuple):
    """A run of tokens such as "4 pcs", "Art. 4711" or "Mr Green"."""

    kind: AsideKind
    first: int
    stop: int
    value: int
    """The token at which its number or name starts, behind any label."""


@dataclass(slots=True)
class AsideFinder:
    """Finds the asides of one text. Its two functions say whether the product's words start at a token."""

    prose: Prose
    is_product_word: Callable[[int], bool]
    is_noun: Callable[[int], bool]

    def find(self) -> Iterator[Aside]:
        """Give the asides in the order of the text. They do not overlap."""
        unlabelled = {aside.first: aside for aside in self._unlabelled()}
        reached = 0
        for first, stop in self.prose.stops.items():
            if first >= reached and (aside := unlabelled.get(first) or self._at(first, stop)):
                reached = aside.stop
                yield aside

    def _unlabelled(self) -> Iterator[Aside]:
        prose = self.prose
        # A code that opens the text is an article number if the product's name follows it.
        if code := _OPENING_CODE.match(prose.text):
            stop = prose.token_at(code.end())
            is_own = any(map(self.is_product_word, range(stop))) or self._is_size(0, stop)
            if self.is_noun(stop) and not is_own:
                yield Aside("article", 0, stop, 0)
        for match in _UNLABELLED.finditer(prose.text):
            first, stop = map(prose.token_at, match.span())
            if first < stop and match["link"]:
                yield Aside("link", first, stop, first)
            elif first < stop and not self._is_size(first, stop):
                is_article = match["article"] and not prose.is_a(max(first - 1, 0), "business", "document")
                yield Aside("article" if is_article else "other", first, stop, first)

    def _is_size(self, first: int, stop: int) -> bool:
        """Tell whether a unit or a times sign shows the tokens to be a size."""
        has_times_sign = any("x" in token.gap for token in self.prose.tokens[first : stop + 1])
        return has_times_sign or self.prose.is_measure(stop - 1)

    def _at(self, first: int, stop: int) -> Aside | None:
        """Find the aside that starts with this word or phrase."""
        prose, kinds = self.prose, self.prose.kinds[first]
        if prose.is_number(first):
            return self._number_first(first) if stop == first + 1 else None
        if not kinds:
            return self._company(first)
        if "numeral" in kinds:
            if prose.is_a(stop, "pieces"):
                return Aside("quantity", first, stop + 1, first)
            if self.is_noun(stop) or (len(kinds) == 1 and self._is_free(stop)):
                return Aside("quantity", first, stop, first)
        return (
            self._label_and_number(first, stop, kinds)
            or self._label_and_code(first, stop, kinds)
            or self._label_and_name(first, stop, kinds)
            or self._company(first)
        )

    def _number_first(self, first: int) -> Aside | None:
        """Find an aside such as "4 pcs", "30 days", "12 March 2027" or "45,10 EUR"."""
        prose, tokens, word = self.prose, self.prose.tokens, first + 1
        # The 1500 of T10/1500 or of 25 x 1500 belongs to what is before it.
        gap = tokens[first].gap
        is_bound = first > 0 and ("/" in gap or "x" in gap or gap in ("", "-"))
        if is_bound or word == len(tokens) or tokens[word].gap.strip(" .x"):
            return None
        if tokens[word].key in ("st", "nd", "rd", "th", "er") and prose.is_a(word + 1, "month"):
            word += 1
        stop = prose.stops.get(word, word + 1)
        if prose.is_a(word, "pieces"):
            return Aside("quantity", first, stop, first)
        if not prose.is_a(word, "period", "month", "currency"):
            return None
        following = tokens[stop].key if self._is_free(stop) else ""
        is_currency = prose.is_a(word, "currency")
        if following and (prose.is_a(word, "numbered") or (is_currency and not following.isdecimal())):
            return None  # the word is the label of the next number: "1500 week 12"
        has_year = prose.is_a(word, "month") and len(following) == 4
        is_per_piece = is_currency and prose.is_a(stop, "pieces") and "/" in prose.between(stop)
        return Aside("other", first, stop + (has_year or is_per_piece), first)

    def _is_free(self, index: int) -> bool:
        """Tell whether the token is a number that a label directly before it may take."""
        if not self.prose.is_number(index) or self.prose.tokens[index].gap.strip(" :=.("):
            return False
        return not self._is_size(index, index + 1)

    def _label_and_number(self, first: int, stop: int, kinds: Kinds) -> Aside | None:
        """Find an aside such as "Qty 4", "EUR 45,10" or "March 12"."""
        if not self._is_free(stop):
            return None
        prose, tokens, end = self.prose, self.prose.tokens, stop + 1
        if "deadline" in kinds and (day := _DAY.match(prose.text, tokens[stop].start)):
            return Aside("other", first, prose.token_at(day.end()), stop)
        is_before_word = end < len(tokens) and not tokens[end].is_number and not tokens[end].gap.strip()
        is_before_pieces = prose.is_a(end, "pieces")
        if "quantity" in kinds or ("pieces" in kinds and not is_before_word):
            return Aside("quantity", first, prose.stops[end] if is_before_pieces else end, stop)
        is_price = "price" in kinds and not tokens[stop].key.isdecimal() and not is_before_pieces
        if is_price or kinds & {"currency", "month"}:
            return Aside("other", first, end, stop)
        return None

    def _label_and_code(self, first: int, stop: int, kinds: Kinds) -> Aside | None:
        """Find an aside such as "Art.-Nr. 4711-0815", "week 12" or "tel. 020 123 4567"."""
        prose = self.prose
        takes_code = kinds & {"article", "position", "document", "numbered", "number_sign", "account"}
        if not takes_code or prose.is_measure(first - 1):
            return None
        if "negation" in kinds and not prose.text.startswith(".", prose.tokens[stop - 1].end):
            return None  # "no" is a number sign only with its point
        has_sign = "number_sign" in kinds or prose.is_a(stop, "number_sign")
        if prose.is_a(stop, "number_sign"):
            stop = prose.stops[stop]
        match = (_ACCOUNT if "account" in kinds else _CODE).match(prose.text, prose.tokens[stop - 1].end)
        if match is None or "\n" in match[0]:
            return None
        code, (value, end) = match[1], map(prose.token_at, match.span(1))
        # Among small letters a times sign is small too, so the X of a customer's number is a letter.
        has_letter_x = "article" not in kinds and "X" in code and not prose.text.isupper()
        is_no_size = has_letter_x or ("account" in kinds and _ITALIAN_IBAN.fullmatch(code))
        if value >= end or (not is_no_size and self._is_size(value, end)) or prose.is_a(end, "pieces"):
            return None
        is_count = has_sign and code.isdecimal() and kinds.isdisjoint(("article", "position", "document"))
        if is_count and self.is_noun(end):
            return Aside("quantity", first, end, value)  # the Italian "n. 4 cinghie"
        is_short = len(code) < _SHORTEST_REFERENCE and (code.isdecimal() or "article" not in kinds)
        kind = _kind_of_code(kinds, is_short and not has_sign)
        return Aside(kind, first, end, value) if kind else None

    def _label_and_name(self, first: int, stop: int, kinds: Kinds) -> Aside | None:
        """Find "Mr Green" or "customer Example Foods". Only a person's name may be a word of the product."""
        if kinds.isdisjoint(("person", "party")):
            return None
        prose, end = self.prose, stop
        while end < min(stop + _LONGEST_NAME, len(prose.tokens)) and self._continues_name(end, stop):
            is_person = "person" in kinds and end < stop + 2 and prose.written(end).istitle()
            is_surname = is_person and not prose.tokens[end].starts_clause
            if not is_surname and (self.is_product_word(end) or prose.is_a(end, "technical")):
                break
            end += 1
        return Aside("name", first, end, stop) if end > stop else None

    def _continues_name(self, index: int, start: int) -> bool:
        prose, token = self.prose, self.prose.tokens[index]
        if not self._is_plain_word(index) or (index > start and token.starts_clause):
            return False
        if prose.is_a(index, "person", "negation", "condition", "change", "cancellation"):
            return False
        is_particle = prose.is_a(index, "filler") and len(token.key) < 4 and index + 1 < len(prose.tokens)
        is_name = prose.is_capitalised(index) or (is_particle and prose.is_capitalised(index + 1))
        return is_name and not self.is_noun(index)

    def _is_plain_word(self, index: int) -> bool:
        """Tell whether the token is letters that are not joined to a number, as those of a code are."""
        prose, token = self.prose, self.prose.tokens[index]
        follows_number = token.gap in ("", "-") and prose.is_number(index - 1)
        return token.key.isalpha() and not follows_number and not prose.is_joined_number(index + 1)

    def _company(self, first: int) -> Aside | None:
        """Find a name by its ending, such as "Example Packaging BV" or "Sample Road"."""
        prose = self.prose
        for index in range(first, min(first + _LONGEST_NAME, len(prose.tokens) - 1)):
            if not prose.is_capitalised(index) or not self._is_plain_word(index):
                break
            if self.is_product_word(index) or prose.tokens[index + 1].starts_clause:
                break
            if prose.is_a(index + 1, "name_end") and index + 1 in prose.stops:
                return Aside("name", first, prose.stops[index + 1], first)
        return None


def postcodes(prose: Prose) -> Iterator[Aside]:
    """Find postcodes with their towns, such as "5611 MM Eindhoven", where an address is likely."""
    for match in _POSTCODE.finditer(prose.text):
        first = prose.token_at(match.start(1))
        yield Aside("name", first, prose.token_at(match.end()), first)


def _kind_of_code(kinds: Kinds, is_short: bool) -> AsideKind | None:
    if "position" in kinds or ("article" in kinds and is_short):
        return "position"
    if "article" in kinds:
        return "article"
    if "numbered" in kinds:
        return "other"
    return None if is_short else "reference"
