"""The tables of the SQLite file, as the statements that make each version of it."""

from collections.abc import Sequence


def _append_only(table: str) -> list[str]:
    refusal = f"BEGIN SELECT RAISE(ABORT, '{table} can only be added to'); END"
    return [
        f"CREATE TRIGGER {table}_no_{action.lower()} BEFORE {action} ON {table} {refusal}"
        for action in ("UPDATE", "DELETE")
    ]


END_OF_VERSION_2 = (
    # The rule files that lines were checked under.
    "CREATE TABLE rule_sets (version TEXT PRIMARY KEY, content BLOB NOT NULL)",
    # The status that a quote has by its stored results, whatever today's rules say. NULL until it is indexed.
    "ALTER TABLE quotes ADD COLUMN own_status TEXT",
    # Every status depends on today's rules, so each quote is assessed anew.
    "UPDATE quotes SET indexed_under = ''",
)
"""Some files of version 2 were written without these. They are known by the missing table."""

MIGRATIONS: Sequence[Sequence[str]] = (
    [
        """CREATE TABLE quotes (
            id INTEGER PRIMARY KEY AUTOINCREMENT, revision INTEGER NOT NULL,
            customer TEXT NOT NULL, reference TEXT NOT NULL, lang TEXT NOT NULL, is_closed INTEGER NOT NULL,
            created TEXT NOT NULL, changed TEXT NOT NULL, last_line INTEGER NOT NULL,
            status TEXT NOT NULL, line_count INTEGER NOT NULL, indexed_under TEXT, search TEXT NOT NULL)""",
        "CREATE INDEX quotes_with_decisions ON quotes (indexed_under) WHERE indexed_under IS NOT NULL",
        # A row for each state that a line has been in; `lines` points to the present one.
        """CREATE TABLE line_versions (
            id INTEGER PRIMARY KEY, quote INTEGER NOT NULL REFERENCES quotes, line INTEGER NOT NULL,
            revision INTEGER NOT NULL, content BLOB NOT NULL, UNIQUE (quote, line, revision))""",
        """CREATE TABLE lines (
            quote INTEGER NOT NULL REFERENCES quotes, line INTEGER NOT NULL, product TEXT NOT NULL,
            version INTEGER NOT NULL REFERENCES line_versions, PRIMARY KEY (quote, line)) WITHOUT ROWID""",
        """CREATE TABLE decisions (
            id INTEGER PRIMARY KEY, quote INTEGER NOT NULL REFERENCES quotes,
            product TEXT NOT NULL, basis TEXT NOT NULL, content TEXT NOT NULL)""",
        "CREATE INDEX decisions_by_quote ON decisions (quote)",
        "CREATE INDEX decisions_by_case ON decisions (product, basis)",
        """CREATE TABLE history (
            id INTEGER PRIMARY KEY, quote INTEGER NOT NULL REFERENCES quotes, content TEXT NOT NULL)""",
        "CREATE INDEX history_by_quote ON history (quote)",
        """CREATE TABLE queue (
            quote INTEGER NOT NULL REFERENCES quotes, line INTEGER NOT NULL, basis TEXT NOT NULL,
            party TEXT NOT NULL, since TEXT NOT NULL, PRIMARY KEY (quote, line, basis)) WITHOUT ROWID""",
        "CREATE INDEX queue_by_party ON queue (party, since)",
        *_append_only("line_versions"),
        *_append_only("decisions"),
        *_append_only("history"),
    ],
    [
        # The requests that were carried out, so that one which is sent again adds nothing twice.
        """CREATE TABLE attempts (
            key TEXT PRIMARY KEY, quote INTEGER NOT NULL REFERENCES quotes, digest TEXT NOT NULL
        ) WITHOUT ROWID""",
        "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID",
        "ALTER TABLE quotes ADD COLUMN terms TEXT NOT NULL DEFAULT '{}'",
        # Customers' files, and what the desk remembers from one order to the next.
        "ALTER TABLE quotes ADD COLUMN inbox TEXT NOT NULL DEFAULT '{}'",
        "CREATE TABLE originals (digest TEXT PRIMARY KEY, content BLOB NOT NULL)",
        """CREATE TABLE memory (
            id INTEGER PRIMARY KEY AUTOINCREMENT, kind TEXT NOT NULL, customer TEXT NOT NULL,
            key TEXT NOT NULL, shown TEXT NOT NULL, value TEXT NOT NULL, customer_key TEXT NOT NULL,
            person TEXT NOT NULL, moment TEXT NOT NULL, UNIQUE (kind, customer_key, key))""",
        "DROP INDEX quotes_with_decisions",
        "CREATE INDEX open_quotes_by_rules ON quotes (indexed_under) WHERE NOT is_closed",
        *END_OF_VERSION_2,
    ],
)
"""The statements that lead from each version of the file to the next. A released entry never changes."""
