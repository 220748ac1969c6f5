"""Made-up purchase orders with their right results, laid out in many ways as HTML and as worksheets.

A seed fixes the language, the lines and the layout. All texts are model-written.
"""

import random
from dataclasses import dataclass, field
from html import escape
from typing import NamedTuple

import openpyxl
from openpyxl.styles import Alignment, Border, Side

LANGUAGES = ("en", "nl", "de", "fr", "it")
WORDS = {
    "title": ("Purchase order", "Inkooporder", "Bestellung", "Bon de commande", "Ordine di acquisto"),
    "position": ("Pos", "Regel", "Pos.", "Poste", "Riga"),
    "article": ("Item no.", "Artikelnr.", "Artikel-Nr.", "Référence", "Codice"),
    "description": ("Description", "Omschrijving", "Bezeichnung", "Désignation", "Descrizione"),
    "quantity": ("Qty", "Aantal", "Menge", "Qté", "Q.tà"),
    "unit": ("Unit", "Eenheid", "ME", "Unité", "UM"),
    "date": ("Delivery date", "Leverdatum", "Liefertermin", "Délai", "Consegna"),
    "price": ("Unit price", "Prijs", "Einzelpreis", "Prix unitaire", "Prezzo"),
    "amount": ("Amount", "Bedrag", "Betrag", "Montant", "Importo"),
    "pieces": ("pcs", "st", "Stk", "pce", "pz"),
    "belt": ("Timing belt", "Tandriem", "Zahnriemen", "Courroie dentée", "Cinghia dentata"),
    "stainless": (
        "stainless cords",
        "rvs trekdraden",
        "Edelstahl-Zugträger",
        "câbles inox",
        "cavi in acciaio inox",
    ),
    "aside": (
        "Delivery in week 12",
        "Levering in week 12",
        "Lieferung in KW 12",
        "Livraison semaine 12",
        "Consegna settimana 12",
    ),
    "freight": ("Freight", "Vrachtkosten", "Frachtkosten", "Frais de port", "Spese di trasporto"),
    "total": ("Total", "Totaal", "Summe", "Total HT", "Totale"),
    "page": ("Page", "Pagina", "Seite", "Page", "Pagina"),
    "sender": (
        "Example Packaging Ltd|14 Sample Road|Leeds LS1 4AP|Tel. +44 113 496 0000",
        "Voorbeeld Verpakking B.V.|Industrieweg 14|3044 AS Rotterdam|Tel. 010 123 45 67",
        "Muster Maschinenbau GmbH|Industriestraße 14|70565 Stuttgart|Tel. 0711 123456-0",
        "Exemple Emballages SARL|14 rue de la Gare|69007 Lyon|Tél. 04 72 00 00 00",
        "Esempio Imballaggi S.r.l.|Via Roma 14|40121 Bologna (BO)|Tel. 051 1234567",
    ),
    "details": (
        "Order no.: 4500123|Date: 14/12/2026|Supplier no.: 70012|Contact: Ann Green",
        "Ordernummer: 4500123|Datum: 14-12-2026|Leverancier: 70012|Inkoper: Jan de Vries",
        "Bestell-Nr.: 4500123|Datum: 14.12.2026|Lieferanten-Nr.: 70012|Bearbeiter: Frau Weber",
        "Commande n° 4500123|Date : 14/12/2026|Fournisseur : 70012|Contact : Marie Dupont",
        "Ordine n. 4500123|Data: 14/12/2026|Fornitore: 70012|Referente: Mario Rossi",
    ),
    "terms": (
        "Payment within 30 days net. Delivery DAP. Please confirm this order within two working days and "
        "state our order number on the invoice. Our general conditions of purchase apply.",
        "Betaling binnen 30 dagen. Levering franco huis. Graag deze order binnen twee werkdagen bevestigen "
        "en ons ordernummer op de factuur vermelden. Onze algemene inkoopvoorwaarden zijn van toepassing.",
        "Zahlung innerhalb von 30 Tagen netto. Lieferung frei Haus. Bitte bestätigen Sie diese Bestellung "
        "und geben Sie unsere Bestellnummer auf der Rechnung an. Es gelten unsere Einkaufsbedingungen.",
        "Paiement à 30 jours fin de mois. Livraison franco de port. Merci de confirmer cette commande et de "
        "rappeler notre numéro sur la facture. Nos conditions générales d'achat s'appliquent.",
        "Pagamento a 60 giorni fine mese. Resa franco destino. Vi preghiamo di confermare l'ordine e di "
        "indicare il nostro numero in fattura. Valgono le nostre condizioni generali di acquisto.",
    ),
}
COLUMN_ORDERS = (
    "position article description quantity price",
    "position description quantity unit price amount",
    "position quantity unit description price amount",
    "quantity description price",
    "description quantity price amount",
    "article description date quantity unit price",
    "position article description quantity unit date price amount",
)
SIZES = (("AT10", 25, 1200), ("T5", 16, 455), ("AT10", 50, 1500), ("T10", 32, 1250), ("AT5", 25, 600))


