"""What to tell the user about how a list was read."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from configurator.base.decoding import LEGACY
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.order_list import OrderList
from configurator.product import Product
from configurator.ruleset import DESIGNATION


class Notice(NamedTuple):
    text: str
    is_warning: bool = False
    key: str = ""  # of its wording, for a front end that has words of its own


def notices(orders: OrderList, lang: str | None = None) -> list[Notice]:
    """Say which columns were used, which were carried along, and all else that the reading decided."""
    found = list(_file_notices(orders, lang))
    for sheet in orders.all_sheets:
        prefix = f"{sheet.name}: " if len(orders.all_sheets) > 1 else ""
        if not sheet.left_out:
            for told in _sheet_notices(orders.product, sheet, lang):
                found.append(told._replace(text=prefix + told.text))
        elif sheet.sample:
            found.append(Notice(orders.product.words(sheet.left_out, lang, sheet=sheet.name), key="left_out"))
    return found


def passed_over(orders: OrderList, lang: str | None = None) -> list[Notice]:
    """Name each sentence that was passed over as harmless, with its place."""
    product, found = orders.product, []
    for sentence, remark in orders.texts(with_all_doubts=False):
        if sentence.verdict == "harmless" and any(map(str.isalpha, sentence.text)):
            details = {"place": remark.place, "text": " ".join(sentence.text.split())}
            text = product.renderer.problem("remarks.passed_over", details, lang)
            found.append(Notice(text, key="passed_over"))
    return found


def _file_notices(orders: OrderList, lang: str | None) -> Iterator[Notice]:
    words, encoding = orders.product.words, orders.document.encoding
    if encoding == LEGACY:
        yield Notice(words("lists.legacy_encoding", lang))
    yield from (Notice(said.said(lang, words), key="desk") for said in orders.told)
    if orders.has_kept_choices:
        yield Notice(words("lists.kept_choices", lang, column=words("lists.checked_with", lang)), True)
    if orders.choices.settings:
        entries = orders.product.reader.read(orders.choices.settings).entries
        yield Notice(words("lists.settings", lang, inputs=orders.product.renderer.change(entries, lang)))
    if len(orders.prescan.decimal_clues) > 1 and not orders.decimal:
        yield Notice(words("lists.mixed_decimals", lang))


def _sheet_notices(product: Product, sheet: ListSheet, lang: str | None) -> Iterator[Notice]:
    def notice(key: str, is_warning: bool = False, **details: object) -> Notice:
        return Notice(product.words(f"lists.{key}", lang, **details), is_warning, key)

    yield from _header_notices(sheet, notice)
    if not (sheet.layout.header_rows or (sheet.table.keys and not sheet.is_list) or len(sheet.columns) > 1):
        return  # a bare list of designations has no columns to speak of
    yield from _column_lists(sheet, notice)
    for column in sheet.columns:
        if column.input and column.by_content:
            label = product.renderer.label(column.input, lang)
            is_bare = not column.title and column.input != DESIGNATION
            yield notice("by_content", is_bare, column=column.name, input=label)
        if column.input and column.index in sheet.table.hidden_columns:
            yield notice("hidden_column", True, column=column.name)
        if column.near_miss:
            yield notice("near_miss", True, column=column.name, input=column.near_miss)


def _header_notices(sheet: ListSheet, notice: Callable[..., Notice]) -> Iterator[Notice]:
    header_rows = sheet.layout.header_rows
    if sheet.table.hidden:
        yield notice("hidden_sheet", True)
    if sheet.is_transposed:
        yield notice("transposed")
        return
    if header_rows and sheet.sample[0][0] < header_rows[0] and not sheet.table.pages:
        yield notice("header_row", row=header_rows[0])
    if len(header_rows) > 1:
        yield notice("two_header_rows", first=header_rows[0], second=header_rows[1])


def _column_lists(sheet: ListSheet, notice: Callable[..., Notice]) -> Iterator[Notice]:
    """Name the columns that are used, those read as remarks, and those that are only carried along."""
    shown, lines = sheet.shown_columns, sheet.first_lines()
    used = [column for column in shown if column.role not in ("remarks", "position", "ignored")]
    remarks = [c for c in shown if c.role == "remarks" and (c.title or c.filled_in(lines))]
    ignored = [column for column in shown if column.role == "ignored"]
    if used:
        yield notice("columns_used", columns=", ".join(map(_use_of, used)))
    if remarks and any(column.title for column in shown):
        yield notice("columns_remarks", columns=_names(remarks))
    elif remarks:
        yield notice("columns_untitled", True, columns=_names(remarks))
    if ignored:
        yield notice("columns_carried", columns=_names(ignored))
    for name in dict.fromkeys(sheet.layout.inputs):
        sharing = [column for column in used if column.input == name]
        if len(sharing) > 1:
            yield notice("shared_input", name != DESIGNATION, columns=_names(sharing), input=name)


def _use_of(column: Column) -> str:
    return column.name if column.name.casefold() == column.use else f"{column.name} = {column.use}"


def _names(columns: Iterable[Column]) -> str:
    return ", ".join(column.name for column in columns)
