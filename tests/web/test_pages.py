import html
import re
from pathlib import Path
from urllib.parse import urljoin

import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st

import configurator
from configurator.base import wording
from configurator.web import create_app

DRIVE = "designation=100+AT10/1500&pulley_teeth=25&power_kw=10&speed_rpm=800"
PAGES = ["", "size", "lists", "catalog", "rules", "table-coatings", "find-coating", "working", "sheet"]
MARKUP = "<img src=x onerror=alert(1)>\"'"


def links_in(response):
    found = re.findall(r'(?:href|src|data-address)="([^"]*)"', response.text)
    return [html.unescape(link) for link in found]


@pytest.mark.parametrize("lang", ["en", "nl", "de", "fr", "it"])
@pytest.mark.parametrize("path", PAGES)
def test_each_page_is_in_the_browsers_language(client, path, lang):
    response = client.get(f"/timing-belt/{path}?{DRIVE}", headers={"Accept-Language": f"sv, {lang}-CH;q=0.8"})
    assert f'<html lang="{lang}">' in response.raise_for_status().text


@pytest.mark.parametrize(
    ("query", "accepted", "lang"),
    [
        ("?lang=fr", "de", "fr"),
        ("", "it;q=0.2, nl;q=0.9", "nl"),
        ("", "de;q=0, ;q=x", "en"),
        ("?lang=xx", "de", "de"),
    ],
)
def test_a_chosen_language_comes_before_the_browsers_best(client, query, accepted, lang):
    assert (
        f'<html lang="{lang}">'
        in client.get(f"/timing-belt/{query}", headers={"Accept-Language": accepted}).text
    )


@pytest.mark.parametrize("area", ["web", "quotes", "quote_prices", "document", "access"])
def test_the_pages_words_exist_in_every_language_with_the_same_fields(area):
    for key, texts in wording.area(area).items():
        assert set(texts) == {"en", "nl", "de", "fr", "it"}, key
        assert len({frozenset(wording.FIELD.findall(text)) for text in texts.values()}) == 1, key


def test_every_word_is_used():
    files = Path(configurator.__file__).parent.rglob("*")
    source = "".join(file.read_text(encoding="utf-8") for file in files if file.suffix in (".py", ".html"))
    assert [key for key in wording.area("web") if not re.search(rf"[\"'.]{key}[\"']", source)] == []


@pytest.mark.parametrize(
    "start", ["/", "/steel-band", f"/timing-belt/?{DRIVE}", "/timing-belt/catalog", "/no/such/page"]
)
def test_links_lead_somewhere_and_stay_under_any_path_prefix(client, start):
    response = client.get(start, headers={"Accept": "text/html"})
    here = f"https://intranet/prefix{response.url.path}"
    for link in {urljoin(here, link).partition("#")[0] for link in links_in(response)} - {here}:
        assert link.startswith("https://intranet/prefix/")
        assert client.get(link.removeprefix("https://intranet/prefix")).status_code == 200, link


def test_a_finding_links_to_its_rule_and_source(client):
    page = client.get(
        "/timing-belt/?designation=50+T10/5000+V&flight_count=100&flight_thickness_mm=9&pulley_teeth=22"
    )
    assert "rules#flight-thickness" in links_in(page)
    entry = (
        client.get("/timing-belt/rules").text.partition('id="flight-thickness"')[2].partition("</article>")[0]
    )
    assert "Angst+Pfister manual 5.6" in entry


def test_the_rules_page_names_the_fields_of_a_repeated_input_by_their_labels(client):
    subjects = re.findall("<dt>About</dt><dd>(.*?)</dd>", client.get("/timing-belt/rules").text)
    assert "Teeth (Pulleys by coordinates)" in " ".join(subjects)
    assert [text for text in subjects if re.search(r"[a-z][._][a-z]", text)] == []


