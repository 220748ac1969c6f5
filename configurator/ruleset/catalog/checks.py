"""A table with `check` becomes an ordinary check, so that all that works for checks works for it."""

from dataclasses import fields, replace

from configurator.base.suggest import hint_for
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.documents import Documents
from configurator.ruleset.models.base import Text
from configurator.ruleset.models.rules import Check, CheckSettings, Value
from configurator.ruleset.models.tables import TableCheck, TableFile

MESSAGE_COLUMN = "message"


def add_table_checks(documents: Documents, report: Report) -> None:
    """Add for the table `bad_pairs` the check `bad-pairs`, which requires `[its keys] not in bad_pairs`."""
    checks, values = dict(documents.content.checks), dict(documents.content.values)
    for name, table in documents.tables.items():
        if table.check is None:
            continue
        rule, matches = name.replace("_", "-"), f"{name}_matches"
        place = documents.place("tables", name, "check")
        if rule in checks or matches in values:
            makes = f"This table makes the check '{rule}' and the value '{matches}'"
            report(place, "duplicate-name", f"{makes}, but one exists already.", "Rename the table's file.")
        elif _is_sound(table, table.check, documents, documents.place("tables", name), report):
            keys = ", ".join(table.keys)
            settings = {field.name: getattr(table.check, field.name) for field in fields(CheckSettings)}
            settings |= {
                "label": table.check.label or table.title,
                "source": table.check.source or table.source,
                "about": table.check.about or [key for key in table.keys if key in documents.content.inputs],
            }
            checks[rule] = Check(
                require=f"[{keys}] {'in' if table.check.rows == 'allowed' else 'not in'} {name}",
                message=_message(table, table.check, matches, documents),
                **settings,
            )
            documents.origins["checks", rule] = place
            if MESSAGE_COLUMN in table.columns:
                values[matches] = Value(formula=f"{name}[{keys}]", internal=True)
                documents.origins["values", matches] = place
    documents.content = replace(documents.content, checks=checks, values=values)


def _is_sound(
    table: TableFile, check: TableCheck, documents: Documents, place: Place, report: Report
) -> bool:
    """Report what keeps a table from being a check, and tell whether there was nothing."""
    reported = len(report.errors)
    known = [*documents.content.inputs, *documents.content.values]
    unknown = [key for key in table.keys if key not in known or key not in table.columns]
    for key in unknown:
        if key in table.columns and not documents.lost(key):
            message = f"The keys of a check are inputs or values, and there is no '{key}'."
            report(place.inside("keys"), "unknown-name", message, hint_for(key, known))
    if table.match:
        hint = "Remove 'match': a check looks at all rows."
        report(place.inside("match"), "unknown-key", "A check needs no 'match'.", hint)
    column = table.columns.get(MESSAGE_COLUMN)
    if column and check.rows == "allowed":
        message = "The message of an allowed row would never be shown."
        hint = "Remove the column, and put one 'message' under 'check'."
        report(place.inside("columns", MESSAGE_COLUMN), "unknown-key", message, hint)
    elif not check.message and (column is None or column.optional):
        hint = "Add 'message: {en: ...}' under 'check', or give each forbidden row one in a column 'message'."
        report(place.inside("check"), "missing-key", "This check has no message.", hint)
    return bool(table.keys) and not unknown and len(report.errors) == reported


def _message(table: TableFile, check: TableCheck, matches: str, documents: Documents) -> Text:
    """The check's own message, followed by that of each row that matches."""
    if MESSAGE_COLUMN not in table.columns:
        return check.message
    product = documents.content.product
    message = {}
    for lang in dict.fromkeys([DEFAULT_LANGUAGE, *(product.languages if product else ()), *check.message]):
        columns = [name for name in (f"{MESSAGE_COLUMN}_{lang}", MESSAGE_COLUMN) if name in table.columns]
        own = check.message.get(lang) or check.message.get(DEFAULT_LANGUAGE, "")
        if check.message.get(lang) or len(columns) > 1 or lang == DEFAULT_LANGUAGE:
            cell = " or ".join(f"row[{name!r}]" for name in columns)
            message[lang] = f"{own}{{% for row in {matches} if {cell} %}} {{{{ {cell} }}}}{{% endfor %}}"
    return message
