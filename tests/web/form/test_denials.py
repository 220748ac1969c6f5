"""A line that has what its own words rule out can be settled either way, in the form as in a quote."""

import pytest

from configurator.configuration import Configuration


@pytest.mark.parametrize(
    ("inputs", "name", "values"),
    [
        ({"designation": "25 AT10/1500 PAZ ohne Gewebe"}, "facing", ["PAZ", "none"]),
        ({"designation": "25 AT10/1500 PAZ", "remarks": "ohne Gewebe"}, "facing", ["PAZ", "none"]),
        ({"designation": "25 AT10/1500", "facing": "PAR", "remarks": "no fabric"}, "facing", ["PAR", "none"]),
        ({"designation": "T5 antistatisch", "remarks": "nicht antistatisch"}, "antistatic", [True, None]),
        ({"designation": "T5 Linatex", "remarks": "ohne Beschichtung"}, "coating", ["Linatex HM", None]),
    ],
)
def test_either_answer_settles_it(belts, inputs, name, values):
    asked = Configuration.from_inputs(belts, inputs)
    (question,) = (
        finding for finding in asked.result.findings if name in finding.inputs and finding.readings
    )
    answered = [asked.with_values(answer).result for answer in question.readings]
    assert [result.inputs.get(name) for result in answered] == values
    assert not [
        finding for result in answered for finding in result.findings if finding.rule == question.rule
    ]
