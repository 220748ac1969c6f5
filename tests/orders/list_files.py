"""Order lists in each kind of file, built for the tests."""

import csv
import io
import json
import zipfile
from itertools import zip_longest
from xml.sax.saxutils import escape

import openpyxl

from configurator.orders import notices, open_list, write_list

HELD, OTHER = "held", "other-article"
HEADER = ["article", "profile", "width_mm", "length_mm", "pulley_teeth", "customer"]
ROWS = [
    ["00017", "AT10", 100, 1500, 25, "Müller; 5 €"],
    ["00018", "AT10", 50, 1505, 25, "Smith, Jones"],
    ["00019", "AT10", "", 1500, 25, "Rossi"],
    ["00020", "L", 19.1, 762, "", 'a "quote"'],
]
VERDICTS = ["ok", "invalid", "incomplete", "ok"]
TABLE = [HEADER, *ROWS]
RECORDS = [{key: value for key, value in zip(HEADER, row, strict=True) if value != ""} for row in ROWS]


def delimited(rows, delimiter=",", line_end="\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=line_end).writerows(rows)
    return text.getvalue()


def json_lines(records):
    return "".join(json.dumps(record) + "\n" for record in records)


def xlsx(*sheets, edit=None, **named):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in [*((f"Sheet{n}", rows) for n, rows in enumerate(sheets, 1)), *named.items()]:
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    if edit:
        edit(book.worksheets[0])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


def ods(rows, manifest=""):
    def cell(value):
        if isinstance(value, str):
            text = f"<text:p>{escape(value)}</text:p>"
            return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": f"<manifest>{manifest}</manifest>",
            "content.xml": f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Orders">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        }
    )


def opened(belts, content, name="list.csv", **options):
    return open_list(belts, content.encode() if isinstance(content, str) else content, name, **options)


def lines(belts, content, name="list.csv", **options):
    return list(opened(belts, content, name, **options).lines())


def verdicts(belts, content, name="list.csv", **options):
    return [line.result.verdict for line in lines(belts, content, name, **options)]


def reasons(line):
    return " ".join(finding.message for finding in line.result.findings)


def report(orders):
    return "\n".join(notice.text for notice in notices(orders))


def written(orders, format, **options):
    content = io.BytesIO()
    write_list(orders, content, format, **options)
    return content.getvalue()


def outcomes(found, expected):
    """Each line's verdict, or HELD where that is expected and the line is not ok as the plain belt."""

    def outcome(line, wanted):
        result = line.result
        if [finding.rule for finding in result.findings] == [OTHER]:
            return OTHER
        is_plain = result.inputs.keys() - result.assumed == {"profile", "width_mm", "length_mm"}
        if result.verdict == "ok":
            return HELD if wanted == HELD and not is_plain else "ok"
        return HELD if wanted == HELD else str(result.verdict)

    return [outcome(line, wanted) for line, wanted in zip_longest(found, expected) if line]
