"""A scan or a photo, drawn anew for a page. The customer's own bytes never reach a browser as a picture."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

from PIL import Image, ImageOps

from configurator.base import limits
from configurator.base.refusals import FileRefusal

_FORMATS = ("PNG", "JPEG", "GIF", "TIFF", "WEBP", "BMP")  # others would start outside programs
_MOST_PIXELS = 80_000_000
_LARGEST = (1600, 4000)


def pixel_size(content: bytes) -> tuple[int, int] | None:
    """Give a bitmap's width and height, from its header. Gives None if it is none, or far too large."""
    try:
        with _opened(content, "") as picture:
            return picture.size
    except FileRefusal:
        return None


def frame_count(content: bytes, name: str) -> int:
    """Count the pages of a picture: a fax has several. Raises `FileRefusal` if it cannot be shown."""
    with _opened(content, name) as picture:
        return min(getattr(picture, "n_frames", 1), limits.PDF_PAGES) if picture.format == "TIFF" else 1


def frame_jpeg(content: bytes, number: int, name: str) -> bytes:
    """Draw one page of a picture, counted from 1, upright and on white."""
    with _opened(content, name) as picture:
        picture.seek(number - 1)
        _require_modest(picture, name)
        picture.draft("RGB", (_LARGEST[0], _LARGEST[0]))
        upright = (ImageOps.exif_transpose(picture) or picture).convert("RGBA")
    upright.thumbnail(_LARGEST)
    paper = Image.new("RGB", upright.size, "white")
    paper.paste(upright, mask=upright)
    drawn = io.BytesIO()
    paper.save(drawn, "JPEG", quality=85)
    return drawn.getvalue()


@contextmanager
def _opened(content: bytes, name: str) -> Iterator[Image.Image]:
    try:
        with Image.open(io.BytesIO(content), formats=_FORMATS) as picture:
            _require_modest(picture, name)
            yield picture
    except (OSError, EOFError, ValueError, SyntaxError, TypeError, Image.DecompressionBombError) as error:
        raise FileRefusal("not_a_list", name) from error


def _require_modest(picture: Image.Image, name: str) -> None:
    if picture.width * picture.height > _MOST_PIXELS:
        raise FileRefusal("not_a_list", name)
