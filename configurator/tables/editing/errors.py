"""The failures of a change that a front end must tell apart. After each of them nothing was written."""

from configurator.base.wording import WordedError


class UnknownChangeError(WordedError):
    """The history has no such change."""
