"""The options of the commands that take several inputs of any kind."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated

import typer

from soilrules.calculators.curves import DEFAULT_CURVE
from soilrules.cli.field_options import CurveOption, FamilyOption, ProctorOption
from soilrules.cli.options import RulesOption, SystemOption
from soilrules.cli.progress import say
from soilrules.cli.reading import Input
from soilrules.cli.writing import SOMETHING_IS_WRONG
from soilrules.files.source import Stream, Upload, opened, source_named
from soilrules.jobs.project import Choices, Project, read_project
from soilrules.jobs.sources import Kind, Source
from soilrules.rulebook.library import load_rules


@dataclass(frozen=True)
class ProjectOptions:
    spec: Annotated[str | None, typer.Option("--spec", metavar="ID|PATH", help="The field tests' specification.")] = (
        None
    )
    proctor: ProctorOption = None
    curve: CurveOption = DEFAULT_CURVE
    family: FamilyOption = None
    system: SystemOption = None
    read_as: Annotated[
        Kind | None, typer.Option("--read-as", help="What every input holds, if its columns do not tell.")
    ] = None
    rules: RulesOption = None

    @property
    def choices(self) -> Choices:
        references, family = (Source.of_file(path) if path else None for path in (self.proctor, self.family))
        return Choices(self.system, self.spec, references, self.curve, family, self.read_as, system_files=True)

    def paths(self, source: Input) -> list[Path]:
        """The files that it reads, which no output may replace."""
        return [
            *(path for each in _each_input(source) for path in each.paths),
            *filter(None, (self.proctor, self.family)),
        ]

    def project(self, source: Input, choices: Choices) -> Project:
        """Read the inputs, and say how each was taken."""
        project = read_project(load_rules(*self.rules or ()), map(_source, _each_input(source)), choices)
        for message in (*project.messages, *(f"Left out: {text}" for text in project.left_out)):
            say(message)
        return project


def finish(project: Project) -> None:
    """Name the invalid rows, and exit as classify, proctor and accept would on the same inputs."""
    results = [each for pieces in project.results.values() for each in pieces]
    for fault in dict.fromkeys(fault for each in results for fault in each.faults):
        say(fault)
    if any(each.wrong for each in results):
        raise typer.Exit(SOMETHING_IS_WRONG)


def _each_input(source: Input) -> list[Input]:
    """Each file, with the NAME=VALUE pairs that follow it."""
    groups: list[list[str]] = []
    for word in source.words:
        if groups and (source.typed or replace(source, words=[word]).typed):
            groups[-1].append(word)
        else:
            groups.append([word])
    return [replace(source, words=words) for words in groups]


def _source(source: Input) -> Source:
    if source.typed:
        return Source("the typed values", source.table)
    file = source_named(source.words[0])
    if isinstance(file, Stream):
        # It is read once to tell what it holds, and again for the job.
        with opened(file) as stream:
            file = Upload(stream.name, stream.whole())
    return Source.of_file(file, source.options)
