"""`configurator batch` as a user runs it."""

import json
import os
import signal
import subprocess
import sys
import tempfile
import time
from concurrent.futures import Future, ThreadPoolExecutor
from datetime import timedelta
from functools import partial
from pathlib import Path

import pytest
from list_files import TABLE, VERDICTS, delimited, opened, written, xlsx

from configurator.base.source import Source
from configurator.orders.layout import rows
from configurator.orders.report import run as report_run
from configurator.orders.report import second_process
from configurator.product import Product

EXAMPLES = Path(__file__).parents[2] / "examples"
COMMAND = [sys.executable, "-m", "configurator", "batch"]


@pytest.fixture
def order_file(tmp_path):
    path = tmp_path / "orders.csv"
    path.write_text(delimited(TABLE), encoding="utf-8")
    return path


def _long_list(rows):
    return "designation,note\n" + "".join(f"25 T5/{500 + row % 997},{row}\n" for row in range(rows))


def test_the_example_list_shows_verdicts_reasons_and_order_texts(run_cli):
    run = run_cli("batch", str(EXAMPLES / "orders.csv"))
    assert run.exit_code == 1
    assert "  2  ok             PU-tandriem 100 AT10/1500  [" in run.stdout
    assert "  8  invalid        50 AT10/1505  [" in run.stdout
    assert "17 lines checked" in run.stdout
    assert "Warning" not in run.stderr


def test_a_worksheet_is_chosen_by_its_number(run_cli, tmp_path):
    path = tmp_path / "orders.xlsx"
    path.write_bytes(xlsx(Old=TABLE, New=TABLE[:2]))
    run = run_cli("batch", str(path), "--worksheet", "2", "--format", "jsonl")
    assert [json.loads(line)["row"] for line in run.stdout.splitlines()] == [2]


def test_the_example_workbook_is_read_untouched(run_cli):
    run = run_cli("batch", str(EXAMPLES / "customer-order.xlsx"), "--format", "jsonl")
    results = [json.loads(line) for line in run.stdout.splitlines()]
    assert [(result["sheet"], result["row"]) for result in results] == [
        *(("Verpakkingslijn", row) for row in range(6, 14)),
        *(("Werk Kleve", row) for row in range(3, 7)),
    ]
    assert "'Voorwaarden' was not checked" in run.stderr
    assert "14 (Verpakkingslijn)" in run.stderr


def test_a_machine_format_keeps_standard_output_to_results(run_cli):
    run = run_cli("batch", "-", "--format", "jsonl", input=delimited(TABLE))
    results = [json.loads(line) for line in run.stdout.splitlines()]
    assert [(result["row"], result["verdict"]) for result in results] == list(enumerate(VERDICTS, 2))
    assert not any(result["fixes"] for result in results)
    assert "4 lines checked: 2 ok, 1 incomplete, 1 invalid." in run.stderr


def test_fixes_come_when_asked_for(run_cli, order_file):
    results = run_cli("batch", str(order_file), "--format", "jsonl", "--fixes").stdout.splitlines()
    assert {"length_mm": 1510} in [fix["change"] for fix in json.loads(results[1])["fixes"]]
    assert (
        "reasons,fixes,rules_version"
        in run_cli("batch", str(order_file), "--format", "csv", "--fixes").stdout
    )


def test_the_language_holds_for_order_texts_and_the_summary(run_cli, order_file):
    run = run_cli("batch", str(order_file), "--lang", "de")
    assert "Endloser PU-Zahnriemen 100 AT10/1500" in run.stdout
    assert "4 Positionen geprüft" in run.stdout


@pytest.mark.parametrize(
    ("line", "options", "status"),
    [
        ("25 T5/500", [], 0),
        ("25 T5/500 XQ7", [], 0),
        ("25 T5/500 XQ7", ["--strict"], 1),
        ("25 T5/501", [], 1),
    ],
)
def test_the_exit_status_follows_the_verdicts(run_cli, line, options, status):
    assert run_cli("batch", "-", *options, input=line).exit_code == status


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["-o", "{folder}/orders.csv"], "the list itself"),
        (["-o", "{folder}/checked.pdf"], "must end in"),
        (["-o", "{folder}/missing/checked.xlsx"], "Cannot write"),
        (["-o", "{folder}/checked.csv", "--format", "jsonl"], "already picks the format"),
        (["--map", "remark"], "Their column=input"),
        (["--worksheet", "Orders"], "no worksheets"),
        (["--decimal", ";"], "decimal mark"),
    ],
)
def test_wrong_usage_names_the_cause_and_writes_nothing(run_cli, order_file, options, cause):
    run = run_cli("batch", str(order_file), *(option.format(folder=order_file.parent) for option in options))
    assert run.exit_code == 2
    assert cause in run.stderr
    assert list(order_file.parent.iterdir()) == [order_file]
    assert order_file.read_text(encoding="utf-8") == delimited(TABLE)


