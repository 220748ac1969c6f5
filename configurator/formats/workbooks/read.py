"""Workbooks (xlsx, xls, ods), read within limits and without losing what a cell shows.

The values come from our own scans rather than from calamine. It gives no formats, strike-through, error
cells or comments, so each cell would be parsed twice, and it sets memory aside for the whole rectangle up
to the furthest cell: 600 MB for one stray cell in row 999,001. A test holds our values equal to its.
"""

from pathlib import Path

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.base.wording import Wording
from configurator.formats.cells import Table
from configurator.formats.document import Document, UnreadPart
from configurator.formats.package import DamagedWorkbook, Package
from configurator.formats.workbooks.scan_ods import scan_ods
from configurator.formats.workbooks.scan_xlsx import scan_xlsx

_LARGE_PICTURE = Wording("documents.large_picture")
_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")


def read_worksheets(source: Source) -> Document:
    """Read a workbook as a document, in which a large picture is a part that was not read."""
    tables = read_workbook(source)
    pictured = [table.name or "" for table in tables if table.has_large_picture and not table.hidden]
    unread = [UnreadPart(f"{source.file_name} > {name}", _LARGE_PICTURE) for name in pictured]
    return Document([*tables, *unread])


def read_workbook(source: Source | Path) -> list[Table]:
    """Read every worksheet, hidden ones too, with rows numbered and columns placed as in Excel."""
    if isinstance(source, Path):
        source = Source(str(source), source)
    if not source.head:
        raise FileRefusal("empty", source.name)
    if source.size > limits.WORKBOOK_BYTES:
        raise limits.workbook_too_large(source.name)
    with source.open() as stream:
        content = stream.read()
    try:
        if content.startswith(b"PK"):
            return _read_package(source.name, content)
        if _ENCRYPTED_STREAM in content:
            raise FileRefusal("password", source.name)
        from configurator.formats.workbooks.scan_xls import scan_xls  # it imports xlrd, which takes a while

        return scan_xls(source.name, content)
    except DamagedWorkbook as error:
        raise FileRefusal("damaged_workbook", source.name) from error


def _read_package(name: str, content: bytes) -> list[Table]:
    package = Package(content)
    if package.unpacked_size > limits.WORKBOOK_BYTES:
        raise limits.workbook_too_large(name)
    if package.is_encrypted or "encrypted-package" in package:
        raise FileRefusal("password", name)
    package.verify()
    if "xl/workbook.bin" in package:
        raise FileRefusal("binary_workbook", name)
    if "content.xml" not in package:
        return scan_xlsx(name, package)
    if package.root("META-INF/manifest.xml").find(".//{*}encryption-data") is not None:
        raise FileRefusal("password", name)
    return scan_ods(name, package)
