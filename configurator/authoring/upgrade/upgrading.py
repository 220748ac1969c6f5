"""What upgrading a rule folder would do, worked out in full before anything is written."""

import ast
import shutil
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import count
from pathlib import Path

from configurator.authoring.examples import ExampleRunner
from configurator.authoring.folders import changing, read_folders
from configurator.authoring.lint.rules import examine
from configurator.authoring.schemas import schema_files
from configurator.authoring.upgrade.draft import HouseDraft
from configurator.authoring.upgrade.edits import owners_edits
from configurator.authoring.upgrade.fitting import Fitter
from configurator.authoring.upgrade.missing_names import supply_missing
from configurator.authoring.upgrade.released import RuleData, released_folders
from configurator.authoring.usage import WORD
from configurator.base.journal import write_as_one
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.product import checked_rules, inspect_rules
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.dependencies import CALCULATION
from configurator.ruleset.folder import PARTS, RECORDS, builtin_root, products_in
from configurator.ruleset.house.overrides import (
    DRIFT_CODES,
    NAMED_SECTIONS,
    Drift,
    Override,
    OverrideRecord,
    name_of,
)
from configurator.ruleset.table_limits import IMPOSSIBLE


@dataclass
class ProductUpgrade:
    """One product's copy, and the house rules that would take its place."""

    copy: Folder
    release: str
    """The name of the release that the copy stems from."""
    house: Folder
    overrides: list[Override]
    clashes: list[str] = field(default_factory=list)
    """Where both sides changed something, and what applies for now."""
    notes: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    """Why it cannot be done."""
    warnings: list[Diagnostic] = field(default_factory=list)
    """Lint findings and failing examples of the owner's."""


@dataclass
class FolderUpgrade:
    """The upgrade of all products in a folder. Nothing is written until `write`."""

    root: Path
    products: list[ProductUpgrade] = field(default_factory=list)
    untouched: list[str] = field(default_factory=list)
    """For each product that stays as it is, a sentence that says why."""

    def write(self) -> Path:
        """Keep a backup, then write all or nothing. Returns the backup's folder."""
        files: dict[Path, bytes | None] = {}
        for upgrade in self.products:
            copy, house = upgrade.copy, upgrade.house
            changed = {file: text for file, text in house.own_texts.items() if text != copy.texts.get(file)}
            files |= {Path(file): text.encode() for file, text in changed.items()}
            files |= {Path(file): None for file in copy.texts if file not in house.own_texts}
            files[Path(house.record_file)] = house.record.encode()
        with changing(self.root, [upgrade.copy for upgrade in self.products]):
            backup = _back_up(self.root)
            write_as_one(self.root, files | schema_files(partial=True))
            for folder in {(self.root / file).parent for file in files if len(file.parts) > 3}:
                with suppress(OSError):  # it is not empty
                    folder.rmdir()
        return backup


def _back_up(root: Path) -> Path:
    root = root.resolve()
    names = (root.with_name(f"{root.name}.backup{f'-{number}' if number > 1 else ''}") for number in count(1))
    backup = next(name for name in names if not (name.exists() or name.is_symlink()))
    try:
        for part in (part for part in (*PARTS, RECORDS) if (root / part).is_dir()):
            shutil.copytree(root / part, backup / part, ignore_dangling_symlinks=True)
    except OSError as error:
        shutil.rmtree(backup, ignore_errors=True)
        raise ConfiguratorError(
            f"No backup can be made in {backup}, so nothing was written: {error}"
        ) from error
    return backup


def prepare_upgrade(root: Path, on: date) -> FolderUpgrade:
    """Work out the house rules for each product that is a copy of a built-in one."""
    if root.resolve() == builtin_root().resolve():
        raise ConfiguratorError(f"{root} holds the built-in rules themselves. Name your own copy.")
    whole = FolderUpgrade(root)
    for copy in read_folders(root, None):
        if copy.base:
            whole.untouched.append(
                f"{copy.product}: already house rules; 'rules check' names what to look at."
            )
        elif copy.product in products_in(builtin_root()) and (upgrade := _prepare_product(copy, on)):
            whole.products.append(upgrade)
        else:
            whole.untouched.append(f"{copy.product}: a product of your own, which stays as it is.")
    return whole