def test_a_list_that_fails_halfway_leaves_the_earlier_output_as_it_was(run_cli, tmp_path):
    output = tmp_path / "checked.csv"
    output.write_text("earlier")
    run = run_cli("batch", "-", "-o", str(output), input="profile;width\nT5;25\nwidth;profile\n25;T5\n")
    assert (run.exit_code, output.read_text(), list(tmp_path.iterdir())) == (2, "earlier", [output])


def test_a_customer_s_text_cannot_steer_the_terminal(run_cli):
    assert "\x1b" not in run_cli("batch", "-", input="designation\n25 T5/501 \x1b[2J\n").stdout


def test_output_works_under_an_ascii_locale(order_file):
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    run = subprocess.run(
        [*COMMAND, order_file, "--lang", "fr"], env=os.environ | ascii_only, capture_output=True
    )
    assert "Courroie dentée en PU 100 AT10/1500".encode() in run.stdout
    assert b"Traceback" not in run.stderr


def test_a_closed_pipe_ends_quietly(tmp_path):
    path = tmp_path / "long.csv"
    path.write_text(_long_list(second_process.LONG_LIST_ROWS))
    with subprocess.Popen([*COMMAND, path], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b"Columns used: designation.\nRead as remarks: note.\n\n"
    assert process.returncode == 141


def test_standard_input_is_closed_before_its_copy_is_deleted(run_cli, monkeypatch):
    streams, open_at_deletion = [], []
    monkeypatch.setattr(
        Source, "open", lambda self, open=Source.open: streams.append(open(self)) or streams[-1]
    )
    cleanup = tempfile.TemporaryDirectory.cleanup

    def watched(folder):
        open_at_deletion.append([each for each in streams if not each.closed])
        cleanup(folder)

    monkeypatch.setattr(tempfile.TemporaryDirectory, "cleanup", watched)
    text = "profile;width\nT5;25\nwidth;profile\n" + "25;T5\n" * 200_000
    assert run_cli("batch", "-", input=text).exit_code == 2
    assert open_at_deletion == [[]]


@pytest.mark.skipif(os.name == "nt", reason="sends a POSIX signal")
def test_ctrl_c_ends_quietly_and_leaves_no_file(tmp_path):
    path = tmp_path / "long.csv"
    path.write_text(_long_list(300_000))
    with subprocess.Popen(
        [*COMMAND, path, "-o", tmp_path / "checked.csv"],
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=partial(signal.signal, signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not any(part.stat().st_size for part in tmp_path.glob(".*")):
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGINT)
        assert b"Traceback" not in process.stderr.read()
    assert process.returncode == 130
    assert list(tmp_path.iterdir()) == [path]


@pytest.fixture
def sent_to_second(monkeypatch):
    """The chunks that go to a second process. Every list is long, and waits for that process to be ready."""
    sent = []

    def share_once_ready(second, chunks, job, ready, share=second_process.SecondProcess._shared):
        ready.result()
        return share(second, chunks, job, ready)

    def send(second, chunk, send=second_process.SecondProcess._send):
        sent.append(chunk)
        return send(second, chunk)

    monkeypatch.setattr(rows, "CHUNK_ROWS", 20)
    monkeypatch.setattr(report_run, "LONG_LIST_ROWS", 1)
    monkeypatch.setattr(second_process.SecondProcess, "_shared", share_once_ready)
    monkeypatch.setattr(second_process.SecondProcess, "_send", send)
    monkeypatch.setattr(second_process, "usable_cores", lambda: 2)
    return sent


@pytest.mark.parametrize("format", ["csv", "jsonl", "text"])
def test_a_second_process_changes_nothing_in_the_output(belts, sent_to_second, format):
    orders = opened(belts, _long_list(300) + '25 T5/500,"\n25 T5/501,"\n')
    with second_process.SecondProcess(Product.load) as second:
        assert written(orders, format, second=second) == written(orders, format)
    assert sent_to_second


def test_a_second_process_with_the_rules_of_another_day_takes_no_part(belts, sent_to_second):
    orders = opened(belts, _long_list(300))
    with second_process.SecondProcess(partial(Product.load, on=belts.rules.on + timedelta(1))) as second:
        assert written(orders, "csv", second=second) == written(orders, "csv")
        assert second._process.is_started
    assert sent_to_second == []


def test_the_work_of_a_second_process_that_dies_is_done_by_the_first():
    def die():
        raise OSError

    ready = Future()
    ready.set_result(True)
    with ThreadPoolExecutor(1, initializer=die) as pool:
        second = second_process.SecondProcess(Product.load)
        second._process = pool
        assert list(second._shared(([number] for number in range(20)), sum, ready)) == list(range(20))
