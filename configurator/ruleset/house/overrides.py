"""What house rules replace, and the record by which a later change of the built-in rules is noticed.

The record decides only what is reported. It never changes what the rules mean.
"""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.house.data import same, shown, shown_apart

Address = tuple[str, ...]
"""A section, a name and the keys below it. A table's row stands under "rows", named by its keys."""

ADDED_ITEMS = "+"
"""The last step of the address of what a house adds to a list. It replaces nothing, so it cannot drift."""
SWITCH = "switched_off"
RECORD_FORMAT = 1
CHANGED, GONE = DRIFT_CODES = "built-in-changed", "built-in-gone"
NAMED_SECTIONS = ("inputs", "values", "checks", "tables")
_LONGEST_IN_A_SENTENCE = 40
_ACCEPT = "If yours still stands, run 'configurator rules accept'."


class Override(NamedTuple):
    """One thing that house rules replace, add or withdraw."""

    address: Address
    place: Place
    built_in: Any
    """None where the built-in rules have nothing."""
    house: Any
    """None for a withdrawal."""

    @property
    def is_idle(self) -> bool:
        """Whether it has no effect, because what it changes or withdraws is gone."""
        return self.built_in is None and self.house is None

    def describe(self) -> str:
        if self.address[-1] == ADDED_ITEMS:
            return f"{name_of(self.address[:-1])}: adds {shown(self.house)}"
        if self.address[-1] == SWITCH:
            return f"{name_of(self.address[:-1])}: switched off"
        if self.house is None:
            return f"{name_of(self.address)}: withdrawn"
        if self.address[0] == "templates" or isinstance(self.house, dict):
            return f"{name_of(self.address)}: {'added' if self.built_in is None else 'replaced'}"
        text = f"{name_of(self.address)}: {shown(self.house)}"
        is_short = len(shown(self.house)) <= _LONGEST_IN_A_SENTENCE
        return f"{text} instead of {shown(self.built_in)}" if is_short and self.built_in is not None else text


class Drift(NamedTuple):
    """An override under which the built-in rules have moved since it was recorded."""

    kind: Literal["changed", "gone", "new"]
    override: Override
    address: Address
    recorded: Any
    below: tuple[Override, ...] = ()
    """Where the house added a row or entry that is now built in too: the overrides of its cells or keys."""

    @property
    def is_name_clash(self) -> bool:
        """Whether both sides added one name. They would merge into something that neither author wrote."""
        return self.kind == "new" and len(self.address) == 2 and self.address[0] in NAMED_SECTIONS

    def describe(self) -> str:
        """Say what has moved, with the figures in it or, if they are long, on lines of their own."""
        name, (_, _, built_in, house) = name_of(self.address), self.override
        if self.kind == "gone":
            return f"The built-in rules no longer have {name}."
        if self.kind == "new":
            return "\n    ".join([f"The built-in rules now have {name} too.", *self._differing_figures()])
        if self.address[0] == "templates":
            return f"The built-in {name} has changed since you replaced it."
        was, now = shown_apart(self.recorded, built_in)
        if self.address[-1] == SWITCH:
            return f"The built-in {name_of(self.address[:-1])}, which you switch off, now requires {now}."
        if len(was + now) <= _LONGEST_IN_A_SENTENCE:
            yours = "you withdraw it" if house is None else f"yours is {shown(house)}"
            return f"The built-in {name} changed from {was} to {now}; {yours}."
        yours = "withdrawn" if house is None else shown(house)
        return f"The built-in {name} changed.\n    was:   {was}\n    now:   {now}\n    yours: {yours}"

    def _differing_figures(self) -> Iterator[str]:
        is_whole = self.is_name_clash or self.address[0] == "templates"
        for address, _, built_in, house in () if is_whole else self.below or [self.override]:
            if not same(built_in, house):
                yield f"{address[-1]}: {shown(built_in)}; yours is {shown(house)}"


