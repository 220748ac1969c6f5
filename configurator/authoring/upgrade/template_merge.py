"""Merges the owner's changes to a template with ours, line by line."""

from collections.abc import Iterator
from difflib import SequenceMatcher


def lines_of(template: str) -> list[str]:
    """Indentation and empty lines mean nothing in a template."""
    return [line.strip() for line in template.splitlines() if line.strip()]


def merged_lines(old: str, own: str, new: str) -> str | None:
    """Both sides' changes, or None if they touch the same or neighbouring lines."""
    lines = old.splitlines()
    hunks = sorted({*_hunks(lines, own.splitlines()), *_hunks(lines, new.splitlines())})
    merged: list[str] = []
    done = 0
    for index, (start, end, replacement) in enumerate(hunks):
        if index and start <= done:
            return None
        merged += [*lines[done:start], *replacement]
        done = end
    return "\n".join([*merged, *lines[done:], ""])


def _hunks(old: list[str], new: list[str]) -> Iterator[tuple[int, int, tuple[str, ...]]]:
    matcher = SequenceMatcher(
        None, [line.strip() for line in old], [line.strip() for line in new], autojunk=False
    )
    for kind, start, end, new_start, new_end in matcher.get_opcodes():
        if kind != "equal":
            yield start, end, tuple(new[new_start:new_end])
