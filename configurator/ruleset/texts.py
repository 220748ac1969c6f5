"""Every text of a product under a key of its own, by which the section `wording` can translate it.

    wording:
      text.inputs.cord.choices.steel.label: {es: acero}

It reaches what no other section can: the items of lists, and a language that is added to a full copy.
"""

from collections.abc import Iterator, Mapping
from dataclasses import fields
from typing import Any, NamedTuple, get_args, get_origin

from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.ruleset.cache import digest
from configurator.ruleset.documents import Documents
from configurator.ruleset.models.base import Model, Steps, Text
from configurator.ruleset.models.rules import Choice, RuleFile
from configurator.ruleset.models.tables import TableFile

OF_PRODUCT = "text."
"""Under `wording`, starts the key of a product's text. All other keys are the program's own."""


class PlacedText(NamedTuple):
    """A text, with the steps that lead to it in the rules."""

    steps: Steps
    words: Text

    @property
    def key(self) -> str:
        """A list may change its order, so a text in one is told by its English and not by its position."""
        names = [step for step in self.steps if isinstance(step, str)]
        if len(names) < len(self.steps):
            names.append(digest([self.words.get(DEFAULT_LANGUAGE, "").encode()])[:8])
        return OF_PRODUCT + ".".join(names)


def written_texts(content: RuleFile, tables: Mapping[str, TableFile]) -> Iterator[PlacedText]:
    """Find the texts in the rule files and in the heads of the tables."""
    yield from _texts_in(content, None, ())
    for name, table in tables.items():
        yield from _texts_in(table, None, ("tables", name))


def choice_label(name: str, choice: str, words: Text) -> PlacedText:
    return PlacedText(("inputs", name, "choices", choice, "label"), words)


def translate_documents(documents: Documents) -> None:
    """Put what stands under `wording` into the product's texts that it names."""
    content = documents.content
    if not _translates(content):
        return
    for text in list(written_texts(content, documents.tables)):
        key = text.key
        for lang, words in content.wording.get(key, {}).items():
            text.words[lang] = words
            documents.origins[*text.steps, lang] = documents.place("wording", key, lang)


def translate_choices(content: RuleFile, choices: Mapping[str, Mapping[str, Choice]]) -> None:
    """Fill in the labels of choices that come from a table. What the table itself says goes first."""
    if not _translates(content):
        return
    for name, of_input in choices.items():
        for choice, definition in of_input.items():
            for lang, words in content.wording.get(choice_label(name, choice, {}).key, {}).items():
                definition.label.setdefault(lang, words)


def _translates(content: RuleFile) -> bool:
    return any(key.startswith(OF_PRODUCT) for key in content.wording)


def _texts_in(item: Any, declared: Any, steps: Steps) -> Iterator[PlacedText]:
    """Find the texts in any part of the rules. They are told from other mappings by their declared type."""
    if isinstance(item, Model):
        for field in fields(item):
            if field.name != "rows":
                yield from _texts_in(getattr(item, field.name), field.type, (*steps, field.name))
    elif isinstance(item, dict | list):
        is_plain = declared == Text or get_origin(declared) in (dict, list)
        members = [declared] if is_plain else get_args(declared)
        if isinstance(item, dict) and Text in members:
            yield PlacedText(steps, item)
            return
        inner = next((get_args(member)[-1] for member in members if get_origin(member) is type(item)), None)
        for step, child in item.items() if isinstance(item, dict) else enumerate(item):
            yield from _texts_in(child, inner, (*steps, step))
