"""A purchase order as PDF: against pdfplumber, and how time and memory grow with its pages."""

import sys
import zlib
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from benchmarks.lines import BELT, LineMaker, with_designations
from benchmarks.measuring import Bench, Figure, peak_memory, run
from configurator.product import Product

LINES_A_PAGE = 20
COLUMNS = (40, 75, 130, 470, 510)
EXTRACT = "import sys, pdfplumber; [page.extract_tables() for page in pdfplumber.open(sys.argv[1]).pages]"


def against_pdfplumber(bench: Bench, belts: Product) -> Iterator[Figure]:
    """We check the order and write a workbook. pdfplumber only extracts the tables."""
    order = write_order(bench.folder / "order.pdf", _designations(belts, 52 * LINES_A_PAGE))
    ours, extracting = bench.medians(
        lambda: bench.command("batch", order, "-o", bench.folder / "checked.xlsx"),
        lambda: bench.seconds(lambda: run([sys.executable, "-c", EXTRACT, str(order)])),
    )
    detail = f"{ours:.2f} s against {extracting:.2f} s"
    yield Figure("PDF of 52 pages to xlsx / extracting its tables", ours / extracting, detail, at_most=1 / 3)


def _designations(belts: Product, count: int) -> list[str]:
    lines = ({name: line[name] for name in BELT} for line in LineMaker(belts).metric_lines(count))
    return [str(line["designation"]) for line in with_designations(lines)]


def ten_times_the_pages(bench: Bench, belts: Product) -> Iterator[Figure]:
    """Start-up would hide the growth, so the time of an order of one line is taken off both."""
    count = min(bench.count(200), 400)
    designations = _designations(belts, 10 * count)
    paths = [write_order(bench.folder / f"{n}.pdf", designations[:n]) for n in (1, count, 10 * count)]
    checked, memory = bench.folder / "checked.jsonl", {}

    def batch(path: Path) -> float:
        return bench.seconds(lambda: memory.update({path: peak_memory("batch", path, "-o", checked)}))

    start_up, usual, long = bench.medians(*(lambda path=path: batch(path) for path in paths))
    if len(checked.read_text(encoding="utf-8").splitlines()) != len(designations):
        raise SystemExit("The long PDF did not give one result for each of its lines.")
    detail = f"{long:.2f} s against {usual:.2f} s, of which start-up {start_up:.2f} s"
    yield Figure("PDF, ten times the pages: time", (long - start_up) / (usual - start_up), detail, at_most=12)
    yield Figure("PDF, ten times the pages: peak memory", memory[paths[2]] / memory[paths[1]], at_most=2)


def write_order(path: Path, designations: Sequence[str]) -> Path:
    """The table is ruled, each page repeats the header, and each description has a second line."""
    starts = range(0, len(designations), LINES_A_PAGE)
    kids = " ".join(f"{4 + 2 * index} 0 R" for index in range(len(starts)))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        f"<</Type/Pages/Count {len(starts)}/Kids[{kids}]/MediaBox[0 0 595 842]"
        "/Resources<</Font<</Font 3 0 R>>>>>>".encode(),
        b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
    ]
    for start in starts:
        content = zlib.compress(_page(start, designations[start : start + LINES_A_PAGE]).encode("cp1252"))
        objects.append(b"<</Type/Page/Parent 2 0 R/Contents %d 0 R>>" % (len(objects) + 2))
        objects.append(b"<</Length %d/Filter/FlateDecode>>stream\n%s\nendstream" % (len(content), content))
    written, places = b"%PDF-1.4\n", b""
    for number, body in enumerate(objects, 1):
        places += b"%010d 00000 n \n" % len(written)
        written += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    end = b"xref\n1 %d\n%strailer\n<</Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n"
    path.write_bytes(written + end % (len(objects), places, len(written)))
    return path


def _page(start: int, designations: Sequence[str]) -> str:
    rows = [("Pos", "Article", "Description", "Qty", "Price")]
    for number, designation in enumerate(designations, start + 1):
        rows.append((str(10 * number), f"{number:06}", designation, str(1 + number % 12), "45.10"))
        rows.append(("", "", f"Delivery in week {1 + number % 52}", "", ""))
    edges = [*(x - 3 for x in COLUMNS), 560]
    boxes = [(756, 16), *((724 - 32 * index, 32) for index in range(len(designations)))]
    rules = "".join(
        f"{left} {bottom} {right - left} {height} re S\n"
        for bottom, height in boxes
        for left, right in pairwise(edges)
    )
    return rules + "".join(
        f"BT /Font 10 Tf {x} {760 - 16 * index} Td ({text}) Tj ET\n"
        for index, row in enumerate(rows)
        for x, text in zip(COLUMNS, row, strict=True)
        if text
    )
