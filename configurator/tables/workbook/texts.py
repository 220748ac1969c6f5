"""All the texts of a product to a workbook and back: a text a row, and a language a column."""

import io
import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import xlsxwriter

from configurator.authoring.lint.rules import examine
from configurator.authoring.translations import TEMPLATES, Translatable, all_languages, translatables
from configurator.base.wording import DEFAULT_LANGUAGE, FIELD
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.formats.cells import Cell, ErrorCell, Struck, column_letter, text_of
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.cache import digest
from configurator.ruleset.yaml_source import read_yaml
from configurator.tables.workbook.worksheets import Grid, read_grids

_OWN_COLUMNS = _KEY, _MISSING, _AS_EXPORTED = "key", "missing", "as exported"
_SHEETS = {"rules": "Product", "names": "Product", "template": "Order texts", "program": "Program"}
_TEXTS_FILE_START = (
    "# yaml-language-server: $schema=../rules.schema.json\n"
    "# 'configurator rules import-texts' rewrites this file. These words go before those in other files.\n"
    "wording:\n"
)
_MARK_LENGTH = 6


class EditedText(NamedTuple):
    """A cell that was filled in or changed."""

    key: str
    lang: str
    words: str
    cell: str
    """Such as "Worksheet 'Product', cell C7"."""


@dataclass
class ImportedTexts:
    """What a workbook of texts would change. With any error, none of it may be written."""

    edits: list[EditedText] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    files: dict[Path, bytes | None] = field(default_factory=dict)
    still_missing: dict[str, int] = field(default_factory=dict)
    """By language, how many texts it would still lack."""


def export_texts(rules: RuleSet) -> bytes:
    """Write the workbook. A text that a language needs and lacks is a yellow cell."""
    content, texts = io.BytesIO(), translatables(rules)
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for name in dict.fromkeys(_SHEETS.values()):
            own = [text for text in texts if _SHEETS[text.kind] == name]
            _write_sheet(book, name, own, all_languages(rules))
    return content.getvalue()


def _write_sheet(book: Any, name: str, texts: Sequence[Translatable], languages: Sequence[str]) -> None:
    style = {"num_format": "@", "text_wrap": True, "valign": "top"}
    plain, marked = book.add_format(style), book.add_format(style | {"bg_color": "#FFE699"})
    sheet, last = book.add_worksheet(name), len(languages) + 2
    sheet.set_column(0, 0, 36, plain)
    sheet.set_column(1, 1, 11, plain)
    sheet.set_column(2, last - 1, 44, plain)
    sheet.set_column(last, last, None, plain, {"hidden": True})
    header = book.add_format({"bold": True, "bg_color": "#E7ECF2", "bottom": 1})
    sheet.write_row(0, 0, (_KEY, _MISSING, *languages, _AS_EXPORTED), header)
    for row, text in enumerate(texts, 1):
        words = {lang: _cleaned(text.words.get(lang, "")) for lang in languages}
        marks = " ".join(f"{lang}:{_mark(words[lang])}" for lang in languages)
        for column, cell in enumerate((text.key, " ".join(text.missing), *words.values(), marks)):
            if cell:
                sheet.write_string(row, column, cell, plain)
        for lang in text.missing:
            sheet.write_blank(row, 2 + languages.index(lang), None, marked)
    sheet.freeze_panes(1, 3)
    sheet.autofilter(0, 0, len(texts), last)


def _cleaned(words: str) -> str:
    """Drop what spreadsheets do not keep: the kind of line end, and the spaces around a text."""
    return words.replace("\r\n", "\n").strip()


def _mark(words: str) -> str:
    """Stand for a cell as it was exported, so that an old workbook does not undo later corrections."""
    return digest([words.encode(errors="replace")])[:_MARK_LENGTH]


def read_texts(file: Path, rules: RuleSet) -> ImportedTexts:
    """Compare a workbook with the rules, and check the rules as they would be. Nothing is written."""
    found, texts = ImportedTexts(), {text.key: text for text in translatables(rules)}
    grids = {name: grid for name, grid in read_grids(file).items() if any(grid)}
    if not any(_KEY in map(text_of, grid[0]) for grid in grids.values()):
        raise ConfiguratorError(f"{file} was not made by 'configurator rules export-texts'.")
    for name, grid in grids.items():
        found.edits += _SheetReader(name, texts, all_languages(rules), found.errors).edits(grid)
    first: dict[tuple[str, str], EditedText] = {}
    for edit in found.edits:
        if (other := first.setdefault((edit.key, edit.lang), edit)).words != edit.words:
            found.errors.append(f"{edit.cell}: this text is also in {other.cell}, in other words.")
    if found.edits and not found.errors:
        texts = _check_edits(found, rules)
    missing = Counter(lang for text in texts.values() for lang in text.missing)
    found.still_missing = {lang: missing[lang] for lang in all_languages(rules) if missing[lang]}
    return found


