"""Judge field density tests against a specification."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

import numpy as np

from soilrules.errors import RuleError
from soilrules.facts.cells import text_of
from soilrules.facts.table import Table
from soilrules.jobs.acceptance.contradictions import other_readings
from soilrules.jobs.acceptance.field_run import REPORTED, FieldPlan, FieldRun
from soilrules.jobs.acceptance.reported import departures
from soilrules.jobs.findings import broken_checks, limits_of, missed_by, reason_for, remarks_by_row
from soilrules.jobs.run import Plan, Run
from soilrules.jobs.trace import Trace, trace_of
from soilrules.rulebook.conditions import fraction_error
from soilrules.rulebook.library import Rules
from soilrules.rulebook.model import Rulebook

WORST_FIRST = ("invalid", "suspect", "fail", "incomplete", "pass")
_FROM_THE_PROCTOR_TEST = ("relative_compaction", "moisture_offset", "moisture_ratio", "max_dry_density")


@dataclass(frozen=True)
class Judgement:
    """The verdict on one field test. Its densities are in `unit`."""

    plan: Plan = field(repr=False, compare=False)
    table: Table = field(repr=False, compare=False)
    row: int
    verdict: str
    findings: tuple[str, ...]
    """Why it has its verdict."""
    notes: tuple[str, ...] = ()
    """What was assumed or is doubtful, whatever the verdict."""
    unit: str = ""
    dry_density: float | None = None
    relative_compaction: float | None = None
    moisture_offset: float | None = None
    relative_density: float | None = None
    proctor: str = ""
    lot: str = ""
    retest_of: str = ""
    superseded_by: str = ""
    limits: Mapping[str, tuple[float, ...]] = field(default_factory=dict, repr=False, compare=False)
    """For each figure above, the limits that it must be printed on its true side of."""

    @property
    def reasons(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.findings, *self.notes)))

    @property
    def name(self) -> str:
        return "" if self.table.names is None else text_of(self.table.names[self.row])

    @cached_property
    def run(self) -> Run:
        """The run on this row alone."""
        return self.plan.run(self.table.row(self.row))

    @cached_property
    def trace(self) -> Trace:
        return trace_of(self.run)


def acceptance_plan(rules: Rules, spec: str | os.PathLike[str]) -> FieldPlan:
    """`spec` is a checklist's id or its file."""
    rules, book = rules.resolve(spec)
    if not book.checks:
        raise RuleError(f"{book.id} is a {book.kind}, not a specification", fix='See "soilrules rules list".')
    return _plan(rules, book.id)


@lru_cache(maxsize=16)
def _plan(rules: Rules, spec: str) -> FieldPlan:
    book = rules.get(spec)
    for part in filter(None, (book, book.lot)):
        _refuse_fractions(part)
    return FieldPlan(rules, book)


def _refuse_fractions(book: Rulebook) -> None:
    """A required compaction of 0.95 would pass every test."""
    for condition in (each for check in book.checks if not check.screens for each in check.require):
        fact = book.facts[condition.fact]
        for bound in condition.bounds:
            small = isinstance(bound.limit, float) and 0 < bound.limit <= (fact.fraction_up_to or 0)
            if small and fact.unit == "%" and not bound.text.endswith("%"):
                raise fraction_error(fact, condition, bound)


def judge(plan: Plan, row: Table) -> Judgement:
    """Judge a table of one row."""
    (judgement,) = judge_all(plan, row)
    return judgement


