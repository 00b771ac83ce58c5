"""`soilrules accept`."""

from typing import Annotated

import typer

from soilrules.cli.options import RulesOption, with_groups
from soilrules.cli.reading import Input
from soilrules.cli.writing import Output
from soilrules.jobs.acceptance import accept_rows, acceptance_plan
from soilrules.rulebook.library import load_rules


def accept(
    source: Input,
    output: Output,
    spec: Annotated[str, typer.Option("--spec", metavar="ID|PATH", help="The specification.")],
    rules: RulesOption = None,
) -> None:
    """Judge field density tests against a specification."""
    plan = acceptance_plan(load_rules(*rules or ()), spec)
    output.results([accept_rows(plan, source.table(plan.glossary, "accept"))], source.paths)


def register(app: typer.Typer) -> None:
    app.command()(with_groups(accept))
