"""The company's letterhead, logo, terms and suppliers, from `letterhead/` in the rule folder.

They are read whenever a paper is written. They are no part of the rules, so changing them outdates no quote.
"""

import base64
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from configurator.base.wording import DEFAULT_LANGUAGE, WordedError
from configurator.errors import Diagnostic
from configurator.ruleset.folder import MAX_FILE_BYTES, read_text
from configurator.ruleset.yaml_source import read_yaml

FOLDER = "letterhead"
FILE = f"{FOLDER}/letterhead.yaml"
_LOGO_TYPES = {".svg": "image/svg+xml", ".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg"}


def _by_language(text: object) -> object:
    return {DEFAULT_LANGUAGE: text} if isinstance(text, str) else text


_Words = Annotated[dict[str, str], BeforeValidator(_by_language)]
"""One text for all languages, or one for each."""


class Supplier(BaseModel):
    model_config = ConfigDict(extra="forbid")

    name: str = ""
    address: str = ""
    language: str | None = None


class Letterhead(BaseModel):
    model_config = ConfigDict(extra="forbid")

    company: str = ""
    address: str = ""
    footer: _Words = {}
    valid_days: int = Field(default=30, ge=1, le=3650)
    terms: _Words = {}
    """Printed for the customer, and never for a supplier."""
    suppliers: dict[str, Supplier] = {}
    """By product family."""


def read_letterhead(root: Path) -> Letterhead:
    """Read the letterhead, which is empty if there is none. Raises `WordedError` for a faulty one."""
    head = _letterhead_or_fault(root)
    if isinstance(head, Diagnostic):
        raise WordedError("document.bad_letterhead", file=FILE, line=head.line, cause=head.message)
    return head


def letterhead_faults(root: Path) -> list[Diagnostic]:
    head = _letterhead_or_fault(root)
    return [replace(head, file=FILE)] if isinstance(head, Diagnostic) else []


def read_logo(root: Path) -> str:
    """Give the logo as a data address, or "" without one. In an <img>, an SVG runs and fetches nothing."""
    for path in sorted((root / FOLDER).glob("*")):
        media_type = _LOGO_TYPES.get(path.suffix.lower())
        if path.stem.lower() != "logo" or not media_type:
            continue
        is_inside = path.resolve().is_relative_to(root.resolve())
        if not (is_inside and path.is_file() and path.stat().st_size <= MAX_FILE_BYTES):
            raise WordedError("document.bad_logo", file=f"{FOLDER}/{path.name}")
        return f"data:{media_type};base64,{base64.b64encode(path.read_bytes()).decode()}"
    return ""


def _letterhead_or_fault(root: Path) -> Letterhead | Diagnostic:
    if not (root / FILE).exists():
        return Letterhead()
    text = read_text(FILE, root)
    if isinstance(text, Diagnostic):
        return text
    source = read_yaml(text)
    if source.problems:
        return source.problems[0]
    try:
        return Letterhead.model_validate(source.data or {})
    except ValidationError as error:
        steps, cause = error.errors()[0]["loc"], error.errors()[0]["msg"]
        message = f"{'.'.join(map(str, steps))}: {cause}."
        return Diagnostic(code="wrong-value", message=message, line=source.lines.get(steps, 1))
