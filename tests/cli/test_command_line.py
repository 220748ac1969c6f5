"""`check`, `inputs` and `catalog`, as a user runs them."""

import json
import os
import shlex
import subprocess
import sys
from inspect import signature

import click
import pytest

from configurator import Configurator
from configurator.base import wording
from configurator.cli.main import _program
from configurator.version import VERSION


def test_the_verdict_and_the_order_text_come_first(run_cli):
    run = run_cli("check", "100 AT10/1500")
    assert run.exit_code == 0
    assert run.stdout.splitlines()[:2] == ["OK: quote it", "PU-tandriem 100 AT10/1500"]
    assert "pulley_teeth" in next(line for line in run.stdout.splitlines() if line.startswith("Not checked"))


def test_a_designation_needs_no_quotes(run_cli):
    assert "PU-tandriem 100 AT10/1500" in run_cli("check", "100", "AT10/1500", "pulley_teeth=25").stdout


def test_an_invalid_belt_gets_reason_and_source_but_no_order_text(run_cli):
    run = run_cli("check", "32 AT10/1000", "pulley_teeth=14")
    assert run.exit_code == 1
    assert "[min-teeth]" in run.stdout
    assert "Source: Angst+Pfister manual" in run.stdout
    assert "PU-tandriem" not in run.stdout


def test_a_language_applies_to_messages_and_order_texts(run_cli):
    assert run_cli("check", "100 AT10/1500", "--lang", "de").stdout.splitlines()[:2] == [
        "OK: anbieten",
        "Endloser PU-Zahnriemen 100 AT10/1500",
    ]


def test_strict_fails_a_review(run_cli):
    assert [run_cli("check", "20 HTD8M/960", *flag).exit_code for flag in ([], ["--strict"])] == [0, 1]


def test_json_is_what_the_python_interface_gives(run_cli, belts):
    assert (
        json.loads(run_cli("check", "50 AT10/1505", "--format", "json").stdout)
        == belts.check("50 AT10/1505").to_dict()
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["check", "100 AT10/1500", "puley_teeth=25"], "Did you mean 'pulley_teeth'?"),
        (["check", "width_mm=25", "width_mm=32"], "given twice"),
        (["check"], "Give a designation"),
        (["check", "100 AT10/1500", "--lang", "es"], "no language 'es'"),
        (["check", "100 AT10/1500", "--on", "1-2-2027"], "not a date"),
        (["check", "100 AT10/1500", "--product", "timing-belts"], "Did you mean 'timing-belt'?"),
        (["check", "100 AT10/1500", "--rules", "no-such-folder"], "not a rule folder"),
        (["catalog", "coating"], "Did you mean 'coatings'?"),
    ],
)
def test_a_job_that_cannot_be_done_says_why_and_exits_with_2(run_cli, arguments, words):
    run = run_cli(*arguments)
    assert (run.exit_code, run.stdout) == (2, "")
    assert words in run.stderr


def test_broken_rules_stop_everything_with_file_line_and_hint(run_cli, rule_folder, monkeypatch):
    (rule_folder / "rules/timing-belt/ours.yaml").write_text(
        "checks:\n  ours:\n    require: facing == 'PAS'\n    severity: error\n    message: {en: No.}\n"
    )
    monkeypatch.setenv("CONFIGURATOR_RULES", str(rule_folder))
    run = run_cli("check", "100 AT10/1500")
    assert run.exit_code == 2
    assert "ours.yaml:3" in run.stderr
    assert "hint:" in run.stderr
    assert "PAZ" in run.stderr


def test_inputs_and_tables_can_be_looked_up(run_cli):
    inputs = {
        item["name"]: item for item in json.loads(run_cli("inputs", "--format", "json").stdout)["inputs"]
    }
    assert (inputs["width_mm"]["unit"], inputs["width_mm"]["required"]) == ("mm", True)
    assert inputs["construction"]["choices"] == ["endless", "welded", "open"]
    assert "Breedte" in run_cli("inputs", "--lang", "nl").stdout
    assert "flight-thickness" in run_cli("catalog").stdout
    assert ["AT10", "70", "60", "10000", "15"] in (
        line.split()[:5] for line in run_cli("catalog", "selection").stdout.splitlines()
    )


