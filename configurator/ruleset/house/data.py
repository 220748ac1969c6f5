"""Rules as plain data that knows where each part is written, and comparing such data by meaning."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import MISSING, fields
from typing import Any, NamedTuple

from configurator.ruleset.diagnostics import Place
from configurator.ruleset.models.base import Model

_LONGEST_SHOWN = 200
_SHOWN_BEFORE_A_DIFFERENCE = 40


class Located(NamedTuple):
    """A piece of data, and where it is written."""

    value: Any
    place: Place

    def entries(self) -> dict[str, "Located"]:
        return {key: Located(part, self.place.inside(key)) for key, part in self.value.items()}

    def items(self) -> list["Located"]:
        return [Located(part, self.place.inside(index)) for index, part in enumerate(self.value)]


def mapping_of(entries: Mapping[str, Located], place: Place) -> Located:
    """Make a mapping at `place`, whose entries keep their own places."""
    places: dict[str | int, Place] = {key: entry.place for key, entry in entries.items()}
    return Located({key: entry.value for key, entry in entries.items()}, place.with_parts(places))


def list_of(items: list[Located], place: Place) -> Located:
    """Make a list at `place`, whose items keep their own places."""
    places: dict[str | int, Place] = {index: item.place for index, item in enumerate(items)}
    return Located([item.value for item in items], place.with_parts(places))


def as_data(item: Any) -> Any:
    """Give a model as an author would write it: without the keys that have their default."""
    if isinstance(item, Model):
        data = {}
        for field in fields(item):
            default = field.default if field.default_factory is MISSING else field.default_factory()
            if (value := getattr(item, field.name)) != default:
                data[field.name] = as_data(value)
        return data
    if isinstance(item, dict):
        return {key: as_data(part) for key, part in item.items()}
    return [as_data(part) for part in item] if isinstance(item, list) else item


def same(one: Any, other: Any) -> bool:
    """Tell whether two pieces of data mean the same: 2.40 is 2.4, and line breaks in a text do not count."""
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(same(one[key], other[key]) for key in one)
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(same, one, other))
    return bool(one == other or _meaning(one) == _meaning(other))


def _meaning(value: Any) -> Any:
    if not isinstance(value, str | bool):
        return value
    text = " ".join(str(value).split())
    if text.lower() in ("true", "false"):
        return text.lower()
    # A code such as 037 is not the number 37.
    if not (text.startswith("0") and text[1:2].isdigit()):
        with suppress(ValueError):
            return float(text)
    return text


def shown(value: Any) -> str:
    """Write data on one line, for a message."""
    return _cut(_written(value))


def shown_apart(one: Any, other: Any) -> list[str]:
    """Write two pieces of data. If they are long, each starts just before their first difference."""
    texts = [_written(one), _written(other)]
    differs = [*map(str.__ne__, *texts), True]
    start = differs.index(True) - _SHOWN_BEFORE_A_DIFFERENCE
    if start > 0 and max(map(len, texts)) > _LONGEST_SHOWN:
        texts = [f"…{text[start:]}" for text in texts]
    return list(map(_cut, texts))


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"


def _written(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'{key}: {_written(part)}' for key, part in value.items())}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(_written, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.15g}"
    return "empty" if value in (None, "") else " ".join(str(value).split())
