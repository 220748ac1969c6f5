"""The original beside its lines, and the doubts about its texts, for the Order lists page and a quote."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Annotated, NamedTuple

from fastapi import Query, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from configurator.base.source import Source
from configurator.formats.document import Document
from configurator.orders.desk.marks import Mark, MarkState, place_marks, runs_in
from configurator.orders.desk.views import picture_of, views_of
from configurator.orders.layout.finder import LayoutFinder
from configurator.reading.sentences import SentenceVerdict
from configurator.web.pages.page import Page

MOST_DOUBTS_SHOWN = 20


class Doubt(NamedTuple):
    """A sentence that holds lines back, or did until it was dismissed."""

    id: str
    text: str
    message: str = ""
    lines: int = 0
    """How many it holds: 0 once it is dismissed."""
    can_be_remembered: bool = False
    change: str = ""
    """What it asks for, in words, if one click can do that."""
    is_from_memory: bool = False


class Wanted(BaseModel):
    """Which page of which attachment is to be drawn."""

    model_config = ConfigDict(extra="ignore")

    attachment: str = Field("", pattern=r"^([0-9]{1,4}(\.[0-9]{1,4}){0,20})?$")
    page: int = Field(1, ge=1)

    def draw(self, source: Source, _: Page) -> tuple[bytes, str]:
        """Give the picture and its media type. Attachment "2.0" is the first one inside the third."""
        return picture_of(source, [int(index) for index in self.attachment.split(".") if index], self.page)


WantedPicture = Annotated[Wanted, Query()]


async def picture(request: Request, page: Page, source: Source, wanted: Wanted) -> Response:
    """Draw a page in a worker, so that a file which overtaxes the library cannot stop the server."""
    content, media_type = await page.in_worker(request, partial(wanted.draw, source))
    return Response(content, media_type=media_type)


def original_html(
    page: Page, source: Source, marks: Iterable[Mark], document: Document | None = None, number: int = 1
) -> str:
    """Lay a file out with its marks, for original.js. `number` tells several files of a quote apart."""
    views = views_of(source, LayoutFinder(page.product, {}), document)
    place_marks(views, marks)
    return page.html("desk/original.html", views=views, runs_in=runs_in, number=number)


def mark_state(verdict: SentenceVerdict, is_open: bool, is_dismissed: bool) -> MarkState:
    """Give a sentence's mark. A doubt that holds no line was compared with them, and counts as read."""
    if is_open:
        return "doubt"
    if is_dismissed:
        return "dismissed"
    return "harmless" if verdict == "harmless" else "read"


def first_doubts(doubts: Sequence[Doubt]) -> list[Doubt]:
    """Keep as many open doubts as a person can take in, and all that are dismissed."""
    open_doubts = [doubt for doubt in doubts if doubt.lines]
    return [*open_doubts[:MOST_DOUBTS_SHOWN], *(doubt for doubt in doubts if not doubt.lines)]
