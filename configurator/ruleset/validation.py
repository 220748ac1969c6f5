"""Turns plain data into models, and pydantic's errors into messages for an author."""

import dataclasses
from contextlib import suppress
from functools import cache, reduce
from operator import getitem
from typing import Any, TypeVar, cast, get_args, get_origin, get_type_hints

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from configurator.base.suggest import did_you_mean
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.models.base import Model, Steps

ModelT = TypeVar("ModelT", bound=Model)

_MAX_ROUNDS = 8
_UNKNOWN_KEY = "unexpected_keyword_argument"
_COMMA_HINT = "If a comma between { } cut a text in two, put that text in quotes. Decimals take a point."
_EXPECTED = {
    "string": "text",
    "float": "a number, with a decimal point",
    "finite": "an ordinary number",
    "int": "a whole number",
    "bool": "true or false",
    "list": "a list, such as [a, b]",
    "dict": "a set of 'key: value' lines",
    "dataclass": "a set of 'key: value' lines",
}


@cache
def adapter(model: type) -> TypeAdapter[Any]:
    return TypeAdapter(model)


def validate(
    model: type[ModelT], data: Any, place: Place, report: Report, left_out: set[str]
) -> ModelT | None:
    """Report all that does not fit, and return the rest, so that one mistake does not hide the next.

    The names of entries that had to be dropped are added to `left_out`.
    """
    repair = _Repair(model, data, place, report, left_out)
    for _ in range(_MAX_ROUNDS):
        try:
            valid: ModelT = adapter(cast(type, model)).validate_python(data)
        except ValidationError as invalid:
            repair.round({_steps(error, data): error for error in invalid.errors()})
        else:
            return valid
    return None


class _Repair:
    """Mends or drops what does not fit, and reports each mistake once, not what follows from it."""

    def __init__(
        self, model: type[Model], data: Any, place: Place, report: Report, left_out: set[str]
    ) -> None:
        self._model = model
        self._data = data
        self._place = place
        self._report = report
        self._left_out = left_out
        self._explained: set[Steps] = set()

    def round(self, errors: dict[Steps, ErrorDetails]) -> None:
        """Deal with one attempt's errors: mend some, or else report all and drop what they are about."""
        if [steps for steps, error in errors.items() if self._mend(steps, error)]:
            return
        cut_by_comma: set[Steps] = set()
        for steps, error in errors.items():
            is_explained = any(steps[:length] in self._explained for length in range(len(steps) + 1))
            is_fragment = error["input"] is None and error["type"] != "missing"
            if not is_explained and not (is_fragment and steps[:-1] in cut_by_comma):
                self._report(self._place.inside(*steps), *_describe(error, steps, self._model))
            cut_by_comma.update([steps[:-1]] if is_fragment else ())
        for steps, error in errors.items():
            dropped = steps if error["type"] == _UNKNOWN_KEY else steps[:2]
            names = _drop(self._data, dropped)
            self._left_out.update(names if len(dropped) <= 2 else ())
            self._explained.add(dropped)

    def _mend(self, steps: Steps, error: ErrorDetails) -> bool:
        """Take an empty optional key as left out, and read a misspelt key as meant after reporting it."""
        fields = _fields_at(self._model, steps[:-1])
        if not fields or error["type"] == "missing":
            return False
        parent, key = reduce(getitem, steps[:-1], self._data), str(steps[-1] if steps else "")
        if error["type"] != _UNKNOWN_KEY:
            is_optional = key in fields and _has_default(fields[key])
            return is_optional and error["input"] is None and bool(_drop(self._data, steps))
        meant = did_you_mean(key, fields) if error["input"] is not None else None
        if meant is None or meant in parent:
            return False
        self._report(self._place.inside(*steps), *_describe(error, steps, self._model))
        self._explained.add((*steps[:-1], meant))
        parent[meant] = parent.pop(key)
        return True


def _has_default(field: dataclasses.Field[Any]) -> bool:
    return field.default is not dataclasses.MISSING or field.default_factory is not dataclasses.MISSING


def _steps(error: ErrorDetails, data: Any) -> Steps:
    """The error's location, without the parts that name a member of a union."""
    steps: list[str | int] = []
    for step in error["loc"]:
        if (isinstance(data, dict) and step in data) or (isinstance(data, list) and isinstance(step, int)):
            data = data[step]  # type: ignore[index]
            steps.append(step)
    return (*steps, error["loc"][-1]) if error["type"] == "missing" else tuple(steps)


def _drop(data: Any, steps: Steps) -> list[str]:
    """Remove an entry, and return the names that went with it."""
    with suppress(LookupError, TypeError):
        for step in steps[:-1]:
            data = data[step]
        if isinstance(data, dict):
            entry = data.pop(steps[-1])
            return [str(steps[-1]), *(entry if isinstance(entry, dict) else ())]
    return []


def _describe(error: ErrorDetails, steps: Steps, model: type[Model]) -> tuple[str, str, str]:
    """Give the code, message and hint for one of pydantic's errors, in an author's terms."""
    key = next((step for step in reversed(steps) if isinstance(step, str)), "The file")
    if error["type"] == _UNKNOWN_KEY:
        hint = _COMMA_HINT if error["input"] is None else _key_hint(key, list(_fields_at(model, steps[:-1])))
        return "unknown-key", f"The key '{key}' has no meaning here.", hint
    if error["type"] == "missing":
        return "missing-key", f"The key '{key}' is missing.", f"Add a line '{key}: ...' at this level."
    if error["input"] is None:
        return "wrong-value", f"'{key}' has no value.", f"Fill it in or remove it. {_COMMA_HINT}"
    expected = error.get("ctx", {}).get("expected") or _EXPECTED.get(error["type"].split("_")[0])
    if isinstance(error["input"], str):
        return "wrong-value", f"'{key}' cannot be '{error['input'][:60]}'.", f"It must be {expected}."
    advice = "Check the indentation."
    if isinstance(error["input"], list) and error["type"] == "string_type":
        advice = """Put it in quotes; a table's cell lists values as "a, b"."""
    return "wrong-value", f"'{key}' has the wrong form.", f"It must be {expected}. {advice}"


def _key_hint(key: str, allowed: list[str]) -> str:
    if match := did_you_mean(key, allowed):
        return f"Did you mean '{match}'?"
    return f"Check its indentation. The keys here are: {', '.join(allowed)}."


def _fields_at(hint: Any, steps: Steps) -> dict[str, dataclasses.Field[Any]]:
    """The fields of the model that these steps lead to, if they lead to one."""
    if get_origin(hint) in (dict, list):
        return _fields_at(get_args(hint)[-1], steps[1:]) if steps else {}
    if dataclasses.is_dataclass(hint):
        if steps:
            return _fields_at(get_type_hints(hint).get(str(steps[0])), steps[1:])
        return {field.name: field for field in dataclasses.fields(hint)}
    return {key: field for member in get_args(hint) for key, field in _fields_at(member, steps).items()}
