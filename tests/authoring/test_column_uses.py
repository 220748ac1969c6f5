"""Which checks read a column, and what outranks it."""

from configurator.authoring.column_uses import FigureSource, column_uses
from configurator.product import Product

RULES = """
inputs:
  wood: {label: {en: Wood}, type: choice, choices: {oak: {}, pine: {}}}
  load_kg: {label: {en: Load}, type: number}
  tested_kg: {label: {en: Tested load}, type: number}
values:
  makers_kg: {internal: true, formula: "maker[wood].kg"}
  guess_kg: {internal: true, formula: "rough[wood].kg"}
  most_kg: {label: {en: Most}, formula: "first(tested_kg, makers_kg, guess_kg)"}
checks:
  heavy: {require: load_kg <= 2 * most_kg, severity: error, message: {en: No.}}
  unusual: {require: "load_kg <= rough[wood].kg", severity: note, message: {en: Odd.}}
  old: {require: load_kg <= guess_kg, severity: error, message: {en: No.}, switched_off: Replaced}
"""
TABLE = """
keys: [wood]
columns: {wood: {type: text}, kg: {type: number}, price: {type: number}}
rows: [{wood: pine, kg: 8, price: 3}]
"""


def test_a_column_names_its_checks_and_the_figures_that_go_before_it(small_rules):
    rules = Product.load(small_rules(RULES, tables={"maker": TABLE, "rough": TABLE})).rules
    assert column_uses(rules, "rough", "kg") == [
        (["unusual"], ()),
        (["heavy"], (FigureSource("tested_kg"), FigureSource("maker", "kg"))),
    ]
    assert column_uses(rules, "maker", "kg") == [(["heavy"], (FigureSource("tested_kg"),))]
    assert column_uses(rules, "maker", "price") == []
    assert column_uses(rules, "maker", "wood")[0].checks == ["heavy"]


def test_the_fewest_teeth_of_the_cord_give_way_to_those_of_the_maker(belts):
    uses = column_uses(belts.rules, "steel_cord", "min_teeth")
    outranked_by = {check: use.outranked_by for use in uses for check in use.checks}
    assert FigureSource("selection", "min_teeth") in outranked_by["min-teeth"]
    assert FigureSource("selection", "min_teeth") not in outranked_by["min-teeth-sheet"]
