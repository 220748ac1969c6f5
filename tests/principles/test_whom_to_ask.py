"""A review says whom to ask."""

import pytest

PARTIES = {
    "supplier": "profile-on-request length-available length-max welded-length width-range double-sided "
    "e-cord-profile generation-3 coating-on-request version-unlisted coating-thickness edge-tolerance",
    "customer": "start-factor flight-shape machining-dimensions worn-belt",
    "engineering": "min-teeth-sheet twisted-span centre-distance temperature-margin coating-wide "
    "coating-speed special-cord machined-load rating-indicative hot-load data-sheet-doubt motor-power "
    "linear-pulley resonance tooth-reserve goods-grip welded-speed flight-weld flight-bending flight-slender "
    "flight-gap flight-unknown flight-load omega-span positioning-accuracy belt-stretch few-teeth",
}


@pytest.mark.parametrize(
    ("rule", "party"), [(rule, party) for party, rules in PARTIES.items() for rule in rules.split()]
)
def test_a_review_is_for_the_party_that_can_settle_it(belts, rule, party):
    reviews = [
        check
        for name, check in belts.rules.checks.items()
        if (check.reported_as or name) == rule and check.severity == "review"
    ]

    assert {check.ask or "engineering" for check in reviews} == {party}