@pytest.mark.parametrize("command", ["check", "batch", "size", "options"])
def test_a_commands_help_has_one_list_of_examples(run_cli, command):
    assert run_cli(command, "--help").stdout.count("Examples:") == 1


def test_the_examples_in_the_help_run(run_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "orders.csv").write_text("designation\n100 AT10/1500\n")
    lines = [
        line.strip() for line in run_cli("--help").stdout.splitlines() if line.startswith("    configurator ")
    ]
    commands = [shlex.split(line)[1:] for line in lines]
    assert {"check", "batch", "size", "options"} <= {command[0] for command in commands}
    for command in commands:
        assert run_cli(*command).exit_code in (0, 1), command


def imported_by(*arguments):
    run = subprocess.run(
        [sys.executable, "-X", "importtime", *arguments],
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
        check=True,
    )
    return {line.split("|")[-1].strip() for line in run.stderr.decode().splitlines()}, run.stdout.decode()


def test_a_check_imports_no_heavy_library_and_survives_an_ascii_terminal():
    Configurator.load()  # fills the cache
    imported, output = imported_by("-m", "configurator", "check", "100 AT10/1500", "--lang", "fr")
    assert "Courroie dentée en PU" in output
    assert "jinja2" in imported
    assert not imported & {"fastapi", "pydantic", "rich", "ruamel.yaml", "xlsxwriter"}


def commands_under(group):
    for command in group.commands.values():
        yield from commands_under(command) if isinstance(command, click.Group) else [command]


@pytest.mark.parametrize("command", [*commands_under(_program([]))], ids=lambda command: command.name)
def test_a_command_takes_just_what_its_options_and_arguments_give(command):
    given = {parameter.name for parameter in command.params}
    # `with_product` and `with_folder` each turn some options into one argument.
    if command.callback.__code__.co_name == "loading":
        given = given - {"rules", "product_name", "on", "order_lang"} | {"product"}
    elif command.callback.__code__.co_name == "naming":
        given = given - {"folder", "rules"} | {"root"}
    assert given == set(signature(command.callback).parameters)


def test_the_version_is_printed(run_cli):
    run = run_cli("--version")
    assert (run.exit_code, run.stdout) == (0, f"configurator {VERSION}\n")


@pytest.mark.parametrize("tag", ["de-CH", "de_AT", "DE"])
@pytest.mark.parametrize(
    "arguments",
    [
        ["check", "12.5 AT10/1505", "--explain"],
        ["check", "100 AT10/1500", "--format", "json"],
        ["options", "50 AT10/2000", "--input", "flight_pitch_mm"],
        ["catalog", "selection"],
    ],
)
def test_a_language_with_a_region_is_that_language(run_cli, arguments, tag):
    assert run_cli(*arguments, "--lang", tag) == run_cli(*arguments, "--lang", "de")


def test_an_assumed_zero_is_shown(run_cli):
    lift = ["mass_kg=50", "acceleration_m_s2=2", "friction=0.1", "pulley_teeth=30", "speed_rpm=300"]
    lines = run_cli("check", "50 AT10/7300-M", *lift).stdout.splitlines()
    assumed = next(line for line in lines if line.startswith("Assumed"))
    assert "Incline 0°" in assumed
    assert "Double-sided" not in assumed


@pytest.mark.parametrize("area", wording.areas())
def test_our_own_words_exist_in_five_languages_with_the_same_fields(area):
    for key, translations in wording.area(area).items():
        fields = {lang: set(wording.FIELD.findall(text)) for lang, text in translations.items()}
        assert fields == dict.fromkeys(("en", "nl", "de", "fr", "it"), fields["en"]), key


def test_order_texts_can_have_a_language_of_their_own(run_cli):
    run = run_cli("check", "100 AT10/1500", "--lang", "de", "--order-lang", "fr")
    assert run.stdout.splitlines()[:2] == ["OK: anbieten", "Courroie dentée en PU 100 AT10/1500"]


def test_an_inch_belt_s_trade_code_stands_under_its_order_text(run_cli):
    assert run_cli("check", "25.4 L/990.6").stdout.splitlines()[2] == "Inch code: 390 L 100"
