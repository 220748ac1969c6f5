"""The cache of parsed files can make a start quicker, and nothing else."""

import json

import pytest

from configurator import Configurator, RulesError
from configurator.ruleset.cache import digest

RULES = """
inputs:
  size: {label: {en: Size}, type: number}
checks:
  large: {require: size <= 10, severity: error, message: {en: Too large.}}
"""


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CONFIGURATOR_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def verdict(root):
    return Configurator.load(root).check({"size": 11}).verdict


def test_a_second_load_parses_no_yaml(small_rules, cache, monkeypatch):
    root = small_rules(RULES)
    verdict(root)
    monkeypatch.delattr("configurator.ruleset.yaml_source.read_yaml")
    assert verdict(root) == "invalid"


def test_an_edit_of_the_same_length_is_noticed(small_rules, cache):
    root = small_rules(RULES)
    assert verdict(root) == "invalid"
    (root / "rules/box/rules.yaml").write_text(RULES.replace("10", "12"))
    assert verdict(root) == "ok"


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda data: data[:-9], lambda data: data.replace(b"<= 10", b"<= 99")]
)
def test_a_damaged_entry_is_a_miss(small_rules, cache, damage):
    root = small_rules(RULES)
    verdict(root)
    for entry in cache.iterdir():
        entry.write_bytes(damage(entry.read_bytes()))
    assert verdict(root) == "invalid"


def test_a_cache_that_cannot_be_written_does_no_harm(small_rules, cache):
    cache.write_text("a file where the folder should be")
    assert verdict(small_rules(RULES)) == "invalid"


def test_a_forged_entry_cannot_run_code(small_rules, cache):
    root = small_rules(RULES)
    verdict(root)
    for entry in cache.iterdir():
        body = entry.read_bytes().partition(b"\n")[2]
        body = body.replace(b'"size <= 10"', json.dumps("__import__('sys').exit()").encode())
        entry.write_bytes(digest([entry.stem.encode(), body]).encode() + b"\n" + body)
    with pytest.raises(RulesError, match="not allowed"):
        verdict(root)
