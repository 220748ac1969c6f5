import pytest
from faulty_lines import column, errors_of, lines_with_one_error

from configurator import ConfiguratorError

SMALL_PULLEY = {"profile": "AT10", "pulley_teeth": 20}


def choices(belts, line, name):
    return {
        choice["value"]: choice
        for choice in belts.options(line).to_dict(only=[name])["options"][name]["choices"]
    }


def statuses(belts, line, name):
    return {value: choice["status"] for value, choice in choices(belts, line, name).items()}


def found(belts, where=(), sort=()):
    return [choice["row"] for choice in belts.options({}).find("coating", where, sort)["choices"]]


def test_a_blocked_choice_names_the_rule_and_the_earlier_input(belts):
    (reason,) = choices(belts, {"pulley_teeth": 12}, "profile")["AT10"]["reasons"]
    assert (reason["rule"], reason["severity"], reason["because"]) == ("min-teeth", "error", ["pulley_teeth"])
    assert "15" in reason["message"]


def test_choices_are_open_open_with_review_or_blocked(belts):
    status = statuses(belts, {"pulley_teeth": 12}, "profile")
    assert (status["T10"], status["HTD8M"], status["AT10"]) == ("open", "review", "blocked")


def test_a_coating_is_blocked_only_if_none_of_its_thicknesses_suits_the_pulley(belts):
    for coating, status in statuses(belts, SMALL_PULLEY, "coating").items():
        line = SMALL_PULLEY | {"width_mm": 50, "length_mm": 2000, "coating": coating}
        thicknesses = column(belts, "coating_thickness", "thickness_mm", coating=coating)
        line |= {"coating_version": "TR1"} if coating == "T-groove TR1/TR2" else {}
        verdicts = {belts.check(line | {"coating_thickness_mm": t}).verdict for t in thicknesses}
        assert status == ("open" if "ok" in verdicts else "review" if "review" in verdicts else "blocked")


def test_the_thicknesses_of_a_coating_are_judged_like_choices(belts):
    status = statuses(belts, SMALL_PULLEY | {"coating": "Linatex HM"}, "coating_thickness_mm")
    assert (status[2], status[3]) == ("open", "blocked")  # 63.7 mm, against 60 and 80


def test_food_contact_leaves_the_fda_coatings_open_with_the_fda_compound(belts):
    coatings = choices(belts, {"food_contact": True}, "coating")
    usable = {name for name, choice in coatings.items() if choice["status"] != "blocked"}
    assert usable == set(column(belts, "coatings", "coating", fda=True))
    assert {coatings[name]["with"]["compound"] for name in usable} == {"fda"}


def test_a_default_is_blocked_if_it_is_the_cause(belts):
    status = statuses(belts, {"max_temperature_c": 100}, "compound")
    assert [name for name in status if status[name] != "blocked"] == ["high-temperature", "hnbr"]


def test_an_error_elsewhere_blocks_nothing_here(belts):
    assert set(statuses(belts, "50 AT10/2003 V", "facing").values()) == {"open"}
    assert statuses(belts, "50 AT10/2003", "construction")["open"] == "open"


def test_a_choice_already_made_can_be_compared_with_the_others(belts):
    status = statuses(belts, {"profile": "AT10", "pulley_teeth": 12, "cord": "e-steel"}, "cord")
    assert (status["e-steel"], status["steel"]) == ("open", "blocked")


def test_blocked_and_open_agree_with_checking_the_choice(belts):
    for faulty in lines_with_one_error(belts, 15, seed=2):
        for fix in belts.check(faulty).fixes[:1]:
            line = faulty | fix.change
            for name, item in belts.options(line).items():
                for option in item.choices:
                    errors = errors_of(belts.check(line | {name: option.value} | option.settings))
                    assert bool(errors) == (option.status == "blocked"), (line, name, option.value)