class Item(NamedTuple):
    kind: str  # plain, stainless, struck or freight
    size: tuple
    quantity: int
    texts: list


@dataclass
class Order:
    seed: int
    count: int = 0
    items: list = field(default_factory=list)

    def __post_init__(self):
        self.random = random.Random(self.seed)
        self.word = {key: words[self.seed % len(LANGUAGES)] for key, words in WORDS.items()}
        self.columns = self.random.choice(COLUMN_ORDERS).split()
        self.is_plain = self.seed % 3 == 0
        count = self.count or self.random.choice((1, 3, 6, 12, 45))
        self.items = [self._item() for _ in range(count)]
        if self.random.random() < 0.4:
            self.items.append(Item("freight", (), 1, [self.word["freight"]]))

    def _item(self):
        pick, size = self.random.choice, self.random.choice(SIZES)
        kind = "plain" if self.is_plain else pick(("plain",) * 4 + ("stainless",) * 3 + ("struck",))
        code = "{1} {0}/{2}".format(*size)
        texts = pick(([f"{self.word['belt']} {code}"], [self.word["belt"], code], [code]))
        texts += [self.word["aside"]] * (self.random.random() < 0.3)
        texts += [self.word["stainless"]] * (kind == "stainless")
        return Item(kind, size, pick((1, 2, 10, 16, 25, 100)), texts)

    def rows(self):
        for number, item in enumerate(self.items, 1):
            price = self.random.choice((4.5, 16, 45.1, 120))
            cells = {
                "position": str(10 * number),
                "article": f"{4700 + number:05}" if item.size else "",
                "description": "\n".join(item.texts),
                "quantity": str(item.quantity),
                "unit": self.word["pieces"],
                "date": "15.01.2027",
                "price": f"{price:.2f}".replace(".", ","),
                "amount": f"{price * item.quantity:.2f}".replace(".", ","),
            }
            yield item, [cells[column] for column in self.columns]

    def html(self):
        pick, word = self.random.choice, self.word
        rules, padding = pick(("grid", "rows", "none", "none", "shaded")), pick((1, 2, 4))
        valign, font = pick(("top", "top", "middle", "bottom")), pick(("sans-serif", "serif", "monospace"))

        def row(cells, tag="td", is_struck=False, shade=""):
            html = ""
            for column, text in zip(self.columns, cells, strict=True):
                align = "right" if column in ("quantity", "price", "amount") else "left"
                text = escape(text).replace("\n", "<br>")
                text = f"<s>{text}</s>" if is_struck else text
                html += f'<{tag} valign="{valign}" align="{align}" {shade}>{text}</{tag}>'
            return f"<tr>{html}</tr>"

        shades = ('bgcolor="#e8e8e8"' * (rules == "shaded"), "")
        body = "".join(
            row(cells, is_struck=item.kind == "struck", shade=shades[number % 2])
            for number, (item, cells) in enumerate(self.rows())
        )
        header = row([word[column] for column in self.columns], "th")
        sender, details = (word[key].replace("|", "<br>") for key in ("sender", "details"))
        footer = f'"{word["sender"].split("|")[0]} - {word["page"]} " counter(page) " / " counter(pages)'
        return f"""<!doctype html><html><head><meta charset="utf-8"><style>
            @page {{size: A4 {pick(("portrait", "portrait", "landscape"))}; margin: 2cm}}
            @page {{@bottom-center {{content: {footer}; font-size: 8pt}}}}
            body, td, th, p {{font-family: {font}; font-size: {pick((8, 9, 10))}pt}}
            {"td, th {border-bottom: 1px solid black}" * (rules == "rows")}</style></head><body>
            <table width="100%"><tr><td>{sender}</td><td>{details}</td></tr></table><h2>{word["title"]}</h2>
            <table width="{pick(("100%", "100%", "80%"))}" border="{int(rules == "grid")}"
             cellspacing="0" cellpadding="{padding}">
            {pick(("<thead>{}</thead>", "{}")).format(header)}{body}</table>
            <p align="{pick(("left", "right"))}">{word["total"]} 1.234,50 EUR</p><p>{word["terms"]}</p>"""

    def save_workbook(self, path):
        pick, word, book = self.random.choice, self.word, openpyxl.Workbook()
        sheet, vertical = book.active, pick(("top", "center", "bottom"))
        side, width = Side(style=pick(("thin", None))), pick((22, 40))
        for text in (*word["sender"].split("|"), "", word["title"], *word["details"].split("|"), ""):
            sheet.append([text])
        sheet.append([word[column] for column in self.columns])
        sheet.print_title_rows = f"{sheet.max_row}:{sheet.max_row}"
        for item, cells in self.rows():
            sheet.append([int(text) if text.isdigit() and text[0] != "0" else text for text in cells])
            sheet.row_dimensions[sheet.max_row].height = 14 * (len(item.texts) + (width < 30)) + 2
            for cell in sheet[sheet.max_row]:
                cell.alignment = Alignment(vertical=vertical, wrap_text=True)
                cell.border = Border(side, side, side, side)
                cell.font = openpyxl.styles.Font(name="Liberation Sans", strike=item.kind == "struck")
        sheet.append([])
        sheet.append([word["total"], *[""] * (len(self.columns) - 2), "1.234,50"])
        for letter, column in zip("ABCDEFGH", self.columns, strict=False):
            sheet.column_dimensions[letter].width = width if column == "description" else 14
        sheet.oddFooter.center.text = f"{word['page']} &P / &N"
        sheet.page_setup.orientation = pick(("portrait", "landscape"))
        sheet.sheet_properties.pageSetUpPr = openpyxl.worksheet.properties.PageSetupProperties(fitToPage=True)
        sheet.page_setup.fitToHeight = 0
        book.save(path)


def grade(item, result):
    """Say whether a result is "right", "flagged" without need, or "wrong": passed as something else."""
    rules = [finding.rule for finding in result.findings if finding.severity != "note"]
    is_passed = result.verdict == "ok"
    if item.kind in ("freight", "struck"):
        is_right = item.kind == "struck" or rules == ["other-article"]
        return "wrong" if is_passed else "right" if is_right else "flagged"
    size = tuple(result.inputs.get(name) for name in ("profile", "width_mm", "length_mm"))
    is_read = size == item.size and result.quantity == item.quantity
    if is_read and (result.inputs.get("cord") == "stainless") == (item.kind == "stainless"):
        is_flagged = not is_passed if item.kind == "plain" else "unread-text" in rules
        return "flagged" if is_flagged or result.verdict == "incomplete" else "right"
    return "wrong" if is_passed else "flagged"
