"""A small product for the tests of the table editor: two related tables, and a decision table."""

RULES = """\
inputs:
  material: {label: {en: Material}, type: choice, choices_from: {table: materials}, default: pine}
  span_mm: {label: {en: Span}, type: number, unit: mm, above: 0, required: true}
  load_kg: {label: {en: Load}, type: number, unit: kg}
values:
  max_load_kg:
    label: {en: Greatest load}
    unit: kg
    formula: at_or_above(max_load[material], span_mm).load_kg
  remark: {internal: true, formula: "first(materials[material].remark, '')"}
checks:
  overload:
    require: load_kg <= max_load_kg
    severity: error
    source: Made up
    message: {en: "It carries {{ max_load_kg }} kg."}
    examples:
      - passes: {span_mm: 800, load_kg: 25}
      - fails: {span_mm: 800, load_kg: 26}
  brackets:
    require: brackets[material, span_mm].count <= 3
    severity: review
    source: Made up
    message: {en: That is a lot of brackets.}
format: 1
product:
  label: {en: Shelf}
  languages: [en, nl]
  outputs: {order_text: {en: Order text}}
"""
TABLES = {
    "materials": """\
source: Made up
keys: [material]
columns:
  material: {type: text}
  density: {type: number, unit: kg/dm³, label: {en: Density, nl: Dichtheid}}
  stocked: {type: boolean}
  remark: {type: text, optional: true}
rows:
  - {material: pine, density: 0.50, stocked: true}
  - {material: steel, density: 7.85, stocked: yes}
""",
    "max-load": """\
# Loads spread over the whole shelf.
source: Made up
keys: [material, span_mm]
columns:
  material: {type: text, of: materials}
  span_mm: {type: number, unit: mm}
  load_kg: {type: number, unit: kg, order: falling}
rows:
  - {material: pine, span_mm: 600, load_kg: 40}   # measured twice
  - {material: pine, span_mm: 900, load_kg: 25.0}
  - {material: pine, span_mm: 1200, load_kg: 15}
  # Steel got thinner.
  - {material: steel, span_mm: 600, load_kg: 120, valid_until: 2020-12-31}
  - {material: steel, span_mm: 600, load_kg: 110, valid_from: 2021-01-01}
""",
    "brackets": """\
source: Made up
match: first
keys: [material, span_mm]
columns:
  material: {type: text}
  span_mm: {type: number, unit: mm}
  count: {type: number}
rows:
  - {material: steel, span_mm: any, count: 2}
  - {material: any, span_mm: "> 1000", count: 4}
  - {material: any, span_mm: any, count: 3}
""",
}


def write_shop(small_rules):
    """Returns the folder, whose product is named box."""
    return small_rules(RULES, tables=TABLES, templates={"order_text.j2": "Shelf {{ material }} {{ remark }}"})