@pytest.mark.parametrize(
    ("more", "name", "kind", "limit", "past"),
    [
        ({}, "pulley_teeth", "minimum", 15, 14),
        ({"coating": "Linatex HM", "coating_thickness_mm": 3}, "pulley_teeth", "minimum", 26, 25),
        ({"flight_count": 20, "flight_thickness_mm": 9}, "pulley_teeth", "minimum", 25, 24),
        ({"flight_count": 20, "pulley_teeth": 20}, "flight_thickness_mm", "maximum", 8, 8.1),
        ({"pulley_teeth": 40}, "length_mm", "minimum", 660, 650),  # 400 + 2 × 127.3
        ({"pulley_teeth": 40}, "speed_rpm", "maximum", 9000, 9001),  # 60 m/s
        ({"facing": "PAZ"}, "max_temperature_c", "maximum", 50, 51),
        ({"cord": "e-steel"}, "back_idler_mm", "minimum", 80, 79),
        ({}, "length_mm", "step", 10, None),
    ],
)
def test_a_numbers_limit_is_where_the_error_begins(belts, more, name, kind, limit, past):
    line = {"profile": "AT10", "width_mm": 50, "length_mm": 2000} | more
    assert belts.options(line).to_dict(only=[name])["options"][name][kind] == limit
    if past:
        assert not errors_of(belts.check(line | {name: limit}))
        assert errors_of(belts.check(line | {name: past}))


def test_what_could_not_be_read_is_reported(belts):
    options = belts.options({"profile": "AT11"})
    assert (options.is_readable, [finding.rule for finding in options.findings]) == (False, ["unknown-value"])


def test_the_finder_compares_grades_by_rank(belts):
    assert {row["grip"] for row in found(belts, ["grip >= Medium-High"])} == {"medium-high", "high"}


def test_the_finder_takes_grades_and_colours_in_any_language(belts):
    rows = found(belts, ["grip>=hoch", "Farbe=Grün"])
    assert {(row["grip"], row["colour"]) for row in rows} == {("high", "green")}


def test_sources_and_grades_are_shown_in_the_users_language(run_cli):
    assert "Quelle: Hausregel" in run_cli("check", "10 T5/50", "--lang", "de").stdout
    assert "Bron: Handboek Angst+Pfister 2.2" in run_cli("check", "10 T5/501", "--lang", "nl").stdout
    finder = run_cli("options", "--input", "coating", "--where", "colour=red", "--lang", "it").stdout
    assert "rosso" in finder
    assert "high" not in finder


def test_the_finder_joins_conditions_and_sorts(belts):
    rows = found(belts, ["fda", "max_temperature_c>=90"], ["-friction_steel"])
    catalogue = [
        row for row in belts.rules.tables["coatings"].rows if row["fda"] and row["max_temperature_c"] >= 90
    ]
    assert [row["friction_steel"] for row in rows] == sorted(
        (row["friction_steel"] for row in catalogue), reverse=True
    )


@pytest.mark.parametrize("column_name", ["shore_a", "-shore_a"])
def test_empty_cells_sort_last_and_meet_no_condition(belts, column_name):
    is_empty = [row["shore_a"] is None for row in found(belts, sort=[column_name])]
    assert is_empty == sorted(is_empty)
    assert len(found(belts, ["shore_a!=-1"])) == is_empty.count(False) < len(is_empty)


@pytest.mark.parametrize(
    ("condition", "hint"),
    [
        ("gripp=high", "'grip'"),
        ("grip>=sticky", "medium-high"),
        ("shore_a>soft", "numbers"),
        ("grip", "Compare"),
        (">3", "COLUMN"),
    ],
)
def test_a_faulty_condition_is_explained(belts, condition, hint):
    with pytest.raises(ConfiguratorError, match=hint):
        found(belts, [condition])


def test_the_highest_power_shown_is_one_that_this_belt_carries(belts):
    line = {"designation": "16 T5/500", "pulley_teeth": 20, "speed_rpm": 1450, "start_factor": 1}
    most = belts.options(line)["power_kw"].tightest("maximum")
    verdicts = [belts.check(line | {"power_kw": power}).quotable for power in (most, most + 0.01)]
    assert (most < 2, verdicts) == (True, [True, False])


def test_no_tightest_limit_raises_an_error_in_which_its_input_has_a_say(belts):
    behind = belts.rules.inputs_behind_check
    for line in lines_with_one_error(belts, 25, seed=3):
        options = belts.options(line)
        for name in (name for name, item in belts.rules.inputs.items() if item.is_number):
            for limit in filter(None, map(options[name].tightest, ("minimum", "maximum"))):
                errors = errors_of(belts.check(line | {name: limit}))
                assert not [rule for rule in errors if name in behind(rule)], (line, name, limit)
