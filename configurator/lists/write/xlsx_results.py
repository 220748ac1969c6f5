"""The cells that checking adds to a worksheet, whether that is the customer's own or a new one."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from configurator.engine.verdicts import VERDICTS
from configurator.lists.checker import CheckedLine
from configurator.lists.run import Run
from configurator.lists.sheet import ListSheet
from configurator.lists.summary import GROUPS
from configurator.lists.write.appearance import COLOURS, HEADER_FILL, RESULT_FILL
from configurator.spreadsheets.cells import Cell
from configurator.spreadsheets.write.cell_markup import PlacedCell
from configurator.spreadsheets.write.styles import Style

HEADER = Style(HEADER_FILL, "#FFFFFF", is_bold=True, wraps=True)
RESULT_HEADER = HEADER._replace(fill=RESULT_FILL)
RULED = Style(is_ruled=True, is_left=True, wraps=True)

_WIDTHS = {"verdict": 14, "order_text": 44, "reasons": 70, "fixes": 34, "ask": 22}
_OTHER_WIDTH = 16


def coloured(style: Style, verdict: str) -> Style:
    return style._replace(fill=COLOURS[verdict].fill, ink=COLOURS[verdict].ink)


class ResultRow(NamedTuple):
    number: int
    cells: Sequence[Cell]
    lines: Sequence[CheckedLine]  # none for a header or a total; several where products stand side by side


class ResultCells:
    def __init__(self, run: Run) -> None:
        self._run = run
        self.titles = run.result_titles()
        self.widths = [_WIDTHS.get(name, _OTHER_WIDTH) for name in run.result_names()]
        self._styles = {
            verdict: [coloured(RULED._replace(is_bold=True), verdict), *[RULED] * (len(self.titles) - 1)]
            for verdict in GROUPS
        }

    def rows(self, sheet: ListSheet) -> Iterator[ResultRow]:
        for number, group in groupby(self._run.rows(sheet), itemgetter(0)):
            checked = list(group)
            yield ResultRow(number, checked[0][1], [line for _, _, line in checked if line])

    def of(self, lines: Sequence[CheckedLine], columns: Sequence[int]) -> list[PlacedCell]:
        """A row's results. Those of several lines stand under each other, in the colour of the gravest."""
        each = [self._run.result_cells(line, "\n") for line in lines]
        stacked = each[0] if len(each) == 1 else [_stacked(texts) for texts in zip(*each, strict=True)]
        gravest = max(lines, key=lambda line: VERDICTS.index(line.result.verdict)).group
        return list(zip(columns, stacked, self._styles[gravest], strict=True))


def _stacked(texts: Sequence[str]) -> str:
    return (
        texts[0]
        if len(set(texts)) == 1
        else "\n".join(f"{n}: {text}" for n, text in enumerate(texts, 1) if text)
    )
