"""The line that a silent command shows on a terminal."""

import io
import sys
import threading

import pytest

from configurator.cli import batch, progress
from configurator.cli.main import main

WIPED = "\x1b[2K"


class Terminal(io.BytesIO):
    def __init__(self):
        super().__init__()
        self.changed = threading.Condition()

    def isatty(self):
        return True

    def write(self, data):
        with self.changed:
            self.changed.notify_all()
            return super().write(data)

    @property
    def text(self):
        return self.getvalue().decode()

    def shows(self, text, seconds=60):
        with self.changed:
            return self.changed.wait_for(lambda: text in self.text, seconds)


@pytest.fixture
def attach(monkeypatch):
    """Put both streams on one terminal. pytest sets its own between a fixture and its test."""
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(progress, "_SILENT_SECONDS", 0)
    monkeypatch.setattr(progress, "_SECONDS_A_FRAME", 0.01)

    def attach():
        screen = Terminal()
        stream = io.TextIOWrapper(screen, "utf-8", write_through=True)
        monkeypatch.setattr(sys, "stdout", stream)
        monkeypatch.setattr(sys, "stderr", stream)
        return screen

    return attach


def test_a_silent_command_shows_its_name_which_is_wiped_before_its_answer(attach):
    screen = attach()
    with progress.ProgressLine("rules test").shown():
        assert screen.shows("rules test")
        print("All pass.")
    assert f"{WIPED}All pass." in screen.text


def test_a_task_that_is_counted_shows_how_far_it_is(attach):
    screen = attach()
    line = progress.ProgressLine()
    with line.shown():
        line.count("Checking", 200)(50)
        assert screen.shows("25%")
    assert screen.text.endswith(WIPED)


def test_batch_says_that_it_reads_and_then_that_it_checks(attach, monkeypatch, tmp_path):
    screen, seen = attach(), []

    def once_shown(word, step):
        return lambda *given, **named: seen.append(screen.shows(word)) or step(*given, **named)

    monkeypatch.setattr(batch, "open_list", once_shown("Einlesen", batch.open_list))
    monkeypatch.setattr(batch, "write_list", once_shown("Prüfen", batch.write_list))
    (tmp_path / "order.txt").write_text("25 T5/500")
    with pytest.raises(SystemExit):
        main(["batch", str(tmp_path / "order.txt"), "-o", str(tmp_path / "order.csv"), "--lang", "de"])
    assert seen == [True, True]


def test_half_a_line_is_not_drawn_over(attach):
    screen = attach()
    line = progress.ProgressLine()
    with line.shown():
        print("Row 7: ", end="", flush=True)
        line.count("Checking", 200)
        assert not screen.shows("Checking", 0.3)
        print("ok")
        assert screen.shows("Checking")
    assert "Row 7: ok" in screen.text


def test_a_log_file_gets_no_progress(attach, monkeypatch):
    screen = attach()
    monkeypatch.setattr(screen, "isatty", lambda: False)
    with progress.ProgressLine("rules test").shown():
        assert not screen.shows("rules test", 0.3)
