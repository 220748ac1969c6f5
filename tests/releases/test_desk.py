"""House rules, their history and the quotes that a release stored open whole."""

import json
import tarfile
from pathlib import Path

import pytest
from record import desk

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/desk.json"))
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


@pytest.fixture
def folder(release, tmp_path):
    with tarfile.open(release / "desk.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)  # from Python 3.11.4
        archive.extractall(tmp_path)
    return tmp_path


def their_answer(release, path):
    return json.loads((release / "desk.json").read_text(encoding="utf-8"))[path]


def test_its_house_rules_still_apply(folder, run_cli):
    house = folder / "house"
    assert run_cli("rules", "check", house).exit_code == 0

    def check(*line):
        return json.loads(run_cli("check", *line, "--rules", house, "--format", "json").stdout)

    assert check("4711-050")["outputs"]["designation"] == "PU-tandriem 50 AT10/1500"
    assert check("49 AT10/1500")["verdict"] == "review"
    flights = check("25 T5/2000 V", "flight_count=20", "flight_thickness_mm=5", "pulley_teeth=20")
    assert flights["values"]["max_flight_thickness_mm"] == 4


def test_its_history_of_changes_is_listed_and_can_be_reverted(release, folder):
    path = "/api/v1/timing-belt/changes"
    with desk(folder) as client:
        (then,), (now,) = their_answer(release, path)["changes"], client.get(path).json()["changes"]
        for field in ("id", "by", "at", "reason", "version_before", "version_after"):
            assert now[field] == then[field]
        assert [change["after"] for change in now["changes"]] == [then["changes"][0]["after"]]
        assert client.post(f"{path}/1/revert", json={"reason": "A slip", "dry_run": True}).status_code == 200


def test_its_quote_has_every_line_decision_and_event(release, folder):
    path = "/api/v1/quotes/1"
    with desk(folder) as client:
        then, now = their_answer(release, path), client.get(path).json()
    for field in ("revision", "status", "customer", "created", "history"):
        assert now[field] == then[field]
    for old, new in zip(then["lines"], now["lines"], strict=True):
        for field in ("id", "status", "quantity", "inputs", "decisions"):
            assert new[field] == old[field]
        assert old["result"].items() <= new["result"].items()


def test_its_quote_still_has_its_sheets(folder):
    with desk(folder) as client:
        paper = client.get("/api/v1/quotes/1/export", params={"format": "html", "all_sheets": True})
        lines = client.get("/api/v1/quotes/1").json()["lines"]
    confirmed = [line["id"] for line in lines if line["is_confirmed"]]
    assert confirmed
    assert all(f'id="sheet-{number}"' in paper.text for number in confirmed)
