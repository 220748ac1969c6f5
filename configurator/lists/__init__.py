"""Order lists: `open_list` reads one, `notices` says how it was read, and `write_list` checks and writes it.

What cannot be read or written raises ConfiguratorError, in the user's language within `refusals_in`.
"""

from configurator.files.refusals import FileRefusal, refusals_in
from configurator.lists.checker import CheckedLine
from configurator.lists.columns.by_content import Column
from configurator.lists.order_list import ListSheet, OrderList, open_list
from configurator.lists.report import Notice, Summary, notices
from configurator.lists.write.output import format_of, write_list
from configurator.spreadsheets.cells import text_of
from configurator.spreadsheets.read import read_workbook

__all__ = [
    "CheckedLine",
    "Column",
    "FileRefusal",
    "ListSheet",
    "Notice",
    "OrderList",
    "Summary",
    "format_of",
    "notices",
    "open_list",
    "read_workbook",
    "refusals_in",
    "text_of",
    "write_list",
]
