"""Order lists in and out.

    orders = open_list(configurator, path_or_bytes, "order.xlsx", columns={"Their title": "width_mm"})
    for sheet in orders.sheets:          # .name, and .columns: .letter .title .input .unit .near_miss
        ...
    notices(orders, lang)                # how the list was read: .text .is_warning
    for line in orders.lines():          # .sheet .row .cells .mapping .result
        summary.add(line.result)         # Summary(): .lines .verdicts .by_rule()
    summary = write_list(orders, path_or_binary_stream, "xlsx", lang=lang, fixes=True)

`text_of(cell)` is a cell as a person reads it, and `marked_cells(sheet, line)` the cells that a line's
findings are about. The formats are xlsx, csv, jsonl, html and text. Whatever cannot be read or
written raises ConfiguratorError: in English, or in another language within `refusals_in`.
"""

from configurator.files.refusals import FileRefusal, refusals_in
from configurator.lists.checker import CheckedLine
from configurator.lists.columns.by_content import Column
from configurator.lists.order_list import ListSheet, OrderList, open_list
from configurator.lists.report import Notice, Summary, notices
from configurator.lists.write.appearance import marked_cells
from configurator.lists.write.output import format_of, write_list
from configurator.spreadsheets.cells import Table, text_of
from configurator.spreadsheets.read import read_workbook

__all__ = [
    "CheckedLine",
    "Column",
    "FileRefusal",
    "ListSheet",
    "Notice",
    "OrderList",
    "Summary",
    "Table",
    "format_of",
    "marked_cells",
    "notices",
    "open_list",
    "read_workbook",
    "refusals_in",
    "text_of",
    "write_list",
]
