"""Matches a column's title to the input that it holds, and the unit that its figures are in."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from configurator.base.refusals import FileRefusal, hint
from configurator.base.suggest import one_slip_away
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
        self._known_names = sorted(product.reader.known_names)
        self._chosen = {choice_key(title): self._target(target) for title, target in chosen.items()}
        self._article_word = re.compile(words.any_of("article", whole=False), re.IGNORECASE)
        self.match = lru_cache(maxsize=4096)(self._match)

    def is_numeric(self, name: str) -> bool:
        return name in self._inputs and self._inputs[name].is_number

    def is_chosen(self, column: Column) -> bool:
        return any(choice_key(key) in self._chosen for key in column.keys)

    def chosen(self, column: Column) -> TitleMatch | None:
        """Give what the user chose a column to hold, and None if it is not to be read."""
        key = next(key for key in map(choice_key, column.keys) if key in self._chosen)
        return self._with_own_unit(self._chosen[key], column.title)

    def is_input(self, name: str) -> bool:
        return name == DESIGNATION or name in self._inputs

    def other_meaning(self, column: Column) -> OtherMeaning | None:
        """Give what else the column's title may mean, unless the user has said what it holds."""
        other = self._inputs[column.input].may_mean if column.input in self._inputs else None
        if other is None or self.is_chosen(column):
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
        folded = _bare(title)
        near = len(folded) > 3 and one_slip_away(folded, self._known_names)
        return self._reader.known_names[near] if near and len(near) > 3 else None

    def _target(self, target: str | None) -> TitleMatch | None:
        """Read what the user maps a column to: an input by any of its names, a role, or nothing."""
        if not target or target.strip() == "-":
            return None
        if target in self._inputs or target in CHOSEN_ROLES:
            return TitleMatch(target)
        if match := self._named(target):
            return match
        raise FileRefusal("no_such_input", name=target, hint=hint(target, [DESIGNATION, *self._inputs]))

    def _with_own_unit(self, target: TitleMatch | None, title: str) -> TitleMatch | None:
        """Add the unit of a column's title to the user's choice for it, unless that names a unit too."""
        if target is None or target.unit or not self.is_numeric(target.input):
            return target
        for _, unit in _with_unit(title):
            # A last letter, as in "Size C", is a unit only if it fits.
            if _is_unit(unit) and (factor(unit, self._inputs[target.input].unit) or not _is_letter(unit)):
                return TitleMatch(target.input, unit)
        return target

    def _match(self, title: str) -> TitleMatch | None:
        """Give the input and the unit that a title names, as "Breite (cm)" does."""
        if choice_key(title) in self._chosen:
            match = self._with_own_unit(self._chosen[choice_key(title)], title)
            return match if match and self.is_input(match.input) else None
        if not title or len(title) > _LONGEST_TITLE:
            return None
        title = title.translate(_WIDE_BRACKETS)
        match = self._named(title) or self._translated(title)
        return match or self._in_path(title) or self._description(title)

    def _description(self, title: str) -> TitleMatch | None:
        """Match "Artikelbeschreibung", and the "Description 2" in which stock systems go on with a text."""
        names = [title[:-1]] if title[-1].isdigit() else []
        if article := self._article_word.match(title):
            names.append(title[article.end() :])
        return TitleMatch(DESIGNATION) if DESIGNATION in map(self._reader.input_named, names) else None

    def _in_path(self, title: str) -> TitleMatch | None:
        """Match the end of a path, by which exports name a field: "Order Lines/Description"."""
        group, _, field = title.rpartition("/")
        is_path = any(self._words.means("position", word.rstrip("sn")) for word in re.split(r"[\W_]+", group))
        return self._named(field) if group and is_path else None

    def _named(self, title: str) -> TitleMatch | None:
        """Match a name or alias of an input, alone or with a symbol, a unit or a remark."""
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
        name = self._reader.input_named(_BRACKETS.sub(" ", title))
        if name is None:
            return None
        unknown = []
        for remark in map(str.strip, _BRACKETS.findall(title)):
            says_nothing = factor(remark, None) or self._reader.input_named(remark) == name
            if self.is_numeric(name) and (_is_unit(remark) or not says_nothing):
                unknown.append(remark)
        # The remark goes on as the unit, so that each figure under it is questioned.
        return TitleMatch(name, " ".join(unknown) or None)

    def _translated(self, title: str) -> TitleMatch | None:
        """Match a title in two languages, such as "Breedte / Width (mm)"."""
        matches = [self._named(part) for part in _TRANSLATIONS.split(title) if part.strip()]
        found = list(filter(None, matches))
        if len(found) < max(len(matches), 2):
            return None
        inputs, units = {match.input for match in found}, {match.unit for match in found if match.unit}
        return TitleMatch(*inputs, *units) if len(inputs) == 1 and len(units) <= 1 else None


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
    cuts = []
    for found in _BRACKETS.finditer(title):
        cuts.append((title[: found.start()] + title[found.end() :], unit_in(found[1]) or found[1]))
    for ending in filter(None, (_UNIT_SIGN.fullmatch(title), _LAST_WORD.fullmatch(title))):
        cuts.append((ending[1], ending[2]))
    return cuts
