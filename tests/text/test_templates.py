"""Templates: what they can print, and that they can do nothing else."""

import pytest

from configurator import Configurator, RulesError
from configurator.configuration import Configuration
from configurator.product import Product

RULES = """
format: 1
product:
  label: {en: Box}
  languages: [en, de]
  order_language: de
  outputs: {code: {en: Code}, text: {en: Text}}
inputs:
  size: {label: {en: Size}, type: number}
  note: {label: {en: Note}, type: text}
  colour: {label: {en: Colour}, type: choice, default: red, choices: {red: {label: {de: rot}}}}
values:
  third: {label: {en: A third}, formula: size / 3}
  limit: {label: {en: Limit}, formula: "80"}
checks:
  large:
    require: third <= limit
    severity: error
    message: {en: "{{ third }} is over {{ limit }}."}
"""


@pytest.fixture
def boxes(small_rules):
    return lambda text, **others: Configurator.load(
        small_rules(RULES, templates={"code.j2": "B{{ size | plain }}", "text.j2": text, **others})
    )


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("{{ code }}: {{ size }}", "B2.5: 2,5"),
        ("{{ third }} {{ third | figure(1) }} {{ (third * 100) | plain }}", "0,833 0,8 83.33"),
        ("{{ colour }} {{ colour | name }}{% if colour == 'red' %}!{% endif %}", "rot red!"),
        ("a\n  {% if 'colour' in given %}b{% endif %}\n  c", "ac"),
        (
            "{% for n in range(3) %}{% set m = round(n * size) %}{{ m }}"
            "{% if not loop.last %}-{% endif %}{% endfor %}",
            "0-3-5",
        ),
        (
            "{% if size %}{% set sizes = [3, 1] %}{% endif %}"
            "{{ sizes | sort | first }} {{ sizes | max }} {{ sizes }}",
            "1 3 3, 1",
        ),
        ("{{ 'x' if note }}{{ ['a', colour] | join('+') | upper | replace('+', '/') }}", "A/ROT"),
        ('{% include "part.j2" %}', "deutsch"),
    ],
)
def test_a_template_prints_in_the_order_language(boxes, template, expected):
    configurator = boxes(template, **{"part.j2": "shared", "de/part.j2": "deutsch"})
    assert configurator.check({"size": 2.5}).outputs["text"] == expected


def test_a_users_text_is_never_taken_for_a_template(boxes):
    assert boxes("{{ note }}").check({"size": 1, "note": "{{ 7 * 7 }}"}).outputs["text"] == "{{ 7 * 7 }}"


def test_a_near_miss_is_not_rounded_onto_its_limit(boxes):
    assert boxes("{{ code }}").check({"size": 240.001}).findings[0].message == "80.00033 is over 80."


def test_a_template_that_fails_gives_no_order_text_at_all(boxes):
    with pytest.raises(RulesError, match=r"text\.j2.*not known"):
        boxes("{{ code }} {{ note }}").check({"size": 1}).to_dict()


@pytest.mark.parametrize(
    "template",
    [
        "{{ note.__class__ }}",
        "{{ note['__class__'] }}",
        "{{ note.format(size) }}",
        "{{ note | attr('upper') }}",
        "{{ note | center(999999999) }}",
        "{{ lipsum(99999) }}",
        "{{ self }}",
        '{% include "../../rules/box/rules.yaml" %}',
        "{% include note %}",
        '{% include "text.j2" %}',
        '{% import "code.j2" as other %}',
        "{% macro again() %}{{ again() }}{% endmacro %}",
        "{% set twice = note ~ note %}",
        "{% set a = [1, 1] %}{% set b = [a, a] %}",
        "{% for n in range(9) %}" * 3 + "{% endfor %}" * 3,
        "{{ text }}",
        "{% if colour == 'rde' %}R{% endif %}",
        "{% if colour in ['red', 'bleu'] %}R{% endif %}",
        "{% if 'color' in given %}R{% endif %}",
    ],
)
def test_a_template_that_reaches_too_far_or_is_misspelt_is_refused_at_load(boxes, template):
    with pytest.raises(RulesError, match=r"text\.j2:1"):
        boxes(template)


@pytest.mark.parametrize(
    "template",
    [
        "{{ 'x' * 999999999999 }}",
        "{{ '%999999999999d' % 1 }}",
        "{{ 9 ** 999999999999 }}",
        "{% for n in range(999999999999) %}{% endfor %}",
        "{% for a in range(999) %}{% for b in range(999) %}many{% endfor %}{% endfor %}",
    ],
)
def test_a_template_that_would_compute_without_bound_is_stopped(boxes, template):
    with pytest.raises(RulesError, match=r"text\.j2"):
        boxes(template).check({"size": 1}).to_dict()


def test_a_figure_can_have_fixed_decimals_and_order_texts_a_language_without_messages(small_rules):
    rules = """format: 1
product: {label: {en: Box}, order_languages: [pl], outputs: {code: {en: Code}}}
inputs: {side: {label: {en: Side}, type: number}}
"""
    templates = {
        "code.j2": "{{ side | fixed(2) }}",
        "pl/code.j2": "{{ side | fixed(1) }} {{ side | fixed(3, '.') }}",
    }
    result = Configurator.load(small_rules(rules, templates=templates)).check({"side": 2.25})
    assert (result.outputs, result.outputs_in("pl")) == ({"code": "2.25"}, {"code": "2,3 2.250"})


@pytest.mark.parametrize("form", ["csv", "jsonl", "text"])
@pytest.mark.parametrize(
    ("file", "template"),
    [
        ("text.j2", "{% if note > 'a' %}late{% endif %}{{ code }}"),
        ("text.j2", "{{ code }} {{ note }}"),
        ("en/text.j2", "{{ code }} {{ note | length }}"),
    ],
)
def test_a_template_that_fails_for_one_line_of_a_list_fails_only_that_line(
    small_rules, run_cli, tmp_path, file, template, form
):
    templates = {"code.j2": "Box-{{ size | plain }}", "text.j2": "{{ code }}", file: template}
    orders = tmp_path / "orders.csv"
    orders.write_text("size,note\n1,b\n2,\n3,c\n")
    rules = small_rules(RULES, templates=templates)
    run = run_cli("batch", orders, "--rules", rules, "--lang", "en", "--format", form)
    assert run.exit_code == 1
    assert "Box-1" in run.stdout
    assert "Box-3" in run.stdout
    assert "Box-2" not in run.stdout
    assert run.stdout.count("Tell the product manager") == 1


def test_a_line_for_the_form_or_a_quote_fails_if_its_text_does_in_any_language(small_rules):
    templates = {"code.j2": "B{{ size | plain }}", "text.j2": "{{ code }}", "en/text.j2": "{{ note }}"}
    product = Product.load(small_rules(RULES, templates=templates))
    result = Configuration.from_inputs(product, {"size": 1}).result
    assert [finding["rule"] for finding in result.to_dict("en")["findings"]] == ["order-text-failed"]
