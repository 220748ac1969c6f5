"""How much an order list may hold. Each limit lies far above real use and is listed in the manual."""

from configurator.base.refusals import FilePlace, FileRefusal

MEBIBYTE = 1024 * 1024

CELL_CHARACTERS = 32_767  # Excel's own limit, so every cell fits in the checked workbook
COLUMNS = 1_000
LINE_BYTES = MEBIBYTE
NESTING = 20
JSON_BYTES = 64 * MEBIBYTE
YAML_BYTES = 8 * MEBIBYTE
YAML_ALIASED_VALUES = 1_000_000
WORKBOOK_BYTES = 256 * MEBIBYTE
WORKBOOK_CELLS = 20_000_000
WORKSHEETS = 250
DOCUMENT_BYTES = 64 * MEBIBYTE  # a PDF, a mail, a web page or an XML spreadsheet
PDF_PAGES = 200
PDF_CONTENT_BYTES = 32 * MEBIBYTE  # unpacked, without pictures
PDF_PAGE_OBJECTS = 100_000
ATTACHMENTS = 100
MAIL_NESTING = 5
MARKUP_NESTING = 500
RTF_BYTES = 4 * MEBIBYTE
TEXT_CHARACTERS = 200_000  # of a letter, or of a mail with all that it quotes


def too_many_columns(place: FilePlace) -> FileRefusal:
    return FileRefusal("columns_limit", place, limit=COLUMNS)


def cell_too_long(place: FilePlace) -> FileRefusal:
    return FileRefusal("cell_limit", place, limit=CELL_CHARACTERS)


def nested_too_deeply(place: FilePlace) -> FileRefusal:
    return FileRefusal("nesting_limit", place, limit=NESTING)


def workbook_too_large(place: FilePlace) -> FileRefusal:
    return FileRefusal("workbook_limit", place, limit=WORKBOOK_BYTES // MEBIBYTE)


def require_short_text(name: str, characters: int) -> None:
    if characters > TEXT_CHARACTERS:
        raise FileRefusal("text_limit", name, limit=TEXT_CHARACTERS)


def require_size(name: str, size: int, limit: int, kind: str) -> None:
    if size > limit:
        raise FileRefusal("size_limit", name, limit=limit // MEBIBYTE, kind=kind)
