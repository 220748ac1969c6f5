"""The one way from a file or a pasted text to checked lines, for `batch`, the API, the form and quotes.

    orders = open_list(product, "Description;Qty\\n25 T10/1250;4")
    [line] = orders.lines()  ->  line.result.verdict == "ok", line.result.quantity == 4

`layout` finds the tables, the columns and the running text in what `formats` has read, and `prescan` what
holds for all lines. `lines` makes a line of the rows that belong together. `report` writes the result.
What cannot be read or written raises ConfiguratorError, in the user's language within `refusals_in`.
"""

from configurator.base.refusals import FileRefusal, refusals_in
from configurator.orders.kept_choices import parse_settings
from configurator.orders.order_list import OrderList, configurations_in, open_list
from configurator.orders.report.notices import Notice, notices
from configurator.orders.report.output import format_of, write_list

__all__ = [
    "FileRefusal",
    "Notice",
    "OrderList",
    "configurations_in",
    "format_of",
    "notices",
    "open_list",
    "parse_settings",
    "refusals_in",
    "write_list",
]
