"""What the rules now in force would make of a record's samples."""

from dataclasses import dataclass

from soilrules.audit.decided import Decided, plan_of
from soilrules.audit.inputs import rule_texts
from soilrules.audit.layout import Basis
from soilrules.audit.record import replay
from soilrules.audit.verify import subject_of
from soilrules.errors import SoilrulesError
from soilrules.rulebook.library import Rules
from soilrules.wording import listed


@dataclass(frozen=True)
class Change:
    subject: str
    recorded: str
    today: str


@dataclass(frozen=True)
class Today:
    changed_rules: tuple[str, ...] = ()
    """The ids of the rulebooks and glossaries whose text is not the record's."""
    changes: tuple[Change, ...] = ()
    obstacle: str = ""
    """Why today's rules could not be tried."""


def today(basis: Basis, rules: Rules) -> Today:
    if absent := [name for name in basis.job.systems or [basis.job.spec] if name not in rules.ids()]:
        return Today(obstacle=f"they do not include {listed(absent)}. Add the current version with --rules")
    try:
        texts = rule_texts(plan_of(rules, basis.job))
        (old_tests, old_lots), (new_tests, new_lots) = replay(basis), replay(basis, rules)
        pairs = enumerate(zip(old_tests, new_tests, strict=True))
        changes = [change for at, (old, new) in pairs if (change := _change(subject_of(basis, at), old, new))]
    except SoilrulesError as error:
        return Today(obstacle=error.cause)
    before, after = ({lot.name: lot.verdict for lot in lots} for lots in (old_lots, new_lots))
    for name in before | after:
        if before.get(name) != after.get(name):
            changes.append(Change(f"lot {name}".strip(), before.get(name, "not judged"), after.get(name, "not judged")))
    recorded = {each.sha256 for each in basis.rulebooks}
    return Today(tuple(dict.fromkeys(each.id for each in texts if each.sha256 not in recorded)), tuple(changes))


def _change(subject: str, old: Decided, new: Decided) -> Change | None:
    before, after = _answers(old), _answers(new)
    differing = [key for key in before if before[key] != after.get(key)]
    if not differing:
        return None
    if old.verdict or "invalid" in (old.status, new.status):
        return Change(subject, old.verdict or old.status, new.verdict or new.status)
    was, now = (", ".join(f"{key} {answers.get(key, 'not given')}" for key in differing) for answers in (before, after))
    return Change(subject, was, now)


def _answers(decided: Decided) -> dict[str, object]:
    """A verdict, or what `classify` writes in its columns."""
    if decided.verdict or decided.run is None or decided.trace is None:
        return {"verdict": decided.verdict}
    answers: dict[str, object] = {"invalid": decided.status == "invalid"}
    for decision in (step.decision for step in decided.trace.steps if step.decision.book in decided.run.plan.books):
        for key, value in decision.outputs.items():
            if decision.book.outputs[key].column:
                possible = listed(sorted(decision.possible.get(key, ())), "or")
                open_ = f"undetermined ({possible})" if possible else "undetermined"
                answers[f"{decision.book.id}_{key}"] = open_ if value is None else value
    return answers
