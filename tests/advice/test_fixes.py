import pytest
from faulty_lines import brute_force, errors_of, gaps_of, lines_with_one_error

BELT = {"profile": "AT10", "width_mm": 50, "length_mm": 2000}
DRIVE = BELT | {"length_mm": 1500, "pulley_teeth": 25, "power_kw": 10, "speed_rpm": 800, "start_factor": 2.5}
FLIGHTS = {"profile": "T10", "width_mm": 50, "length_mm": 5000, "construction": "welded", "flight_count": 100}
CUSTOMERS_FACTS = {
    "power_kw",
    "speed_rpm",
    "mass_kg",
    "acceleration_m_s2",
    "max_temperature_c",
    "food_contact",
}


def changes(belts, line):
    return [fix.change for fix in belts.check(line).fixes]


@pytest.fixture(scope="module")
def faulty(belts):
    return [(line, belts.check(line).fixes) for line in lines_with_one_error(belts, 150, seed=1)]


@pytest.mark.parametrize(
    ("line", "first"),
    [
        (DRIVE, {"width_mm": 100}),
        (FLIGHTS | {"pulley_teeth": 22, "flight_thickness_mm": 9}, {"flight_thickness_mm": 8}),
        (FLIGHTS | {"flight_thickness_mm": 9, "flight_source": "sheet"}, {"flight_thickness_mm": 10}),
        (FLIGHTS | {"flight_pitch_mm": 60}, {"flight_count": 83}),
        (BELT | {"max_temperature_c": 100}, {"compound": "high-temperature"}),
        (BELT | {"food_contact": True}, {"compound": "fda"}),
        (BELT | {"length_mm": 7.3, "construction": "open"}, {"length_mm": 7300}),
        (BELT | {"pulley_teeth": 25, "centre_distance_mm": 2000}, {"length_mm": 4250}),
        (DRIVE | {"width_mm": 100, "pretension_n": 1000}, {"pretension_n": 3751}),
    ],
)
def test_the_first_fix_is_the_smallest_change_to_our_product(belts, line, first):
    assert changes(belts, line)[0] == first


def test_both_neighbouring_lengths_are_offered_the_nearer_first(belts):
    assert changes(belts, BELT | {"length_mm": 2007})[:2] == [{"length_mm": 2010}, {"length_mm": 2000}]


def test_an_off_pitch_belt_may_be_open_unless_it_must_circulate(belts):
    line = BELT | {"length_mm": 2007}
    motor = {"pulley_teeth": 25, "power_kw": 1, "speed_rpm": 800}
    assert {"construction": "open"} in changes(belts, line)
    assert {"construction": "open"} not in changes(belts, line | motor)


def test_an_inch_length_comes_without_arithmetic_noise(belts):
    assert changes(belts, "9.5 XL/558.7")[0] == {"length_mm": 558.8}


def test_our_product_changes_before_the_customers_machine(belts):
    assert changes(belts, BELT | {"pulley_teeth": 14}) == [{"cord": "e-steel"}, {"pulley_teeth": 15}]


def test_a_coating_too_stiff_for_the_pulley_has_three_different_fixes(belts):
    thinner, other, larger = changes(
        belts, BELT | {"pulley_teeth": 25, "coating": "Linatex HM", "coating_thickness_mm": 3}
    )
    assert (thinner, list(other), larger) == ({"coating_thickness_mm": 2}, ["coating"], {"pulley_teeth": 26})


def test_two_inputs_change_where_one_will_not_do(belts):
    assert changes(belts, DRIVE | {"length_mm": 1503})[0] == {"width_mm": 100, "length_mm": 1500}


def test_a_fix_does_not_trade_an_error_for_a_missing_figure(belts):
    # ATN10 takes screwed flights, but would carry the load only for want of ratings.
    line = {"designation": "50 AT10/2000 V", "pulley_teeth": 25, "power_kw": 1, "speed_rpm": 800}
    found = changes(belts, line | {"flight_count": 20, "flight_thickness_mm": 5, "flight_fixing": "screwed"})
    assert found == [{"flight_fixing": "welded"}]


def test_where_only_the_customers_facts_could_change_there_is_no_fix(belts):
    assert changes(belts, BELT | {"max_temperature_c": 200}) == []


def test_a_length_that_is_not_made_gets_the_nearest_that_are(belts):
    assert changes(belts, "25 AT5/785")[:2] == [{"length_mm": 780}, {"length_mm": 825}]


def test_a_neighbour_that_is_made_comes_before_a_nearer_one_that_is_not(belts):
    assert changes(belts, "25 T5/783")[:2] == [{"length_mm": 780}, {"length_mm": 785}]


def test_one_error_with_two_causes_has_both_changed(belts):
    line = BELT | {"facing": "PAZ", "food_contact": True}
    assert changes(belts, line) == [{"compound": "fda", "facing": "none"}]


def test_a_review_that_no_small_change_clears_has_no_fixes(belts):
    assert changes(belts, BELT | {"width_mm": 500}) == []


@pytest.mark.parametrize(
    ("line", "verdict"),
    [(BELT | {"length_mm": 2003, "pulley_teeth": "many"}, "incomplete"), ("50 AT10/2003 zebra", "review")],
)
def test_a_fix_does_not_hide_what_could_not_be_read(belts, line, verdict):
    assert {fix.verdict for fix in belts.check(line).fixes} == {verdict}


def test_every_fix_checks_as_it_says_and_keeps_the_customers_facts(belts, faulty):
    for line, fixes in faulty:
        before = belts.check(line)
        hidden = {"tooth-shear"} if errors_of(before)[0] == "pulley-clearance" else set()
        assert len(fixes) <= 3
        for fix in fixes:
            after = belts.check(line | fix.change)
            assert after.quotable
            assert after.verdict == fix.verdict
            assert gaps_of(after) <= gaps_of(before) | hidden
            assert len(fix.change) <= 2
            assert None not in fix.change.values()
            assert not CUSTOMERS_FACTS & fix.change.keys()


@pytest.mark.slow
def test_a_fix_is_found_wherever_brute_force_finds_one(belts, faulty):
    assert sum(bool(fixes) for _, fixes in faulty) >= 0.85 * len(faulty)
    for line, fixes in faulty:
        if not fixes or len(fixes[0].change) == 2:
            assert brute_force(belts, line, 1) is None, line
        if not fixes:
            assert brute_force(belts, line, 2) is None, line
