"""What upgrading a rule folder would do, worked out in full before anything is written."""

import ast
import shutil
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from configurator.authoring.examples import ExampleRunner
from configurator.authoring.folders import changing, read_folders
from configurator.authoring.lint.rules import examine
from configurator.authoring.schemas import schema_files
from configurator.authoring.upgrade.edits import owners_edits
from configurator.authoring.upgrade.fitting import Fitter
from configurator.authoring.upgrade.released import RuleData, released_folders
from configurator.authoring.usage import WORD
from configurator.base.journal import write_as_one
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.product import checked_rules, inspect_rules
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.catalog.limits import IMPOSSIBLE
from configurator.ruleset.dependencies import CALCULATION
from configurator.ruleset.folder import PARTS, RECORDS, builtin_root, products_in
from configurator.ruleset.house.overrides import DRIFT_CODES, Drift, Override, OverrideRecord, name_of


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
            for file, text in house.own_texts.items():
                if text != copy.texts.get(file):
                    files[Path(file)] = text.encode()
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
    """Copy the rules to a new folder beside them: our-rules.backup, or else our-rules.backup-2 and so on."""
    root = root.resolve()
    backup, number = root.with_name(f"{root.name}.backup"), 1
    while backup.exists() or backup.is_symlink():
        number += 1
        backup = root.with_name(f"{root.name}.backup-{number}")
    try:
        for part in (*PARTS, RECORDS):
            if (root / part).is_dir():
                shutil.copytree(root / part, backup / part, ignore_dangling_symlinks=True)
    except OSError as error:
        shutil.rmtree(backup, ignore_errors=True)
        message = f"No backup can be made in {backup}, so nothing was written: {error}"
        raise ConfiguratorError(message) from error
    return backup


def prepare_upgrade(root: Path, on: date) -> FolderUpgrade:
    """Work out the house rules for each product that is a copy of a built-in one."""
    if root.resolve() == builtin_root().resolve():
        raise ConfiguratorError(f"{root} holds the built-in rules themselves. Name your own copy.")
    whole = FolderUpgrade(root)
    for copy in read_folders(root, None):
        if copy.base:
            advice = "'rules check' names what to look at"
            whole.untouched.append(f"{copy.product}: already house rules; {advice}.")
        elif upgrade := _prepare_product(copy, on):
            whole.products.append(upgrade)
        else:
            whole.untouched.append(f"{copy.product}: a product of your own, which stays as it is.")
    return whole


def _prepare_product(copy: Folder, on: date) -> ProductUpgrade | None:
    """Work out one product's house rules. Gives None unless it stems from a built-in product."""
    if copy.product not in products_in(builtin_root()):
        return None
    built_in = Folder.read(builtin_root(), copy.product)
    renamed_copy = copy.with_names_of(built_in)
    before = checked_rules(renamed_copy, on)
    own, present = RuleData.of(renamed_copy), RuleData.of(built_in)
    releases = {}
    for name, folder in released_folders(copy.product):
        releases[name] = RuleData.of(folder.with_names_of(built_in))
    releases["this release"] = present
    release, released = min(releases.items(), key=lambda entry: own.distance(entry[1]))
    if not own.is_related_to(released):
        return None
    draft = owners_edits(renamed_copy, released)

    def laid_over(base: RuleData) -> Folder:
        return Folder(copy.root, copy.product, {}, base=base.folder).with_files(draft.texts())

    # Recorded against the release, the owner's edits drift exactly where both sides changed something.
    house = laid_over(released)
    edits = _overrides(RuleSet(house, on, house.new_report()))
    record = OverrideRecord(built_in.version).with_overrides(edits)
    fitter = Fitter(draft, own, released, present)
    fitter.fit_rules()
    merged_templates = fitter.fit_templates()
    while True:
        house = replace(laid_over(present), record=record.text())
        rules, report = inspect_rules(house, on)
        if not (report.errors and fitter.supply_missing(rules)):
            break
    overrides = _overrides(rules)
    record = record.with_overrides(each for each in overrides if each.place.file in merged_templates)
    house = replace(house, record=record.renewed(overrides, built_in.version).text())
    upgrade = ProductUpgrade(copy, release, house, overrides, draft.clashes, list(dict.fromkeys(draft.notes)))
    _judge(upgrade, record, before)
    return upgrade


def _overrides(rules: RuleSet) -> list[Override]:
    return rules.house.overrides if rules.house else []


def _judge(upgrade: ProductUpgrade, record: OverrideRecord, before: RuleSet) -> None:
    """Add the clashes, errors and warnings of the house rules, set against the rules of the copy."""
    rules, diagnostics = examine(upgrade.house, before.on)
    for drift in record.drifts(upgrade.overrides):
        if drift.is_name_clash:
            upgrade.errors.append(f"{drift.describe()} Rename or remove yours.")
        else:
            upgrade.clashes.append(_clash_text(drift, before, rules))
    upgrade.clashes += _bypassed_edits(before, rules)
    if not upgrade.errors:
        # The copy may be older than a limit that it breaks. That is listed, and holds the lines on that cell.
        errors = (found for found in diagnostics if found.severity == "error")
        upgrade.errors = [str(found) for found in errors if found.code not in IMPOSSIBLE]
    if not upgrade.errors:
        upgrade.warnings = [found for found in diagnostics if found.code not in DRIFT_CODES]
        for run in ExampleRunner(rules).run_all() if upgrade.overrides else ():
            if not run.is_superseded:
                upgrade.warnings += run.problems


def _clash_text(drift: Drift, copy: RuleSet, house: RuleSet) -> str:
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


def _bypassed_edits(copy: RuleSet, house: RuleSet) -> Iterator[str]:
    """Name the edited values and columns that checks read in the copy, and now take from elsewhere."""
    edited: dict[tuple[str, str | None], None] = {}
    for address, _, built_in, own in _overrides(house):
        match address:
            case ("values", name, "formula" | "when"):
                edited[name, None] = None
            case ("tables", name, "rows", _, cell) if built_in != own:
                edited[name, cell] = None
    checks = [check for check in copy.checks if check in house.checks] if edited else []
    before = {check: _reached(copy, check) for check in checks}
    after = {check: _reached(house, check) for check in checks}
    for name, column in edited:
        needed = {name, f".{column}"} if column else {name}
        if lost := [check for check in checks if needed <= before[check] and not needed <= after[check]]:
            subject = f"{column} in {name_of(('tables', name))}" if column else name_of(("values", name))
            yield f"Your edit of {subject} stays, but these checks no longer read it: {', '.join(lost)}."


def _reached(rules: RuleSet, check: str) -> set[str]:
    """Give the names behind a check, and with a leading point the columns that their formulas read."""
    names, columns = {*rules.dependencies.of_check(check)}, set()
    for (_, owner, _), formula in rules.expressions.items():
        if owner == check or owner in names:
            columns |= {f".{node.attr}" for node in ast.walk(formula.tree) if isinstance(node, ast.Attribute)}
    return names | columns
