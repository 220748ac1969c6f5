"""How much an order list may hold. Each limit lies far above real use and is listed in the manual."""

from configurator.files.refusals import FilePlace, FileRefusal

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


def too_many_columns(place: FilePlace) -> FileRefusal:
    return FileRefusal("columns_limit", place, limit=COLUMNS)


def cell_too_long(place: FilePlace) -> FileRefusal:
    return FileRefusal("cell_limit", place, limit=CELL_CHARACTERS)


def nested_too_deeply(place: FilePlace) -> FileRefusal:
    return FileRefusal("nesting_limit", place, limit=NESTING)


def workbook_too_large(place: FilePlace) -> FileRefusal:
    return FileRefusal("workbook_limit", place, limit=WORKBOOK_BYTES // MEBIBYTE)


def require_size(name: str, size: int, limit: int, kind: str) -> None:
    if size > limit:
        raise FileRefusal("size_limit", name, limit=limit // MEBIBYTE, kind=kind)
