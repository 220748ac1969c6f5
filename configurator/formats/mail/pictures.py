"""Telling the logos of a signature from pictures that may show what is ordered."""

import base64
import binascii
import io
import struct
from collections.abc import Iterator, Sequence

import imagesize

from configurator.formats.mail.message import Attachment
from configurator.formats.mail.thread import Letter, is_closing
from configurator.formats.markup.blocks import Picture
from configurator.orders.layout.words import ListWords

# Widths and heights in pixels.
_ICON = (64, 64)
_LOGO = (320, 160)
_BANNER = (800, 260)


def shown_pictures(
    letters: Sequence[Letter], attachments: Sequence[Attachment], words: ListWords
) -> Iterator[tuple[Attachment, bool]]:
    """Give each picture that the body shows, and whether its size and place make it a logo."""
    by_id = {f"cid:{attachment.content_id}": attachment for attachment in attachments}
    for letter in letters:
        written = [
            n for n, content in enumerate(letter.contents) if content and not isinstance(content, Picture)
        ]
        closings = [n for n in written if is_closing(str(letter.contents[n]), words)]
        for index, picture in enumerate(letter.contents):
            if not isinstance(picture, Picture):
                continue
            attachment = by_id.get(picture.source) or _linked(picture)
            is_in_text = bool(closings) and written[0] < index < closings[-1]
            largest = _ICON if is_in_text else _BANNER if closings and index > closings[-1] else _LOGO
            size = (picture.width, picture.height) if picture.width and picture.height else _size(attachment)
            yield attachment, _fits(size, largest) if size else not is_in_text and attachment.content is None


def is_loose_logo(attachment: Attachment) -> bool:
    """Say whether a picture that the body does not show is a logo, as forwarding leaves them behind."""
    is_logo = attachment.is_inline or attachment.name.lower().startswith(("logo", "image0", "outlook-"))
    return is_logo and (size := _size(attachment)) is not None and _fits(size, _LOGO)


def _linked(picture: Picture) -> Attachment:
    kind, _, data = picture.source.partition(";base64,")
    if not data:
        return Attachment(picture.source.partition("?")[0].rpartition("/")[2][:80] or "image", None, "image/")
    try:
        return Attachment(f"image.{kind.rpartition('/')[2][:8]}", base64.b64decode(data), "image/")
    except (binascii.Error, ValueError):
        return Attachment("image", b"", "image/")


def _size(attachment: Attachment) -> tuple[int, int] | None:
    content = attachment.content
    # Only bitmaps are measured: for SVG, the library would parse the sender's XML.
    if not isinstance(content, bytes) or not content.startswith((b"\x89PNG", b"GIF8", b"\xff\xd8")):
        return None
    try:
        width, height = imagesize.get(io.BytesIO(content))
    except (ValueError, struct.error):
        return None
    return (width, height) if width > 0 else None


def _fits(size: tuple[int, int], largest: tuple[int, int]) -> bool:
    return size[0] <= largest[0] and size[1] <= largest[1]
