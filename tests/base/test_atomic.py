"""A file is written whole or not at all, and where its name leads."""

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
