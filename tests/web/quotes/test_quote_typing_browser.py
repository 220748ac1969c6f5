"""No typed value moves, vanishes or is saved twice, whatever colleagues and the network do. In Chromium."""

import re
from itertools import count
from random import Random

import pytest
from playwright.sync_api import expect


@pytest.fixture(scope="module")
def address(serving, tmp_path_factory):
    folder = tmp_path_factory.mktemp("team")
    (folder / "people.yaml").write_text("anna: [sales]\nbert: [engineering]\n")
    options = "--people", folder / "people.yaml", "--data", folder / "data"
    with serving(*options, CONFIGURATOR_PROXY_SECRET="s3cret") as (address, _):
        yield address


@pytest.fixture
def tab_of(new_tab, address):
    def open_tab(name):
        headers = {"X-Remote-User": name, "X-Proxy-Secret": "s3cret"}
        return new_tab(base_url=address, extra_http_headers=headers)

    return open_tab


@pytest.fixture
def anna(tab_of):
    return tab_of("anna")


@pytest.fixture
def bert(tab_of):
    return tab_of("bert")


def start(text, *tabs):
    """Start a quote, show it in the tabs, and give its path."""
    number = tabs[0].request.post("quotes", form={"text": text}).url.rpartition("/")[2]
    for tab in tabs:
        tab.goto(f"quotes/{number}")
    return f"quotes/{number}"


def stored(tab, quote):
    return tab.request.get(f"api/v1/{quote}").json()["lines"]


def field(tab, form, name):
    return tab.locator(f"[id='{form}'] [name='{name}']")


def type_into(tab, form, name, text):
    tab.locator(f"[id='{form}']").evaluate("form => form.closest('details')?.setAttribute('open', '')")
    field(tab, form, name).fill(text)


def press(tab, button):
    """Press a button that posts its form, wait for the page, and tell whether the change was saved."""
    with tab.expect_response(lambda response: response.request.method == "POST") as answer:
        button.click()
    expect(tab.locator("form[aria-busy]")).to_have_count(0)
    return answer.value.status == 303


def save(tab, form):
    return press(tab, tab.locator(f"[id='{form}'] button:visible").first)


def set_in_form(tab, name, text):
    tab.locator(f"#field-{name}").fill(text)
    expect(tab.locator("#to-quote")).to_have_attribute("action", re.compile(f"{name}={text}"))


def save_width_from_form(tab, quote, line, width):
    tab.goto(f"{quote}/lines/{line}/form")
    set_in_form(tab, "width_mm", width)
    tab.locator("#to-quote button").click()
    expect(tab.locator(f"#line-{line}")).to_be_visible()


def test_a_typed_quantity_stays_a_quantity_when_a_colleague_adds_a_field(anna, bert):
    quote = start("2x 25 AT10/1500", anna)
    type_into(anna, "edit-1", "quantity", "50")
    save_width_from_form(bert, quote, 1, "32")
    assert [save(anna, "edit-1"), save(anna, "edit-1")] == [False, True]
    expect(anna.locator("#title-1")).to_have_text("50 × PU timing belt 32 AT10/1500")


def test_a_ticked_remark_stays_the_same_remark_when_a_colleague_drops_another(anna, bert):
    quote = start("Description\tQuantity\tRemark\tNote\n25 AT10/1500\t2\tblorp\tfor 75 °C", anna, bert)
    for tab in (anna, bert):
        tab.locator("#editor-1 summary").click()
        tab.get_by_label("blorp”").check()
    save(bert, "edit-1")
    assert [save(anna, "edit-1"), save(anna, "edit-1")] == [False, True]
    assert stored(anna, quote)[0]["remarks"] == ["for 75 °C"]


def test_a_reason_in_a_queue_stays_with_its_entry_and_is_shown_when_that_is_gone(anna, bert):
    start("1x 25 T5/1000\n1x 25 T5/1005\n1x 25 T5/1010", anna)
    bert.goto("queues/supplier")
    entries = [bert.locator("article", has_text=f"25 T5/{length}").last for length in (1000, 1005, 1010)]
    for entry, reason in zip(entries, ("first", "second", "third"), strict=True):
        entry.get_by_label("Reason").fill(reason)
    anna.locator("#line-2").get_by_label("Reason").fill("Anna was sooner")
    press(anna, anna.locator("#line-2").get_by_role("button", name="Accept"))
    press(bert, entries[0].get_by_role("button", name="Accept"))
    expect(entries[2].get_by_label("Reason")).to_have_value("third")
    expect(bert.locator("#left-over li")).to_have_text(re.compile("Item 2 · Reason.*: second"))
    bert.get_by_role("button", name="Discard").click()
    expect(bert.locator("#left-over")).to_be_hidden()


