"""Judge a lot: its tests together, by the "lot" part of a specification."""

import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import numpy as np

from soilrules.facts.cells import text_of
from soilrules.facts.remarks import for_one_row
from soilrules.facts.table import Column, Table
from soilrules.jobs.acceptance.judge import WORST_FIRST, Judgement
from soilrules.jobs.findings import broken_checks, limits_of, reason_for
from soilrules.jobs.run import Plan, Run
from soilrules.jobs.trace import Trace, trace_of
from soilrules.rulebook.library import Rules
from soilrules.rulebook.model import Rulebook
from soilrules.wording import listed

_MOST_NAMES = 8


@dataclass(frozen=True)
class Lot:
    name: str
    """Empty for the tests that name no lot."""
    verdict: str
    reasons: tuple[str, ...]
    tests: tuple[Judgement, ...]
    """Those that no retest has superseded."""
    size: int
    """How many of them have a relative compaction that can be trusted."""
    mean: float | None
    lowest: float | None
    deviation: float | None
    run: Run | None = field(repr=False)
    """The run of the specification's rules for lots, if it has any."""

    @property
    def title(self) -> str:
        return f"Lot {self.name}" if self.name else "The tests with no lot, as one lot"

    @cached_property
    def trace(self) -> Trace | None:
        return trace_of(self.run) if self.run else None

    def limits(self, fact: str) -> tuple[float, ...]:
        """Those that its mean or its lowest must be printed on their true side of."""
        of_tests = {limit for test in self.tests for limit in test.limits["relative_compaction"]}
        return (*of_tests, *(limits_of(self.run.decisions.values(), fact) if self.run else ()))

    @property
    def judged(self) -> bool:
        """Whether it has a verdict of its own. Tests with no lot have one only if some rule for lots applies."""
        if self.name or self.run is None:
            return bool(self.name)
        outcome = self.run.decisions[self.run.plan.books[0]].outcomes.at()
        return any(results != {"not applicable"} for results in outcome.checks.values())


def judge_lot(plan: Plan, name: str, tests: Sequence[Judgement]) -> Lot:
    """A lot passes if its own checks and all of its tests do."""
    counted = [each for each in tests if each.verdict in ("pass", "fail")]
    facts = _statistics(counted)
    book = plan.books[0].lot
    run, verdicts, reasons = None, ["pass"], list[str]()
    if book:
        cells = {**facts, "lot_named": "yes" if name else "no"}
        columns = dict(_shared_columns(book, tests)) | {fact: Column(fact, [value]) for fact, value in cells.items()}
        run = _lot_plan(plan.rules, book).run(Table(1, columns, names=[f"Lot {name}" if name else "All tests"]))
        verdict, reasons = _own_verdict(run, book)
        # The tests that are still in doubt could move the lot's figures either way.
        verdicts.append("incomplete" if verdict == "fail" and len(counted) < len(tests) else verdict)
    for verdict in WORST_FIRST[:-1]:
        if names := [each.name or str(each.row + 1) for each in tests if each.verdict == verdict]:
            verdicts.append("fail" if verdict == "fail" else "incomplete")
            reasons.append(f"{'failed' if verdict == 'fail' else verdict}: {some_names(names)}")
    mean, lowest, deviation = map(facts.get, ("lot_mean", "lot_lowest", "lot_deviation"))
    verdict = min(verdicts, key=WORST_FIRST.index)
    return Lot(name, verdict, tuple(reasons), tuple(tests), int(facts["lot_size"]), mean, lowest, deviation, run)


def some_names(names: Sequence[str]) -> str:
    extra = len(names) - _MOST_NAMES
    return listed([*names[:_MOST_NAMES], f"{extra} more"] if extra > 1 else names)


@lru_cache(maxsize=16)
def _lot_plan(rules: Rules, book: Rulebook) -> Plan:
    return Plan(rules, [book])


def _statistics(tests: Sequence[Judgement]) -> dict[str, float]:
    values = [each.relative_compaction for each in tests if each.relative_compaction is not None]
    facts: dict[str, float] = {"lot_size": len(values) or len(tests)}
    if values:
        facts |= {"lot_mean": statistics.fmean(values), "lot_lowest": min(values), "lot_highest": max(values)}
    if len(values) > 1:
        facts["lot_deviation"] = statistics.stdev(values)
    for name in ("moisture_offset", "relative_density"):
        others = [getattr(each, name) for each in tests]
        if others and None not in others:
            facts[f"lot_mean_{name}"] = statistics.fmean(others)
    return facts


def _shared_columns(book: Rulebook, tests: Sequence[Judgement]) -> Iterator[tuple[str, Column]]:
    """A lot has any value that all of its tests share, such as its zone."""
    for name, column in tests[0].table.columns.items():
        cells = {column.cells[each.row] for each in tests if text_of(column.cells[each.row])}
        if len(cells) == 1 and (name in book.facts or book.uses):
            yield name, Column(column.header, list(cells), column.unit)


def _own_verdict(run: Run, book: Rulebook) -> tuple[str, list[str]]:
    if run.facts.invalid:
        return "invalid", list(for_one_row(run.facts.faults))
    outcome = run.decisions[book].outcomes.at()
    if all(results == {"not applicable"} for results in outcome.checks.values()):
        return "incomplete", ["no check on lots applies to this one"]
    with np.errstate(all="ignore"):
        reasons = [reason_for(each) for each in broken_checks(run.decisions[book], run.facts, 0)]
    verdict = outcome.value("verdict") or "incomplete"
    if verdict == "incomplete" and not reasons:
        reasons = [f"needs {test}" for test in run.missing_for([book])]
    return verdict, [*reasons, *for_one_row(run.notes)]
