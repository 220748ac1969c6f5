"""A small rule folder that a test can change, and its workbook."""

import shutil
from contextlib import contextmanager
from datetime import date
from pathlib import Path

import openpyxl

from configurator.authoring.folders import extend_builtin
from configurator.authoring.lint.rules import examine
from configurator.product import Product
from configurator.ruleset import Folder

FROZEN = Path(__file__).with_name("format-1")
RULES = "rules/shelf/shelf.yaml"
OWN = "rules/shelf/ours.yaml"
LOADS = "catalog/shelf/max-load.yaml"
MATERIALS = "catalog/shelf/materials.yaml"
TEMPLATE = "templates/shelf/order_text.j2"


class Shelf:
    def __init__(self, root):
        shutil.copytree(FROZEN, root, ignore=shutil.ignore_patterns("*.xlsx", "*.md"))
        self.root = root
        self.workbook = root.with_suffix(".xlsx")

    def read(self, file):
        return (self.root / file).read_text(encoding="utf-8")

    def write(self, file, text):
        (self.root / file).parent.mkdir(parents=True, exist_ok=True)
        (self.root / file).write_bytes(text.encode())

    def replace(self, file, old, new):
        assert old in self.read(file)
        self.write(file, self.read(file).replace(old, new))

    def files(self):
        paths = (path for path in self.root.rglob("*") if ".editing" not in path.parts)
        return {path: path.read_bytes() for path in paths if path.is_file()}

    def problems(self):
        return examine(Folder.read(self.root), date(2030, 1, 1))[1]

    @contextmanager
    def editing(self):
        book = openpyxl.load_workbook(self.workbook)
        yield book
        book.save(self.workbook)

    def load(self, on="2030-01-01"):
        return Product.load(self.root, on=on)


class House(Shelf):
    def __init__(self, root):
        extend_builtin(root, None)
        self.root = root
        self.workbook = root.with_suffix(".xlsx")
