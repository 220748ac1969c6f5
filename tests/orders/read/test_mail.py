"""Mails: their bodies, the earlier mails in them, and their attachments."""

import pytest
from mail_files import compound_file, eml, outlook_mail, png
from outcomes import HELD, UNREAD, checked, outcomes, reasons
from plain_pdf import PICTURE, pdf, table

from configurator.base import limits
from configurator.base.refusals import FileRefusal

A, B = "25 AT10/1200", "16 T5/455"
ORDER = pdf(table(("10", f"Timing belt {A}", "2", "45.10")))
LIST = f"Qty;Description\n6;{B}\n".encode()
SIGNATURE = "Kind regards,\nJohn Smith\nPurchasing Manager\nExample Foods Ltd\nTel. +44 113 496 0000\n"
TABLE = f"""<table><tr><th>Pos</th><th>Description</th><th>Qty</th></tr>
<tr><td>1</td><td><p>{A}</p></td><td>2</td></tr><tr><td>2</td><td>{B}</td><td>6</td></tr></table>"""
QUOTED_HEADERS = {
    "en": "-----Original Message-----\nFrom: Desk\nSent: 3 December 2026 10:15\nTo: Ann\nSubject: Offer",
    "nl": "Van: Desk <desk@example.com>\nVerzonden: donderdag 3 december 2026\nAan: Jan\nOnderwerp: Offerte",
    "de": "Von: Desk <desk@example.com>\nGesendet: 3. Dezember 2026\nAn: Weber\nBetreff: Angebot",
    "fr": "De : Desk <desk@example.com>\nEnvoyé : jeudi 3 décembre 2026\nÀ : Marie\nObjet : Offre",
    "it": "Da: Desk <desk@example.com>\nInviato: giovedì 3 dicembre 2026\nA: Mario\nOggetto: Offerta",
}


def read(belts, *arguments, **parts):
    return outcomes(belts, bytes(eml(*arguments, **parts)), "mail.eml")


def from_outlook(belts, *arguments, **parts):
    return outcomes(belts, compound_file(outlook_mail(*arguments, **parts)), "mail.msg")


def test_what_the_body_says_holds_for_its_lines(belts):
    body = f"Hello,\n\nplease send these, all with stainless cords, for 120 °C:\n\n{A}\n{B}\n\nRegards\n"
    assert read(belts, body) == [f"{A} stainless 120", f"{B} stainless 120"]


def test_a_plain_mail_raises_nothing(belts):
    assert read(belts, f"Hello,\n\nPlease quote:\n2 pcs {A}\n6 pcs {B}\n\n{SIGNATURE}") == [
        f"2x {A}",
        f"6x {B}",
    ]


@pytest.mark.parametrize(
    "body",
    [
        f"Hello,\n\nPos  Description     Qty   Price\n10   {A}    2     45.10\n20   {B}       6     12.30\n",
        f"Hello,\n\nPos\tDescription\tQty\n10\t{A}\t2\n20\t{B}\t6\n\nThanks",
        f"| Qty | Description |\n|---|---|\n| 2 | {A} |\n| 6 | {B} |\n",
    ],
    ids=["spaces", "tabs", "bars"],
)
def test_a_typed_table_is_read_by_its_columns(belts, body):
    assert read(belts, body) == [f"2x {A}", f"6x {B}"]


def test_lines_that_the_mail_program_broke_are_joined(belts):
    mail = "From: a@example.com\nContent-Type: text/plain; format=flowed\n\n2 pcs 25 \nAT10/1200\n"
    assert outcomes(belts, mail, "mail") == [f"2x {A}"]


def test_the_subject_speaks_about_the_lines(belts):
    assert read(belts, f"{A}\n{B}", "Order: all with stainless cords") == [f"{A} stainless", f"{B} stainless"]
    assert read(belts, "Please quote.", f"Enquiry {A}") == [A]


def test_a_subject_that_repeats_a_line_is_no_second_line(belts):
    assert read(belts, f"2 pcs {A}, stainless cords", f"Enquiry {A}") == [f"2x {A} stainless"]


def test_the_html_body_is_read_with_its_tables(belts):
    html = f"""<table><tr><td><p>All with stainless cords, please:</p>{TABLE}<p>Regards</p>
        <table><tr><td>John Smith</td><td>Tel. 0113 496 0000</td></tr></table></td></tr></table>"""
    assert read(belts, "See the HTML.", html=html) == [f"2x {A} stainless", f"6x {B} stainless"]


