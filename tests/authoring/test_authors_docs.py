"""The authors' pages, done step by step as a reader would.

A block that starts with "# path" is that file, or in a diff a change to it. In a console block, the lines
after a command must be part of its output. A table under "On the worksheet" is added to tables.xlsx.
"""

import re
import shlex
import shutil
from dataclasses import fields, is_dataclass
from pathlib import Path

import openpyxl
import pytest

from configurator.expressions import Unknown
from configurator.expressions.functions import FUNCTIONS
from configurator.product import Product
from configurator.ruleset import Place
from configurator.ruleset.models import advice, reading, rules, sheet, tables

DOCS = Path(__file__).parents[2] / "docs/product-manager"
REFERENCE = (DOCS / "rule-language.md").read_text(encoding="utf-8")
STEP = re.compile(r"```(\w+)\n(.*?)```|On the worksheet `([\w-]+)`:\n\n(.*?)\n\n", re.DOTALL)
FORMULAS = re.findall(r"(?m)^\| `(.+?)` \| `?(.+?)`? \|", REFERENCE.split("## Formulas")[1].split("\n## ")[0])


def follow(page, run_cli):
    commands = 0
    for kind, block, worksheet, table in STEP.findall(page):
        if worksheet:
            add_rows(worksheet, table)
        elif kind == "console":
            for command in block.split("$ configurator ")[1:]:
                run_command(command, run_cli)
                commands += 1
        elif block.startswith("# "):
            name, _, text = block.removeprefix("# ").partition("\n")
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_text(patched(Path(name), text) if kind == "diff" else text, encoding="utf-8")
    return commands


def run_command(text, run_cli):
    command, *expected = text.splitlines()
    run = run_cli(*shlex.split(command, comments=True))
    assert run.exit_code == int(command.endswith("# exit status 1")), command + run.stdout + run.stderr
    for line in expected:
        assert line in run.stdout, command


def patched(path, diff):
    old, new = ("".join(line[1:] for line in diff.splitlines(True) if line[0] != sign) for sign in "+-")
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1
    return text.replace(old, new)


def add_rows(name, table):
    header, _, *rows = ([cell.strip() for cell in line.strip("|").split("|")] for line in table.splitlines())
    book = openpyxl.load_workbook("tables.xlsx")
    assert [cell.value for cell in book[name][1]][: len(header)] == header
    for row in rows:
        book[name].append([float(cell) if cell[0].isdigit() else cell for cell in row])
    book.save("tables.xlsx")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["guide", "recipes", "new-release"])
def test_a_page_works_as_written(run_cli, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    page = (DOCS / f"{name}.md").read_text(encoding="utf-8")
    assert follow(page, run_cli) == page.count("$ configurator")


def test_the_references_withdrawals_take_effect(run_cli, tmp_path):
    run_cli("rules", "init", tmp_path, "--extend")
    block = re.search(r"```yaml\n(withdraw:.*?)```", REFERENCE, re.DOTALL)[1]
    (tmp_path / "rules/timing-belt/ours.yaml").write_text(block)
    assert len(Product.load(tmp_path).rules.house.overrides) == block.count("\n") - 1


def test_the_page_on_decision_tables_works_as_written(run_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert follow((DOCS / "decision-tables.md").read_text(encoding="utf-8"), run_cli) == 2


def test_the_page_on_repeated_inputs_works_as_written(run_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert follow((DOCS / "repeated-inputs.md").read_text(encoding="utf-8"), run_cli) == 1
    assert run_cli("rules", "test", "--rules", "shop").exit_code == 0


def test_the_page_on_positional_codes_works_as_written(run_cli, tmp_path, monkeypatch):
    shutil.copytree(DOCS.parents[1] / "examples/cylinder", tmp_path / "examples/cylinder")
    monkeypatch.chdir(tmp_path)
    assert follow((DOCS / "positional-codes.md").read_text(encoding="utf-8"), run_cli) == 4


def test_the_references_product_works_and_its_formulas_give_what_it_says(run_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert follow(REFERENCE, run_cli) == 2
    shelves = Product.load("shop")
    result = shelves.check({"span_mm": 800})
    words = {"true": True, "false": False, "not given": None, "no data": Unknown}
    assert len(FORMULAS) > 20
    for formula, said in FORMULAS:
        expression = shelves.rules.formula(formula, Place("docs"))
        value = expression.evaluate(result.inputs | result.values | {"span_mm": 800.0}, {"span_mm": 800.0})
        expected = words[said] if said in words else pytest.approx(float(said))
        assert (Unknown if isinstance(value, Unknown) else value) == expected, formula


def test_the_reference_names_every_key_and_function():
    modules = (advice, reading, rules, sheet, tables)
    described = [model for module in modules for model in vars(module).values() if is_dataclass(model)]
    names = [*FUNCTIONS, *(field.name for model in described for field in fields(model))]
    assert [name for name in names if not re.search(rf"[`.{{ ]{name}[`.,:}}]|\b{name}\(", REFERENCE)] == []
