"""Identifying a worn part over HTTP and on its page."""

MEASURED = {
    "belt_teeth": 98,
    "outside_length_mm": 988,
    "measured_width_mm": 24.6,
    "measured_thickness_mm": 4.4,
}


def test_the_api_answers_with_candidates_and_the_question(client):
    answer = client.post("/api/v1/timing-belt/identify", json=MEASURED).json()

    assert [candidate["outputs"]["code"] for candidate in answer["candidates"]] == [
        "25 T10/980",
        "25 AT10/980",
    ]
    assert [finding["inputs"] for finding in answer["findings"]] == [["tooth_tip_mm"]]


def test_the_page_lists_the_candidates(client):
    page = client.get("/timing-belt/identify", params=MEASURED).text

    assert "25 T10/980" in page
    assert "25 AT10/980" in page


def test_a_product_that_cannot_be_identified_does_not_offer_it(client):
    paths = client.get("/openapi.json").json()["paths"]

    assert [path for path in paths if path.endswith("/identify")] == ["/api/v1/timing-belt/identify"]
    assert "identify" not in client.get("/steel-band/").text
