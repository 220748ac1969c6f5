"""Why a list cannot be checked at all, in a form that can still be put into any language."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import NamedTuple

from configurator.base import wording
from configurator.base.suggest import did_you_mean
from configurator.errors import ConfiguratorError

_MOST_LISTED = 12


class RefusalText(NamedTuple):
    """A key in refusals.toml and its details, which may be phrases too."""

    key: str
    details: Mapping[str, object] = {}

    def said(self, words: Callable[..., str], lang: str | None) -> str:
        details = {
            name: detail.said(words, lang) if isinstance(detail, RefusalText) else detail
            for name, detail in self.details.items()
        }
        if "limit" in details:
            details["limit"] = f"{details['limit']:,}".replace(",", "," if lang in (None, "en") else "\xa0")
        return words(f"refusals.{self.key}", lang, **details)


FilePlace = str | RefusalText


class FileRefusal(ConfiguratorError):
    def __init__(self, key: str, place: FilePlace = "", /, **details: object) -> None:
        self.phrase = RefusalText(key, {"place": place, **details})
        super().__init__(self.phrase.said(wording.text, None))

    def __reduce__(self) -> tuple[Callable[[], "FileRefusal"], tuple[()]]:
        return partial(FileRefusal, self.phrase.key, **self.phrase.details), ()


@contextmanager
def refusals_in(words: Callable[..., str], lang: str | None) -> Iterator[None]:
    """Word a refusal from within this block in the user's language."""
    try:
        yield
    except FileRefusal as error:
        raise ConfiguratorError(error.phrase.said(words, lang)) from error


def at_row(place: FilePlace, number: int) -> RefusalText:
    return RefusalText("at_row", {"place": place, "number": number})


def at_line(place: FilePlace, number: int) -> RefusalText:
    return RefusalText("at_line", {"place": place, "number": number})


def in_sheet(place: FilePlace, name: str | None) -> RefusalText:
    return RefusalText("in_sheet", {"place": place, "name": name})


def hint(word: str, options: Iterable[str]) -> RefusalText:
    names = list(options)
    if near := did_you_mean(word, names):
        return RefusalText("did_you_mean", {"name": near})
    return RefusalText("choose_from", {"names": listed(names)})


def listed(names: list[str]) -> str:
    return ", ".join(f"'{name}'" for name in names[:_MOST_LISTED]) + ", …" * (len(names) > _MOST_LISTED)
