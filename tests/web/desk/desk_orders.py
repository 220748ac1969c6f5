"""Orders for the tests of the desk, as a PDF and as a mail."""

from email.message import EmailMessage

from tests.orders.read.plain_pdf import pdf, table, text

FOOTER = "Ausführung gemäß Werksnorm Zugspitze, Stand {date}."
"""Nothing tells whether it is harmless, and it names nothing of the product."""


def pdf_order(*designations, vat="DE 811 223 344", date="04.01.2027", footer=FOOTER):
    rows = [(str(10 * number), name, "4", "") for number, name in enumerate(designations, 1)]
    head = text(50, 790, "Kaltenborn Maschinen GmbH") + text(50, 775, f"USt-IdNr. {vat}")
    return pdf(head + table(*rows) + text(50, 60, footer.format(date=date)))


def mail_order(body, sender="buyer@thornmere.example", to="sales@ours.example", attachments=()):
    mail = EmailMessage()
    mail["From"], mail["To"], mail["Subject"] = sender, to, "Order"
    mail.set_content(body)
    for name, content in dict(attachments).items():
        mail.add_attachment(content, "application", "octet-stream", filename=name)
    return mail.as_bytes()
