"""/openapi.json, with paths of its own for each product, since each has its own inputs and languages."""

from copy import deepcopy
from typing import Any

from fastapi import APIRouter, Response
from fastapi.openapi.utils import get_openapi

from configurator.expressions.items import Item
from configurator.product import Product
from configurator.ruleset import DESIGNATION
from configurator.web.api import changes, originals, quotes, routes
from configurator.web.exchange import CurrentRules, Json, is_offered

router = APIRouter()

Schema = dict[str, Any]

_CELL: Schema = {
    "description": "As in an order list. What cannot be read becomes a finding; null means not given.",
    "anyOf": [
        *({"type": kind} for kind in ("string", "number", "boolean", "null")),
        {"type": "array", "items": {"type": "string"}},
    ],
}
_ANY_CELL = {"$ref": "#/components/schemas/Cell"}


@router.get("/openapi.json")
def description(served: CurrentRules) -> Response:
    """Describe the API. A route for any product is listed once for each product that offers its job."""
    described = [route for module in (routes, quotes, originals, changes) for route in module.router.routes]
    document = get_openapi(title="Configurator", version="1", routes=described)
    document["components"]["schemas"]["Cell"] = _CELL
    general, document["paths"] = document["paths"], {}
    for path, item in general.items():
        if "{product}" not in path or path.startswith(changes.router.prefix):
            document["paths"][path] = item
            continue
        job = path.rpartition("/")[2]
        for name, product in served.products.items():
            if is_offered(product, job):
                operation = _operation(item["post"], job, product)
                document["paths"][path.replace("{product}", name)] = {"post": operation}
    for name, product in served.products.items():
        document["components"]["schemas"][f"Inputs-{name}"] = _inputs(product)
    return Json(document)


def _operation(general: Schema, job: str, product: Product) -> Schema:
    """Make a route's description one product's own: with its languages, and its inputs as the body."""
    name = product.rules.name
    operation: Schema = deepcopy(general) | {"operationId": f"{job}-{name}", "tags": [name]}
    operation["parameters"] = [item for item in operation["parameters"] if item["in"] != "path"]
    for parameter in operation["parameters"]:
        if parameter["name"] == "lang":
            parameter["schema"] = {"type": "string", "enum": product.languages}
        elif parameter["name"] == "order_lang":
            offered = dict.fromkeys((*product.languages, *product.rules.product.order_languages))
            parameter["schema"] = {"type": "string", "enum": list(offered)}
    content = {"application/json": {"schema": {"$ref": f"#/components/schemas/Inputs-{name}"}}}
    operation.setdefault("requestBody", {"required": True, "content": content})
    return operation


def _inputs(product: Product) -> Schema:
    properties = {name: _input(product, name) for name in product.rules.inputs}
    return {
        "type": "object",
        "description": "An input's label or alias may stand for its name. Any other name is a 422.",
        "properties": {DESIGNATION: {"title": "Designation or order text", **_ANY_CELL}, **properties},
        "additionalProperties": False,
    }


def _input(product: Product, name: str) -> Schema:
    """Describe an input by its usual type. Any cell is allowed too, since "1,5 m" is read as well."""
    rules = product.rules
    definition = rules.inputs[name]
    usual: Schema = {"type": "string" if definition.type == "text" else definition.type}
    if name in rules.choices:
        usual = {"type": "string", "enum": rules.offered(name)}
    if definition.type == "choices":
        usual = {"type": "array", "items": usual}
    if name in rules.repeats:
        fields = {key: _input(product, Item(name, 1).name_of(key)) for key in definition.fields}
        item = {"type": "object", "properties": fields, "additionalProperties": False}
        usual = {"type": "array", "items": item, "maxItems": definition.at_most}
    about = filter(None, (definition.unit and f"In {definition.unit}.", definition.help.get("en")))
    return {
        "title": product.renderer.label(name),
        "description": " ".join(about),
        "anyOf": [usual, _ANY_CELL],
    }
