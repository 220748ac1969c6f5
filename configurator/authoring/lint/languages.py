"""Warnings about languages that do not exist, and about texts that lack a language."""

from collections.abc import Sequence

from babel import localedata

from configurator.authoring.translations import TEMPLATES, Translatable, all_languages, translatables
from configurator.ruleset import Place, Report, RuleSet
from configurator.ruleset.texts import OF_PRODUCT, written_texts

_MOST_KEYS_NAMED = 5
_TO_A_WORKBOOK = "'configurator rules export-texts texts.xlsx' marks them, for a translator to fill in."


def lint_languages(rules: RuleSet, report: Report) -> None:
    """Report each text of one's own that lacks a language, and all the others in one warning a language."""
    texts = translatables(rules)
    _lint_strays(rules, texts, report)
    languages = []
    for lang in all_languages(rules):
        if localedata.exists(lang):
            languages.append(lang)
        else:
            message = f"'{lang}' is not the code of a language."
            hint = "Use the two-letter code, such as nl for Dutch."
            report(_place_of(rules, lang), "unknown-language", message, hint, "warning")
    elsewhere = []
    for text in texts:
        if text.kind in ("rules", "template") and not rules.folder.is_built_in(text.place.file):
            _report_own(rules, text, [lang for lang in text.missing if lang in languages], report)
        else:
            elsewhere.append(text)
    for lang in languages:
        _report_together(rules, lang, [text for text in elsewhere if lang in text.missing], report)


def _place_of(rules: RuleSet, lang: str) -> Place:
    """Find where a language is listed. A house adds its own to the built-in list."""
    for key in ("languages", "order_languages"):
        listed = getattr(rules.product, key)
        if lang in listed:
            return rules.place("product", key, listed.index(lang))
    return rules.place("product")


def _lint_strays(rules: RuleSet, texts: Sequence[Translatable], report: Report) -> None:
    """Warn of translations that nobody sees: into an unlisted language, or of a text that is gone."""
    languages = all_languages(rules)
    heads = {name: table.definition for name, table in rules.tables.items()}
    for steps, words in written_texts(rules.content, heads):
        for lang in words.keys() - languages:
            message = f"'{lang}' is not among the product's languages."
            hint = f"Choose from {', '.join(languages)}, or add it to 'languages'."
            report(rules.place(*steps, lang), "unknown-language", message, hint, "warning")
    known = {text.key for text in texts}
    for key in rules.content.wording:
        if key not in known and key.startswith(OF_PRODUCT):
            hint = "The text is gone, or its English has changed. Remove this, and translate the new one."
            report(rules.place("wording", key), "no-effect", f"There is no text '{key}'.", hint, "warning")


def _report_own(rules: RuleSet, text: Translatable, missing: list[str], report: Report) -> None:
    if text.kind == "template":
        for lang in missing:
            message = f"This template has no '{lang}' version, so the English one is used."
            hint = f"Write templates/{rules.name}/{lang}/{text.key.removeprefix(TEMPLATES)}."
            report(text.place, "missing-translation", message, hint, "warning")
    # A misspelt language is reported already, and is most likely the one that is missing.
    elif len(missing) > len(text.words.keys() - all_languages(rules)):
        message = f"This text is missing in {', '.join(missing)}."
        hint = f"Add '{missing[0]}: ...'. Until then, English is shown."
        report(text.place, "missing-translation", message, hint, "warning")


def _report_together(rules: RuleSet, lang: str, texts: Sequence[Translatable], report: Report) -> None:
    of_program = [text.key for text in texts if text.kind == "program"]
    of_product = [text.key for text in texts if text.kind != "program"]
    for keys, whose in ((of_program, "program's own sentences"), (of_product, "product's texts")):
        if keys:
            message = f"{len(keys)} of the {whose} have no '{lang}' text, so English is shown."
            hint = f"{_TO_A_WORKBOOK} The first are {', '.join(keys[:_MOST_KEYS_NAMED])}."
            report(_place_of(rules, lang), "missing-translation", message, hint, "warning")
