"""Cuts a mail's body into what is new and the earlier mails that it quotes or forwards."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.formats.blocks import Block, Grid, Picture
from configurator.formats.cells import has_digit
from configurator.orders.layout.words import ListWords

Content = str | Grid | Picture

_HEADER_LINE = re.compile(r"\W{0,3}([\w -]{1,20}?)\s?:\W?(.*)", re.DOTALL)
_SEPARATOR = re.compile(r"\s*(?:[-_]{2,}[^\d]{0,40}[-_]{3,})\s*")
_MARKS = re.compile(r"(?:\s*(?:[^\W\d]{1,4}\s?:|\[[^\]\d]{1,20}\]))*\s*")  # "RE: [EXTERNAL] FW: "
_TAG = re.compile(r"\[[^\[\]]{0,30}\]:?")
_HEADER_LINES = 6  # in which a quoted header shows its sender and two more fields
_LONGEST_CLOSING_WORDS = 6
_LONGEST_NOTICE_WORDS = 4  # as in "Begin forwarded message:"


@dataclass
class ThreadLetter:
    """What one writer wrote. `interjections` stand between the lines of a mail that is quoted."""

    subject: str = ""
    contents: list[tuple[int, Content]] = field(default_factory=list)  # each with its line in the body
    interjections: list[str] = field(default_factory=list)
    announces_forward: bool = False  # it ends in a line such as "Forwarded message"

    @property
    def topic(self) -> str:
        """The subject without marks such as "RE:"."""
        return " ".join(_MARKS.sub("", self.subject, count=1).split())

    @property
    def marks(self) -> list[str]:
        """What stands before each colon of the subject, past any tag such as "[EXTERNAL]" of a gateway."""
        return list(map(str.strip, _TAG.sub("", self.subject).split(":")[:-1]))

    def is_marked(self, kind: str, words: ListWords) -> bool:
        """Say whether the subject begins with a mark for "replied" or for "forwarded"."""
        return any(words.means(kind, mark) for mark in self.marks[:1])

    def passes_on(self, words: ListWords) -> bool:
        """Say whether the letter hands over the one below it, rather than answering it."""
        if self.is_marked("replied", words):
            return False
        is_blank = not (self.subject or self.interjections or any(content for _, content in self.contents))
        return is_blank or self.announces_forward or self.is_marked("forwarded", words)


class _BodyLine(NamedTuple):
    number: int
    content: Content
    depth: int  # how often it is quoted
    field: str | None = None  # the kind of a mail's header field that it looks like
    value: str = ""


def letters_in(subject: str, body: Sequence[Block], words: ListWords) -> list[ThreadLetter]:
    """List the letters of a thread, the newest first."""
    lines = list(_lines_in(body, words))
    letters = {(0, 0): ThreadLetter(subject)}
    headers: Counter[int] = Counter()  # how many have been seen, by depth of quotation
    quoted = [index for index, line in enumerate(lines) if line.depth and line.content]
    in_header = False
    for index, (number, content, depth, kind, value) in enumerate(lines):
        if _starts_header(lines, index):
            headers[depth] += 1
            in_header = True
        letter = letters.setdefault((depth, headers[depth]), ThreadLetter())
        in_header = in_header and (kind is not None or (isinstance(content, str) and "@" in content))
        if in_header:
            letter.subject = value if kind == "mail_subject" else letter.subject
        elif _is_introduction(lines, index, words):
            letter.announces_forward |= words.has("forward_notice", str(content))
        elif isinstance(content, str) and not depth and quoted and quoted[0] < index < quoted[-1]:
            letter.interjections += filter(None, [content])
        else:
            letter.contents.append((number, content))
    return list(letters.values())


def is_closing(text: str, words: ListWords) -> bool:
    """Say whether a line is the greeting under which the signature begins."""
    found = re.findall(r"\w+", text)
    is_short = len(found) <= _LONGEST_CLOSING_WORDS
    return text.strip() == "--" or (is_short and any(words.means("closing", word) for word in found))


def _lines_in(body: Sequence[Block], words: ListWords) -> Iterator[_BodyLine]:
    """Give the blocks as lines. A forwarded mail's header that is set as a table makes several."""
    for number, (content, depth) in enumerate(body, 1):
        if isinstance(content, Grid):
            rows = [_line(number, " ".join(row), depth, words) for row in content.texts()]
            if rows and all(row.field for row in rows):
                yield from rows
                continue
        yield _line(number, content, depth, words)


def _line(number: int, content: Content, depth: int, words: ListWords) -> _BodyLine:
    found = isinstance(content, str) and _HEADER_LINE.fullmatch(content)
    for kind in ("mail_sender", "mail_subject", "mail_field"):
        if found and words.means(kind, found[1]):
            return _BodyLine(number, content, depth, kind, found[2].strip())
    return _BodyLine(number, content, depth)


def _starts_header(lines: Sequence[_BodyLine], index: int) -> bool:
    if not lines[index].field or (index and lines[index - 1].field):
        return False
    fields = [line.field for line in lines[index : index + _HEADER_LINES] if line.field]
    return "mail_sender" in fields and len(fields) > 2


def _is_introduction(lines: Sequence[_BodyLine], index: int, words: ListWords) -> bool:
    """Say whether a line only announces a quotation, as "On 3 May, Ann wrote:" does."""
    text = lines[index].content
    following = next((line for line in lines[index + 1 : index + 4] if line.content), None)
    if not isinstance(text, str) or following is None:
        return False
    if _SEPARATOR.fullmatch(text):
        return following.field is not None
    if not text.endswith(":") or not words.count_in("wrote", text):
        return False
    is_notice = following.field is not None and len(text.split()) <= _LONGEST_NOTICE_WORDS
    return is_notice or has_digit(text) or following.depth > lines[index].depth
