"""The first thing that a worker process runs. It imports nothing of the job before the process is ready."""

import pickle
import sys
from types import ModuleType
from typing import Any


def run_pickled(job: bytes) -> Any:
    # anyio leaves a worker no __main__ if its parent has no script, as in a notebook. Pydantic needs one.
    sys.modules.setdefault("__main__", ModuleType("__main__"))
    return pickle.loads(job)()
