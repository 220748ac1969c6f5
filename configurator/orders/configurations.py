"""The lines of a list or a pasted text for a quote or the form, which check them themselves."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.base.refusals import FileRefusal
from configurator.configuration import Configuration
from configurator.orders.lines.checker import LineChecker, UncheckedLine
from configurator.orders.order_list import OrderList, open_list
from configurator.ruleset import DESIGNATION


def unchecked_lines(orders: OrderList) -> Iterator[UncheckedLine]:
    """Give each line of a list as it would be checked, in the order of the file."""
    for sheet in orders.sheets:
        checker = LineChecker(orders.product, orders.plan(sheet))
        for chunk in orders.chunks(sheet):
            yield from checker.unchecked(chunk)


def configurations_in(configuration: Configuration) -> list[Configuration]:
    """Give a configuration for each line of the pasted text. The form's fields hold for each of them.

    A text that is no table and names one product at most stays as it was typed.
    """
    product = configuration.product
    if not configuration.text.strip() or DESIGNATION in configuration.unread:
        return [configuration]
    try:
        orders = open_list(product, configuration.text)
        is_table = any(sheet.layout.header_rows for sheet in orders.sheets)
        lines = list(unchecked_lines(orders))
    except FileRefusal:  # as a designation, the text gets a finding that says what is wrong with it
        return [configuration]
    if len(lines) < 2 and not is_table:
        return [configuration]
    found = (Configuration.from_line(product, line.mapping, orders.decimal) for line in lines)
    return [_with_fields(line, configuration).without_harmless_remarks() for line in found]


def _with_fields(line: Configuration, form: Configuration) -> Configuration:
    """Add the form's fields to a line. One that contradicts a column of the line is a question."""
    fields = [(name, text) for name, text in form.pairs if name != DESIGNATION]
    joined = Configuration.from_address(line.product, [*line.pairs, *fields])
    return replace(joined, remarks=(*form.remarks, *line.remarks))