def test_what_is_typed_while_a_form_is_being_saved_is_kept(anna):
    quote = start("2x 25 AT10/1500", anna)
    held = []
    anna.route("**/lines/1", lambda route: held.append(route))
    type_into(anna, "edit-1", "quantity", "5")
    with anna.expect_request("**/lines/1"):
        anna.keyboard.press("Enter")
    field(anna, "edit-1", "article").fill("A-1")
    held[0].continue_()
    expect(anna.locator("#title-1")).to_contain_text("5 ×")
    expect(field(anna, "edit-1", "article")).to_have_value("A-1")
    assert stored(anna, quote)[0]["article"] is None


def test_the_form_saves_after_back_and_after_it_has_told_of_a_colleagues_change(anna, bert):
    quote = start("2x 25 AT10/1500", anna)
    save_width_from_form(anna, quote, 1, "32")
    anna.go_back()
    anna.wait_for_load_state()
    set_in_form(anna, "width_mm", "50")
    anna.locator("#to-quote button").click()
    expect(anna.locator("#title-1")).to_contain_text("50 AT10/1500")

    anna.go_back()
    anna.wait_for_load_state()
    set_in_form(anna, "width_mm", "75")
    save_width_from_form(bert, quote, 1, "100")
    anna.locator("#to-quote button").click()
    expect(anna.locator("#not-saved")).to_contain_text("Width: 100 mm")
    anna.locator("#to-quote button").click()
    expect(anna.locator("#title-1")).to_contain_text("75 AT10/1500")


def lose_the_answer(route):
    route.fetch()
    route.abort()


def test_a_list_whose_answer_was_lost_starts_one_quote(anna):
    anna.goto("timing-belt/lists")
    order = {"name": "order.csv", "mimeType": "text/csv", "buffer": b"Description;Qty\n16 T2.5/200;2\n"}
    anna.locator("#file").set_input_files(order)
    anna.route("**/quote-from-list*", lose_the_answer, times=1)
    with anna.expect_event("requestfailed"):
        anna.locator("#start-quote").click()
    anna.locator("#start-quote").click()
    expect(anna.locator("#line-1")).to_be_visible()
    assert len(anna.request.get("api/v1/quotes?q=T2.5/200").json()["quotes"]) == 1


def test_the_form_shows_and_changes_the_quantity_of_a_line(anna):
    quote = start("7x 25 AT10/1500", anna)
    type_into(anna, "edit-1", "quantity", "50")
    assert save(anna, "edit-1")
    anna.get_by_role("link", name="Open in the form").click()
    expect(anna.locator("#field-quantity")).to_have_value("50")
    set_in_form(anna, "quantity", "60")
    anna.locator("#to-quote button").click()
    expect(anna.locator("#line-1")).to_contain_text("Quantity: 7 → 60")
    assert [(line["quantity"], line["status"]) for line in stored(anna, quote)] == [(60, "ready")]


def test_a_save_during_another_one_says_that_it_was_not_made(anna):
    quote = start("2x 25 AT10/1500\n3x 25 T5/990", anna)
    type_into(anna, "edit-1", "quantity", "20")
    type_into(anna, "edit-2", "quantity", "30")
    held = []
    anna.route("**/lines/1", lambda route: held.append(route))
    with anna.expect_request("**/lines/1"):
        anna.locator("#edit-1 button").click()
    anna.locator("#edit-2 button").click()
    held[0].continue_()
    expect(anna.locator("#edit-2 #not-saved")).to_contain_text("another change was still being saved")
    assert save(anna, "edit-2")
    assert [line["quantity"] for line in stored(anna, quote)] == [20, 30]


