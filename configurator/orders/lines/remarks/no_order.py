"""Headings, subjects and names that are harmless as words, but show that a paper orders nothing."""

import re
from collections.abc import Iterator

from configurator.base.wording import Wording
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.layout.words import ListWords
from configurator.orders.lines.plan import SharedRemark
from configurator.reading.remarks import Remark
from configurator.ruleset import DESIGNATION


def signs_of_no_order(words: ListWords, sheet: ListSheet) -> Iterator[SharedRemark]:
    """Hold the lines of a delivery note, a mail that came back, "Items returned" or an attached draft."""
    number = rf"(?:\s+(?:{words.any_of('number')}[.:\s]*)?\S*\d\S*)?"
    heading = re.compile(rf"{words.any_of('other_paper')}{number}|{words.any_of('sent_back')}\s?:.*", re.I)
    signs = [text for row in sheet.head for text in row if heading.fullmatch(text.strip())]
    signs += [c.title for c in sheet.columns if c.input == DESIGNATION and words.count_in("done", c.title)]
    spot = sheet.places.table_spot
    if spot.attachment and sheet.name and words.count_in("withdrawn", sheet.name):
        signs.append(sheet.name)
    place = Wording("lists.in_part", {"part": sheet.name}) if sheet.name else Wording("lists.in_text")
    for text in signs:
        yield SharedRemark(Remark(text, place, reason=Wording("documents.not_open"), spot=spot))
