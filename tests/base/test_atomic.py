"""A file is written whole or not at all, and where its name leads."""

from pathlib import Path

import pytest

from configurator.base.atomic import atomic_write


def test_a_symbolic_link_stays_and_leads_to_the_new_content(tmp_path):
    target, link = tmp_path / "archive" / "checked.csv", tmp_path / "latest.csv"
    target.parent.mkdir()
    target.write_text("old")
    link.symlink_to(target)
    with atomic_write(link) as temporary:
        temporary.write_text("new")
    assert (link.is_symlink(), target.read_text()) == (True, "new")


def test_a_failure_leaves_the_old_file_and_nothing_else(tmp_path):
    target = tmp_path / "checked.csv"
    target.write_text("old")
    with pytest.raises(KeyError), atomic_write(target) as temporary:
        temporary.write_text("half")
        raise KeyError
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("checked.csv", "old")]


def test_a_replace_that_windows_refuses_for_a_moment_is_tried_again(tmp_path, monkeypatch):
    in_use = PermissionError(13, "The file is being used by another process")
    in_use.winerror = 32
    refusals, replace = [in_use, in_use], Path.replace

    def busy_replace(path, target):
        if refusals:
            raise refusals.pop()
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", busy_replace)
    with atomic_write(tmp_path / "checked.csv") as temporary:
        temporary.write_text("new")
    assert (tmp_path / "checked.csv").read_text() == "new"
