"""The database as a file: who can read it, and what copying it or putting it back does."""

import os
import shutil
import sqlite3
import time
from contextlib import closing
from pathlib import Path

import pytest
from crates import ANNA, PLAIN

from configurator.errors import ConfiguratorError
from configurator.quotes.model import StoreError
from configurator.quotes.service import QuoteService
from configurator.quotes.store import QuoteStore, numbering
from configurator.quotes.store.database import FILE_NAME
from configurator.quotes.store.schema import END_OF_VERSION_2, MIGRATIONS

RELEASED = Path(__file__).parent / "files" / "version-1.sqlite"


def next_number(folder, quotes):
    service = QuoteService(QuoteStore(folder), quotes.products)
    with closing(service.store.database):
        revision = service.start(ANNA)
        revision.describe("Later AG", "", "en")
        return service.save(revision).quote.id


@pytest.fixture
def elsewhere(tmp_path):
    (tmp_path / "elsewhere").mkdir()
    return tmp_path / "elsewhere" / FILE_NAME


def test_a_copy_by_hand_of_the_one_file_holds_every_saved_quote(start, store, elsewhere):
    saved = start(PLAIN).quote
    shutil.copy(store.database.path, elsewhere)
    copy = QuoteStore(elsewhere.parent)
    with closing(copy.database):
        assert copy.load(1) == saved


def test_a_copy_that_left_an_earlier_releases_log_behind_is_refused(tmp_path, elsewhere):
    with closing(sqlite3.connect(tmp_path / "live.sqlite", isolation_level=None)) as live:
        live.executescript("PRAGMA journal_mode = WAL; CREATE TABLE quotes (id)")
        shutil.copy(tmp_path / "live.sqlite", elsewhere)
    with pytest.raises(StoreError, match="incomplete copy"):
        QuoteStore(elsewhere.parent).index.find()


@pytest.mark.parametrize("by_hand", [False, True])
@pytest.mark.parametrize("in_same_folder", [False, True])
def test_after_a_restore_no_number_is_given_again(start, store, quotes, elsewhere, by_hand, in_same_folder):
    start(PLAIN)
    if by_hand:
        shutil.copy(store.database.path, elsewhere)
    else:
        store.database.back_up(elsewhere)
    assert [start(PLAIN).quote.id for _ in range(2)] == [2, 3]
    store.database.close()
    folder = elsewhere.replace(store.database.path).parent if in_same_folder else elsewhere.parent
    first, second = next_number(folder, quotes), next_number(folder, quotes)
    assert first == 4 if in_same_folder else first > 1000
    assert second == first + 1


@pytest.mark.skipif(os.name != "posix", reason="Only Unix notes when a file came into its folder.")
@pytest.mark.parametrize("copy", [shutil.copyfile, shutil.copy2])
def test_after_the_whole_folder_is_put_back_no_number_is_given_again(start, store, quotes, copy):
    folder = store.database.path.parent
    start(PLAIN)
    backup = shutil.copytree(folder, folder.with_name("backup"), copy_function=copy)
    (backup / numbering.FILE_NAME).write_text(f"1 {time.time() - 3600:.0f}\n")  # as if it were an hour old
    assert start(PLAIN).quote.id == 2
    store.database.close()
    shutil.copytree(backup, folder, copy_function=copy, dirs_exist_ok=True)
    first, second = next_number(folder, quotes), next_number(folder, quotes)
    assert 1000 < first == second - 1


def test_a_file_of_version_2_without_its_last_tables_gets_them(belts, elsewhere):
    shutil.copyfile(RELEASED, elsewhere)
    with closing(sqlite3.connect(elsewhere, isolation_level=None)) as early:
        for statement in (*MIGRATIONS[1][: -len(END_OF_VERSION_2)], "PRAGMA user_version = 2"):
            early.execute(statement)
    quotes = QuoteService(QuoteStore(elsewhere.parent), {"timing-belt": belts})
    with closing(quotes.store.database):
        assert [(item.id, item.customer) for item in quotes.find(status="blocked")] == [(1, "Müller AG")]
        revision = quotes.extend(1, ANNA)
        revision.recheck(1)
        assert quotes.save(revision).quote.revision == 3


def test_the_numbers_of_an_earlier_releases_database_just_go_on(quotes, elsewhere):
    shutil.copyfile(RELEASED, elsewhere)
    with closing(sqlite3.connect(elsewhere)) as released:
        released.execute("PRAGMA journal_mode = WAL")  # as that release leaves a file that it has used
    assert next_number(elsewhere.parent, quotes) == 2


@pytest.mark.skipif(os.name != "posix", reason="It looks at Unix permissions.")
def test_no_file_with_quotes_is_open_to_everyone(start, store, quotes, elsewhere, tmp_path):
    start(PLAIN)
    store.database.back_up(tmp_path / "backup.sqlite")
    shutil.copyfile(RELEASED, elsewhere)
    elsewhere.chmod(0o644)
    next_number(elsewhere.parent, quotes)
    modes = {
        path.relative_to(tmp_path).as_posix(): path.stat().st_mode & 0o777
        for path in tmp_path.rglob("*.sqlite")
    }
    assert modes == {
        "data/quotes.sqlite": 0o600,
        "backup.sqlite": 0o600,
        "elsewhere/quotes.sqlite": 0o640,
        "elsewhere/quotes-version-1.sqlite": 0o600,
    }


def test_a_backup_replaces_an_earlier_backup_and_no_other_file(start, store, quotes, elsewhere, tmp_path):
    start(PLAIN)
    for _ in range(2):
        store.database.back_up(tmp_path / "monday.sqlite")
    (tmp_path / "notes.txt").write_text("Call Müller.")
    with closing(sqlite3.connect(tmp_path / "recipes.sqlite")) as other:
        other.execute("CREATE TABLE recipes (name)")
    next_number(elsewhere.parent, quotes)
    for path in (tmp_path / "notes.txt", tmp_path / "recipes.sqlite", elsewhere):
        before = path.read_bytes()
        with pytest.raises(ConfiguratorError, match="not a backup"):
            store.database.back_up(path)
        assert path.read_bytes() == before


def test_a_commit_asks_macos_to_empty_the_drives_cache(store):
    with store.database.transaction() as sql:
        assert sql.execute("PRAGMA fullfsync").fetchone() == (1,)
