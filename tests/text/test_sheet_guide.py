import re
from pathlib import Path

from configurator import Configurator

DOCS = Path(__file__).parents[2] / "docs"
GUIDE = (DOCS / "sales/sheets.md").read_text(encoding="utf-8")
GUIDE += (DOCS / "product-manager/rule-language.md").read_text(encoding="utf-8").partition("## Sheet")[2]
BOX = """
inputs: {side_mm: {label: {en: Side}, type: number, unit: mm}}
values: {area_mm2: {label: {en: Area}, unit: mm², formula: side_mm ** 2}}
"""


def block(language):
    return re.search(f"```{language}\n(.*?)```", GUIDE, re.DOTALL)[1]


def test_the_guides_section_and_drawing_make_a_sheet(small_rules):
    folder = small_rules(BOX + block("yaml"), templates={"plan.svg.j2": block("jinja")})
    page = Configurator.load(folder).check({"side_mm": 600}).sheet()
    assert "A side of 600 mm ships on a pallet." in page
    assert "Front, Side 600 mm" in page


def test_the_guides_step_is_what_explain_prints(run_cli):
    arguments = ("pulley_teeth=25", "power_kw=10", "speed_rpm=800", "start_factor=2.5")
    printed = run_cli("check", "100 AT10/1500", *arguments, "--explain").stdout
    assert " ".join(block("text").split()) in " ".join(printed.split())
