"""A damaged file is checked or refused with a cause, and never crashes. The damage is random, but seeded."""

import io
import random
import re
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest
from mail_files import compound_file, eml, outlook_mail, winmail, zipped
from outcomes import checked
from plain_pdf import pdf, table
from test_markup import cell, page, spreadsheet
from test_ubl import item_property, line, ubl
from test_word import order, row, run

from configurator.base.refusals import FileRefusal

FILES = Path(__file__).parents[1] / "files"
BELT = "16 T5/455"
RTF = (
    r"{\rtf1\ansi\ansicpg1252\uc1{\fonttbl{\f0 Arial;}}Gr\'fc\u223?e\par"
    r"\trowd\intbl Qty\cell Description\cell"
    rf"\row\trowd\intbl 2{{\super 1}}\cell {BELT} {{\strike PAZ}}\cell\row\pard{{\*\annotation x}}\par}}"
)
PIECES = [b"", b"0", b"-1", b"999999999", b"1e999", b"nan", b"A0", b"XFD1048577", b'"', b"\0", b"\xff", b"\\"]


def _stored(pattern):
    return [path.read_bytes() for path in sorted(FILES.rglob(pattern))]


def _outlook():
    inner = outlook_mail(
        f"6 pcs {BELT}", html=page(""), attachments={"a.csv": b"Qty;Description\n2;25 T5/500"}
    )
    return [compound_file(outlook_mail(rtf=RTF, attachments={"earlier": inner}))]


SAMPLES = {
    "xlsx": lambda: _stored("*.xlsx"),
    "ods": lambda: _stored("*.ods"),
    "xls": lambda: _stored("*.xls"),
    "csv": lambda: _stored("*.csv"),
    "xml": lambda: [spreadsheet(f'<Row ss:Index="9">{cell(6, kind="Number")}{cell(BELT)}</Row>').encode()],
    "rtf": lambda: [RTF.encode()],
    "msg": _outlook,
    "dat": lambda: [winmail(RTF, {"a.csv": b"Qty;Description\n2;25 T5/500"})],
    "eml": lambda: [bytes(eml("Grüße", html=page(""), attachments={"a.eml": eml(f"6 pcs {BELT}")}))],
    "docx": lambda: [order(row("6", run(BELT, "<strike/>"), settings='<gridBefore val="1"/>'))],
    "ubl": lambda: [ubl(line(), line("<Name>25 AT10</Name>" + item_property("Length", "1200 mm"))).encode()],
    "html": lambda: [page("<td rowspan=2>a<tr class=a><td>6", "<style>.a td{display:none}</style>").encode()],
    "pdf": lambda: [pdf(table(("10", BELT, "6", "1.00")))],
}


def damaged(content, chance):
    """Change a few places: a byte, a stretch, or the value of an attribute, an element or a control word."""
    data = bytearray(content)
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(data) + 1)
        stop, way = start + chance.choice([1, 2, 4, 30]), chance.random()
        value = re.compile(rb'(?<==")[^"]*|-?\d+').search(data, start)
        if way < 0.4 and value:
            data[value.start() : value.end()] = chance.choice(PIECES)
        elif way < 0.8:
            data[start:stop] = chance.choice([chance.randbytes(stop - start), b"\xff" * (stop - start)])
        else:
            data[start:stop] = data[start:stop] * chance.choice([0, 2])
    return bytes(data)


def damaged_file(kind, content, chance):
    """An archive is mostly damaged inside, or its checksums would refuse it unread."""
    if kind == "rtf":
        return compound_file(outlook_mail(rtf=damaged(content, chance).decode("latin-1")))
    if not content.startswith(b"PK") or chance.random() < 0.1:
        return damaged(content, chance)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = chance.choice(
        [name for name in parts if re.search("sheet|content|word|style|draw|comm|book", name)]
    )
    return zipped(parts | {name: damaged(parts[name], chance)})


@pytest.mark.parametrize("kind", SAMPLES)
def test_a_damaged_file_is_checked_or_refused(belts, kind):
    chance, samples, read = random.Random(kind), SAMPLES[kind](), 0
    for _ in range(40):
        with suppress(FileRefusal):
            read += bool(checked(belts, damaged_file(kind, chance.choice(samples), chance), f"order.{kind}"))
    assert read  # or the damage was too great to reach the reader
