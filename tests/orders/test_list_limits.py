"""Files that cannot be checked get a message that names the cause."""

import io
import json
import pickle
import re

import pytest
import xlsxwriter
from list_files import TABLE, lines, ods, xlsx, zipped

from configurator import ConfiguratorError
from configurator.base import limits
from configurator.orders import FileRefusal, refusals_in

COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
ALIAS_BOMB = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 8)}]\n" for n in range(1, 10)
)


def _far_cell(reference):
    return xlsx(TABLE, edit=lambda sheet: sheet.__setitem__(reference, 1))


def _spread_out():
    def fill(sheet):
        for row in range(1, 30_000, 1_000):
            sheet[f"ZZ{row}"] = 1

    return xlsx(TABLE, edit=fill)


REFUSED = {
    "empty.csv": (b"", "is empty"),
    "blank.csv": (" \n,,\n", "is empty"),
    "empty.xlsx": (xlsx([]), "is empty"),
    "empty.json": ("[]", "is empty"),
    "header.csv": ("designation,width_mm\n", "no lines"),
    "remarks.csv": ("designation,Qty\nPlease confirm,\nTotal,0\n", "no order lines"),
    "cut.xlsx": (xlsx(TABLE)[:2000], "damaged"),
    "text.xlsx": ("this is no workbook", "damaged"),
    "letter.docx": (zipped({"word/document.xml": "<a/>"}), "damaged Word file"),
    "binary.xlsb": (zipped({"xl/workbook.bin": ""}), "Save it as xlsx"),
    "damaged.xls": (COMPOUND_FILE, "damaged"),
    "locked.xlsx": (COMPOUND_FILE + "EncryptedPackage".encode("utf-16-le"), "password"),
    "locked.ods": (ods(TABLE, "<encryption-data/>"), "password"),
    "order.xml": ("<?xml version='1.0'?><Order>25 T5/500</Order>", "XML"),
    "order.pdf": ("%PDF-1.7", "PDF"),
    "noise.csv": (bytes(range(256)) * 4, "not an order list"),
    "quote.csv": ('designation,note\n25 T5/500,"open\n25 T5/501,x\n', "row 2: a quotation mark"),
    "quotes.csv": ('designation,note\n25 T5/500,"open\n25 T5/501,"a, b"\n', "row 2: a quotation mark"),
    "cell.csv": (
        "designation,note\n" + "25 T5/500,\n" * 200 + "25 T5/500," + "x" * 40_000,
        "row 202.*32,767",
    ),
    "huge-cell.csv": ("designation,note\n25 T5/500," + "x" * 200_000, "32,767"),
    "cell.json": (json.dumps([{"designation": "x" * 40_000}]), "32,767"),
    "line.csv": ("x" * 1_200_000, "longer than 1 MB"),
    "columns.csv": ("designation" + ",x" * 1000 + "\n25 T5/500\n", "1,000 columns"),
    "keys.jsonl": ("".join(f'{{"k{n}": 1}}\n' for n in range(1001)), "1,000 columns"),
    "columns.xlsx": (_far_cell("XFD2"), "1,000 columns"),
    "cells.xlsx": (_spread_out(), "20,000,000 cells"),
    "deep.json": ('[{"a": ' + "[" * 30 + "]" * 30 + "}]", "nested"),
    "just-too-deep.json": ('[{"a": ' + "[" * 19 + "]" * 19 + "}]", "nested"),
    "just-too-deep.jsonl": ('{"a": ' + "[" * 20 + "]" * 20 + "}", "nested"),
    "just-too-deep.yaml": ("- a: " + "[" * 19 + "]" * 19, "nested"),
    "japanese.json": ('[{"designation": "25 T5/500", "note": "表"}]'.encode("cp932"), "Save it as UTF-8"),
    "japanese.jsonl": ('{"designation": "25 T5/500", "note": "表"}'.encode("cp932"), "Save it as UTF-8"),
    "deeper.json": ("[" * 100_000, "nested"),
    "deep.yaml": ("[" * 100, "nested"),
    "aliases.yaml": (ALIAS_BOMB, "aliases"),
    "loop.yaml": ("- &a [*a]", "refers to nothing"),
    "comma.yaml": ("- {profile: T5, width_mm: 12,5}", "in quotes"),
    "tab.yaml": ("- profile: T5\n\twidth_mm: 25\n", "line 2"),
    "comma.json": ('[{"profile": "T5"},\n]', "not valid JSON"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_the_message_names_the_file_and_the_cause(belts, name):
    content, cause = REFUSED[name]
    with pytest.raises(ConfiguratorError, match=f"^{name}.*{cause}"):
        lines(belts, content, name)


def test_nesting_up_to_the_limit_is_read(belts):
    assert lines(belts, '[{"designation": "25 T5/500", "a": ' + "[" * 18 + "]" * 18 + "}]", "list.json")


def test_a_text_that_a_workbook_repeats_counts_each_time(belts, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", limits.MEBIBYTE)
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        book.add_worksheet().write_column(0, 0, ["x" * 30_000] * 40)
    with pytest.raises(ConfiguratorError, match="unpacked, is larger than 1 MB"):
        lines(belts, content.getvalue(), "list.xlsx")


def test_a_workbook_is_measured_unpacked(belts, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", limits.MEBIBYTE)
    with pytest.raises(ConfiguratorError, match="unpacked, is larger than 1 MB"):
        lines(belts, zipped({"xl/sharedStrings.xml": " " * 2_000_000}), "list.xlsx")


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_survives_another_process_and_is_worded_in_the_users_language(belts, name):
    with pytest.raises(FileRefusal) as english:
        lines(belts, REFUSED[name][0], name)
    with pytest.raises(ConfiguratorError, match=f"^{name}") as german, refusals_in(belts.words, "de"):
        raise pickle.loads(pickle.dumps(english.value))
    own_words = str(german.value).removeprefix(name).partition("(")[0]  # a parser's remark stays English
    assert not re.search(r"\b(is|has|the|row|line|worksheet)\b|{\w+}", own_words)