class _SheetReader:
    """Finds the edited cells of one worksheet, and adds what is wrong with them to `errors`."""

    def __init__(
        self, name: str, texts: Mapping[str, Translatable], languages: Sequence[str], errors: list[str]
    ) -> None:
        self._name, self._texts, self._languages, self._errors = name, texts, languages, errors

    def edits(self, grid: Grid) -> Iterator[EditedText]:
        titles = [text_of(cell).strip() for cell in grid[0]]
        if faults := list(self._title_faults(titles)):
            self._errors += [f"Worksheet '{self._name}' {fault}" for fault in faults]
            return
        for number, cells in enumerate(grid[1:], 2):
            row = {title: _cleaned(text_of(cell)) for title, cell in zip(titles, cells, strict=False)}
            for column, cell in enumerate(cells):
                title = titles[column] if column < len(titles) else ""
                if title in _OWN_COLUMNS or not self._is_edited(cell, title, row):
                    continue
                place = f"Worksheet '{self._name}', cell {column_letter(column)}{number}"
                if fault := self._fault(cell, title, row):
                    self._errors.append(f"{place}: {fault}")
                else:
                    yield EditedText(row[_KEY], title, row[title], place)

    def _title_faults(self, titles: list[str]) -> Iterator[str]:
        if _KEY not in titles:
            yield f"has no column '{_KEY}'. Put it back, or remove the sheet."
            return
        for title in dict.fromkeys(filter(None, titles)):
            if title not in (*_OWN_COLUMNS, *self._languages):
                advice = "List it under 'languages' or 'order_languages' first."
                yield f"has a column '{title}', which is not among the product's languages. {advice}"
            elif titles.count(title) > 1:
                yield f"has the column '{title}' twice. Remove one."

    def _is_edited(self, cell: Cell, lang: str, row: Mapping[str, str]) -> bool:
        """Tell whether a cell differs both from the export and from the rules. An empty one is no edit."""
        words, text = _cleaned(text_of(cell)), self._texts.get(row.get(_KEY, ""))
        if isinstance(cell, ErrorCell | Struck):
            return True
        if not words or f"{lang}:{_mark(words)}" in row.get(_AS_EXPORTED, "").split():
            return False
        return text is None or words != _cleaned(text.words.get(lang, ""))

    def _fault(self, cell: Cell, lang: str, row: Mapping[str, str]) -> str | None:
        text = self._texts.get(row.get(_KEY, ""))
        if not lang:
            return "this stands under no language. Move or clear it."
        if text is None:
            return f"the product has no text '{row.get(_KEY, '')}'. Export again, and copy this over."
        if not isinstance(cell, str):
            return "this is no plain text. Give the cell the format Text, and type it again."
        marks = dict(mark.partition(":")[::2] for mark in row.get(_AS_EXPORTED, "").split())
        if lang in marks and marks[lang] != _mark(_cleaned(text.words.get(lang, ""))):
            return "this text has changed since the export. Export again, and copy yours over."
        fields, needed = (set(FIELD.findall(words)) for words in (cell, text.words.get(DEFAULT_LANGUAGE, "")))
        if text.kind == "program" and fields != needed:
            listed = ", ".join(f"{{{name}}}" for name in sorted(needed)) or "none"
            return f"the fields in braces must be those of the English: {listed}."
        return None


def _check_edits(found: ImportedTexts, rules: RuleSet) -> dict[str, Translatable]:
    """Load the rules with the edits, which must raise no error and must all take effect. Give their texts."""
    files = _edited_files(rules, found.edits)
    folder = rules.folder.with_files(files)
    new, faults = examine(folder, rules.on)
    if errors := [fault for fault in faults if fault.severity == "error"]:
        found.errors += [_at_its_cell(fault, folder, found.edits) for fault in errors]
        return {}
    texts = {text.key: text for text in translatables(new)}
    for edit in found.edits:
        if edit.key not in texts or _cleaned(texts[edit.key].words.get(edit.lang, "")) != edit.words:
            found.errors.append(f"{edit.cell}: this can be changed only in the file where it stands.")
    found.files = {Path(file): text.encode() for file, text in files.items()}
    return texts


def _file_of(edit: EditedText, product: str) -> str:
    if edit.key.startswith(TEMPLATES):
        return f"templates/{product}/{edit.lang}/{edit.key.removeprefix(TEMPLATES)}"
    return f"rules/{product}/texts.yaml"


def _edited_files(rules: RuleSet, edits: Sequence[EditedText]) -> dict[str, str]:
    """Give a template its own file. All other words go to one file, which keeps those that it has."""
    files, texts_file = {}, f"rules/{rules.name}/texts.yaml"
    written = read_yaml(rules.folder.own_texts.get(texts_file, "")).data or {}
    if written.keys() - {"wording"}:
        raise ConfiguratorError(f"{rules.folder.path_of(texts_file)} holds more than 'wording'. Rename it.")
    by_key: dict[str, dict[str, str]] = written.get("wording") or {}
    for edit in edits:
        if edit.key.startswith(TEMPLATES):
            files[_file_of(edit, rules.name)] = f"{edit.words}\n"
        else:
            by_key.setdefault(edit.key, {})[edit.lang] = edit.words
    if not all(edit.key.startswith(TEMPLATES) for edit in edits):
        lines = []
        for key, languages in by_key.items():
            lines.append(f"  {_quoted(key)}:\n")
            lines += [f"    {lang}: {_quoted(words)}\n" for lang, words in languages.items()]
        files[texts_file] = _TEXTS_FILE_START + "".join(lines)
    return files


def _quoted(text: str) -> str:
    """Quote a text as JSON, which is YAML, and escape what a YAML reader would refuse or break at."""
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(sign if sign.isprintable() else f"\\U{ord(sign):08x}" for sign in quoted)


def _at_its_cell(fault: Diagnostic, folder: Folder, edits: Sequence[EditedText]) -> str:
    """Name the cell that an error comes from, since the file that it is in is not written."""
    for edit in edits:
        is_its_file = fault.file == str(folder.path_of(_file_of(edit, folder.product)))
        is_its_line = bool(fault.text) and f"{edit.lang}: {_quoted(edit.words)}".startswith(fault.text)
        if is_its_file and (is_its_line or edit.key.startswith(TEMPLATES)):
            return f"{edit.cell}: {fault.message} {fault.hint}".strip()
    return str(fault)
