"""`chart`."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from soilrules.api.acceptance import Acceptance
from soilrules.api.arguments import RulesLike, rules_from
from soilrules.api.classification import Classification
from soilrules.api.frames import table_from
from soilrules.api.proctor import Proctor
from soilrules.calculators.curves import DEFAULT_CURVE
from soilrules.errors import InputError
from soilrules.extras import require
from soilrules.jobs.acceptance.inspection import Inspection
from soilrules.jobs.project import Choices, Project, read_project
from soilrules.jobs.run import Plan
from soilrules.jobs.sources import Source
from soilrules.report.chart_kinds import ChartKind, choices_for
from soilrules.wording import listed

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def chart(
    kind: str,
    data: Any,
    /,
    *,
    sample: str | None = None,
    number: int | None = None,
    system: str | None = None,
    spec: str | os.PathLike[str] | None = None,
    proctor: Any = None,
    curve: str = DEFAULT_CURVE,
    rules: RulesLike = None,
) -> "Figure":
    """A chart as a matplotlib figure: "grading", "plasticity", "aashto", "compaction" or "relative-compaction".

    `data` is a file, a dict of columns, or a polars or pandas frame. `proctor` is another, of reference curves.
    `sample` picks one sample or test by name, and `number` picks one of several charts, from 1.
    `data` may also be a result of `classify`, `proctor` or `accept`, which is drawn with the rules that made it.
    Beside a result of `accept`, `proctor` may be the result of `proctor` that it was judged against.
    """
    require("report")
    from soilrules.report.charts.catalogue import chosen_chart

    if kind not in tuple(ChartKind):
        raise InputError(f'there is no "{kind}" chart', fix=f"Choose {listed(ChartKind, 'or')}.")
    if isinstance(data, Classification | Proctor | Acceptance):
        curves = [proctor._test] if isinstance(proctor, Proctor) else []
        if system or spec or rules or curve != DEFAULT_CURVE or (proctor is not None and not curves):
            raise InputError("a result is drawn as it was decided", fix="Give the options to the call that made it.")
        project = _project_of(data)
        project.proctors += curves
    else:
        references = None if proctor is None else _source(proctor)
        choices = Choices(system, os.fspath(spec) if spec else None, references, curve, system_files=True)
        project = read_project(rules_from(rules), [_source(data)], choices_for(ChartKind(kind), choices))
    return chosen_chart(project, ChartKind(kind), None if sample is None else str(sample), number)


def _source(given: Any) -> Source:
    if isinstance(given, str | os.PathLike):
        return Source.of_file(Path(given))
    return Source("the table", lambda glossary, _: table_from(given, glossary))


def _project_of(result: Classification | Proctor | Acceptance) -> Project:
    if isinstance(result, Classification):
        return Project(result._run.plan, None, samples=[result._run])
    no_systems = Plan(rules_from(None), [])
    if isinstance(result, Proctor):
        return Project(no_systems, None, proctors=[result._test])
    test = result._judgement
    return Project(no_systems, test.plan, inspections=[Inspection(test.plan, test.table, (test,), ())])
