"""Every built-in table says which figures are possible."""

import pytest

from configurator.authoring.folders import extend_builtin
from configurator.authoring.lint.rules import examine
from configurator.product import Product
from configurator.ruleset.folder import builtin_root, products_in


def is_bounded(allowed):
    return allowed.maximum is not None and (allowed.minimum is not None or allowed.above is not None)


@pytest.mark.parametrize("product", products_in(builtin_root()))
def test_every_number_column_has_a_range(product):
    lacking = []
    for name, table in Product.load(product=product).rules.tables.items():
        for title, column in table.definition.columns.items():
            if table.definition.cell_type(title) == "number" and not is_bounded(column):
                lacking.append(f"{name}.{title}")
            # Where rows hold unrelated figures, each needs a range of its own.
            for row in table.history if column.ranges else ():
                if row.key[0] not in column.ranges or not is_bounded(column.ranges[row.key[0]]):
                    lacking.append(f"{name}.{title} for {row.key[0]}")
    assert lacking == []


def test_nonsense_in_a_stored_house_folder_is_an_error_and_holds_its_lines(tmp_path):
    extend_builtin(tmp_path, "timing-belt")
    for table, row in {
        "flight-thickness": "profile: T10, pulley_teeth: 20, max_opposite_tooth_mm: -3",
        "stock-lengths": "profile: T10, double_sided: false, teeth: 102.5, synchroflex: yes, brecoflex: no",
        "coatings": "coating: Linard 60, min_temperature_c: 120",
    }.items():
        (tmp_path / "catalog" / "timing-belt" / f"{table}.yaml").write_text(f"rows:\n  - {{{row}}}\n")
    product = Product.load(tmp_path)
    faults = examine(product.rules.folder, product.rules.on)[1]
    errors = {fault.place: fault.code for fault in faults if fault.severity == "error"}
    assert errors == {
        "flight-thickness.yaml:2": "not-above",
        "stock-lengths.yaml:2": "not-whole",
        "coatings.yaml:2": "broken-condition",
    }

    def is_held(designation, **inputs):
        findings = product.check({"designation": designation, **inputs}).findings
        return "impossible-figure" in [finding.rule for finding in findings]

    flights = {"flight_count": 100, "flight_thickness_mm": 5}
    assert is_held("50 T10/5000 V", pulley_teeth=20, **flights)
    assert not is_held("50 T10/5000 V", pulley_teeth=30, **flights)
    assert is_held("25 T10/1500 Linard 60 3 mm", min_temperature_c=10)
    assert not is_held("25 T10/1010")
