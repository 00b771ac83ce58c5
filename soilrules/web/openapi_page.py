"""An OpenAPI document, flattened for a page to show."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

Schema = Mapping[str, Any]
_TYPES = {"string": "text", "boolean": "true or false", "integer": "whole number", "object": "object"}


class Property(NamedTuple):
    name: str
    type: str
    required: bool
    description: str


@dataclass(frozen=True)
class Operation:
    method: str
    path: str
    description: str
    sends: str
    fields: list[Property]
    gives: str
    example: str
    body: str
    """A JSON body that works, if it takes one."""


def operations_of(document: Schema, address: str) -> list[Operation]:
    def resolved(schema: Schema) -> Schema:
        return document["components"]["schemas"][schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema

    def type_of(schema: Schema) -> str:
        schema = resolved(schema)
        if "anyOf" in schema:
            return ", ".join(type_of(each) for each in schema["anyOf"] if each.get("type") != "null")
        if values := schema.get("enum", [schema["const"]] if "const" in schema else []):
            return ", ".join(f'"{each}"' for each in values)
        if "items" in schema:
            return f"list of {type_of(schema['items'])}"
        if "properties" in schema:
            return "{" + "; ".join(f"{name}: {type_of(each)}" for name, each in schema["properties"].items()) + "}"
        is_file = schema.get("format") == "binary" or "contentMediaType" in schema
        return "file" if is_file else _TYPES.get(schema.get("type", ""), "number")

    def operation(path: str, method: str, entry: Schema) -> Operation:
        sends, content = next(iter(entry.get("requestBody", {}).get("content", {"": {}}).items()))
        request = resolved(content.get("schema", {}))
        properties = request.get("properties", {})
        fields = [
            Property(f"{{{each['name']}}}", type_of(each["schema"]), True, "In the path.")
            for each in entry.get("parameters", ())
        ]
        fields += [
            Property(name, type_of(each), name in request.get("required", ()), each.get("description", ""))
            for name, each in properties.items()
        ]
        answers = entry["responses"]["200"]["content"]
        gives = type_of(answers["application/json"]["schema"]) if "application/json" in answers else ", ".join(answers)
        examples = {name: each["examples"][0] for name, each in properties.items() if "examples" in each}
        body = json.dumps(examples) if sends == "application/json" else ""
        words = [
            "curl",
            address
            + path.format_map({each["name"]: each["schema"]["examples"][0] for each in entry.get("parameters", ())}),
        ]
        words += [f"--json '{body}'"] if body else [f"-F {name}={value}" for name, value in examples.items()]
        words += [] if "application/json" in answers else ["-OJ"]
        return Operation(method.upper(), path, entry["description"], sends, fields, gives, " ".join(words), body)

    return [operation(path, *each) for path, methods in document["paths"].items() for each in methods.items()]
