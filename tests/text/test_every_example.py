"""The examples in the shipped rule files reach every check; each is also explained and put on a sheet."""

import re
from itertools import cycle

import pytest

from configurator.engine import LineValues
from configurator.product import Product

CODE = re.compile(r"[a-z]_[a-z]|\*\*|[<>=!]=|[{}\[\]]|\b(None|True|False|Unknown|if|else)\b")


def example_lines(product):
    examples = [example for check in product.rules.checks.values() for example in check.examples]
    return [example.passes or example.fails or example.no_data for example in examples]


@pytest.fixture(scope="module", params=["timing-belt", "steel-band"])
def cases(request):
    product = Product.load(product=request.param)
    return product, list(
        zip(product.check_many(example_lines(product)), cycle(product.rules.product.languages))
    )


def test_the_working_holds_no_names_or_signs_of_the_rule_language(cases):
    for result, lang in cases[1]:
        explanation = result.explanation(lang)
        texts = [text for step in explanation.steps for text in (step.label, step.formula, step.figures)]
        texts += [text for item in (*explanation.steps, *explanation.checks) for text in item.reasons]
        assert [text for text in texts if CODE.search(text)] == []


def test_the_working_agrees_with_the_result(cases):
    product, results = cases
    for result, lang in results:
        explanation = result.explanation(lang)
        raised = {check.rule for check in explanation.checks if check.status in ("failed", "no-data")}
        assert raised == {rule for f in result.findings if f.source for rule in (f.rule, *f.also)}
        steps = {step.name for step in explanation.steps}
        assert result.values.keys() & product.rules.values.keys() <= steps


def test_what_lines_have_in_common_is_the_same_as_when_each_is_asked(cases, monkeypatch):
    def texts(results):
        return [
            (each.product_key, each.outputs, [item.message for item in each.findings]) for each in results
        ]

    remembered = texts(result for result, _ in cases[1])
    monkeypatch.setattr(LineValues, "is_fixed", lambda *_: False)
    anew = Product(cases[0].rules)
    assert remembered == texts(anew.check_many(example_lines(anew)))


def test_every_example_gets_its_drawings_and_a_sheet_with_all_findings(cases):
    for result, lang in cases[1]:
        drawings = result.drawings(lang)
        assert all(item.svg for item in drawings)
        page = result.sheet(lang)
        assert page.count('<b class="tag">') == len(result.findings)
        assert result.rules_version in page
