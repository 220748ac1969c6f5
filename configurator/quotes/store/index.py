"""What lists and queues are drawn from: each quote's status, open points and words to search for.

All of it follows from the quotes and the rules, and is stored only so that lists are quick. Each quote's
entry names the rules that it was made under, so that it is made anew when those change.
"""

import sqlite3
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from configurator.quotes.decisions import QuoteState, Status, assess
from configurator.quotes.model import Quote
from configurator.quotes.store.database import LARGEST_ID, Database
from configurator.reading.spelling import fold, spellings
from configurator.ruleset import DESIGNATION
from configurator.ruleset.models.rules import Party

_MOST_WORDS = 10


class ListedQuote(NamedTuple):
    id: int
    customer: str
    reference: str
    status: Status
    line_count: int
    is_closed: bool
    changed: datetime
    is_outdated: bool
    """It was indexed under other rules, and today's may give it another status."""

    def to_dict(self) -> dict[str, Any]:
        fields = self._asdict() | {"changed": self.changed.isoformat()}
        del fields["is_outdated"]
        return fields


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
        """List quotes with their indexed status, the newest first. `QuoteService.find` gives today's.

        Each word must be the number, or part of the customer, the reference or a code. A quote that was
        indexed under other rules than `rules_key` passes the filter of each status that it may have by now.
        """
        conditions = ["id < ?"]
        arguments: list[object] = [rules_key, min(before or LARGEST_ID, LARGEST_ID)]
        if status:
            conditions.append("(status = ? OR is_outdated)")
            arguments.append(status)
        if status and status != Status.WAITING:  # newer rules can make a quote wait, and nothing else
            conditions.append("ifnull(own_status, ?) = ?")
            arguments += [status, status]
        for word in filter(None, map(fold, text.split()[:_MOST_WORDS])):
            conditions.append("(instr(search, ?) OR id = ?)")
            arguments += [word, int(word) if word.isdecimal() and len(word) < 18 else None]
        query = f"""SELECT id, customer, reference, status, line_count, is_closed, changed,
            indexed_under != ? AND own_status IS NOT 'waiting' AS is_outdated
            FROM quotes WHERE {" AND ".join(conditions)} ORDER BY id DESC LIMIT ?"""
        found = []
        for *head, indexed, lines, closed, changed, outdated in self.database.rows(query, *arguments, limit):
            rest = Status(indexed), lines, bool(closed), datetime.fromisoformat(changed), bool(outdated)
            found.append(ListedQuote._make((*head, *rest)))
        return found

    def queue(self, party: Party, limit: int, offset: int = 0) -> list[tuple[int, int, str]]:
        """List the quote, the line and the basis of each finding that waits for a party, the oldest first."""
        query = """SELECT quote, line, basis FROM queue WHERE party = ?
            ORDER BY since, quote, line LIMIT ? OFFSET ?"""
        return self.database.rows(query, party, limit, offset)

    def queue_lengths(self) -> dict[Party, int]:
        return dict(self.database.rows("SELECT party, count(*) FROM queue GROUP BY party"))

    def outdated(self, rules_key: str, limit: int) -> list[int]:
        """List the newest open quotes that were indexed under other rules."""
        # Unlike "!=", two ranges are looked up in the index without reading all of it.
        query = """SELECT id FROM quotes WHERE NOT is_closed AND indexed_under < ?
            UNION ALL SELECT id FROM quotes WHERE NOT is_closed AND indexed_under > ?"""
        numbers = [number for (number,) in self.database.rows(query, rules_key, rules_key)]
        return sorted(numbers, reverse=True)[:limit]

    def update(self, states: Iterable[QuoteState], rules_key: str) -> None:
        with self.database.transaction(writes=True) as sql:
            for state in states:
                write_entry(sql, state.quote.id, state, rules_key)


def write_entry(sql: sqlite3.Connection, number: int, state: QuoteState, rules_key: str) -> None:
    """Write one quote's status and its places in the queues, unless a later revision has written its own."""
    update = "UPDATE quotes SET status = ?, own_status = ?, indexed_under = ? WHERE id = ? AND revision = ?"
    own_status = assess(state.quote, {}).status
    if not sql.execute(update, [state.status, own_status, rules_key, number, state.quote.revision]).rowcount:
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
