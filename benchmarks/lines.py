"""Seeded order lines: a pulley on most, each other topic on a fifth, and many of them invalid."""

import csv
import random
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import cycle, islice
from pathlib import Path

from benchmarks.measuring import Job
from configurator import Configurator
from configurator.product import Product

BELT = ("profile", "width_mm", "length_mm", "construction")
USUAL = (
    *("cord", "pulley_teeth", "driven_teeth", "coating", "coating_thickness_mm"),
    *("flight_count", "flight_pitch_mm", "flight_thickness_mm", "flight_position"),
    *("power_kw", "speed_rpm", "min_temperature_c", "max_temperature_c"),
)
# By input: the input that it goes with, the share of such lines that give it, and its values.
OCCASIONAL = {
    "facing": ("profile", 0.2, ("PAZ", "PAZ", "PAR", "PAZ-PAR")),
    "compound": ("profile", 0.1, ("standard", "fda", "high-temperature")),
    "food_contact": ("profile", 0.08, (False, True)),
    "reverse_bending": ("pulley_teeth", 0.12, (False, True)),
    "start_factor": ("power_kw", 0.5, (1, 1.5, 2, 2.5)),
    "shock_factor": ("power_kw", 0.3, (1, 1.2, 1.5)),
    "machining": ("coating", 0.25, ("back-ground", "perforated")),
    "remove_weld_bead": ("flight_count", 0.3, (False, True)),
}
PROFILES = ("T5", "T20", "AT5", "AT20", "L", "H", "XL", "T5", "AT5", *("T10", "AT10") * 3)
SPELLINGS = (
    ("{width} {profile}/{length}{}", ("", " V", "-M")),
    ("{width}{profile}-{length}{}", ("", "-V", "-M")),
    ("PU-tandriem {width} {profile}/{length}{}", ("", " gelast", " open")),
    (
        "Zahnriemen {profile}, Breite {width} mm, Länge {length} mm{}",
        (", endlos", ", verschweißt", ", offen"),
    ),
    ("Courroie dentée {width} {profile} / {length}{}", ("", " V", " M")),
    ("Timing belt {profile} {length} mm long, {width} mm wide{}", ("", ", welded", ", open-ended")),
)
FIFTH = 0.2


class LineMaker:
    def __init__(self, belts: Product, seed: int = 1) -> None:
        self.random = random.Random(seed)
        tables = belts.rules.tables
        self.pitches = {row["profile"]: row["pitch_mm"] for row in tables["profiles"].rows}
        widths = tables["standard_widths"].rows
        self.widths = {
            name: [row["width_mm"] for row in widths if row["profile"] == name] for name in PROFILES
        }
        offered = set(belts.rules.offered("coating"))
        self.coatings = [row for row in tables["coating_thickness"].rows if row["coating"] in offered]

    def lines(self, count: int) -> Iterator[dict]:
        return (self.line() for _ in range(count))

    def varied_lines(self, count: int) -> Iterator[dict]:
        """With occasional inputs too, so that there are many different sets of inputs."""
        for line in self.lines(count):
            for name, (beside, share, values) in OCCASIONAL.items():
                if beside in line and self.chance(share):
                    line[name] = self.random.choice(values)
            yield line

    def metric_lines(self, count: int) -> Iterator[dict]:
        """Without the inch profiles, which designations name by another code."""
        return islice((line for line in iter(self.line, None) if "T" in line["profile"]), count)

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def line(self) -> dict:
        pick, between = self.random.choice, self.random.randint
        profile = pick(PROFILES)
        pitch, teeth = self.pitches[profile], between(90, 1200)
        line = {
            "profile": profile,
            "width_mm": pick(self.widths[profile]),
            "length_mm": round(teeth * pitch + (between(1, 4) if self.chance(0.12) else 0), 3),
            "construction": pick(("endless", "endless", "welded", "open")),
        }
        if self.chance(0.1):
            line["cord"] = "e-steel"
        if self.chance(0.85):
            line["pulley_teeth"] = between(8, 56)
            if self.chance(0.25):
                line["driven_teeth"] = between(11, 72)
            if self.chance(FIFTH / 0.85):
                line["power_kw"] = round(self.random.lognormvariate(-0.3, 1.4) + 0.01, 2)
                line["speed_rpm"] = between(9000, 12000) if self.chance(0.03) else between(300, 3000)
        if self.chance(FIFTH):
            coating = pick(self.coatings)
            line["coating"] = coating["coating"]
            line["coating_thickness_mm"] = 9 if self.chance(0.05) else coating["thickness_mm"]
        if self.chance(FIFTH):
            spacing = between(4, 20)
            line["flight_count"] = teeth // spacing
            line["flight_pitch_mm"] = round(spacing * pitch, 3)
            line["flight_thickness_mm"] = between(2, 11)
            line["flight_position"] = pick(("tooth", "tooth", "tooth", "gap"))
        if self.chance(FIFTH):
            line["min_temperature_c"], line["max_temperature_c"] = between(-20, 20), between(20, 95)
        return line


def with_designations(lines: Iterable[dict]) -> Iterator[dict]:
    """The same lines, with the belt as text in six spellings by turns."""
    for line, (spelling, endings) in zip(lines, cycle(SPELLINGS)):
        text = spelling.format(
            endings[("endless", "welded", "open").index(line["construction"])],
            profile=line["profile"],
            width=f"{line['width_mm']:g}",
            length=f"{line['length_mm']:g}",
        )
        yield {"designation": text} | {name: cell for name, cell in line.items() if name not in BELT}


def write_csv(path: Path, lines: Iterable[dict], *, designated: bool = False) -> None:
    columns = [*(["designation"] if designated else BELT), *USUAL, *OCCASIONAL]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(columns)
        for line in lines:
            cells = (line.get(column, "") for column in columns)
            writer.writerow(f"{cell:.12g}" if isinstance(cell, float) else cell for cell in cells)


def check_all(lines: list[dict], rules: Path | None = None) -> Job:
    """Load the rules. The job reads, checks and counts the lines, and pays for all compiling."""
    belts = Configurator.load(rules)
    return lambda: Counter(result.verdict for result in belts.check_many(lines))
