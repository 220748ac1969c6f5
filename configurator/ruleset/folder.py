"""A product's files in a rule folder, read once so that one load never mixes two states of the folder."""

import codecs
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from configurator.errors import ConfiguratorError
from configurator.ruleset.cache import digest
from configurator.ruleset.diagnostics import Place, Report
from configurator.suggest import hint_for

DEFAULT_PRODUCT = "timing-belt"
PARTS = ("rules", "catalog", "templates")
MAX_FILE_BYTES = 2_000_000
_SUFFIXES = {"rules": (".yaml", ".yml"), "catalog": (".yaml", ".yml"), "templates": (".j2",)}


class FileProblem(NamedTuple):
    place: Place
    code: str
    message: str
    hint: str


def builtin_root() -> Path:
    package = Path(__file__).resolve().parents[1]
    return package / "builtin" if (package / "builtin").is_dir() else package.parent


def find_root(rules: str | os.PathLike[str] | None) -> Path:
    root = Path(rules or os.environ.get("CONFIGURATOR_RULES") or builtin_root())
    if not (root / "rules").is_dir():
        raise ConfiguratorError(
            f"{root} is not a rule folder: it has no rules/ in it. 'configurator rules init DIR' makes one."
        )
    return root


def products_in(root: Path) -> list[str]:
    """The product families of a rule folder, the default one first."""
    names = (path.name for path in (root / "rules").iterdir() if path.is_dir() and path.name[0] != ".")
    return sorted(names, key=lambda name: (name != DEFAULT_PRODUCT, name))


def find_product(root: Path, product: str | None) -> str:
    products = products_in(root)
    if product is None and len(products) == 1:
        return products[0]
    product = product or DEFAULT_PRODUCT
    if product not in products:
        raise ConfiguratorError(f"There is no product '{product}' in {root}. {hint_for(product, products)}")
    return product


@dataclass(frozen=True)
class Folder:
    root: Path
    product: str
    texts: dict[str, str]
    """By path from the root, with forward slashes."""
    unreadable: tuple[FileProblem, ...] = ()
    ignored: tuple[str, ...] = ()
    place_names: Mapping[Place, str] = field(default_factory=dict)
    """How messages name what is in no saved file yet, such as "in row 5" of a worksheet."""

    @classmethod
    def read(cls, rules: str | os.PathLike[str] | None = None, product: str | None = None) -> "Folder":
        root = find_root(rules)
        product = find_product(root, product)
        texts, unreadable, ignored = {}, [], []
        for part, path in _files(root, product):
            file = path.relative_to(root).as_posix()
            if path.suffix.lower() not in _SUFFIXES[part]:
                ignored.append(file)
            elif isinstance(text := _read_text(path, file, root), str):
                texts[file] = text
            else:
                unreadable.append(text)
        return cls(root, product, texts, tuple(unreadable), tuple(ignored))

    @cached_property
    def version(self) -> str:
        return digest(part.encode() for entry in sorted(self.texts.items()) for part in entry)[:12]

    def files(self, part: str) -> list[str]:
        return [file for file in self.texts if file.startswith(f"{part}/")]

    def new_report(self) -> Report:
        return Report(self.root, self.texts, self.place_names)


def table_name(file: str) -> str:
    return PurePosixPath(file).stem.replace("-", "_")


def _files(root: Path, product: str) -> Iterator[tuple[str, Path]]:
    """Editors and version control keep copies under dotted names, so those are skipped at any depth."""
    for part in PARTS:
        for path in sorted((root / part / product).rglob("*")):
            is_hidden = any(name.startswith(".") for name in path.relative_to(root).parts)
            if not is_hidden and (path.is_symlink() or not path.is_dir()):
                yield part, path


def _read_text(path: Path, file: str, root: Path) -> str | FileProblem:
    def unreadable(message: str, hint: str, line: int | None = None) -> FileProblem:
        return FileProblem(Place(file, line=line), "unreadable-file", message, hint)

    try:
        if not path.resolve().is_relative_to(root.resolve()):
            message = "This links to a file outside the rule folder."
            return FileProblem(Place(file), "outside-folder", message, "Copy the file in.")
        if not path.is_file() or path.stat().st_size > MAX_FILE_BYTES:
            return unreadable("This is not an ordinary file of at most 2 MB.", "Split or remove it.")
        content = path.read_bytes()
        utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = content.decode("utf-16" if utf16 else "utf-8-sig").replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        return unreadable("This line is not UTF-8 text.", "Save the file with the encoding UTF-8.", line)
    except (OSError, RuntimeError) as error:
        return unreadable(f"The file cannot be read: {error}.", "Check its permissions.")
    # A failed save leaves zero bytes or nothing. Read as it stands, that would drop checks without a sign.
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        return unreadable("This line holds a zero byte.", "Restore the file, or save it as UTF-8.", line)
    hint = "Restore or remove it. If it is meant to do nothing, put a comment in it."
    return text if text.strip() else unreadable("The file is empty.", hint)
