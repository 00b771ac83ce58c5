"""The notes on a table's results: doubtful data, the rules' own notes, and classes near a limit."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial, reduce

import numpy as np

from soilrules.coded import Coded
from soilrules.columns import both, either, rows_of, some
from soilrules.engine.decisions import Decisions
from soilrules.engine.nearby import nearby
from soilrules.engine.outcomes import Outcome
from soilrules.facts.derive import with_sources
from soilrules.facts.remarks import Remark
from soilrules.facts.store import Facts
from soilrules.rulebook.glossary import Glossary
from soilrules.rulebook.model import Rulebook
from soilrules.wording import capital, figure, listed


def notes_on(facts: Facts, decided: Sequence[Decisions]) -> Iterator[Remark]:
    for note in facts.notes:
        kept = _where_it_counts(note, facts.glossary, decided) if note.about else note
        if len(kept.rows):
            yield kept
    for decisions in decided:
        yield from _rule_notes(decisions)
        yield from _near_notes(decisions)


def _where_it_counts(note: Remark, glossary: Glossary, decided: Sequence[Decisions]) -> Remark:
    counts = np.False_
    for decisions in decided:
        outcomes = decisions.outcomes.take(note.rows)
        counts = either(counts, outcomes.mask(partial(_rests_on, glossary, decisions.book, note.about)))
    kept = rows_of(counts, len(note.rows))
    return replace(note, rows=note.rows[kept], texts=note.texts.take(kept))


@lru_cache(maxsize=16384)
def _rests_on(glossary: Glossary, book: Rulebook, fact: str, outcome: Outcome) -> bool:
    """Whether a question on the way to an outcome, or any check, tests a fact or one that follows from it."""
    taken = {row for path in outcome.paths for row in path}
    asked = [row for each in book.questions.values() if not taken.isdisjoint(each.rows) for row in each.rows]
    conditions = book.conditions() if book.checks else (each for row in asked for each in row.conditions)
    tested = frozenset(base for each in conditions for name in each.facts for base in book.reads(name))
    return fact in with_sources(glossary, tested)


def _rule_notes(decisions: Decisions) -> Iterator[Remark]:
    book, outcomes, size = decisions.book, decisions.outcomes, decisions.size
    for note in sorted({note for outcome in outcomes.values for note in outcome.notes}):
        yield Remark(rows_of(outcomes.mask(partial(_has_note, note)), size), Coded.of(note))
    for assumption, applied in decisions.scope.assumed.items():
        if assumption.note and some(applied):
            yield Remark(rows_of(applied, size), Coded.of(capital(f"assumed: {assumption.say}")))
    yield from _divisions_by_zero(decisions)
    if not book.verified:
        text = f"The figures of {book.id} are unverified: check them against {book.source}"
        yield Remark(rows_of(np.True_, size), Coded.of(text))


def _divisions_by_zero(decisions: Decisions) -> Iterator[Remark]:
    """No test would settle an answer that a formula withholds, so say why there is none."""
    book, scope = decisions.book, decisions.scope
    for name, defined in book.defined.items():
        if "/" in defined.by.formula and some(undecided := ~decisions.all_decided()):
            measured = reduce(both, (scope.span(each).exact for each in defined.by.inputs), undecided)
            if some(lost := both(measured, ~scope.worked_out(name).exact)):
                text = f"The formula for {book.facts[name].label} divides by zero ({defined.place})"
                yield Remark(rows_of(lost, decisions.size), Coded.of(text))


def _has_note(note: str, outcome: Outcome) -> bool:
    return note in outcome.notes


def _near_notes(decisions: Decisions) -> Iterator[Remark]:
    book = decisions.book
    if book.near is None:
        return
    classes = decisions.text(next(iter(book.outputs))).merged()
    for near in nearby(decisions):
        text = partial(_near_text, book.near.within, book.facts[near.fact].label)
        texts = classes.take(near.rows).pair(near.classes).map(text).merged()
        changed = rows_of(texts.mask(bool), len(near.rows))
        if len(changed):
            yield Remark(near.rows[changed], texts.take(changed))


@lru_cache(maxsize=4096)
def _near_text(within: float, label: str, classes: tuple[str | None, tuple[str | None, ...]]) -> str:
    own, others = classes
    names = [other for other in others if other and other != own]
    if own is None or not names:
        return ""
    step = f"{figure(within)} point{'' if within == 1 else 's'}"
    verb = "would" if len(others) == 1 else "could"
    return f"{own} is near the limit: {step} of {label} {verb} make it {listed(names, 'or')}"
