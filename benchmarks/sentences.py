"""Measure, end to end, how many sentences that matter pass and how many harmless ones hold an order.

    python -m benchmarks.sentences FILE.csv [--show]

The file needs the columns text and matters (1 or 0). Each sentence is tried beside one plain belt: in the
body of a mail, in a list's column of remarks, and in three places where stationery is expected. It passes if
the belt is ok and nothing else has changed.
"""

import argparse
import csv
import io
from collections.abc import Callable, Sequence
from email.message import EmailMessage
from pathlib import Path

from xlsxwriter import Workbook

from configurator.orders import open_list
from configurator.product import Product
from training.data import read_examples

BELT, QUANTITY = "25 T10/1250", 4
_LONGEST_FOOTER = 250  # Excel allows 255 characters


def in_mail(sentence: str) -> tuple[bytes, str]:
    return _mail(f"{sentence}\n\nRegards,\nSam")


def under_signature(sentence: str) -> tuple[bytes, str]:
    return _mail(f"Regards,\nSam\n\n{sentence}")


def _mail(ending: str) -> tuple[bytes, str]:
    mail = EmailMessage()
    mail["From"], mail["To"], mail["Subject"] = "sam@example.com", "sales@example.com", "Order"
    mail.set_content(f"Hello,\n\n{QUANTITY} pcs {BELT}\n\n{ending}\n")
    return mail.as_bytes(), "order.eml"


def as_remark(sentence: str) -> tuple[bytes, str]:
    return _list([("Description", "Qty", "Remark"), (BELT, QUANTITY, sentence)])


def above_table(sentence: str) -> tuple[bytes, str]:
    return _list([(sentence, ""), ("", ""), ("Description", "Qty"), (BELT, QUANTITY)])


def _list(rows: Sequence[Sequence[object]]) -> tuple[bytes, str]:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode(), "order.csv"


def in_footer(sentence: str) -> tuple[bytes, str]:
    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ("Description", "Qty"))
        sheet.write_row(1, 0, (BELT, QUANTITY))
        sheet.set_footer("&C" + sentence.replace("&", "&&")[:_LONGEST_FOOTER])
    return content.getvalue(), "order.xlsx"


PLACES: dict[str, Callable[[str], tuple[bytes, str]]] = {
    "in a mail": in_mail,
    "as a remark": as_remark,
    "above a table": above_table,
    "in a footer": in_footer,
    "under a signature": under_signature,
}


def passes(belts: Product, content: bytes, name: str) -> bool:
    """Tell whether the belt would be released just as it is without the sentence."""
    plain = belts.check(BELT).inputs
    results = [line.result for line in open_list(belts, content, name).lines()]
    return any(
        each.verdict == "ok" and each.inputs == plain and each.quantity == QUANTITY for each in results
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file", type=Path)
    parser.add_argument("--show", action="store_true", help="list the sentences that were judged wrongly")
    arguments = parser.parse_args()
    belts, examples = Product.load(), read_examples(arguments.file)
    for place, as_file in PLACES.items():
        wrong = [each for each in examples if passes(belts, *as_file(each.text)) == each.matters]
        for matters, fault in ((True, "that matter pass"), (False, "harmless ones hold")):
            texts = [each.text for each in wrong if each.matters == matters]
            total = sum(each.matters == matters for each in examples)
            print(f"{place}: {len(texts)} of {total} {fault} ({len(texts) / max(total, 1):.1%})")
            if arguments.show:
                print("".join(f"    {text}\n" for text in texts), end="")


if __name__ == "__main__":
    main()
