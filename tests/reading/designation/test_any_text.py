"""Whatever is typed, the reader answers, and it drops nothing without saying so."""

import math
import re
from itertools import product
from string import ascii_uppercase

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.reading.designation.marking import mark
from configurator.reading.designation.reader import LONGEST_TEXT
from configurator.reading.language.tokens import tokenize

WORDS = "T5 AT10 L H XL MXL 5M HTD D DL mm m M in Z T B width Länge teeth pitch ohne with PAZ V PU profielnr."
SIGNS_AND_NUMBERS = 'x X / - , . : = ( ) " 0 1 3/8 ½ 16 60 075 100 500 1.500 000 2,5 1e9'
FRAGMENTS = WORDS.split() + ["or", "of"] + SIGNS_AND_NUMBERS.split() + [" "] * 12
ORDER_WORDS = (
    "please quote week pcs 2x Art. 4711-0815 not without belt tooth pulley cleats 90°C if ? Mr Green qzq"
)
ORDER_FRAGMENTS = [*FRAGMENTS[:-12], *ORDER_WORDS.split()]
NEAR_MISSES = st.lists(st.sampled_from(FRAGMENTS), max_size=25).map("".join)


def rules_of(result):
    return [finding.rule for finding in result.findings]


@settings(max_examples=200)
@given(text=st.text(max_size=60) | NEAR_MISSES)
def test_any_text_gets_a_result_that_can_be_worded(belts, text):
    result = belts.check(text)
    assert all(finding.message for finding in result.findings)
    assert all(math.isfinite(value) for value in result.inputs.values() if isinstance(value, float))
    if result.verdict == "ok":
        assert {"profile", "width_mm", "length_mm"} <= result.inputs.keys()


@given(
    word=st.from_regex(r"q[jqz]{2,6}[0-9]{0,3}", fullmatch=True),
    form=st.sampled_from(
        ["{} 25 T10/1500", "25 T10/1500-{}", "25 T10 {} 1500", "T10 width 25, {}, 150 teeth"]
    ),
)
def test_an_unknown_word_is_reported_wherever_it_stands(belts, word, form):
    result = belts.check(form.format(word))
    assert result.verdict != "ok"
    assert any(finding.rule == "unread-text" and word in finding.message for finding in result.findings)


@pytest.mark.parametrize(
    "unit",
    [
        "9",
        "1.",
        "1 000 ",
        "T5 ",
        "L ",
        "5M ",
        "16 width ",
        "x",
        '"',
        "with ",
        "1 or ",
        "10-",
        "T5,1,2,",
        "ohne ",
        " ",
        "-",
        "profielnr ",
    ],
)
def test_the_longest_repetitive_text_is_answered(belts, unit):
    assert belts.check(unit * (LONGEST_TEXT // len(unit))).verdict == "incomplete"


def test_a_text_beyond_the_limit_is_named_as_such(belts):
    (finding,) = belts.check("25 T10/1500 " + "PAZ " * LONGEST_TEXT).findings
    assert finding.rule == "unreadable-input"
    assert str(LONGEST_TEXT) in finding.message.replace(",", "")


def test_a_text_with_too_many_readings_is_a_question(belts):
    assert rules_of(belts.check("T5 " + "1 500 " * 20)) == ["ambiguous-designation"]


def outcome(result):
    return (
        result.inputs,
        result.assumed,
        result.quantity,
        result.article,
        [finding.rule for finding in result.findings],
    )


@settings(max_examples=300)
@given(words=st.lists(st.sampled_from(ORDER_FRAGMENTS), max_size=8), place=st.integers(0, 8))
def test_every_token_is_in_exactly_one_piece_and_each_piece_is_accounted_for(belts, words, place):
    text = " ".join([*words[:place], "25 T10/1500", *words[place:]])
    reader = belts.reader.designations
    marked = mark(reader.vocabulary, text, tokenize(text))
    prose, has_problem = marked.prose, belts.check(text).verdict != "ok"
    letters = "".join(prose.written(index) for index in range(len(prose.tokens)))
    assert re.sub(r"[\W_xX]", "", letters) == re.sub(r"[\W_xX]", "", text)
    for found in reader.interpreter.best(marked, {}):
        pieces = [piece for piece in found.pieces if piece.kind != "refused"]
        covered = [index for piece in pieces for index in range(piece.first, piece.stop)]
        assert has_problem or covered == list(range(len(prose.tokens)))
        for piece in pieces:
            assert has_problem or piece.kind != "unread"
            assert all(fact.input in found.values for fact in piece.facts)
            if piece.kind == "harmless":
                assert all(
                    prose.kinds[index] or prose.written(index) == "?"
                    for index in range(piece.first, piece.stop)
                )


def test_no_short_word_of_any_language_vanishes_as_a_suffix(belts):
    """A suffix changes what is read or gets a finding, even if it is also a word such as the Italian "e"."""
    plain = outcome(belts.check("25 T10/1500-PAZ"))
    pairs = map("".join, product(ascii_uppercase, ["", *ascii_uppercase]))
    vanished = [suffix for suffix in pairs if outcome(belts.check(f"25 T10/1500-PAZ-{suffix}")) == plain]
    assert vanished == []


@pytest.mark.parametrize("noun", ["tooth belt", "teeth belt", "tands riem"])
def test_a_noun_does_not_swallow_the_name_of_a_number(belts, noun):
    assert belts.check(f"16mm T5 100 {noun}").inputs["length_mm"] == 500
