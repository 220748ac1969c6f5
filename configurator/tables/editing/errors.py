"""The failures of a change that a front end must tell apart. After each of them nothing was written."""

from configurator.base.wording import WordedError


class EditConflictError(WordedError):
    """The rules, or the rows that a change is about, are no longer as the user saw them."""


class UnknownChangeError(WordedError):
    """The history has no such change."""
