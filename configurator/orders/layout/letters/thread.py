"""Parting a mail's body into what is new and the earlier mails that it quotes or forwards."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from configurator.formats.blocks import Block, Grid, Picture
from configurator.formats.cells import has_digit
from configurator.orders.layout.words import ListWords

_HEADER_LINE = re.compile(r"\W{0,3}([\w -]{1,20}?)\s?:\W?(.*)", re.DOTALL)
_SEPARATOR = re.compile(r"\s*(?:[-_]{2,}[^\d]{0,40}[-_]{3,})\s*")
_TAG = re.compile(r"\[[^\[\]]{0,30}\]:?")
_HEADER_LINES = 6  # in which a quoted header shows a second field
_LONGEST_CLOSING_WORDS = 6
_LONGEST_NOTICE_WORDS = 4  # as in "Begin forwarded message:"


@dataclass
class ThreadLetter:
    """What one writer wrote. `interjections` stand between the lines of a mail that is quoted."""

    contents: list[str | Grid | Picture] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)  # where in the body each of the contents stands, from 1
    subject: str = ""
    interjections: list[str] = field(default_factory=list)
    announces_forward: bool = False  # it ends in a line such as "Forwarded message"


def letters_in(subject: str, body: Sequence[Block], words: ListWords) -> list[ThreadLetter]:
    """List the letters of a thread, the newest first."""
    numbered = [(n, line) for n, block in enumerate(body, 1) for line in _header_as_lines(block, words)]
    blocks = [block for _, block in numbered]
    letters = {(0, 0): ThreadLetter(subject=subject)}
    headers: Counter[int] = Counter()  # how many have been seen, by depth of quotation
    quoted = [index for index, block in enumerate(blocks) if block.depth and block.content]
    in_header = False
    for index, (content, depth) in enumerate(blocks):
        if _starts_header(blocks, index, words):
            headers[depth] += 1
            in_header = True
        letter = letters.setdefault((depth, headers[depth]), ThreadLetter())
        kind, value = _field(content, words)
        in_header = in_header and (kind is not None or _is_address_list(content))
        if in_header:
            letter.subject = value if kind == "mail_subject" else letter.subject
        elif _is_introduction(blocks, index, words):
            letter.announces_forward |= words.has("forward_notice", str(content))
        elif isinstance(content, str) and not depth and quoted and quoted[0] < index < quoted[-1]:
            letter.interjections += [content] if content else []
        else:
            letter.contents.append(content)
            letter.lines.append(numbered[index][0])
    return list(letters.values())


def is_forwarded(subject: str, words: ListWords) -> bool:
    return words.means("forwarded", _first_mark(subject))


def is_reply(subject: str, words: ListWords) -> bool:
    return words.means("replied", _first_mark(subject))


def passes_on(letter: ThreadLetter, words: ListWords) -> bool:
    """Say whether a letter hands over the one below it, rather than answering it."""
    if is_reply(letter.subject, words):
        return False
    is_blank = not (letter.subject or any(letter.contents) or letter.interjections)
    return is_blank or letter.announces_forward or is_forwarded(letter.subject, words)


def _first_mark(subject: str) -> str:
    """Give the "FW" of a subject, past any tag such as "[EXTERNAL]" that a gateway has put before it."""
    mark, colon, _ = _TAG.sub("", subject).partition(":")
    return mark.strip() if colon else ""


def is_closing(text: str, words: ListWords) -> bool:
    """Say whether a line is the greeting under which the signature begins."""
    found = re.findall(r"\w+", text)
    is_short = len(found) <= _LONGEST_CLOSING_WORDS
    return text.strip() == "--" or (is_short and any(words.means("closing", word) for word in found))


def _header_as_lines(block: Block, words: ListWords) -> list[Block]:
    """Make lines of a forwarded mail's header, which some programs set as a table."""
    rows = [" ".join(row) for row in block.content.texts()] if isinstance(block.content, Grid) else []
    if rows and all(_field(row, words)[0] for row in rows):
        return [Block(row, block.depth) for row in rows]
    return [block]


def _field(content: object, words: ListWords) -> tuple[str | None, str]:
    found = _HEADER_LINE.fullmatch(content) if isinstance(content, str) else None
    kinds = ("mail_sender", "mail_subject", "mail_field")
    kind = next((kind for kind in kinds if words.means(kind, found[1])), None) if found else None
    return kind, found[2].strip() if found else ""


def _starts_header(blocks: Sequence[Block], index: int, words: ListWords) -> bool:
    if _field(blocks[index].content, words)[0] is None or (
        index and _field(blocks[index - 1].content, words)[0]
    ):
        return False
    kinds = [_field(block.content, words)[0] for block in blocks[index : index + _HEADER_LINES]]
    return "mail_sender" in kinds and sum(map(bool, kinds)) > 2


def _is_address_list(content: object) -> bool:
    return isinstance(content, str) and "@" in content


def _is_introduction(blocks: Sequence[Block], index: int, words: ListWords) -> bool:
    """Say whether a line only announces a quotation, as "On 3 May, Ann wrote:" does."""
    content, depth = blocks[index]
    following = [block for block in blocks[index + 1 : index + 4] if block.content]
    if not isinstance(content, str) or not following:
        return False
    if _SEPARATOR.fullmatch(content):
        return _field(following[0].content, words)[0] is not None
    has_verb = any(words.means("wrote", word) for word in re.findall(r"\w+", content))
    opens_mail = _field(following[0].content, words)[0] is not None
    is_notice = len(content.split()) <= _LONGEST_NOTICE_WORDS and opens_mail
    return (
        content.endswith(":") and has_verb and (has_digit(content) or following[0].depth > depth or is_notice)
    )
