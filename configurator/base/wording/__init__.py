"""The program's own words, in five languages.

Each area has a TOML file in this folder. Words are addressed as "area.key" and may have {name} fields.
Code that does not know the reader's language yet hands on a `Wording`, or raises a `WordedError`:

    Wording("refusals.at_row", {"place": "order.csv", "number": 7}).said("de")  ->  "order.csv, Zeile 7"
"""

import re
import tomllib
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from configurator.errors import ConfiguratorError

DEFAULT_LANGUAGE = "en"
FIELD = re.compile(r"\{(\w+)\}")
RETIRED = frozenset(
    f"lists.{key}"
    for key in ("nested", "telling_cell", "total_words", "unread_cell", "unread_detail", "unread_keys")
) | {"lists.stray_bytes", "refusals.json_encoding"}
"""Keys of earlier releases. A rule folder that still words them loads as before."""
_FOLDER = Path(__file__).parent

Words = Callable[..., str]
"""A function like `text`: it takes a key, a language and the details."""


class Wording(NamedTuple):
    """Words that are not yet in any language: a key, and what to fill in. A detail may be a wording too."""

    key: str
    details: Mapping[str, object] = {}

    def said(self, lang: str | None = None, words: Words | None = None) -> str:
        """Put it into a language. With a product's `words`, the rule folder's own phrasing holds."""
        details = dict(self.details)
        for name, detail in self.details.items():
            if isinstance(detail, Wording):
                details[name] = detail.said(lang, words)
            elif name == "limit" and isinstance(detail, int):
                separator = "," if lang in (None, DEFAULT_LANGUAGE) else "\xa0"
                details[name] = f"{detail:,}".replace(",", separator)
        return (words or text)(self.key, lang, **details)


def areas() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.toml"))


@cache
def area(name: str) -> dict[str, dict[str, str]]:
    """Read one area's file: by key and then by language, the words."""
    return tomllib.loads((_FOLDER / f"{name}.toml").read_text(encoding="utf-8"))


@cache
def translations(key: str) -> Mapping[str, str]:
    """Give the words for a key in every language."""
    name, _, entry = key.partition(".")
    return area(name)[entry]


def in_language(words: Mapping[str, str], lang: str | None) -> str:
    """Pick the words in that language, else in that language without its region, else in English."""
    lang = lang or DEFAULT_LANGUAGE
    return words.get(lang) or words.get(re.split("[-_]", lang.lower())[0]) or words.get(DEFAULT_LANGUAGE, "")


def fill(pattern: str, details: Mapping[str, object]) -> str:
    """Put the details into a pattern's fields. A field without a detail stays as it is."""
    # Not str.format: a rule folder may override a pattern, and format fields can reach attributes.
    return FIELD.sub(lambda field: str(details.get(field[1], field[0])), pattern)


def text(key: str, lang: str | None = None, /, **details: object) -> str:
    """Give the program's words for a key in one language, with the details filled in."""
    return fill(in_language(translations(key), lang), details)


class WordedError(ConfiguratorError):
    """An error that a front end can put into the user's language. Its own message is English."""

    def __init__(self, key: str, /, **details: object) -> None:
        self.wording = Wording(key, details)
        super().__init__(self.wording.said())

    def message_in(self, lang: str | None) -> str:
        return self.wording.said(lang)

    def __reduce__(self) -> tuple[Any, ...]:
        """Let it travel from a worker process, whatever arguments a subclass takes."""
        return type(self).__new__, (type(self), *self.args), vars(self)
