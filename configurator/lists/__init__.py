"""Order lists: `open_list` reads one, `notices` says how it was read, and `write_list` checks and writes it.

What cannot be read or written raises ConfiguratorError, in the user's language within `refusals_in`.
"""

from configurator.files.refusals import FileRefusal, refusals_in
from configurator.lists.order_list import OrderList, open_list, parse_settings
from configurator.lists.plain import OrderLine, open_text, order_lines, read_lines
from configurator.lists.report import Notice, notices
from configurator.lists.write.output import format_of, write_list

__all__ = [
    "FileRefusal",
    "Notice",
    "OrderLine",
    "OrderList",
    "format_of",
    "notices",
    "open_list",
    "open_text",
    "order_lines",
    "parse_settings",
    "read_lines",
    "refusals_in",
    "write_list",
]
