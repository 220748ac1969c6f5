"""JSON Schemas for editors, generated from the models.

The loader keeps every scalar as text, but an editor's parser sees 8, true and 2027-01-31 as a number, a
truth value and perhaps a date. So wherever a model says text, the schema takes those too.
"""

import json
from pathlib import Path
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from configurator.ruleset.catalog.rows import DATE_COLUMNS
from configurator.ruleset.models.rules import RuleFile
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.validation import adapter

# JSON Schema has no name for a date, so this can only say what a date is not.
_SCALAR_OR_DATE = {"not": {"type": ["object", "array"]}}
_DATE_KEYS = (*DATE_COLUMNS, "on")


class _EditorSchema(GenerateJsonSchema):
    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return {"type": ["string", "number", "boolean"]}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def schema_files(*, partial: bool = False) -> dict[Path, bytes]:
    """Give the files by their path. House rules need them `partial`, since they state only some keys."""
    rules, table = _schema(RuleFile), _schema(TableFile)
    for model in (table, *table["$defs"].values(), *rules["$defs"].values()) if partial else ():
        model.pop("required", None)
    for model in rules["$defs"].values():
        for key in model.get("properties", {}).keys() & _DATE_KEYS:
            del model["properties"][key]["anyOf"]
            model["properties"][key] |= _SCALAR_OR_DATE
    for key in ("rows", "withdraw"):
        table["properties"][key]["items"]["additionalProperties"] = _SCALAR_OR_DATE
    schemas = {Path("rules/rules.schema.json"): rules, Path("catalog/table.schema.json"): table}
    return {
        file: f"{json.dumps(schema, indent=2, ensure_ascii=False)}\n".encode()
        for file, schema in schemas.items()
    }


def _schema(model: type) -> dict[str, Any]:
    schema = adapter(model).json_schema(schema_generator=_EditorSchema)
    return {"$schema": _EditorSchema.schema_dialect, **schema}
