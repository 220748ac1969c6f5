"""The sales desk's three flows, in Chromium."""

import io
import re

import openpyxl
import pytest
from playwright.sync_api import expect

FLIGHTS = "timing-belt/?designation=50+T10/5000+V&flight_count=100&flight_thickness_mm=9&pulley_teeth=22"


def field(tab, name):
    return tab.locator(f"#field-{name}")


def expect_verdict(tab, words):
    expect(tab.locator("#verdict")).to_contain_text(words, use_inner_text=True)


def is_live_request(address):
    return "/timing-belt/" in address


def test_a_pasted_designation_fills_the_form_and_gives_an_order_text_to_copy(tab):
    tab.goto("")
    expect(field(tab, "facing")).to_be_hidden()
    tab.get_by_label("Designation or order text").fill("PU-tandriem 50 T10/5000 V-PAZ")
    expect_verdict(tab, "quote it")
    expect(tab.get_by_label("Width (mm)", exact=True)).to_have_value("50")
    expect(field(tab, "facing")).to_have_value("PAZ")
    expect(field(tab, "facing")).to_be_visible()
    expect(tab.locator(".drawing svg").first).to_be_visible()
    tab.get_by_role("button", name="Copy: Order text").first.click()
    expect(tab.locator("#order-text button")).to_have_text("Copied")
    assert "50 T10/5000 V-PAZ" in tab.evaluate("navigator.clipboard.readText()")


def test_a_slow_answer_shows_progress_until_it_comes(tab):
    tab.goto("timing-belt/?lang=nl")
    held = []
    tab.route(is_live_request, lambda route: held.append(route))
    field(tab, "designation").fill("25 T5/1000")
    expect(tab.locator("#working")).to_contain_text("Even geduld")
    expect(tab.locator("#working progress")).to_be_in_viewport()
    held[-1].continue_()
    expect(tab.locator("#working")).to_be_empty()


def test_the_form_works_by_keyboard_and_its_address_can_be_passed_on(tab):
    tab.goto("timing-belt/")
    field(tab, "profile").focus()
    for text in ("AT10", "100", "1500"):
        tab.keyboard.type(text)
        tab.keyboard.press("Tab")
    expect_verdict(tab, "quote it")
    expect(field(tab, "construction")).to_be_focused()
    colleague = tab.context.new_page()
    colleague.goto(tab.url)
    expect(colleague.locator("#order-text")).to_contain_text("100 AT10/1500")


def test_a_finding_stands_by_its_field_and_a_fix_takes_one_click_and_can_be_undone(tab):
    tab.goto(FLIGHTS)
    expect(field(tab, "flight_thickness_mm")).to_have_attribute("aria-invalid", "true")
    expect(tab.locator("#about-flight_thickness_mm")).to_contain_text("too thick")
    tab.get_by_role("link", name="Flight thickness: 8 mm").click()
    expect_verdict(tab, "quote it")
    expect(field(tab, "flight_thickness_mm")).to_have_value("8")
    tab.go_back()
    expect_verdict(tab, "do not quote")
    expect(field(tab, "flight_thickness_mm")).to_have_value("9")


def test_a_blocked_choice_has_its_reason_and_making_it_clears_nothing(tab):
    tab.goto("timing-belt/?designation=10+T5/455&pulley_teeth=12")
    blocked = field(tab, "profile").locator("[value=T20]")
    expect(blocked).to_have_class("blocked-choice")
    expect(blocked).to_contain_text("Blocked: ")
    field(tab, "profile").select_option("T20")
    expect_verdict(tab, "do not quote")
    expect(field(tab, "length_mm")).to_have_value("455")
    expect(field(tab, "pulley_teeth")).to_have_value("12")
    expect(tab.locator("#about-profile")).to_contain_text("The text says T5")


