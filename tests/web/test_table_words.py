"""The catalogue's pages for a product manager who reads no English and no rule files."""

import html
import io
import re

import openpyxl
import pytest
from fastapi.testclient import TestClient

from configurator.authoring.folders import extend_builtin
from configurator.web import SecretLink, create_app


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    extend_builtin(house := tmp_path_factory.mktemp("house"), "timing-belt")
    app = create_app(rules=house, data=tmp_path_factory.mktemp("data"), access=SecretLink("secret"))
    with TestClient(app, headers={"Authorization": "Bearer secret", "Accept-Language": "nl"}) as client:
        yield client


@pytest.fixture
def manager(served):
    served.post("/timing-belt/draft-discard")
    return served


def words_in(page):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page.partition("<main")[2] or page)).split())


def step(client, table, **fields):
    seen = re.search(r'data-seen="(\w+)"', client.get(f"/timing-belt/table-{table}").text)[1]
    return client.post(f"/timing-belt/table-{table}/cells", json={"seen": seen, **fields})


def paste(client, table, *lines):
    return step(client, table, action="paste", column="profile", text="\n".join(lines).replace("|", "\t"))


def test_a_column_names_its_checks_and_the_table_that_goes_first(manager):
    uses = manager.get("/timing-belt/table-steel-cord").text.partition('id="uses"')[2]
    assert 'rules#min-teeth"' in uses
    assert 'in "Fabrieksgrenzen voor vermogen, toerental en tanden"' in words_in(uses)


def test_stock_lengths_are_shown_and_pasted_in_mm(manager):
    titles = "Profiel|Dubbel vertand|Lengte (mm)|SYNCHROFLEX|BRECOFLEX"
    answer = paste(manager, "stock-lengths", titles, "T10|nee|9870|ja|nee", "L|nee|3171,8|ja|nee").json()
    # 333 teeth of 3/8 inch are 3171.825 mm.
    assert "987 9870 mm" in words_in(answer["rows"])
    assert "333 3171,825 mm" in words_in(answer["rows"])
    assert "26 260 mm" in words_in(manager.get("/timing-belt/table-stock-lengths").text)


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (["T10|nee|9875 mm|ja|nee"], "9870 en 9880"),
        (["T99|nee|9870 mm|ja|nee"], "kan niet worden omgerekend"),
        (["Profiel|Dubbel vertand|Tanden|Lengte", "T10|nee|986|9870"], "klopt niet met het aantal"),
        (["T10|misschien|987|ja|nee"], "Dubbel vertand"),
    ],
)
def test_a_pasted_cell_that_cannot_be_taken_is_refused_in_the_readers_words(manager, lines, said):
    detail = paste(manager, "stock-lengths", *lines).json()["detail"]
    assert said in detail
    assert "_" not in detail


def test_the_preview_shows_an_overloaded_belt_passing_and_no_name_from_the_files(manager):
    paste(manager, "tooth-strength", "profile|speed_rpm|tooth_strength_n_cm", "AT10|0|735").raise_for_status()
    page = manager.get("/timing-belt/draft-effects").text
    made_up = page.partition('id="made-up-lines"')[2].partition("</section>")[0]
    assert re.findall(r'class="badge (\w+)"', made_up) == ["invalid", "ok"]
    assert "AT10" in words_in(page.partition('id="broken-examples"')[2])
    assert re.findall(r"\w+_\w+|\w+\.yaml", words_in(page)) == []


def test_a_new_profile_gets_one_warning_that_names_its_tables_in_order(manager):
    paste(manager, "profiles", "T8|T|8|nee|nee|nee").raise_for_status()
    said = words_in(manager.get("/timing-belt/draft-effects").text)
    assert "T8 heeft nog rijen nodig in: Leverbare uitvoeringen; Standaardbreedtes;" in said
    assert "Waarschuwingen: 1" in said
    assert re.findall(r"\w+_\w+|\w+\.yaml", said) == []


def test_a_workbook_s_faults_are_told_with_titles_in_the_readers_language(manager):
    book = openpyxl.load_workbook(io.BytesIO(manager.get("/timing-belt/tables.xlsx").content))
    flights = book["flight-thickness"]
    flights["A2"], flights["C3"] = "T100", -3
    book["tooth-strength"]["C2"] = "veel"
    book["application-limits"]["B2"] = -1
    book.save(content := io.BytesIO())
    answer = manager.post("/timing-belt/tables/workbook", files={"file": ("t.xlsx", content.getvalue())})
    faults = answer.json()["detail"].splitlines()[1:]
    assert len(faults) == 4 and all(fault.startswith("Werkblad") and "_" not in fault for fault in faults)
    said = " ".join(faults)
    assert "Tegenover de tand: -3 mm. " in said and "geen van de keuzes: T10, " in said
