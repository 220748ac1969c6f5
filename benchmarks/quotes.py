"""How long a user waits for the list of quotes, a search and a queue, with years of quotes in the store."""

import gc
import random
import sqlite3
import statistics
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from fastapi.testclient import TestClient

from benchmarks.lines import LineMaker, write_csv
from benchmarks.measuring import Bench, Figure, Job
from configurator.__main__ import OBJECTS_BETWEEN_COLLECTIONS
from configurator.people import Person, Role
from configurator.product import Product, checked_rules
from configurator.quotes.decisions import Status
from configurator.quotes.model import LineRequest
from configurator.quotes.service import QuoteService
from configurator.quotes.store import QuoteStore
from configurator.ruleset.folder import builtin_root, products_in
from configurator.web import SecretLink, create_app

DIFFERENT_QUOTES = 100
SYLLABLES = "al ber con dor fa gen hol ka lin mar no pe ro sta tec vo"


def list_and_search(bench: Bench, belts: Product) -> Iterator[Figure]:
    count = bench.count(50_000)
    # One more comment makes these other rules than the server's, so every stored line is outdated.
    earlier = belts.rules.folder.with_files({f"rules/{belts.rules.name}/note.yaml": "# Earlier rules.\n"})
    customers = _fill(QuoteStore(bench.folder), Product(checked_rules(earlier, belts.rules.on)), count)
    size = sum(path.stat().st_size for path in bench.folder.iterdir())
    yield Figure(f"{count:,} quotes, kB each", size / count / 1000)
    yield from _after_a_change_of_rules(bench, count)
    pages = {
        "list": ["/quotes", *(f"/quotes?status={status}" for status in ("ready", "waiting", "blocked"))] * 5,
        "search": [f"/quotes?q={customer}" for customer in customers[:10]]
        + [f"/quotes?q={words}" for words in ("AT10/1500", "PO-17", "T5 500", "nobody", "no+such+code")] * 2,
        "queue": [f"/queues/{party}" for party in ("engineering", "supplier")] * 10,
    }
    for name, addresses in pages.items():
        app = create_app(data=bench.folder, access=SecretLink("secret"))
        with TestClient(app, headers={"Authorization": "Bearer secret"}) as client:
            client.get("/timing-belt/catalog")
            times = [1000 * bench.seconds(partial(_get, client, address)) for address in addresses]
        detail = f"median {statistics.median(times):.0f} ms, first {times[0]:.0f} ms"
        yield Figure(
            f"quotes: {name} page, ms, slowest", max(times), detail, at_most=None if name == "queue" else 100
        )


def _after_a_change_of_rules(bench: Bench, count: int) -> Iterator[Figure]:
    """Time the first page of each filter, and then the work that a server does after it has answered."""
    names = products_in(builtin_root())
    service = QuoteService(QuoteStore(bench.folder), {name: Product.load(None, name) for name in names})
    times = {}
    for status in Status:
        times[status] = 1000 * bench.seconds(partial(service.find, status=status))
        with service.store.database.transaction(writes=True) as sql:
            sql.execute("UPDATE quotes SET indexed_under = ''")
    detail = ", ".join(f"{status} {time:.0f} ms" for status, time in times.items())
    yield Figure("quotes: first filter under new rules, ms, slowest", max(times.values()), detail)
    seconds = bench.seconds(service.reindex_all)
    yield Figure("quotes: assessing all anew, ms each", 1000 * seconds / count, f"{seconds:.1f} s")
    service.store.database.close()


def against_batch(bench: Bench, belts: Product) -> Iterator[Figure]:
    """Make a quote from a file, as the first request to a new server, and check the same file by command."""
    orders, checked = bench.folder / "order.csv", bench.folder / "checked.csv"
    write_csv(orders, LineMaker(belts).lines(min(bench.count(500), 500)))
    ours, batch = bench.medians(
        lambda: bench.cold(_making_a_quote, orders),
        lambda: bench.command("batch", orders, "--fixes", "-o", checked),
    )
    detail = f"{ours:.2f} s against {batch:.2f} s"
    yield Figure("a quote of 500 lines / batch --fixes", ours / batch, detail, at_most=2)


def _making_a_quote(orders: Path) -> Job:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)  # as `serve` and `batch` do
    app = create_app(data=Path(tempfile.mkdtemp(dir=orders.parent)), access=SecretLink("secret"))
    client = TestClient(app, headers={"Authorization": "Bearer secret"})
    upload = {"file": (orders.name, orders.read_bytes())}

    def make() -> None:
        with client:  # or the server's worker would outlive it
            client.post("/api/v1/quotes/from-file", files=upload).raise_for_status()

    return make


def _get(client: TestClient, address: str) -> None:
    client.get(address).raise_for_status()


def _fill(store: QuoteStore, belts: Product, count: int) -> list[str]:
    """A hundred quotes of one to five lines are checked, and saved over and over under other names."""
    chance, maker = random.Random(1), LineMaker(belts)
    service = QuoteService(store, {belts.rules.name: belts})
    states = []
    for _ in range(min(DIFFERENT_QUOTES, count)):
        revision = service.start(Person("anna", frozenset(Role)))
        revision.describe("", "", "en")
        revision.add([LineRequest(belts.rules.name, line, 1) for line in maker.lines(chance.randint(1, 5))])
        states.append(service.save(revision))
    customers = ["".join(chance.choices(SYLLABLES.split(), k=4)).title() for _ in range(2000)]
    with store.database.transaction(writes=True) as sql:
        for number in range(len(states) + 1, count + 1):
            _copy(sql, chance.choice(states).quote.id, number, chance.choice(customers))
    store.database.close()
    return customers


def _copy(sql: sqlite3.Connection, original: int, number: int, customer: str) -> None:
    """The rows are copied, since checking every line anew would take most of an hour."""
    names = {"original": original, "number": number, "customer": customer, "reference": f"PO-{number}"}
    for statement in (
        """INSERT INTO quotes SELECT :number, revision, :customer, :reference, lang, is_closed, created,
            changed, last_line, status, line_count, indexed_under,
            lower(:customer) || ' po' || :number || ' ' || search, terms, inbox, own_status
            FROM quotes WHERE id = :original""",
        """INSERT INTO line_versions SELECT NULL, :number, line, revision, content FROM line_versions
            WHERE quote = :original""",
        """INSERT INTO lines SELECT :number, line, (SELECT product FROM lines WHERE quote = :original), id
            FROM line_versions WHERE quote = :number""",
        "INSERT INTO history SELECT NULL, :number, content FROM history WHERE quote = :original",
        "INSERT INTO queue SELECT :number, line, basis, party, since FROM queue WHERE quote = :original",
    ):
        sql.execute(statement, names)
