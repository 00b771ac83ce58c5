"""What one scenario has been given, and what came of it."""

import re
from dataclasses import dataclass, field

import pytest

from soilrules.engine.trace import DecisionTrace
from soilrules.jobs.run import Run
from soilrules.jobs.trace import Trace
from soilrules.rulebook.library import Rules
from soilrules.wording import suggestion


@dataclass(frozen=True)
class Answer:
    """A value that a "Then" step can ask for. None is undetermined."""

    value: str | float | None
    unit: str = ""
    possible: tuple[str, ...] = ()


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]+|\.(?!\d)", "", name.lower())


@dataclass
class Case:
    rules: Rules
    facts: list[tuple[str, object]] = field(default_factory=list)
    """One record, as names and values."""
    tables: dict[str, list[list[str]]] = field(default_factory=dict)
    """Tables with a header row, by what they hold."""
    answers: dict[str, Answer] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    explanation: str = ""
    decisions: list[DecisionTrace] = field(default_factory=list)
    """Every decision taken, which is what rule coverage counts."""

    def answer(self, answer: Answer, *names: str) -> None:
        self.answers.update(dict.fromkeys(map(_plain, names), answer))

    def record(self, run: Run, trace: Trace) -> None:
        """Make a run's facts and outputs available to the "Then" steps."""
        facts = run.facts
        for fact in map(facts.glossary.__getitem__, facts.values):
            self.answer(
                Answer(facts.in_own_unit(fact.name), facts.unit_of(fact)),
                fact.name,
                fact.label,
                *fact.aliases,
            )
        for book in run.plan.deciding:
            for key, output in book.outputs.items():
                self.answer(Answer(None), f"{book.id}_{key}", output.label)
        for decision in (step.decision for step in trace.steps):
            for key, output in decision.book.outputs.items():
                answer = Answer(decision.outputs[key], possible=decision.possible.get(key, ()))
                self.answer(answer, f"{decision.book.id}_{key}", output.label)
        self.decisions += [step.decision for step in (*trace.screens, *trace.steps)]
        self.notes = [*trace.faults, *trace.notes]
        self.missing = [] if trace.faults else list(run.missing_for(run.plan.books))

    def look_up(self, name: str) -> Answer:
        self.expect(bool(self.answers), 'no "When" step has run yet')
        known = _plain(name) in self.answers
        self.expect(known, f'the result has no "{name}". {suggestion(_plain(name), self.answers)}')
        return self.answers[_plain(name)]

    def expect(self, holds: bool, otherwise: str) -> None:
        """Fail the scenario, with the explanation."""
        if not holds:
            pytest.fail(f"{otherwise}\n\n{self.explanation}".strip(), pytrace=False)
