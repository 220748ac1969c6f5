"""Quotes in and out of the database, and the lists that are drawn from it."""

import json
import sqlite3
import threading
import zlib
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from pydantic import TypeAdapter

from configurator.quotes.database import Database
from configurator.quotes.decisions import QuoteState, Status
from configurator.quotes.errors import ConflictError, NotFoundError
from configurator.quotes.model import Decision, Event, Quote, QuoteLine
from configurator.reading.names import fold, spellings
from configurator.ruleset import DESIGNATION
from configurator.ruleset.models.rules import Party

LARGEST_ID = 2**63 - 1
_MOST_WORDS = 10
_HEAD = ("revision", "customer", "reference", "lang", "created", "changed", "is_closed", "last_line")

_Record = TypeVar("_Record", QuoteLine, Decision, Event)
_ADAPTERS: dict[type, TypeAdapter[Any]] = {kind: TypeAdapter(kind) for kind in (QuoteLine, Decision, Event)}


class ListedQuote(NamedTuple):
    id: int
    customer: str
    reference: str
    status: Status
    line_count: int
    is_closed: bool
    changed: datetime

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"changed": self.changed.isoformat()}


class QueueEntry(NamedTuple):
    quote: int
    line: int
    basis: str


class QuoteStore:
    def __init__(self, folder: Path) -> None:
        self.database = Database(folder)
        self.reindexing = threading.Lock()

    @property
    def exists(self) -> bool:
        return self.database.path.exists()

    def load(self, number: int, *, only_line: int | None = None) -> Quote:
        """With `only_line`, the other lines and the history are left out, and the quote must not be saved."""
        with self.database.transaction() as sql:
            query = f"SELECT {', '.join(_HEAD)} FROM quotes WHERE id = ?"
            if not 0 < number <= LARGEST_ID or not (head := sql.execute(query, [number]).fetchone()):
                raise NotFoundError("quotes.no_such_quote", quote=number)
            lines = sql.execute(
                """SELECT content FROM lines JOIN line_versions ON id = version
                WHERE lines.quote = ? AND lines.line = ifnull(?, lines.line) ORDER BY lines.line""",
                [number, only_line],
            ).fetchall()
            decisions = _contents(sql, "decisions", number)
            history = [] if only_line else _contents(sql, "history", number)
        revision, customer, reference, lang, created, changed, is_closed, last_line = head
        return Quote(
            number,
            revision,
            customer,
            reference,
            lang,
            created=datetime.fromisoformat(created),
            changed=datetime.fromisoformat(changed),
            is_closed=bool(is_closed),
            last_line=last_line,
            lines=tuple(_decoded(QuoteLine, zlib.decompress(content)) for (content,) in lines),
            decisions=tuple(_decoded(Decision, content) for content in decisions),
            history=tuple(_decoded(Event, content) for content in history),
        )

    def save(self, state: QuoteState, rules: str) -> int:
        """Write what the quote's latest revision changed, and return the quote's number.

        `rules` names the rules that the state was assessed under. Raises `ConflictError` unless the stored
        quote is the revision before.
        """
        quote = state.quote
        with self.database.transaction(writes=True) as sql:
            number = _write_head(sql, quote)
            _write_lines(sql, number, quote)
            for decision in (item for item in quote.decisions if item.stamp.revision == quote.revision):
                row = number, decision.product, decision.basis, _encoded(decision)
                sql.execute("INSERT INTO decisions VALUES (NULL, ?, ?, ?, ?)", row)
            for event in (item for item in quote.history if item.stamp.revision == quote.revision):
                sql.execute("INSERT INTO history VALUES (NULL, ?, ?)", [number, _encoded(event)])
            _write_index(sql, number, state, rules)
        return number

    def indexed_under_other(self, rules: str, limit: int) -> list[int]:
        """The newest open quotes whose decisions may have lapsed since their status was stored."""
        query = """SELECT id FROM quotes
            WHERE indexed_under IS NOT NULL AND indexed_under != ? ORDER BY id DESC LIMIT ?"""
        return [number for (number,) in self._rows(query, rules, limit)]

    def reindex(self, state: QuoteState, rules: str) -> None:
        with self.database.transaction(writes=True) as sql:
            _write_index(sql, state.quote.id, state, rules)

    def find(
        self, text: str = "", status: Status | None = None, before: int | None = None, limit: int = 50
    ) -> list[ListedQuote]:
        """The newest first. Each word must be the number, or part of the customer, reference or a code."""
        conditions = ["id < ?", "status = ifnull(?, status)"]
        arguments: list[object] = [min(before or LARGEST_ID, LARGEST_ID), status]
        for word in filter(None, map(fold, text.split()[:_MOST_WORDS])):
            conditions.append("(instr(search, ?) OR id = ?)")
            arguments += [word, int(word) if word.isdecimal() and len(word) < 18 else None]
        query = f"""SELECT id, customer, reference, status, line_count, is_closed, changed FROM quotes
            WHERE {" AND ".join(conditions)} ORDER BY id DESC LIMIT ?"""
        return [
            ListedQuote(
                number, customer, reference, Status(status), count, bool(closed), datetime.fromisoformat(at)
            )
            for number, customer, reference, status, count, closed, at in self._rows(query, *arguments, limit)
        ]

    def queue(self, party: Party, limit: int, offset: int = 0) -> list[QueueEntry]:
        query = """SELECT quote, line, basis FROM queue WHERE party = ?
            ORDER BY since, quote, line LIMIT ? OFFSET ?"""
        return [QueueEntry(*row) for row in self._rows(query, party, limit, offset)]

    def queue_lengths(self) -> dict[Party, int]:
        return dict(self._rows("SELECT party, count(*) FROM queue GROUP BY party"))

    def decisions_on(self, product: str, basis: str, limit: int) -> list[tuple[int, Decision]]:
        """The latest decisions on one case in any quote, each with the number of its quote."""
        query = (
            "SELECT quote, content FROM decisions WHERE product = ? AND basis = ? ORDER BY id DESC LIMIT ?"
        )
        return [(quote, _decoded(Decision, text)) for quote, text in self._rows(query, product, basis, limit)]

    def open_quotes(self, product: str) -> Iterator[Quote]:
        """The quotes that are not closed and have a line of this product, the newest first."""
        query = """SELECT id FROM quotes WHERE NOT is_closed
            AND EXISTS (SELECT 1 FROM lines WHERE quote = id AND product = ?) ORDER BY id DESC"""
        return (self.load(number) for (number,) in self._rows(query, product))

    def _rows(self, query: str, *arguments: object) -> list[Any]:
        with self.database.transaction() as sql:
            return sql.execute(query, arguments).fetchall()


