"""`soilrules classify`."""

import typer

from soilrules.cli.options import RulesOption, SystemOption, with_groups
from soilrules.cli.reading import Input
from soilrules.cli.writing import Output
from soilrules.jobs.classification import classification_plan, classify_rows
from soilrules.rulebook.library import load_rules


def classify(source: Input, output: Output, system: SystemOption = None, rules: RulesOption = None) -> None:
    """Classify soil samples."""
    plan = classification_plan(load_rules(*rules or ()), system, files=True)
    tables = source.pieces(plan.glossary, "classify")
    output.results((piece for table in tables for piece in classify_rows(plan, table)), source.paths)


def register(app: typer.Typer) -> None:
    app.command()(with_groups(classify))
