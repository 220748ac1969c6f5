"""What routes take from a request, and the kinds of answer that they share."""

import json
import re
from collections import Counter
from pathlib import PureWindowsPath
from typing import Annotated, Any, Literal
from urllib.parse import quote

from fastapi import Depends, HTTPException, Request, Response, UploadFile
from fastapi.responses import JSONResponse
from pydantic import BaseModel, ConfigDict, Field

from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.reading.values import as_written
from configurator.suggest import hint_for
from configurator.web.live_rules import ServedRules
from configurator.web.workers import ListReading

MEDIA_TYPES = {
    "jsonl": "application/x-ndjson",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_LONGEST_NAME = 80


def _served(request: Request) -> ServedRules:
    served: ServedRules = request.app.state.live_rules.current()
    return served


CurrentRules = Annotated[ServedRules, Depends(_served)]
"""FastAPI works a dependency out once for each request."""


async def _product(product: str, served: CurrentRules) -> Product:
    if product not in served.products:
        hint = hint_for(product, served.products)
        raise HTTPException(404, f"There is no product '{as_written(product)}'. {hint}")
    return served.products[product]


ServedProduct = Annotated[Product, Depends(_product)]


async def _line(request: Request) -> dict[str, Any]:
    """Parsed here, because the usual parsers let the last of two equal keys win."""
    try:
        line = json.loads(
            await request.body(), object_pairs_hook=_without_repeats, parse_constant=_no_constant
        )
    except (ValueError, RecursionError) as error:
        reason = "it is nested too deeply" if isinstance(error, RecursionError) else error
        raise ConfiguratorError(f"The body is not usable JSON: {reason}.") from None
    if not isinstance(line, dict):
        raise ConfiguratorError('The body must be a JSON object of inputs, such as {"designation": "..."}.')
    for name, value in line.items():
        if isinstance(value, dict | list) and not _is_list_of_texts(value):
            raise ConfiguratorError(
                f"'{as_written(name)}' must be text, a number, true, false, null or a list of texts."
            )
    return line


LineBody = Annotated[dict[str, Any], Depends(_line)]


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for name, count in Counter(name for name, _ in pairs).items():
        if count > 1:
            raise ConfiguratorError(f"'{as_written(name)}' is given more than once.")
    return dict(pairs)


def _no_constant(name: str) -> None:
    raise ValueError(f"{name} is not a number")


def _is_list_of_texts(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


class Upload(BaseModel):
    """An order list, and how to read it."""

    model_config = ConfigDict(extra="forbid")

    file: UploadFile = Field(description="CSV, TSV, xlsx, xls, ods, JSON, JSON Lines, YAML or plain text.")
    map: list[str] = Field(
        default=[], description="`Title=input` or `column C=input`; with no input, the column is not read."
    )
    worksheet: list[str] = Field(default=[], description="Default: each worksheet that holds a list.")
    decimal: Literal[".", ",", ""] = Field(
        default="", description="The decimal mark, if the list leaves doubt."
    )

    def reading(self) -> ListReading:
        columns: dict[str, str | None] = {}
        for choice in self.map:
            title, equals, name = choice.rpartition("=")
            if not equals:
                raise ConfiguratorError(f"map: write Title=input, not '{as_written(choice)}'.")
            columns[title] = name
        return ListReading(columns, tuple(self.worksheet), self.decimal or None)


class Json(JSONResponse):
    def render(self, content: Any) -> bytes:
        return encoded(content)


def encoded(content: Any) -> bytes:
    # Escaped to ASCII, since UTF-8 cannot hold the lone surrogates that a client may have sent.
    return json.dumps(content, allow_nan=False, separators=(",", ":")).encode()


def download(content: bytes, format: str, original: str | None) -> Response:
    """Named after the upload, with nothing in the name that a header or a file system would act on."""
    stem = re.sub(r"[^\w\-]+", "_", PureWindowsPath(original or "").stem)[:_LONGEST_NAME].strip("_-")
    name = f"{stem or 'list'}-checked.{format}"
    plain = re.sub(r"[^\w.\-]", "_", name, flags=re.ASCII)
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"
    # As a header, or a character set would be added: a CSV file keeps the encoding that it came in.
    return Response(
        content, headers={"Content-Type": MEDIA_TYPES[format], "Content-Disposition": disposition}
    )
