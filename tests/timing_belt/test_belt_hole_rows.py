"""Several rows of holes: each is checked, ordered and drawn like a single one."""

import re

import pytest

LANGUAGES = ("en", "nl", "de", "fr", "it")
BELT = {"profile": "TK10", "width_mm": 50, "length_mm": 2000, "construction": "welded"}
LEFT = {"diameter_mm": 4, "pitch_mm": 25, "offset_mm": -15}
RIGHT = {"diameter_mm": 6, "pitch_mm": 50, "offset_mm": 12.5}


def with_rows(belts, *rows, **others):
    return belts.check(BELT | others | {"hole_rows": list(rows)})


def found(result):
    return [(finding.rule, finding.severity) for finding in result.findings]


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"pitch_mm": 6}, "hole-fit"),
        ({"pitch_mm": 2010}, "hole-fit"),
        ({"offset_mm": 22}, "hole-fit"),
        ({"offset_mm": 0}, "guide-cut"),
        ({"pitch_mm": 30}, "machining-uneven"),
    ],
)
def test_each_row_gets_the_checks_of_a_single_row(belts, change, rule):
    single = belts.check(BELT | {f"hole_{key}": size for key, size in (RIGHT | change).items()})

    listed = with_rows(belts, LEFT, RIGHT | change)

    [message] = [finding.message for finding in single.findings if finding.rule == rule]
    assert f"Hole row 2: {message}" in [finding.message for finding in listed.findings]
    assert sorted(found(listed)) == sorted(found(single))


def test_a_fault_of_other_machining_is_not_laid_on_the_rows(belts):
    result = with_rows(belts, LEFT, RIGHT, machining="teeth-milled", groove_width_mm=3, groove_depth_mm=1)

    assert found(result).count(("guide-cut", "review")) == 1


@pytest.mark.parametrize(("offset", "verdict"), [(-11, "invalid"), (-19, "invalid"), (-10.9, "review")])
def test_rows_clear_each_other_in_any_order(belts, offset, verdict):
    assert with_rows(belts, LEFT, RIGHT, LEFT | {"offset_mm": offset}).verdict == verdict


def test_an_unfinished_row_or_a_second_description_is_asked_about(belts):
    assert with_rows(belts, LEFT, {"diameter_mm": 4}).verdict == "incomplete"
    assert ("conflicting-input", "question") in found(with_rows(belts, LEFT, RIGHT, hole_pitch_mm=25))


def test_the_order_text_states_every_row(belts):
    text = with_rows(belts, LEFT, RIGHT).output("order_text", "en")

    assert text.endswith(
        "machining perforated, hole row 1: hole diameter 4 mm, hole pitch 25 mm, "
        "hole offset to the left in the running direction 15 mm, hole row 2: hole diameter 6 mm, "
        "hole pitch 50 mm, hole offset to the right in the running direction 12.5 mm, cord-free zones"
    )


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    "rows",
    [
        [LEFT, RIGHT],
        [LEFT, LEFT | {"offset_mm": 15}],
        [{"diameter_mm": 2.5, "pitch_mm": 1000, "offset_mm": offset} for offset in range(-15, 21, 5)],
    ],
)
def test_an_order_text_with_rows_reads_back(belts, rows, lang):
    written = with_rows(belts, *rows)
    read = belts.check(written.output("order_text", lang))

    assert read.inputs["hole_rows"] == rows
    assert (read.product_key, found(read)) == (written.product_key, found(written))


def test_rows_are_read_from_a_remark_too(belts):
    remark = "Hole row 1: hole diameter 4 mm, hole pitch 25 mm.\n"
    remark += "Hole row 2: hole diameter 6 mm, hole pitch 50 mm."
    rows = belts.check(BELT | {"remarks": remark}).inputs["hole_rows"]

    assert [(row["diameter_mm"], row["pitch_mm"]) for row in rows] == [(4, 25), (6, 50)]


@pytest.mark.parametrize(
    ("words", "rule"),
    [
        ("hole row 1: hole diameter 4 mm, hole row 2: hole diameter 6 mm, hole pitch 50 mm", "missing-input"),
        ("hole row 2: hole diameter 6 mm, hole pitch 50 mm", "missing-input"),
        ("hole row 1: hole diameter 4 mm, hole pitch 25 mm, hole row 2:", "unread-text"),
        ("hole row 2 hole diameter 6 mm, hole pitch 50 mm", "unread-text"),
        ("hole row 9: hole diameter 6 mm, hole pitch 50 mm", "unread-text"),
        ("hole row 0: hole diameter 6 mm, hole pitch 50 mm", "unread-text"),
        ("hole row 1: hole diameter 4 mm, hole row 1: hole diameter 6 mm", "ambiguous-designation"),
        ("hole pitch 25 mm, hole row 1: hole diameter 4 mm, hole pitch 25 mm", "conflicting-input"),
    ],
)
def test_rows_that_a_text_leaves_unclear_are_asked_about(belts, words, rule):
    result = belts.check(f"50 T10/2000 V, {words}")

    assert rule in [finding.rule for finding in result.findings if finding.message]


def test_every_size_of_every_row_counts_in_the_product_key(belts):
    others = [RIGHT, *(RIGHT | {key: size + 1} for key, size in RIGHT.items())]
    results = [with_rows(belts, LEFT), *(with_rows(belts, LEFT, other) for other in others)]

    assert len({result.product_key for result in results} - {None}) == 5


def test_both_views_draw_every_row_to_scale(belts):
    *_, plan, section = re.findall(r"<svg.*?</svg>", with_rows(belts, LEFT, RIGHT).sheet("en"), re.DOTALL)

    circles = set(re.findall(r'cy="([\d.]+)"\s+r="([\d.]+)"', plan))
    (left_y, left_r), (right_y, right_r) = sorted((float(y), float(r)) for y, r in circles)
    assert (right_r / left_r, (right_y - left_y) / left_r) == pytest.approx((3 / 2, 27.5 / 2), rel=0.02)
    cuts = re.findall(r'width="([\d.]+)" height="[\d.]+" fill="#fff"', section)
    assert float(cuts[1]) / float(cuts[0]) == pytest.approx(6 / 4, rel=0.02)


@pytest.mark.parametrize("title", ["holes", "rows", "Rows of holes", "Hole rows", "Lochreihen"])
def test_no_everyday_word_names_the_list(belts, title):
    assert belts.reader.input_named(title) is None


@pytest.mark.parametrize("remark", ["2 Lochreihen", "Lochreihe mittig", "2 gatenrijen", "2 rows of holes"])
def test_rows_in_a_remark_hold_the_line(belts, remark):
    assert belts.check(BELT | {"remarks": remark}).verdict == "review"
