"""Prices by the example's rules. Every expected amount is worked out here from the example's tables."""

import csv
import io
from decimal import Decimal

import openpyxl
import pytest

from configurator.errors import RulesError
from configurator.product import Product
from configurator.results.price import to_cents
from configurator.ruleset.folder import builtin_root

EXAMPLE = builtin_root() / "examples" / "prices"
BOX = """
format: 1
product: {label: {en: Box}, pricing: {currency: CHF, unit_price: each}}
inputs: {cost: {label: {en: Cost}, type: number, required: true}}
values: {each: {formula: %s}}
"""


@pytest.fixture(scope="module")
def priced():
    return Product.load(EXAMPLE)


@pytest.mark.parametrize(
    ("line", "unit", "total"),
    [
        ("50 AT10/1500", "40.00", None),  # 4 * 1.5 * 5 + 10
        ("4x 50 AT10/1500", "40.00", "160.00"),
        ("5x 50 AT10/1500", "38.00", "190.00"),
        ({"designation": "50 AT10/1500", "quantity": 60}, "32.00", "1920.00"),
        ("1x 50 AT10/1500 V", "50.00", "50.00"),
        ("1x 50 AT10/10000-M", "200.00", "200.00"),
        ("7x 16 T5/455", "6.13", "42.91"),  # (2 * 0.455 * 1.6 + 5) * 0.95 = 6.1332
        ({"designation": "50 AT10/2000 PU yellow 3 mm", "pulley_teeth": 30}, "75.00", None),  # 50 + 10 + 15
        ({"designation": "2x 50 T10/5000 V", "flight_count": 10, "flight_number": "1"}, "115.00", "230.00"),
    ],
)
def test_a_line_is_priced(priced, line, unit, total):
    for result in (priced.check(line), *priced.check_many([line])):
        assert (result.price.unit, result.price.total) == (Decimal(unit), total and Decimal(total))


@pytest.mark.parametrize(("figure", "cents"), [(1.005, "1.01"), (2.675, "2.68"), (1.1 * 1.15, "1.27")])
def test_half_a_cent_goes_up(figure, cents):
    assert to_cents(figure) == Decimal(cents)


def test_the_built_in_rules_and_what_must_not_be_quoted_have_no_price(belts, priced):
    assert belts.check("50 AT10/1500").to_dict()["price"] is None
    invalid = priced.check("50 AT10/1505")
    assert (invalid.price, invalid.lead_time_days, invalid.product_key) == (None, None, None)


@pytest.mark.parametrize("formula", ["cost * 0", "cost - 9", "cost / 0", "cost / 10000"])
def test_a_line_without_a_price_is_a_point_for_sales(small_rules, formula):
    result = Product.load(small_rules(BOX % formula)).check({"cost": 5})
    assert (result.verdict, result.ask, result.price) == ("review", ("sales",), None)
    assert [(each.rule, each.severity) for each in result.findings] == [("no-price", "review")]


def test_sizing_prices_its_candidates_for_the_quantity(priced):
    drive = {
        "profile": "AT10",
        "power_kw": 1,
        "speed_rpm": 800,
        "pulley_teeth": 25,
        "centre_distance_mm": 625,
    }
    best = priced.size(drive | {"quantity": 60})[0]
    listed = Decimal("0.6") * best.inputs["width_mm"] + 10  # 1.5 m at 4 for each 10 mm, and 10 a piece
    assert best.price.total == listed * Decimal("0.8") * 60


def test_fewer_than_the_minimum_is_a_point_for_sales(priced):
    line = {"designation": "50 T10/5000 V", "flight_count": 10, "flight_number": "1"}
    one, two = (priced.check(line | {"quantity": pieces}) for pieces in (1, 2))
    assert {each.rule for each in one.findings} - {each.rule for each in two.findings} == {"minimum-quantity"}
    assert (one.minimum_quantity, one.lead_time_days) == (2, 20)


