"""The examples in the shipped rule files reach every check; each is also explained and put on a sheet."""

import re
from itertools import cycle

import pytest

from configurator.product import Product

CODE = re.compile(r"[a-z]_[a-z]|\*\*|[<>=!]=|[{}\[\]]|\b(None|True|False|Unknown|if|else)\b")


@pytest.fixture(scope="module", params=["timing-belt", "steel-band"])
def cases(request):
    product = Product.load(product=request.param)
    examples = [example for check in product.rules.checks.values() for example in check.examples]
    lines = [example.passes or example.fails or example.no_data for example in examples]
    return product, list(zip(product.check_many(lines), cycle(product.rules.product.languages)))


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


def test_every_example_gets_its_drawings_and_a_sheet_with_all_findings(cases):
    for result, lang in cases[1]:
        drawings = result.drawings(lang)
        assert all(item.svg for item in drawings)
        page = result.sheet(lang)
        assert page.count('<b class="tag">') == len(result.findings)
        assert result.rules_version in page
