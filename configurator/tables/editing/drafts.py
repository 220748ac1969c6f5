"""Each person's unpublished changes to one product, kept in the rule folder but not in version control."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from configurator.base.journal import WORK_FOLDER, locked, path_within, write_durably
from configurator.base.wording import WordedError
from configurator.people import Person
from configurator.ruleset import RuleSet
from configurator.ruleset.cache import digest
from configurator.tables.editing.proposal import Proposal
from configurator.tables.editing.rows import RowChange
from configurator.tables.editing.table_draft import TableDraft


@dataclass
class PersonalDraft:
    tables: dict[str, list[RowChange]] = field(default_factory=dict)
    valid_from: date | None = None
    """The day from which it is to hold. None: as soon as it is published."""

    def proposal(self, rules: RuleSet) -> Proposal:
        return Proposal(rules, self.tables, self.valid_from)

    def table(self, rules: RuleSet, name: str) -> TableDraft:
        return TableDraft(rules.tables[name], self.tables.get(name, ()))


_FORM = TypeAdapter(PersonalDraft)


class DraftFile:
    def __init__(self, rules: RuleSet, owner: Person) -> None:
        self._root = rules.folder.root
        # A name may hold anything, so it is not used as a file's name.
        name = digest([owner.name.casefold().encode(errors="replace")])[:16]
        self.file = Path(WORK_FOLDER, f"draft-{rules.name}-{name}.json")

    def read(self) -> PersonalDraft:
        try:
            return _FORM.validate_json((self._root / self.file).read_bytes())
        except FileNotFoundError:
            return PersonalDraft()
        except (OSError, ValidationError):
            raise WordedError("editing.unreadable_file", file=self._root / self.file) from None

    @contextmanager
    def changing(self) -> Iterator[PersonalDraft]:
        """The draft is saved if the block succeeds. Two tabs take turns, so neither loses an edit."""
        with locked(self._root):
            draft = self.read()
            yield draft
            self.write(draft)

    def discard(self) -> None:
        with locked(self._root):
            self.write(PersonalDraft())

    def write(self, draft: PersonalDraft) -> None:
        """The caller holds the folder's lock."""
        draft.tables = {name: changes for name, changes in draft.tables.items() if changes}
        write_durably(path_within(self._root, self.file), _FORM.dump_json(draft) if draft.tables else None)
