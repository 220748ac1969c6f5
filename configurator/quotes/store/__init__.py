"""Quotes in and out of one SQLite file. Lines, decisions and events are JSON, and are only ever added to.

    QuoteStore(folder).load(12)  ->  Quote(id=12, revision=3, customer="Müller AG", lines=(...), ...)

`database` opens the file, and `schema` has its tables. Beside the quotes stand the `index` for lists and
queues, the desk's `memory` with the customers' files, and the `rule_sets` that lines were checked under.
`numbering` keeps a restored file from giving a number out twice.
"""

import json
import sqlite3
import zlib
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import TypeAdapter

from configurator.quotes.decisions import QuoteState, Status
from configurator.quotes.model import ConflictError, Decision, NotFoundError, Quote
from configurator.quotes.store.database import LARGEST_ID, Database
from configurator.quotes.store.index import QuoteIndex, search_text, write_entry
from configurator.quotes.store.memory import Extras, MemoryStore
from configurator.quotes.store.rule_sets import RuleSets

_HEAD = ("revision", "customer", "reference", "lang", "created", "changed", "is_closed", "last_line")
_JSON_IN_HEAD = ("terms", "inbox")
_QUOTE, _DECISION = TypeAdapter(Quote), TypeAdapter(Decision)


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
        self.reindexing_under: str | None = None  # the rules that a thread is bringing the index up to

    def load(self, number: int, *, only_line: int | None = None) -> Quote:
        """Read a quote. With `only_line` it lacks other lines and its history, and must not be saved."""
        columns = (*_HEAD, *_JSON_IN_HEAD)
        query = f"SELECT {', '.join(columns)} FROM quotes WHERE id = ?"
        with self.database.transaction() as sql:
            head = sql.execute(query, [number]).fetchone() if 0 < number <= LARGEST_ID else None
            if head is None:
                raise NotFoundError("quotes.no_such_quote", quote=number)
            query = """SELECT content FROM lines JOIN line_versions ON id = version
                WHERE lines.quote = ? AND lines.line = ifnull(?, lines.line) ORDER BY lines.line"""
            lines = sql.execute(query, [number, only_line]).fetchall()
            plain: dict[str, Any] = dict(zip(columns, head, strict=True), id=number)
            for table in ("decisions",) if only_line else ("decisions", "history"):
                rows = sql.execute(f"SELECT content FROM {table} WHERE quote = ? ORDER BY id", [number])
                plain[table] = [json.loads(content) for (content,) in rows]
        plain |= {name: json.loads(plain[name]) for name in _JSON_IN_HEAD}
        plain["lines"] = [json.loads(zlib.decompress(content)) for (content,) in lines]
        return _QUOTE.validate_python(plain)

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
            _write_additions(sql, number, quote)
            write_entry(sql, number, state, rules_key)
            extras.write(sql, quote.changed)
            if attempt:
                sql.execute("INSERT INTO attempts VALUES (?, ?, ?)", [attempt.key, number, attempt.digest])
        return Saved(number, is_repeat=False)

    def decisions_on(self, product: str, basis: str, limit: int) -> list[tuple[int, Decision]]:
        """List the latest decisions on one case in any quote, each with the number of its quote."""
        query = "SELECT quote, content FROM decisions WHERE product = ? AND basis = ? ORDER BY id DESC"
        rows = self.database.rows(f"{query} LIMIT ?", product, basis, limit)
        return [(quote, _DECISION.validate_python(json.loads(text))) for quote, text in rows]

    def open_quotes(self, product: str) -> Iterator[Quote]:
        """Read the quotes that are not closed and have a line of this product, the newest first."""
        query = """SELECT id FROM quotes WHERE NOT is_closed
            AND EXISTS (SELECT 1 FROM lines WHERE quote = id AND product = ?) ORDER BY id DESC"""
        return (self.load(number) for (number,) in self.database.rows(query, product))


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
    columns = {name: getattr(quote, name) for name in _HEAD}
    columns |= {"created": quote.created.isoformat(), "changed": quote.changed.isoformat()}
    for name, plain in _QUOTE.dump_python(quote, include=set(_JSON_IN_HEAD)).items():
        columns[name] = _encoded(plain)
    columns |= {"line_count": len(quote.lines), "search": search_text(quote), "status": Status.WAITING}
    names, values = ", ".join(columns), ", ".join(f":{name}" for name in columns)
    if not quote.id:
        return sql.execute(f"INSERT INTO quotes ({names}) VALUES ({values})", columns).lastrowid or 0
    update = f"UPDATE quotes SET ({names}) = ({values}) WHERE id = :id AND revision = :revision - 1"
    if not sql.execute(update, {**columns, "id": quote.id}).rowcount:
        raise ConflictError("quotes.changed_just_now")
    return quote.id


def _write_additions(sql: sqlite3.Connection, number: int, quote: Quote) -> None:
    """Write the lines, decisions and events of the quote's latest revision, and drop removed lines."""
    present = ", ".join(str(line.id) for line in quote.lines)
    sql.execute(f"DELETE FROM lines WHERE quote = ? AND line NOT IN ({present})", [number])
    added = replace(
        quote,
        lines=tuple(item for item in quote.lines if item.revision == quote.revision),
        decisions=tuple(item for item in quote.decisions if item.stamp.revision == quote.revision),
        history=tuple(item for item in quote.history if item.stamp.revision == quote.revision),
    )
    plain = _QUOTE.dump_python(added)
    for line in plain["lines"]:
        row: tuple[object, ...] = number, line["id"], quote.revision, zlib.compress(_encoded(line).encode())
        version = sql.execute("INSERT INTO line_versions VALUES (NULL, ?, ?, ?, ?)", row).lastrowid
        row = number, line["id"], line["request"]["product"], version
        sql.execute("REPLACE INTO lines VALUES (?, ?, ?, ?)", row)
    for decision in plain["decisions"]:
        row = number, decision["product"], decision["basis"], _encoded(decision)
        sql.execute("INSERT INTO decisions VALUES (NULL, ?, ?, ?, ?)", row)
    for event in plain["history"]:
        sql.execute("INSERT INTO history VALUES (NULL, ?, ?)", [number, _encoded(event)])


def _encoded(plain: object) -> str:
    # Escaped to ASCII, since UTF-8 cannot hold the lone surrogates that a file or a client may have sent.
    return json.dumps(plain, separators=(",", ":"), default=lambda moment: moment.isoformat())
