"""The rules that quotes are kept under: the files of each version once, and the folder of today's."""

import json
import zlib
from datetime import date
from functools import lru_cache
from pathlib import Path

from configurator.product import Product, checked_rules
from configurator.quotes.store.database import Database
from configurator.ruleset import Folder
from configurator.ruleset.folder import builtin_root

_MOST_LOADED = 4


class RuleSets:
    def __init__(self, database: Database) -> None:
        self._database = database
        self.product = lru_cache(_MOST_LOADED)(self._product)

    def keep(self, folder: Folder) -> None:
        """Store a product's rule files, unless that version is there already."""
        if self._database.rows("SELECT 1 FROM rule_sets WHERE version = ?", folder.version):
            return
        # No sheet shows the list of articles, which can be a hundred times the size of the rest.
        own = folder.with_files({folder.articles_file: None}).own_texts
        layers = {"own": own, "base": folder.base and folder.base.own_texts, "record": folder.record}
        content = zlib.compress(json.dumps(layers).encode())
        with self._database.transaction(writes=True) as sql:
            sql.execute("INSERT OR IGNORE INTO rule_sets VALUES (?, ?)", [folder.version, content])

    def _product(self, name: str, version: str, on: date) -> Product:
        """Load a product from the files that were kept, with the rules that were in force on a day."""
        ((content,),) = self._database.rows("SELECT content FROM rule_sets WHERE version = ?", version)
        layers = json.loads(zlib.decompress(content))
        root = self._database.path / version  # only messages name it
        base = layers["base"] and Folder(root, name, layers["base"])
        folder = Folder(root, name, layers["own"], base=base, record=layers["record"])
        return Product(checked_rules(folder, on))

    def folder(self) -> str | None:
        """Give the folder of the rules that the server uses: empty for the built-in ones.

        It is None until a server has used the store. Version 1 did not record it.
        """
        rows = self._database.rows("SELECT value FROM settings WHERE name = 'rule_folder'")
        return json.loads(rows[0][0]) if rows else None

    def set_folder(self, root: Path) -> None:
        """Note where the rules are, so that a command judges the quotes by the same."""
        # The built-in rules move with each installation, so they go by no path.
        folder = "" if root.resolve() == builtin_root().resolve() else str(root.resolve())
        if folder != self.folder():
            with self._database.transaction(writes=True) as sql:
                sql.execute("REPLACE INTO settings VALUES ('rule_folder', ?)", [json.dumps(folder)])
