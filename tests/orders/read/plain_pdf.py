"""Small PDF files written by hand, for what neither Chromium nor LibreOffice prints."""

import zlib

PICTURE = "q {} 0 0 {} {} {} cm /Picture Do Q\n"
HEADER = ("Pos", "Description", "Qty", "Price")
_COLUMNS = (50, 100, 380, 450)


def text(x, y, words):
    return f"BT /Font 10 Tf {x} {y} Td <{words.encode('cp1252').hex()}> Tj ET\n"


def table(*rows, top=700):
    """Rows 20 points apart, under a header at `top`."""
    return "".join(
        text(x, top - 20 * number, cell)
        for number, row in enumerate((HEADER, *rows))
        for x, cell in zip(_COLUMNS, row, strict=False)
        if cell
    )


def pdf(*pages, page_entries="", catalog="", trailer="", encoding="/WinAnsiEncoding", more=()):
    """A page is its content as text, or as packed bytes. `more` objects follow those of the pages."""

    def stream(data, entries=""):
        packed = data if isinstance(data, bytes) else zlib.compress(data.encode())
        return (
            f"<</Length {len(packed)}/Filter/FlateDecode{entries}>>stream\n".encode()
            + packed
            + b"\nendstream"
        )

    kids = " ".join(f"{5 + 2 * index} 0 R" for index in range(len(pages)))
    resources = "/Resources<</Font<</Font 3 0 R>>/XObject<</Picture 4 0 R>>>>"
    objects = [
        f"<</Type/Catalog/Pages 2 0 R{catalog}>>",
        f"<</Type/Pages/Count {len(pages)}/Kids[{kids}]/MediaBox[0 0 595 842]{resources}>>",
        f"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding{encoding}>>",
        stream("x", "/Subtype/Image/Width 1/Height 1/ColorSpace/DeviceGray/BitsPerComponent 8"),
    ]
    for content in pages:
        objects += [
            f"<</Type/Page/Parent 2 0 R/Contents {len(objects) + 2} 0 R{page_entries}>>",
            stream(content),
        ]
    written, places = b"%PDF-1.4\n", ""
    for number, body in enumerate([*objects, *more], 1):
        places += f"{len(written):010} 00000 n \n"
        written += b"%d 0 obj\n%s\nendobj\n" % (number, body if isinstance(body, bytes) else body.encode())
    size = len(objects) + len(more) + 1
    end = f"xref\n0 {size}\n{0:010} 65535 f \n{places}trailer\n<</Size {size}/Root 1 0 R{trailer}>>\n"
    return written + f"{end}startxref\n{len(written)}\n%%EOF\n".encode()
