"""What we write, we read: an order text gives the product that it was written for."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

LANGUAGES = ("en", "nl", "de", "fr", "it")
PRODUCT_GROUPS = ("belt", "coating", "machining", "flights")
FLIGHT_NUMBERS = st.one_of(
    st.from_regex(r"[0-9]\.[0-9]\.[0-9]\.[0-9]{3}\.[0-9]{3}", fullmatch=True),
    st.sampled_from(
        ["T5-12", "PAZ", "12 mm", "x 5", 'the "L" type, 5"', "pulley", "A/7.", "1,5", "X", "12 x"]
    ),
    st.text(st.characters(categories=("L", "N", "P", "S")) | st.just(" "), min_size=1, max_size=12),
)


def some(draw, choices):
    return {name: draw(options) for name, options in choices.items() if draw(st.integers(0, 3)) == 0}


def offered(rules, name):
    return st.sampled_from(rules.offered(name))


def coating_rows(rules):
    coatings = rules.offered("coating")
    return [row for row in rules.tables["coating_thickness"].rows if row["coating"] in coatings]


@st.composite
def belt_orders(draw, rules):
    profile = draw(st.sampled_from(rules.tables["profiles"].rows))
    teeth = draw(st.integers(17, 3000))
    line = {
        "profile": profile["profile"],
        "width_mm": draw(st.integers(3, 200) | st.sampled_from([3.2, 6.35, 9.525, 12.7, 19.05, 25.4, 101.6])),
        "length_mm": round(teeth * profile["pitch_mm"], 3),
    }
    line |= some(draw, {name: offered(rules, name) for name in ("construction", "facing", "cord", "brand")})
    line |= some(draw, {"generation_3": st.booleans()})
    if profile["in_elastomer"] and line.get("construction") != "welded" and draw(st.booleans()):
        return line | {"material": "elastomer"}
    line |= some(draw, {"compound": offered(rules, "compound")})
    line |= some(draw, {"machining": st.lists(offered(rules, "machining"), min_size=1, unique=True)})
    if draw(st.integers(0, 5)) == 0:
        return line | {"double_sided": True}
    if draw(st.booleans()):
        row = draw(st.sampled_from(coating_rows(rules)))
        line |= {"coating": row["coating"], "coating_thickness_mm": row["thickness_mm"]}
    if draw(st.booleans()):
        line |= draw(flights(rules, profile, teeth))
    return line


@st.composite
def flights(draw, rules, profile, teeth):
    count = draw(st.integers(1, teeth // 10))
    fixings = ["welded", "screwed"] if profile["family"] == "ATN" else ["welded"]
    options = {
        "flight_pitch_mm": st.integers(5, teeth // count).map(lambda n: round(n * profile["pitch_mm"], 3)),
        "flight_thickness_mm": st.sampled_from([1.5, 2, 3]),
        "flight_position": offered(rules, "flight_position"),
        "flight_source": offered(rules, "flight_source"),
        "flight_fixing": st.sampled_from(fixings),
        "flight_number": FLIGHT_NUMBERS,
        "remove_weld_bead": st.booleans(),
    }
    return {"flight_count": count} | some(draw, options)


def product_of(belts, result):
    # Flights that drift across the teeth have no position.
    unordered = ["flight_position"] if result.values.get("flight_drift_mm", 0) > 0.5 else []
    return {
        name: pytest.approx(value, abs=1e-6) if isinstance(value, float) else value
        for name, value in result.inputs.items()
        if belts.rules.inputs[name].group in PRODUCT_GROUPS and name not in unordered
    }


def assert_reads_back(belts, written, text):
    read = belts.check(text)
    assert {name: read.inputs.get(name) for name in product_of(belts, read)} == product_of(belts, written), (
        text
    )
    assert rules_of(read) == rules_of(written), text


def rules_of(result):
    # An order text names the material, so the note that it was assumed does not come back.
    return [finding.rule for finding in result.findings if finding.rule != "offered-material"]


@settings(max_examples=150)
@given(data=st.data())
def test_any_valid_belts_order_text_reads_back_in_every_language(belts, data):
    written = belts.check(data.draw(belt_orders(belts.rules)))
    assume(written.verdict in ("ok", "review"))
    for lang in LANGUAGES:
        assert_reads_back(belts, written, written.output("order_text", lang))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_coating_reads_back(belts, lang):
    rows = {row["coating"]: row for row in coating_rows(belts.rules)}
    for coating, row in rows.items():
        line = {"designation": "25 T10/3000", "coating": coating, "coating_thickness_mm": row["thickness_mm"]}
        line |= {"coating_version": "TR2"} if coating == "T-groove TR1/TR2" else {}
        written = belts.check(line | ({"coating_thickness_mm": 2} if coating == "T version" else {}))
        assert_reads_back(belts, written, written.output("order_text", lang))


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    "more",
    [
        {
            "machining": "lengthwise-groove",
            "groove_width_mm": 5,
            "groove_depth_mm": 1,
            "groove_offset_mm": -8,
        },
        {"machining": "teeth-removed", "removed_teeth": 2, "removal_pitch_mm": 100},
        {"hole_diameter_mm": 4, "hole_pitch_mm": 1000, "hole_offset_mm": 12.5, "cord_free_zones": False},
        {"flight_count": 10, "flight_drawing": "X", "remove_weld_bead": True, "colour": "black"},
    ],
)
def test_the_sizes_of_machining_and_a_drawing_read_back(belts, more, lang):
    written = belts.check({"designation": "50 T10/2000 V"} | more)
    assert_reads_back(belts, written, written.output("order_text", lang))


@given(
    profile=st.sampled_from([("XL", 5.08), ("L", 9.525), ("H", 12.7), ("XH", 22.225)]),
    teeth=st.integers(40, 400),
    width=st.sampled_from([6.4, 9.5, 12.7, 25.4, 50.8, 101.6]),
    construction=st.sampled_from(["endless", "welded", "open"]),
)
def test_an_inch_code_reads_back(belts, profile, teeth, width, construction):
    name, pitch = profile
    line = {"profile": name, "width_mm": width, "length_mm": round(teeth * pitch, 3)}
    written = belts.check(line | {"construction": construction})
    assert_reads_back(belts, written, written.output("inch_code"))