@pytest.mark.parametrize("markup", ["<s>{}</s>", '<span style="text-decoration:line-through">{}</span>'])
def test_struck_text_in_a_body_is_never_passed(belts, markup):
    assert read(belts, html=f"<p>{markup.format(A)}<br>{B}</p>") == [HELD, B]
    assert read(belts, html=f"<p>{markup.format('All with stainless cords:')}</p><p>{B}</p>") == [HELD]


def test_each_attachment_is_read_and_named(belts):
    content = bytes(eml(f"See attached.\n\n{SIGNATURE}", attachments={"po.pdf": ORDER, "more.csv": LIST}))
    assert outcomes(belts, content, "mail.eml") == [f"2x {A}", f"6x {B}"]
    assert [(line.sheet, line.page) for line in checked(belts, content, "mail.eml")] == [
        ("po.pdf", 1),
        ("more.csv", None),
    ]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("All belts with stainless cords.", f"2x {A} stainless"),
        ("They run at 120 °C.", HELD),
        ("Please cancel.", HELD),
    ],
)
def test_what_the_body_says_reaches_the_attachments(belts, body, expected):
    assert read(belts, body, attachments={"po.pdf": ORDER}) == [expected]


@pytest.mark.parametrize("mention", [A, "The AT10 belt"])
def test_text_that_names_an_attached_line_speaks_about_that_line(belts, mention):
    found = read(belts, f"{mention} must have stainless cords.", attachments={"po.pdf": ORDER, "b.csv": LIST})
    assert found[-2:] == [HELD, f"6x {B}"]


def test_an_order_for_what_an_earlier_mail_describes_further_is_held(belts):
    assert read(belts, f"We order 2 pcs {A}.\n\n> {A} with stainless cords\n") == [HELD, HELD]


def test_two_lines_of_one_size_in_a_body_are_two_products(belts):
    assert read(belts, f"{A}\n{A} stainless cords\n") == [A, f"{A} stainless"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("scan.pdf", pdf(PICTURE.format(595, 842, 0, 0)), "is a scan"),
        ("photo.png", png(100, 100), "is a picture"),
        ("part.dxf", b"0\nSECTION", "is a drawing"),
        ("part.IGS", b"25 T5/500", "is a drawing"),
        ("order.rtf", rb"{\rtf1 25 T5/500}", "office document"),
        ("order.docx", b"PK\x03\x04", "Word"),
        ("files.zip", b"PK\x03\x04", "archive"),
        ("order.edi", b"UNB+UNOC:3+A+B'", "EDIFACT"),
        ("winmail.dat", b"\x78\x9f\x3e\x22" + bytes(range(32)) * 9, "damaged"),
        ("broken.json", b'[{"designation": ', "broken.json"),
    ],
)
def test_an_attachment_that_cannot_be_read_is_named(belts, name, content, cause):
    first, second = checked(belts, bytes(eml(A, attachments={name: content})), "mail.eml")
    assert (first.result.verdict, second.result.verdict, second.sheet) == ("ok", "incomplete", name)
    assert cause in reasons(second)
    assert "{" not in reasons(second, "fr")


def test_the_logos_of_a_signature_raise_nothing(belts):
    html = f'<p>{A}</p><p>Kind regards</p><img src="cid:a.png"><img src="https://example.com/banner.png">'
    assert read(belts, html=html, pictures={"a.png": png(600, 120)}, attachments={"ann.vcf": b"BEGIN"}) == [A]


@pytest.mark.parametrize(
    ("html", "size"),
    [
        ('<p>{}, and these:</p><img src="cid:a.png"><p>Regards</p>', (300, 40)),
        ('<p>{}</p><img src="cid:a.png">', (900, 700)),
    ],
)
def test_a_picture_in_the_text_is_named(belts, html, size):
    assert read(belts, html=html.format(A), pictures={"a.png": png(*size)}) == [A, UNREAD]


@pytest.mark.parametrize("header", QUOTED_HEADERS.values(), ids=QUOTED_HEADERS)
def test_lines_that_only_an_earlier_mail_has_are_held(belts, header):
    assert read(belts, f"We order 2 pcs {A}.\n\n{header}\n\n{A}\n{B}\n") == [f"2x {A}", HELD]


def test_a_reply_without_lines_speaks_about_what_it_quotes(belts):
    body = (
        f"Please, with stainless cords.\n\nOn 3 Dec 2026, at 10:15, Desk <desk@example.com> wrote:\n> {A}\n"
    )
    [line] = checked(belts, bytes(eml(body)), "mail.eml")
    assert (line.result.verdict, line.result.inputs["cord"]) == ("incomplete", "stainless")