def _contents(sql: sqlite3.Connection, table: str, quote: int) -> list[str]:
    return [
        text for (text,) in sql.execute(f"SELECT content FROM {table} WHERE quote = ? ORDER BY id", [quote])
    ]


def _write_head(sql: sqlite3.Connection, quote: Quote) -> int:
    columns = {name: getattr(quote, name) for name in _HEAD}
    columns |= {"created": quote.created.isoformat(), "changed": quote.changed.isoformat()}
    columns |= {"line_count": len(quote.lines), "search": _search_text(quote), "status": Status.WAITING}
    names, values = ", ".join(columns), ", ".join(f":{name}" for name in columns)
    if not quote.id:
        return sql.execute(f"INSERT INTO quotes ({names}) VALUES ({values})", columns).lastrowid or 0
    update = f"UPDATE quotes SET ({names}) = ({values}) WHERE id = :id AND revision = :revision - 1"
    if not sql.execute(update, {**columns, "id": quote.id}).rowcount:
        raise ConflictError("quotes.changed_just_now")
    return quote.id


def _write_lines(sql: sqlite3.Connection, number: int, quote: Quote) -> None:
    present = ", ".join(str(line.id) for line in quote.lines)
    sql.execute(f"DELETE FROM lines WHERE quote = ? AND line NOT IN ({present})", [number])
    for line in (item for item in quote.lines if item.revision == quote.revision):
        row = number, line.id, line.revision, zlib.compress(_encoded(line).encode())
        version = sql.execute("INSERT INTO line_versions VALUES (NULL, ?, ?, ?, ?)", row).lastrowid
        sql.execute(
            "REPLACE INTO lines VALUES (?, ?, ?, ?)", [number, line.id, line.request.product, version]
        )


def _write_index(sql: sqlite3.Connection, number: int, state: QuoteState, rules: str) -> None:
    """The status and the queues follow from the rest. They are stored only so that lists are quick."""
    quote = state.quote
    under = rules if quote.decisions and not quote.is_closed else None
    update = "UPDATE quotes SET status = ?, indexed_under = ? WHERE id = ? AND revision = ?"
    if not sql.execute(update, [state.status, under, number, quote.revision]).rowcount:
        return  # a later revision has written its own
    sql.execute("DELETE FROM queue WHERE quote = ?", [number])
    for line in () if quote.is_closed else state.lines:
        for item in line.open_findings:
            row = number, line.line.id, item.finding.basis, item.party, item.raised.at.isoformat()
            sql.execute("REPLACE INTO queue VALUES (?, ?, ?, ?, ?)", row)


def _search_text(quote: Quote) -> str:
    texts = [quote.customer, quote.reference]
    for line in quote.lines:
        code = next(iter(line.snapshot.result["outputs"].values()), "")
        texts += [code, line.request.article or "", str(line.request.inputs.get(DESIGNATION) or "")]
    return " ".join(sorted({spelling for text in texts for spelling in spellings(text)}))


def _encoded(record: QuoteLine | Decision | Event) -> str:
    # Escaped to ASCII, since UTF-8 cannot hold the lone surrogates that a file or a client may have sent.
    plain = _ADAPTERS[type(record)].dump_python(record)
    return json.dumps(plain, separators=(",", ":"), default=datetime.isoformat)


def _decoded(kind: type[_Record], text: str | bytes) -> _Record:
    record: _Record = _ADAPTERS[kind].validate_python(json.loads(text))
    return record