def test_a_question_is_answered_with_one_click_and_unread_words_stay(tab):
    tab.goto("timing-belt/")
    field(tab, "designation").fill("50 T10/5000 V M zebra")
    expect_verdict(tab, "ask the customer")
    tab.get_by_role("link", name="Construction: welded").click()
    expect_verdict(tab, "read the text yourself")
    expect(tab.locator("#about-designation")).to_contain_text("zebra")


def test_a_correction_outlasts_typing_in_the_text_but_not_a_new_text(tab):
    tab.goto("timing-belt/?designation=50+T10/5000")
    field(tab, "width_mm").fill("75")
    expect(tab.locator("#about-designation")).to_contain_text("not as in this text: Width")
    field(tab, "designation").press("End")
    tab.keyboard.type(" PAZ")
    expect(tab.locator("#order-text")).to_contain_text("75 T10/5000-PAZ")
    tab.evaluate("navigator.clipboard.writeText('50 T10/6000\\r\\n')")
    tab.keyboard.press("ControlOrMeta+a")
    tab.keyboard.press("ControlOrMeta+v")
    expect(tab.locator("#order-text")).to_contain_text("50 T10/6000")


def test_a_worksheet_that_was_left_out_can_be_ticked_and_its_columns_chosen(tab):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["25 T5/500"])
    book.create_sheet("Spares").append(["T5", 25, 501, 4])
    book.save(content)
    tab.goto("timing-belt/lists")
    tab.set_input_files("#file", {"name": "a.xlsx", "mimeType": "", "buffer": content.getvalue()})
    tab.locator("#columns > summary").click()
    tab.get_by_label("Spares").check()
    for letter, name in zip("ABC", ("profile", "width_mm", "length_mm"), strict=True):
        tab.locator(f"#column-2-{letter}").select_option(name)
        expect(tab.locator("#report")).not_to_have_class("outdated")
    expect(tab.locator(".tile.ok b")).to_have_text("1")
    expect(tab.locator(".tile.invalid b")).to_have_text("1")


def upload(tab, **contents):
    files = [{"name": name, "mimeType": "", "buffer": content} for name, content in contents.items()]
    tab.set_input_files("#file", files)


def test_a_column_is_mapped_on_its_own_worksheet_alone(tab):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for sheet, belt in ((book.active, "100 AT10/1500"), (book.create_sheet("Spares"), "50 AT10/2000")):
        sheet.append(["Description", "Pulley teeth"])
        sheet.append([belt, 5])
    book.save(content)
    tab.goto("timing-belt/lists")
    upload(tab, order=content.getvalue())
    expect(tab.locator(".tile.invalid b")).to_have_text("2")
    tab.locator("#columns > summary").click()
    tab.locator("#column-1-B").select_option("quantity")
    expect(tab.locator(".tile.ok b")).to_have_text("1")
    expect(tab.locator(".tile.invalid b")).to_have_text("1")


def test_each_of_several_files_is_checked_and_keeps_its_settings_in_another_language(tab):
    tab.goto("timing-belt/lists")
    upload(tab, first=b"25 T5/500\n", broken=b"%PDF-1.7", last=b"Description;Zz\n25 T5/500;20\n25 T5/500;5\n")
    files = tab.locator("#files button")
    expect(files).to_contain_text(["1 ok", "PDF", "2 lines"])
    files.last.click()
    tab.get_by_label("with fixes").check()
    tab.locator("#report .tile.invalid").click()
    tab.locator("#columns > summary").click()
    tab.get_by_label("Zz").select_option("pulley_teeth")
    expect(tab.locator("#range")).to_have_text("1–1 of 1")
    tab.locator(".language summary").click()
    tab.get_by_role("link", name="Deutsch").click()
    expect(tab.locator("#range")).to_have_text("1–1 von 1")
    expect(tab.get_by_label("Zz")).to_have_value("pulley_teeth")
    expect(tab.locator("#with-fixes")).to_be_checked()
    expect(files.first).to_contain_text("geprüft")


def test_tick_boxes_add_up(tab):
    tab.goto("timing-belt/?designation=50+T10/5000+V&machining=perforated")
    tab.get_by_label("back ground").check()
    expect(tab.locator("#order-text")).to_contain_text("back ground, perforated")


