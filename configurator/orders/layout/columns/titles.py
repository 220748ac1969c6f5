"""From a column's title to the input that it holds, and the unit that its figures are in."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from configurator.base.refusals import FileRefusal, hint
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.words import ListWords
from configurator.product import Product
from configurator.reading.spelling import fold, spellings
from configurator.reading.units import factor, is_unit
from configurator.ruleset import DESIGNATION
from configurator.ruleset.models.rules import OtherMeaning

CHOSEN_ROLES = ("quantity", "article", "remarks")

_LONGEST_TITLE = 120
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_LAST_WORD = re.compile(r"(.*?\S)(?:[\s_,/]+(?:in|en)\b)?[\s_,/]+([^\s_,]+)", re.DOTALL | re.IGNORECASE)
_UNIT_SIGN = re.compile(r'(.*?)\s*(["″%]|°[CFK]?)', re.DOTALL)
_WIDE_BRACKETS = str.maketrans("\uff08\uff09\uff3b\uff3d", "()[]")
_TRANSLATIONS = re.compile(r"[/|\r\n]")


class TitleMatch(NamedTuple):
    input: str  # in the user's own choice, this may also be a role
    unit: str | None = None


def choice_key(key: str) -> str:
    """Give the form in which the user's name for a column is compared. Worksheets "A+" and "A-" differ."""
    sheet, mark, column = key.casefold().rpartition("!column ")
    return f"{sheet.strip()}{mark}{column.strip()}" if mark else fold(key) or key


