"""Workbooks (xlsx, xls, ods), read within limits and without losing what a cell shows."""

import zipfile
from pathlib import Path

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from configurator.files import limits
from configurator.files.refusals import FileRefusal
from configurator.files.source import Source
from configurator.spreadsheets.cells import Cell, Covered, Formatted, Moment, Table
from configurator.spreadsheets.scan import SheetScan, scan_ods, scan_xls, scan_xlsx

_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")
_LARGEST_WHOLE_NUMBER = 1e15


def read_workbook(source: Source | Path) -> list[Table]:
    """Every worksheet, hidden ones too, with rows numbered and columns placed as in Excel."""
    if isinstance(source, Path):
        source = Source(str(source), source)
    if not source.head:
        raise FileRefusal("empty", source.name)
    if source.size > limits.WORKBOOK_BYTES:
        raise limits.workbook_too_large(source.name)
    try:
        scan = _scan(source)
        with source.open() as stream, CalamineWorkbook.from_filelike(stream) as book:
            sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
            return [_table(book.get_sheet_by_name(s.name), scan[s.name], s.visible) for s in sheets]
    except (FileRefusal, KeyboardInterrupt, SystemExit):
        raise
    except PasswordError as error:
        raise FileRefusal("password", source.name) from error
    except BaseException as error:  # damage takes any form, up to a Rust panic, which is no Exception
        if "encrypted" in str(error):
            raise FileRefusal("password", source.name) from error
        raise FileRefusal("damaged_workbook", source.name) from error


def _scan(source: Source) -> dict[str, SheetScan]:
    with source.open() as stream:
        if not source.head.startswith(b"PK"):
            content = stream.read()
            if _ENCRYPTED_STREAM in content:
                raise FileRefusal("password", source.name)
            return scan_xls(source.name, content)
        with zipfile.ZipFile(stream) as archive:
            _require_unpacked_size(source.name, archive)
            parts = archive.namelist()
            if "encrypted-package" in parts:
                raise PasswordError
            if "xl/workbook.bin" in parts:
                raise FileRefusal("binary_workbook", source.name)
            if "content.xml" not in parts:
                return scan_xlsx(source.name, archive)
            if b"encryption-data" in archive.read("META-INF/manifest.xml"):
                raise FileRefusal("password", source.name)
            return scan_ods(source.name, archive)


def _require_unpacked_size(name: str, archive: zipfile.ZipFile) -> None:
    if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_BYTES:
        raise limits.workbook_too_large(name)
    # zipfile stops at the stated size, so a part that understates it fails its checksum here.
    if archive.testzip() is not None:
        raise zipfile.BadZipFile


def _table(sheet: CalamineSheet, scan: SheetScan, visibility: SheetVisibleEnum) -> Table:
    grid: list[list[Cell]] = [list(map(_whole, row)) for row in sheet.to_python(skip_empty_area=False)]
    width = max(scan.width, len(grid[0]) if grid else 0)
    grid += [[] for _ in range(scan.height - len(grid))]
    for cells in grid:
        cells += [""] * (width - len(cells))
    moment_formats = {}
    for (row, column), number_format in scan.formats.items():
        value = grid[row][column]
        if isinstance(value, int | float) and not isinstance(value, bool):
            grid[row][column] = Formatted(value, number_format)
        elif isinstance(value, Moment):
            moment_formats[row, column] = number_format
    for (row, column), fault in scan.faults.items():
        grid[row][column] = fault
    _cover(grid, width, scan)
    hidden = visibility != SheetVisibleEnum.Visible
    return Table(lambda: enumerate(grid, 1), sheet.name, hidden, moment_formats=moment_formats)


def _cover(grid: list[list[Cell]], width: int, scan: SheetScan) -> None:
    for top, bottom, column in scan.merges:
        if top < len(grid) and column < width:
            covered = Covered(grid[top][column])
            for cells in grid[top + 1 : bottom + 1]:
                if isinstance(cells[column], Covered):
                    break
                if cells[column] == "":
                    cells[column] = covered


def _whole(cell: Cell) -> Cell:
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < _LARGEST_WHOLE_NUMBER:
        return int(cell)
    return cell