def test_a_slow_answer_shows_no_old_verdict_and_never_overwrites_a_newer_one(tab):
    tab.goto("timing-belt/?designation=100+AT10/1500")
    # The first answer is held back, and is deaf to being called off.
    tab.evaluate("""() => {
        const fetch = window.fetch;
        window.fetch = async (address, options) => {
            window.fetch = fetch;
            const text = await (await fetch(address, { ...options, signal: null })).text();
            await new Promise((release) => (window.release = release));
            return { ok: true, text: async () => text };
        };
    }""")
    field(tab, "length_mm").fill("1600")
    tab.wait_for_function("() => window.release")
    assert tab.locator("#verdict").inner_text() == "Checking…"
    expect(tab.locator("#order-text p")).to_be_hidden()
    field(tab, "length_mm").fill("1605")
    expect_verdict(tab, "do not quote")
    tab.evaluate("async () => { window.release(); await new Promise(requestAnimationFrame); }")
    assert "do not quote" in tab.locator("#verdict").inner_text()
    assert "1605" in tab.url


@pytest.mark.parametrize(
    "fail",
    [lambda route: route.abort(), lambda route: route.fulfill(body="<h1>Log in</h1>")],
    ids=["down", "login"],
)
def test_a_failed_request_leaves_no_verdict_and_loses_no_edit(tab, fail):
    tab.goto("timing-belt/?designation=100+AT10/1500")
    tab.route(is_live_request, fail)
    field(tab, "length_mm").fill("1505")
    expect_verdict(tab, "No usable answer")
    assert "quote it" not in tab.locator("aside").inner_text()
    expect(tab.locator("#order-text")).to_be_hidden()
    tab.unroute(is_live_request)
    tab.get_by_role("button", name="Try again").click()
    expect_verdict(tab, "do not quote")


def test_the_working_the_sheet_and_another_language_are_a_click_away(tab):
    tab.goto("timing-belt/?designation=100+AT10/1500&pulley_teeth=25")
    with tab.expect_popup() as sheet:
        tab.get_by_role("link", name="Specification sheet").click()
    expect(sheet.value.locator("main")).to_contain_text("100 AT10/1500")
    tab.get_by_role("link", name="Working").click()
    expect(tab.locator("main")).to_contain_text("79.58 mm")  # 25 teeth of 10 mm, over pi
    tab.locator(".language summary").click()
    tab.get_by_role("link", name="Deutsch").click()
    expect(tab.locator("main")).to_contain_text("79,58 mm")


def test_an_application_is_sized_and_a_candidate_opens_in_the_form(tab):
    tab.goto("timing-belt/size")
    for name, text in {
        "power_kw": "10",
        "speed_rpm": "800",
        "pulley_teeth": "25",
        "centre_distance_mm": "623",
    }.items():
        field(tab, name).fill(text)
    tab.locator("#group-load summary").click()
    field(tab, "start_factor").fill("2,5")
    candidate = tab.locator("#candidates").get_by_role("link", name="100 AT10/1500")
    candidate.click()
    expect(tab.locator("#order-text")).to_contain_text("100 AT10/1500")
    expect(field(tab, "centre_distance_mm")).to_have_value("625")


def test_a_long_list_is_counted_paged_filtered_opened_and_downloaded(tab):
    # Every fourth length is no whole number of 10 mm teeth.
    lines = (
        f"{item};25 T10/{1000 + 10 * (item % 100) + (5 if item % 4 == 0 else 0)}" for item in range(1, 10_001)
    )
    content = "\n".join(["Item;Description", *lines]).encode()
    tab.goto("timing-belt/lists")
    tab.set_input_files("#file", {"name": "orders.csv", "mimeType": "text/csv", "buffer": content})
    expect(tab.locator("#range")).to_have_text("1–100 of 10000", timeout=120_000)
    expect(tab.locator(".lines tbody tr")).to_have_count(100)
    tab.locator(".tile.invalid").click()
    tab.get_by_role("button", name="Next").click()
    expect(tab.locator("#range")).to_have_text("101–200 of 2500")
    tab.get_by_label("Search").fill("9996")
    with tab.expect_popup() as form:
        tab.get_by_role("link", name="Open in the form").click()
    expect(field(form.value, "length_mm")).to_have_value("1965")
    with tab.expect_download(timeout=120_000) as download:
        tab.get_by_role("button", name="Download").click()
    assert download.value.suggested_filename == "orders-checked.xlsx"
    with download.value.path().open("rb") as stream:
        assert len([*openpyxl.load_workbook(stream, read_only=True).worksheets[0].values]) == 10_001


