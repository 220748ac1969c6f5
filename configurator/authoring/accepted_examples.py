"""The examples that a change of tables broke, and whose new result someone has said yes to.

A yes holds for just that result. The file goes into version control, and the rules do not depend on it.
"""

import json
from collections.abc import Iterable
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from configurator.authoring.examples import ExampleRun
from configurator.base.wording import WordedError
from configurator.ruleset import Folder
from configurator.ruleset.folder import RECORDS

_FORM = TypeAdapter(dict[str, list[str]])


class AcceptedExamples:
    """One product's record: by an example's check and inputs, how it differs from what is written."""

    def __init__(self, folder: Folder) -> None:
        self._file = Path(RECORDS, f"{folder.product}.examples.json")
        try:
            self._accepted = _FORM.validate_json((folder.root / self._file).read_bytes())
        except FileNotFoundError:
            self._accepted = {}
        except (OSError, ValidationError):
            raise WordedError("editing.unreadable_file", file=folder.root / self._file) from None

    def lists(self, run: ExampleRun) -> bool:
        """Tell whether any result of this example was accepted."""
        return run.name in self._accepted

    def accepts(self, run: ExampleRun) -> bool:
        return run.is_sound and self._accepted.get(run.name) == run.differences

    def files_with(self, runs: Iterable[ExampleRun]) -> dict[Path, bytes | None]:
        """Give the file that accepts these results. An example that is as written again leaves it."""
        accepted = self._accepted | {run.name: run.differences for run in runs if run.is_sound}
        accepted = {name: differences for name, differences in sorted(accepted.items()) if differences}
        if accepted == self._accepted:
            return {}
        text = json.dumps(accepted, ensure_ascii=False, indent=1)
        return {self._file: f"{text}\n".encode() if accepted else None}