def test_a_check_reads_the_quantity(small_rules):
    check = (
        "checks: {lots: {require: quantity <= 10, severity: error, message: {en: '{{ quantity }} is many.'}}}"
    )
    boxes = Product.load(small_rules(BOX % "cost" + check))
    many = boxes.check({"cost": 5, "quantity": 11})
    assert [each.message for each in many.findings] == ["11 is many."]
    assert (many.inputs, many.assumed, many.fixes) == ({"cost": 5}, [], ())
    assert "11" in many.explanation().checks[0].reasons[0]
    assert many.findings[0].basis() != boxes.check({"cost": 5, "quantity": 12}).findings[0].basis()
    assert boxes.check({"cost": 5, "quantity": 10}).verdict == boxes.check({"cost": 5}).verdict == "ok"


def test_rules_with_an_input_of_that_name_keep_it(small_rules):
    text = BOX.replace("inputs: {", "inputs: {quantity: {label: {en: Pieces}, type: integer}, ")
    result = Product.load(small_rules(text % "cost + quantity")).check({"cost": 5, "quantity": 3})
    assert (result.inputs["quantity"], result.price.total) == (3, 24)


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("CHF", "francs", "not the code"),
        ("price: each", "price: eacj", "no value"),
        ("%s", "cost > 1", "not a number"),
    ],
)
def test_faulty_pricing_is_refused(small_rules, right, wrong, message):
    with pytest.raises(RulesError, match=message):
        Product.load(small_rules(BOX.replace(right, wrong).replace("%s", "cost")))


def test_the_order_text_may_not_print_the_price(small_rules):
    text = BOX.replace("pricing:", "outputs: {order_text: {en: Text}}, pricing:") % "cost"
    with pytest.raises(RulesError, match="part of the price"):
        Product.load(small_rules(text, templates={"order_text.j2": "Box at {{ each }}"}))


def test_the_sheet_shows_neither_price_nor_working(small_rules):
    text = (BOX % "buying * 2").replace("values: {", "values: {buying: {formula: cost * 111}, ")
    result = Product.load(small_rules(text)).check({"cost": 7})
    assert result.values == {"buying": 777, "each": 1554}
    assert ">777" not in result.sheet() and "1554" not in result.sheet()
    assert [line.name for section in result.sections() for line in section.lines] == ["cost"]


def test_one_command_starts_from_the_example(run_cli, tmp_path):
    assert run_cli("rules", "init", tmp_path, "--prices", "--product", "timing-belt").exit_code == 0
    assert run_cli("rules", "check", tmp_path).exit_code == 0
    assert (
        '"total": 1920'
        in run_cli("check", "60x 50 AT10/1500", "--rules", tmp_path, "--format", "json").stdout
    )


def test_a_checked_list_has_prices_as_numbers_and_can_be_checked_again(run_cli, tmp_path):
    order = tmp_path / "order.csv"
    order.write_text("Order no.;Pos;Designation;Qty\nB-77;10;16 T5/455;7\nB-77;20;50 AT10/1505;1\n")
    run_cli("batch", order, "-o", tmp_path / "1.xlsx", "--rules", EXAMPLE)
    run_cli("batch", tmp_path / "1.xlsx", "-o", tmp_path / "2.xlsx", "--rules", EXAMPLE)
    first, second = (
        list(openpyxl.load_workbook(tmp_path / f"{n}.xlsx").worksheets[0].values) for n in (1, 2)
    )
    assert first == second
    sound, invalid = (dict(zip(first[0], row, strict=True)) for row in first[1:])
    assert (sound["Our unit price"], sound["Our total"], invalid["Our total"] or None) == (6.13, 42.91, None)

    text = run_cli("batch", order, "--format", "csv", "--rules", EXAMPLE).stdout
    row = next(csv.DictReader(io.StringIO(text), delimiter=";"))
    names = ("order_number_read", "position_read", "quantity_unit", "our_currency", "product_key")
    assert [row[name] for name in names] == ["B-77", "10", "pcs", "EUR", sound["Product key"]]
