"""Read feature files into scenarios: one for each row of an outline, with any background in front."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gherkin.errors import CompositeParserException, ParserException
from gherkin.parser import Parser
from gherkin.pickles.compiler import Compiler

from soilrules.errors import InputError
from soilrules.rulebook.yaml_text import Place, decode_text

_KINDS = {"Context": "Given", "Action": "When", "Outcome": "Then"}
_SHAPE = 'A file has one "Feature:", then each "Scenario:" with lines that start with Given, When, Then or And.'
_LOST_STEP = re.compile(r"(?i)(given|when|then|and)\b")
_LOST_SCENARIO = re.compile(r"(?i)scenario\b.*:")


@dataclass(frozen=True)
class Step:
    kind: str
    text: str
    place: Place
    datatable: list[list[str]] | None = None
    docstring: str | None = None

    def __str__(self) -> str:
        return f"{self.kind} {self.text}".strip()


@dataclass(frozen=True)
class Scenario:
    name: str
    place: Place
    """For an outline, the row of its examples."""
    steps: tuple[Step, ...]


def read_scenarios(paths: Iterable[Path]) -> list[Scenario]:
    """The scenarios of some files and folders."""
    files: dict[Path, Path] = {}
    for path in paths:
        inside = [path]
        if path.is_dir():
            found = sorted(path.rglob("*.feature"))
            inside = [each for each in found if not any(part[0] == "." for part in each.relative_to(path).parts)]
        if not inside:
            raise InputError("this folder holds no .feature file", place=path, fix="Name the file or folder to run.")
        files |= {each.resolve(): each for each in inside}
    return [scenario for file in files.values() for scenario in _scenarios(file)]


def _text(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror})", place=path, fix="Check the path.") from None
    text = decode_text(str(path), data)
    # A word processor's hard spaces and curly quotes would hide a step.
    return text.translate({0xA0: " ", 0x201C: '"', 0x201D: '"'})


def _scenarios(path: Path) -> Iterator[Scenario]:
    text = _text(path)
    try:
        document: Any = Parser().parse(text)
    except (CompositeParserException, ParserException) as error:
        first = error.errors[0] if isinstance(error, CompositeParserException) else error
        place = Place(str(path), first.location["line"])
        if "number of cells" in str(first) or "cell count" in str(first):
            fix = 'Give each row as many cells as the first, and end it with "|".'
            raise InputError("the rows of this table differ in length", place=place, fix=fix) from None
        raise InputError("this line is not Gherkin, or is out of place", place=place, fix=_SHAPE) from None
    nodes = list(_nodes(document))
    lines = {node["id"]: Place(str(path), node["location"]["line"]) for node in nodes if "id" in node}
    document["uri"] = str(path)
    pickles: Any = Compiler().compile(document)
    _refuse_lost_lines(nodes, text.split("\n"), path)
    run = {each["astNodeIds"][0] for each in pickles}
    for node in nodes:
        if "examples" in node and node["id"] not in run:
            fix = "Give it a row of headings, and then a row for each case."
            raise InputError('"Examples" has no rows', place=lines[node["id"]], fix=fix)
    if not pickles:
        raise InputError("this file holds no scenario", place=path, fix=_SHAPE)
    for each in pickles:
        steps = tuple(_step(step, lines[step["astNodeIds"][0]]) for step in each["steps"])
        yield Scenario(each["name"], lines[each["astNodeIds"][-1]], steps)


def _nodes(node: object) -> Iterator[dict[str, Any]]:
    if isinstance(node, dict):
        yield node
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _nodes(child)


def _refuse_lost_lines(nodes: Iterable[dict[str, Any]], lines: list[str], path: Path) -> None:
    """Gherkin takes a misspelt keyword for description, and a scenario would then pass without that line."""
    for node in nodes:
        lost = _LOST_STEP if "steps" in node else _LOST_SCENARIO
        for line in map(str.strip, node.get("description", "").split("\n")):
            if lost.match(line) or (line.startswith("|") and "steps" in node):
                start = node["location"]["line"]
                number = start + 1 + [each.strip() for each in lines[start:]].index(line)
                fix = 'Spell keywords exactly: "Scenario:", "Given", "When", "Then", "And".'
                raise InputError("this line would be taken as a description", place=Place(str(path), number), fix=fix)


def _step(step: dict[str, Any], place: Place) -> Step:
    argument = step.get("argument", {})
    rows = [[cell["value"] for cell in row["cells"]] for row in argument.get("dataTable", {}).get("rows", ())]
    docstring = argument.get("docString", {}).get("content")
    return Step(_KINDS.get(step["type"], ""), step["text"], place, rows or None, docstring)
