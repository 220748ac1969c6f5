"""What the rule set tells the layers above it."""

import json
import os

import pytest

from configurator import ConfiguratorError
from configurator.product import Product
from configurator.ruleset.dependencies import CALCULATION
from configurator.ruleset.models.advice import SizingStep

CHAIN = """
inputs:
  a: {label: {en: A}, type: number}
  b: {label: {en: B}, type: number, default_formula: a * 2, relevant: c > 0, required: d > 0}
  c: {label: {en: C}, type: number}
  d: {label: {en: D}, type: number}
  e: {label: {en: E}, type: number}
values:
  total: {formula: b + 1}
checks:
  large: {when: e > 0, require: total < 9, severity: error, message: {en: Too large.}}
"""


def test_a_check_depends_on_its_condition_values_and_defaults_but_not_on_required(small_rules):
    rules = Product.load(small_rules(CHAIN)).rules
    assert rules.dependencies.of_check("large") == ["e", "total", "b", "a", "c"]
    assert rules.dependencies.behind(["total"], CALCULATION) == ["total", "b"]
    assert rules.inputs_behind(rules.expressions["checks", "large", "require"]) == ["b", "a"]


@pytest.mark.parametrize(("written", "required"), [("true", True), ("True", True), ("1 > 2", False)])
def test_required_is_read_alike_by_the_engine_and_the_list_of_inputs(small_rules, run_cli, written, required):
    root = small_rules(f"inputs: {{size: {{label: {{en: Size}}, type: number, required: {written}}}}}")
    (listed,) = json.loads(run_cli("inputs", "--rules", root, "--format", "json").stdout)["inputs"]
    assert listed["required"] is required
    assert (Product.load(root).check({}).verdict == "incomplete") is required


@pytest.mark.parametrize("file", ["rules/box/.history/old.yaml", "catalog/box/new/.git/config"])
def test_nothing_under_a_dotted_folder_is_read(small_rules, run_cli, file):
    root = small_rules(CHAIN)
    before = run_cli("rules", "check", root)
    (root / file).parent.mkdir(parents=True)
    (root / file).write_text(CHAIN)
    assert run_cli("rules", "check", root) == before


def test_the_rule_folder_itself_may_lie_in_a_dotted_folder(small_rules, tmp_path):
    root = small_rules(CHAIN).rename(tmp_path / ".config")
    assert list(Product.load(root).rules.checks) == ["large"]


def test_a_folder_that_cannot_be_listed_is_not_taken_for_an_empty_one(rule_folder, monkeypatch):
    def scandir(path, listing=os.scandir):
        if str(path).endswith("nl"):
            raise PermissionError(13, "Permission denied")
        return listing(path)

    monkeypatch.setattr(os, "scandir", scandir)
    with pytest.raises(ConfiguratorError, match="nl cannot be read: Permission denied"):
        Product.load(rule_folder, "timing-belt")


def test_a_model_has_exactly_its_fields_and_keeps_them():
    step = SizingStep(input="width_mm", among="[10]")
    assert (step.steady, step.replaces) == (None, [])
    assert step == SizingStep(among="[10]", input="width_mm") != SizingStep(input="width_mm", among="[16]")
    with pytest.raises(TypeError, match="'among'"):
        SizingStep(input="width_mm")
    with pytest.raises(TypeError, match="'colour'"):
        SizingStep(input="width_mm", among="[10]", colour="red")
    with pytest.raises(AttributeError):
        step.input = "length_mm"
