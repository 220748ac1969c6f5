"""All the texts of a product as a translator sees them, each with the languages that still need it."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from configurator.authoring.usage import TAG, WORD, templates_of
from configurator.base import wording
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.ruleset import Place, RuleSet
from configurator.ruleset.folder import table_key
from configurator.ruleset.models.base import Text
from configurator.ruleset.texts import PlacedText, choice_label, written_texts

TEMPLATES = "templates."
"""Starts the key of a template that has a version in each language."""
_NEEDED_AREA = "core"
"""The verdicts and findings. The program's other words may stay English."""


class Translatable(NamedTuple):
    """One text in all the languages that it has."""

    kind: Literal["rules", "names", "template", "program"]
    """Where it stands: in a rule file or a table's head, in a table of names, or in the program."""
    key: str
    words: Text
    needed_in: tuple[str, ...]
    place: Place

    @property
    def missing(self) -> list[str]:
        return [lang for lang in self.needed_in if not self.words.get(lang, "").strip()]


def all_languages(rules: RuleSet) -> list[str]:
    return list(dict.fromkeys([DEFAULT_LANGUAGE, *rules.product.languages, *rules.product.order_languages]))


def translatables(rules: RuleSet) -> list[Translatable]:
    """List every text. A language for order texts alone needs just the templates and what they print."""
    found = [*_templates(rules), *_in_rules(rules), *_program_words(rules)]
    return list({text.key: text for text in found}.values())


def _spoken(rules: RuleSet) -> tuple[str, ...]:
    return tuple(dict.fromkeys([DEFAULT_LANGUAGE, *rules.product.languages]))


def _templates(rules: RuleSet) -> Iterator[Translatable]:
    base, files, languages = f"templates/{rules.name}", rules.folder.texts, all_languages(rules)
    for file in rules.folder.files(f"{base}/{DEFAULT_LANGUAGE}"):
        name = file.removeprefix(f"{base}/{DEFAULT_LANGUAGE}/")
        words = {lang: files[own] for lang in languages if (own := f"{base}/{lang}/{name}") in files}
        needed = () if f"{base}/{name}" in files else tuple(languages)
        yield Translatable("template", TEMPLATES + name, words, needed, Place(file))


def _in_rules(rules: RuleSet) -> Iterator[Translatable]:
    printed = _words_in_order_texts(rules)
    heads = {name: table.definition for name, table in rules.tables.items()}
    made_by_tables = {name.replace("_", "-") for name, head in heads.items() if head.check}
    for text in written_texts(rules.content, heads):
        section, *names = text.steps
        if not text.words or section == "wording" or (section == "checks" and names[0] in made_by_tables):
            continue
        words = {DEFAULT_LANGUAGE: str(names[0])} | text.words if section == "glossary" else text.words
        needed = _needed_in(rules, text, printed)
        yield Translatable("rules", text.key, words, needed, rules.place(*text.steps))
    yield from _names_from_tables(rules, printed)


def _names_from_tables(rules: RuleSet, printed: set[str]) -> Iterator[Translatable]:
    """List the labels in tables of names. Where a table has a language's column, an empty cell is meant."""
    for name, definition in rules.content.inputs.items():
        source = definition.choices_from
        table = rules.tables.get(table_key(source.names)) if source and source.names else None
        if table is None:
            continue
        columns = table.definition.columns
        for choice, offered in rules.choices.get(name, {}).items():
            if offered.label and choice not in definition.choices:
                text = choice_label(name, choice, offered.label)
                needed = [lang for lang in _needed_in(rules, text, printed) if lang not in columns]
                yield Translatable("names", text.key, text.words, tuple(needed), table.place)


def _needed_in(rules: RuleSet, text: PlacedText, printed: set[str]) -> tuple[str, ...]:
    """List a text's languages. A printed label needs the order languages too, unless it is a mere name."""
    is_printed = text.steps[0] == "inputs" and text.steps[-3:-2] == ("choices",) and text.steps[-4] in printed
    spoken = [text.words[lang] for lang in _spoken(rules) if lang in text.words]
    is_a_name = len(spoken) > 1 and len(set(spoken)) == 1
    return tuple(all_languages(rules)) if is_printed and not is_a_name else _spoken(rules)


def _words_in_order_texts(rules: RuleSet) -> set[str]:
    """Collect the names that the order texts print. What only steers an `if` is never seen."""
    tags = (tag for text in templates_of(rules, drawings=False) for tag in TAG.findall(text))
    is_steering = ("{% if", "{% elif", "{%- if", "{%- elif")
    return {word for tag in tags if not tag.startswith(is_steering) for word in WORD.findall(tag)}


def _program_words(rules: RuleSet) -> Iterator[Translatable]:
    place = rules.place("product", "languages")
    for area in sorted(wording.areas(), key=lambda area: area != _NEEDED_AREA):
        for entry, words in wording.area(area).items():
            key = f"{area}.{entry}"
            needed = _spoken(rules) if area == _NEEDED_AREA else ()
            yield Translatable("program", key, words | rules.content.wording.get(key, {}), needed, place)
