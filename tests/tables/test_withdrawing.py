"""What is withdrawn is "no longer offered", in house rules and in a full copy, after one action."""

import pytest

from configurator.authoring.folders import extend_builtin
from configurator.authoring.plain_rows import plain_rows
from configurator.product import Product
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.examination import ExaminationJob
from configurator.tables.proposal import Proposal, key_changes
from configurator.tables.publishing import write_examined
from configurator.tables.rewriting import rewrite

SAID = {
    "en": "no longer offered",
    "nl": "niet meer leverbaar",
    "de": "nicht mehr lieferbar",
    "fr": "n'est plus proposé",
    "it": "non è più disponibile",
}


def proposed(rules, *edits):
    wanted, errors = wanted_rows(rules, edits)
    assert not errors
    return Proposal.of_rows(rules, wanted)


def written(rules, *edits):
    """Write edits without the full examination, which takes seconds on the built-in rules."""
    for file, content in rewrite(rules, proposed(rules, *edits).wanted_rows, {}).files.items():
        (path := rules.folder.root / file).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return Product.load(rules.folder.root, on=rules.on)


def withdraw(table, **key):
    return RowEdit(table=table, key=key, action="withdraw")


@pytest.fixture(scope="module")
def house(tmp_path_factory):
    extend_builtin(root := tmp_path_factory.mktemp("house"), "timing-belt")
    rules = Product.load(root, on="2030-01-01").rules
    cells = plain_rows(rules.tables["coatings"])[0] | {"number": 99}
    del cells["coating"]
    own = RowEdit(table="coatings", action="add", key={"coating": "Grippy"}, cells=cells)
    width = RowEdit(
        table="standard_widths", action="add", key={"profile": "T10", "width_mm": 40}, cells={"source": "Us"}
    )
    grey = next(row["coating"] for row in rules.tables["coating_names"].rows if row.get("nl") == "PU grijs")
    return written(
        written(rules, own, width).rules,
        withdraw("standard_widths", profile="T10", width_mm=32),
        withdraw("standard_widths", profile="T10", width_mm=40),
        withdraw("standard_widths", profile="XL", width_mm=9.5),
        withdraw("coating_thickness", coating="Linatex HM", thickness_mm=3),
        withdraw("coatings", coating="Grippy"),
        withdraw("profiles", profile="T20"),
        *(withdraw(table, coating=grey) for table in ("coatings", "coating_names", "coating_thickness")),
    )


@pytest.mark.parametrize(
    "line",
    [
        "32 T10/1010",
        "40 T10/1010",
        "100 XL 037",
        "25 T10/1010 PU grijs",
        "25 T10/1010 PU grijs 2 mm",
        "25 T10/1010 Grippy",
        "25 T10/1010 Linatex HM 3 mm",
        "50 T20/2000",
        {"designation": "25 T10/1010", "coating": "99"},
    ],
)
def test_each_says_no_longer_offered_once_in_every_language(house, line):
    result = house.check(line)
    (finding,) = [finding for finding in result.findings if finding.rule == "discontinued"]
    assert result.verdict in ("incomplete", "invalid")
    assert all(words in finding.message_in(lang) for lang, words in SAID.items())


@pytest.mark.parametrize(
    "line", ["25 T10/1010", "33 T10/1010", "32 AT10/1010", "25 T10/1010 Linatex HM 2 mm"]
)
def test_what_was_not_withdrawn_is_as_before(house, line):
    assert house.check(line).verdict == Product.load().check(line).verdict


def test_sizing_offers_no_withdrawn_width(house):
    line = {"profile": "T10", "length_mm": 1010, "pulley_teeth": 20, "speed_rpm": 1000}
    for power in (1.5, 2, 2.5, 3):
        assert 32 not in [
            each.inputs["width_mm"] for each in house.size(line | {"power_kw": power, "start_factor": 1})
        ]


def test_a_full_copy_keeps_a_withdrawn_choice_as_ended_until_it_is_withdrawn_again(rules):
    proposal = proposed(rules, withdraw("materials", material="steel"))
    assert not list(key_changes(proposal))
    write_examined([ExaminationJob.of(proposal).run()])
    product = Product.load(rules.folder.root, on=rules.on)
    assert "no longer offered" in product.check({"material": "steel", "span_mm": 600}).findings[0].message
    again = proposed(product.rules, withdraw("materials", material="steel"))
    assert [row["material"] for row in again.wanted_rows["materials"]] == ["pine"]
    assert [change.key for change in key_changes(again)] == ["steel"]