def test_what_an_earlier_mail_demands_holds_the_new_lines(belts):
    html = f'<p>{A}</p><blockquote type="cite">All belts with stainless cords.</blockquote>'
    assert read(belts, html=html) == [HELD]


def test_an_answer_between_quoted_lines_is_not_read_into_all(belts):
    assert read(belts, f"> {A}\nstainless cords\n> {B}\n") == [HELD, HELD]


def test_a_forwarded_mail_is_the_order(belts):
    body = f"Please check.\n\n{QUOTED_HEADERS['en']}\n\n6 pcs {B}\n"
    assert read(belts, body, "FW: Order", attachments={"po.pdf": ORDER}) == [f"6x {B}", f"2x {A}"]


def test_an_attached_mail_is_read_with_its_attachments(belts):
    inner = eml("All belts with stainless cords.", attachments={"po.pdf": ORDER})
    (line,) = checked(belts, bytes(eml("Please check.", attachments={"fw.eml": inner})), "mail.eml")
    assert (line.sheet, line.result.inputs["cord"]) == ("fw.eml > po.pdf", "stainless")


def test_outlook_mails_are_read_like_others(belts):
    inner = outlook_mail(f"6 pcs {B}")
    attachments = {"po.pdf": ORDER + b"\n" * 5000, "Enquiry": inner, "photo.jpg": b"\xff\xd8"}
    assert from_outlook(belts, "See attached.", attachments=attachments) == [f"2x {A}", f"6x {B}", UNREAD]
    assert from_outlook(belts, "See the HTML.", html=TABLE) == [f"2x {A}", f"6x {B}"]


@pytest.mark.parametrize(
    ("rtf", "expected"),
    [
        (
            r"{\fonttbl{\f0 Arial;}}\pard F\'fcr 60 \u176?C:\par {\strike " + A + r"}\par " + B,
            [HELD, f"{B} 60"],
        ),
        (
            r"\trowd\intbl Qty\cell Description\cell\row\trowd\intbl 2\cell " + A + r"\cell\row\pard Thanks",
            [f"2x {A}"],
        ),
        (r"\fromhtml1{\*\htmltag <p><s>}\htmlrtf x\htmlrtf0 " + A + r"{\*\htmltag </s><br>}" + B, [HELD, B]),
    ],
    ids=["text", "table", "wrapped-html"],
)
def test_a_body_that_is_only_rtf_is_read(belts, rtf, expected):
    assert from_outlook(belts, rtf=r"{\rtf1\ansi\ansicpg1252" + rtf + "}") == expected


def nested(depth):
    return eml(A, attachments={"fw.eml": nested(depth - 1)} if depth else {})


def test_a_mail_that_is_attached_too_deeply_is_named_as_not_read(belts):
    assert outcomes(belts, bytes(nested(limits.MAIL_NESTING + 1)), "mail.eml")[-1] == UNREAD


@pytest.mark.parametrize(
    "content",
    [
        'Description;Qty\n"25 T5/500;2\n16 T5/455;3\n',
        "profile;width\nT5;25\nwidth;profile\n25;T5\n",
        "Description;Note\n25 T5/500;" + "x" * (limits.CELL_CHARACTERS + 1),
        "[" * 50 + "]" * 50,
    ],
    ids=["open quote", "second table", "long cell", "deep"],
)
def test_one_bad_attachment_never_refuses_the_mail(belts, content):
    mail = eml(f"2 pcs {A}", attachments={"list.csv": content.encode()})
    assert outcomes(belts, bytes(mail), "mail.eml") == [f"2x {A}", UNREAD]


REFUSED = {
    "attachments_limit": bytes(eml(attachments={f"{n}.csv": LIST for n in range(limits.ATTACHMENTS + 1)})),
    "text_limit": bytes(eml("word\n" * (limits.TEXT_CHARACTERS // 4))),
    "encrypted_mail": b"From: a@example.com\nContent-Type: application/pkcs7-mime\n\nMIAG",
    "encrypted_mail from Outlook": compound_file(outlook_mail(kind="IPM.Note.SMIME")),
    "damaged_mail": bytes(eml(A, attachments={"po.pdf": ORDER}))[:-200],
    "damaged_mail from Outlook": compound_file(outlook_mail(A))[:-600],
    "names_no_product": bytes(eml("Thank you for your visit.")),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_mail_that_cannot_be_read_is_refused_by_name(belts, case):
    with pytest.raises(FileRefusal) as raised:
        checked(belts, REFUSED[case], "mail.msg" if "Outlook" in case else "mail.eml")
    assert raised.value.wording.key == f"refusals.{case.split()[0]}"
