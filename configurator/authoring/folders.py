"""Whole rule folders: reading every product, starting a new folder, and writing several files as one."""

import re
import shlex
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from configurator.authoring.schemas import schema_files
from configurator.base.atomic import make_shared_folder
from configurator.base.journal import locked, write_as_one
from configurator.base.wording import WordedError, Wording
from configurator.errors import ConfiguratorError
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.documents import read_documents
from configurator.ruleset.folder import PARTS, RECORDS, builtin_root, find_root, products_in
from configurator.ruleset.house.overrides import OverrideRecord
from configurator.ruleset.models.rules import FORMAT

EXTENDS_FILE = "extends.yaml"
EXTENDS_TEXT = f"""\
# yaml-language-server: $schema=../rules.schema.json
# These house rules lie over the built-in ones, and hold only what differs. Put your files beside this one.
format: {FORMAT}
extends: built-in
"""
_PACKAGE = Path(__file__).resolve().parents[1]
_STARTER = Path(__file__).with_name("starter")
_PRODUCT_NAME = re.compile(r"[a-z0-9][a-z0-9_-]{0,59}")


class EditConflictError(WordedError):
    """The rules, or the rows that a change is about, are no longer as the user saw them."""


def read_folders(rules: Path | None, product: str | None) -> list[Folder]:
    """Read the files of the named product, or else of each."""
    root = find_root(rules)
    if not (products := [product] if product else products_in(root)):
        raise ConfiguratorError(
            f"{root} holds no product. 'configurator rules init {root} --product NAME --empty' starts one."
        )
    return [Folder.read(root, name) for name in products]


def copy_builtin(target: Path, product: str | None) -> None:
    """Start a full copy of the built-in rules, which no later release changes."""
    source = builtin_root()
    homes = (source / part / name for name in _builtin_products(product) for part in PARTS)
    paths = (path for home in homes for path in home.rglob("*") if path.is_file())
    _create(target, {path.relative_to(source): path.read_bytes() for path in paths})


def extend_builtin(target: Path, product: str | None, *, with_prices: bool = False) -> None:
    """Start house rules: just the line that lays them over the built-in ones, or the example prices too."""
    files = _example_prices(product) if with_prices else {}
    for name in _builtin_products(product):
        built_in = Folder.read(builtin_root(), name)
        files[Path("rules", name, EXTENDS_FILE)] = EXTENDS_TEXT.encode()
        files[Path(built_in.record_file)] = OverrideRecord(built_in.version).text().encode()
    _create(target, files, is_house=True)
    for name in _builtin_products(product):
        for part in PARTS:
            make_shared_folder(target / part / name)


def _example_prices(product: str | None) -> dict[Path, bytes]:
    example = builtin_root() / "examples" / "prices"
    if product and product not in products_in(example):
        raise ConfiguratorError(f"The example prices are for {', '.join(products_in(example))}.")
    return {path.relative_to(example): path.read_bytes() for path in example.rglob("*") if path.is_file()}


def _builtin_products(product: str | None) -> list[str]:
    products = products_in(builtin_root())
    if product and product not in products:
        raise ConfiguratorError(f"There is no built-in product '{product}'. Add --empty to start a new one.")
    return [product] if product else products


def renew_record(rules: RuleSet, *, accept: bool = False) -> int:
    """Record the built-in figure under each override. Returns how many entries are new or changed."""
    if not (house := rules.house):
        return 0
    record = house.record.renewed(house.overrides, house.built_in_version, accept=accept)
    if record != house.record:
        write_all(rules.folder.root, {Path(rules.folder.record_file): record.text().encode()}, [rules.folder])
    return sum(house.record.replaced.get(at, at) != figure for at, figure in record.replaced.items())


def start_product(target: Path, product: str) -> None:
    """Add a small working product to a folder, for its author to build on."""
    if not _PRODUCT_NAME.fullmatch(product):
        raise ConfiguratorError(f"'{product}' cannot name a product. Use small letters, digits and dashes.")
    title = re.sub("[-_]", " ", product).capitalize().encode()
    files = {}
    for path in _STARTER.glob("*/*"):
        files[Path(path.parent.name, product, path.name)] = path.read_bytes().replace(b"PRODUCT", title)
    _create(target, files)


def _create(root: Path, files: Mapping[Path, bytes], *, is_house: bool = False) -> None:
    """Write a new product's files with the schemas, unless any of them would replace something."""
    if root.exists() and not root.is_dir():
        raise ConfiguratorError(f"{root} is a file. Name a folder.")
    products = {file.parts[1] for file in files if file.parts[0] in PARTS}
    for home in sorted(root / part / product for product in products for part in PARTS):
        if home.is_file() or any(home.glob("*")):
            raise ConfiguratorError(f"{home} exists already, so nothing was written. Choose another name.")
    for file in files:
        if file.parts[0] not in (*PARTS, RECORDS) and (root / file).exists():
            raise ConfiguratorError(f"{root / file} exists already, so nothing was written.")
    schemas = schema_files(partial=is_house).items()
    write_all(root, {**files, **{file: content for file, content in schemas if not (root / file).exists()}})


def outdated_copy(rules: RuleSet) -> Wording | None:
    """Give a warning if these rules are a full copy of built-in ones that lacks some of their checks.

    A product that only shares its name with a built-in one is no copy.
    """
    root = rules.folder.root
    is_built_in = root.resolve() == builtin_root().resolve()
    if rules.house or is_built_in or rules.name not in products_in(builtin_root()):
        return None
    built_in_folder = Folder.read(builtin_root(), rules.name)
    built_in = read_documents(built_in_folder, built_in_folder.new_report()).content.checks.keys()
    own = rules.content.checks.keys()
    running = len(own & built_in)
    if running == len(built_in) or 2 * running <= min(len(own), len(built_in)):
        return None
    command = shlex.join(["configurator", "rules", "upgrade", str(root)])
    return Wording("access.outdated_copy", {"running": running, "all": len(built_in), "command": command})


@contextmanager
def changing(root: Path, seen: Iterable[Folder] = ()) -> Iterator[None]:
    """Hold a rule folder's lock, for `write_as_one`. The products in `seen` must be unchanged."""
    if root.resolve().is_relative_to(_PACKAGE):
        raise ConfiguratorError(
            "The built-in rules are part of the installed program, and an update would undo any change. "
            "Start your own with 'configurator rules init DIR --extend', and name them with --rules DIR."
        )
    with locked(root):
        for folder in seen:
            require_unchanged(folder)
        yield


def require_unchanged(seen: Folder) -> None:
    """Raise `EditConflictError` unless the files still hold just these rules."""
    now = Folder.read(seen.root, seen.product)
    if (now.version, now.record, now.unreadable) != (seen.version, seen.record, ()):
        raise EditConflictError("editing.rules_changed")


def write_all(root: Path, files: Mapping[Path, bytes | None], seen: Iterable[Folder] = ()) -> None:
    """Write every file, or remove it for None: all of them or none, also if the process is killed."""
    with changing(root, seen):
        write_as_one(root, files)
