"""The examples and links in the README and the general pages."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def console_examples(*pages):
    for page in pages:
        for block in re.findall(r"```console\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL):
            yield from re.findall(r"^\$ configurator (.*)\n((?:[^$].*\n)*)", block, re.MULTILINE)


@pytest.mark.parametrize(("command", "shown"), list(console_examples("README.md", "docs/sales/checking.md")))
def test_a_command_prints_what_the_page_shows(run_cli, command, shown):
    printed = run_cli(*shlex.split(command)).stdout
    assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), printed


def test_the_python_examples_run():
    outcome = doctest.testfile(
        str(ROOT / "docs/programming/python.md"), module_relative=False, encoding="utf-8"
    )
    assert outcome.attempted
    assert not outcome.failed


def test_every_link_leads_to_a_file_and_the_readme_lists_every_page():
    links = {page: re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8")) for page in PAGES}
    assert [
        (page.name, link) for page in PAGES for link in links[page] if not (page.parent / link).exists()
    ] == []
    assert {page.relative_to(ROOT).as_posix() for page in PAGES[1:]} <= set(links[PAGES[0]])
