"""A checked line in a few words, for comparing with what an order says."""

from configurator.orders import open_list

HELD, OTHER, UNREAD = "held", "other", "unread"


def checked(belts, content, name):
    return list(open_list(belts, content.encode() if isinstance(content, str) else content, name).lines())


def outcome(line):
    """Give "2x 25 AT10/1200 stainless welded" for a line that was read without a doubt."""
    result = line.result
    if result.is_other_article:
        return OTHER
    if any("could not be read, so any lines" in finding.message for finding in line.findings):
        return UNREAD
    if result.verdict == "incomplete" or any(finding.rule == "unread-text" for finding in line.findings):
        return HELD
    stated = {name: value for name, value in result.inputs.items() if name not in result.assumed}
    words = [f"{result.quantity:g}x"] if result.quantity else []
    words.append(f"{stated.pop('width_mm'):g} {stated.pop('profile')}/{stated.pop('length_mm'):g}")
    return " ".join(
        [*words, *(f"{v:g}" if isinstance(v, float) else str(v) for _, v in sorted(stated.items()))]
    )


def outcomes(belts, content, name):
    return [outcome(line) for line in checked(belts, content, name)]


def reasons(line, lang=None):
    return " ".join(finding.message_in(lang) for finding in line.findings)
