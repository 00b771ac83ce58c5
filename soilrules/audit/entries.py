"""One sample's part of a record. Only "remarks" holds this version's wording, and a replay does not rest on it."""

from collections.abc import Iterable

import numpy as np

from soilrules.audit.decided import Decided
from soilrules.audit.layout import Json, plain
from soilrules.engine.trace import CheckTrace, ConditionTrace, DecisionTrace, RowTrace
from soilrules.jobs.run import Run
from soilrules.jobs.trace import Trace


def entry_of(decided: Decided) -> Json:
    run, trace = decided.run, decided.trace
    result: Json = {"verdict": decided.verdict} if decided.verdict else {"status": decided.status}
    result |= {"superseded_by": decided.superseded_by} if decided.superseded_by else {}
    if run is None or trace is None:
        return {"result": result, "remarks": list(decided.reasons)}
    if decided.status:
        asked = (step.decision for step in trace.steps if step.decision.book in run.plan.books)
        result |= {decision.book.id: _outputs(decision) for decision in asked}
    with np.errstate(all="ignore"):
        decisions = {step.decision.book.id: _decision(step.decision, run) for step in (*trace.steps, *trace.screens)}
    remarks = list(decided.reasons) if decided.verdict else _remarks(run, trace)
    return {"result": result, "remarks": remarks, "facts": _facts(run), "decisions": decisions}


def _number(value: float) -> float:
    """Twelve figures, since the last bits of a logarithm differ between processors."""
    return plain(float(f"{value:.12g}"))


def _remarks(run: Run, trace: Trace) -> list[str]:
    missing = () if trace.faults else run.missing_for(run.plan.books)
    return [*trace.faults, *trace.notes, *(f"needs {test}" for test in missing)]


def _facts(run: Run) -> Json:
    """Given and derived, in the glossary's units."""
    facts, found = run.facts, dict[str, Json]()
    for name, values in facts.values.items():
        if np.isfinite(value := float(values)):
            given = bool(np.isfinite(facts.given.get(name, np.nan)))
            found[name] = {"value": _number(value), "unit": facts.glossary[name].unit, "given": given}
    for name, words in facts.word_values.items():
        if len(words.at()) == 1:
            found[name] = {"value": min(words.at())}
    return dict(sorted(found.items()))


def _outputs(decision: DecisionTrace) -> Json:
    return {key: _number(value) if isinstance(value, float) else value for key, value in decision.outputs.items()}


def _decision(decision: DecisionTrace, run: Run) -> Json:
    book, scope = decision.book, run.decisions[decision.book].scope
    spans = {name: scope.span(name) for name in sorted({*book.roundings, *book.defined})}
    parts = {
        # A checklist that only screens the data has no verdict of its own.
        "outputs": {} if book.checks and book in run.plan.screens else _outputs(decision),
        "possible": {key: sorted(words) for key, words in decision.possible.items() if not book.outputs[key].numeric},
        "values": {name: _number(float(span.low)) for name, span in spans.items() if span.exact},
        "assumed": sorted({each.name for each in decision.assumptions}),
        "questions": {each.question.name: list(map(_row, each.rows)) for each in decision.questions},
        "checks": {each.check.name: _check(each) for each in decision.checks},
    }
    return {key: part for key, part in parts.items() if part}


def _conditions(conditions: Iterable[ConditionTrace]) -> Json:
    return {f"{each.condition.fact}: {each.condition.text}": each.outcome for each in conditions}


def _row(row: RowTrace) -> Json:
    return {"row": row.row.name, "line": row.row.place.line, "state": row.state, "when": _conditions(row.conditions)}


def _check(check: CheckTrace) -> Json:
    found = {"line": check.check.place.line, "state": check.state, "require": _conditions(check.require)}
    return found | ({"only_when": _conditions(check.only_when)} if check.only_when else {})
