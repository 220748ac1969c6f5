"""The failures of quotes that a front end must tell apart."""

from configurator.base.wording import WordedError


class NotFoundError(WordedError):
    """There is no such quote or line."""


class ConflictError(WordedError):
    """The quote or its rules have changed since the user saw them. Nothing was saved."""


class StoreError(WordedError):
    """The database cannot be opened, read or written. Nothing was saved."""
