"""The entry point: find the command, and turn every failure into a message and an exit status."""

import io
import os
import re
import sys
from collections.abc import Sequence
from importlib import import_module
from itertools import takewhile

import click

from configurator.cli.common import Commands
from configurator.cli.progress import ProgressLine
from configurator.errors import ConfiguratorError
from configurator.ruleset import Folder
from configurator.ruleset.house.overlay import read_layers
from configurator.version import VERSION

# By module and name, so that running one command does not import the others.
_COMMANDS = {
    "check": ("check", "check"),
    "batch": ("batch", "batch"),
    "size": ("size", "size"),
    "identify": ("size", "identify"),
    "options": ("options", "options"),
    "inputs": ("lookup", "inputs"),
    "catalog": ("lookup", "catalog"),
    "serve": ("serve", "serve"),
    "quotes": ("quotes", "app"),
    "rules": ("rules.commands", "app"),
}
_EXAMPLES = "Examples:"
_HELP = """Check made-to-order products against their rules, and get their order texts.

Exit status: 0 if every verdict is ok or review, 1 if not, 2 if the job could not be done."""


def main(arguments: Sequence[str] | None = None) -> None:
    """Run one command. It always ends with `SystemExit`."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    _use_utf8()
    try:
        _run(arguments)
    except click.exceptions.Exit as stop:
        sys.exit(stop.exit_code)
    except click.ClickException as error:
        error.show()
        sys.exit(2)
    except ConfiguratorError as error:
        _fail(str(error))
    except KeyboardInterrupt:
        sys.exit(130)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the last flush fails too
        sys.exit(141)
    except OSError as error:
        _fail(f"{error.filename or 'Input or output failed'}: {error.strerror or error}.")
    except Exception as error:
        if os.environ.get("CONFIGURATOR_DEBUG"):
            raise
        _fail(f"This is a fault in the program: {error!r}. Set CONFIGURATOR_DEBUG=1 to see where.")


def _run(arguments: list[str]) -> None:
    """Run the command without click's `main`, whose status 1 for Ctrl-C would say that a line failed."""
    command = takewhile(lambda word: re.fullmatch("[a-z][a-z-]*", word), arguments[:2])
    progress = ProgressLine(" ".join(command))
    with progress.shown():
        program = _program(arguments)
        with program.make_context("configurator", arguments, obj=progress) as context:
            program.invoke(context)
    sys.stdout.flush()
    sys.exit(0)


def _fail(message: str) -> None:
    print(message, file=sys.stderr)
    sys.exit(2)


def _use_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _program(arguments: list[str]) -> click.Group:
    """Make the group of commands. It holds only the one that is asked for, if that is known."""
    wanted = [name for name in arguments[:1] if name in _COMMANDS] or list(_COMMANDS)
    examples = _examples() if not arguments or {"--help", "-h"}.intersection(arguments) else []
    program = Commands(
        help=_HELP,
        epilog=_epilog(examples),
        context_settings={
            "help_option_names": ["-h", "--help"],
            "max_content_width": 110,
            "show_default": True,
        },
    )
    click.version_option(VERSION, message="%(prog)s %(version)s", help="Show the version.")(program)
    for name in wanted:
        module, attribute = _COMMANDS[name]
        command = getattr(import_module(f"configurator.cli.{module}"), attribute)
        if _EXAMPLES not in (command.help or ""):
            command.epilog = _epilog([line for line in examples if line.split()[:1] == [name]])
        program.add_command(command, name)
    return program


def _examples() -> list[str]:
    """Give the example commands for the help. They stand in the rules, which alone know the product."""
    try:
        folder = Folder.read()
    except ConfiguratorError:
        return []
    product = read_layers(folder, folder.new_report())[0].content.product
    return product.examples if product else []


def _epilog(examples: list[str]) -> str | None:
    if not examples:
        return None
    # "\b" keeps click from joining the lines.
    return "\n".join(["\b", _EXAMPLES, *(f"  configurator {line}" for line in examples)])
