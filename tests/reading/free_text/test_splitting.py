"""A free text becomes one line for each article, and remarks that reach the right lines."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.reading.remarks import REMARKS

MAIL = """Guten Tag,
bitte liefern Sie:
- 2 Stk. Zahnriemen 25 AT10/1250
  verschweißt, mit PAZ
- 4 Stk. Zahnriemen 16 T5/455
- 2 Zahnscheiben 40 AT10/24-2
- Fracht
Liefertermin KW 12

Mit freundlichen Grüßen
Peter Schwarz
Stahl & Gummi GmbH
14 rue de la Gare
5611 MM Eindhoven
"""


def results(belts, text):
    lines, remarks = belts.reader.split(text)
    return [belts.check({"designation": line, REMARKS: remarks}) for line in lines]


@pytest.mark.parametrize("gap", ["\n", "\n\n"])
@pytest.mark.parametrize(
    "change",
    [
        "Change item 2 to 5 pcs.",
        "Wijzig regel 2 naar 5 stuks.",
        "Pos. 2 bitte auf 5 Stück ändern.",
        "Modifier la position 2 à 5 pièces.",
        "Aumentare pos. 2 a 5 pezzi.",
        "Increase to 5 pcs.",
    ],
)
def test_a_row_that_changes_a_quantity_holds_the_line_and_is_no_article(belts, gap, change):
    _, second = results(belts, f"1. 6 pcs 25 T10/1250\n2. 2 pcs 16 AT5/455{gap}{change}")
    assert second.verdict != "ok"


@pytest.mark.parametrize("row", ["Reducer bush 4 pcs", "3 pcs change gears", "Pos. 3 2 Stück Klemmplatte"])
def test_an_article_that_sounds_like_a_change_stays_an_article(belts, row):
    first, other = results(belts, f"6 pcs 25 T10/1250\n{row}")
    assert first.verdict == "ok" and other.is_other_article


def summary(result):
    """The code of an ok belt, and otherwise why it is not ok."""
    if result.verdict == "ok":
        return f"{result.output('code')} {result.inputs['cord']}"
    return result.findings[0].rule


def test_a_mail_gives_its_articles_with_their_quantities(belts):
    assert [(result.quantity, summary(result)) for result in results(belts, MAIL)] == [
        (2, "25 AT10/1250 V-PAZ steel"),
        (4, "16 T5/455 steel"),
        (2, "other-article"),
        (None, "other-article"),
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{a}; {b}", ["{a} steel", "{b} steel"]),
        ("Please quote 2x {a} and 4x {b}.", ["{a} steel", "{b} steel"]),
        ("{a} and {b}, both with stainless cords", ["{a} stainless", "{b} stainless"]),
        ("Please send these in stainless:\n\n{a}\n{b}", ["{a} stainless", "{b} stainless"]),
        ("{a}\n{b}\n\nAll with stainless cords.", ["{a} stainless", "{b} stainless"]),
        ("{a}\nstainless cords\n{b}", ["{a} stainless", "{b} steel"]),
        ("{a}\n{b}\n   stainless cords", ["{a} steel", "{b} stainless"]),
        ("{a}\n{b}\nstainless cords", ["unread-text", "{b} stainless"]),
        ("{a} and {b} with stainless cords", ["unread-text", "{b} stainless"]),
        ("Stainless belts {a} and {b}", ["{a} stainless", "unread-text"]),
        ("{a}\n{b}\n\nThe second one in stainless.", ["unread-text", "unread-text"]),
        ("Stainless:\n{a}\n\nStandard:\n{b}", ["unread-text", "unread-text"]),
        (
            "Hi Tom, our labeller in Ghent is kaput. We need {a}, the driver will collect it. Cheers, Bob",
            ["{a} steel"],
        ),
        ("Please quote {a}.\nIt runs on pulleys with 8 teeth.", ["min-teeth"]),
        ("Enquiry AT10\n\nProfile: AT10\nWidth: 25 mm\nLength: 1250 mm", ["{a} steel"]),
        (
            "1 timing belt 25 x 1200\n1 timing belt GT2 6mm 200mm\n1 belt {b}",
            ["missing-input", "unknown-value", "{b} steel"],
        ),
        ("Thank you for your call.", []),
    ],
)
def test_what_is_said_reaches_the_lines_that_it_may_be_about(belts, text, expected):
    codes = {"a": "25 AT10/1250", "b": "16 T5/455"}
    found = [summary(result) for result in results(belts, text.format(**codes))]
    assert found == [each.format(**codes) for each in expected]


PIECES = ["25 AT10/1250", "16 T5/455", "qzq", "Qzq", "PAZ", "and", "all", "Freight", "2 pcs", "Regards", "T5"]


@settings(max_examples=150)
@given(
    st.lists(
        st.tuples(st.sampled_from(PIECES), st.sampled_from([" ", ", ", ". ", "\n", "\n\n", ":\n"])),
        max_size=9,
    )
)
def test_splitting_loses_no_word(belts, pieces):
    text = "".join(word + gap for word, gap in pieces)
    lines, remarks = belts.reader.split(text)
    kept = " ".join([*lines, *(remark.text for remark in remarks)])
    assert all(kept.count(word) >= text.count(word) for word in PIECES if word != "and")
