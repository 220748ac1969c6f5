"""Record what the installed release offers and writes: `python tests/releases/record.py FOLDER`."""

import inspect
import json
import os
import re
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from fastapi.testclient import TestClient

import configurator
from configurator.web.app import create_app
from configurator.web.identity import SecretLink

PRODUCTS = ("timing-belt", "steel-band")
ORDER = """\
Pos;Designation;Pulley teeth;Flight count;Flight thickness
1;100 AT10/1500;25;;
2;50 T10/5000 V;22;100;9
3;50 AT10/1505;;;
4;T5;;;
"""
HOUSE_FILES = {
    "rules/timing-belt/changes.yaml": """\
checks:
  width-standard: {severity: review}
  flight-shape: {switched_off: Our order form always comes with a drawing}
""",
    "rules/timing-belt/articles.yaml": """\
reading: {articles: [articles]}
inputs:
  quantity: {label: {en: Pieces, nl: Stuks, de: Stück, fr: Pièces, it: Pezzi}, type: integer}
values:
  price: {internal: true, formula: width_mm * length_mm / 1000}
""",
    "catalog/timing-belt/articles.yaml": """\
source: Our article list
keys: [profile, width_mm, length_mm]
columns:
  profile: {type: text}
  width_mm: {type: number, unit: mm}
  length_mm: {type: number, unit: mm}
  article: {type: text}
rows:
  - {profile: AT10, width_mm: 50, length_mm: 1500, article: "4711-050"}
""",
}
FLIGHT_LIMIT = {
    "table": "flight-thickness",
    "key": {"profile": "T5", "pulley_teeth": 20},
    "set": {"max_opposite_tooth_mm": 4},
}
QUOTED = ["100 AT10/1500", "49 AT10/1500", "50 AT10/1505", "T5", "25 T5/1000 glorp"]


def desk(folder):
    """A client with every role, on the house rules and the quotes that lie in a folder."""
    app = create_app(folder / "house", data=folder / "data", access=SecretLink("secret"))
    return TestClient(app, headers={"Authorization": "Bearer secret"})


def public_names(run):
    """All that a program can call or read by name, one a line. `run` gives a command's standard output."""
    return sorted({*_python_names(), *_command_names(run), *_http_names(), *_product_names(run)})


def _python_names():
    for name in configurator.__all__:
        yield f"python {name}"
        kind = getattr(configurator, name)
        for member in (*vars(kind), *getattr(kind, "__annotations__", ())):
            if not member.startswith("_"):
                yield f"python {name}.{member}"
                if inspect.isroutine(function := getattr(kind, member, None)):
                    parameters = inspect.signature(function).parameters.values()
                    for position, parameter in enumerate(parameters):
                        where = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else position
                        yield f"python {name}.{member}({where}: {parameter.name})"


def _command_names(run, *command):
    text = run(*command, "--help")
    options, _, commands = re.sub(r"[│╭╮╰╯─]", " ", text).partition("Commands")
    for flag in re.findall(r"(?<![\w-])--?[a-z][\w-]*", options.rpartition("Options")[2]):
        yield " ".join(["command", *command, flag])
    for name in re.findall(r"(?m)^ {2}([a-z]+) {2}", commands):
        yield from _command_names(run, *command, name)


def _http_names():
    with TestClient(create_app()) as client:
        description = client.get("/openapi.json").json()
    for path, operations in description["paths"].items():
        for method, operation in operations.items():
            yield f"http {method} {path}"
            yield from (f"http {method} {path} {item['name']}" for item in operation.get("parameters", ()))
    for name, schema in description["components"]["schemas"].items():
        yield from (f"json {name}.{field}" for field in schema.get("properties", ()))


def _product_names(run):
    for product in PRODUCTS:
        for kind, command in (("inputs", "inputs"), ("tables", "catalog")):
            for item in json.loads(run(command, "--product", product, "--format", "json"))[kind]:
                yield f"{product} {kind} {item['name']}"
                for choice in item.get("choices") or ():
                    yield f"{product} {kind} {item['name']}={choice}"


def _run(*arguments):
    command = [sys.executable, "-m", "configurator", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout


def _record_desk(folder, scratch):
    """House rules with their overrides, a published change, and a quote with a decision."""
    _run("rules", "init", scratch / "house", "--extend", "--product", "timing-belt")
    for name, text in HOUSE_FILES.items():
        (scratch / "house" / name).parent.mkdir(parents=True, exist_ok=True)
        (scratch / "house" / name).write_text(text, encoding="utf-8")
    _run("rules", "check", scratch / "house")
    with desk(scratch) as client:
        version = client.post("/api/v1/timing-belt/check", json={}).json()["rules_version"]
        change = {"rules_version": version, "reason": "Test report 7", "edits": [FLIGHT_LIMIT]}
        client.post("/api/v1/timing-belt/changes", json=change).raise_for_status()
        lines = [
            {"product": "timing-belt", "quantity": 2, "inputs": {"designation": text}} for text in QUOTED
        ]
        quote = client.post("/api/v1/quotes", json={"customer": "Müller AG", "lines": lines}).json()
        decision = {"revision": 1, "rule": "width-standard", "decision": "accept", "reason": "We slit it"}
        client.post(
            f"/api/v1/quotes/1/lines/{quote['lines'][1]['id']}/decisions", json=decision
        ).raise_for_status()
        answers = {
            path: client.get(path).json() for path in ("/api/v1/quotes/1", "/api/v1/timing-belt/changes")
        }
    (folder / "desk.json").write_text(json.dumps(answers, ensure_ascii=False), encoding="utf-8")
    with tarfile.open(folder / "desk.tar.xz", "w:xz") as archive:
        for name in ("house", "data"):
            archive.add(scratch / name, name)


def record(folder):
    os.environ["COLUMNS"] = "200"
    (folder / "public-names.txt").write_text("\n".join(public_names(_run)) + "\n", encoding="utf-8")
    (folder / "order.csv").write_text(ORDER, encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        rules = Path(scratch, "our-rules")
        _run("rules", "init", rules)
        _run("rules", "export", folder / "tables.xlsx", "--rules", rules)
        with tarfile.open(folder / "our-rules.tar.xz", "w:xz") as archive:
            archive.add(rules, "our-rules")
        _record_desk(folder, Path(scratch))
    for name in ("checked.csv", "checked.xlsx", "checked.jsonl"):
        _run("batch", folder / "order.csv", "-o", folder / name)


if __name__ == "__main__":
    record(Path(sys.argv[1]).resolve())
