"""The HTTP API against its own OpenAPI description."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

# It needs a newer starlette than the lowest that we allow, so it has an extra of its own.
schemathesis = pytest.importorskip("schemathesis")

API = "/api/v1/timing-belt"


@pytest.fixture(scope="module")
def description(server):
    return schemathesis.openapi.from_url(f"{server}openapi.json", wait_for_schema=60)


def test_the_description_is_valid_and_names_each_products_inputs(description):
    description.validate()
    document = description.raw_schema
    assert {f"{API}/{job}" for job in ("check", "size", "options", "batch")} <= set(document["paths"])
    assert "pulley_teeth" in document["components"]["schemas"]["Inputs-timing-belt"]["properties"]


@pytest.mark.parametrize("job", ["check", "size", "options", "batch"])
@pytest.mark.parametrize("mode", schemathesis.GenerationMode)
@settings(max_examples=10)
@given(data=st.data())
def test_generated_requests_are_answered_as_described(description, job, mode, data):
    operation = description[f"{API}/{job}"]["POST"]
    checks = schemathesis.checks
    data.draw(operation.as_strategy(generation_mode=mode)).call_and_validate(
        timeout=60,
        checks=[
            checks.not_a_server_error,
            checks.status_code_conformance,
            checks.content_type_conformance,
            checks.response_schema_conformance,
        ],
    )