def test_pasted_cells_are_checked_again_when_a_column_is_corrected(tab):
    tab.goto("timing-belt/lists")
    tab.get_by_label("Or paste cells").fill("Description\tZz\n100 AT10/1500\t25\n100 AT10/1500 <b>\t5\n")
    tab.get_by_role("button", name="Check").click()
    expect(tab.locator("#columns > summary")).to_contain_text("Remarks: Zz")
    expect(tab.locator(".written").last).to_contain_text("<b>")
    expect(tab.locator(".tile.invalid b")).to_have_text("0")
    tab.locator("#columns > summary").click()
    tab.get_by_label("Zz").select_option("pulley_teeth")
    expect(tab.locator(".tile.invalid b")).to_have_text("1")


@pytest.mark.parametrize(
    ("content", "words"), [("%PDF-1.7", "damaged PDF"), ("a" * 2**21, "1 MB")], ids=["kind", "size"]
)
def test_a_dropped_file_that_cannot_be_checked_is_explained(tab, content, words):
    tab.goto("timing-belt/lists")
    script = (
        "text => { const data = new DataTransfer(); data.items.add(new File([text], 'a.csv')); return data; }"
    )
    tab.dispatch_event("body", "drop", {"dataTransfer": tab.evaluate_handle(script, content)})
    expect(tab.locator("#failure")).to_contain_text(words)


@pytest.mark.parametrize(
    "path", [FLIGHTS, "timing-belt/size?", "timing-belt/lists?", "timing-belt/find-coating?"]
)
def test_a_page_fits_a_phone_and_labels_its_fields(tab, path):
    tab.set_viewport_size({"width": 360, "height": 740})
    tab.goto(f"{path}&lang=de")
    assert tab.evaluate("document.documentElement.scrollWidth") == 360
    fields = tab.locator("input:not([type=hidden]), select, textarea")
    assert fields.evaluate_all("fields => fields.every((field) => field.labels.length || field.ariaLabel)")


def test_replacing_the_text_starts_afresh_however_fast_it_is_done(tab):
    tab.goto("timing-belt/")
    field(tab, "designation").fill("50 T10/5000 V")
    field(tab, "pulley_teeth").fill("22")
    field(tab, "designation").fill("25 T5/500")
    expect(tab.locator("#order-text")).to_contain_text("25 T5/500")
    expect(field(tab, "pulley_teeth")).to_have_value("")


LAST_ENQUIRY = "timing-belt/?profile=T10&width_mm=50&length_mm=5000&flight_count=100&max_temperature_c=120"


@pytest.mark.parametrize("enter", ["fill", "press_sequentially"])
def test_a_text_over_the_last_enquiry_says_what_it_cleared_and_one_click_puts_that_back(tab, enter):
    tab.goto(LAST_ENQUIRY)
    getattr(field(tab, "designation"), enter)("25 T5/500")
    expect(tab.locator("#order-text p")).to_have_text("PU timing belt 25 T5/500")
    expect(tab.locator("#cleared")).to_contain_text("Number of flights: 100; Highest temperature: 120 °C")
    tab.get_by_role("link", name="Put back").click()
    expect_verdict(tab, "do not quote")
    expect(field(tab, "max_temperature_c")).to_have_value("120")
    expect(field(tab, "width_mm")).to_have_value("25")


