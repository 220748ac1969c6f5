"""Programs written against a release keep working, and what users stored with it still opens."""

import json
import tarfile
from pathlib import Path

import pytest
from record import public_names

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/public-names.txt"))
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


@pytest.fixture
def their_rules(release, tmp_path):
    with tarfile.open(release / "our-rules.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)  # from Python 3.11.4
        archive.extractall(tmp_path)
    return tmp_path / "our-rules"


def results(text):
    return [json.loads(line) for line in text.splitlines()]


def their_results(release):
    return results((release / "checked.jsonl").read_text(encoding="utf-8"))


def test_every_public_name_is_still_offered(release, run_cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")
    released = (release / "public-names.txt").read_text(encoding="utf-8").splitlines()
    offered = set(public_names(lambda *arguments: run_cli(*arguments).stdout))
    assert [name for name in released if name not in offered] == []


def test_its_rule_folder_passes_check_and_test(release, their_rules, run_cli):
    checked = json.loads(run_cli("rules", "check", "--rules", their_rules, "--format", "json").stdout)
    # A full copy is told that it lacks the checks of later releases.
    assert [found for found in checked["diagnostics"] if found["code"] != "outdated-copy"] == []
    run = run_cli("rules", "test", "--rules", their_rules)
    assert run.exit_code == 0, run.stdout + run.stderr


def test_its_rule_folder_gives_the_results_that_it_gave(release, their_rules, run_cli):
    checked = their_rules.with_name("checked.jsonl")
    run_cli("batch", release / "order.csv", "--rules", their_rules, "-o", checked)
    for then, now in zip(their_results(release), results(checked.read_text("utf-8")), strict=True):
        assert then.keys() <= now.keys()
        for field in ("row", "verdict", "inputs", "values", "outputs", "rules_version", "cells"):
            assert now[field] == then[field]
        for old, new in zip(then["findings"], now["findings"], strict=True):
            assert old.items() <= new.items()


def test_its_table_workbook_is_read_whole_and_changes_nothing(release, their_rules, run_cli):
    before = {path: path.read_bytes() for path in their_rules.rglob("*.yaml")}
    run = run_cli("rules", "import", release / "tables.xlsx", "--rules", their_rules)
    assert run.exit_code == 0, run.stdout + run.stderr
    assert {path: path.read_bytes() for path in their_rules.rglob("*.yaml")} == before


@pytest.mark.parametrize("name", ["checked.csv", "checked.xlsx"])
def test_its_checked_list_is_checked_again_as_the_order_itself_is(release, name, run_cli):
    order, again = (run_cli("batch", release / file, "--format", "jsonl") for file in ("order.csv", name))
    judged = [
        [(line["verdict"], line["inputs"], [item["rule"] for item in line["findings"]]) for line in lines]
        for lines in (results(order.stdout), results(again.stdout))
    ]
    assert len(judged[0]) == len(their_results(release))
    assert judged[1] == judged[0]
