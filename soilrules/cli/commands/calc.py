"""`soilrules calc`."""

from collections.abc import Iterator
from typing import Annotated

import typer

from soilrules.cli.options import RulesOption, with_groups
from soilrules.cli.reading import Input
from soilrules.cli.writing import SOMETHING_IS_WRONG, Format, Output
from soilrules.jobs.calc import Worksheet, calc_plan
from soilrules.jobs.calc_results import results_of, worksheets
from soilrules.report.worksheet import worksheet_text
from soilrules.rulebook.library import load_rules

FindOption = Annotated[
    list[str] | None,
    typer.Option("--find", metavar="FACT,...", help="Show only the working for a fact, or the inputs that it needs."),
]


def calc(source: Input, output: Output, find: FindOption = None, rules: RulesOption = None) -> None:
    """Derive every fact that follows from the given ones, with the working."""
    plan = calc_plan(load_rules(*rules or ()))
    wanted = plan.facts_named(find)
    sheets = (sheet for table in source.pieces(plan.glossary, "calc") for sheet in worksheets(plan, table, wanted))
    if output.chosen is Format.TABLE:
        _write_working(sheets, output, source)
    else:
        output.results(results_of(sheets), source.paths)


def _write_working(sheets: Iterator[Worksheet], output: Output, source: Input) -> None:
    texts, wrong = [], False
    for sheet in sheets:
        texts.append(worksheet_text(sheet))
        wrong = wrong or bool(sheet.problems)
        # On the terminal, a typed record's problems already head its working.
        for problem in sheet.placed_problems if output.output or not source.typed else ():
            typer.echo(problem, err=True)
    output.text("\n\n\n".join(texts), source.paths)
    if wrong:
        raise typer.Exit(SOMETHING_IS_WRONG)


def register(app: typer.Typer) -> None:
    app.command()(with_groups(calc))
