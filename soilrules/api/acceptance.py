"""`accept`."""

import os

from soilrules.api.arguments import Record, RulesLike, pairs_from, rules_from
from soilrules.api.explained import Explained
from soilrules.api.proctor import Proctor
from soilrules.facts.headers import record_table
from soilrules.jobs.acceptance.inspection import inspect
from soilrules.jobs.acceptance.judge import Judgement, acceptance_plan, judge
from soilrules.jobs.acceptance.references import with_references
from soilrules.report.text.explanation import explain
from soilrules.wording import capital


class Acceptance(Explained):
    """The verdict on one field test: "pass", "fail", "incomplete", "suspect" or "invalid"."""

    def __init__(self, judgement: Judgement) -> None:
        self._judgement = judgement
        self.verdict = judgement.verdict
        self.dry_density = judgement.dry_density
        self.unit = judgement.unit
        self.relative_compaction = judgement.relative_compaction
        self.moisture_offset = judgement.moisture_offset
        self.relative_density = judgement.relative_density
        self.reasons = judgement.reasons

    @property
    def lot_verdict(self) -> str | None:
        """The verdict on this test as a lot of one, if the specification's rules for lots apply to it."""
        lots = inspect(self._judgement.plan, self._judgement.table).lots
        return lots[0].verdict if lots else None

    def explain(self) -> str:
        trace = self._judgement.trace
        return explain(trace, self.verdict, [] if trace.faults else [capital(each) for each in self.reasons])

    def __repr__(self) -> str:
        return f"<Acceptance {self.verdict}>"


def accept(
    spec: str | os.PathLike[str], record: Record | None = None, /, *, rules: RulesLike = None, **facts: object
) -> Acceptance:
    """Judge one field density test against a specification, named by its id or its file.

    `proctor=` may be a result of `proctor`, which then gives the maximum, the optimum and the effort.
    """
    plan = acceptance_plan(rules_from(rules), spec)
    pairs = pairs_from(record, facts)
    curves = [value._test for _, value in pairs if isinstance(value, Proctor)]
    pairs = [(name, value.test if isinstance(value, Proctor) else value) for name, value in pairs]
    table = record_table(pairs, plan.glossary)
    return Acceptance(judge(plan, with_references(table, curves, plan.glossary) if curves else table))
