"""Comments, page headers and page footers, without what the spreadsheet program added to their text."""

import re

from configurator.formats.struck_text import struck

# Programs without threaded comments keep Excel's stand-in: a notice that ends in this link, then labels.
_THREAD_NOTICE = re.compile(r"\A\[[^\]\n]+\].*?linkid=870924\s*", re.DOTALL)
_THREAD_LABEL = re.compile(r"^[^\W\d]+ ?:\s*\n", re.MULTILINE)
_PAGE_CODE = re.compile(r'(&(?:"[^"]*"|\d+|K[0-9A-Fa-f]{6}|K\d\d[+-]\d{3}|\[\w+\]|.))', re.DOTALL)
_PAGE_CODE_TEXTS = {"&&": "&", "&L": "\n", "&C": "\n", "&R": "\n", "&P": "1", "&N": "1"}


def comment_text(text: str, author: str) -> str:
    """A comment without the author's name that Excel starts it with."""
    text = text.replace("\r\n", "\n").strip()
    if notice := _THREAD_NOTICE.match(text):
        text = _THREAD_LABEL.sub("", text[notice.end() :])
    elif author.strip():
        text = text.removeprefix(f"{author.strip()}:")
    return "\n".join(line.strip() for line in text.splitlines() if line.strip())


def header_text(code: str) -> str:
    """A page header or footer as on a first page, with a line each for its left, middle and right."""
    text, is_struck = "", False
    for index, piece in enumerate(_PAGE_CODE.split(code)):
        if index % 2 == 0:
            text += struck(piece) if is_struck else piece
            continue
        text += _PAGE_CODE_TEXTS.get(piece, "")
        if piece in ("&S", "&L", "&C", "&R"):  # the first switches strike-through, the others start afresh
            is_struck = piece == "&S" and not is_struck
    return "\n".join(line.strip() for line in text.splitlines() if line.strip())
