"""Tells the logos of a signature from pictures that may show what is ordered."""

import base64
from collections.abc import Iterator, Sequence

from configurator.formats.blocks import Picture
from configurator.formats.document import Attachment
from configurator.orders.layout.letters.thread import ThreadLetter, is_closing
from configurator.orders.layout.words import ListWords

_SAYING_NOTHING = (".vcf", ".p7s", ".asc", ".sig")  # visiting cards and digital signatures

# Widths and heights in pixels.
_ICON = (64, 64)
_LOGO = (320, 160)
_BANNER = (800, 260)


def attachments_to_read(
    letters: Sequence[ThreadLetter], attachments: Sequence[Attachment], words: ListWords
) -> list[Attachment]:
    """List the pictures that the body shows and then the other attachments, if they may say anything."""
    shown = list(_shown_pictures(letters, attachments, words))
    pictures = dict.fromkeys(picture for picture, is_logo in shown if not is_logo)
    in_body = [picture for picture, _ in shown]
    return [*pictures, *(each for each in attachments if each not in in_body and not _says_nothing(each))]


def _says_nothing(attachment: Attachment) -> bool:
    is_blank = isinstance(attachment.content, bytes) and not attachment.content.strip()
    is_leftover = is_blank and attachment.name.startswith("ATT0")  # Outlook's name for the end of a body
    return is_leftover or _is_loose_logo(attachment) or attachment.name.lower().endswith(_SAYING_NOTHING)


def _shown_pictures(
    letters: Sequence[ThreadLetter], attachments: Sequence[Attachment], words: ListWords
) -> Iterator[tuple[Attachment, bool]]:
    """Give each picture that the body shows, and whether its size and place make it a logo."""
    by_id = {f"cid:{attachment.content_id}": attachment for attachment in attachments}
    for letter in letters:
        written = {n: text for n, text in letter.contents if text and not isinstance(text, Picture)}
        closings = [line for line, text in written.items() if is_closing(str(text), words)]
        for line, picture in letter.contents:
            if not isinstance(picture, Picture):
                continue
            attachment = by_id.get(picture.source) or _linked(picture)
            largest = _LOGO
            if closings and line > closings[-1]:
                largest = _BANNER
            elif closings and line > min(written):  # in the midst of the text, a picture is meant to be seen
                largest = _ICON
            size = (picture.width, picture.height) if picture.width and picture.height else _size(attachment)
            is_only_linked = size is None and attachment.content is None
            yield attachment, _fits(size, largest) or (is_only_linked and largest != _ICON)


def _is_loose_logo(attachment: Attachment) -> bool:
    """Say whether a picture that the body does not show is a logo, as forwarding leaves them behind."""
    is_logo = attachment.is_inline or attachment.name.lower().startswith(("logo", "image0", "outlook-"))
    return is_logo and _fits(_size(attachment), _LOGO)


def _linked(picture: Picture) -> Attachment:
    """Make an attachment of a picture that the body holds itself, or only links to."""
    kind, _, data = picture.source.partition(";base64,")
    if not data:
        return Attachment(picture.source.partition("?")[0].rpartition("/")[2][:80] or "image", None, "image/")
    try:
        return Attachment(f"image.{kind.rpartition('/')[2][:8]}", base64.b64decode(data), "image/")
    except ValueError:
        return Attachment("image", b"", "image/")


def _size(attachment: Attachment) -> tuple[int, int] | None:
    """Measure an attached bitmap in pixels. Gives None for anything else."""
    from configurator.formats.pictures import pixel_size  # few orders have a picture, and wait for Pillow

    return pixel_size(attachment.content) if isinstance(attachment.content, bytes) else None


def _fits(size: tuple[int, int] | None, largest: tuple[int, int]) -> bool:
    return size is not None and size[0] <= largest[0] and size[1] <= largest[1]
