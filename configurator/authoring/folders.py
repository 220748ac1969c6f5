"""Whole rule folders: reading every product, starting a new folder, and writing several files as one."""

import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from configurator.authoring.schemas import schema_files
from configurator.errors import ConfiguratorError
from configurator.files.atomic import atomic_write
from configurator.ruleset import Folder
from configurator.ruleset.folder import PARTS, builtin_root, find_root, products_in

_PACKAGE = Path(__file__).resolve().parents[1]
_STARTER = Path(__file__).with_name("starter")
_PRODUCT_NAME = re.compile(r"[a-z0-9][a-z0-9_-]{0,59}")


def read_folders(rules: Path | None, product: str | None) -> list[Folder]:
    """The named product, or else all of them."""
    root = find_root(rules)
    if not (products := [product] if product else products_in(root)):
        raise ConfiguratorError(
            f"{root} holds no product. 'configurator rules init {root} --product NAME --empty' starts one."
        )
    return [Folder.read(root, name) for name in products]


def copy_builtin(target: Path, product: str | None) -> None:
    source = builtin_root()
    if product and product not in products_in(source):
        raise ConfiguratorError(f"There is no built-in product '{product}'. Add --empty to start a new one.")
    products = [product] if product else products_in(source)
    paths = (path for name in products for part in PARTS for path in (source / part / name).rglob("*"))
    _create(target, {path.relative_to(source): path.read_bytes() for path in paths if path.is_file()})


def start_product(target: Path, product: str) -> None:
    if not _PRODUCT_NAME.fullmatch(product):
        raise ConfiguratorError(f"'{product}' cannot name a product. Use small letters, digits and dashes.")
    title = re.sub("[-_]", " ", product).capitalize().encode()
    files = {
        Path(part, product, path.name): path.read_bytes().replace(b"PRODUCT", title)
        for part in PARTS
        for path in (_STARTER / part).iterdir()
    }
    _create(target, files)


def _create(root: Path, files: Mapping[Path, bytes]) -> None:
    if root.exists() and not root.is_dir():
        raise ConfiguratorError(f"{root} is a file. Name a folder.")
    for home in sorted({root.joinpath(*file.parts[:2]) for file in files}):
        if home.is_file() or any(home.glob("*")):
            raise ConfiguratorError(f"{home} exists already, so nothing was written. Choose another name.")
    schemas = {file: content for file, content in schema_files().items() if not (root / file).exists()}
    write_all(root, {**files, **schemas})


def write_all(root: Path, files: Mapping[Path, bytes]) -> None:
    """Write every file or, if one fails, put back those that were written."""
    if root.resolve().is_relative_to(_PACKAGE):
        raise ConfiguratorError(
            "The built-in rules are part of the installed program, and an update would undo any change. "
            "Make your own copy with 'configurator rules init DIR', and name it with --rules DIR."
        )
    before: dict[Path, bytes | None] = {}
    try:
        for file, content in files.items():
            path = (root / file).resolve()
            earlier = path.read_bytes() if path.exists() else None
            _write(path, content)
            before[path] = earlier
    except BaseException:
        for path, earlier in before.items():
            with suppress(OSError, ConfiguratorError):
                path.unlink() if earlier is None else _write(path, earlier)
        raise


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with atomic_write(path) as temporary:
        temporary.write_bytes(content)