def judge_all(plan: Plan, table: Table, progress: Callable[[float, int], None] | None = None) -> list[Judgement]:
    """Judge each row on its own cells. `progress` is told the share and the number of the rows that are done."""
    if not table.size:
        return []
    field_plan = plan if isinstance(plan, FieldPlan) else _plan(plan.rules, plan.books[-1].id)
    run = field_plan.run(table)
    judgements = []
    with np.errstate(all="ignore"):
        faults, notes = remarks_by_row(run.facts.faults, run.size), remarks_by_row(run.notes, run.size)
        for row in range(run.size):
            if progress and row % 500 == 499:
                progress(row / run.size, row + 1)
            judgements.append(_judgement(run, row, faults[row], notes[row]))
    passed = {each.row for each in judgements if each.verdict == "pass"}
    for other in other_readings(table, run.facts, passed):
        for row, again in zip(other.rows, judge_all(field_plan, other.table), strict=True):
            if again.verdict != "pass":
                judgements[row] = replace(judgements[row], verdict="suspect", findings=(other.objection,))
    return judgements


def _judgement(run: FieldRun, row: int, faults: tuple[str, ...], notes: tuple[str, ...]) -> Judgement:
    facts = run.facts
    proctor, lot, retest_of = (
        facts.texts[name].at(row) if name in facts.texts else "" for name in ("proctor", "lot", "retest_of")
    )
    limits = {name: limits_of(run.checklists, name, row) for name in REPORTED}
    test = Judgement(
        run.plan, run.table, row, "invalid", faults, proctor=proctor, lot=lot, retest_of=retest_of, limits=limits
    )
    if faults:
        return test
    verdict, findings = _verdict(run, row)
    departed = dict(departures(facts, run.checklists, row))
    if verdict == "pass" and any(departed.values()):
        verdict, findings = "suspect", ["it passes on its readings but not on its own result, so find which is right"]
    dry, compaction, offset, relative = (facts.in_own_unit(name, row) for name in REPORTED)
    return replace(
        test,
        verdict=verdict,
        findings=tuple(findings),
        notes=(*departed, *notes, *_assumed_units(run, row)),
        unit="" if dry is None else facts.unit_of(facts.glossary["dry_density"], row),
        dry_density=dry,
        relative_compaction=compaction,
        moisture_offset=offset,
        relative_density=relative,
    )


def _verdict(run: FieldRun, row: int) -> tuple[str, list[str]]:
    spec = run.plan.books[0]
    screened = [each for book in run.plan.screens for each in broken_checks(run.decisions[book], run.facts, row)]
    own = run.decisions[spec].outcomes.at(row).value("verdict") or "incomplete"
    broken = run.broken[row]
    if void := own == "fail" and _against_the_wrong_effort(run, row):
        own, broken = "incomplete", [each for each in broken if each.check.otherwise != "fail"]
    verdict = min([own, *(each.check.otherwise for each in screened)], key=WORST_FIRST.index)
    reasons = [reason_for(each) for each in (*screened, *broken)]
    if void:
        reasons.append("a limit missed against the wrong test is not a failure")
    if verdict == "fail" and own == "fail":
        if all(each.check.otherwise != "fail" for each in broken):
            reasons.append(", and ".join([*map(missed_by, run.misses[row]), "it fails whatever the missing data show"]))
        reasons += filter(None, [run.remedies.at(row)])
    if verdict == "incomplete":
        reasons += [f"needs {test}" for test in run.missing_for([spec], row)]
        if not reasons:
            decided = run.decisions[spec].outcomes.at(row).value("verdict")
            reasons.append("no check of this specification applies to this test" if decided else "it cannot be judged")
    return verdict, reasons


def _against_the_wrong_effort(run: FieldRun, row: int) -> bool:
    """A shortfall against the wrong Proctor test says nothing of the fill, so it is no more a failure than a pass."""
    held_up = (miss for each in run.broken[row] if each.check.otherwise == "incomplete" for miss in each.require)
    if all(miss.condition.fact != "effort" for miss in held_up):
        return False
    return all(miss.condition.fact in _FROM_THE_PROCTOR_TEST for miss in run.misses[row])


def _assumed_units(run: Run, row: int) -> list[str]:
    guessed = dict.fromkeys(filter(None, (each.at(row) for each in run.facts.guessed_units.values())))
    return [f"unit assumed: {', '.join(guessed)}"] if guessed else []
