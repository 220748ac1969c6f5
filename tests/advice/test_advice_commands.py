import json

import pytest

ROLLER_TABLE = [
    "power_kw=10",
    "speed_rpm=800",
    "start_factor=2.5",
    "pulley_teeth=25",
    "centre_distance_mm=625",
]


def test_size_prints_the_best_belt_the_others_and_the_unrated(run_cli):
    run = run_cli("size", *ROLLER_TABLE)
    assert run.exit_code == 0
    for text in ("PU-tandriem 100 AT10/1500", "32 T20/1760", "85 %", "ATN10", "tooth_strength_n_cm"):
        assert text in run.stdout


def test_size_as_json_holds_results_best_first(run_cli):
    best = json.loads(run_cli("size", *ROLLER_TABLE, "--format", "json").stdout)["candidates"][0]
    assert best["outputs"]["code"] == "100 AT10/1500"
    assert best["proposed"] == {"profile": "AT10", "width_mm": 100, "length_mm": 1500}


@pytest.mark.parametrize(
    ("arguments", "status", "text"),
    [
        (["size", *ROLLER_TABLE, "profile=T5"], 1, "Nearest miss"),
        (["size", *ROLLER_TABLE, "profile=ATN10"], 1, "cord_limit_n"),
        (["size", *ROLLER_TABLE, "profile=ATL10", "--strict"], 1, "100 ATL10/1500"),
        (["size", "power_kw=10"], 1, "speed_rpm"),
        (["size"], 2, "NAME=VALUE"),
        (["check", "50 AT10/2003"], 1, "Length: 2010 mm"),
        (["check", "50 AT10/2000", "max_temperature_c=200"], 1, "No change of one or two inputs"),
        (["options", "pulley_teeth=12"], 0, "because of Teeth on the driving pulley: 12"),
        (["options", "profile=AT10", "--input", "pulley_teeth"], 0, "At least 15"),
        (["options", "profile=AT11"], 1, "Did you mean"),
        (["options", "--input", "flavour"], 2, "no input 'flavour'"),
        (["options", "--input", "cord", "--sort", "grip"], 2, "no table"),
        (["options", "--where", "max_temperature_c>1000"], 0, "No choice meets"),
    ],
)
def test_the_exit_status_and_the_words_say_how_it_went(run_cli, arguments, status, text):
    run = run_cli(*arguments)
    assert run.exit_code == status
    assert text in run.stdout + run.stderr


def test_the_finder_takes_a_descending_sort_on_the_command_line(run_cli):
    run = run_cli(
        "options",
        "--input",
        "coating",
        "--where",
        "grip>=high",
        "--sort",
        "-friction_steel",
        "--format",
        "json",
    )
    frictions = [choice["row"]["friction_steel"] for choice in json.loads(run.stdout)["choices"]]
    assert frictions == sorted(frictions, reverse=True) != sorted(frictions)


@pytest.mark.parametrize("lang", ["nl", "de", "fr", "it"])
@pytest.mark.parametrize(
    "arguments",
    [["size", *ROLLER_TABLE], ["options", "50 AT10/2000", "food_contact=yes"], ["check", "50 AT10/2003"]],
)
def test_advice_is_given_in_the_language_asked_for(run_cli, arguments, lang):
    text = run_cli(*arguments, "--lang", lang).stdout
    assert len(text.splitlines()) > 5
    assert not [word for word in ("{", "Blocked", "Does not fit", "This would", "because") if word in text]
