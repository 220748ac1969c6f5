"""Measure the speed and memory targets, each as a ratio within this one run. Needs Linux or macOS."""

import argparse
import compileall
import os
import platform
import tempfile
from pathlib import Path

import configurator
from benchmarks import (
    advice,
    articles,
    designations,
    lists,
    pages,
    pdf,
    peer,
    quotes,
    start_up,
    tables,
    workbooks,
    wrong_edits,
)
from benchmarks.measuring import Bench
from configurator.product import Product

MEASURES = {
    "peer": peer.against_zen,
    "designations": designations.against_columns,
    "workbooks": workbooks.against_copying,
    "fixes": lists.with_fixes,
    "long-lists": lists.ten_times_the_lines,
    "long-workbooks": workbooks.ten_times_the_rows,
    "pdf": pdf.ten_times_the_pages,
    "pdf-peer": pdf.against_pdfplumber,
    "start-up": start_up.one_check,
    "articles": articles.with_many_articles,
    "advice": advice.response_times,
    "first-page": pages.first_answers,
    "pages": pages.slowest_answers,
    "quotes": quotes.list_and_search,
    "long-quote": quotes.against_batch,
    "preview": tables.one_preview,
    "table-import": tables.many_rows,
    "wrong-edits": wrong_edits.share_stopped,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("measures", nargs="*", help=f"any of {', '.join(MEASURES)}; by default all")
    parser.add_argument("--rounds", type=int, default=5, help="how often each side is timed")
    parser.add_argument("--scale", type=float, default=1, help="multiplies the number of lines")
    parser.add_argument("--cpu", action="store_true", help="use processor time, on a busy machine")
    arguments = parser.parse_args()
    if unknown := set(arguments.measures) - MEASURES.keys():
        parser.error(f"there is no measure {', '.join(sorted(unknown))}")
    # An installed copy has its bytecode, and so have the libraries that we compare with.
    compileall.compile_dir(Path(configurator.__file__).parent, quiet=1)
    belts = Product.load()
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}")
    print(f"{len(belts.rules.inputs)} inputs, {len(belts.rules.checks)} checks\n")
    for name in arguments.measures or MEASURES:
        with tempfile.TemporaryDirectory() as folder:
            bench = Bench(Path(folder), arguments.rounds, arguments.scale, arguments.cpu)
            for figure in MEASURES[name](bench, belts):
                print(figure, flush=True)


if __name__ == "__main__":
    main()
