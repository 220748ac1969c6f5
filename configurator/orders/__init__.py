"""Order lists: `open_list` reads one, `notices` says how it was read, and `write_list` checks and writes it.

What cannot be read or written raises ConfiguratorError, in the user's language within `refusals_in`.
"""

from configurator.base.refusals import FileRefusal, refusals_in
from configurator.orders.order_list import OrderList, open_list, parse_settings
from configurator.orders.report.notices import Notice, notices
from configurator.orders.report.output import format_of, write_list

__all__ = [
    "FileRefusal",
    "Notice",
    "OrderList",
    "format_of",
    "notices",
    "open_list",
    "parse_settings",
    "refusals_in",
    "write_list",
]
