"""A finding can be worded even when another input of its line could not be read."""

import pytest
from seeded_lines import product


@pytest.mark.parametrize("family", ["timing-belt", "steel-band"])
def test_no_message_prints_an_unreadable_input(family):
    examples = [e.fails for check in product(family).rules.checks.values() for e in check.examples if e.fails]
    broken = product(family).words("core.broken-message", "en", rule="")
    for example in examples:
        result = product(family).check(example)
        line = {name: value for name, value in result.inputs.items() if name not in result.assumed}
        for name in line:
            findings = product(family).check(line | {name: "?!"}).findings
            assert [finding.rule for finding in findings if broken in finding.message] == [], (name, line)
