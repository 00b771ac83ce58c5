"""All the results of some inputs, whatever each holds: samples, Proctor points or field tests."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from soilrules.calculators.curves import DEFAULT_CURVE
from soilrules.errors import InputError
from soilrules.facts.table import Table
from soilrules.files.results import Results
from soilrules.jobs.acceptance.inspection import Inspection, inspect
from soilrules.jobs.acceptance.judge import Judgement, acceptance_plan
from soilrules.jobs.acceptance.references import with_references
from soilrules.jobs.classification import classification_plan, results_of
from soilrules.jobs.proctor.fit import proctor_glossary, proctor_results, proctor_tests
from soilrules.jobs.proctor.result import ProctorTest
from soilrules.jobs.run import Plan, Run
from soilrules.jobs.sources import PURPOSES, Kind, LeftOut, Source, parts_of
from soilrules.rulebook.library import Rules

MAX_ROWS = 20_000
LOTS = "lots"

_WHAT = {Kind.SAMPLES: "samples", Kind.PROCTOR: "Proctor points", Kind.TESTS: "field tests"}


@dataclass(frozen=True)
class Choices:
    systems: str | Sequence[str] | None = None
    spec: str | Path | None = None
    references: Source | None = None
    """Proctor points that are the reference curves of the field tests."""
    curve: str = DEFAULT_CURVE
    family: Source | None = None
    """Full Proctor tests, to read one-point tests against."""
    read_as: Kind | None = None
    system_files: bool = False
    """Whether the systems may be named by their paths."""


@dataclass
class Project:
    plan: Plan
    """The classification systems."""
    spec: Plan | None
    samples: list[Run] = field(default_factory=list)
    """One for each input that holds samples."""
    proctors: list[ProctorTest] = field(default_factory=list)
    inspections: list[Inspection] = field(default_factory=list)
    details: dict[str, str] = field(default_factory=dict)
    """What the inputs say of the project."""
    sources: list[str] = field(default_factory=list)
    messages: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)

    @cached_property
    def results(self) -> dict[str, list[Results]]:
        """The commands' own results, by their kind."""
        return {
            Kind.SAMPLES: [results_of(run) for run in self.samples],
            Kind.PROCTOR: [proctor_results(self.proctors)] if self.proctors else [],
            Kind.TESTS: [each.results() for each in self.inspections],
            LOTS: [each.lot_results() for each in self.inspections if each.lots],
        }

    @property
    def tests(self) -> list[Judgement]:
        return [test for each in self.inspections for test in each.tests]

    @property
    def size(self) -> int:
        return sum(run.size for run in self.samples) + len(self.proctors) + len(self.tests)


def read_project(rules: Rules, sources: Iterable[Source], choices: Choices) -> Project:
    reader = _Reader(rules, choices)
    for source in sources:
        reader.take(source)
    return reader.finished()


class _Reader:
    def __init__(self, rules: Rules, choices: Choices) -> None:
        self._rules, self._choices, self._rows = rules, choices, 0
        spec = acceptance_plan(rules, choices.spec) if choices.spec else None
        self._project = Project(classification_plan(rules, choices.systems, files=choices.system_files), spec)
        self._glossaries = {
            Kind.SAMPLES: self._project.plan.glossary,
            Kind.PROCTOR: proctor_glossary(rules),
            Kind.TESTS: spec.glossary if spec else rules.glossary,
        }
        self._field_tables: list[Table] = []
        self._family: list[ProctorTest] | None = None
        self._family = self._fitted(choices.family) if choices.family else None
        self._references = self._fitted(choices.references) if choices.references else []
        self._project.proctors += self._references

    def take(self, source: Source) -> None:
        project, read_as = self._project, self._choices.read_as
        project.sources.append(source.name)
        project.details = source.details() | project.details
        glossary, has_spec = self._glossaries[Kind.TESTS], project.spec is not None
        parts = [(source, read_as)] if read_as else list(parts_of(source, glossary, has_spec))
        unread = [each.why for each in parts if isinstance(each, LeftOut)]
        for part, kind in (each for each in parts if not isinstance(each, LeftOut)):
            if kind is Kind.SAMPLES:
                project.samples.append(project.plan.run(self._read(part, kind)))
            elif kind is Kind.PROCTOR:
                project.proctors += self._fitted(part)
            elif has_spec:
                self._field_tables.append(self._read(part, kind))
            else:
                unread.insert(0, f"{part.name}: it holds field tests. Name the specification to judge them by.")
        if len(unread) == len(parts):
            raise InputError(unread[0])
        project.left_out += unread

    def finished(self) -> Project:
        project, spec = self._project, self._project.spec
        if spec:
            project.inspections += [inspect(spec, self._joined(table, spec)) for table in self._field_tables]
            if not self._field_tables:
                project.left_out.append(f"No input was read as field tests, so {spec.books[0].id} judged nothing.")
        project.sources += [each.name for each in (self._choices.references, self._choices.family) if each]
        project.messages = list(dict.fromkeys(project.messages))
        return project

    def _joined(self, table: Table, spec: Plan) -> Table:
        # A Proctor test that merely shares the inputs is a reference only for the tests that name it.
        curves = self._references or (self._project.proctors if "proctor" in table.columns else [])
        return with_references(table, curves, spec.glossary) if curves else table

    def _fitted(self, source: Source) -> list[ProctorTest]:
        return proctor_tests(self._rules, self._read(source, Kind.PROCTOR), self._choices.curve, family=self._family)

    def _read(self, source: Source, kind: Kind) -> Table:
        table = source.read(self._glossaries[kind], PURPOSES[kind])
        self._rows += table.size
        if self._rows > MAX_ROWS:
            cause = f"charts, reports and the page take at most {MAX_ROWS:,} rows"
            raise InputError(cause, place=source.name, fix="Split it, or use classify or accept.")
        self._project.messages += [f"{source.name}: read as {_WHAT[kind]}", *table.messages]
        return table
