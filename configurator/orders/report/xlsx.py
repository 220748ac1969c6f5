"""The checked list as a workbook: the customer's own with the results added, or else a new one."""

from typing import BinaryIO

from configurator.base.refusals import FileRefusal
from configurator.formats.package import DamagedWorkbook, Package
from configurator.formats.workbooks.write.book import written_book
from configurator.formats.workbooks.write.new_sheet import write_sheet
from configurator.orders.order_list import OrderList
from configurator.orders.report.run import Run
from configurator.orders.report.xlsx_new import write_copies
from configurator.orders.report.xlsx_own import add_results
from configurator.orders.report.xlsx_summary import earlier_summary, summary_sheet


def write_workbook(run: Run, target: BinaryIO, *, macros: bool = False) -> None:
    """With `macros` the workbook is an xlsm, which keeps those that it came with."""
    original = _own_workbook(run.orders)
    try:
        with written_book(target, original, macros=macros) as book:
            if original:
                add_results(run, book)
                place = earlier_summary(run.orders)
            else:
                write_copies(run, book)
                place = None
            is_only_visible = not original and all(sheet.table.hidden for sheet in run.orders.sheets)
            part, name = place or book.add_sheet(run.words("summary"), active=is_only_visible)
            write_sheet(book, part, name, summary_sheet(run))
    except DamagedWorkbook as error:
        raise FileRefusal("damaged_workbook", run.orders.name) from error


def _own_workbook(orders: OrderList) -> Package | None:
    """The xlsx workbook that the whole list came in, if it did."""
    packages = {sheet.table.origin and sheet.table.origin.package for sheet in orders.all_sheets}
    return packages.pop() if len(packages) == 1 else None
