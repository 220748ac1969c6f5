"""The house's articles: from an ERP's export to an order that gives only their numbers."""

import json

import openpyxl
import pytest

from configurator.authoring.folders import extend_builtin
from configurator.cli.rules.articles import import_articles
from configurator.orders import open_list
from configurator.product import Product, day_of
from configurator.ruleset import Folder

ERP = """\
Artikelnummer;Bezeichnung;Bestand;Lagerort;Preis;Zusatz
103001;50 AT10/1500;12;A-12;40,00;
103002;50 AT10/1500 PAZ;;H;45,10;
103003;50 AT10/1500;0;B-1;99,00;stainless
0000103004;16 T5/455;3;B-2;6,00;
ZR-7/a;AT10 50 mm 1500 mm;1;;1,00;
200001;Zahnscheibe 40 T10/24;5;C-1;9,00;
T10-1001;25 T10/2000;1;;1,00;
MUSTER;32 T10/2000;1;;1,00;
900001;50 AT10/1505;1;;1,00;
900002;AT10;1;;1,00;
900003;25 T10/1000;1;;1,00;
900003;32 T10/1000;1;;1,00;
900004;;1;;1,00;
;25 T5/500;1;;1,00;
"""


@pytest.fixture(scope="module")
def house(tmp_path_factory):
    root = tmp_path_factory.mktemp("house")
    extend_builtin(root, "timing-belt")
    (root / "erp.csv").write_text(ERP)
    import_articles(root / "erp.csv", Folder.read(root), day_of(None), dry_run=False)
    return Product.load(root)


@pytest.fixture
def empty_house(tmp_path):
    extend_builtin(tmp_path / "house", "timing-belt")
    return tmp_path / "house"


@pytest.mark.parametrize(
    ("line", "number"),
    [
        ("50 AT10/1500", "103001"),
        ({"designation": "50 AT10/1500", "pulley_teeth": 25, "power_kw": 1, "speed_rpm": 800}, "103001"),
        ({"designation": "50 AT10/1500", "cord": "steel", "article": "THEIRS-1"}, "103001"),
        ({"designation": "50 AT10/1500", "cord": "stainless"}, "103003"),
        ({"designation": 103003}, "103003"),
        ("103001 PAZ", "103002"),
        ("103001 PAR", None),
        ("3x 103004", "0000103004"),
        ("zr-7/A", "ZR-7/a"),
        ("25 T10/2000", "T10-1001"),
        ({"article": "muster"}, "MUSTER"),
        ("50 AT10/1600", None),
    ],
)
def test_a_line_gets_the_number_of_its_finished_product(house, line, number):
    result = house.check(line)
    assert (result.quotable, result.house_article) == (True, number)


@pytest.mark.parametrize(
    ("line", "rule"),
    [
        ("999999", "unknown-article"),
        ({"article": "X-1"}, "unknown-article"),
        ({"article": "X-1", "designation": "Timing belt"}, "unknown-article"),
        ({"article": "103999", "designation": "Zahnriemen PAZ"}, "unknown-article"),
        ({"article": "X-1", "designation": "Timing belt AT10/1500"}, "missing-input"),
        ({"article": "X-1", "designation": "Zahnscheibe"}, "other-article"),
        ("900001", "unknown-article"),
        ("900004", "unknown-article"),
        ("900003", "unknown-article"),
        ("200001", "other-article"),
        ({"article": "103001", "width_mm": 75}, "conflicting-input"),
    ],
)
def test_a_number_that_gives_no_belt_says_why(house, line, rule):
    assert [finding.rule for finding in house.check(line).findings] == [rule]


@pytest.mark.parametrize("header", ["Part no.,Qty", "Artikelnummer;Menge", "article\tquantity"])
def test_an_order_of_numbers_alone_is_read(house, header):
    mark = next(mark for mark in ",;\t" if mark in header)
    rows = "\n103001,5\nZR-7/a,2\n999999,1\n200001,4\nAB-1,3\n".replace(",", mark)
    results = [line.result for line in open_list(house, (header + rows).encode(), "order.csv").lines()]
    assert [(each.quantity, each.house_article, [f.rule for f in each.findings]) for each in results] == [
        (5, "103001", []),
        (2, "ZR-7/a", []),
        (1, None, ["unknown-article"]),
        (4, None, ["other-article"]),
        (3, None, ["unknown-article"]),
    ]


