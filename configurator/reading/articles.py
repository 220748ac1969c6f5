"""The house's article numbers, each of which stands for some inputs.

They come from the list that `rules import --table articles` writes, and from the tables that the rules name
under `reading.articles`. The list is a text with tabs: `article`, the required inputs, `designation`, and the
other inputs. It may be long, so a row is taken apart only when it is asked for.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from configurator.reading.remarks import ARTICLE
from configurator.reading.spelling import fold
from configurator.ruleset import DESIGNATION, Place, Report, RuleSet
from configurator.ruleset.folder import table_key

UNKNOWN_ARTICLE = "unknown-article"
_WORD = re.compile(r"\w(?:[\w./-]*\w)?")
_UNIT = re.compile(r" ?mm\b")
_LONGEST_SIZE = 5
"""Among other words, a number of up to this many digits is a size rather than an article."""


class Article(NamedTuple):
    number: str
    inputs: Mapping[str, object]
    """Empty for something else than this product, such as freight."""
    designation: str = ""


def comparable(number: str) -> str:
    """Give a number without case and leading zeros, which a spreadsheet drops."""
    return number.casefold().lstrip("0")


def list_text(articles: Sequence[Article], rules: RuleSet) -> str:
    """Write the list as `Articles` reads it."""
    used = {name for article in articles for name in article.inputs}.difference(rules.required_inputs)
    titles = [ARTICLE, *rules.required_inputs, DESIGNATION, *filter(used.__contains__, rules.inputs)]
    lines = ["\t".join(titles)]
    for article in articles:
        cells = {name: _as_cell(value) for name, value in article.inputs.items()}
        cells |= {ARTICLE: article.number, DESIGNATION: article.designation}
        lines.append("\t".join(" ".join(cells.get(title, "").split()) for title in titles).rstrip("\t"))
    return "\n".join(lines).replace("\0", "") + "\n"  # a zero byte would mark the file as damaged


def _as_cell(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        return f"{value:.12g}"
    if isinstance(value, tuple):
        return ",".join(value)
    return value if isinstance(value, str) else ""


class Articles:
    """Finds articles by their number, or by the size of a line. It is false if the house has none."""

    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        header, *self._lines = rules.folder.articles.split("\n")
        self._titles = header.split("\t")
        self._size_titles = self._titles[1 : self._titles.index(DESIGNATION)] if DESIGNATION in header else []
        self._exist = bool(header or rules.reading.articles)

    def __bool__(self) -> bool:
        return self._exist

    def find(self, number: str) -> Article | None:
        line = self._line_by_number.get(comparable(number.strip()) or "\t")
        return self._article_in(line) if line else self._in_tables.get(fold(number))

    def imported(self) -> list[Article]:
        return [self._article_in(line) for line in self._lines if line]

    def take_from(self, text: str) -> tuple[list[Article], str]:
        """Give the known articles in a designation, and the rest of it."""
        if article := self.find(text):
            return [article], ""
        found = []

        def take(word: re.Match[str]) -> str:
            is_size = word[0].isdecimal() and (len(word[0]) <= _LONGEST_SIZE or _UNIT.match(text, word.end()))
            if is_size or not (article := self.find(word[0])):
                return word[0]
            found.append(article)
            return ","

        rest = _WORD.sub(take, text)
        return found, rest

    def size_of(self, value_of: Callable[[str], object]) -> tuple[str, ...]:
        """Give the cells by which the articles that may be a line's product are found."""
        return tuple(_as_cell(value_of(name)) for name in self._size_titles or self._rules.required_inputs)

    def of_size(self, size: tuple[str, ...]) -> list[Article]:
        listed = map(self._article_in, self._lines_by_size.get(size, ()))
        return [*listed, *self._tables_by_size.get(size, ())]

    def _article_in(self, line: str) -> Article:
        cells = dict(zip(self._titles, line.split("\t"), strict=False))
        number, designation = cells.pop(ARTICLE), cells.pop(DESIGNATION, "")
        return Article(number, {name: cell for name, cell in cells.items() if cell}, designation)

    @cached_property
    def _line_by_number(self) -> dict[str, str]:
        return {comparable(line.partition("\t")[0]): line for line in self._lines}

    @cached_property
    def _lines_by_size(self) -> dict[tuple[str, ...], list[str]]:
        end = 1 + len(self._size_titles)
        found = defaultdict(list)
        for line in filter(None, self._lines):
            found[tuple(line.split("\t", end)[1:end])].append(line)
        return found

    @cached_property
    def _in_tables(self) -> dict[str, Article]:
        rules, found = self._rules, {}
        for name in rules.reading.articles:
            for row in rules.tables[table_key(name)].rows:
                if ARTICLE in row:
                    inputs = {column: cell for column, cell in row.items() if column in rules.inputs}
                    found[fold(str(row[ARTICLE]))] = Article(str(row[ARTICLE]), inputs)
        return found

    @cached_property
    def _tables_by_size(self) -> dict[tuple[str, ...], list[Article]]:
        found = defaultdict(list)
        for article in self._in_tables.values():
            found[self.size_of(article.inputs.get)].append(article)
        return found


def validate_articles(rules: RuleSet, report: Report) -> None:
    """Report a list whose columns are not the inputs of these rules, as after an input was taken away."""
    if not (text := rules.folder.articles):
        return
    titles = text.partition("\n")[0].split("\t")
    unknown = [title for title in titles[1:] if title != DESIGNATION and title not in rules.inputs]
    place = Place(rules.folder.articles_file)
    hint = "Import the articles again, with 'configurator rules import FILE --table articles'."
    if titles[0] != ARTICLE or DESIGNATION not in titles:
        report(place, "wrong-value", "This is not a list of articles as the import writes it.", hint)
    elif unknown and not rules.lost(unknown[0]):
        message = f"The articles use '{unknown[0]}', and there is no such input."
        report(place, "unknown-column", message, f"Remove this file. {hint}")
