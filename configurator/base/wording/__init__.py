"""The engine's own words: a TOML file per area, addressed as "area.key", with {name} fields."""

import re
import tomllib
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from configurator.errors import ConfiguratorError

DEFAULT_LANGUAGE = "en"
FIELD = re.compile(r"\{(\w+)\}")
RETIRED = frozenset(
    f"lists.{key}"
    for key in ("nested", "telling_cell", "total_words", "unread_cell", "unread_detail", "unread_keys")
) | {"lists.stray_bytes", "refusals.json_encoding"}
"""Keys of earlier releases. A rule folder that still words them loads as before."""
_FOLDER = Path(__file__).parent


class Wording(NamedTuple):
    """Words that are not yet in any language: a key, and what to fill in. A detail may be a wording too."""

    key: str
    details: Mapping[str, object] = {}


def areas() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.toml"))


@cache
def area(name: str) -> dict[str, dict[str, str]]:
    return tomllib.loads((_FOLDER / f"{name}.toml").read_text(encoding="utf-8"))


@cache
def translations(key: str) -> Mapping[str, str]:
    name, _, entry = key.partition(".")
    return area(name)[entry]


def in_language(words: Mapping[str, str], lang: str | None) -> str:
    """The words in that language, else in that language without its region, else in English."""
    lang = lang or DEFAULT_LANGUAGE
    return words.get(lang) or words.get(re.split("[-_]", lang.lower())[0]) or words.get(DEFAULT_LANGUAGE, "")


def fill(pattern: str, details: Mapping[str, object]) -> str:
    # Not str.format: a rule folder may override a pattern, and format fields can reach attributes.
    pieces = list(_pieces(pattern))
    for position in range(1, len(pieces), 2):
        field = pieces[position]
        pieces[position] = str(details[field]) if field in details else f"{{{field}}}"
    return "".join(pieces)


@lru_cache(maxsize=1024)
def _pieces(pattern: str) -> tuple[str, ...]:
    """Words and field names by turns."""
    return tuple(FIELD.split(pattern))


def text(key: str, lang: str | None = None, /, **details: object) -> str:
    return fill(in_language(translations(key), lang), details)


class WordedError(ConfiguratorError):
    """An error that a front end can put into the user's language. Its own message is English."""

    def __init__(self, key: str, /, **details: object) -> None:
        self.key, self.details = key, details
        super().__init__(self.message_in(None))

    def message_in(self, lang: str | None) -> str:
        return text(self.key, lang, **self.details)
