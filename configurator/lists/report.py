"""What to tell the user about a list: how it was read, and how its lines came out."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.engine.verdicts import RANK, VERDICTS
from configurator.files.source import LEGACY
from configurator.lists.columns.by_content import Column
from configurator.lists.order_list import ListSheet, OrderList
from configurator.product import Product
from configurator.reading.values import as_written
from configurator.results.finding import Finding
from configurator.ruleset import DESIGNATION

_ROWS_NAMED = 10


class Notice(NamedTuple):
    text: str
    is_warning: bool = False
    key: str = ""  # of its wording, for a front end that has words of its own


@dataclass
class Summary:
    verdicts: Counter[str] = field(default_factory=Counter)
    rules: Counter[tuple[str, str]] = field(default_factory=Counter)  # findings by rule and severity
    passed_over: int = 0  # totals and repeated headers
    passed_over_rows: list[str] = field(default_factory=list)  # the first few of them

    @property
    def lines(self) -> int:
        return self.verdicts.total()

    def count(self, verdict: str, findings: Iterable[Finding]) -> None:
        self.verdicts[verdict] += 1
        for finding in findings:
            self.rules[finding.rule, finding.severity] += 1

    def pass_over(self, sheet: str | None, row: int) -> None:
        self.passed_over += 1
        if len(self.passed_over_rows) < _ROWS_NAMED:
            self.passed_over_rows.append(f"{row} ({sheet})" if sheet else str(row))

    def merge(self, other: "Summary") -> None:
        self.verdicts += other.verdicts
        self.rules += other.rules
        self.passed_over += other.passed_over
        self.passed_over_rows = (self.passed_over_rows + other.passed_over_rows)[:_ROWS_NAMED]

    def by_rule(self) -> list[tuple[str, str, int]]:
        """Rule, severity and count: the gravest first, then the most frequent."""
        counted = [(rule, str(severity), count) for (rule, severity), count in self.rules.items()]
        return sorted(counted, key=lambda entry: (-RANK[entry[1]], -entry[2], entry[0]))

    def notices(self, product: Product, lang: str | None) -> list[Notice]:
        rows = ", ".join(self.passed_over_rows) + (", …" if self.passed_over > _ROWS_NAMED else "")
        return [Notice(product.words("lists.passed_over", lang, rows=rows))] if rows else []

    def text(self, product: Product, lang: str | None) -> str:
        counts = ", ".join(
            f"{self.verdicts[verdict]} {product.words(f'core.{verdict}', lang).lower()}"
            for verdict in VERDICTS
            if self.verdicts[verdict]
        )
        key = "lists.one_line_checked" if self.lines == 1 else "lists.lines_checked"
        return product.words(key, lang, count=self.lines, counts=counts)


def notices(orders: OrderList, lang: str | None = None) -> list[Notice]:
    """Which columns were used, which were carried along, and all else that the reading decided."""
    found = list(_file_notices(orders, lang))
    for sheet in orders.all_sheets:
        prefix = f"{sheet.name}: " if len(orders.all_sheets) > 1 else ""
        if not sheet.left_out:
            found += [told._replace(text=prefix + told.text) for told in _sheet_notices(orders, sheet, lang)]
        elif sheet.sample:
            found.append(Notice(orders.product.words(sheet.left_out, lang, sheet=sheet.name), key="left_out"))
    return found


def _file_notices(orders: OrderList, lang: str | None) -> Iterator[Notice]:
    words, encoding = orders.product.words, orders.document.encoding
    if encoding and encoding.codec == LEGACY:
        yield Notice(words("lists.legacy_encoding", lang))
    if encoding and encoding.has_stray_bytes:
        yield Notice(words("lists.stray_bytes", lang))
    if keys := dict.fromkeys(key for table in orders.document.tables for key, _ in table.details):
        yield Notice(words("lists.unread_keys", lang, keys=", ".join(keys)), True)
    if len(orders.decimal_clues) > 1 and not orders.decimal:
        yield Notice(words("lists.mixed_decimals", lang))


def _sheet_notices(orders: OrderList, sheet: ListSheet, lang: str | None) -> Iterator[Notice]:
    product = orders.product

    def notice(key: str, is_warning: bool = False, **details: object) -> Notice:
        return Notice(product.words(f"lists.{key}", lang, **details), is_warning, key)

    yield from _header_notices(sheet, notice)
    if sheet.layout.header_rows or sheet.table.keys or len(sheet.columns) > 1:
        yield from _column_lists(sheet, notice)
        yield from _column_notices(product, sheet, lang, notice)


def _header_notices(sheet: ListSheet, notice: Callable[..., Notice]) -> Iterator[Notice]:
    header_rows = sheet.layout.header_rows
    if sheet.table.hidden:
        yield notice("hidden_sheet", True)
    if header_rows and sheet.sample[0][0] < header_rows[0]:
        yield notice("header_row", row=header_rows[0])
    if len(header_rows) > 1:
        yield notice("two_header_rows", first=header_rows[0], second=header_rows[1])


def _column_lists(sheet: ListSheet, notice: Callable[..., Notice]) -> Iterator[Notice]:
    if used := [column for column in sheet.columns if column.input]:
        yield notice("columns_used", columns=", ".join(map(_use_of, used)))
    if carried := [column for column in _carried(sheet) if not column.near_miss]:
        is_untitled = not any(column.title for column in sheet.columns)
        yield notice(
            "columns_untitled" if is_untitled else "columns_carried", is_untitled, columns=_names(carried)
        )
    for name in dict.fromkeys(sheet.layout.inputs):
        if len(sharing := [column for column in used if column.input == name]) > 1:
            yield notice("shared_input", name != DESIGNATION, columns=_names(sharing), input=name)


def _column_notices(
    product: Product, sheet: ListSheet, lang: str | None, notice: Callable[..., Notice]
) -> Iterator[Notice]:
    for column in sheet.columns:
        if column.input and column.by_content:
            label = product.renderer.label(column.input, lang)
            is_bare = not column.title and column.input != DESIGNATION
            yield notice("by_content", is_bare, column=column.name, input=label)
        if column.telling_cell:
            yield notice("telling_cell", True, column=column.name, text=as_written(column.telling_cell))
        if column.is_nested:
            yield notice("nested", True, column=column.name)
        if column.near_miss:
            yield notice("near_miss", True, column=column.name, input=column.near_miss)


def _carried(sheet: ListSheet) -> Sequence[Column]:
    """The columns that are not read, except those with neither a title nor anything in them."""
    filled = {
        index
        for number, cells in sheet.sample
        if number > sheet.last_header_row
        for index, cell in enumerate(cells)
        if cell != ""
    }
    return [
        column for column in sheet.columns if not column.input and (column.title or column.index in filled)
    ]


def _use_of(column: Column) -> str:
    return column.name if column.name == column.input else f"{column.name} = {column.input}"


def _names(columns: Iterable[Column]) -> str:
    return ", ".join(column.name for column in columns)