def _prepare_product(copy: Folder, on: date) -> ProductUpgrade | None:
    """None if the rules only share their name with a built-in product."""
    built_in = Folder.read(builtin_root(), copy.product)
    renamed_copy = copy.with_names_of(built_in)
    before = checked_rules(renamed_copy, on)
    own, present = RuleData.of(renamed_copy), RuleData.of(built_in)
    releases = {
        name: RuleData.of(folder.with_names_of(built_in)) for name, folder in released_folders(copy.product)
    }
    releases["this release"] = present
    release, released = min(releases.items(), key=lambda entry: own.distance(entry[1]))
    if not _is_related(own, released):
        return None
    draft = owners_edits(renamed_copy, released)

    # Recorded against the release, the owner's edits drift exactly where both sides changed something.
    record = OverrideRecord(present.folder.version).with_overrides(
        _overrides(_folder(copy, draft, released), on)
    )
    fitter = Fitter(draft, own, released, present)
    fitter.fit()
    while True:
        house = replace(_folder(copy, draft, present), record=record.text())
        rules, report = inspect_rules(house, on)
        if not (report.errors and supply_missing(draft, rules, own, present)):
            break
    overrides = _overrides(house, on)
    record = record.with_overrides(each for each in overrides if each.place.file in fitter.merged_templates)
    house = replace(house, record=record.renewed(overrides, present.folder.version).text())
    upgrade = ProductUpgrade(copy, release, house, overrides, draft.clashes, list(dict.fromkeys(draft.notes)))
    _judge(upgrade, record, before)
    return upgrade


def _is_related(copy: RuleData, release: RuleData) -> bool:
    own, released = (
        {name for section in NAMED_SECTIONS for name in side.names(section)} for side in (copy, release)
    )
    return 2 * len(own & released) >= min(len(own), len(released)) > 0


def _folder(copy: Folder, draft: HouseDraft, base: RuleData) -> Folder:
    return Folder(copy.root, copy.product, {}, base=base.folder).with_files(draft.texts())


def _overrides(folder: Folder, on: date) -> list[Override]:
    house = RuleSet(folder, on, folder.new_report()).house
    return house.overrides if house else []


def _judge(upgrade: ProductUpgrade, record: OverrideRecord, before: RuleSet) -> None:
    rules, diagnostics = examine(upgrade.house, before.on)
    for drift in record.drifts(upgrade.overrides):
        if drift.is_name_clash:
            upgrade.errors.append(f"{drift.describe()} Rename or remove yours.")
        else:
            upgrade.clashes.append(clash_text(drift, before, rules))
    upgrade.clashes += bypassed_edits(before, rules)
    if not upgrade.errors:
        # The copy may be older than a limit that it breaks. That is listed, and holds the lines on that cell.
        errors = (found for found in diagnostics if found.severity == "error")
        upgrade.errors = [str(found) for found in errors if found.code not in IMPOSSIBLE]
    if not upgrade.errors:
        upgrade.warnings = [found for found in diagnostics if found.code not in DRIFT_CODES]
        runs = ExampleRunner(rules).run_all() if upgrade.overrides else []
        upgrade.warnings += [problem for run in runs if not run.is_superseded for problem in run.problems]


def clash_text(drift: Drift, copy: RuleSet, house: RuleSet) -> str:
    """Say what both sides have changed, and whose change applies for now."""
    place = drift.override.place
    outcome = "has no effect now" if drift.override.is_idle else "applies"
    line = house.folder.new_report().line_of(place)
    text = f"{drift.describe()}\n    Yours {outcome}: {place.file}, line {line}."
    if drift.address[-1] in ("require", "when", "formula"):
        behind = house.dependencies.behind(WORD.findall(str(drift.override.built_in)), CALCULATION)
        if tables := [name.replace("_", "-") for name in behind if name in house.tables.keys() - copy.tables]:
            text += f" Ours now takes its figures from {' and '.join(tables)}; better change them there."
    return text


def bypassed_edits(copy: RuleSet, house: RuleSet) -> Iterator[str]:
    """An edited value or column stays, but a corrected check may now take that figure from elsewhere."""
    edited: dict[tuple[str, str | None], None] = {}
    for address, _, built_in, own in house.house.overrides if house.house else ():
        match address:
            case ("values", name, "formula" | "when"):
                edited[name, None] = None
            case ("tables", name, "rows", _, cell) if built_in != own:
                edited[name, cell] = None
    checks = [check for check in copy.checks if check in house.checks] if edited else []
    before, after = ({check: _reached(rules, check) for check in checks} for rules in (copy, house))
    for name, column in edited:
        needed = {name, f".{column}"} if column else {name}
        if lost := [check for check in checks if needed <= before[check] and not needed <= after[check]]:
            subject = f"{column} in {name_of(('tables', name))}" if column else name_of(("values", name))
            yield f"Your edit of {subject} stays, but these checks no longer read it: {', '.join(lost)}."


def _reached(rules: RuleSet, check: str) -> set[str]:
    """The names behind a check, and with a leading point the columns that their formulas read."""
    names = {*rules.dependencies.of_check(check)}
    formulas = (each for (_, owner, _), each in rules.expressions.items() if owner == check or owner in names)
    nodes = (node for formula in formulas for node in ast.walk(formula.tree))
    return names | {f".{node.attr}" for node in nodes if isinstance(node, ast.Attribute)}
