"""Rows that a mail program broke are joined, and each text knows the kind of place that it stands in."""

import textwrap

import pytest
from outcomes import outcomes

from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.part import numbered_rows
from configurator.orders.layout.zones import as_letter

SENTENCE = (
    "for the machine in our second hall we would like to order 4 pieces of 25 AT5/780 and, "
    "with the same delivery if that is possible for you, 12 pieces of 50 T10/1250."
)


def letter(belts, text):
    return [row for row in as_letter(numbered_rows(text.split("\n")), LayoutFinder(belts, {})) if row.text]


@pytest.mark.parametrize("width", range(64, 79))
def test_a_hard_wrapped_sentence_is_joined(belts, width):
    assert [row.text for row in letter(belts, textwrap.fill(SENTENCE, width))] == [SENTENCE]


def test_a_wrapped_mail_orders_what_the_sentence_says(belts):
    mail = f"Subject: Order\n\nHello,\n\n{textwrap.fill(SENTENCE, 72)}\n"
    assert outcomes(belts, mail, "mail.eml") == ["4x 25 AT5/780", "12x 50 T10/1250"]


@pytest.mark.parametrize("start", ["{n} x", "Pos. {n}:", "- {n} pcs"])
def test_a_list_of_long_rows_stays_a_list(belts, start):
    rows = [
        f"{start.format(n=n)} Polyurethane timing belt with steel cords, size 25 AT10/1250" for n in (1, 2)
    ]
    assert [row.text for row in letter(belts, "\n".join(rows))] == rows


def test_what_a_person_wrote_is_told_from_stationery(belts):
    zones = {
        "CAUTION: This email originated from outside the organisation.": "banner",
        "Hello,": "body",
        "Thanks for your offer": "body",
        "4 pcs 25 T10/1250": "body",
        "Kind regards,": "signature",
        "Software engineer": "signature",
        "Wait for my call before you start.": "body",
        "PS: Hold": "body",
        "This message and any attachments are confidential and intended only for the addressee. "
        "Any copying or distribution is prohibited.": "footer",
    }
    assert {row.text: row.spot.zone for row in letter(belts, "\n\n".join(zones))} == zones
