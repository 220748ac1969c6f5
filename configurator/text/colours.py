"""The colours of verdicts and severities in a terminal."""

_ANSI_CODES = {
    "ok": 32,
    "review": 33,
    "incomplete": 35,
    "question": 35,
    "invalid": 31,
    "error": 31,
    "note": 36,
}


def coloured(text: str, verdict_or_severity: str) -> str:
    return f"\x1b[1;{_ANSI_CODES[verdict_or_severity]}m{text}\x1b[0m"