def test_a_number_beside_a_description_must_agree_with_it(house):
    order = (
        "Part no.,Description,Qty\nT10-1001,Timing belt,1\n103001,50 AT10/1600,1\n77-555,50 AT10/1500 PAZ,1\n"
    )
    results = [line.result for line in open_list(house, order.encode(), "order.csv").lines()]
    assert [(each.verdict, each.house_article) for each in results] == [
        ("ok", "T10-1001"),
        ("incomplete", None),
        ("ok", "103002"),
    ]


def test_faulty_rows_are_listed_in_a_few_lines(run_cli, empty_house, tmp_path):
    faulty = "".join(f"8{row:05};50 AT10/{1505 + 10 * row};1;;1,00;\n" for row in range(200))
    (tmp_path / "erp.csv").write_text(ERP + faulty)
    done = run_cli("rules", "import", tmp_path / "erp.csv", "--table", "articles", "--rules", empty_house)
    assert done.exit_code == 1
    assert len(done.stdout.splitlines()) < 12
    for told in (
        "row 10, 900001",
        "row 11, 900002",
        "row 12, 900003",
        "Wrote 8 articles",
        "205 faulty",
        "Bestand",
    ):
        assert told in done.stdout
    assert run_cli("rules", "check", empty_house).exit_code == 0


def test_a_diff_tells_of_other_articles(run_cli, empty_house, house):
    assert "8 added" in run_cli("rules", "diff", empty_house, house.rules.folder.root).stdout


def test_short_numbers_are_no_positions(run_cli, empty_house, tmp_path):
    (tmp_path / "erp.csv").write_text("article,designation\n1,50 AT10/1500\n2,16 T5/455\n")
    run_cli("rules", "import", tmp_path / "erp.csv", "--table", "articles", "--rules", empty_house)
    assert Product.load(empty_house).check("16 T5/455").house_article == "2"


def test_a_workbook_replaces_the_earlier_list(run_cli, empty_house, tmp_path):
    for width, options in ((50, ()), (25, ()), (32, ("--dry-run",))):
        book = openpyxl.Workbook()
        for row in (("article", "designation"), (103001, f"{width} AT10/1500")):
            book.active.append(row)
        book.save(file := tmp_path / "erp.xlsx")
        assert (
            run_cli(
                "rules", "import", file, "--table", "articles", "--rules", empty_house, *options
            ).exit_code
            == 0
        )
    result = json.loads(run_cli("check", "103001", "--rules", empty_house, "--format", "json").stdout)
    assert (result["inputs"]["width_mm"], result["house_article"]) == (25, "103001")


@pytest.mark.parametrize("text", ["designation\n50 AT10/1500\n", "article,designation\n103001,AT10\n"])
def test_a_file_without_articles_changes_nothing(run_cli, empty_house, tmp_path, text):
    (tmp_path / "erp.csv").write_text(text)
    done = run_cli("rules", "import", tmp_path / "erp.csv", "--table", "articles", "--rules", empty_house)
    assert (done.exit_code, Folder.read(empty_house).articles) == (2, "")


def test_any_other_table_is_taken_from_a_list_file(run_cli, tmp_path):
    extend_builtin(tmp_path, "timing-belt", with_prices=True)
    (tmp_path / "breaks.csv").write_text("from_pieces;factor\n1;1\n3;0,5\n")
    done = run_cli(
        "rules", "import", tmp_path / "breaks.csv", "--table", "quantity-breaks", "--rules", tmp_path
    )
    assert done.exit_code == 0, done.stdout + done.stderr
    assert Product.load(tmp_path).check("60x 50 AT10/1500").price.unit == 20