def test_a_text_says_what_it_kept_through_later_edits_and_one_click_clears_that(tab):
    tab.goto("timing-belt/?max_temperature_c=120")
    field(tab, "designation").press_sequentially("25 T5/500")
    expect_verdict(tab, "do not quote")
    field(tab, "pulley_teeth").fill("20")
    expect(tab).to_have_url(re.compile("pulley_teeth=20"))
    expect(tab.locator("#kept span")).to_have_text("Kept from before this text: Highest temperature: 120 °C")
    tab.get_by_role("link", name="Clear these").click()
    expect_verdict(tab, "quote it")
    expect(field(tab, "pulley_teeth")).to_have_value("20")


def test_after_a_text_that_is_too_long_the_form_answers_again(tab):
    tab.goto("timing-belt/?designation=100+AT10/1500")
    field(tab, "designation").fill("Dear Anna, " * 7000)
    expect_verdict(tab, "too long for the form")
    expect(tab.locator("#order-text")).to_be_hidden()
    field(tab, "designation").fill("25 T5/500")
    expect(tab.locator("#order-text")).to_contain_text("25 T5/500")


def test_after_an_address_that_a_proxy_refuses_the_form_answers_again(tab):
    tab.route(lambda address: len(address) > 4000, lambda route: route.fulfill(status=414))
    tab.goto("timing-belt/")
    field(tab, "designation").fill("25 T5/500" + " " * 5000)
    expect(tab).to_have_url(re.compile("designation="))
    field(tab, "pulley_teeth").fill("20")
    expect_verdict(tab, "too long for the form")
    field(tab, "designation").evaluate("box => box.setSelectionRange(9, 6000)")
    field(tab, "designation").press("Backspace")
    expect_verdict(tab, "quote it")


def test_on_a_phone_details_opens_at_the_start_of_the_answer(tab):
    tab.set_viewport_size({"width": 360, "height": 500})
    tab.goto(FLIGHTS)
    tab.get_by_role("link", name="Details").click()
    assert 0 <= round(tab.locator("#answer").bounding_box()["y"]) < 50


def test_several_pasted_belts_become_a_list_from_which_each_opens(tab):
    tab.goto("timing-belt/")
    field(tab, "designation").fill("2x 25 T5/500\n4x 25 AT5/785")
    expect_verdict(tab, "2 lines")
    tab.locator("#lines").get_by_role("link", name="AT5/785").click()
    expect_verdict(tab, "ask the supplier")
    tab.locator("#fixes").get_by_role("link", name="780").click()
    expect_verdict(tab, "quote it")
    expect(tab.locator("#further")).to_contain_text("4")


@pytest.mark.parametrize("lang", ["en", "nl", "de", "fr", "it"])
def test_on_a_phone_the_menu_is_one_row_and_nothing_overflows(tab, lang):
    tab.set_viewport_size({"width": 390, "height": 800})
    for address in (f"{FLIGHTS}&power_kw=9&speed_rpm=900&", "timing-belt/size?power_kw=1&speed_rpm=900&"):
        tab.goto(f"{address}lang={lang}")
        assert len({link.bounding_box()["y"] for link in tab.locator(".top nav a").all()}) == 1
        assert tab.evaluate("document.documentElement.scrollWidth") == 390
        assert tab.locator(".top nav").evaluate("nav => nav.scrollWidth <= nav.clientWidth")


def test_a_file_chosen_before_the_script_has_come_is_checked(tab):
    held = []
    tab.route("**/_static/lists.js", lambda route: held.append(route), times=1)
    tab.goto("timing-belt/lists", wait_until="commit")
    tab.locator("#file").set_input_files(
        {"name": "order.csv", "mimeType": "text/csv", "buffer": b"Description\n100 AT10/1505\n"}
    )
    for _ in range(500):
        if not held:
            tab.wait_for_timeout(20)
    held[0].continue_()
    expect(tab.locator(".tile.invalid b")).to_have_text("1")
