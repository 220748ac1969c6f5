"""Reads the house's articles from any list file, such as an ERP's export, and checks each row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, cast

from configurator.errors import ConfiguratorError
from configurator.formats.cells import texts_of, unmerged
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import OTHER_GROUP, CheckedLine, LineChecker
from configurator.orders.order_list import OrderList, open_list
from configurator.product import Product
from configurator.reading.articles import Article, comparable
from configurator.reading.remarks import ARTICLE, REMARKS, Remark
from configurator.results.finding import Finding
from configurator.results.price import MINIMUM_QUANTITY, NO_PRICE
from configurator.ruleset import DESIGNATION


class FaultyRow(NamedTuple):
    place: str
    rule: str
    message: str


@dataclass
class ArticleList:
    articles: list[Article] = field(default_factory=list)
    """The sound ones. Those that are something else than this product have no inputs."""
    faults: list[FaultyRow] = field(default_factory=list)
    unread_columns: list[str] = field(default_factory=list)
    doubles: list[tuple[str, str]] = field(default_factory=list)
    """Each a later number and the first, which stand for the same product."""


def read_articles(product: Product, file: Path) -> ArticleList:
    """`product` must not have an imported list, or its old rows would be read into the new ones."""
    orders, unread = _opened(product, file)
    found = ArticleList(unread_columns=list(dict.fromkeys(column.name for column in unread if column.title)))

    by_number: dict[str, list[tuple[str, Article, str]]] = {}
    for line, number in _numbered_lines(orders):
        place = ", ".join(filter(None, (line.sheet, f"row {line.row}", number)))
        if not number or not number.isprintable():
            found.faults.append(FaultyRow(place, "no-number", "The row has no usable article number."))
        elif line.continuations and not _fills_an_input(orders, line):
            found.faults.append(FaultyRow(place, "no-designation", "The row has no designation of its own."))
        elif fault := _fault_of(line):
            found.faults.append(FaultyRow(place, fault.rule, fault.message))
            by_number.setdefault(comparable(number), []).append((place, Article("", {}), "faulty"))
        else:
            by_number.setdefault(comparable(number), []).append((place, *_article_in(product, line, number)))

    first_with_key: dict[str, str] = {}
    for rows in by_number.values():
        _, article, key = rows[0]
        if any(other != key for _, _, other in rows):
            message = "The number stands in several rows, which differ."
            found.faults += [FaultyRow(at, "number-twice", message) for at, each, _ in rows if each.number]
        elif article.number:
            found.articles.append(article)
            if key and (first := first_with_key.setdefault(key, article.number)) != article.number:
                found.doubles.append((article.number, first))
    return found


def _opened(product: Product, file: Path) -> tuple[OrderList, list[Column]]:
    """Open the file as an order, but with only the columns that count. Give the others too."""
    orders = open_list(product, file)
    columns: dict[str, str | None] = dict.fromkeys(_short_numbers(orders), ARTICLE)
    if columns:
        orders = open_list(product, file, columns=columns)
    _require_columns(orders)
    unread = [column for sheet in orders.sheets for column in _beside_the_point(product, sheet)]
    if unread:
        orders = open_list(product, file, columns=columns | {column.keys[0]: None for column in unread})
    return orders, unread


def _numbered_lines(orders: OrderList) -> Iterator[tuple[CheckedLine, str]]:
    """Give each line with its number. In an order, a number such as "T10-001" would count as a remark too."""
    for sheet in orders.sheets:
        index = sheet.layout.index_of("article") or 0
        checker = LineChecker(orders.product, orders.plan(sheet))
        lines = (line for chunk in orders.chunks(sheet) for _, _, line in checker.check(chunk) if line)
        for line in lines:
            number = "".join(texts_of(unmerged(line.cells)[index : index + 1])).strip()
            remarks = cast(Sequence[Remark], line.mapping.get(REMARKS, ()))
            if len(others := [remark for remark in remarks if remark.text != number]) < len(remarks):
                result = orders.product.check({**line.mapping, REMARKS: others}, decimal=orders.decimal)
                group = OTHER_GROUP if result.is_other_article else result.verdict
                line = line._replace(result=result, findings=result.findings, group=group)
            yield line, " ".join(number.split())


def _short_numbers(orders: OrderList) -> Iterator[str]:
    """Find the columns titled as articles that an order would use otherwise, such as for positions."""
    for sheet in orders.sheets:
        titled = [column for column in sheet.columns if orders.finder.roles.is_article(column.title)]
        if titled and not sheet.layout.column_for(ARTICLE):
            yield titled[0].keys[0]


def _require_columns(orders: OrderList) -> None:
    for sheet in orders.sheets:
        if not (sheet.layout.column_for("article") and sheet.layout.inputs):
            titles = ", ".join(column.name for column in sheet.columns)
            raise ConfiguratorError(
                f"{orders.file_name} needs the columns 'article' and 'designation'. It has: {titles}."
            )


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


def _fills_an_input(orders: OrderList, line: CheckedLine) -> bool:
    """An order's line may take its text from the row below. In a list of articles, that is another one."""
    sheet = next(sheet for sheet in orders.sheets if line.sheet in (None, sheet.name))
    texts = [texts_of(unmerged(line.cells))]
    return any(column.input and column.filled_in(texts) for column in sheet.columns)


def _fault_of(line: CheckedLine) -> Finding | None:
    """Give the reason why a row defines no product. A question about its use can wait for an order."""
    if line.group == OTHER_GROUP:
        return None
    for finding in line.findings:
        is_misread = finding.problem and finding.severity != "note"
        if finding.severity == "error" or (is_misread and finding.rule not in (NO_PRICE, MINIMUM_QUANTITY)):
            return finding
    return None


def _article_in(product: Product, line: CheckedLine, number: str) -> tuple[Article, str]:
    """Give a sound row's article, and its product key if it is one of this product."""
    designation = line.mapping.get(DESIGNATION)
    text = designation if isinstance(designation, str) else line.written
    if line.group == OTHER_GROUP:
        return Article(number, {}, text), ""
    return Article(number, line.result.entries, text), product.key_of(line.result.entries)
