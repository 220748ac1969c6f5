"""Several files change as one, whatever happens to the process that writes them."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from configurator.base.journal import WORK_FOLDER, locked, undo_interrupted, write_as_one
from configurator.errors import ConfiguratorError

BEFORE = {"changed": b"old", "empty": b"", "removed": b"here"}
AFTER = {"changed": b"new", "empty": b"filled", "sub/added": b"more"}
DYING_WRITER = """
import os, sys
from pathlib import Path
from configurator.base.journal import locked, write_as_one

root, steps = Path(sys.argv[1]), iter(range(int(sys.argv[2]), -1, -1))
sync = os.fsync
files = {"changed": b"new", "empty": b"filled", "removed": None, "sub/added": b"more"}
with locked(root):
    os.fsync = lambda file: sync(file) if next(steps) else os._exit(9)
    write_as_one(root, {Path(name): content for name, content in files.items()})
"""


@pytest.fixture
def root(tmp_path):
    (tmp_path / "folder").mkdir()
    for name, content in BEFORE.items():
        (tmp_path / "folder" / name).write_bytes(content)
    return tmp_path / "folder"


def contents(root):
    paths = (path for path in root.rglob("*") if path.is_file() and WORK_FOLDER not in path.parts)
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in paths}


def die_after(steps, root):
    return subprocess.run([sys.executable, "-c", DYING_WRITER, root, str(steps)]).returncode


@pytest.mark.parametrize("steps", range(9))
def test_a_writer_that_dies_at_any_step_has_changed_nothing(root, steps):
    assert die_after(steps, root) == 9
    undo_interrupted(root)
    assert contents(root) == BEFORE


def test_a_writer_that_lives_changes_all(root):
    assert die_after(100, root) == 0
    undo_interrupted(root)
    assert contents(root) == AFTER


def test_an_edit_made_after_the_interruption_is_kept(root):
    die_after(6, root)
    assert contents(root)["empty"] == b"filled"
    (root / "changed").write_bytes(b"by hand")
    undo_interrupted(root)
    assert contents(root) == BEFORE | {"changed": b"by hand"}


def test_a_file_that_cannot_be_written_takes_the_others_back(root):
    with pytest.raises(ConfiguratorError, match="Cannot write"), locked(root):
        write_as_one(root, {Path("changed"): b"new", Path("removed", "under-a-file"): b""})
    assert contents(root) == BEFORE


def test_a_link_out_of_the_folder_is_not_followed(root, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (root / "sub").symlink_to(tmp_path / "elsewhere")
    with pytest.raises(ConfiguratorError, match="outside"), locked(root):
        write_as_one(root, {Path("changed"): b"new", Path("sub", "added"): b"more"})
    assert (contents(root), contents(tmp_path / "elsewhere")) == (BEFORE, {})


@pytest.mark.parametrize("file", ["../beside", ".git/config", 7])
def test_a_journal_that_we_did_not_write_is_refused(root, file):
    (root / WORK_FOLDER).mkdir()
    entry = {"file": file, "before": "eA==", "after": None}
    (root / WORK_FOLDER / "journal.json").write_text(json.dumps([entry]))
    with pytest.raises(ConfiguratorError, match="damaged"):
        undo_interrupted(root)
    assert contents(root.parent) == {f"folder/{name}": content for name, content in BEFORE.items()}


@pytest.fixture
def other_group():
    """A group that we may give files to, and that they would not get by themselves."""
    if os.name != "posix":
        pytest.skip("It looks at Unix permissions.")
    groups = {4242} if os.geteuid() == 0 else set(os.getgroups()) - {os.getegid()}
    return min(groups) if groups else pytest.skip("This account is in one group only.")


def test_the_folders_group_can_write_all_that_a_change_makes_or_rewrites(root, other_group):
    for path in (root, *root.iterdir()):
        os.chown(path, -1, other_group)
        path.chmod(0o775 if path.is_dir() else 0o664)
    with locked(root):
        write_as_one(root, {Path("changed"): b"new", Path("history", "box", "1.json"): b"{}"})
        found = {path.name: (path.stat().st_gid, path.stat().st_mode & 0o060) for path in root.rglob("*")}
    assert {"lock", "history", "box", "1.json", "changed", WORK_FOLDER} <= found.keys()
    assert set(found.values()) == {(other_group, 0o060)}
