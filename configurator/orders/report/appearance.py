"""How a checked workbook or page looks: its colours and styles, and which cells are marked."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.base.wording import Wording
from configurator.engine.verdicts import SEVERITY_VERDICTS
from configurator.formats.cells import text_of
from configurator.formats.workbooks.write.content import AMOUNT_FORMAT, Style
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.places import column_of
from configurator.orders.lines.checker import OTHER_GROUP, CheckedLine
from configurator.results.finding import Finding
from configurator.ruleset import DESIGNATION


class Colour(NamedTuple):
    fill: str
    ink: str


COLOURS = {
    "ok": Colour("#DCF3E2", "#14602E"),
    "review": Colour("#FFF1C2", "#6F5200"),
    "incomplete": Colour("#DCEBFF", "#17498F"),
    "other": Colour("#E9ECF0", "#3F4A5A"),
    "invalid": Colour("#FDDEDC", "#A11B13"),
}
HEADER = Style("#44546A", "#FFFFFF", is_bold=True, wraps=True)
RESULT_HEADER = HEADER._replace(fill="#1F2A3A")
RULED = Style(is_ruled=True, is_left=True, wraps=True)
AMOUNT = Style(is_ruled=True, number_format=AMOUNT_FORMAT)


def in_colour_of(style: Style, verdict: str) -> Style:
    return style._replace(fill=COLOURS[verdict].fill, ink=COLOURS[verdict].ink)


def marked_cells(columns: Sequence[Column], line: CheckedLine) -> dict[int, str]:
    """Find the columns that a line's findings are about, each with the verdict of the gravest."""
    marked: dict[int, str] = {}
    if line.group == OTHER_GROUP:
        return marked
    for finding in reversed(line.findings):  # the gravest comes first, so it is entered last
        if finding.severity != "note":
            for index in _columns_about(columns, line, finding):
                marked[index] = SEVERITY_VERDICTS[finding.severity]
    return marked


def _columns_about(columns: Sequence[Column], line: CheckedLine, finding: Finding) -> list[int]:
    place = finding.problem and finding.problem.details.get("place")
    if isinstance(place, Wording):
        index = column_of(place)
        return [] if index is None else [index]
    return [index for name in finding.inputs or [DESIGNATION] for index in _columns_of(columns, line, name)]


def _columns_of(columns: Sequence[Column], line: CheckedLine, name: str) -> list[int]:
    """Find where an input came from or, if it is missing, where it belongs."""
    own = [column.index for column in columns if column.input == name]
    designations = [column.index for column in columns[: len(line.cells)] if column.input == DESIGNATION]
    written = [index for index in designations if text_of(line.cells[index])]
    if name in line.mapping:
        return own
    if line.result.entries.get(name) is not None:
        return written
    return own if own or name in line.result.assumed else written
