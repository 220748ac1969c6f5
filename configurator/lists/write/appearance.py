"""What the checked workbook and the checked page have in common: colours, and which cells to mark."""

from typing import NamedTuple

from configurator.engine.verdicts import SEVERITY_VERDICTS
from configurator.lists.checker import CheckedLine
from configurator.lists.order_list import ListSheet
from configurator.ruleset import DESIGNATION
from configurator.spreadsheets.cells import text_of


class Colour(NamedTuple):
    fill: str
    ink: str


COLOURS = {
    "ok": Colour("#DCF3E2", "#14602E"),
    "review": Colour("#FFF1C2", "#6F5200"),
    "incomplete": Colour("#DCEBFF", "#17498F"),
    "invalid": Colour("#FDDEDC", "#A11B13"),
}
HEADER_FILL = "#44546A"
RESULT_FILL = "#1F2A3A"


def marked_cells(sheet: ListSheet, line: CheckedLine) -> dict[int, str]:
    """The columns that a line's findings are about, each with the verdict of the gravest."""
    marked: dict[int, str] = {}
    for severity in ("review", "question", "error"):
        for finding in line.findings:
            if finding.severity == severity:
                for name in finding.inputs or [DESIGNATION]:
                    cells = [c for c in line.unread if c.input == name and finding.rule == "unread-text"]
                    unread = [cell.column for cell in cells if cell.column is not None]
                    columns = unread if cells else _columns_of(sheet, line, name)
                    marked |= dict.fromkeys(columns, SEVERITY_VERDICTS[severity])
    return marked


def _columns_of(sheet: ListSheet, line: CheckedLine, name: str) -> list[int]:
    """Where an input came from; or, if it is missing, where it belongs."""
    own, designations = ([c.index for c in sheet.columns if c.input == n] for n in (name, DESIGNATION))
    if name in line.mapping:
        return own
    written = [index for index in designations if index < len(line.cells) and text_of(line.cells[index])]
    if name in line.result.inputs and name not in line.result.assumed:
        return written
    return own or (written if name not in line.result.assumed else [])