def test_lines_whose_answer_was_lost_are_not_added_twice(anna):
    quote = start("2x 25 AT10/1500", anna)
    anna.route("**/lines", lose_the_answer, times=1)
    type_into(anna, "add-lines", "text", "3x 25 T5/990")
    anna.get_by_role("button", name="Add", exact=True).click()
    expect(anna.locator("#not-saved")).to_be_visible()
    assert save(anna, "add-lines")
    assert [line["quantity"] for line in stored(anna, quote)] == [2, 3]
    type_into(anna, "add-lines", "text", "3x 25 T5/990")
    assert save(anna, "add-lines")
    assert [line["quantity"] for line in stored(anna, quote)] == [2, 3, 3]


class TwoUsers:
    """Two people who work on one quote at random, and a record of what should come of it."""

    def __init__(self, tab_of, seed):
        self.chance = Random(seed)
        self.serial = count(101)
        self.tabs = [tab_of("anna"), tab_of("bert")]
        self.form_tab = tab_of("bert")
        self.quote = start("2x 25 AT10/1505\n3x AT10/1505", *self.tabs)
        self.expected = {
            1: {"quantity": "2", "article": "", "input.width_mm": "25", "input.length_mm": "1505"},
            2: {"quantity": "3", "article": "", "input.width_mm": "", "input.length_mm": "1505"},
        }
        self.unsaved = {tab: {} for tab in self.tabs}
        """For each tab, the typed text by form and field."""
        self.counts = {"saved": 0, "conflicts": 0, "fixes": 0}

    def new_text(self, name):
        """No two values are alike, so one that has moved cannot pass for the right one."""
        number = next(self.serial)
        texts = {"quantity": number + 5000, "article": f"A-{number}", "input.width_mm": number - 90}
        return str(texts.get(name, number * 10 + 5))  # such a length has fixes

    def type_something(self, tab):
        present = tab.locator("form[id^=edit-] input, form[id^=answer-] input").evaluate_all(
            "fields => fields.map((field) => [field.form.id, field.name])"
        )
        form, name = self.chance.choice([(form, name) for form, name in present if name in self.expected[1]])
        self.unsaved[tab][form, name] = self.new_text(name)
        type_into(tab, form, name, self.unsaved[tab][form, name])

    def save_something(self, tab):
        forms = [form for form, name in self.unsaved[tab] if field(tab, form, name).count()]
        if not forms:
            return
        form = self.chance.choice(forms)
        sent = [key for key in self.unsaved[tab] if key[0] == form and field(tab, *key).count()]
        if not save(tab, form):
            self.counts["conflicts"] += 1
            return
        self.counts["saved"] += 1
        for key in sent:
            self.expected[int(form[-1])][key[1]] = self.unsaved[tab].pop(key)

    def click_a_fix(self, tab):
        line = self.chance.choice([1, 2])
        fixes = tab.locator(f"#fix-{line} button", has_text=re.compile(r"^Length: \d+ mm \w+$"))
        if fixes.count():
            length = re.search(r"\d+", fixes.first.inner_text())[0]
            if press(tab, fixes.first):
                self.counts["fixes"] += 1
                self.expected[line]["input.length_mm"] = length

    def use_the_form(self, _):
        line, width = self.chance.choice([1, 2]), self.new_text("input.width_mm")
        save_width_from_form(self.form_tab, self.quote, line, width)
        self.expected[line]["input.width_mm"] = width

    def take_a_step(self):
        steps = [self.type_something, self.save_something, self.click_a_fix, self.use_the_form]
        (step,) = self.chance.choices(steps, weights=[5, 5, 2, 1])
        tab = self.chance.choice(self.tabs)
        step(tab)
        self.check_the_store()
        self.check_the_page(tab)

    def check_the_store(self):
        for line in stored(self.form_tab, self.quote):
            values = {f"input.{name}": value for name, value in line["result"]["inputs"].items()} | line
            expected = self.expected[line["id"]]
            assert {name: str(values.get(name) or "") for name in expected} == expected

    def check_the_page(self, tab):
        for (form, name), text in self.unsaved[tab].items():
            if field(tab, form, name).count():
                assert field(tab, form, name).input_value() == text
            else:
                assert text in tab.locator("#left-over").inner_text()


@pytest.mark.parametrize("seed", [1, 2])
def test_two_users_at_random_find_every_stored_value_in_the_field_where_it_was_typed(tab_of, seed):
    users = TwoUsers(tab_of, seed)
    for _ in range(50):
        users.take_a_step()
    assert all(users.counts.values()), users.counts
