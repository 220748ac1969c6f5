"""Which names the formulas and templates mention, and so which inputs, values and tables go unused."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from functools import lru_cache

from configurator.base.suggest import did_you_mean
from configurator.errors import Diagnostic
from configurator.expressions.items import own_name
from configurator.ruleset import RuleSet
from configurator.ruleset.folder import table_key

WORD = re.compile(r"[A-Za-z_]\w*")
TAG = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
_TEMPLATE_COMMENT = re.compile(r"\{#.*?#\}", re.DOTALL)
_DRAWING = ".svg.j2"
_READ_BY_FORMULA = ("inputs", "values", "checks")
_WITHOUT_NAMES = ("product", "groups", "wording", "glossary")


def unused_names(rules: RuleSet, errors: Sequence[Diagnostic]) -> list[tuple[str, str]]:
    """List the inputs, values and tables that nothing refers to, each as its section and name."""
    rules = rules.with_one_item()
    used = {*_in_formulas(rules), *_in_templates(rules), *_in_other_sections(rules), *_as_choices(rules)}
    if not rules.content.sheet.sections:
        # Then the sheet shows all of these.
        used.update(name for name, value in rules.values.items() if value.label and not value.internal)
    if rules.product.pricing:
        used.update(filter(None, asdict(rules.product.pricing).values()))
    if errors:
        used.update(_written_elsewhere(rules), _misspelt(rules, errors))
    used.update([own_name(name) for name in used])
    sections = {
        "inputs": rules.inputs_in_use,
        "values": list(rules.content.values),
        "tables": list(rules.tables),
    }
    found = [(section, name) for section, names in sections.items() for name in names]
    return [(section, name) for section, name in found if own_name(name) not in used]


@lru_cache(2)
def printed_words(rules: RuleSet) -> set[str]:
    """Collect the words in the order texts, among which are all the names that they use."""
    return set(WORD.findall(" ".join([*templates_of(rules, drawings=False), repr(rules.content.codes)])))


@lru_cache(2)
def drawn_words(rules: RuleSet) -> set[str]:
    """Collect the words in the drawings, among which are all the names that they use."""
    return set(WORD.findall(" ".join(templates_of(rules, drawings=True))))


def templates_of(rules: RuleSet, *, drawings: bool) -> list[str]:
    """Give the templates of the drawings, or else those of the order texts."""
    files = rules.folder.files("templates")
    return [rules.folder.texts[file] for file in files if file.endswith(_DRAWING) == drawings]


def _in_formulas(rules: RuleSet) -> Iterator[str]:
    for (section, owner, _), expression in rules.expressions.items():
        yield from (name for name in expression.names if name != owner or section == "checks")


def _in_templates(rules: RuleSet) -> Iterator[str]:
    messages = [text for check in rules.content.checks.values() for text in check.message.values()]
    for text in (*messages, *(rules.folder.texts[file] for file in rules.folder.files("templates"))):
        for tag in TAG.findall(_TEMPLATE_COMMENT.sub("", text)):
            yield from WORD.findall(tag)


def _in_other_sections(rules: RuleSet) -> Iterator[str]:
    """Give all words in the other sections. Any mention counts, so that a new section needs no code here."""
    for section, content in asdict(rules.content).items():
        if section not in (*_READ_BY_FORMULA, *_WITHOUT_NAMES):
            yield from _words_in(content)


def _words_in(item: object) -> Iterator[str]:
    if isinstance(item, str):
        yield from WORD.findall(item)
        yield table_key(item)
    elif isinstance(item, dict):
        yield from _words_in([*item, *item.values()])
    elif isinstance(item, list):
        for part in item:
            yield from _words_in(part)


def _as_choices(rules: RuleSet) -> Iterator[str]:
    yield from rules.meanings
    tables = [column.of for table in rules.tables.values() for column in table.definition.columns.values()]
    for definition in rules.inputs.values():
        if source := definition.choices_from:
            tables += [source.table, source.names]
    yield from (table_key(table) for table in tables if table)


def _misspelt(rules: RuleSet, errors: Sequence[Diagnostic]) -> Iterator[str]:
    """Give the names that the lines with an unknown name may have meant."""
    names = [*rules.inputs, *rules.values, *rules.tables]
    lines = (error.text for error in errors if error.code in ("unknown-name", "unknown-variable"))
    words = {word for line in lines for word in WORD.findall(line)}.difference(names)
    return filter(None, (did_you_mean(word, names) for word in words))


def _written_elsewhere(rules: RuleSet) -> Iterator[str]:
    """Give the names that a part of the rules that could not be read may use."""
    text = "\n".join(rules.folder.texts.values())
    mentions = Counter(WORD.findall(text))
    for name in (*rules.inputs, *rules.values):
        if mentions[name] > 1 or rules.folder.unreadable:
            yield name
    for name in rules.tables:
        if mentions[name] or name.replace("_", "-") in text or rules.folder.unreadable:
            yield name
