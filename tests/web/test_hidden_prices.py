"""A stranger gets the same verdicts, and no price nor anything that it is worked out from."""

import pytest
from fastapi.testclient import TestClient

from configurator.web import create_app
from configurator.web.identity import SecretLink

RULES = """
format: 1
product:
  label: {en: Box}
  outputs: {tag: {en: Tag}, order_text: {en: Order text}}
  pricing: {currency: EUR, unit_price: each}
inputs:
  wood: {label: {en: Wood}, type: choice, choices_from: {table: woods}, default: oak}
  size: {label: {en: Size}, type: number, required: true}
values:
  buying: {label: {en: Buying}, formula: "woods[wood].cost * size"}
  each: {label: {en: Each}, formula: "buying + margins[wood].extra"}
  doubled: {label: {en: Doubled}, formula: each * 2}
checks:
  dear: {require: each < 4321, severity: review, ask: sales, message: {en: "{{ each }} is dear."}}
  large:
    require: size <= woods[wood].largest
    severity: note
    message: {en: "Large, at {{ buying }}."}
"""
TABLES = {
    "woods": """
keys: [wood]
columns: {wood: {type: text}, largest: {type: number}, cost: {type: number, unit: EUR}}
rows: [{wood: oak, largest: 5, cost: 73737}]
""",
    "margins": """
keys: [wood]
columns: {wood: {type: text}, extra: {type: number}}
rows: [{wood: oak, extra: 21212}]
""",
}
TEMPLATES = {"tag.j2": "Costs {{ each }}", "order_text.j2": "Box {{ size }}"}
# The cost, the margin, the limit; and for a size of 10, the buying price, the unit price and twice that.
SECRETS = ("73737", "21212", "4321", "758582", "1517164")
LIST = {"file": ("order.csv", "size,wood,quantity\n10,oak,1\n")}
REQUESTS = [
    ("POST", "/api/v1/box/check", {"json": {"size": 10}}),
    ("POST", "/api/v1/box/batch", {"files": LIST}),
    ("POST", "/api/v1/box/batch?format=csv", {"files": LIST}),
    ("POST", "/box/lists", {"files": LIST}),
    *(("GET", f"/box/{page}", {}) for page in ("?size=10", "working?size=10", "rules", "find-wood")),
    *(("GET", f"/box/table-{name}", {}) for name in TABLES),
]
STAFF = {"Authorization": "Bearer s3cret"}


@pytest.fixture
def shop(small_rules, tmp_path):
    folder = small_rules(RULES, tables=TABLES, templates=TEMPLATES)
    with TestClient(create_app(folder, data=tmp_path / "data", access=SecretLink("s3cret"))) as client:
        yield client


def shown(answer):
    assert answer.status_code in (200, 401)
    return [secret for secret in SECRETS if secret in answer.text]


def test_only_staff_see_prices_and_their_working(shop):
    for method, address, body in REQUESTS:
        assert shown(shop.request(method, address, headers=STAFF, **body)), address
        assert not shown(shop.request(method, address, **body)), address
    assert not shown(shop.get("/box/sheet?size=10", headers=STAFF))
    assert "table-margins" not in shop.get("/box/catalog").text
    assert "oak" not in shop.get("/box/find-wood?min.cost=73737").text.partition("<tbody")[2]

    result = shop.post("/api/v1/box/check?order_lang=en", json={"size": 10}).json()
    assert (result["verdict"], result["price"], result["outputs"]) == (
        "review",
        None,
        {"order_text": "Box 10"},
    )


def test_a_faulty_line_of_a_price_table_is_quoted_to_staff_only(shop):
    rules = shop.app.state.live_rules
    file = rules.current().products["box"].rules.folder.root / "catalog/box/margins.yaml"
    file.write_text(file.read_text().replace("21212", "21212x"))
    rules.refresh()
    for address in ("/healthz", "/box/"):
        assert (shown(shop.get(address, headers=STAFF)), shown(shop.get(address))) == (["21212"], [])


def test_the_form_shows_staff_the_price(shop):
    assert "<dt>Unit price</dt><dd>EUR 758582.00</dd>" in shop.get("/box/?size=10", headers=STAFF).text
