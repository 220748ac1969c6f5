"""A product's files in a rule folder, read once so that one load never mixes two states of the folder."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate
from pathlib import Path, PurePosixPath

from configurator.base.decoding import LEGACY, decode
from configurator.base.journal import undo_interrupted
from configurator.base.suggest import hint_for
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.ruleset.cache import digest
from configurator.ruleset.diagnostics import Place, Report

DEFAULT_PRODUCT = "timing-belt"
PARTS = ("rules", "catalog", "templates")
BUILT_IN = "built-in/"
"""Stands before the names of the built-in rule and table files that lie under house rules."""
MAX_FILE_BYTES = 2_000_000
MAX_ARTICLES_BYTES = 50_000_000
ARTICLES = "articles.tsv"
RECORDS = "replaced"
# Which files to read must be known before any is parsed.
_EXTENDS = re.compile(r"""^ *["']?extends["']? *: +["']?built-in\b""", re.MULTILINE)
# House rules get the present names before they are parsed, so that nothing else need know the former ones.
_RENAMED = re.compile(r"^renamed:\n((?:  \w+: \w+\n)+)", re.MULTILINE)
_SUFFIXES = {"rules": (".yaml", ".yml"), "catalog": (".yaml", ".yml"), "templates": (".j2",)}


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
    """The texts of one product's files. For house rules, it holds the built-in folder under them too."""

    root: Path
    product: str
    own_texts: dict[str, str]
    """By path from the root, with forward slashes."""
    unreadable: tuple[Diagnostic, ...] = ()
    """Why files could not be read. These name their file as `own_texts` would."""
    ignored: tuple[str, ...] = ()
    base: "Folder | None" = None
    """The built-in rules, if these are house rules that lie over them."""
    record: str = ""
    """For house rules, the text of `record_file`."""
    place_names: Mapping[Place, str] = field(default_factory=dict)
    """How messages name what is in no saved file yet, such as "in row 5" of a worksheet."""

    @classmethod
    def read(cls, rules: str | os.PathLike[str] | None = None, product: str | None = None) -> "Folder":
        root = find_root(rules)
        undo_interrupted(root)
        folder = cls._read_own(root, find_product(root, product))
        for file in folder.files("rules"):
            if _extends_built_in(folder.texts[file]):
                return folder._over_built_in(file)
        return folder

    @classmethod
    def _read_own(cls, root: Path, product: str) -> "Folder":
        texts, unreadable, ignored = {}, [], []
        for part in PARTS:
            for file in _files_in(root, f"{part}/{product}"):
                if not file.lower().endswith(_SUFFIXES[part]) and file != f"catalog/{product}/{ARTICLES}":
                    ignored.append(file)
                elif isinstance(text := read_text(file, root), str):
                    texts[file] = text
                else:
                    unreadable.append(text)
        return cls(root, product, texts, tuple(unreadable), tuple(ignored))

    def _over_built_in(self, marker: str) -> "Folder":
        """Put the built-in rules under these house rules. `marker` is the file that asks for that."""
        base, products = self._read_own(builtin_root(), self.product), products_in(builtin_root())
        if self.product not in products or base.unreadable:
            raise ConfiguratorError(
                f"{self.root / marker} extends the built-in rules, but there are none to be read for "
                f"'{self.product}'. {hint_for(self.product, products)}"
            )
        path = self.root / self.record_file
        record = read_text(self.record_file, self.root) if path.exists() else ""
        if isinstance(record, str):
            return replace(self, base=base, record=record).with_names_of(base)
        return replace(self, base=base, unreadable=(*self.unreadable, record))

    def with_names_of(self, built_in: "Folder") -> "Folder":
        """Return the folder with each name that the built-in rules list as `renamed` in its present form."""
        sections = [section for text in built_in.texts.values() for section in _renamed_sections(text)]
        names = dict(line.strip().split(": ") for section in sections for line in section.splitlines())
        if not names:
            return self
        former_name = re.compile(rf"\b({'|'.join(names)})\b")

        def renamed(text: str) -> str:
            # The list itself stays, in a copy of the built-in rules.
            return text if _renamed_sections(text) else former_name.sub(lambda found: names[found[1]], text)

        texts = {
            file: text if file == self.articles_file else renamed(text)
            for file, text in self.own_texts.items()
        }
        return replace(self, own_texts=texts, record=renamed(self.record))

    @cached_property
    def texts(self) -> dict[str, str]:
        """The files of both layers. A built-in template has its own name, unless the house replaces it."""
        return {file: text for file, (_, text) in self._built_in.items()} | self.own_texts

    @cached_property
    def _built_in(self) -> dict[str, tuple[str, str]]:
        """The built-in files in use, each with its path in its own folder and its text."""
        if self.base is None:
            return {}
        replaced = {other for file in self.own_texts for other in self.base.templates_replaced_by(file)}
        return {
            file if file.startswith("templates/") else BUILT_IN + file: (file, text)
            for file, text in self.base.texts.items()
            if file not in replaced
        }

    @cached_property
    def version(self) -> str:
        return digest(part.encode() for entry in sorted(self.texts.items()) for part in entry)[:12]

    @property
    def record_file(self) -> str:
        return f"{RECORDS}/{self.product}.json"

    @property
    def articles_file(self) -> str:
        return f"catalog/{self.product}/{ARTICLES}"

    @property
    def articles(self) -> str:
        """The imported list of articles. It is too long to be a table, and is not among the `files`."""
        return self.own_texts.get(self.articles_file, "")

    def files(self, part: str) -> list[str]:
        articles = self.articles_file
        return [file for file in self.texts if file.startswith(f"{part}/") and file != articles]

    def templates_replaced_by(self, file: str) -> list[str]:
        """List the templates that a house's one replaces: one for all languages replaces that of each."""
        home = f"templates/{self.product}/"
        replaced = []
        for other in self.files("templates"):
            name = other.removeprefix(home)
            if file.removeprefix(home) in (name, name.partition("/")[2]):
                replaced.append(other)
        return replaced

    def is_built_in(self, file: str) -> bool:
        """Whether a file belongs to the layer under house rules."""
        return file in self._built_in

    def path_of(self, file: str) -> Path:
        if self.base and self.is_built_in(file):
            return self.base.root / self._built_in[file][0]
        return self.root / file

    def house_path_for(self, file: str) -> Path | None:
        """Where to change what a built-in file says; None for the folder's own files."""
        if not self.is_built_in(file):
            return None
        path = self.root / self._built_in[file][0]
        return path.parent if file.startswith(f"{BUILT_IN}rules/") else path

    def with_files(self, texts: Mapping[str, str | None]) -> "Folder":
        """The folder as it would be after these files were written or, for None, removed."""
        own = {file: text for file, text in {**self.own_texts, **texts}.items() if text is not None}
        return replace(self, own_texts=dict(sorted(own.items(), key=lambda entry: entry[0].split("/"))))

    def new_report(self) -> Report:
        return Report(self)


