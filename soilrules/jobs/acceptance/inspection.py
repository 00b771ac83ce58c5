"""A file of field tests as a whole: each verdict, the retests, the lots, and what is still open."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from soilrules.facts.remarks import SEPARATOR
from soilrules.facts.table import Table
from soilrules.files.results import Figures, Results, with_carried
from soilrules.jobs.acceptance.field_run import REPORTED
from soilrules.jobs.acceptance.judge import Judgement, judge_all
from soilrules.jobs.acceptance.lots import Lot, judge_lot
from soilrules.jobs.acceptance.retests import with_retests
from soilrules.jobs.cells import name_key
from soilrules.jobs.run import Plan

COLUMNS = ("test", "verdict", "dry_density", "unit", "relative_compaction", "moisture_offset", "reasons")
LOT_COLUMNS = ("lot", "verdict", "tests", "mean", "lowest", "standard_deviation", "reasons")


@dataclass(frozen=True)
class Inspection:
    plan: Plan
    table: Table
    tests: tuple[Judgement, ...]
    lots: tuple[Lot, ...]

    @property
    def open(self) -> list[Judgement]:
        """The tests that did not pass, and that no retest has superseded."""
        return [each for each in self.tests if each.verdict != "pass" and not each.superseded_by]

    @property
    def wrong(self) -> bool:
        return bool(self.open) or any(lot.verdict != "pass" for lot in self.lots)

    def results(self) -> Results:
        """One row for each test. The columns on lots and retests are there only if the input has any."""
        spec, given = self.plan.books[0], self.table.columns
        extra = {
            "relative_density": "relative_density" in spec.facts,
            "lot": "lot" in given,
            "lot_verdict": "lot" in given or bool(self.lots),
            "superseded_by": "retest_of" in given,
        }
        names = [*COLUMNS[:-1], *(name for name in extra if extra[name]), "reasons"]
        verdicts = {lot.name: lot.verdict for lot in self.lots}
        records = [
            {
                "test": each.name or None,
                "verdict": each.verdict,
                "dry_density": each.dry_density,
                "unit": each.unit or None,
                "relative_compaction": each.relative_compaction,
                "moisture_offset": each.moisture_offset,
                "relative_density": each.relative_density,
                "lot": each.lot or None,
                "lot_verdict": verdicts.get(each.lot),
                "superseded_by": each.superseded_by or None,
                "reasons": SEPARATOR.join(each.reasons) or None,
            }
            for each in self.tests
        ]
        limits = {name: {limit for each in self.tests for limit in each.limits.get(name, ())} for name in REPORTED[1:]}
        columns = with_carried(_beside(Results.of_records(names, records), limits), self.table.carried)
        return Results(len(records), columns, self._faults(), self.wrong)

    def lot_results(self) -> Results:
        """One row for each lot."""
        rows = [
            (
                lot.name or None,
                lot.verdict,
                lot.size,
                lot.mean,
                lot.lowest,
                lot.deviation,
                SEPARATOR.join(lot.reasons) or None,
            )
            for lot in self.lots
        ]
        limits = {
            name: {each for lot in self.lots for each in lot.limits(f"lot_{name}")} for name in ("mean", "lowest")
        }
        columns = _beside(Results.of_rows(LOT_COLUMNS, rows), limits)
        return Results(len(rows), columns, self._faults(), self.wrong)

    def _faults(self) -> tuple[str, ...]:
        invalid = (each for each in self.tests if each.verdict == "invalid")
        return tuple(self.table.placed(each.row, SEPARATOR.join(each.reasons)) for each in invalid)


def _beside(results: Results, limits: Mapping[str, set[float]]) -> dict[str, Any]:
    """The columns, each knowing the limits that its figures must not be rounded across."""
    return {
        name: replace(column, limits=tuple(limits[name])) if name in limits and isinstance(column, Figures) else column
        for name, column in results.columns.items()
    }


def _with_lots_spelt_alike(tests: Iterable[Judgement]) -> Iterator[Judgement]:
    first: dict[str, str] = {}
    for test in tests:
        lot = first.setdefault(name_key(test.lot), test.lot)
        yield test if lot == test.lot else replace(test, lot=lot)


def inspect(plan: Plan, table: Table, progress: Callable[[float, int], None] | None = None) -> Inspection:
    tests = with_retests(list(_with_lots_spelt_alike(judge_all(plan, table, progress))))
    members: dict[str, list[Judgement]] = defaultdict(list)
    for test in tests:
        if not test.superseded_by:
            members[test.lot].append(test)
    lots = (judge_lot(plan, name, each) for name, each in members.items())
    return Inspection(plan, table, tuple(tests), tuple(lot for lot in lots if lot.judged))
