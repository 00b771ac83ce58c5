"""Judge field density tests against a specification."""

import os
from dataclasses import dataclass

from soilrules.engine.trace import CheckTrace
from soilrules.errors import RuleError
from soilrules.facts.remarks import SEPARATOR
from soilrules.facts.table import Table
from soilrules.files.results import Results
from soilrules.jobs.classification import SAMPLE_CHECKS
from soilrules.jobs.run import Plan, plan_for
from soilrules.jobs.trace import Trace, trace_of
from soilrules.rulebook.library import Rules

FIELD_CHECKS = "field_checks"
COLUMNS = ("test", "verdict", "dry_density", "unit", "relative_compaction", "moisture_offset", "reasons")


@dataclass(frozen=True)
class Judgement:
    verdict: str
    dry_density: float | None
    unit: str
    relative_compaction: float | None
    moisture_offset: float | None
    reasons: tuple[str, ...]
    trace: Trace


def acceptance_plan(rules: Rules, spec: str | os.PathLike[str]) -> Plan:
    """`spec` is a checklist's id or its file."""
    rules, book = rules.resolve(spec)
    if not book.checks:
        raise RuleError(f"{book.id} is a {book.kind}, not a specification", fix='See "soilrules rules list".')
    return plan_for(rules, (book.id,), (SAMPLE_CHECKS, FIELD_CHECKS))


def judge(plan: Plan, row: Table) -> Judgement:
    """Judge a table of one row."""
    run = plan.run(row)
    facts, trace = run.facts, trace_of(run)
    if trace.faults:
        return Judgement("invalid", None, "", None, None, trace.faults, trace)
    spec = trace.steps[-1]
    checks = [check for step in (*trace.screens, spec) for check in step.decision.checks]
    broken = [check for check in checks if check.state == "not met" and check.check.otherwise != "note"]
    suspect = any(check.check.otherwise == "suspect" for check in broken)
    verdict = "suspect" if suspect else str(spec.decision.outputs["verdict"] or "incomplete")
    reasons = [_reason(check) for check in broken]
    if verdict == "fail" and not broken:
        reasons.append("it fails whatever the missing data show")
    if verdict == "incomplete":
        reasons += [f"needs {test}" for test in spec.missing]
        reasons = reasons or ["no check of this specification applies to this test"]
    unit = facts.unit_of(facts.glossary["dry_density"]) if facts.units else ""
    if facts.guessed_units:
        reasons.append(f"unit assumed: {', '.join(dict.fromkeys(each.at() for each in facts.guessed_units.values()))}")
    dry, compaction, offset = map(facts.in_own_unit, ("dry_density", "relative_compaction", "moisture_offset"))
    return Judgement(verdict, dry, unit, compaction, offset, (*reasons, *trace.notes), trace)


def _reason(check: CheckTrace) -> str:
    if check.check.screens and check.said:
        return check.said
    failed = [each for each in check.require if each.outcome is False]
    found = ", and ".join(f"{each} by {each.margin_text}" if each.margin_text else str(each) for each in failed)
    return f"{found}: {check.said}" if check.said else found


def accept_rows(plan: Plan, table: Table) -> Results:
    judged = [judge(plan, table.row(row)) for row in range(table.size)]
    records = [
        {name: getattr(each, name) for name in COLUMNS[1:]}
        | {"test": table.name(row) or None, "reasons": SEPARATOR.join(each.reasons) or None}
        for row, each in enumerate(judged)
    ]
    faults = [
        f"{table.place(row)}: {SEPARATOR.join(each.reasons)}".removeprefix(": ")
        for row, each in enumerate(judged)
        if each.verdict == "invalid"
    ]
    return Results.of_records(COLUMNS, records, faults, wrong=any(each.verdict != "pass" for each in judged))
