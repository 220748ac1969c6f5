"""Mails in both formats, built for the tests."""

import io
import struct
import zipfile
from email.message import EmailMessage

import compressed_rtf
from PIL import Image

_SECTOR, _MINI_SECTOR, _END, _FREE, _OF_THE_TABLE = 512, 64, 0xFFFFFFFE, 0xFFFFFFFF, 0xFFFFFFFD
_LARGEST_SMALL_STREAM = 4095


def eml(body="", subject="Order", html=None, attachments=(), pictures=()):
    mail = EmailMessage()
    mail["From"], mail["To"], mail["Subject"] = "buyer@example.com", "desk@example.com", subject
    mail.set_content(body)
    if html:
        mail.add_alternative(html, subtype="html")
    for name, content in dict(pictures).items():
        mail.get_body().add_related(
            content, "image", "png", cid=f"<{name}>", filename=name, disposition="inline"
        )
    for name, content in dict(attachments).items():
        if isinstance(content, EmailMessage):
            mail.add_attachment(content, filename=name)
        else:
            mail.add_attachment(content, "application", "octet-stream", filename=name)
    return mail


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def png(width, height):
    content = io.BytesIO()
    Image.new("1", (width, height)).save(content, "PNG")
    return content.getvalue()


def outlook_mail(body=None, subject="Order", html=None, rtf=None, attachments=(), kind="IPM.Note"):
    """The streams of a mail, by name. An attachment's content is bytes, or such a mail."""
    texts = {"001A": kind, "0037": subject, "1000": body}
    streams = {f"__substg1.0_{tag}001F": text.encode("utf-16-le") for tag, text in texts.items() if text}
    if html:
        streams["__substg1.0_10130102"] = html.encode()
    if rtf:
        streams["__substg1.0_10090102"] = compressed_rtf.compress(rtf.encode(), compressed=True)
    for number, (name, content) in enumerate(dict(attachments).items()):
        key = "__substg1.0_3701000D" if isinstance(content, dict) else "__substg1.0_37010102"
        streams[f"__attach_version1.0_#{number:08}"] = {
            "__substg1.0_3707001F": name.encode("utf-16-le"),
            key: content,
        }
    return streams


def compound_file(streams):
    """Write nested streams as Microsoft's MS-CFB lays them out. Siblings are chained to the right."""
    large, small, entries = _Sectors(_SECTOR), _Sectors(_MINI_SECTOR), [["Root Entry", 5, _FREE, _FREE, 0, 0]]

    def add(folder):
        first = _FREE
        for name, content in sorted(folder.items(), reverse=True):
            if isinstance(content, dict):
                entries.append([name, 1, first, add(content), 0, 0])
            else:
                start = (large if len(content) > _LARGEST_SMALL_STREAM else small).add(content)
                entries.append([name, 2, first, _FREE, start, len(content)])
            first = len(entries) - 1
        return first

    entries[0][3] = add(streams)
    entries[0][4:] = large.add(small.data), len(small.data)
    small_table = small.table(len(small.chain))
    small_start = large.add(small_table)
    directory = large.add(b"".join(_entry(*entry) for entry in entries))
    count = len(large.chain) // 127 + 1
    own = [*range(len(large.chain), len(large.chain) + count), *[_FREE] * (109 - count)]
    large.chain += [_OF_THE_TABLE] * count
    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack("<16x5H10x", 0x3E, 3, 0xFFFE, 9, 6)
    header += struct.pack("<8I", count, directory, 0, 4096, small_start, len(small_table) // _SECTOR, _END, 0)
    return header + struct.pack("<109I", *own) + large.data + large.table(128 * count)


def _entry(name, kind, right, child, start, size):
    encoded = f"{name}\0".encode("utf-16-le")
    return struct.pack("<64sHBBIII36xIQ", encoded, len(encoded), kind, 1, _FREE, right, child, start, size)


class _Sectors:
    def __init__(self, size):
        self.size, self.data, self.chain = size, b"", []

    def add(self, content):
        start, count = len(self.chain), -(-len(content) // self.size)
        self.data += content.ljust(count * self.size, b"\0")
        self.chain += [*range(start + 1, start + count), _END][:count]
        return start if count else _END

    def table(self, length):
        padded = self.chain + [_FREE] * (-(-length // 128) * 128 - len(self.chain))
        return struct.pack(f"<{len(padded)}I", *padded)


def winmail(rtf=None, attachments=()):
    """A winmail.dat, as Microsoft's MS-OXTNEF lays it out."""

    def attribute(level, number, data):
        return struct.pack("<BII", level, number, len(data)) + data + struct.pack("<H", sum(data) & 0xFFFF)

    def one_property(number, kind, value):
        return struct.pack("<IHHII", 1, kind, number, 1, len(value)) + value + b"\0" * (-len(value) % 4)

    content = b"\x78\x9f\x3e\x22\x01\x00"
    if rtf:
        content += attribute(1, 0x69003, one_property(0x1009, 0x102, compressed_rtf.compress(rtf.encode())))
    for name, data in dict(attachments).items():
        content += attribute(2, 0x69002, bytes(14)) + attribute(2, 0x6800F, data)
        content += attribute(2, 0x69005, one_property(0x3707, 0x1F, f"{name}\0".encode("utf-16-le")))
    return content
