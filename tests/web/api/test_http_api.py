import csv
import io
import json

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.web.api import schemas

API = "/api/v1/timing-belt"
APPLICATION = {
    "power_kw": 10,
    "speed_rpm": 800,
    "start_factor": 2.5,
    "pulley_teeth": 25,
    "centre_distance_mm": 625,
}
TOO_THICK = {
    "designation": "50 T10/5000 V",
    "flight_count": 100,
    "flight_thickness_mm": 9,
    "pulley_teeth": 22,
}
ORDERS = "Description;Zz\n100 AT10/1500;25\n100 AT10/1505;25\n100 AT10/1500;5\n"


def batch(client, content=ORDERS, name="orders.csv", data=None, **params):
    return client.post(f"{API}/batch", files={"file": (name, content)}, data=data, params=params)


@pytest.mark.parametrize(
    ("job", "line", "shape"),
    [
        ("check", TOO_THICK, schemas.ResultSchema),
        ("size", APPLICATION, schemas.SizingSchema),
        ("size", APPLICATION | {"power_kw": 400, "profile": "AT10"}, schemas.SizingSchema),
        ("options", {"designation": "50 AT10/2000", "pulley_teeth": 20}, schemas.OptionsSchema),
    ],
)
def test_an_answer_is_that_of_the_command_and_is_described_in_full(client, run_cli, job, line, shape):
    response = client.post(f"{API}/{job}?lang=de", json=line)
    printed = run_cli(job, *(f"{name}={value}" for name, value in line.items()), "--lang=de", "--format=json")
    assert response.status_code == 200
    assert response.json() == json.loads(printed.stdout)
    assert shape.model_validate(response.json()).model_dump(mode="json", by_alias=True) == response.json()


def test_an_invalid_configuration_is_a_200_without_order_texts(client):
    answer = client.post(f"{API}/check", json=TOO_THICK).raise_for_status().json()
    assert (answer["verdict"], answer["outputs"]) == ("invalid", {})
    assert {"flight_thickness_mm": 8} in [fix["change"] for fix in answer["fixes"]]


@pytest.mark.parametrize(
    ("path", "body", "status", "words"),
    [
        (f"{API}/check", '{"widht_mm": 50}', 422, "Did you mean 'width_mm'?"),
        (f"{API}/check", '{"width_mm": 50, "width_mm": 60}', 422, "more than once"),
        (f"{API}/check", '{"width_mm": NaN}', 422, "NaN"),
        (f"{API}/check", '{"width_mm": {"value": 5}}', 422, "width_mm"),
        (f"{API}/check", '{"\\ud800": 1}', 422, "no input"),
        (f"{API}/check", '"100 AT10/1500"', 422, "JSON object"),
        (f"{API}/check", b"\xff\xfe\xfd", 422, "JSON"),
        (f"{API}/check", "", 422, "JSON"),
        pytest.param(f"{API}/check", "[" * 30_000, 422, "not usable JSON", id="deep"),
        pytest.param(f"{API}/size", '{"width_mm": ' + "9" * 5000 + "}", 422, "JSON", id="long number"),
        (f"{API}/check?lang=xx", "{}", 422, "no language 'xx'"),
        (f"{API}/check?width_mm=50", "{}", 422, "width_mm"),
        ("/api/v1/timing-belts/check", "{}", 404, "Did you mean 'timing-belt'?"),
    ],
)
def test_a_faulty_request_is_refused_with_its_cause(client, path, body, status, words):
    response = client.post(path, content=body)
    assert response.status_code == status
    assert words in response.json()["detail"]


@pytest.mark.parametrize("job", ["check", "size", "options"])
@pytest.mark.parametrize(
    "entry",
    [
        '"power_kw": 1e999',
        pytest.param('"power_kw": 1' + "0" * 400, id="huge"),
        '"power_kw": "\\ud800"',
        '"flight_number": "\\udfff"',
        '"power_kw": ["\\ud800"]',
        '"power_kw": "1.500"',
    ],
)
def test_an_unusable_value_is_a_finding(client, job, entry):
    response = client.post(f"{API}/{job}", content=f'{{"designation": "100 AT10/1500", {entry}}}')
    assert "unreadable-input" in [finding["rule"] for finding in response.json()["findings"]]


