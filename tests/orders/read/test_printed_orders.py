"""Orders as Chromium and LibreOffice print them."""

import shutil
from pathlib import Path

import printing
import pytest
from made_orders import Order, grade
from outcomes import checked, outcomes

LAYOUTS = sorted((Path(__file__).parent / "layouts").glob("*.html"))
CHROMIUM = ("chromium", "chromium-browser", "google-chrome")


@pytest.fixture(scope="module", params=["Chromium", "Writer"])
def printed_layouts(request, find_program, tmp_path_factory):
    if request.param == "Chromium":
        pages = [path.read_text(encoding="utf-8") for path in LAYOUTS]
        return dict(zip(LAYOUTS, printing.with_chromium(find_program(*CHROMIUM), pages), strict=True))
    folder = tmp_path_factory.mktemp("layouts")
    copies = [Path(shutil.copy(path, folder)) for path in LAYOUTS]
    return dict(zip(LAYOUTS, printing.with_libreoffice(find_program("soffice"), copies), strict=True))


@pytest.mark.parametrize("layout", LAYOUTS, ids=lambda path: path.stem)
def test_each_layout_gives_the_results_that_its_source_states(belts, printed_layouts, layout):
    expected = layout.read_text(encoding="utf-8").partition("-->")[0].splitlines()[2:]
    assert outcomes(belts, printed_layouts[layout], "order.pdf") == expected


@pytest.mark.parametrize("printer", ["Chromium", "Writer", "Calc"])
def test_every_line_of_a_made_up_order_is_read_as_it_was_meant(belts, find_program, tmp_path, printer):
    orders = [Order(seed) for seed in range(10)]
    if printer == "Chromium":
        printed = printing.with_chromium(find_program(*CHROMIUM), [order.html() for order in orders])
    else:
        print_all = printing.with_writer if printer == "Writer" else printing.with_calc
        printed = print_all(find_program("soffice"), orders, tmp_path)
    for order, content in zip(orders, printed, strict=True):
        results = [line.result for line in checked(belts, content, "order.pdf")]
        assert len(results) == len(order.items), order.seed
        assert set(map(grade, order.items, results)) == {"right"}, order.seed