class Titles:
    """Matches titles by the rule set's names, labels and aliases, after the user's own choices."""

    def __init__(self, product: Product, words: ListWords, chosen: Mapping[str, str | None]) -> None:
        self._words = words
        self._reader = product.reader
        self._inputs = product.rules.inputs
        self._chosen = {choice_key(title): self._target(target) for title, target in chosen.items()}
        self._article_word = re.compile(words.any_of("article", whole=False), re.IGNORECASE)
        self.match = lru_cache(maxsize=4096)(self._match)

    def is_numeric(self, name: str) -> bool:
        return name in self._inputs and self._inputs[name].is_number

    def is_chosen(self, title: str) -> bool:
        return choice_key(title) in self._chosen

    def chosen(self, key: str, title: str) -> TitleMatch | None:
        """Give the user's choice under `key`, for a column with this title, whose unit still holds."""
        target = self._chosen[choice_key(key)]
        if target is None or target.unit or not self.is_numeric(target.input):
            return target
        wanted = self._inputs[target.input].unit
        # A last letter, as in "Size C", is a unit only if it fits.
        units = (u for _, u in _with_unit(title) if _is_unit(u) and (factor(u, wanted) or not _is_letter(u)))
        return TitleMatch(target.input, next(units, None))

    def is_input(self, name: str) -> bool:
        return name == DESIGNATION or name in self._inputs

    def other_meaning(self, column: Column) -> OtherMeaning | None:
        """Give what else the column's title may mean, unless the user has said what it holds."""
        other = self._inputs[column.input].may_mean if column.input in self._inputs else None
        if other is None or any(map(self.is_chosen, column.keys)):
            return None
        return other if any(_bare(column.title) in spellings(title) for title in other.titles) else None

    def measured_by(self, title: str) -> str | None:
        """Give the input whose unit a title such as "Length unit" names."""
        parts = re.split(r"[\W_]+", title[:_LONGEST_TITLE].strip(" ()"))
        rest = [part for part in parts if not self._words.means("unit", part)]
        name = self._reader.input_named(" ".join(rest)) if len(rest) < len(parts) else None
        return name if name and self.is_numeric(name) else None

    def misspelt(self, title: str) -> str | None:
        """Find the input whose name an unmatched title misses by a letter or two."""
        from rapidfuzz.distance import OSA

        names, folded = self._reader.known_names, _bare(title)
        distance, closest = min((OSA.distance(folded, name), name) for name in names)
        is_near = distance <= (2 if len(folded) > 8 else 1) and min(len(folded), len(closest)) > 3
        return names[closest] if is_near else None

    def _target(self, target: str | None) -> TitleMatch | None:
        if not target or target.strip() == "-":
            return None
        if match := TitleMatch(target) if target in (*self._inputs, *CHOSEN_ROLES) else self._named(target):
            return match
        raise FileRefusal("no_such_input", name=target, hint=hint(target, [DESIGNATION, *self._inputs]))

    def _match(self, title: str) -> TitleMatch | None:
        if self.is_chosen(title):
            match = self.chosen(title, title)
            return match if match and self.is_input(match.input) else None
        if not title or len(title) > _LONGEST_TITLE:
            return None
        title = title.translate(_WIDE_BRACKETS)
        ways = (self._named, self._translated, self._numbered, self._in_path, self._of_article)
        return next(filter(None, (way(title) for way in ways)), None)

    def _of_article(self, title: str) -> TitleMatch | None:
        """Match a word for the designation behind one for the article, as in "Artikelbeschreibung"."""
        article = self._article_word.match(title)
        is_designation = article and self._reader.input_named(title[article.end() :]) == DESIGNATION
        return TitleMatch(DESIGNATION) if is_designation else None

    def _in_path(self, title: str) -> TitleMatch | None:
        """Match the end of a path, by which exports name a field: "Order Lines/Description"."""
        group, _, field = title.rpartition("/")
        is_path = any(self._words.means("position", word.rstrip("sn")) for word in re.split(r"[\W_]+", group))
        return self._named(field) if group and is_path else None

    def _numbered(self, title: str) -> TitleMatch | None:
        """Match "Description 1" and "Description 2", over which stock systems spread a long text."""
        is_designation = title[-1].isdigit() and self._reader.input_named(title[:-1]) == DESIGNATION
        return TitleMatch(DESIGNATION) if is_designation else None

    def _named(self, title: str) -> TitleMatch | None:
        whole = self._reader.input_named(title) or self._with_symbol(title, has_unit=False)
        for name_part, unit in _with_unit(title):
            name = self._reader.input_named(name_part) or self._with_symbol(name_part, has_unit=True)
            if name and _is_unit(unit) and whole in (None, name) and self.is_numeric(name):
                return TitleMatch(name, unit)
        return TitleMatch(whole) if whole else self._with_remark(title)

    def _with_symbol(self, title: str, has_unit: bool) -> str | None:
        """Match a name that is followed by its symbol, as in "Length L" or "Speed n [rpm]"."""
        words, _, symbol = title.strip().rpartition(" ")
        name = self._reader.input_named(words) if len(symbol) <= 2 else None
        meaning = self._reader.input_named(symbol)
        is_free_letter = has_unit and meaning is None and _is_letter(symbol)
        return name if meaning == name or is_free_letter else None

    def _with_remark(self, title: str) -> TitleMatch | None:
        """Match a title whose brackets hold something other than a unit that we know."""
        remarks = [remark.strip() for remark in _BRACKETS.findall(title)]
        name = self._reader.input_named(_BRACKETS.sub(" ", title)) if remarks else None
        if name is None:
            return None
        remarks = [
            remark
            for remark in remarks
            if _is_unit(remark) or not (factor(remark, None) or self._reader.input_named(remark) == name)
        ]
        # The remark goes on as the unit, so that each figure under it is questioned.
        return TitleMatch(name, " ".join(remarks) if remarks and self.is_numeric(name) else None)

    def _translated(self, title: str) -> TitleMatch | None:
        """Match a title in two languages, such as "Breedte / Width (mm)"."""
        matches = [self._named(part) for part in _TRANSLATIONS.split(title) if part.strip()]
        found = [match for match in matches if match]
        units = {match.unit for match in found} - {None}
        if len(found) < max(len(matches), 2) or len({match.input for match in found}) > 1 or len(units) > 1:
            return None
        return TitleMatch(found[0].input, units.pop() if units else None)


def title_forms(title: str) -> list[str]:
    """List a title as a whole, without its brackets, and by each of its languages or the end of its path."""
    bare = _BRACKETS.sub("", title[:_LONGEST_TITLE])
    return [form.strip() for form in (title, bare, *_TRANSLATIONS.split(bare)) if form.strip()]


def _bare(title: str) -> str:
    return fold(_BRACKETS.sub("", title[:_LONGEST_TITLE]))


def _is_letter(text: str) -> bool:
    return len(text) == 1 and text.isalpha()


def _is_unit(text: str) -> bool:
    return text.startswith("°") or is_unit(text)


def unit_in(cell: str) -> str | None:
    """Give the unit that a cell consists of, with or without brackets."""
    text = re.sub(r"^(?:in|en) ", "", cell.strip("()[] "))
    return text if text and _is_unit(text) else None


def _with_unit(title: str) -> list[tuple[str, str]]:
    """List each way to cut a title into a name and what may be its unit."""
    title = title.strip(" :*")
    cuts = [
        (title[: found.start()] + title[found.end() :], unit_in(found[1]) or found[1])
        for found in _BRACKETS.finditer(title)
    ]
    endings = (pattern.fullmatch(title) for pattern in (_UNIT_SIGN, _LAST_WORD))
    return cuts + [(ending[1], ending[2]) for ending in endings if ending]
