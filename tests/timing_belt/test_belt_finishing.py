"""Materials, coatings, flights and holes: what the rules' own examples cannot show."""

import math

import pytest

LANGUAGES = ("en", "nl", "de", "fr", "it")
VERDICTS = ("ok", "review", "incomplete", "invalid")
BELT = {"designation": "25 T10/1250"}
RUBBER = {"designation": "25.4 H/1270", "material": "elastomer"}
FLIGHTED = {"designation": "50 T10/5000 V", "flight_count": 100, "flight_thickness_mm": 5}


def rules_of(result, severity):
    return [finding.rule for finding in result.findings if finding.severity == severity]


@pytest.mark.parametrize(
    ("line", "reviews"),
    [
        (BELT | {"colour": "white"}, []),
        (BELT | {"colour": "blue"}, ["colour"]),
        (BELT | {"antistatic": True}, ["antistatic"]),
        (BELT | {"cord": "glass"}, ["cord-material"]),
        (BELT | {"cord": "carbon"}, ["cord-material"]),
        (BELT | {"hole_diameter_mm": 4.5, "hole_pitch_mm": 1250}, ["hole-pattern"]),
        (BELT | {"facing": "PAZ", "coating_thickness_mm": 0.8}, []),
        ({"designation": "25 TK10/1250 V", "tracking_guide": "K6"}, []),
        (RUBBER | {"cord": "aramid"}, []),
        (RUBBER | {"cord": "steel"}, ["cord-material"]),
        (RUBBER | {"compound": "hnbr"}, ["hnbr"]),
        (FLIGHTED | {"flight_height_mm": 12.5, "flight_width_mm": 40, "flight_drawing": "Z 47, rev. B"}, []),
        (FLIGHTED | {"flight_fixing": "glued"}, ["flight-glued"]),
    ],
)
def test_a_choice_that_changes_the_product_is_ordered_and_reads_back(belts, line, reviews):
    written = belts.check(line)

    assert rules_of(written, "review") == reviews
    for lang in LANGUAGES:
        read = belts.check(written.output("order_text", lang))
        assert (read.inputs, read.verdict) == (written.inputs, written.verdict)


@pytest.mark.parametrize(
    ("designation", "pitch_mm", "count"),
    [
        ("50 T10/5000 V", 100, 50),
        ("50.8 L/1905", 95.25, 20),
        ("50 T10/5000 V", 300, None),
        ("50 T10/5000 V", 20000, None),
        ("50 T10/5000-M", 100, None),
    ],
)
def test_the_flights_are_counted_only_where_their_pitch_divides_a_closed_belt(
    belts, designation, pitch_mm, count
):
    result = belts.check({"designation": designation, "flight_pitch_mm": pitch_mm, "flight_thickness_mm": 3})

    assert result.inputs.get("flight_count") == count
    assert rules_of(result, "question") == ([] if count else ["missing-input"])


@pytest.mark.parametrize(
    "line",
    [
        *(FLIGHTED | {"flight_thickness_mm": thickness} for thickness in (3, 8, 9, 20)),
        FLIGHTED | {"flight_position": "gap"},
        *(
            {"designation": "25 T5/2000", "coating": f"PVC film {colour}", "coating_thickness_mm": thickness}
            for colour in ("blue", "white FDA")
            for thickness in (1, 3, 6)
        ),
    ],
)
def test_a_smaller_pulley_never_gives_a_milder_verdict(belts, line):
    ranks = [
        VERDICTS.index(belts.check(line | {"pulley_teeth": teeth}).verdict) for teeth in range(45, 9, -1)
    ]

    assert ranks == sorted(ranks)


@pytest.mark.parametrize(
    ("line", "severity"),
    [
        (BELT | {"exposure": ["oil", "ozone"]}, "note"),
        (BELT | {"exposure": ["oil"], "max_temperature_c": 45}, "review"),
        (BELT | {"exposure": ["oil"], "max_temperature_c": 45, "coating": "Hamid"}, "review"),
        (BELT | {"exposure": ["acids", "alkalis"], "facing": "PAZ"}, "review"),
        (RUBBER | {"exposure": ["petrol", "water"]}, "review"),
    ],
)
def test_an_exposure_gets_exactly_one_finding(belts, line, severity):
    assert [finding.severity for finding in belts.check(line).findings if finding.rule == "exposure"] == [
        severity
    ]


def test_an_exposure_names_only_the_doubtful_media_in_the_readers_language(belts):
    findings = belts.check(BELT | {"exposure": ["oil", "acids", "alkalis"]}).to_dict(lang="de")["findings"]

    assert ": Säuren, Laugen." in next(item["message"] for item in findings if item["rule"] == "exposure")


def test_holes_weaken_a_loaded_belt_whatever_other_machining_is_named(belts):
    holes = {"hole_diameter_mm": 4, "hole_pitch_mm": 50, "machining": ["edges-ground"]}
    load = {"pulley_teeth": 30, "power_kw": 0.1, "speed_rpm": 500}

    assert "machined-load" in rules_of(belts.check(BELT | holes | load), "review")


def test_a_coating_adds_its_mass_to_the_span(belts):
    line = {
        "designation": "50 AT10/7300-M",
        "pulley_teeth": 30,
        "pretension_n": 1000,
        "measured_frequency_hz": 6,
    }
    values = belts.check(line | {"coating": "Sylomer grey", "coating_thickness_mm": 6}).values
    mass_kg_m = 0.29 + 680 * 0.006 * 0.05

    assert values["span_frequency_hz"] == pytest.approx(math.sqrt(1000 / (4 * mass_kg_m * 3.5**2)))
    assert values["measured_tension_n"] == pytest.approx(4 * mass_kg_m * 3.5**2 * 6**2)


@pytest.mark.parametrize("back", [{"coating": "Hamid"}, {"flight_count": 20, "flight_thickness_mm": 5}])
def test_without_the_whole_mass_the_fitter_gets_no_figure(belts, back):
    line = {
        "designation": "50 AT10/7300-M",
        "pulley_teeth": 30,
        "pretension_n": 1000,
        "measured_frequency_hz": 6,
    }
    result = belts.check(line | back)

    assert "span_frequency_hz" not in result.values
    assert "measured_tension_n" not in result.values
    assert "span-mass" in rules_of(result, "note")


def test_an_unknown_coating_is_asked_about_before_anything_is_said_of_it(belts):
    line = {
        "coating": "Unobtainium",
        "machining": ["perforated"],
        "double_sided": True,
        "travel_speed_m_s": 12,
    }
    rules = [finding.rule for finding in belts.check(BELT | line).findings]

    assert "unknown-value" in rules
    assert [rule for rule in rules if rule.startswith("coating-")] == []
