"""What is particular to Outlook: msg files, winmail.dat, and bodies in RTF."""

import struct
from email.message import EmailMessage

import pytest
from mail_files import compound_file, eml, outlook_mail, winmail
from outcomes import HELD, UNREAD, checked, outcomes, reasons

from configurator.formats.blocks import text_in
from configurator.formats.mail.msg import read_msg
from configurator.formats.markup.rtf import rtf_blocks
from configurator.formats.struck_text import raised, struck

A, B = "25 AT10/1200", "16 T5/455"
LISTS = {"één.csv": f"Qty;Description\n2;{A}\n".encode(), "spares.csv": f"Qty;Description\n6;{B}\n".encode()}


@pytest.mark.parametrize(("code_page", "text"), [(1252, "Größe 60 °C"), (1250, "Řemen šířka"), (0, "Müller")])
def test_a_msg_file_that_is_not_unicode_is_read_by_its_code_page(code_page, text):
    stored = text.encode(f"cp{code_page or 1252}") + b"\0"
    streams = {"__substg1.0_0037001E": stored, "__substg1.0_1000001E": stored}
    streams["__properties_version1.0"] = bytes(32) + struct.pack("<IIQ", 0x3FFD0003, 0, code_page)
    mail = read_msg(compound_file(streams), "order.msg")
    assert (mail.subject, text_in(mail.body)) == (text, text)


def test_a_signed_msg_file_is_read_from_the_mail_that_was_signed(belts):
    signed = EmailMessage()
    signed["Content-Type"] = 'multipart/signed; protocol="application/pkcs7-signature"; boundary="b"'
    signature = EmailMessage()
    signature.set_content(b"0", "application", "pkcs7-signature", filename="smime.p7s")
    signed.set_payload([eml(f"2 pcs {A}", attachments={"spares.csv": LISTS["spares.csv"]}), signature])
    streams = outlook_mail(attachments={"smime.p7m": bytes(signed)}, kind="IPM.Note.SMIME.MultipartSigned")
    assert outcomes(belts, compound_file(streams), "order.msg") == [f"2x {A}", f"6x {B}"]


def test_an_encrypted_mail_that_is_attached_does_not_refuse_the_order(belts):
    secret = EmailMessage()
    secret.set_content(b"0", "application", "pkcs7-mime")
    as_eml = bytes(eml(f"2 pcs {A}", attachments={"prices.eml": secret}))
    as_msg = outlook_mail(f"2 pcs {A}", attachments={"prices": outlook_mail(kind="IPM.Note.SMIME")})
    for content, name in ((as_eml, "order.eml"), (compound_file(as_msg), "order.msg")):
        assert outcomes(belts, content, name) == [f"2x {A}", UNREAD]
        assert "encrypted" in reasons(checked(belts, content, name)[1])


def test_each_file_in_a_winmail_is_checked(belts):
    mail = eml("Our orders are attached.", attachments={"winmail.dat": winmail(attachments=LISTS)})
    assert [line.sheet for line in checked(belts, bytes(mail), "order.eml")] == list(LISTS)
    assert outcomes(belts, winmail(attachments=LISTS) + b"\r\n", "winmail.dat") == [f"2x {A}", f"6x {B}"]


def test_a_letter_that_is_in_both_the_mail_and_its_winmail_counts_once_and_as_rich_text(belts):
    packed = winmail(rf"{{\rtf1 2 pcs {A}\par {{\strike 6 pcs {B}}}}}")
    mail = eml(f"2 pcs {A}\n6 pcs {B}\n", attachments={"winmail.dat": packed})
    assert outcomes(belts, bytes(mail), "order.eml") == [f"2x {A}", HELD]


def test_a_winmail_of_another_mail_is_read_beside_the_letter(belts):
    mail = eml(f"2 pcs {A}", attachments={"winmail.dat": winmail(rf"{{\rtf1 6 pcs {B}}}")})
    assert outcomes(belts, bytes(mail), "order.eml") == [f"2x {A}", f"6x {B}"]


def test_a_winmail_that_is_cut_short_is_named(belts):
    mail = eml(f"2 pcs {A}", attachments={"winmail.dat": winmail(attachments=LISTS)[:-60]})
    assert outcomes(belts, bytes(mail), "order.eml") == [f"2x {A}", UNREAD]


COLOURS = r"{\colortbl;\red255\green255\blue255;\red0\green0\blue128;}"


def test_a_picture_in_rtf_has_its_size():
    [picture, _] = rtf_blocks(rb"{\rtf1{\pict\picwgoal9000\pichgoal6000 00ff}}", "a.msg")
    assert (picture.content.width, picture.content.height) == (600, 400)


@pytest.mark.parametrize(
    ("rtf", "shown"),
    [
        (r"a {\deleted\strike0 b} c", f"a {struck('b')} c"),
        (r"a \strike\v b\v0  c\strike0  d", f"a {struck('b c')} d"),
        (r"1\emspace 6\enspace 5", "1 6 5"),
        (r"2{\super 1} 3\up6 4\up0 5", f"2{raised('1')} 3{raised('4')}5"),
        (r"a{\shp{\*\shpinst{\sp{\sn x}{\sv 1}}{\shptxt b}}{\shprslt b}}", "a b"),
        (r"a{\*\atnauthor Ann}{\*\annotation b}", "a b"),
        (r"1200\page 6\sect 3\column 4", "1200\n6\n3\n4"),
        (r"120{\footnote 0}5{\*\annotation 1}2", "120 0 5 1 2"),
        (r"{\header Page 1}2{\footerf 3}4", "Page 1\n2\n3\n4"),
        (COLOURS + r"a {\cf1 b} \cf2 c \cf1\cb1 d \plain e", f"a {struck('b')} c {struck('d')} e"),
        (COLOURS + r"\cf1{\highlight2 a} \cbpat2 b\par\pard c", f"a b\n{struck('c')}"),
        (COLOURS + r"\cf1\trowd\clcbpat2\intbl a\cell\row\trowd b\cell\row", f"a\n{struck('b')}"),
        (COLOURS + r"\cf2 a {\highlight2 b} {\fs2 c} \fs20 d", f"a {struck('b')} {struck('c')} d"),
        (r"\u9746?a\par\u9744?b", "a"),
        (r"{\field{\*\fldinst FORMCHECKBOX{\*\formfield{\fftype1}}}{\fldrslt}}a", "\ufffda"),
    ],
)
def test_rtf_is_read_as_it_is_shown(rtf, shown):
    assert text_in(rtf_blocks(rb"{\rtf1 " + rtf.encode() + b"}", "a.msg")) == shown
