"""Text in the encodings that users' programs save."""

from pathlib import Path

import pytest

from configurator.base.decoding import NEAREST_CHARACTER, decode
from configurator.base.refusals import FileRefusal
from configurator.base.source import HEAD_BYTES, Source

ROOT = Path(__file__).parents[2]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("text", ["25 T5/500", "Größe;Qté\r\n4 × 25 T10/1250;60 °C", "Stück\t±0,5 µm × ½ €"])
def test_text_is_read_and_can_be_written_back_as_it_came(text, encoding):
    content = text.encode(encoding)
    decoded = decode(content)
    assert decoded.text == text
    assert text.encode(decoded.encoding) == content


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("text", ["94 T5/1973,4 ×\r\n", "60 °C", "# °\n", "    unit: °\n", "*** Ø 40 ***"])
def test_a_text_of_figures_and_signs_is_not_judged_as_prose(text, encoding):
    assert decode(text.encode(encoding)).text == text


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("before", [HEAD_BYTES - 1, HEAD_BYTES, 3 * HEAD_BYTES])
def test_an_accent_far_into_a_long_file_is_read(encoding, before):
    text = ("25 T5/500;4\n" * before)[:before] + "é;Müller\n25 T5/500;4\n"
    assert Source("list.csv", text.encode(encoding)).text() == text


def test_the_rule_files_are_not_taken_for_windows_1252():
    files = [path for part in ("rules", "catalog") for path in (ROOT / part).rglob("*.yaml")]
    assert {decode(path.read_bytes()).encoding for path in files} == {"utf_8"}


def test_another_encoding_is_refused_by_name():
    with pytest.raises(FileRefusal, match=r"list\.csv .* Save it as UTF-8"):
        Source("list.csv", "25 T5/500;4 Stück".encode("cp850")).text()


def test_what_windows_1252_lacks_is_written_as_its_nearest_likeness():
    assert "≤ 5 μm, −3 → Dvořák 表 €".encode("cp1252", NEAREST_CHARACTER).decode("cp1252") == (
        "<= 5 µm, -3 -> Dvorák ? €"
    )
