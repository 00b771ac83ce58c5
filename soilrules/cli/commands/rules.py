"""`soilrules rules`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from soilrules.cli.options import RulesOption, with_groups
from soilrules.cli.writing import Output
from soilrules.errors import InputError
from soilrules.files.results import Results
from soilrules.files.write import whole_file
from soilrules.rulebook.library import load_rules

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


def show(name: IdArgument, rules: RulesOption = None) -> None:
    """Print a rulebook."""
    print(load_rules(*rules or ()).file(name).text, end="")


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
    print(f"Wrote {target}. Edit it, then add --rules {target} to a command.", file=sys.stderr)


def register(app: typer.Typer) -> None:
    group = typer.Typer(no_args_is_help=True, help="See, copy and check the rulebooks.")
    group.command("list")(with_groups(list_rules))
    group.command()(show)
    group.command()(copy)
    app.add_typer(group, name="rules")
