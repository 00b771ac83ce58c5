"""`soilrules rules`."""

import json
import shutil
import sys
from pathlib import Path
from typing import Annotated

import typer

from soilrules.cli.commands.rules import check, diff
from soilrules.cli.options import RulesOption, with_groups
from soilrules.cli.writing import Output
from soilrules.errors import InputError
from soilrules.files.results import Results
from soilrules.files.write import whole_file
from soilrules.report.text.rulebook import rulebook_text, sheet_lines
from soilrules.rulebook.display import glossary_sheet
from soilrules.rulebook.json_schema import json_schema
from soilrules.rulebook.library import load_rules
from soilrules.rulebook.yaml_text import read_yaml

_MAIN_GLOSSARY = "facts"

IdArgument = Annotated[str, typer.Argument(metavar="ID", help='A rulebook, as "rules list" names it.')]


def list_rules(output: Output, rules: RulesOption = None) -> None:
    """List the rulebooks."""
    loaded = load_rules(*rules or ())
    records = [
        {
            "id": book.id,
            "kind": book.kind,
            "revision": book.revision,
            "verified": "yes" if book.verified else "no",
            "title": book.title,
            "file": book.files[0].name,
        }
        for book in map(loaded.get, loaded.ids())
    ]
    output.results([Results.of_records(list(records[0]), records)])


def show(
    name: Annotated[str, typer.Argument(metavar="ID|PATH", help='A rulebook, or "facts" for the glossary.')],
    yaml: Annotated[bool, typer.Option("--yaml", help="Print the text of its file.")] = False,
    rules: RulesOption = None,
) -> None:
    """Print a rulebook as a table or a tree."""
    loaded, name = load_rules(*rules or ()).locate(name)
    width = shutil.get_terminal_size((120, 24)).columns
    if yaml:
        print(loaded.file(name).text, end="")
    elif loaded.is_glossary(name):
        declared = None if name == _MAIN_GLOSSARY else map(str, read_yaml(loaded.file(name)).get("facts", ()))
        print(*sheet_lines(glossary_sheet(loaded.glossary, declared), width), sep="\n")
        print("\nAny other sieve is a fact too, as in passing_0.063mm or passing_no30.")
    else:
        print(rulebook_text(loaded.get(name), width))


def schema(
    output: Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write to a file.")] = None,
    rules: RulesOption = None,
) -> None:
    """Print the JSON Schema of rule files, for an editor."""
    Output(output=output).text(json.dumps(json_schema(load_rules(*rules or ()).glossary), indent=1))


def copy(
    name: IdArgument,
    path: Annotated[Path, typer.Argument(help="The new file, or a folder to put it in.")],
    rules: RulesOption = None,
) -> None:
    """Take a copy of a rulebook to edit."""
    file = load_rules(*rules or ()).file(name)
    target = path if path.suffix and not path.is_dir() else path / f"{name}.yaml"
    if target.exists():
        raise InputError("this file is there already", place=target, fix="Choose another name.")
    with whole_file(target) as partial:
        partial.parent.mkdir(parents=True, exist_ok=True)
        partial.write_text(file.text, encoding="utf-8")
    print(f'Wrote {target}. With --rules {target} it replaces "{name}". To keep both, change its id.', file=sys.stderr)
    if parent := read_yaml(file).get("extends"):
        print(
            f'It extends "{parent}". To change a limit from there, repeat it here with the new value.', file=sys.stderr
        )


def register(app: typer.Typer) -> None:
    group = typer.Typer(no_args_is_help=True, help="See, copy, check and compare the rulebooks.")
    group.command("list")(with_groups(list_rules))
    group.command()(show)
    group.command()(copy)
    group.command()(with_groups(check.check))
    group.command()(with_groups(diff.diff))
    group.command()(schema)
    app.add_typer(group, name="rules")
