"""The word lists of the five languages are used together, so they must not undo each other."""

import tomllib
from pathlib import Path
from typing import get_args

import pytest
from babel.dates import get_month_names

from configurator.reading.language import lexicon as module
from configurator.reading.language.dates import is_date
from configurator.reading.language.lexicon import ALARMING, HARMLESS, Kind, lexicon
from configurator.reading.language.tokens import tokenize

FILES = {
    path.stem: tomllib.loads(path.read_text(encoding="utf-8"))
    for path in Path(module.__file__).parent.glob("*.toml")
}


def words(*kinds):
    lists = (file.get(kind, "") for file in FILES.values() for kind in kinds)
    return [word.strip() for each in lists if each for word in each.split(",")]


def kinds_of(word):
    return lexicon().at(tokenize(word.replace("*", "qq")), 0)[1]


@pytest.mark.parametrize("lang", ["en", "nl", "de", "fr", "it"])
def test_a_language_lists_known_kinds_and_the_numerals_from_two_to_ten(lang):
    assert FILES[lang].keys() <= set(get_args(Kind))
    assert len(FILES[lang]["numeral"].split(",")) == 9


def test_no_technical_word_is_harmless_in_another_language():
    assert [
        word for word in words(*ALARMING) if kinds_of(word) & HARMLESS or not kinds_of(word) & ALARMING
    ] == []


def test_only_one_negation_is_a_filler_in_another_language():
    harmless = {"filler", "business", "courtesy"}
    assert [word for word in words("negation") if kinds_of(word) & harmless] == ["noch"]


@pytest.mark.parametrize(
    ("text", "verdict", "facing"),
    [
        ("25 T10/1500 noch mit PAZ", "ok", "PAZ"),
        ("wir brauchen noch 25 T10/1500", "ok", "none"),
        ("25 T10/1500 noch PAZ", "review", "none"),
        ("25 T10/1500 noch PAZ noch PAR", "review", "none"),
    ],
)
def test_a_negation_that_is_also_a_filler_never_denies(belts, text, verdict, facing):
    result = belts.check(text)
    assert (result.verdict, result.inputs.get("facing"), result.inputs["width_mm"]) == (verdict, facing, 25)


def test_a_word_before_a_date_is_harmless_without_one():
    assert [word for word in words("deadline") if not kinds_of(word) & HARMLESS] == []


def test_a_compound_with_a_technical_part_is_technical():
    assert kinds_of("Lieferwunsch") == {"business"}
    assert kinds_of("Liefertoleranz") == {"technical"}


@pytest.mark.parametrize("kind", get_args(Kind))
def test_every_listed_word_is_found(kind):
    listed = [word for word in words(kind) if "*" not in word]
    assert [word for word in listed if kind not in kinds_of(word)] == []


@pytest.mark.parametrize("lang", ["en", "nl", "de", "fr", "it"])
def test_every_month_makes_a_date_in_full_and_cut_short(lang):
    names = get_month_names("wide", locale=lang).values()
    assert [name for name in names if not (is_date(f"2 {name}") and is_date(f"02-{name[:3]}"))] == []
    assert not is_date("2 pcs")
