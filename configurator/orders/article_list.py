"""Reads the house's articles from any list file, such as an ERP's export, and checks each row."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from configurator.errors import ConfiguratorError
from configurator.formats.cells import texts_of
from configurator.orders.layout.columns.column import Column, text_at
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import CheckedLine
from configurator.orders.order_list import OrderList, open_list
from configurator.product import Product
from configurator.reading.articles import Article, comparable
from configurator.reading.remarks import ARTICLE, REMARKS, as_remarks
from configurator.results.finding import Finding
from configurator.results.price import MINIMUM_QUANTITY, NO_PRICE
from configurator.ruleset import DESIGNATION


class FaultyRow(NamedTuple):
    place: str
    rule: str
    message: str


class _ArticleRow(NamedTuple):
    place: str
    article: Article | None = None  # of a sound row
    key: str | None = None  # its product key, which is empty for something else than this product


@dataclass
class ArticleList:
    articles: list[Article] = field(default_factory=list)
    """The sound ones. Those that are something else than this product have no inputs."""
    faults: list[FaultyRow] = field(default_factory=list)
    unread_columns: list[str] = field(default_factory=list)
    doubles: list[tuple[str, str]] = field(default_factory=list)
    """Each a later number and the first, which stand for the same product."""


def read_articles(product: Product, file: Path) -> ArticleList:
    """Read a file of articles. `product` must have no list yet, or old rows would be read into the new."""
    orders, unread = _opened(product, file)
    found = ArticleList(unread_columns=list(dict.fromkeys(column.name for column in unread if column.title)))

    by_number: dict[str, list[_ArticleRow]] = defaultdict(list)
    for sheet, line, number in _numbered_lines(orders):
        place = ", ".join(filter(None, (line.sheet, f"row {line.row}", number)))
        if not number or not number.isprintable():
            found.faults.append(FaultyRow(place, "no-number", "The row has no usable article number."))
        elif line.continuations and not any(text_at(line.cells, c.index) for c in sheet.columns if c.input):
            # An order's line may take its text from the row below. In this list, that is another article.
            found.faults.append(FaultyRow(place, "no-designation", "The row has no designation of its own."))
        elif fault := _fault_of(line):
            found.faults.append(FaultyRow(place, fault.rule, fault.message))
            by_number[comparable(number)].append(_ArticleRow(place))
        else:
            by_number[comparable(number)].append(_sound_row(product, place, line, number))

    first_with_key: dict[str | None, str] = {}
    for rows in by_number.values():
        _, article, key = rows[0]
        if any(row.key != key for row in rows):
            message = "The number stands in several rows, which differ."
            found.faults += [FaultyRow(row.place, "number-twice", message) for row in rows if row.article]
        elif article:
            found.articles.append(article)
            if key and first_with_key.setdefault(key, article.number) != article.number:
                found.doubles.append((article.number, first_with_key[key]))
    return found


def _opened(product: Product, file: Path) -> tuple[OrderList, list[Column]]:
    """Open the file as an order, but with only the columns that count. Give the others too."""
    orders = open_list(product, file)
    columns: dict[str, str | None] = {}
    for sheet in orders.sheets:  # in an order, short numbers under "Item" would be positions
        titled = [column for column in sheet.columns if orders.finder.roles.is_article(column.title)]
        if titled and not sheet.layout.column_for(ARTICLE):
            columns[titled[0].keys[0]] = ARTICLE
    if columns:
        orders = open_list(product, file, columns=columns)
    for sheet in orders.sheets:
        if not (sheet.layout.column_for(ARTICLE) and sheet.layout.inputs):
            titles = ", ".join(column.name for column in sheet.columns)
            raise ConfiguratorError(
                f"{orders.file_name} needs the columns 'article' and 'designation'. It has: {titles}."
            )
    unread = [column for sheet in orders.sheets for column in _beside_the_point(product, sheet)]
    if unread:
        orders = open_list(product, file, columns=columns | {column.keys[0]: None for column in unread})
    return orders, unread


def _numbered_lines(orders: OrderList) -> Iterator[tuple[ListSheet, CheckedLine, str]]:
    """Give each line with its number. In an order, a number such as "T10-001" would count as a remark too."""
    for sheet in orders.sheets:
        for line in orders.lines_in(sheet):
            number = text_at(line.cells, sheet.layout.index_of(ARTICLE))
            remarks = as_remarks(line.mapping.get(REMARKS))
            others = [remark for remark in remarks if remark.text != number]
            if others != remarks:
                result = orders.product.check({**line.mapping, REMARKS: others}, decimal=orders.decimal)
                line = line._replace(result=result, findings=result.findings)
            yield sheet, line, " ".join(number.split())


def _beside_the_point(product: Product, sheet: ListSheet) -> Iterator[Column]:
    """Find the columns that say nothing about the product, such as the stock. "Stainless" in a note does."""
    traits = product.rules.inputs.keys() - set(product.rules.required_inputs)
    lines = [texts_of(cells) for number, cells in sheet.rows() if number > sheet.layout.last_header_row]
    for column in sheet.columns:
        if column.input or column.unit_of is not None or column is sheet.layout.column_for("article"):
            continue
        worded = (text for text in set(column.filled_in(lines)) if any(map(str.isalpha, text)))
        if all(traits.isdisjoint(product.reader.read(text).entries) for text in worded):
            yield column


def _fault_of(line: CheckedLine) -> Finding | None:
    """Give the reason why a row defines no product. A question about its use can wait for an order."""
    if line.result.is_other_article:
        return None
    for finding in line.findings:
        is_misread = finding.problem and finding.severity != "note"
        if finding.severity == "error" or (is_misread and finding.rule not in (NO_PRICE, MINIMUM_QUANTITY)):
            return finding
    return None


def _sound_row(product: Product, place: str, line: CheckedLine, number: str) -> _ArticleRow:
    designation = line.mapping.get(DESIGNATION)
    text = designation if isinstance(designation, str) else line.written
    if line.result.is_other_article:
        return _ArticleRow(place, Article(number, {}, text), "")
    return _ArticleRow(place, Article(number, line.result.entries, text), product.key_of(line.result.entries))
