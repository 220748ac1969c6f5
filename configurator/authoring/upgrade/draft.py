"""House rules in the making, and the files that they are written to."""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ruamel.yaml import YAML
from ruamel.yaml.nodes import ScalarNode
from ruamel.yaml.representer import SafeRepresenter

from configurator.authoring.folders import EXTENDS_FILE, EXTENDS_TEXT
from configurator.authoring.house_rows import HOUSE_TABLE_START
from configurator.authoring.upgrade.released import RuleData
from configurator.ruleset.house.overrides import SWITCH, Address
from configurator.ruleset.scalars import spelled

_RULES_START = "# yaml-language-server: $schema=../rules.schema.json\n# What our copy of the rules changed.\n"
_LONGEST_IN_BRACES = 100
_NO_WRAPPING = 100_000


class Withdrawal(NamedTuple):
    """Something built in that the owner has removed from the copy."""

    address: Address
    """Of the mapping or list to take something from."""
    item: Any
    """The key or the list item."""


@dataclass
class HouseDraft:
    """The house rules that an upgrade is putting together."""

    product: str
    sections: dict[str, Any] = field(default_factory=dict)
    withdrawals: list[Withdrawal] = field(default_factory=list)
    tables: dict[str, dict[str, Any]] = field(default_factory=dict)
    """The differences of each built-in table."""
    files: dict[str, str] = field(default_factory=dict)
    """The texts of templates, and of the owner's files that stay whole."""
    comments: dict[str, list[str]] = field(default_factory=dict)
    """The owner's comments, by table name, or under "" for the rule files."""
    clashes: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def edited_names(self, section: str) -> set[str]:
        """Name the inputs, values, checks or tables in which something is changed or withdrawn."""
        changes = self.tables if section == "tables" else self.sections.get(section, {})
        names = {name for name, change in changes.items() if any(change.values())}
        return names | {at[1] for at, _ in self.withdrawals if at[0] == section and len(at) > 1}

    def switch_off(self, check: Withdrawal) -> None:
        """Switch a check off instead of withdrawing it."""
        self.withdrawals.remove(check)
        self.sections.setdefault("checks", {})[check.item] = {SWITCH: "It was removed from our copy"}

    def keep_whole(self, copy: RuleData, section: str, name: str) -> None:
        """Make something that the built-in rules no longer have the house's own."""
        self.withdrawals = [each for each in self.withdrawals if each.address[:2] != (section, name)]
        if section == "tables":
            self.tables.pop(name, None)
            self.files[copy.file_of(name)] = copy.folder.texts[copy.file_of(name)]
        else:
            self.sections.setdefault(section, {})[name] = copy.sections[section][name]

    def texts(self) -> dict[str, str]:
        """Give the text of each file of the house rules."""
        texts = self.files | {self._free_name(EXTENDS_FILE): EXTENDS_TEXT}
        rules = {"withdraw": _nested(self.withdrawals)} if self.withdrawals else {}
        if rules or self.sections or self.comments.get(""):
            texts[self._free_name("changes.yaml")] = _RULES_START + self._body("", rules | self.sections)
        for name, change in self.tables.items():
            rows_last = sorted(change, key=lambda key: key in ("rows", "withdraw"))
            if table := {key: change[key] for key in rows_last if change[key]}:
                file = f"catalog/{self.product}/{name.replace('_', '-')}.yaml"
                texts[file] = HOUSE_TABLE_START + self._body(name, table)
        return texts

    def _free_name(self, name: str) -> str:
        while (file := f"rules/{self.product}/{name}") in self.files:
            name = f"house-{name}"
        return file

    def _body(self, name: str, content: Mapping[str, Any]) -> str:
        comments = "".join(f"# {line}\n" for line in self.comments.get(name, ()))
        return comments + (_dumped(content) if content else "")


def _nested(withdrawals: Sequence[Withdrawal]) -> Any:
    """Write withdrawals as the `withdraw` section does: {checks: [too-wide, {overload: [when]}]}."""
    here = [item for address, item in withdrawals if not address]
    below: dict[str, list[Withdrawal]] = {}
    for address, item in withdrawals:
        if address:
            below.setdefault(address[0], []).append(Withdrawal(address[1:], item))
    inner = {key: _nested(group) for key, group in below.items()}
    return [*here, inner] if here and inner else here or inner


class _Representer(SafeRepresenter):
    """Writes YAML as an author would. The loader reads every scalar as text, so 037 needs no quotes."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_as_written(self, value: str | float) -> Any:
        text = value if isinstance(value, str) else spelled(value)
        tag = self.dumper.resolver.resolve(ScalarNode, text, (True, False))
        is_figure = str(tag).endswith((":int", ":float", ":bool", ":timestamp"))
        return self.represent_scalar(tag if is_figure else "tag:yaml.org,2002:str", text)

    def represent_by_length(self, mapping: dict[str, Any]) -> Any:
        """Keep a row on one line, and give a long message or formula a line of its own."""
        is_long = sum(len(str(part)) for part in mapping.values()) > _LONGEST_IN_BRACES
        return self.represent_mapping("tag:yaml.org,2002:map", mapping, False if is_long else None)


_Representer.add_representer(dict, _Representer.represent_by_length)
_Representer.add_representer(str, _Representer.represent_as_written)
_Representer.add_representer(float, _Representer.represent_as_written)


def _dumped(content: Mapping[str, Any]) -> str:
    yaml, text = YAML(typ="safe", pure=True), io.StringIO()
    yaml.Representer = _Representer
    yaml.sort_base_mapping_type_on_output = False  # type: ignore[assignment]
    yaml.width = _NO_WRAPPING
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.dump(dict(content), text)
    return text.getvalue()
