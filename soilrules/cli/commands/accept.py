"""`soilrules accept`."""

import sys
from contextlib import suppress
from typing import Annotated

import typer

from soilrules.cli.field_options import FieldOptions
from soilrules.cli.options import RulesOption, with_groups
from soilrules.cli.progress import Progress
from soilrules.cli.reading import Input
from soilrules.cli.writing import SOMETHING_IS_WRONG, Format, Output
from soilrules.jobs.acceptance.inspection import inspect
from soilrules.jobs.acceptance.judge import acceptance_plan
from soilrules.report.text.acceptance import lots_table, summary, tests_table
from soilrules.rulebook.library import load_rules


def accept(
    source: Input,
    output: Output,
    spec: Annotated[str, typer.Option("--spec", metavar="ID|PATH", help="The specification.")],
    field: FieldOptions,
    lots: Annotated[bool, typer.Option("--lots", help="Write a row for each lot, not for each test.")] = False,
    rules: RulesOption = None,
) -> None:
    """Judge field density tests against a specification."""
    plan = acceptance_plan(load_rules(*rules or ()), spec)
    with Progress() as progress:
        judged = inspect(plan, field.table(source, plan), progress.show)
    if lots and not judged.lots:
        print("There are no lots: name each test's lot in a lot column", file=sys.stderr)
    for_reading = output.output is None and output.chosen is Format.TABLE
    if for_reading:
        results = lots_table(judged) if lots else tests_table(judged)
    else:
        results = judged.lot_results() if lots else judged.results()
    with suppress(typer.Exit):  # the summary comes before the exit
        output.results([results], [*source.paths, *field.paths])
    if len(judged.tests) != 1 or judged.lots:
        print(*[""] * for_reading, *summary(judged), sep="\n", file=sys.stdout if for_reading else sys.stderr)
    if judged.wrong:
        raise typer.Exit(SOMETHING_IS_WRONG)


def register(app: typer.Typer) -> None:
    app.command()(with_groups(accept))
