"""Decides which of a file's shared remarks reach the lines of one sheet, and which are for one position."""

import re
from collections.abc import Collection, Iterator, Sequence

from configurator.base.wording import Wording
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.layout.words import ListWords
from configurator.orders.lines.plan import SharedRemark
from configurator.orders.lines.remarks import shared as gathering
from configurator.reading.remarks import Remark

_SENTENCE_END = re.compile(r"(?<=[^\W\d]{2}[.!?])\s+(?=[A-ZÀ-Ý])|(?<=\d[.!?])\s+(?=[A-ZÀ-Ý])|\n")

RemarksBySheet = Sequence[tuple[ListSheet, Sequence[SharedRemark]]]


def reaching(sheet: ListSheet, found: RemarksBySheet, is_one_order: bool) -> list[SharedRemark]:
    """Choose, from what was found in every part of a file, the remarks for the lines of one sheet.

    What another list says is never read in, since it may be meant for that list alone.
    """
    own = next(own for source, own in found if source is sheet)
    # In one letter, two lines of the same size are two products.
    remarks = [shared for shared in own if not shared.about and not shared.is_harmless]
    said = set(map(_key, remarks))
    for source, others in found:
        if source is sheet:
            continue
        for shared in others:
            is_new = _key(shared) not in said and not shared.is_harmless
            if is_new and (source.left_out or is_one_order or shared.is_general):
                said.add(_key(shared))
                remarks.append(shared if source.left_out else shared.unclear)
    if len(remarks) > gathering.MOST_SHARED_REMARKS:
        last = remarks[-1].remark
        too_many = Remark(last.text, last.place, reason=Wording("lists.too_many_remarks"))
        remarks[gathering.MOST_SHARED_REMARKS :] = [SharedRemark(too_many)]
    return remarks


def _key(shared: SharedRemark) -> tuple[str, str, bool]:
    return shared.remark.title, shared.remark.text, bool(shared.remark.reason)


def targeted(shared: SharedRemark, positions: Collection[int], words: ListWords) -> Iterator[SharedRemark]:
    """Give a sentence such as "Change item 2 to 25 mm" to that line, and the other sentences as before."""
    remark = shared.remark
    sentences = [] if shared.positions or remark.reason else _SENTENCE_END.split(remark.text)
    rest = []
    for sentence in sentences:
        position = words.position_changed_by(sentence)
        if position is not None and position in positions:
            yield SharedRemark(remark._replace(text=sentence, scope="line"), positions=frozenset([position]))
        else:
            rest.append(sentence)
    if len(rest) == len(sentences):
        yield shared
    elif rest:
        yield shared._replace(remark=remark._replace(text="\n".join(rest), scope="unclear"))
