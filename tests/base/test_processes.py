"""Work in another process."""

import os
import subprocess
import sys
import time
from concurrent.futures import BrokenExecutor

import pytest

from configurator.base.processes import WorkerProcess

UNGUARDED_SCRIPT = """
from configurator.base.processes import WorkerProcess

print("once")
worker = WorkerProcess()
worker.start()
print(worker.submit(pow, 2, 5).result())
"""


@pytest.fixture
def worker():
    worker = WorkerProcess()
    worker.start()
    yield worker
    worker.stop()


def test_a_process_that_has_died_is_replaced_by_the_next_start(worker):
    with pytest.raises(BrokenExecutor):
        worker.submit(os._exit, 1).result()
    worker.start()
    assert worker.submit(pow, 2, 5).result() == 32


def test_a_job_that_would_run_for_long_ends_when_the_process_is_killed(worker):
    endless = worker.submit(time.sleep, 600)
    worker.kill()
    assert isinstance(endless.exception(60), BrokenExecutor)


@pytest.mark.parametrize("from_file", [True, False])
def test_the_parents_script_is_not_run_again(tmp_path, from_file):
    (tmp_path / "script.py").write_text(UNGUARDED_SCRIPT)
    command = [sys.executable, tmp_path / "script.py" if from_file else "-"]
    run = subprocess.run(command, input=UNGUARDED_SCRIPT, capture_output=True, text=True)
    assert (run.stdout.split(), run.stderr) == (["once", "32"], "")
