"""What the shipped rules say to a customer names none of our departments or tools."""

import re

import pytest

from configurator.product import Product

INTERNAL = re.compile(
    r"engineering|\bTechnik\b|bureau d'études|ufficio tecnico|\breview|provisional|product manager"
    r"|(ask|tell) the (customer|supplier)|\b[a-z]+_[a-z]+\b",
    re.IGNORECASE,
)


@pytest.mark.parametrize("name", ["timing-belt", "steel-band"])
def test_notes_questions_and_sheets_hold_no_internal_words(name):
    rules = Product.load(product=name).rules
    texts = [
        check.message
        for check in rules.checks.values()
        if (check.severity == "note" and not check.internal)
        or (check.ask or ("customer" if check.severity == "question" else "")) == "customer"
    ]
    sheet = rules.content.sheet
    texts += [note.text for section in sheet.sections.values() for note in section.notes]
    texts += [drawing.note for drawing in sheet.drawings.values()]
    prose = [
        re.sub(r"\{\{.*?\}\}|\{%.*?%\}", "", words, flags=re.DOTALL)
        for text in texts
        for words in text.values()
    ]
    assert len(prose) > 20
    assert [words for words in prose if INTERNAL.search(words)] == []
