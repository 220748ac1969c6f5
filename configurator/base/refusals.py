"""Why a file cannot be checked at all, and where in it. The words are in wording/refusals.toml."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from configurator.base.suggest import did_you_mean
from configurator.base.wording import WordedError, Wording, Words
from configurator.errors import ConfiguratorError

_MOST_LISTED = 12

FilePlace = str | Wording
"""A file's name, or a row or worksheet in it."""


class FileRefusal(WordedError):
    """A file cannot be read or written. The key is one of refusals.toml, without the area."""

    def __init__(self, key: str, place: FilePlace = "", /, **details: object) -> None:
        super().__init__(f"refusals.{key}", **{"place": place, **details})


@contextmanager
def refusals_in(words: Words, lang: str | None) -> Iterator[None]:
    """Word a refusal from within this block in the user's language."""
    try:
        yield
    except FileRefusal as error:
        raise ConfiguratorError(error.wording.said(lang, words)) from error


def at_row(place: FilePlace, number: int) -> Wording:
    return Wording("refusals.at_row", {"place": place, "number": number})


def at_line(place: FilePlace, number: int) -> Wording:
    return Wording("refusals.at_line", {"place": place, "number": number})


def in_sheet(place: FilePlace, name: str | None) -> Wording:
    return Wording("refusals.in_sheet", {"place": place, "name": name})


def hint(word: str, options: Iterable[str]) -> Wording:
    """Suggest the option nearest to a misspelt word, or else list them."""
    names = list(options)
    if near := did_you_mean(word, names):
        return Wording("refusals.did_you_mean", {"name": near})
    return Wording("refusals.choose_from", {"names": listed(names)})


def listed(names: list[str]) -> str:
    """Quote names for a message. A long list is cut short."""
    shown = ", ".join(f"'{name}'" for name in names[:_MOST_LISTED])
    return f"{shown}, …" if len(names) > _MOST_LISTED else shown
