import io
import os
import shutil
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

from configurator.cli.main import main
from configurator.product import Product
from configurator.ruleset.folder import PARTS, builtin_root

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Keep the user's rules, quotes and cache out of the tests. Workers inherit the cache."""
    for name in ("RULES", "TOKEN", "PROXY_SECRET"):
        os.environ.pop(f"CONFIGURATOR_{name}", None)
    data = os.environ["CONFIGURATOR_DATA"] = tempfile.mkdtemp()
    config.add_cleanup(lambda: shutil.rmtree(data, ignore_errors=True))
    if "CONFIGURATOR_CACHE" not in os.environ:
        cache = os.environ["CONFIGURATOR_CACHE"] = tempfile.mkdtemp()
        config.add_cleanup(lambda: shutil.rmtree(cache, ignore_errors=True))


def pytest_collection_modifyitems(items):
    for item in items:
        if "find_program" in item.fixturenames:
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def find_program():
    """The path of a program with one of these names. Without it, a test is skipped unless in CI."""

    def find(*names):
        if path := next(filter(None, map(shutil.which, names)), None):
            return path
        stop = pytest.fail if os.environ.get("CONFIGURATOR_REQUIRE_TOOLS") == "1" else pytest.skip
        return stop(f"This test needs {names[0]} on PATH.")

    return find


@pytest.fixture(scope="session")
def belts():
    return Product.load()


@pytest.fixture
def rule_folder(tmp_path):
    """An editable copy of the built-in rules."""
    for part in PARTS:
        shutil.copytree(builtin_root() / part, tmp_path / "our-rules" / part)
    return tmp_path / "our-rules"


@pytest.fixture
def small_rules(tmp_path):
    """Write a product of the test's own: rule text, and other files by their path under the product."""

    def write(text, **files):
        root = Path(tempfile.mkdtemp(dir=tmp_path))
        product = (
            "# Described with the rules."
            if "product:" in text
            else "format: 1\nproduct: {label: {en: Box}}\n"
        )
        written = {"rules/box/rules.yaml": text, "rules/box/product.yaml": product}
        written |= {f"catalog/box/{name}.yaml": table for name, table in files.get("tables", {}).items()}
        written |= {
            f"templates/box/{name}": template for name, template in files.get("templates", {}).items()
        }
        for name, content in written.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_text(content, encoding="utf-8")
        return root

    return write


@pytest.fixture
def run_cli(capsys, monkeypatch):
    """Run the command line in this process."""

    def run(*arguments, input=None):
        data = input.encode() if isinstance(input, str) else input or b""
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data), encoding="utf-8"))
        monkeypatch.setenv("CONFIGURATOR_DEBUG", "1")
        capsys.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        output = capsys.readouterr()
        return SimpleNamespace(exit_code=stop.value.code or 0, stdout=output.out, stderr=output.err)

    return run