def watched_folders(root: Path, product: str) -> list[Path]:
    """The folders in which a change may change a product's rules, in either layer."""
    folders = [layer / part / product for layer in dict.fromkeys((root, builtin_root())) for part in PARTS]
    return [*folders, root / RECORDS]


def table_name(file: str) -> str:
    return table_key(PurePosixPath(file).stem)


def table_key(written: str | None) -> str:
    """Give the name that formulas have for a table, which people may write as its file is: "oak-sizes"."""
    return (written or "").replace("-", "_")


def _extends_built_in(text: str) -> bool:
    return "built-in" in text and bool(_EXTENDS.search(text))


def _renamed_sections(text: str) -> list[str]:
    return _RENAMED.findall(text) if "renamed:" in text else []


def _files_in(root: Path, folder: str) -> Iterator[str]:
    """List a folder's files at any depth, without the dotted names under which editors keep copies."""
    path = root / folder
    try:
        entries = list(os.scandir(path)) if path.is_dir() else []
    except OSError as error:
        raise ConfiguratorError(f"The folder {path} cannot be read: {error.strerror}.") from error
    for entry in sorted(entries, key=lambda entry: entry.name):
        if not entry.name.startswith("."):
            file = f"{folder}/{entry.name}"
            yield from _files_in(root, file) if entry.is_dir(follow_symlinks=False) else [file]


def _leads_through_link(file: str, root: Path) -> bool:
    return any(map(os.path.islink, accumulate(file.split("/"), os.path.join, initial=str(root))))


def read_text(file: str, root: Path) -> str | Diagnostic:
    """Read a file of a rule folder, or say why it cannot be read."""

    def unreadable(message: str, hint: str, line: int = 1) -> Diagnostic:
        return Diagnostic(code="unreadable-file", message=message, file=file, line=line, hint=hint)

    path = root / file
    limit = MAX_ARTICLES_BYTES if path.name == ARTICLES else MAX_FILE_BYTES
    try:
        if _leads_through_link(file, root) and not path.resolve().is_relative_to(root.resolve()):
            message = "This links to a file outside the rule folder."
            return Diagnostic(code="outside-folder", message=message, file=file, hint="Copy the file in.")
        if not path.is_file() or path.stat().st_size > limit:
            return unreadable(
                f"This is not an ordinary file of at most {limit // 10**6} MB.", "Split or remove it."
            )
        content = path.read_bytes()
    except (OSError, RuntimeError) as error:
        return unreadable(f"The file cannot be read: {error}.", "Check its permissions.")
    decoded = decode(content)
    # One stray byte would garble all the other accents, and the rules' words with them.
    if decoded is None or decoded.encoding == LEGACY:
        line = content.decode(errors="replace").partition("\ufffd")[0].count("\n") + 1
        return unreadable("This line is not UTF-8 text.", "Save the file with the encoding UTF-8.", line)
    text = decoded.text.replace("\r\n", "\n").replace("\r", "\n")
    # A failed save leaves zero bytes or nothing. Read as it stands, that would drop checks without a sign.
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        return unreadable("This line holds a zero byte.", "Restore the file, or save it as UTF-8.", line)
    hint = "Restore or remove it. If it is meant to do nothing, put a comment in it."
    return text if text.strip() else unreadable("The file is empty.", hint)
