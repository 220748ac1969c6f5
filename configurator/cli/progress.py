"""Shows on a terminal that a command is at work, whenever it has printed nothing for a second.

    ⠹ rules test ━━━━━━━━━━━━━━━━━━━━ 0:00:03

`main` does this around every command, so a command needs no code for it. One that knows how much it has
to do may say so with `current().count`, and its bar then fills.
"""

import io
import math
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout
from typing import TYPE_CHECKING, Any, TextIO

import click

if TYPE_CHECKING:
    from rich.progress import Progress

_SILENT_SECONDS = 1.0
_SECONDS_A_FRAME = 0.125


class ProgressLine:
    """One line on standard error. It is wiped before anything else is written, and leaves no trace."""

    def __init__(self, label: str = "") -> None:
        self._label = label
        self._total: int | None = None
        self._done = 0
        self._started = time.monotonic()
        self._due = self._started + _SILENT_SECONDS
        self._screen = sys.stderr
        self._bar: Progress | None = None
        self._drawing = threading.Lock()
        self._ended = threading.Event()

    def count(self, label: str, total: int | None) -> Callable[[int], None]:
        """Begin a task of `total` steps, if that is known. Give the function to tell of finished steps."""
        self._label, self._total, self._done = label, total, 0
        return self._advance

    def end(self) -> None:
        """Show nothing more, for a command that now waits for its user and not they for it."""
        with self._drawing:
            self._ended.set()
            self._wipe()

    @contextmanager
    def shown(self) -> Iterator[None]:
        """Show the line during the silences of a block, if standard error is a terminal."""
        with ExitStack() as undo:
            if self._screen.isatty():
                undo.callback(self.end)
                undo.enter_context(redirect_stderr(undo.enter_context(self._watched(sys.stderr))))
                # What goes into a pipe may come out on the screen too, as with `| less`.
                if not sys.stdout.seekable() or sys.stdout.isatty():
                    undo.enter_context(redirect_stdout(undo.enter_context(self._watched(sys.stdout))))
                threading.Thread(target=self._draw_while_silent, daemon=True).start()
            yield

    def write(self, stream: TextIO, data: bytes) -> None:
        """Write to a stream with the line out of the way. A bar that fills does not yield to a pipe."""
        with self._drawing:
            if stream.isatty() or self._total is None:
                self._wipe()
                # Drawing would wipe a line that is only half written.
                self._due = time.monotonic() + _SILENT_SECONDS if data.endswith(b"\n") else math.inf
            stream.buffer.write(data)
            stream.buffer.flush()

    def _advance(self, steps: int) -> None:
        self._done += steps

    def _watched(self, stream: TextIO) -> TextIO:
        watched = io.BufferedWriter(_WatchedOutput(stream, self))
        return io.TextIOWrapper(watched, stream.encoding, stream.errors, line_buffering=stream.isatty())

    def _draw_while_silent(self) -> None:
        while not self._ended.wait(_SECONDS_A_FRAME):
            with self._drawing:
                if time.monotonic() >= self._due and not self._ended.is_set():
                    self._draw()

    def _draw(self) -> None:
        if self._bar is None:
            self._bar = _new_bar(self._screen)
            self._bar.add_task(self._label, total=None)
            self._bar.tasks[0].start_time = self._started
            self._bar.start()
        task = self._bar.task_ids[0]
        self._bar.update(task, description=self._label, total=self._total, completed=self._done, refresh=True)

    def _wipe(self) -> None:
        if self._bar is not None:
            self._bar.stop()
            self._bar = None


def current() -> ProgressLine:
    """Give the line of the command that is running."""
    return click.get_current_context().ensure_object(ProgressLine)


class _WatchedOutput(io.RawIOBase):
    """Passes bytes on to a stream, with the progress line out of their way."""

    def __init__(self, stream: TextIO, line: ProgressLine) -> None:
        self._stream, self._line = stream, line

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return self._stream.isatty()

    def write(self, data: Any) -> int:
        self._line.write(self._stream, bytes(data))
        return len(data)


def _new_bar(screen: TextIO) -> "Progress":
    from rich import progress
    from rich.console import Console

    return progress.Progress(
        progress.SpinnerColumn(finished_text=" "),
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
        console=Console(file=screen),
        get_time=time.monotonic,
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
