"""Joining printed lines again where only the width of the page or the cell broke them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from configurator.formats.cells import has_digit
from configurator.formats.pages import Phrase, PrintedLine
from configurator.formats.struck_text import unstruck

PARAGRAPH_GAP = 1.75  # in font sizes, between baselines
FAR = 3.2  # more than an empty line

_FULL_LINE = 25  # in font sizes; a shorter line of running text was ended on purpose
_OPEN_END = re.compile(r"(?:[,&+(]|\b[a-zà-ÿ]+)$")


class Paragraph(NamedTuple):
    lines: list[PrintedLine]
    texts: list[str]  # several where they stand side by side


def rejoined(before: str, after: str) -> str:
    """Join two lines, closing up a word or a size that was broken at a hyphen or a slash."""
    end, start = unstruck(before)[-2:], after[:1]
    if before.endswith("\xad") or (before.endswith("-") and end[0].islower() and start.islower()):
        return before[:-1] + after
    is_broken = end[-1:] in ("-", "/") and not end[0].isspace()
    return before + after if is_broken or not before else f"{before} {after}"


def cell_paragraphs(phrases: Iterable[Phrase], right_edge: float) -> list[str]:
    """Join the lines of a cell where they wrap. A sentence that goes on keeps its line breaks."""
    paragraphs: list[str] = []
    above = None
    for phrase in phrases:
        if above and _is_wrapped(above, phrase, right_edge):
            paragraphs[-1] = rejoined(paragraphs[-1], phrase.text)
        elif above and _reads_on(above.plain, phrase.plain):
            paragraphs[-1] += f"\n{phrase.text}"
        else:
            paragraphs.append(phrase.text)
        above = phrase
    return paragraphs


def page_paragraphs(lines: Sequence[PrintedLine]) -> list[Paragraph]:
    """Join the lines of a page where they wrap at its right edge."""
    right_edge = max((line.phrases[-1].right for line in lines), default=0)
    paragraphs: list[Paragraph] = []
    for line in lines:
        if paragraphs and _continues(paragraphs[-1].lines[-1], line, right_edge):
            last = paragraphs[-1]
            last.lines.append(line)
            last.texts[-1] = rejoined(last.texts[-1], line.phrases[0].text)
        else:
            paragraphs.append(Paragraph([line], [phrase.text for phrase in line.phrases]))
    return paragraphs


def with_titles(paragraphs: Iterable[Paragraph]) -> Iterator[Paragraph]:
    """Pair each of the order's details with the title over it, as "Buyer" stands over a name."""
    waiting = None
    for paragraph in paragraphs:
        if waiting and _is_under(waiting.lines[0], paragraph.lines[0]):
            pairs = zip(waiting.texts, paragraph.texts, strict=True)
            yield from (Paragraph(paragraph.lines, [f"{title.rstrip(':')}:", text]) for title, text in pairs)
            waiting = None
            continue
        if waiting:
            yield waiting
        waiting = paragraph
    if waiting:
        yield waiting


def _is_under(titles: PrintedLine, values: PrintedLine) -> bool:
    """Say whether a line of three or more titles has a value under each."""
    if not 2 < len(titles.phrases) == len(values.phrases) or has_digit(titles.plain):
        return False
    pairs = zip(titles.phrases, values.phrases, strict=True)
    return all(title.left < value.right and value.left < title.right for title, value in pairs)


def _continues(above: PrintedLine, line: PrintedLine, right_edge: float) -> bool:
    """Say whether a line goes on with the running text of the line above."""
    last = above.phrases[-1]
    if len(line.phrases) > 1 or last.right - last.left < _FULL_LINE * above.size or line.is_ruled_off:
        return False
    is_near = line.page != above.page or line.distance_from(above) < PARAGRAPH_GAP
    is_listed = re.match(r"[-–•*·]|\d+[.)] ", line.plain)
    is_aligned = abs(line.left - last.left) < 3 * line.size
    return is_near and is_aligned and not is_listed and _is_full(last, line.phrases[0], right_edge)


def _is_full(above: Phrase, below: Phrase, right_edge: float) -> bool:
    """Say whether the first word below would not have fitted on the line above."""
    word = below.words[0]
    return above.right + word.size / 2 + word.right - word.left > right_edge


def _is_wrapped(above: Phrase, below: Phrase, right_edge: float) -> bool:
    """Say whether only the column's width broke a line. A new sentence after a figure is no wrap."""
    first = unstruck(below.words[0].text)
    is_new = first.endswith(":") or (above.plain[-1].isdigit() and first.istitle() and first[:3].isalpha())
    is_broken = above.plain[-1] in "/-\xad" or first[0] == "/"
    return is_broken or (_is_full(above, below, right_edge) and not is_new)


def _reads_on(above: str, below: str) -> bool:
    """Say whether a sentence goes on in the next line, as after "with" or before a small letter."""
    return ":" not in below and (below[0].islower() or bool(_OPEN_END.search(above)))
