"""Seeded order lines: about a third invalid, a pulley on most, and each other topic on a fifth."""

import csv
import random
from collections.abc import Iterator
from pathlib import Path

from configurator.product import Product

COLUMNS = (
    *("profile", "width_mm", "length_mm", "construction", "cord", "pulley_teeth", "driven_teeth"),
    *("coating", "coating_thickness_mm", "flight_count", "flight_pitch_mm", "flight_thickness_mm"),
    *("flight_position", "power_kw", "speed_rpm", "min_temperature_c", "max_temperature_c"),
)
PROFILES = (
    "T5",
    "T5",
    "T10",
    "T10",
    "T10",
    "T20",
    "AT5",
    "AT5",
    "AT10",
    "AT10",
    "AT10",
    "AT20",
    "L",
    "H",
    "XL",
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


def write_csv(path: Path, lines: Iterator[dict]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(COLUMNS)
        for line in lines:
            cells = (line.get(column, "") for column in COLUMNS)
            writer.writerow(f"{cell:.12g}" if isinstance(cell, float) else cell for cell in cells)
