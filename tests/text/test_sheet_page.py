import html
import re

import pytest

from configurator import Configurator

DRIVE = {
    "designation": "100 AT10/1500",
    "pulley_teeth": 25,
    "power_kw": 10,
    "speed_rpm": 800,
    "start_factor": 2.5,
}
FLIGHTS = {
    "designation": "50 T10/5000 V-PAZ",
    "flight_count": 100,
    "flight_thickness_mm": 8,
    "pulley_teeth": 22,
}
BOX = """
inputs:
  side: {label: {en: Side}, type: number, unit: mm, required: true}
  lid: {label: {en: Lid}, type: boolean, default: true}
values:
  area: {label: {en: Area}, unit: mm², formula: side ** 2}
  secret: {formula: side + 1, internal: true}
"""


def text_of(page):
    return " ".join(html.unescape(re.sub(r"<style>.*?</style>|<[^>]+>", " ", page, flags=re.DOTALL)).split())


def test_a_power_drive_gets_what_the_fitter_needs(belts):
    text = text_of(belts.check(DRIVE | {"belt_mass_kg_m": 0.6, "pretension_n": 3840}).sheet("en"))
    assert "PU timing belt 100 AT10/1500" in text
    assert "Pretension 3840 N" in text
    assert "until the meter reads 64 Hz" in text  # √(3840 ÷ (4 × 0.6 × 0.625²))
    assert "Width tolerance ± assumed 0.5 mm" in text
    assert f"Rules {belts.rules.version}, as of {belts.rules.on}" in text
    assert re.search(r"Not checked .*Temperature", text)


@pytest.mark.parametrize("lang", ["en", "nl", "de", "fr", "it"])
def test_the_sheet_is_in_the_chosen_language(belts, lang):
    result = belts.check(FLIGHTS)
    page = result.sheet(lang)
    assert f'<html lang="{lang}">' in page
    assert result.order_text(lang) in text_of(page)
    assert belts.renderer.label("flight_position_tolerance_mm", lang) in text_of(page)


def test_without_a_language_the_order_text_keeps_the_order_language(belts):
    assert re.search("Specification .* PU-tandriem 100 AT10/1500", text_of(belts.check(DRIVE).sheet()))


def test_a_review_is_marked_provisional_with_its_open_points(belts):
    result = belts.check(FLIGHTS | {"flight_pitch_mm": 49, "flight_thickness_mm": 3})
    text = text_of(result.sheet("en"))
    assert result.verdict == "review"
    assert "Provisional" in text
    assert all(finding.message in text for finding in result.findings)


@pytest.mark.parametrize("fault", [{"power_kw": 20}, {"cord": "string"}])
def test_what_must_not_be_quoted_gets_no_code_and_no_figures_to_fit_by(belts, fault):
    text = text_of(belts.check(DRIVE | fault).sheet("en"))
    assert "Not a specification" in text
    assert "Do not order" in text
    assert "AT10/1500" not in text
    assert "Hz" not in text
    assert "Pretension" not in text
    assert "Specification" not in text


def test_a_figure_that_the_catalogue_lacks_is_called_so(belts):
    text = text_of(belts.check(DRIVE | {"designation": "100 BAT15/1500", "power_kw": 1}).sheet("en"))
    assert "Span frequency to set no data" in text


def test_the_usable_range_is_that_of_the_weakest_part(belts):
    assert "Usable from −30 °C Usable up to 80 °C" in text_of(belts.check("50 T10/5000 V").sheet("en"))
    assert "Usable from −20 °C Usable up to 50 °C" in text_of(belts.check(FLIGHTS).sheet("en"))


@pytest.mark.parametrize("name", ["flight_number", "coating", "designation"])
def test_a_users_text_stays_text(belts, name):
    page = belts.check(FLIGHTS | {name: "<script>alert</script>"}).sheet("en")
    assert "<script" not in page
    assert "alert" in text_of(page)


def test_the_page_needs_only_its_one_style(belts):
    page = belts.check(DRIVE).sheet()
    assert len(re.findall(r"<style>(.*?)</style>", page, flags=re.DOTALL)) == 1
    assert not re.search(r"style=|src=|href=|url\(|@import|<script|<link", page)


def test_a_family_without_a_sheet_section_gets_inputs_and_results(small_rules):
    text = text_of(Configurator.load(small_rules(BOX)).check({"side": 3}).sheet())
    assert "Given Side 3 mm Lid assumed yes Results Area 9 mm²" in text
    assert "secret" not in text


def test_sections_and_notes_follow_their_conditions_and_no_input_is_left_off(small_rules):
    layout = """
sheet:
  sections:
    big: {title: {en: Big}, when: side > 10, show: [side]}
    cut:
      title: {en: Cutting}
      show: [area]
      notes:
        - {when: lid, text: {en: "Cut {{ 6 * area }} mm² & more."}}
        - {when: not lid, text: {en: Never.}}
"""
    text = text_of(Configurator.load(small_rules(BOX + layout)).check({"side": 3}).sheet())
    assert text.endswith("Cutting Area 9 mm² Cut 54 mm² & more. Further inputs Side 3 mm Lid assumed yes")
    assert "Big" not in text


def test_the_command_writes_the_sheet_and_keeps_json_clean(run_cli, belts, tmp_path):
    file = tmp_path / "belt.html"
    run = run_cli("check", "100 AT10/1505", "--sheet", file, "--lang", "fr", "--format", "json")
    assert run.exit_code == 1
    assert run.stdout.rstrip().endswith("}")
    assert file.read_text(encoding="utf-8") == belts.check("100 AT10/1505").sheet("fr")
    assert list(tmp_path.iterdir()) == [file]


def test_a_file_that_is_no_web_page_is_not_overwritten(run_cli, tmp_path):
    orders = tmp_path / "orders.csv"
    orders.write_text("mine")
    run = run_cli("check", "100 AT10/1500", "--sheet", orders)
    assert (run.exit_code, orders.read_text()) == (2, "mine")
    assert ".html" in run.stderr


def test_a_missing_folder_is_named(run_cli, tmp_path):
    run = run_cli("check", "100 AT10/1500", "--sheet", tmp_path / "nowhere" / "belt.html")
    assert (run.exit_code, run.stdout) == (2, "")
    assert "Cannot write" in run.stderr
