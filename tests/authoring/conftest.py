import pytest
from shelf_rules import House, Shelf

from configurator.authoring import folders
from configurator.ruleset import folder


@pytest.fixture
def shelf(tmp_path):
    return Shelf(tmp_path / "shelves")


@pytest.fixture
def house(shelf, tmp_path, monkeypatch):
    """House rules over `shelf`, which stands in for the built-in rules: editing it makes a new release."""
    for module in (folder, folders):
        monkeypatch.setattr(module, "builtin_root", lambda: shelf.root)
    return House(tmp_path / "ours")
