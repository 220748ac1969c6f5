"""The table editor in Chromium, against the real command on a house folder."""

import re

import pytest
from playwright.sync_api import expect

from configurator.authoring.folders import extend_builtin

BELT = {"designation": "50 T10/5000 V", "flight_count": 100, "flight_thickness_mm": 8, "pulley_teeth": 20}
FORM = "timing-belt/?" + "&".join(f"{name}={value}" for name, value in BELT.items())
SLOW = {"timeout": 120_000}


@pytest.fixture(scope="module")
def house(tmp_path_factory):
    extend_builtin(root := tmp_path_factory.mktemp("house"), "timing-belt")
    return root


@pytest.fixture(scope="module")
def link(serving, house, tmp_path_factory):
    with serving("--rules", house, "--data", tmp_path_factory.mktemp("data")) as (_, process):
        yield re.search(r"http\S+", process.stdout.readline())[0]


@pytest.fixture
def tab(new_tab, link):
    tab = new_tab(base_url=link.partition("?")[0])
    tab.goto(link)
    tab.request.post("timing-belt/draft-discard")
    return tab


def by_mouse(target):
    target.click()


def by_keyboard(target):
    expect(target).to_be_enabled(**SLOW)
    target.page.wait_for_load_state()
    for _ in range(300):
        if target.evaluate("element => element === document.activeElement"):
            return target.page.keyboard.press("Enter") if target.get_attribute("type") != "text" else None
        target.page.keyboard.press("Tab")
    pytest.fail("The Tab key does not lead there.")


def expect_verdict(tab, verdict):
    tab.goto(FORM)
    expect(tab.locator("#verdict .if-current")).to_have_class(re.compile(rf"\b{verdict}\b"))


def selected(tab):
    return tab.locator("#grid td:focus")


@pytest.mark.parametrize("use", [by_mouse, by_keyboard])
def test_a_flight_limit_is_lowered_published_and_reverted(tab, house, use):
    customer = f"Acme {use.__name__}"
    tab.request.post("api/v1/quotes", data={"customer": customer, "lines": [{"inputs": BELT}]})
    expect_verdict(tab, "ok")
    tab.goto(FORM.replace("thickness_mm=8", "thickness_mm=9"))
    use(tab.get_by_role("link", name="Flight thicknesses by pulley: T10 / Pulley teeth 20"))
    expect(selected(tab)).to_have_text("T10")
    if use is by_mouse:
        tab.locator("tr:target td").nth(2).dblclick()
    else:
        tab.keyboard.press("ArrowRight")
        tab.keyboard.press("ArrowRight")
    tab.keyboard.type("6,5\n")
    expect(tab.locator("tr:target .edited")).to_have_text("6.5 was 8 mm")
    tab.reload()
    expect(tab.locator("tr:target .edited")).to_have_text("6.5 was 8 mm")

    use(tab.get_by_role("link", name="Preview and publish"))
    expect(tab.locator("#changes")).to_contain_text("Opposite the tooth changes from 8 mm to 6.5 mm")
    expect(tab.locator("#open-quotes li", has_text=customer)).to_contain_text("the limit is 6.5 mm", **SLOW)
    expect(tab.locator("#broken-examples")).to_contain_text("Thickest flight allowed: 8 mm → 6.5 mm")
    use(tab.locator("#made-up-lines a"))
    expect(tab.locator("#findings")).to_contain_text("the limit is 6.5 mm")
    expect_verdict(tab, "ok")
    tab.goto(f"{FORM}&_draft=1")
    use(tab.locator("#trial").get_by_role("link", name="Preview and publish"))
    tab.get_by_label("I have read the warnings").check(**SLOW)
    use(tab.get_by_label("Reason"))
    tab.keyboard.type("Welds tore")
    use(tab.get_by_role("button", name="Publish now"))
    expect(tab.locator(".change").first).to_contain_text("Welds tore", **SLOW)

    expect_verdict(tab, "invalid")
    use(tab.get_by_role("link", name="Flight thicknesses by pulley: T10 / Pulley teeth 20"))
    expect(tab.locator("tr:target td").nth(2)).to_have_text("6.5 built in: 8 mm")
    tab.goto("timing-belt/catalog")
    use(tab.get_by_role("link", name="History"))
    use(tab.get_by_role("link", name="Revert change").first)
    use(tab.get_by_label("Reason"))
    tab.keyboard.type("It was the glue")
    use(tab.get_by_role("button", name="Revert now"))
    expect(tab.locator(".change").first).to_contain_text("It was the glue", **SLOW)
    expect_verdict(tab, "ok")
    assert not list((house / "catalog" / "timing-belt").iterdir())


def paste(tab, text):
    tab.evaluate("text => navigator.clipboard.writeText(text)", text)
    tab.keyboard.press("Control+v")


def test_a_new_coating_leads_through_the_tables_that_need_rows(tab):
    tab.goto("timing-belt/table-coatings")
    tab.locator("#grid td").first.click()
    tab.get_by_role("button", name="Copy row").click()
    expect(tab.locator(".added")).to_contain_text("Another row has this key")
    tab.keyboard.type("Grippy <b>")
    tab.keyboard.press("Tab")
    tab.keyboard.type("99\n")
    guide = tab.locator(".guide li", has_text="Coating thicknesses")
    expect(guide).to_contain_text("needs a row")
    guide.get_by_role("button").click()
    expect(selected(tab)).to_contain_text("Fill this in")
    paste(tab, "2,5\t99\t60\tno\r\n")
    expect(guide).to_contain_text("Rows: 1")
    expect(tab.locator("#grid .added td")).to_have_text(["Grippy <b> added", "2.5", "99", "60", "no", "", ""])
    tab.get_by_role("link", name="Try it in the form").click()
    expect(tab.locator("#field-coating")).to_contain_text("Grippy <b>")


def test_what_cannot_be_read_stays_in_its_cell_until_it_is_mended(tab):
    tab.goto("timing-belt/table-tooth-strength")
    tab.get_by_role("searchbox").fill("K1.5")
    cell = tab.locator("#grid tbody tr").first.locator("td").nth(2)
    cell.click()
    tab.keyboard.type("6,450\n6,2\n")
    expect(tab.locator("#draft-status")).to_contain_text("Rows in your draft: 1")
    expect(cell).to_contain_text("“6,450” can mean 6.45 or 6450")
    tab.keyboard.press("Control+ArrowUp")
    tab.keyboard.press("Escape")
    expect(cell).to_have_text("6.45")
    tab.keyboard.press("Control+Delete")
    expect(tab.locator("#grid .withdrawn")).to_have_count(1)
    tab.get_by_role("button", name="Undo my change").click()
    expect(tab.locator("#grid .withdrawn")).to_have_count(0)
