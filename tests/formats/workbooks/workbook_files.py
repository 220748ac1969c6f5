"""Workbooks as different programs write them, and the rules that Excel holds a workbook to."""

import io
import posixpath
import re
import zipfile
from xml.etree import ElementTree

import openpyxl
import xlsxwriter
from openpyxl.utils import coordinate_to_tuple, range_boundaries

from configurator.base.source import Source
from configurator.formats.workbooks.read import read_workbook

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
SHEET = "xl/worksheets/sheet1.xml"
# The order of a worksheet's elements in ECMA-376 part 1, section 18.3.1.99, as far as the tests use them.
SHEET_ORDER = (
    "sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetProtection autoFilter mergeCells "
    "conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter "
    "drawing legacyDrawing tableParts extLst"
)


def tables(content):
    return read_workbook(Source("list", content))


def cells_of(table):
    return [list(cells) for _, cells in table.rows()]


def made(fill, **options):
    """A workbook from XlsxWriter. `fill` gets the workbook and its first worksheet."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, **options}) as book:
        fill(book, book.add_worksheet("Order"))
    return content.getvalue()


def with_rows(rows):
    return made(lambda _, sheet: [sheet.write_row(number, 0, row) for number, row in enumerate(rows)])


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert len(set(archive.namelist())) == len(archive.namelist())
        return {name: archive.read(name) for name in archive.namelist()}


def packed(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def replaced(content, part, old, new):
    parts = parts_of(content)
    assert old.encode() in parts[part]
    return packed(parts | {part: parts[part].replace(old.encode(), new.encode())})


def exported(rows, *, folder="xl", main=MAIN, links=LINKS, prefix="", encoding="utf-8"):
    """As an ERP system writes: inline texts, no positions, no styles. A row may be given as its XML."""

    def cell(value):
        return (
            f'<c t="inlineStr"><is><t>{value}</t></is></c>'
            if isinstance(value, str)
            else f"<c><v>{value}</v></c>"
        )

    def part(markup):
        markup = re.sub(r"<(/?)(?=[a-z])", rf"<\1{prefix}:", markup) if prefix else markup
        markup = markup.replace("xmlns=", f"xmlns:{prefix}=") if prefix else markup
        return f'<?xml version="1.0" encoding="{encoding}"?>{markup}'.encode(encoding)

    def link(kind, target):
        return (
            '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
            f'<Relationship Id="R1" Type="{links}/{kind}" Target="{target}"/></Relationships>'
        )

    data = "".join(row if isinstance(row, str) else f"<row>{''.join(map(cell, row))}</row>" for row in rows)
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml"
    return packed(
        {
            "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
            '<Default Extension="rels" '
            'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            f'<Default Extension="xml" ContentType="{kind}.sheet.main+xml"/>'
            f'<Override PartName="/{folder}/list.xml" ContentType="{kind}.worksheet+xml"/></Types>',
            "_rels/.rels": link("officeDocument", f"/{folder}/book.xml"),
            f"{folder}/_rels/book.xml.rels": link("worksheet", "list.xml"),
            f"{folder}/book.xml": part(
                f'<workbook xmlns="{main}"><sheets>'
                f'<sheet name="Order" sheetId="7" xmlns:d3p1="{links}" d3p1:id="R1"/></sheets></workbook>'
            ),
            f"{folder}/list.xml": part(
                f'<worksheet xmlns="{main}"><sheetData>{data}</sheetData></worksheet>'
            ),
        }
    )


def loaded(content, **options):
    return openpyxl.load_workbook(io.BytesIO(content), **options)


def require_valid(content):
    """Assert what Excel demands before it opens a workbook without repairing it."""
    parts = parts_of(content)
    roots = {
        name: ElementTree.fromstring(part) for name, part in parts.items() if re.search("(ml|rels)$", name)
    }
    types = {entry.get("PartName") or entry.get("Extension"): entry for entry in roots["[Content_Types].xml"]}
    assert len(types) == len(roots["[Content_Types].xml"])
    assert all(f"/{name}" in types or name.rpartition(".")[2] in types for name in parts)
    assert all(name[1:] in parts for name in types if name.startswith("/"))
    by_kind = {}
    for name, root in roots.items():
        by_kind.setdefault(root.tag.rpartition("}")[2], []).append(root)
        if name.endswith(".rels"):
            _require_targets(name, root, parts)
    (styles,), (workbook,) = by_kind["styleSheet"], by_kind["workbook"]
    _require_styles(styles)
    for key in ("name", "sheetId"):
        assert len({sheet.get(key).lower() for sheet in workbook.find("{*}sheets")}) == len(
            by_kind["worksheet"]
        )
    for sheet in by_kind["worksheet"]:
        assert {part.tag.partition("}")[0] for part in (sheet, styles, *sheet.iterfind(".//{*}c"))} == {
            workbook.tag.partition("}")[0]
        }
        _require_sheet(sheet, len(styles.find("{*}cellXfs")))
    if "table" in by_kind:
        _require_tables(content)


def _require_targets(name, links, parts):
    assert len({link.get("Id") for link in links}) == len(links)
    folder = posixpath.dirname(posixpath.dirname(name))
    for link in links:
        target = posixpath.normpath(posixpath.join("/", folder, link.get("Target")))
        assert link.get("TargetMode") == "External" or target[1:] in parts


def _require_styles(styles):
    for listing in styles:
        assert int(listing.get("count", len(listing))) == len(listing)
    for style in styles.find("{*}cellXfs"):
        for name in ("font", "fill", "border"):
            assert int(style.get(f"{name}Id", 0)) < len(styles.find(f"{{*}}{name}s"))


def _require_sheet(sheet, style_count):
    order = [SHEET_ORDER.split().index(part.tag.rpartition("}")[2]) for part in sheet]
    assert order == sorted(order)
    spans = [(int(column.get("min")), int(column.get("max"))) for column in sheet.iterfind("{*}cols/*")]
    columns = [index for first, last in spans for index in range(first, last + 1)]
    assert columns == sorted(set(columns))
    rows = sheet.find("{*}sheetData")
    assert [int(row.get("r")) for row in rows] == sorted({int(row.get("r")) for row in rows})
    for row in rows:
        places = [coordinate_to_tuple(cell.get("r")) for cell in row if cell.get("r")]
        assert places == sorted(set(places))
        assert {number for number, _ in places} <= {int(row.get("r"))}
        assert all(int(cell.get("s", 0)) < style_count for cell in row)


def _require_tables(content):
    for sheet in loaded(content):
        for table in sheet.tables.values():
            left, top, right, _ = range_boundaries(table.ref)
            header = [sheet.cell(top, column).value for column in range(left, right + 1)]
            assert [column.name for column in table.tableColumns] == header
            assert (
                len({name.lower() for name in header})
                == len({c.id for c in table.tableColumns})
                == len(header)
            )
