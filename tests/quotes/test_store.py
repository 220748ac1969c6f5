"""Nothing acknowledged is lost: conflicts, migrations, backups, a killed process and a full disk."""

import shutil
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing, suppress
from pathlib import Path

import pytest
from crates import ANNA, BERT, HEAVY, PLAIN, TOO_DEEP, crate

from configurator.errors import ConfiguratorError
from configurator.quotes.export import export
from configurator.quotes.model import ConflictError, NotFoundError, StoreError
from configurator.quotes.service import QuoteService
from configurator.quotes.store import QuoteStore, database

WRITER = """
import sys
from itertools import count
from pathlib import Path
from crates import ANNA, HEAVY, crate
from configurator.product import Product
from configurator.quotes.model import StoreError
from configurator.quotes.service import QuoteService
from configurator.quotes.store import QuoteStore

quotes = QuoteService(QuoteStore(Path(sys.argv[1])), {"box": Product.load(sys.argv[2])})
quotes.store.database.open()
if limit := int(sys.argv[3]):
    import resource
    resource.setrlimit(resource.RLIMIT_FSIZE, (limit, resource.RLIM_INFINITY))
for number in count():
    revision = quotes.start(ANNA)
    revision.describe(f"customer {number}", "", "en")
    revision.add([crate(HEAVY)] * 3)
    try:
        print(quotes.save(revision).quote.id, flush=True)
    except StoreError as error:
        sys.exit(f"{error} Readable: {len(quotes.store.index.find(limit=500))}")
"""


def writer(store, folder, largest_file=0):
    """A process that saves quotes without end, and prints each number once it is saved."""
    command = [sys.executable, "-c", WRITER, store.database.path.parent, folder, str(largest_file)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, text=True, cwd=Path(__file__).parents[1], **pipes)


def whole_quotes(folder):
    """The numbers of the quotes in a folder, each of which must have all that the writer gave it."""
    store = QuoteStore(folder)
    with closing(store.database), store.database.transaction() as sql:
        assert sql.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    with closing(store.database):
        quotes = [store.load(item.id) for item in store.index.find(limit=100_000)]
        assert {(len(quote.lines), len(quote.history)) for quote in quotes} == {(3, 4)}
        assert store.index.queue_lengths() == {"engineering": 3 * len(quotes)}
    return {quote.id for quote in quotes}


def test_a_quote_comes_back_as_it_was_saved(start, change, store):
    start(HEAVY | {"marking": "Größe \ud800 ✓"}, TOO_DEEP, PLAIN | {"wood": "oak"}, customer="Zoë\0 \ud800")
    saved = change(BERT, "decide", 1, "heavy", "accept", "Geprüft", "Only indoors").quote
    store.database.close()
    assert store.load(1) == saved


@pytest.mark.parametrize("number", [0, 2, -1, 10**30])
def test_an_unknown_number_is_not_found(start, store, number):
    start(PLAIN)
    with pytest.raises(NotFoundError):
        store.load(number)


@pytest.mark.parametrize("table", ["history", "decisions", "line_versions"])
@pytest.mark.parametrize("statement", ["DELETE FROM {}", "UPDATE {} SET content = ''"])
def test_the_past_can_only_be_added_to(start, change, store, table, statement):
    start(HEAVY)
    change(BERT, "decide", 1, "heavy", "accept", "Fine")
    with pytest.raises(sqlite3.IntegrityError, match="only be added to"), store.database.transaction() as sql:
        sql.execute(statement.format(table))


def test_a_stale_revision_is_a_conflict_that_names_who_came_first(start, change, quotes):
    start(PLAIN, PLAIN)
    change(BERT, "edit", 1, crate(HEAVY))
    for part in ("all", 1):
        with pytest.raises(ConflictError, match="bert"):
            quotes.revise(1, ANNA, 1, part)
    for untouched in (2, "head"):
        assert quotes.revise(1, ANNA, 1, untouched).quote.lines[0].request.inputs == HEAVY


def test_of_changes_made_at_the_same_moment_one_is_saved_and_the_others_are_told(start, quotes, store):
    start(PLAIN)
    ready, saved = threading.Barrier(6), []

    def edit(quantity):
        own = QuoteService(QuoteStore(store.database.path.parent), quotes.products)
        revision = own.revise(1, ANNA, 1)
        revision.edit(1, crate(PLAIN, quantity))
        ready.wait()
        with suppress(ConflictError), closing(own.store.database):
            own.save(revision)
            saved.append(quantity)

    threads = [threading.Thread(target=edit, args=[quantity]) for quantity in range(10, 16)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert [store.load(1).lines[0].request.quantity] == saved


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("", [3, 2, 1]),
        ("MULLER", [1]),
        ("mueller po17", [1]),
        ("müller 4711", []),
        ("cr-300", [2, 1]),
        ("4711", [2]),
        ("%' OR 1=1 --", []),
        ("3 smith", [3]),
    ],
)
def test_quotes_are_found_by_customer_reference_code_or_number(start, store, text, found):
    start(PLAIN)
    start(PLAIN, customer="Jansen", reference="A/4711")
    start(TOO_DEEP, customer="Smith", reference="")
    assert [item.id for item in store.index.find(text)] == found


def test_the_list_is_filtered_by_status_and_goes_on_where_it_stopped(start, store):
    for inputs in (PLAIN, HEAVY, PLAIN, PLAIN):
        start(inputs)
    assert [item.id for item in store.index.find(status="ready", limit=2)] == [4, 3]
    assert [item.id for item in store.index.find(status="ready", before=3)] == [1]


