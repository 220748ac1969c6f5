"""The form asks first what kind of application it is, and then shows the fields for that."""

import re

import pytest

from configurator.product import Product


def fields_of(client, address):
    """The fields in their order, and those of them that are not folded away."""
    html = client.get(f"/timing-belt/{address}").text
    unfolded = re.sub(r"<details.*?</details>", "", html, flags=re.DOTALL)
    return [re.findall(r'id="row-(\w+)"', text) for text in (html, unfolded)]


@pytest.mark.parametrize("page", ["", "size"])
def test_a_conveyor_gets_its_own_fields_in_view_and_none_of_an_axis(client, page):
    shown, in_view = fields_of(client, f"{page}?layout=conveyor")

    assert shown[0] == "layout"
    assert {"mass_kg", "guide", "belt_count"} <= set(in_view)
    assert "power_kw" in set(shown) - set(in_view)
    assert not {"axis", "inertia_kg_m2", "backlash_mm"} & set(shown)


def test_until_the_kind_is_chosen_every_field_can_be_reached(client):
    shown, _ = fields_of(client, "?designation=25 T10/1500&pulley_teeth=20")

    assert {"mass_kg", "axis", "inertia_kg_m2"} <= set(shown)


def test_a_field_that_is_filled_in_or_asked_for_is_never_left_out(client):
    shown, _ = fields_of(client, "?designation=25 T10/1500&layout=two-shaft&mass_kg=10")

    assert {"mass_kg", "acceleration_m_s2"} <= set(shown)
    assert "axis" not in shown


def test_a_misspelt_name_in_the_form_section_is_reported(tmp_path, run_cli):
    home = tmp_path / "rules/timing-belt"
    home.mkdir(parents=True)
    (home / "ours.yaml").write_text("extends: built-in\nform: {kinds: {conveyer: {main: [mas_kg]}}}")

    report = run_cli("rules", "check", tmp_path).stdout

    assert "'conveyor'" in report
    assert "'mass_kg'" in report
    assert Product.load(tmp_path).check({"designation": "25 T10/1250"}).verdict == "ok"
