"""Rules written against a release go on using the names that it had."""

import tarfile

import pytest

from configurator import Configurator
from configurator.authoring.upgrade.released import ARCHIVES

WIDE = {"designation": "160 T10/1500"}
OURS = """
checks:
  our-width:
    require: width_mm <= widest_width_mm - 50
    severity: review
    source: House rule
    message: {en: "We stop 50 mm under {{ widest_width_mm }} mm."}
"""


def messages(rules):
    return {finding.rule: finding.message for finding in Configurator.load(rules).check(WIDE).findings}


def test_house_rules_read_and_override_a_value_by_its_former_name(tmp_path):
    home = tmp_path / "rules/timing-belt"
    home.mkdir(parents=True)
    (home / "ours.yaml").write_text("extends: built-in\nvalues: {widest_width_mm: {formula: '200'}}" + OURS)
    found = messages(tmp_path)
    assert "width-range" not in found
    assert found["our-width"] == "We stop 50 mm under 200 mm."


@pytest.mark.parametrize("archive", sorted(ARCHIVES.glob("*.tar.gz")), ids=lambda path: path.name)
def test_a_full_copy_keeps_its_edit_of_a_renamed_value(archive, tmp_path, run_cli):
    copy = tmp_path / "copy"
    with tarfile.open(archive) as files:
        files.extraction_filter = getattr(tarfile, "data_filter", None)  # from Python 3.11.4
        files.extractall(copy, [member for member in files if "steel-band" not in member.name])
    path = next(path for path in copy.rglob("*.yaml") if "  widest_width_mm:" in path.read_text())
    path.write_text(path.read_text().replace("max(standard_widths_mm)", "200"))
    (copy / "rules/timing-belt/ours.yaml").write_text(OURS)

    run = run_cli("rules", "upgrade", copy)

    assert "now holds house rules" in run.stdout, run.stdout + run.stderr
    found = messages(copy)
    assert "width-range" not in found
    assert found["our-width"] == "We stop 50 mm under 200 mm."
