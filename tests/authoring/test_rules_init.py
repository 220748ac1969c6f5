"""`rules init`, `rules schema` and `rules reference`."""

import json
from pathlib import Path

import pydantic
import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML
from shelf_rules import FROZEN

from configurator.authoring.schemas import schema_files
from configurator.product import Product
from configurator.ruleset.folder import builtin_root, products_in

ROOT = builtin_root()
SCHEMAS = {file.parts[0]: json.loads(content) for file, content in schema_files().items()}


def schema_errors(part, text):
    return [
        error.message
        for error in Draft202012Validator(SCHEMAS[part]).iter_errors(YAML(typ="safe").load(text))
    ]


def test_a_copy_holds_the_same_rules_and_the_schemas(run_cli, tmp_path):
    assert run_cli("rules", "init", tmp_path / "ours").exit_code == 0
    for product in products_in(ROOT):
        copy, original = (Product.load(rules, product) for rules in (tmp_path / "ours", None))
        assert copy.rules.version == original.rules.version
    assert all((tmp_path / "ours" / file).read_bytes() == content for file, content in schema_files().items())


def test_one_product_can_be_copied_alone(run_cli, tmp_path):
    run_cli("rules", "init", tmp_path, "--product", "steel-band")
    assert products_in(tmp_path) == ["steel-band"]


@pytest.mark.parametrize("name", ["hose", "037", "no"])
def test_a_new_family_works_and_is_clean_beside_an_existing_one(shelf, run_cli, name):
    before = shelf.files()
    assert run_cli("rules", "init", shelf.root, "--product", name, "--empty").exit_code == 0
    assert before.items() <= shelf.files().items()
    assert run_cli("rules", "check", shelf.root).exit_code == 0
    assert f"{name}: 2 examples, all as written" in run_cli("rules", "test", shelf.root).stdout
    result = Product.load(shelf.root, name).check({"size": "small", "length_mm": 500})
    assert result.output("order_text") == f"{name.capitalize()} small, 500 mm"


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--product", "shelf", "--empty"], "exists already"),
        (["--product", "../up", "--empty"], "cannot name a product"),
        (["--empty"], "--product NAME"),
        (["--product", "hose"], "Add --empty"),
    ],
)
def test_init_that_cannot_be_done_writes_nothing(shelf, run_cli, options, said):
    before = shelf.files()
    run = run_cli("rules", "init", shelf.root, *options)
    assert (run.exit_code, said in run.stderr, shelf.files()) == (2, True, before)


def test_init_never_overwrites_an_earlier_copy(rule_folder, run_cli):
    (rule_folder / "rules/timing-belt/product.yaml").write_text("ours")
    assert run_cli("rules", "init", rule_folder).exit_code == 2
    assert (rule_folder / "rules/timing-belt/product.yaml").read_text() == "ours"


@pytest.mark.skipif(
    tuple(map(int, pydantic.VERSION.split(".")[:2])) < (2, 13), reason="older ones leave out some help texts"
)
def test_the_shipped_schemas_are_current(run_cli, tmp_path):
    run_cli("rules", "schema", tmp_path)
    for file in schema_files():
        assert (ROOT / file).read_bytes() == (tmp_path / file).read_bytes(), "run: make generated"


@pytest.mark.parametrize("part", SCHEMAS)
def test_every_shipped_file_points_to_its_schema_and_fits_it(part):
    Draft202012Validator.check_schema(SCHEMAS[part])
    (schema,) = (file.name for file in schema_files() if file.parts[0] == part)
    for path in [*ROOT.glob(f"{part}/*/*.yaml"), *ROOT.glob(f"configurator/authoring/starter/{part}/*.yaml")]:
        text = path.read_text(encoding="utf-8")
        assert text.startswith(f"# yaml-language-server: $schema=../{schema}\n"), path
        assert schema_errors(part, text) == [], path


def test_the_schemas_take_numbers_truth_values_and_dates_as_an_editor_sees_them():
    check = "{require: true, severity: note, message: {en: 5}, valid_from: 2030-01-01, examples: [%s]}"
    assert schema_errors("rules", f"checks: {{a: {check % '{passes: {b: 1.5}, on: 2030-01-01}'}}}") == []
    assert schema_errors("catalog", (FROZEN / "catalog/shelf/max-load.yaml").read_text()) == []


@pytest.mark.parametrize(
    "text", ["cheks: {}", "values: {a: {unit: mm}}", "inputs: {a: {label: {en: A}, type: numbr}}"]
)
def test_the_schema_underlines_mistakes(text):
    assert len(schema_errors("rules", text)) == 1


@pytest.mark.parametrize("product", products_in(ROOT))
def test_the_shipped_rule_references_are_current(run_cli, product):
    shipped = Path(ROOT, f"docs/product-manager/rules-{product}.md").read_text(encoding="utf-8")
    is_current = run_cli("rules", "reference", "--product", product).stdout == shipped
    assert is_current, "run: make generated"


def test_the_reference_gives_a_checks_limit_table_and_source(run_cli, tmp_path):
    run_cli("rules", "reference", FROZEN, "-o", tmp_path / "shelf.md")
    page = (tmp_path / "shelf.md").read_text(encoding="utf-8")
    assert "**Requires:** `load_kg <= max_load_kg`" in page
    assert "**Figures from:** max-load" in page
    assert "**Source:** Made up" in page
