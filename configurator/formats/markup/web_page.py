"""A web page as a document: HTML, or MHTML, which packs a page for each worksheet into one file."""

import re
from collections.abc import Sequence

from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.blocks import Block, Grid
from configurator.formats.document import Blocks, Document
from configurator.formats.markup.as_sheet import put_blocks
from configurator.formats.markup.html import html_blocks
from configurator.formats.package import DamagedWorkbook
from configurator.formats.workbooks.scan import WorkbookScan

_SHEET_NAME = re.compile(r"<x:ExcelWorksheet>\s*<x:Name>([^<]+)", re.IGNORECASE)
_FRAMES = re.compile(r"<frameset\b|<body[^>]*>\s*<table[^>]*>.{0,2000}?target=\"?frSheet", re.I | re.DOTALL)


def read_html(source: Source) -> Document:
    return read_web_pages(source, [source.text()])


def read_web_pages(source: Source, pages: Sequence[str]) -> Document:
    """Read pages with tables as worksheets, but for Excel's frame and its tabs, and others as a letter."""
    names = [name.strip() for page in pages for name in _SHEET_NAME.findall(page)]
    sheets = [html_blocks(page, source.name) for page in pages if not _FRAMES.search(page)]
    if not sheets:
        raise FileRefusal("linked_sheets", source.name)
    if len(set(names)) != len(names) or len(names) != len(sheets):
        names = [str(number) for number in range(1, len(sheets) + 1)]
    contents = [block.content for blocks in sheets for block in blocks]
    if not any(isinstance(content, Grid) for content in contents):
        return Document([Blocks([Block(content) for content in contents if isinstance(content, str)])])
    workbook = WorkbookScan(source.name)
    try:
        for name, blocks in zip(names, sheets, strict=True):
            put_blocks(workbook.add_sheet(name, hidden=False), blocks)
    except DamagedWorkbook as error:
        raise FileRefusal("damaged_workbook", source.name) from error
    return Document(workbook.tables(is_calculated=True))
