"""Units that convert by a factor. Any other unit is questioned, never ignored."""

import math
import unicodedata
from functools import cache

from configurator.base.wording import translations

_SIZES: list[dict[str, float]] = [
    {
        "mm millimeter millimeters millimetre millimetres millimètre millimètres millimetri": 1,
        "cm centimeter centimetre centimetri": 10,
        "dm": 100,
        "m mtr meter meters metre metres mètre mètres metri metro": 1000,
        "µm um": 0.001,
        "in inch inches \" '' ″ ” zoll duim pouce pouces pollice pollici": 25.4,
        "ft feet": 304.8,
    },
    {"kW kilowatt": 1, "W watt": 0.001, "hp": 0.745699872, "PS pk ch cv": 0.73549875},
    {"Nm": 1, "Ncm": 0.01, "Nmm": 0.001, "kNm": 1000, "daNm": 10},
    {
        "rpm 1/min /min min-1 min^-1 U/min upm omw/min tpm t/min tr/min giri/min g/min r/min rev/min": 1,
        "1/s": 60,
    },
    {"N newton": 1, "daN": 10, "kN": 1000, "kgf kp": 9.80665, "lbf": 4.4482216152605},
    {"kg kilo": 1, "g": 0.001, "t": 1000, "lb lbs": 0.45359237},
    {"m/s² m/s^2 m/sec²": 1, "mm/s²": 0.001},
    {"m/s m/sec": 1, "mm/s": 0.001, "m/min": 1 / 60},
    {"° deg degree degrees grad graden degré degrés gradi": 1, "rad": 180 / math.pi},
    {"°C C ºC degC celsius ° graden grad gradi degrés": 1},
    {"Hz 1/s": 1, "kHz": 1000},
    {"kg/m": 1, "g/m": 0.001},
    {"N/cm": 1, "N/mm": 10},
    {"kg/dm³ g/cm³ kg/l": 1, "kg/m³": 0.001},
    {"N/mm² MPa": 1, "GPa kN/mm²": 1000, "bar": 0.1},
    {"s sec": 1, "ms": 0.001},
    {"%": 1},
]
"""For each dimension, the spellings of its units with their sizes."""
_NOT_CONVERTED = {"°f", "k"}
_SIGNS = str.maketrans("−", "-", " .·*")


def _normal(unit: str) -> str:
    return unicodedata.normalize("NFKC", unit).casefold().translate(_SIGNS)


@cache
def _dimensions() -> list[dict[str, float]]:
    dimensions = []
    for sizes in _SIZES:
        dimensions.append({_normal(unit): size for units, size in sizes.items() for unit in units.split()})
    return dimensions


def listed_words(kind: str) -> list[str]:
    """Give the words of one kind in list_words.toml, such as those for "pieces", in all languages."""
    return ";".join(translations(f"list_words.{kind}").values()).lower().split(";")


@cache
def _counting_words() -> set[str]:
    return {"x", "×", "-", *map(_normal, listed_words("pieces"))}


def is_unit(text: str) -> bool:
    unit = _normal(text)
    return unit in _NOT_CONVERTED or any(unit in sizes for sizes in _dimensions())


def factor(unit: str, wanted: str | None) -> float | None:
    """Give what to multiply a figure in `unit` by to have it in `wanted`, if that can be done.

    Where no unit is wanted, a word that only counts is taken: 4 pcs is 4.
    """
    if unit == wanted:
        return 1.0
    have, want = _normal(unit), _normal(wanted or "")
    if have == want or (not want and have in _counting_words()):
        return 1.0
    for sizes in _dimensions():
        if have in sizes and want in sizes:
            return sizes[have] / sizes[want]
    return None