@pytest.mark.slow
def test_killing_the_process_loses_nothing_that_was_acknowledged(store, folder):
    acknowledged = set()
    for count in (1, 7, 25):
        with writer(store, folder) as process:
            acknowledged |= {int(process.stdout.readline()) for _ in range(count)}
            process.kill()
            acknowledged |= {int(line) for line in process.stdout if line.endswith("\n")}
        assert acknowledged <= whole_quotes(store.database.path.parent)


@pytest.mark.skipif(sys.platform == "win32", reason="It limits the size of files as Unix does.")
def test_when_files_cannot_grow_the_save_is_refused_and_the_rest_stays(store, folder):
    with writer(store, folder, largest_file=600_000) as process:
        printed, complaint = process.communicate()
    acknowledged = set(map(int, printed.split()))
    assert acknowledged == whole_quotes(store.database.path.parent)
    assert complaint.endswith(f"Nothing was changed. Readable: {len(acknowledged)}\n")


def test_a_full_disk_refuses_the_change_whole_and_work_goes_on_when_there_is_room(start, change, store):
    before = start(PLAIN).quote
    with store.database.transaction() as sql:
        sql.execute("PRAGMA max_page_count = 1")
    with pytest.raises(StoreError, match="disk is full"):
        change(ANNA, "add", [crate(HEAVY)] * 20)
    assert store.load(1) == before
    with store.database.transaction() as sql:
        sql.execute("PRAGMA max_page_count = 100000")
    assert len(change(ANNA, "add", [crate(HEAVY)] * 20).lines) == 21


def test_a_backup_made_while_another_process_writes_is_whole(store, folder, tmp_path):
    (tmp_path / "restored").mkdir()
    with writer(store, folder) as process:
        try:
            acknowledged = {int(process.stdout.readline()) for _ in range(10)}
            store.database.back_up(tmp_path / "restored" / database.FILE_NAME)
        finally:
            process.kill()
    assert [path.name for path in (tmp_path / "restored").iterdir()] == [database.FILE_NAME]
    assert acknowledged <= whole_quotes(tmp_path / "restored")


def test_a_backup_never_replaces_the_database(start, store):
    start(PLAIN)
    for suffix in ("", "-wal"):
        with pytest.raises(ConfiguratorError, match="database itself"):
            store.database.back_up(Path(f"{store.database.path}{suffix}"))


def with_migration(monkeypatch, store, *statements):
    store.database.close()
    monkeypatch.setattr(database, "MIGRATIONS", (*database.MIGRATIONS, statements))


def test_a_migration_keeps_the_quotes_and_a_copy_of_the_file_before_it(start, store, monkeypatch):
    before, version = start(HEAVY).quote, len(database.MIGRATIONS)
    with_migration(monkeypatch, store, "ALTER TABLE quotes ADD COLUMN owner TEXT DEFAULT 'nobody'")
    assert store.load(1) == before
    with store.database.transaction() as sql:
        assert sql.execute("SELECT owner, user_version FROM quotes, pragma_user_version").fetchall() == [
            ("nobody", version + 1)
        ]
    with closing(sqlite3.connect(store.database.path.with_name(f"quotes-version-{version}.sqlite"))) as copy:
        assert copy.execute("SELECT id, user_version FROM quotes, pragma_user_version").fetchall() == [
            (1, version)
        ]


def test_a_migration_that_fails_changes_nothing(start, store, monkeypatch):
    before = start(HEAVY).quote
    with monkeypatch.context() as patch, pytest.raises(StoreError):
        with_migration(patch, store, "DELETE FROM lines", "ALTER TABLE nothing ADD COLUMN x")
        store.load(1)
    assert store.load(1) == before


def test_a_file_of_a_newer_program_is_refused(start, store, monkeypatch):
    with monkeypatch.context() as patch:
        with_migration(patch, store)
        start(PLAIN)
    store.database.close()
    with pytest.raises(StoreError, match="newer version"):
        store.load(1)


@pytest.mark.parametrize("is_database", [True, False])
def test_a_file_that_is_not_ours_is_refused_and_left_alone(store, is_database):
    path = store.database.path
    path.parent.mkdir()
    if is_database:
        with closing(sqlite3.connect(path)) as other:
            other.execute("CREATE TABLE recipes (name)")
    else:
        path.write_text("Not a database, but long enough to be taken for one." * 10)
    content = path.read_bytes()
    with pytest.raises(StoreError, match=database.FILE_NAME):
        store.index.find()
    assert path.read_bytes() == content


@pytest.mark.parametrize("version", [1])
def test_a_file_of_every_released_version_opens_whole_and_takes_changes(store, belts, version):
    """Each file was written by the program of its time. A release adds one, and none is ever remade."""
    store.database.path.parent.mkdir()
    shutil.copy(Path(__file__).parent / "files" / f"version-{version}.sqlite", store.database.path)
    state = QuoteService(store, {}).get(1)
    assert [line.status for line in state.lines] == ["ready", "blocked", "waiting"]
    assert [remark.text for remark in state.lines[0].line.request.remarks] == ["for 78 °C"]
    quotes = QuoteService(store, {"timing-belt": belts})
    document = export(quotes, state, "html").decode()
    assert all(text in document for text in ("Müller AG", "25 T5/990", "Nur kurzzeitig.", "<svg"))
    assert [item.id for item in store.index.find("muller t5/990")] == [1]
    revision = quotes.revise(1, ANNA, 2)
    revision.take_suggestion(3, 1)
    assert quotes.save(revision).lines[2].line.snapshot.result["inputs"]["width_mm"] == 50
