"""A small product for the tests of quotes, with a finding of every kind."""

from configurator.people import Person, Role
from configurator.quotes.model import LineRequest

RULES = """
format: 1
product:
  label: {en: Crate, de: Kiste}
  languages: [en, de]
  order_language: en
  outputs: {code: {en: Code}}
inputs:
  depth_mm: {label: {en: Depth, de: Tiefe}, type: number, unit: mm, required: true}
  load_kg: {label: {en: Load, de: Last}, type: number, unit: kg, default: 1}
  wood: {label: {en: Wood, de: Holz}, type: choice, choices: {pine: {}, oak: {}}, default: pine}
  marking: {label: {en: Marking, de: Aufdruck}, type: text}
checks:
  too-deep:
    require: depth_mm <= 900
    severity: error
    message: {en: Too deep., de: Zu tief.}
  heavy:
    label: {en: Heavy load, de: Schwere Last}
    require: load_kg <= limits[wood].load_kg
    severity: review
    message: {en: The floor may give way., de: Der Boden kann nachgeben.}
  rare-depth:
    require: depth_mm <= 800
    severity: review
    ask: supplier
    message: {en: Not in the range., de: Nicht im Sortiment.}
  dry:
    require: wood != 'oak'
    severity: note
    message: {en: Keep oak dry., de: Eiche trocken halten.}
  margin:
    require: wood != 'oak'
    severity: note
    internal: true
    message: {en: Mind our margin., de: Marge beachten.}
fixes:
  changes: [{input: depth_mm, among: "[700, 800]"}]
"""
LIMITS = """
title: {en: Limits}
source: Tests
keys: [wood]
columns: {wood: {type: text}, load_kg: {type: number, unit: kg}}
rows:
  - {wood: pine, load_kg: 50}
  - {wood: oak, load_kg: 80}
"""
FILES = {"tables": {"limits": LIMITS}, "templates": {"code.j2": "CR-{{ depth_mm }}-{{ wood }}"}}

ANNA = Person("anna", frozenset({Role.SALES}))
BERT = Person("bert", frozenset({Role.ENGINEERING, Role.PRODUCT}))
PIA = Person("pia", frozenset({Role.PRODUCT}))

PLAIN = {"depth_mm": 300}
HEAVY = {"depth_mm": 300, "load_kg": 60}
RARE = {"depth_mm": 850}
TOO_DEEP = {"depth_mm": 950}
UNCLEAR = {"load_kg": 5}


def crate(inputs, quantity=2):
    return LineRequest("box", inputs, quantity)


def rewrite(folder, file, old, new):
    path = folder / file
    assert old in path.read_text("utf-8")
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
