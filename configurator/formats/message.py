"""A mail, whichever format it was saved in."""

from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.base.refusals import FileRefusal
from configurator.formats.blocks import Block


class Attachment(NamedTuple):
    name: str
    content: "bytes | Mail | FileRefusal | None"
    """A refusal for an attached mail that cannot be read. None if there is only a link to the file."""
    media_type: str = ""
    content_id: str = ""  # by which the body shows it
    is_inline: bool = False


@dataclass
class Mail:
    subject: str = ""
    body: list[Block] = field(default_factory=list)
    attachments: list[Attachment] = field(default_factory=list)
    sender: str = ""  # as written, perhaps with a name before the address
    recipients: str = ""


def plain_blocks(text: str) -> list[Block]:
    """Give each line of plain text with the depth of its quotation marks."""
    blocks = []
    for line in text.splitlines():
        marks = line[: len(line) - len(line.lstrip("> "))] if line.startswith(">") else ""
        blocks.append(
            Block(line[len(marks.rstrip()) :].removeprefix(" " * bool(marks)).rstrip(), marks.count(">"))
        )
    return blocks
