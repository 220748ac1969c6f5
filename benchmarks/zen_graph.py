"""Eight of our checks as a GoRules ZEN decision graph, built from our own catalogue.

To be fair to ZEN, a switch keeps a line away from the tables that it does not need, every table stops
at its first hit, only the eight answers come back, and it runs through its fastest call.
"""

import json
from itertools import pairwise

from configurator.product import Product

CHECKS = (
    *("length-pitch", "min-teeth", "max-power", "max-speed"),
    *("flight-thickness", "coating-thickness", "coating-diameter", "coating-temperature"),
)
SMALL = "(driven_teeth != null and driven_teeth < pulley_teeth ? driven_teeth : pulley_teeth)"
DRIVE_CHECKS = {
    "length-pitch": "construction != 'open' and abs(length_mm - round(length_mm / pitch) * pitch) > 0.05",
    "min-teeth": f"pulley_teeth != null and {SMALL} < (cord == 'e-steel' ? flexible_teeth : min_teeth)",
    "max-power": "power_kw != null and max_power != null and power_kw > max_power",
    "max-speed": f"speed_rpm != null and speed_rpm * pulley_teeth > max_rpm * {SMALL}",
}
COATING_CHECKS = {
    "coating-thickness": "listed != true or "
    "(coating == 'T version' and coating_thickness_mm != (pitch == 5 ? 1.5 : 2))",
    "coating-diameter": "not $.coating_thickness and pulley_teeth != null and min_diameter != null and "
    f"{SMALL} * pitch / 3.14159265358979 < min_diameter",
    "coating-temperature": "max_temperature_c != null and "
    "(max_temperature_c > warmest or min_temperature_c < coldest)",
}
FLIGHT_CHECKS = {
    "flight-thickness": "on_tooth != null and "
    "flight_thickness_mm > (flight_position == 'gap' ? on_gap : on_tooth)"
}


def graph(belts: Product) -> dict:
    tables = {name: table.rows for name, table in belts.rules.tables.items()}
    branches = {
        "coating != null": [coating_table(tables), checks_node("coating checks", COATING_CHECKS)],
        "flight_count != null and pulley_teeth != null": [
            flight_table(tables),
            checks_node("flight checks", FLIGHT_CHECKS),
        ],
        "true": [checks_node("drive checks", DRIVE_CHECKS)],
    }
    statements = [
        {"id": f"branch{index}", "condition": condition} for index, condition in enumerate(branches)
    ]
    trunk = [
        node("line", "inputNode"),
        profile_table(tables),
        node("topics", "switchNode", hitPolicy="collect", statements=statements),
    ]
    answers = node("answers", "outputNode")
    edges = [edge(*pair) for pair in pairwise(trunk)]
    for statement, branch in zip(statements, branches.values(), strict=True):
        edges.append(edge(trunk[-1], branch[0]) | {"sourceHandle": statement["id"]})
        edges += [edge(*pair) for pair in pairwise([*branch, answers])]
    return {
        "nodes": [*trunk, *(part for branch in branches.values() for part in branch), answers],
        "edges": edges,
    }


def node(name: str, kind: str, **content: object) -> dict:
    return {"id": name, "name": name, "type": kind, "content": content}


def edge(source: dict, target: dict) -> dict:
    return {"id": f"{source['id']}>{target['id']}", "sourceId": source["id"], "targetId": target["id"]}


def checks_node(name: str, checks: dict[str, str]) -> dict:
    expressions = [
        {"id": rule, "key": rule.replace("-", "_"), "value": test} for rule, test in checks.items()
    ]
    return node(name, "expressionNode", expressions=expressions)


def table_node(name: str, inputs: list[str], outputs: list[str], rows: list[list[str]]) -> dict:
    fields = [
        {"id": f"c{index}", "name": field, "field": field} for index, field in enumerate(inputs + outputs)
    ]
    rules = [
        {"_id": str(number), **{f"c{i}": cell for i, cell in enumerate(row)}}
        for number, row in enumerate(rows)
    ]
    return node(
        name,
        "decisionTableNode",
        hitPolicy="first",
        passThrough=True,
        inputs=fields[: len(inputs)],
        outputs=fields[len(inputs) :],
        rules=rules,
    )


def cells(*values: object) -> list[str]:
    return ["" if value is None else json.dumps(value) for value in values]


def profile_table(tables: dict) -> dict:
    pitches = {row["profile"]: row["pitch_mm"] for row in tables["profiles"]}
    flexible = {row["profile"]: row["min_teeth"] for row in tables["e_cord"]}
    rows = [
        cells(
            row["profile"],
            pitches[row["profile"]],
            row["min_teeth"],
            flexible.get(row["profile"], row["min_teeth"]),
            row.get("max_power_kw"),
            row["max_speed_rpm"],
        )
        for row in tables["selection"]
    ]
    return table_node(
        "profiles", ["profile"], ["pitch", "min_teeth", "flexible_teeth", "max_power", "max_rpm"], rows
    )


def min_diameter(row: dict, rows: list[dict]) -> float | None:
    """A thickness that has no diameter is judged by the thinner ones of its coating."""
    thinner = (
        other.get("min_pulley_diameter_mm", 0)
        for other in rows
        if other["coating"] == row["coating"] and other["thickness_mm"] <= row["thickness_mm"]
    )
    return row.get("min_pulley_diameter_mm") or max(thinner) or None


def coating_table(tables: dict) -> dict:
    ranges = {
        row["coating"]: (row["min_temperature_c"], row["max_temperature_c"]) for row in tables["coatings"]
    }
    rows = [
        cells(
            row["coating"],
            row["thickness_mm"],
            True,
            min_diameter(row, tables["coating_thickness"]),
            *ranges[row["coating"]],
        )
        for row in tables["coating_thickness"]
    ]
    rows += [cells(coating, None, False, None, *limits) for coating, limits in ranges.items()]
    outputs = ["listed", "min_diameter", "coldest", "warmest"]
    return table_node("coatings", ["coating", "coating_thickness_mm"], outputs, rows)


def flight_table(tables: dict) -> dict:
    """A pulley below a profile's first row is judged by that row."""
    listed = sorted(tables["flight_thickness"], key=lambda row: -row["pulley_teeth"])
    fewest = {row["profile"]: row["pulley_teeth"] for row in listed}
    rows = [
        [
            *cells(row["profile"]),
            f">= {row['pulley_teeth']}" if row["pulley_teeth"] > fewest[row["profile"]] else "",
            *cells(row["max_opposite_tooth_mm"], row["max_opposite_gap_mm"]),
        ]
        for row in listed
    ]
    return table_node("flights", ["profile", SMALL], ["on_tooth", "on_gap"], rows)
