"""Quotes in and out of one SQLite file. Lines, decisions and events are JSON, and are only ever added to.

    QuoteStore(folder).load(12)  ->  Quote(id=12, revision=3, customer="Müller AG", lines=(...), ...)

`database` opens the file, and `schema` has its tables. Beside the quotes stand the `index` for lists and
queues, the desk's `memory` with the customers' files, and the `rule_sets` that lines were checked under.
"""

import json
import sqlite3
import threading
import zlib
from collections.abc import Iterator
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from pydantic import TypeAdapter

from configurator.quotes.decisions import QuoteState, Status
from configurator.quotes.errors import ConflictError, NotFoundError
from configurator.quotes.inbox import Inbox
from configurator.quotes.model import Decision, Event, Quote, QuoteLine
from configurator.quotes.store.database import LARGEST_ID, Database
from configurator.quotes.store.index import QuoteIndex, search_text, write_entry
from configurator.quotes.store.memory import Extras, MemoryStore
from configurator.quotes.store.rule_sets import RuleSets
from configurator.quotes.terms import Terms

_PLAIN_COLUMNS = ("revision", "customer", "reference", "lang", "is_closed", "last_line")
_Record = TypeVar("_Record", QuoteLine, Decision, Event, Terms, Inbox)


class SentRequest(NamedTuple):
    """A request that its sender may send again, if the answer gets lost."""

    key: str
    """Chosen by the sender, and the same each time."""
    digest: str
    """Of what it asks for."""


class Saved(NamedTuple):
    number: int
    is_repeat: bool
    """The attempt had been carried out before, so nothing was written."""


class QuoteStore:
    def __init__(self, folder: Path) -> None:
        self.database = Database(folder)
        self.index = QuoteIndex(self.database)
        self.memory = MemoryStore(self.database)
        self.rule_sets = RuleSets(self.database)
        self.reindexing = threading.Lock()

    @property
    def exists(self) -> bool:
        return self.database.path.exists()

    def load(self, number: int, *, only_line: int | None = None) -> Quote:
        """Read a quote. With `only_line` it lacks other lines and its history, and must not be saved."""
        columns = ", ".join(("created", "changed", "terms", "inbox", *_PLAIN_COLUMNS))
        query = f"SELECT {columns} FROM quotes WHERE id = ?"
        with self.database.transaction() as sql:
            head = sql.execute(query, [number]).fetchone() if 0 < number <= LARGEST_ID else None
            if head is None:
                raise NotFoundError("quotes.no_such_quote", quote=number)
            lines = sql.execute(
                """SELECT content FROM lines JOIN line_versions ON id = version
                WHERE lines.quote = ? AND lines.line = ifnull(?, lines.line) ORDER BY lines.line""",
                [number, only_line],
            ).fetchall()
            decisions = _contents(sql, "decisions", number)
            history = [] if only_line else _contents(sql, "history", number)
        created, changed, terms, inbox, revision, customer, reference, lang, is_closed, last_line = head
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
            terms=_decoded(Terms, terms),
            inbox=_decoded(Inbox, inbox),
        )

    def save(self, state: QuoteState, rules_key: str, attempt: SentRequest | None, extras: Extras) -> Saved:
        """Write what the quote's latest revision changed.

        `rules_key` names the rules that the state was assessed under. Raises `ConflictError` unless the
        stored quote is the revision before.
        """
        quote = state.quote
        with self.database.transaction(writes=True) as sql:
            earlier = _quote_saved_by(sql, attempt) if attempt else None
            if earlier:
                return Saved(earlier, is_repeat=True)
            number = _write_head(sql, quote)
            _write_lines(sql, number, quote)
            for decision in (item for item in quote.decisions if item.stamp.revision == quote.revision):
                row = number, decision.product, decision.basis, _encoded(decision)
                sql.execute("INSERT INTO decisions VALUES (NULL, ?, ?, ?, ?)", row)
            for event in (item for item in quote.history if item.stamp.revision == quote.revision):
                sql.execute("INSERT INTO history VALUES (NULL, ?, ?)", [number, _encoded(event)])
            write_entry(sql, number, state, rules_key)
            extras.write(sql, quote.changed)
            if attempt:
                sql.execute("INSERT INTO attempts VALUES (?, ?, ?)", [attempt.key, number, attempt.digest])
        return Saved(number, is_repeat=False)

    def decisions_on(self, product: str, basis: str, limit: int) -> list[tuple[int, Decision]]:
        """List the latest decisions on one case in any quote, each with the number of its quote."""
        query = "SELECT quote, content FROM decisions WHERE product = ? AND basis = ? ORDER BY id DESC"
        rows = self.database.rows(f"{query} LIMIT ?", product, basis, limit)
        return [(quote, _decoded(Decision, text)) for quote, text in rows]

    def open_quotes(self, product: str) -> Iterator[Quote]:
        """Read the quotes that are not closed and have a line of this product, the newest first."""
        query = """SELECT id FROM quotes WHERE NOT is_closed
            AND EXISTS (SELECT 1 FROM lines WHERE quote = id AND product = ?) ORDER BY id DESC"""
        return (self.load(number) for (number,) in self.database.rows(query, product))


def _contents(sql: sqlite3.Connection, table: str, quote: int) -> list[str]:
    rows = sql.execute(f"SELECT content FROM {table} WHERE quote = ? ORDER BY id", [quote])
    return [text for (text,) in rows]


def _quote_saved_by(sql: sqlite3.Connection, attempt: SentRequest) -> int | None:
    """Give the quote that this attempt has changed already, if any.

    If it asked for something else then, neither saving nor skipping it is right, so the sender is told.
    """
    row = sql.execute("SELECT quote, digest FROM attempts WHERE key = ?", [attempt.key]).fetchone()
    if row is None:
        return None
    if row[1] != attempt.digest:
        raise ConflictError("quotes.saved_after_all", quote=row[0])
    return int(row[0])


def _write_head(sql: sqlite3.Connection, quote: Quote) -> int:
    """Write the quote's own row, and give its number. `write_entry` puts the true status in."""
    columns = {name: getattr(quote, name) for name in _PLAIN_COLUMNS}
    columns |= {"created": quote.created.isoformat(), "changed": quote.changed.isoformat()}
    columns |= {"terms": _encoded(quote.terms), "inbox": _encoded(quote.inbox)}
    columns |= {"line_count": len(quote.lines), "search": search_text(quote), "status": Status.WAITING}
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


@cache
def _adapter(kind: type) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def _encoded(record: QuoteLine | Decision | Event | Terms | Inbox) -> str:
    # Escaped to ASCII, since UTF-8 cannot hold the lone surrogates that a file or a client may have sent.
    plain = _adapter(type(record)).dump_python(record)
    return json.dumps(plain, separators=(",", ":"), default=lambda moment: moment.isoformat())


def _decoded(kind: type[_Record], text: str | bytes) -> _Record:
    record: _Record = _adapter(kind).validate_python(json.loads(text))
    return record
