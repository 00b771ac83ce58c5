"""`soilrules chart`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from soilrules.cli.options import with_groups
from soilrules.cli.project_options import ProjectOptions
from soilrules.cli.reading import Input
from soilrules.cli.writing import SOMETHING_IS_WRONG
from soilrules.errors import InputError
from soilrules.extras import require
from soilrules.files.write import whole_file
from soilrules.report.chart_kinds import FORMATS, ChartKind, choices_for
from soilrules.wording import listed


def chart(
    kind: Annotated[ChartKind, typer.Argument(metavar="KIND", help=f"{listed(ChartKind, 'or')}.")],
    source: Input,
    output: Annotated[Path, typer.Option("-o", "--output", metavar="FILE", help="An .svg, .png or .pdf to write.")],
    options: ProjectOptions,
    sample: Annotated[str | None, typer.Option("--sample", metavar="ID", help="Only this sample or test.")] = None,
    number: Annotated[
        int | None, typer.Option("--number", metavar="N", help="Which chart, from 1, if there are several.")
    ] = None,
) -> None:
    """Draw a grading, plasticity or compaction chart."""
    require("report")
    from soilrules.report.charts.canvas import rendered
    from soilrules.report.charts.catalogue import chosen_chart

    if (form := output.suffix.lower()[1:]) not in FORMATS:
        extensions = listed((f".{each}" for each in FORMATS), "or")
        raise InputError("its extension names no picture format", place=output, fix=f"Use {extensions}.")
    project = options.project(source, choices_for(kind, options.choices))
    results = [each for pieces in project.results.values() for each in pieces]
    for fault in dict.fromkeys(fault for each in results for fault in each.faults):
        print(fault, file=sys.stderr)
    with whole_file(output, options.paths(source)) as path:
        path.write_bytes(rendered(chosen_chart(project, kind, sample, number), form))
    if any(each.wrong for each in results):
        raise typer.Exit(SOMETHING_IS_WRONG)


def register(app: typer.Typer) -> None:
    app.command()(with_groups(chart))
