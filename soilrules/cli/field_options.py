"""The options that tie field tests to their Proctor curves."""

import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from soilrules.calculators.curves import CURVES, DEFAULT_CURVE
from soilrules.cli.reading import Input, announced
from soilrules.errors import InputError
from soilrules.facts.table import Table
from soilrules.files.options import ReadOptions
from soilrules.jobs.acceptance.references import with_references
from soilrules.jobs.proctor.fit import proctor_glossary, proctor_tests
from soilrules.jobs.proctor.result import ProctorTest
from soilrules.jobs.run import Plan
from soilrules.rulebook.library import Rules

CurveOption = Annotated[
    str, typer.Option("--curve", metavar="NAME", help=f"The curve through Proctor points: {', '.join(CURVES)}.")
]
ProctorOption = Annotated[
    Path | None, typer.Option("--proctor", metavar="FILE", help="The Proctor tests that the field tests refer to.")
]
FamilyOption = Annotated[
    Path | None, typer.Option("--family", metavar="FILE", help="Full Proctor tests, to read one-point tests against.")
]


def tests_in(
    path: Path | None, source: Input, rules: Rules, curve: str, family: Path | None = None
) -> list[ProctorTest] | None:
    """The Proctor tests in the file that an option names, if it names one. Its text is read as the input's is."""
    if path is None:
        return None
    from soilrules.files.read import read_table

    own = source.options
    options = ReadOptions(decimal=own.decimal, encoding=own.encoding, fractions=own.fractions)
    table = announced(read_table(path, proctor_glossary(rules), "proctor", options))
    tests = proctor_tests(rules, table, curve, family=tests_in(family, source, rules, curve))
    if not tests:
        raise InputError("there are no Proctor points", place=path, fix="Give one row for each point.")
    return tests


@dataclass(frozen=True)
class FieldOptions:
    proctor: ProctorOption = None
    curve: CurveOption = DEFAULT_CURVE
    family: FamilyOption = None

    @property
    def paths(self) -> list[Path]:
        """The files that it reads, which no output may replace."""
        return [path for path in (self.proctor, self.family) if path]

    def table(self, source: Input, plan: Plan) -> Table:
        """The field tests, each with what its Proctor test gives."""
        if self.proctor is None and (self.family or self.curve != DEFAULT_CURVE):
            raise InputError("--curve and --family need Proctor points", fix="Name their file with --proctor.")
        table = source.table(plan.glossary, "accept")
        proctors = tests_in(self.proctor, source, plan.rules, self.curve, self.family)
        if proctors is None:
            if "proctor" in table.columns and "max_dry_density" not in table.columns:
                print("The tests name their Proctor tests: give the file of those with --proctor", file=sys.stderr)
            return table
        joined = with_references(table, proctors, plan.glossary)
        for message in joined.messages[len(table.messages) :]:
            print(message, file=sys.stderr)
        return joined
