"""Everyday changes in Chromium, each from a fresh house folder to the verdict in the form."""

import re

import pytest
from playwright.sync_api import expect

from configurator.authoring.folders import extend_builtin

SLOW = {"timeout": 180_000}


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
