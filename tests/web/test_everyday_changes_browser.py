"""Everyday changes in Chromium, each from a fresh house folder to the verdict in the form."""

import re

import pytest
from playwright.sync_api import expect

from configurator.authoring.folders import extend_builtin

SLOW = {"timeout": 180_000}
VERSION = {"construction": "endless", "brand": "synchroflex", "tracking_guide": "none", "basis": "listed"}
EXTRAS = dict.fromkeys(("paz", "par", "double_sided", "e_steel", "aramid", "stainless"), "no")
# A made-up profile with a pitch of 8 mm.
PROFILE_STEPS = {
    "Versions that are made": VERSION | EXTRAS | {"least_width_mm": 16},
    "Standard widths": {"width_mm": 25},
    "Lengths made to order": {"any_length_from_mm": 1200, "any_length_to_mm": 20000},
    "Stock lengths": {"double_sided": "no", "teeth": "1000 mm", "synchroflex": "yes", "brecoflex": "no"},
    "Belt thicknesses": {"thickness_mm": 4, "tooth_height_mm": 2},
    "Pitch line": {"pitch_line_mm": 0.8, "tooth_tip_mm": 3},
    "Maker's limits": {"max_belt_speed_m_s": 60, "max_speed_rpm": 10000, "min_teeth": 14},
    "standard steel cord": {
        "min_teeth": 14,
        "min_inner_idler_mm": 50,
        "min_teeth_reverse_bending": 20,
        "min_back_idler_mm": 60,
    },
    "tooth ratings": {"speed_rpm": 0, "tooth_strength_n_cm": 40, "rating": "confirmed"},
    "cord limits": {
        "construction": "endless",
        "width_mm": 25,
        "cord_limit_n": 1500,
        "mass_kg_m": 0.09,
        "rating": "confirmed",
    },
}


@pytest.fixture
def tab(serving, new_tab, tmp_path):
    extend_builtin(tmp_path / "house", "timing-belt")
    with serving("--rules", tmp_path / "house", "--data", tmp_path / "data") as (_, process):
        link = re.search(r"http\S+", process.stdout.readline())[0]
        tab = new_tab(base_url=link.partition("?")[0])
        tab.goto(link)
        yield tab


def type_cells(tab, *texts):
    for text in texts:
        tab.keyboard.type(text)
        tab.keyboard.press("Tab")


def publish(tab):
    """Publish the draft, with a yes if the preview asks for one."""
    tab.get_by_role("link", name="Preview and publish").click()
    button = tab.get_by_role("button", name="Publish now")
    expect(button).to_be_enabled(**SLOW)
    for box in tab.get_by_label("I have read the warnings").all():
        box.check()
    tab.get_by_label("Reason").fill("New range")
    button.click()
    expect(tab.locator(".change").first).to_contain_text("New range", **SLOW)


def expect_verdict(tab, line, verdict):
    tab.goto(f"timing-belt/?{line}")
    expect(tab.locator("#verdict .if-current")).to_have_class(re.compile(rf"\b{verdict}\b"))


def test_a_coating_is_added(tab):
    tab.goto("timing-belt/table-coatings")
    tab.locator("#grid td").first.click()
    tab.get_by_role("button", name="Copy row").click()
    expect(tab.locator("#grid .added td").nth(1)).to_contain_text("Fill this in")
    tab.locator("#grid .added td").first.click()
    type_cells(tab, "Grippy", "1")
    expect(tab.locator("#grid .added td").nth(1)).to_contain_text("no two may")
    tab.locator("#grid .added td").nth(1).click()
    tab.keyboard.type("99\n")
    expect(tab.locator("#grid [aria-invalid]")).to_have_count(0)
    tab.locator(".guide li", has_text="Coating thicknesses").get_by_role("button").click()
    expect(tab.locator("#grid td:focus")).to_contain_text("Fill this in")
    type_cells(tab, "3", "99", "80", "no")
    expect(tab.locator("#grid [aria-invalid]")).to_have_count(0)
    publish(tab)

    # A T10 pulley has a pitch diameter of 95 mm with 30 teeth, and of 64 mm with 20.
    expect_verdict(tab, "designation=25 T10/1500 Grippy 3 mm&pulley_teeth=30", "ok")
    expect_verdict(tab, "designation=25 T10/1500 Grippy 3 mm&pulley_teeth=20", "invalid")
    expect(tab.locator("#findings")).to_contain_text("80 mm")


def test_a_width_is_withdrawn(tab):
    expect_verdict(tab, "designation=32 T10/1010", "ok")
    tab.goto("timing-belt/table-standard-widths")
    tab.locator("#grid tr", has_text=re.compile(r"^\s*T10\s+32\s")).locator("td").first.click()
    tab.get_by_role("button", name="Withdraw row").click()
    expect(tab.locator("#grid .withdrawn")).to_have_count(1)
    publish(tab)

    expect_verdict(tab, "designation=32 T10/1010", "incomplete")
    expect(tab.locator("#findings")).to_contain_text("no longer offered")
    expect_verdict(tab, "designation=25 T10/1010", "ok")


def test_a_profile_is_led_through_its_tables(tab):
    tab.goto("timing-belt/table-profiles")
    tab.locator("#grid tr", has_text=re.compile(r"^\s*T10\s")).locator("td").first.click()
    tab.get_by_role("button", name="Copy row").click()
    tab.locator("#grid .added td").first.click()
    type_cells(tab, "T8", "T", "8")
    expect(tab.locator("#grid [aria-invalid]")).to_have_count(0)
    for title, cells in PROFILE_STEPS.items():
        step = tab.locator(".guide [aria-current=step]")
        expect(step).to_contain_text(title)
        step.get_by_role("button").click()
        expect(tab.locator("h1")).to_contain_text(title)
        has_source = tab.locator("th[data-column=source]").count()
        for column, text in (cells | ({"source": "Trial"} if has_source else {})).items():
            position = tab.locator(f"th[data-column={column}]").evaluate("title => title.cellIndex")
            tab.locator("#grid .added td").nth(position).click()
            tab.keyboard.type(f"{text}\n")
        expect(tab.locator("#grid [aria-invalid], #grid [data-unsaved]")).to_have_count(0)
    expect(tab.locator(".guide [aria-current=step]")).to_have_count(0)
    publish(tab)

    # 1,000 mm is 125 teeth of 8 mm, and 1,004 mm is half a tooth more.
    expect_verdict(tab, "designation=25 T8/1000&pulley_teeth=20", "ok")
    expect_verdict(tab, "designation=25 T8/1004&pulley_teeth=20", "invalid")
    expect_verdict(tab, "designation=25 T8/1000&pulley_teeth=13", "invalid")
    expect(tab.locator("#findings")).to_contain_text("14")
