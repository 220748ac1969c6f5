"""A product's files in a rule folder, read once so that one load never mixes two states of the folder."""

import codecs
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path, PurePosixPath

from configurator.errors import ConfiguratorError
from configurator.ruleset.cache import digest
from configurator.ruleset.diagnostics import Place, Report
from configurator.suggest import hint_for

DEFAULT_PRODUCT = "timing-belt"
PARTS = ("rules", "catalog", "templates")
MAX_FILE_BYTES = 2_000_000
_SUFFIXES = {"rules": (".yaml", ".yml"), "catalog": (".yaml", ".yml"), "templates": (".j2",)}

Complaint = tuple[Place, str, str, str]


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
    unreadable: tuple[Complaint, ...] = ()
    ignored: tuple[str, ...] = ()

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

    def with_texts(self, texts: dict[str, str]) -> "Folder":
        """The folder as it would be after these files were written."""
        return replace(self, texts=self.texts | texts)

    def new_report(self) -> Report:
        return Report(self.root, self.texts)


def table_name(file: str) -> str:
    return PurePosixPath(file).stem.replace("-", "_")


def _files(root: Path, product: str) -> Iterator[tuple[str, Path]]:
    for part in PARTS:
        for path in sorted((root / part / product).rglob("*")):
            if path.name[0] != "." and (path.is_symlink() or not path.is_dir()):
                yield part, path


def _read_text(path: Path, file: str, root: Path) -> str | Complaint:
    place = Place(file)
    try:
        if not path.resolve().is_relative_to(root.resolve()):
            return (
                place,
                "outside-folder",
                "This links to a file outside the rule folder.",
                "Copy the file in.",
            )
        if not path.is_file() or path.stat().st_size > MAX_FILE_BYTES:
            return (
                place,
                "unreadable-file",
                "This is not an ordinary file of at most 2 MB.",
                "Split or remove it.",
            )
        content = path.read_bytes()
        utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = content.decode("utf-16" if utf16 else "utf-8-sig").replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeDecodeError as error:
        place = Place(file, line=error.object.count(b"\n", 0, error.start) + 1)
        return (
            place,
            "unreadable-file",
            "This line is not UTF-8 text.",
            "Save the file with the encoding UTF-8.",
        )
    except (OSError, RuntimeError) as error:
        return place, "unreadable-file", f"The file cannot be read: {error}.", "Check its permissions."
    return _damage(text, file) or text


def _damage(text: str, file: str) -> Complaint | None:
    """What a failed save leaves. Read as it stands, it would drop checks or words without a sign."""
    if "\0" in text:
        place = Place(file, line=text.count("\n", 0, text.index("\0")) + 1)
        return (
            place,
            "unreadable-file",
            "This line holds a zero byte.",
            "Restore the file, or save it as UTF-8.",
        )
    if not text.strip():
        hint = "Restore or remove it. If it is meant to do nothing, put a comment in it."
        return Place(file), "unreadable-file", "The file is empty.", hint
    return None