@dataclass(frozen=True)
class OverrideRecord:
    """What the built-in rules held at each address when the house overrode it."""

    built_in_version: str = ""
    """Of the built-in rules when the record was last written."""
    replaced: dict[Address, Any] = field(default_factory=dict)

    @classmethod
    def parse(cls, text: str) -> "OverrideRecord":
        """Read a record. Raises `ValueError` for anything but one in a format that this program knows."""
        try:
            content = json.loads(text)
            if content["format"] != RECORD_FORMAT:
                raise ValueError(f"it is in format {content['format']}")
            replaced = {tuple(map(str, entry["at"])): entry["built_in"] for entry in content["replaced"]}
            return cls(str(content["built_in_version"]), replaced)
        except (KeyError, TypeError, RecursionError) as error:
            raise ValueError("it has the wrong form") from error

    def text(self) -> str:
        """Write JSON with an override a line, so that version control shows and merges them one by one."""
        entries = ({"at": at, "built_in": value} for at, value in sorted(self.replaced.items()))
        lines = ",".join(f"\n  {json.dumps(entry, ensure_ascii=False)}" for entry in entries)
        head = f'"format": {RECORD_FORMAT}, "built_in_version": "{self.built_in_version}"'
        return f'{{{head}, "replaced": [{lines}\n]}}\n'

    def had(self, address: Address) -> bool:
        """Tell whether the built-in rules had something at an address when it was recorded."""
        if address in self.replaced:
            return self.replaced[address] is not None
        return address in self._above

    @cached_property
    def _above(self) -> set[Address]:
        return {at[:length] for at in self.replaced for length in range(1, len(at))}

    def drifts(self, overrides: Iterable[Override]) -> list[Drift]:
        """List the overrides under which the built-in rules have moved, one for each address."""
        found: dict[Address, Drift] = {}
        for drift in filter(None, map(self._drift, overrides)):
            earlier = found.get(drift.address)
            found[drift.address] = earlier._replace(below=earlier.below + drift.below) if earlier else drift
        return list(found.values())

    def _drift(self, override: Override) -> Drift | None:
        address, _, built_in, _ = override
        if built_in is None and self.had(address):
            return Drift("gone", override, address, None)
        if address in self.replaced:
            recorded = self.replaced[address]
            kind: Literal["new", "changed"] = "new" if recorded is None else "changed"
            return None if same(recorded, built_in) else Drift(kind, override, address, recorded)
        for length in range(1, len(address)):
            if self.replaced.get(address[:length], "") is None:  # the house had added what holds it
                return Drift("new", override, address[:length], None, (override,))
        return None

    def unverified(self, overrides: Iterable[Override], version: str) -> list[Override]:
        """List the overrides that were never recorded, and may be written against other built-in rules."""
        if self.built_in_version in ("", version):
            return []
        unrecorded = (each for each in overrides if each.address not in self.replaced)
        return [each for each in unrecorded if each.built_in is not None and not self._drift(each)]

    def with_overrides(self, overrides: Iterable[Override]) -> "OverrideRecord":
        """Give the record with these overrides too, known to be written against the present rules."""
        figures = {each.address: each.built_in for each in overrides}
        return OverrideRecord(self.built_in_version, self.replaced | figures)

    def renewed(self, overrides: list[Override], version: str, *, accept: bool = False) -> "OverrideRecord":
        """Give the record of the present overrides. What needs a look stays as it was, unless accepted."""
        unverified = [] if accept else self.unverified(overrides, version)
        drifts = [drift for drift in self.drifts(overrides) if not accept or drift.override.is_idle]
        pending = {each.address for each in unverified} | {drift.address for drift in drifts}

        def is_pending(address: Address) -> bool:
            return any(address[: length + 1] in pending for length in range(len(address)))

        replaced = {each.address: each.built_in for each in overrides if not is_pending(each.address)}
        replaced |= {at: figure for at, figure in self.replaced.items() if is_pending(at)}
        return OverrideRecord(self.built_in_version if unverified else version, replaced)


def name_of(address: Address) -> str:
    """Put an address into words, as "require of check too-wide" or "row kind=oak of table max-load"."""
    section, *rest = address
    if rest and rest[-1].startswith("{"):
        return f"{rest[-1]} in {name_of(address[:-1])}"
    if section not in (*NAMED_SECTIONS, "templates") or not rest:
        return ".".join(address)
    name, *keys = rest
    subject = f"{section.removesuffix('s')} {name.replace('_', '-') if section == 'tables' else name}"
    if section == "tables" and keys[:1] == ["rows"] and len(keys) > 1:
        return " in ".join([*keys[2:], f"row {keys[1]} of {subject}"])
    return f"{'.'.join(keys)} of {subject}" if keys else subject


def report_drifts(record: OverrideRecord, overrides: list[Override], version: str, report: Report) -> None:
    for drift in record.drifts(overrides):
        place, message = drift.override.place, drift.describe()
        if drift.is_name_clash:
            hint = "Rename yours, or remove it to use the built-in one."
            report(place, "duplicate-name", message, hint)
        elif drift.override.is_idle:
            hint = "Yours has no effect now. Move it to what has taken its place, or remove it."
            report(place, GONE, message, hint, "warning")
        elif drift.kind == "gone":
            report(place, GONE, message, f"Yours still applies. {_ACCEPT}", "warning")
        else:
            hint = f"Remove yours to follow the built-in rules. {_ACCEPT}"
            report(place, CHANGED, message, hint, "warning")
    for address, place, built_in, _ in record.unverified(overrides, version):
        message = (
            f"The built-in rules have changed, and it is not recorded what {name_of(address)} was when "
            f"you replaced it. It is now {shown(built_in)}."
        )
        report(place, CHANGED, message, _ACCEPT, "warning")
