"""What lists and queues are drawn from: each quote's status, open points and words to search for.

All of it follows from the quotes and the rules, and is stored only so that lists are quick. Each quote's
entry names the rules that it was made under, so that it is made anew when those change.
"""

import sqlite3
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from configurator.quotes.decisions import QuoteState, Status
from configurator.quotes.model import Quote
from configurator.quotes.store.database import Database
from configurator.reading.spelling import fold, spellings
from configurator.ruleset import DESIGNATION
from configurator.ruleset.models.rules import Party

LARGEST_ID = 2**63 - 1
_MOST_WORDS = 10


class ListedQuote(NamedTuple):
    id: int
    customer: str
    reference: str
    status: Status
    line_count: int
    is_closed: bool
    changed: datetime
    indexed_under: str

    def to_dict(self) -> dict[str, Any]:
        fields = self._asdict() | {"changed": self.changed.isoformat()}
        del fields["indexed_under"]
        return fields


class QueueEntry(NamedTuple):
    quote: int
    line: int
    basis: str


@dataclass(frozen=True)
class QuoteIndex:
    database: Database

    def find(
        self,
        text: str = "",
        status: Status | None = None,
        before: int | None = None,
        limit: int = 50,
        rules_key: str | None = None,
    ) -> list[ListedQuote]:
        """List quotes with their stored status, the newest first. `QuoteService.find` gives today's.

        Each word must be the number, or part of the customer, the reference or a code. A quote that was
        indexed under other rules than `rules_key` may have any status by now, so it passes that filter.
        """
        conditions = ["id < ?", "(status = ifnull(?, status) OR indexed_under != ?)"]
        arguments: list[object] = [min(before or LARGEST_ID, LARGEST_ID), status, rules_key]
        for word in filter(None, map(fold, text.split()[:_MOST_WORDS])):
            conditions.append("(instr(search, ?) OR id = ?)")
            arguments += [word, int(word) if word.isdecimal() and len(word) < 18 else None]
        query = f"""SELECT {", ".join(ListedQuote._fields)} FROM quotes
            WHERE {" AND ".join(conditions)} ORDER BY id DESC LIMIT ?"""
        return [_listed(row) for row in self._rows(query, *arguments, limit)]

    def queue(self, party: Party, limit: int, offset: int = 0) -> list[QueueEntry]:
        query = """SELECT quote, line, basis FROM queue WHERE party = ?
            ORDER BY since, quote, line LIMIT ? OFFSET ?"""
        return [QueueEntry(*row) for row in self._rows(query, party, limit, offset)]

    def queue_lengths(self) -> dict[Party, int]:
        return dict(self._rows("SELECT party, count(*) FROM queue GROUP BY party"))

    def outdated(self, rules_key: str, limit: int) -> list[int]:
        """List the newest open quotes that were indexed under other rules."""
        # Unlike "!=", two ranges are looked up in the index without reading all of it.
        query = """SELECT id FROM quotes WHERE NOT is_closed AND indexed_under < ?
            UNION ALL SELECT id FROM quotes WHERE NOT is_closed AND indexed_under > ?"""
        numbers = [number for (number,) in self._rows(query, rules_key, rules_key)]
        return sorted(numbers, reverse=True)[:limit]

    def update(self, states: Iterable[QuoteState], rules_key: str) -> None:
        with self.database.transaction(writes=True) as sql:
            for state in states:
                write_entry(sql, state.quote.id, state, rules_key)

    def _rows(self, query: str, *arguments: object) -> list[Any]:
        with self.database.transaction() as sql:
            return sql.execute(query, arguments).fetchall()


def write_entry(sql: sqlite3.Connection, number: int, state: QuoteState, rules_key: str) -> None:
    """Write one quote's status and its places in the queues, unless a later revision has written its own."""
    update = "UPDATE quotes SET status = ?, indexed_under = ? WHERE id = ? AND revision = ?"
    if not sql.execute(update, [state.status, rules_key, number, state.quote.revision]).rowcount:
        return
    sql.execute("DELETE FROM queue WHERE quote = ?", [number])
    order_doubts: set[str] = set()  # each waits once, at the first line that it holds
    for line in state.lines:
        for item in line.queued_findings:
            if item.finding.is_order_doubt:
                if item.finding.sentence in order_doubts:
                    continue
                order_doubts.add(item.finding.sentence)
            row = number, line.line.id, item.finding.basis, item.party, item.raised.at.isoformat()
            sql.execute("REPLACE INTO queue VALUES (?, ?, ?, ?, ?)", row)


def search_text(quote: Quote) -> str:
    """Give the words by which a quote is found, in each of their spellings."""
    texts = [quote.customer, quote.reference]
    for line in quote.lines:
        code = next(iter(line.snapshot.result["outputs"].values()), "")
        texts += [code, line.request.article or "", str(line.request.inputs.get(DESIGNATION) or "")]
    return " ".join(sorted({spelling for text in texts for spelling in spellings(text)}))


def _listed(row: tuple[Any, ...]) -> ListedQuote:
    number, customer, reference, status, line_count, is_closed, changed, indexed_under = row
    moment = datetime.fromisoformat(changed)
    return ListedQuote(
        number, customer, reference, Status(status), line_count, bool(is_closed), moment, indexed_under
    )
