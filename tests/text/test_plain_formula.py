"""Conditions in words, as the Rules page shows them."""

import re

import pytest

from configurator.product import Product
from configurator.text.explain.plain_formula import conditions_in_words

RULES = """
inputs:
  width_mm: {label: {en: Width, nl: Breedte}, type: number, unit: mm}
  wood: {label: {en: Wood, nl: Hout}, type: choice, choices: {oak: {label: {en: oak, nl: eiken}}, pine: {}}}
  wet: {label: {en: Wet, nl: Nat}, type: boolean}
values:
  is_wide: {internal: true, formula: width_mm > 2.5 and given(wood)}
  most_mm: {internal: true, formula: "first(sizes[wood].max_mm, sizes['pine'].max_mm)"}
checks:
  it: {require: "FORMULA", severity: error, message: {en: No.}}
"""
SIZES = """
title: {en: Sizes, nl: Maten}
keys: [wood]
columns: {wood: {type: text}, max_mm: {type: number, unit: mm, label: {en: Widest, nl: Breedste}}}
rows: [{wood: pine, max_mm: 80}]
"""


@pytest.mark.parametrize(
    ("formula", "lang", "expected"),
    [
        ("is_wide and wet", "en", ["Width > 2.5 mm and Wood is given", "Wet: yes"]),
        ("not is_wide", "nl", ["Breedte ≤ 2,5 mm of geen Hout opgegeven"]),
        ("not (wet or wood == 'oak')", "nl", ["Nat: nee en Hout ≠ eiken"]),
        ("wet or is_wide", "en", ["Wet: yes or (Width > 2.5 mm and Wood is given)"]),
        ("not 1 < width_mm <= 9", "en", ["Not (1 mm < Width ≤ 9 mm)"]),
        ("width_mm <= most_mm", "en", ['Width ≤ (Widest in "Sizes", or else 80 mm)']),
        ("wood not in sizes", "nl", ['De tabel "Maten" vermeldt Hout niet']),
        ("2 * (width_mm - 1) < 9", "en", ["2 × (Width − 1) < 9"]),
    ],
)
def test_a_condition_is_said_with_labels_and_with_its_helpers_written_out(
    small_rules, formula, lang, expected
):
    product = Product.load(small_rules(RULES.replace("FORMULA", formula), tables={"sizes": SIZES}))
    condition = product.rules.expressions["checks", "it", "require"]
    assert conditions_in_words(product.renderer, condition, lang) == expected


@pytest.mark.parametrize("name", ["timing-belt", "steel-band"])
def test_no_built_in_check_shows_a_name_from_the_rule_files(name):
    product = Product.load(product=name)
    product = product.for_entries(dict.fromkeys(product.rules.repeats, 1.0))
    conditions = [formula for key, formula in product.rules.expressions.items() if key[0] == "checks"]
    said = " ".join(text for each in conditions for text in conditions_in_words(product.renderer, each, "de"))
    assert re.findall(r"\w+_\w+", said) == []
