"""Make an audit record."""

import json
from collections.abc import Iterable, Sequence

from soilrules.audit.decided import Decided, decide, plan_of
from soilrules.audit.entries import entry_of
from soilrules.audit.inputs import rule_texts, rules_in, samples_of, table_in
from soilrules.audit.layout import ABOUT, FORMAT, Basis, Job, Json, sealed
from soilrules.engine.matchers import matcher_in_use
from soilrules.facts.table import Table
from soilrules.jobs.refit import refit
from soilrules.jobs.run import Plan
from soilrules.rulebook.glossary import signature
from soilrules.rulebook.library import Rules
from soilrules.version import __version__

_LINE = 120


def make_record(plan: Plan, job: Job, table: Table, rows: Sequence[int]) -> tuple[Json, bool]:
    """The record of some rows, and whether any of them is invalid or did not pass.

    Its results come from a replay of its own inputs and rules, so it cannot rest on anything that it leaves out.
    """
    columns, samples = samples_of(table, rows)
    basis = Basis(
        format=FORMAT,
        soilrules=__version__,
        engine=matcher_in_use().name(),
        job=job,
        columns=columns,
        samples=samples,
        rulebooks=rule_texts(plan),
        calculators=sorted(set(map(signature, plan.glossary.calculators))),
    )
    tests, lots = replay(basis)
    wrong = any(lot.wrong for lot in lots)
    entries = []
    for sample, decided in zip(samples, tests, strict=True):
        entries.append(sealed(sample.model_dump(exclude_defaults=True) | entry_of(decided)))
        wrong = wrong or decided.wrong
    head = basis.model_dump(exclude_defaults=True)
    tail = {key: head.pop(key) for key in ("rulebooks", "calculators")}
    body = {"samples": entries, "lots": [sealed({"name": lot.name} | entry_of(lot)) for lot in lots]}
    return sealed({"format": FORMAT, "about": ABOUT} | head | body | tail), wrong


def replay(basis: Basis, rules: Rules | None = None) -> tuple[Iterable[Decided], list[Decided]]:
    """A record's samples and lots, decided by its own rules or by others."""
    plan, table = plan_of(rules or rules_in(basis), basis.job), table_in(basis)
    if rules:
        table = refit(table, plan.glossary)
    return decide(plan, basis.job, table, range(table.size))


def record_text(part: object, indent: str = "") -> str:
    """JSON with whatever fits on one line kept there, so that a person can read it and a diff can show it."""
    flat = json.dumps(part, ensure_ascii=False, allow_nan=False)
    if len(indent) + len(flat) <= _LINE or not isinstance(part, dict | list):
        return flat
    inner = f"{indent} "
    if isinstance(part, list):
        return "[\n" + ",\n".join(inner + record_text(each, inner) for each in part) + f"\n{indent}]"
    lines = (f"{inner}{record_text(key)}: {record_text(value, inner)}" for key, value in part.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
