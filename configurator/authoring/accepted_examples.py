"""The verdict on a product's examples, with the record of those whose new result someone has said yes to.

A yes holds for just that result. The file goes into version control, and the rules do not depend on it.
"""

import json
from collections.abc import Iterable
from dataclasses import asdict
from datetime import date
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from configurator.authoring.examples import ExampleRun, ExampleRunner, checks_switched_on
from configurator.base.wording import WordedError
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.folder import RECORDS

_FORM = TypeAdapter(dict[str, list[str]])
_FROM = " from "


class AcceptedExamples:
    """One product's record: by an example's check and inputs, how it differs from what is written.

    The yes to a change for a later day has "from 2027-06-01" after that name, and leaves today's standing.
    """

    def __init__(self, folder: Folder, on: date) -> None:
        self._on = on
        self._file = Path(RECORDS, f"{folder.product}.examples.json")
        try:
            self._accepted = _FORM.validate_json((folder.root / self._file).read_bytes())
        except FileNotFoundError:
            self._accepted = {}
        except (OSError, ValidationError):
            raise WordedError("editing.unreadable_file", file=folder.root / self._file) from None

    def lists(self, run: ExampleRun) -> bool:
        """Tell whether any result of this example was accepted."""
        return bool(self._in_force(run))

    def accepts(self, run: ExampleRun) -> bool:
        return bool(run.problems) and run.is_sound and run.differences in self._in_force(run).values()

    def files_with(self, runs: Iterable[ExampleRun], start: date | None) -> dict[Path, bytes | None]:
        """Give the file that accepts these results, from `start` if that is given.

        An example that is as written again leaves it.
        """
        accepted = dict(self._accepted)
        for run in runs:
            if run.is_sound and start:
                accepted[f"{run.name}{_FROM}{start}"] = run.differences
            elif run.is_sound:
                for entry in self._in_force(run):
                    accepted[entry] = []
                accepted[run.name] = run.differences
        accepted = {name: differences for name, differences in sorted(accepted.items()) if differences}
        if accepted == self._accepted:
            return {}
        text = json.dumps(accepted, ensure_ascii=False, indent=1)
        return {self._file: f"{text}\n".encode() if accepted else None}

    def _in_force(self, run: ExampleRun) -> dict[str, list[str]]:
        """Give the example's entries, but for those of a later day."""
        found = {}
        for entry, differences in self._accepted.items():
            name, _, day = entry.rpartition(_FROM)
            if entry == run.name or (name == run.name and day <= self._on.isoformat()):
                found[entry] = differences
        return found


class ExampleReport:
    """All of a product's examples, sorted by how they came out."""

    def __init__(self, rules: RuleSet) -> None:
        runs, record = ExampleRunner(rules).run_all(), AcceptedExamples(rules.folder, rules.on)
        self.product, self.count = rules.name, len(runs)
        self.accepted = [run for run in runs if record.accepts(run)]
        others = [run for run in runs if run.problems and not record.accepts(run)]
        self.superseded = [run for run in others if run.is_superseded]
        self.failed = [run for run in others if not run.is_superseded]
        raised = {run.check for run in runs if run.raised}
        self.never_failing = [check for check in checks_switched_on(rules) if check not in raised]
        """The checks that no example makes fail, so that nothing shows that they can."""

    def fails(self, strict: bool) -> bool:
        return bool(self.failed or (strict and self.superseded))

    def to_dict(self) -> dict[str, object]:
        return {
            "product": self.product,
            "examples": self.count,
            "failed": len(self.failed),
            "failures": [asdict(problem) for run in self.failed for problem in run.problems],
            "superseded": [asdict(run.problems[0]) for run in self.superseded],
            "accepted": [asdict(run.problems[0]) for run in self.accepted],
            "never_failing": self.never_failing,
        }