def test_a_list_is_answered_with_counts_unread_columns_and_rows(client):
    answer = batch(client).json()
    assert answer["verdicts"] == {"ok": 2, "review": 0, "incomplete": 0, "invalid": 1}
    assert [line["row"] for line in answer["results"]] == [2, 3, 4]
    assert any("Zz" in notice["text"] for notice in answer["notices"])
    assert (
        schemas.CheckedListSchema.model_validate(answer).model_dump(mode="json", exclude_unset=True) == answer
    )


@pytest.mark.slow
def test_a_list_past_the_servers_limit_of_rows_is_refused_before_it_is_checked(client):
    response = batch(client, b"designation\n" + b"25 T5/500\n" * 200_001)
    assert response.status_code == 422
    assert "more than 200,000 rows" in response.json()["detail"]


def test_a_column_can_be_mapped(client):
    answer = batch(client, data={"map": "Zz=pulley_teeth"}).json()
    assert [line["verdict"] for line in answer["results"]] == ["ok", "invalid", "invalid"]


def test_a_list_can_come_back_as_a_workbook(client):
    sheet = openpyxl.load_workbook(io.BytesIO(batch(client, format="xlsx").content)).worksheets[0]
    assert "PU-tandriem 100 AT10/1500" in [cell.value for row in sheet.rows for cell in row]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("../../etc/a;b=<c>.csv", 'filename="a_b_c-checked.csv"'),
        (
            "C:\\orders\\Größe.csv",
            "filename=\"Gr__e-checked.csv\"; filename*=UTF-8''Gr%C3%B6%C3%9Fe-checked.csv",
        ),
        ("?*?.csv", 'filename="list-checked.csv"'),
    ],
)
def test_a_download_has_a_harmless_name(client, name, expected):
    assert expected in batch(client, name=name, format="csv").headers["content-disposition"]


@pytest.mark.parametrize(
    ("content", "data", "words"),
    [
        (b"", None, "empty"),
        (b"PK\x03\x04 broken", None, "orders.csv"),
        (ORDERS, {"map": "Zz"}, "Title=input"),
        (ORDERS, {"map": "Zz=nothing"}, "no such input"),
        (ORDERS, {"columns": "Zz"}, "columns"),
    ],
)
def test_a_list_that_cannot_be_checked_is_a_422(client, content, data, words):
    response = batch(client, content, data=data)
    assert response.status_code == 422
    assert words in response.json()["detail"]


LINES = st.fixed_dictionaries(
    {
        "designation": st.builds(
            "{} {}/{}{}".format,
            st.sampled_from([10, 25, 50, 100]),
            st.sampled_from(["T5", "T10", "AT10", "AT20", "Q7"]),
            st.sampled_from([455, 1500, 1505, 5000]),
            st.sampled_from(["", " V", " M", " V-PAZ", " urgent"]),
        ),
        "pulley_teeth": st.sampled_from(["", "10", "25", "40", "many"]),
        "power_kw": st.sampled_from(["", "1", "10 kW", "1.500"]),
        "speed_rpm": st.sampled_from(["", "800"]),
        "food_contact": st.sampled_from(["", "ja", "no"]),
    }
)


@settings(max_examples=15)
@given(lines=st.lists(LINES, min_size=1, max_size=5))
def test_a_line_gets_the_same_result_singly_in_a_list_and_over_http(client, belts, lines):
    table = io.StringIO()
    writer = csv.DictWriter(table, list(lines[0]))
    writer.writeheader()
    writer.writerows(lines)
    singly = [belts.check(line).to_dict("nl") for line in lines]
    listed = batch(client, table.getvalue(), lang="nl", fixes=True).json()["results"]
    assert [client.post(f"{API}/check?lang=nl", json=line).json() for line in lines] == singly
    assert listed == [{"row": row, **result} for row, result in enumerate(singly, 2)]


def test_order_texts_can_be_in_another_language_than_the_messages(client):
    query = "?lang=en&order_lang=nl"
    one = client.post(f"/api/v1/timing-belt/check{query}", json={"designation": "100 AT10/1500"}).json()
    listed = client.post(
        f"/api/v1/timing-belt/batch{query}", files={"file": ("a.txt", "100 AT10/1500\n")}
    ).json()
    for result in (one, listed["results"][0]):
        assert result["outputs"]["order_text"] == "PU-tandriem 100 AT10/1500"
