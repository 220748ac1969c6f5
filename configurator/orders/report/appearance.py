"""What the checked workbook and the checked page have in common: colours, and which cells to mark."""

from typing import NamedTuple

from configurator.base.wording import Wording
from configurator.engine.verdicts import SEVERITY_VERDICTS
from configurator.formats.cells import text_of
from configurator.orders.layout.places import column_of
from configurator.orders.layout.sheet import ListSheet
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
HEADER_FILL = "#44546A"
RESULT_FILL = "#1F2A3A"


def marked_cells(sheet: ListSheet, line: CheckedLine) -> dict[int, str]:
    """Find the columns that a line's findings are about, each with the verdict of the gravest."""
    marked: dict[int, str] = {}
    for finding in reversed(line.findings) if line.group != OTHER_GROUP else ():
        if finding.severity != "note":
            marked |= dict.fromkeys(_columns_about(sheet, line, finding), SEVERITY_VERDICTS[finding.severity])
    return marked


def _columns_about(sheet: ListSheet, line: CheckedLine, finding: Finding) -> list[int]:
    if finding.problem and isinstance(place := finding.problem.details.get("place"), Wording):
        index = column_of(place)
        return [] if index is None else [index]
    return [index for name in finding.inputs or [DESIGNATION] for index in _columns_of(sheet, line, name)]


def _columns_of(sheet: ListSheet, line: CheckedLine, name: str) -> list[int]:
    """Where an input came from; or, if it is missing, where it belongs."""
    own, designations = ([c.index for c in sheet.columns if c.input == n] for n in (name, DESIGNATION))
    if name in line.mapping:
        return own
    written = [index for index in designations if index < len(line.cells) and text_of(line.cells[index])]
    if name in line.result.inputs and name not in line.result.assumed:
        return written
    return own or (written if name not in line.result.assumed else [])
