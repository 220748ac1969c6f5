"""The four verdicts, their order, and the verdict that each severity leads to."""

from enum import StrEnum

from configurator.ruleset.models.rules import Party


class Verdict(StrEnum):
    OK = "ok"
    REVIEW = "review"
    INCOMPLETE = "incomplete"
    INVALID = "invalid"


VERDICTS = tuple(Verdict)
"""From best to worst."""
QUOTABLE = frozenset((Verdict.OK, Verdict.REVIEW))
SEVERITY_VERDICTS: dict[str, Verdict] = {
    "note": Verdict.OK,
    "review": Verdict.REVIEW,
    "question": Verdict.INCOMPLETE,
    "error": Verdict.INVALID,
}
RANK = {severity: VERDICTS.index(verdict) for severity, verdict in SEVERITY_VERDICTS.items()}
"""For each severity, the position of its verdict in `VERDICTS`: higher is worse."""
PARTIES: tuple[Party, ...] = ("sales", "customer", "engineering", "supplier")
"""The most pressing first: what an earlier one answers may change the question to a later one."""