def test_nothing_is_sized_while_part_of_the_address_is_not_understood(client):
    address = "/timing-belt/size?power_kw=10&speed_rpm=800&pulley_teeth=25&centre_distance_mm=625"
    assert 'id="candidates"' in client.get(address).text
    for doubt in ("start_facter=3", "start_factor=lots", "designation=AT10+zebra"):
        assert 'id="candidates"' not in client.get(f"{address}&{doubt}").text


@pytest.mark.parametrize("path", PAGES)
def test_users_text_stays_text_under_a_strict_policy(client, path):
    names = ("designation", "width_mm", "profile", "machining", "flight_number", "_min.grip", "_sort", MARKUP)
    response = client.get(f"/timing-belt/{path}", params=dict.fromkeys(names, MARKUP)).raise_for_status()
    assert "<img src=x" not in response.text
    policy = response.headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_a_lists_name_and_titles_stay_text(client):
    content = f"Description\t{MARKUP}\n100 AT10/1500\t{MARKUP}\n"
    report = client.post("/timing-belt/lists", files={"file": ("<img src=x>.tsv", content)}).json()
    assert "&lt;img src=x" in report["html"]
    assert "<img" not in report["html"]


def test_a_list_with_no_known_column_offers_its_columns_to_be_matched(client):
    content = "Aa\tBb\n50\t5000\n"
    report = client.post("/timing-belt/lists", files={"file": ("a.tsv", content)}).json()
    assert "No column was recognised" in report["html"]
    keys = re.findall(r'data-column="([^"]*)"', report["html"])
    chosen = [f"{key}={name}" for key, name in zip(keys, ("width_mm", "length_mm"), strict=True)]
    report = client.post(
        "/timing-belt/lists", files={"file": ("a.tsv", content)}, data={"map": chosen}
    ).json()
    assert report["lines"][-1]["link"] == "./?width_mm=50&length_mm=5000"


@settings(max_examples=40)
@given(data=st.data(), path=st.sampled_from(["", "size", "working", "sheet", "find-coating"]))
def test_no_address_or_edit_breaks_a_page(client, belts, data, path):
    names = st.sampled_from([*belts.rules.inputs, "designation", "_changed", "_unread", "_sort", "_is.x"])
    texts = (
        names
        | st.text(max_size=8)
        | st.sampled_from(["0", "1", "1e12", "1e-9", "T10", "50 T10/5000 V M", "PAZ"])
    )
    pairs = st.lists(st.tuples(names, texts), max_size=5)
    address = f"/timing-belt/{path}"
    params = [("designation", "100 AT10/1500"), *data.draw(pairs)]
    assert client.get(address, params=params).status_code == 200
    if path in ("", "size"):
        assert client.post(address, params=params, data=dict(data.draw(pairs))).status_code == 200


def test_a_product_with_nothing_but_an_input_gets_its_pages(small_rules):
    folder = small_rules(
        "inputs:\n  depth_mm: {label: {en: Depth}, type: number, unit: mm, required: true}\n"
    )
    client = TestClient(create_app(folder))
    page = client.get("/?depth_mm=5")
    assert 'name="depth_mm"' in page.text
    assert "quote it" in page.text
    assert {client.get(urljoin(str(page.url), link)).status_code for link in links_in(page)} == {200}
    assert "/api/v1/box/size" not in client.get("/openapi.json").json()["paths"]


def test_a_file_is_refused_in_the_users_language(client):
    for address in ("/timing-belt/lists?lang=de", "/api/v1/timing-belt/batch?lang=de"):
        assert client.post(address, files={"file": ("a.csv", " ")}).json() == {"detail": "a.csv ist leer."}


def test_a_line_with_an_unread_cell_is_not_ok_in_the_form_either(client):
    content = "Description\ttemprature\n100 AT10/1500\t120\n"
    [line] = client.post("/timing-belt/lists", files={"file": ("a.tsv", content)}).json()["lines"]
    assert line["verdict"] == "review"
    assert "“temprature: 120” may apply" in client.get(f"/timing-belt/{line['link']}").text
