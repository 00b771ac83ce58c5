"""Decide each row of a table, for an explanation or for a record."""

from collections.abc import Iterable
from dataclasses import dataclass

from soilrules.audit.layout import Job
from soilrules.facts.table import Table
from soilrules.jobs.acceptance.inspection import inspect
from soilrules.jobs.acceptance.judge import acceptance_plan, judge_all
from soilrules.jobs.classification import classification_plan, status_of
from soilrules.jobs.run import Plan, Run
from soilrules.jobs.trace import Trace, trace_of
from soilrules.rulebook.library import Rules


@dataclass(frozen=True)
class Decided:
    """A sample, a field test or a lot."""

    name: str
    run: Run | None
    """None for a lot whose specification has no rules for lots."""
    trace: Trace | None
    status: str = ""
    verdict: str = ""
    reasons: tuple[str, ...] = ()
    superseded_by: str = ""

    @property
    def wrong(self) -> bool:
        return self.status == "invalid" or (self.verdict not in ("", "pass") and not self.superseded_by)


def plan_of(rules: Rules, job: Job) -> Plan:
    if not job.spec:
        return classification_plan(rules, job.systems)
    rules.file(job.spec)  # a record names an id, and a path in its place must not be opened
    return acceptance_plan(rules, job.spec)


def decide(plan: Plan, job: Job, table: Table, rows: Iterable[int]) -> tuple[Iterable[Decided], list[Decided]]:
    """Some rows, one at a time, and the lots."""
    if not job.spec:
        runs = ((table.name(row).strip(), plan.run(table.row(row))) for row in rows)
        return (Decided(name, run, trace_of(run), status=str(status_of(run).at())) for name, run in runs), []
    whole = inspect(plan, table) if job.together else None
    judged = whole.tests if whole else judge_all(plan, table)
    tests = (
        Decided(each.name, each.run, each.trace, "", each.verdict, each.reasons, each.superseded_by)
        for each in map(judged.__getitem__, rows)
    )
    lots = whole.lots if whole else ()
    return tests, [Decided(lot.name, lot.run, lot.trace, "", lot.verdict, lot.reasons) for lot in lots]
