"""Run rulebooks on a table: derive the facts, decide, and gather what is missing and what needs saying."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache, partial

import numpy as np

from soilrules.columns import Coded, Mask, alike, known, rows_of, some, take
from soilrules.engine.decisions import Decisions
from soilrules.engine.outcomes import Outcome
from soilrules.engine.scope import Words
from soilrules.engine.trace import Working
from soilrules.facts.derive import derive, with_sources
from soilrules.facts.missing import tests_for
from soilrules.facts.remarks import Remark
from soilrules.facts.store import Facts
from soilrules.facts.table import Table
from soilrules.rulebook import templates
from soilrules.rulebook.glossary import Glossary
from soilrules.rulebook.library import Rules
from soilrules.rulebook.model import Check, Rulebook
from soilrules.wording import capital, figure, listed


class Plan:
    """Some rulebooks to run, the checklists that screen the data for them, and all that they need."""

    def __init__(self, rules: Rules, books: Sequence[Rulebook], screens: Sequence[Rulebook] = ()) -> None:
        self.rules, self.books, self.screens = rules, tuple(books), tuple(screens)
        self.order = list(dict.fromkeys(used for book in (*screens, *books) for used in book.with_used()))
        self.glossary: Glossary = rules.glossary.including(
            book.facts[name] for book in self.order for name in (*book.columns, *book.uses)
        )
        self.wanted = frozenset(name for book in self.order for name in book.facts if name not in book.defined)
        self.deciding = [book for book in self.order if book not in self.screens]
        """The rulebooks asked for, after those whose outputs they test."""

    def run(self, table: Table) -> "Run":
        return Run(self, table, derive(table, self.glossary, self.wanted))


@lru_cache(maxsize=16)
def plan_for(rules: Rules, books: tuple[str, ...], screens: tuple[str, ...] = ()) -> Plan:
    return Plan(rules, [rules.get(name) for name in books], [rules.get(name) for name in screens])


class Run:
    def __init__(self, plan: Plan, table: Table, facts: Facts) -> None:
        self.plan, self.table, self.facts, self.size = plan, table, facts, table.size
        self.decisions: dict[Rulebook, Decisions] = {}
        with np.errstate(all="ignore"):
            for book in plan.order:
                for name, (used, output) in book.uses.items():
                    self._pass_on(name, self.decisions[used], output)
                self.decisions[book] = Decisions(book, facts)
                self._screen(self.decisions[book])

    def _pass_on(self, name: str, decisions: Decisions, output: str) -> None:
        """Make one rulebook's output a fact for the next, unless the user gave it."""
        facts, fact = self.facts, self.plan.glossary[name]
        if not fact.words:
            facts.fill(name, decisions.number(output), partial(Working, name, fact.label, "", "", ""))
            facts.narrow(name, decisions.span(output))
            return

        def possible(outcome: Outcome) -> frozenset[str]:
            values = outcome.possible[output]
            return frozenset(filter(None, values) if all(values) else fact.words)

        words: Words = decisions.outcomes.map(possible)
        differs = facts.fill_words(name, words)
        facts.note(differs, f"The given {fact.label} disagrees with the other data, and is used as given")

    def _screen(self, decisions: Decisions) -> None:
        for check in decisions.book.checks:
            if check.otherwise not in ("invalid", "note"):
                continue
            broken = decisions.outcomes.mask(partial(Outcome.breaks, check=check))
            if not some(broken):
                continue
            say = partial(self._say, check, decisions)
            if check.otherwise == "invalid":
                self.facts.fault(broken & ~self.facts.invalid, say)
            elif templates.slots(check.say):
                self.facts.notes.append(Remark.each(rows_of(broken, self.size), say))
            else:
                self.facts.note(broken, say(0))

    def _say(self, check: Check, decisions: Decisions, row: int) -> str:
        return self.facts.show(row).said(check.say, decisions.scope) or f"{check.name} is not met ({check.place})"

    @cached_property
    def undetermined(self) -> Mask:
        """The valid rows for which some output of the rulebooks asked for is not decided."""
        decided = np.True_
        with np.errstate(all="ignore"):
            for book in self.plan.books:
                decided = decided & self.decisions[book].all_decided()
        return ~decided & ~self.facts.invalid

    def missing_for(self, books: Iterable[Rulebook], row: int = 0) -> tuple[str, ...]:
        """The tests that could change what some rulebooks give for one row."""
        names = [name for book in books for output in book.outputs for name in self._needs(book, output, row)]
        with np.errstate(all="ignore"):
            return tests_for(self.facts, names, row)

    def _needs(self, book: Rulebook, output: str, row: int) -> Iterator[str]:
        decisions = self.decisions[book]
        if take(decisions.decided(output), row):
            return
        for name in decisions.needs(output, row):
            if name not in book.uses:
                yield name
            elif not take(self.facts.is_known(name), row):
                yield from self._needs(*book.uses[name], row)

    def missing(self) -> Coded[tuple[str, ...]]:
        """For every row, the tests that could change its answer."""
        nothing: Coded[tuple[str, ...]] = Coded.of(())
        rows = rows_of(self.undetermined, self.size)
        if not len(rows):
            return nothing
        # Rows with the same outcomes and the same gaps need the same tests.
        pattern = [self.facts.is_known(name) for name in self.plan.wanted]
        pattern += [known(values) for values in self.facts.values.values()]
        for book in self.plan.deciding:
            decisions = self.decisions[book]
            pattern += [decisions.outcomes.codes, *map(decisions.decided, book.outputs)]
        groups = alike([take(column, rows) for column in pattern])
        tests = groups.map(lambda member: self.missing_for(self.plan.books, int(rows[member])))
        return nothing.replace(rows, tests, self.size)

    @cached_property
    def notes(self) -> list[Remark]:
        notes = [self._where_it_counts(note) if note.about else note for note in self.facts.notes]
        notes = [note for note in notes if len(note.rows)]
        with np.errstate(all="ignore"):
            for book in self.plan.deciding:
                notes += self._rule_notes(self.decisions[book])
                notes += self._near_notes(self.decisions[book])
        return notes

    def _where_it_counts(self, note: Remark) -> Remark:
        counts = np.False_
        for book in self.plan.deciding:
            rests_on = partial(_rests_on, self.plan, book, note.about)
            counts = counts | self.decisions[book].outcomes.take(note.rows).mask(rests_on)
        kept = rows_of(counts, len(note.rows))
        return replace(note, rows=note.rows[kept], texts=note.texts.take(kept))

    def _rule_notes(self, decisions: Decisions) -> Iterator[Remark]:
        book, outcomes = decisions.book, decisions.outcomes
        for note in dict.fromkeys(note for outcome in outcomes.values for note in outcome.notes):
            rows = rows_of(outcomes.map(lambda outcome: outcome.notes).mask(partial(_holds, note)), self.size)
            yield Remark(rows, Coded.of(note))
        for assumption, applied in decisions.scope.assumed.items():
            if assumption.note and some(applied):
                yield Remark(rows_of(applied, self.size), Coded.of(capital(f"assumed: {assumption.say}")))
        if not book.verified:
            text = f"The figures of {book.id} are unverified: check them against {book.source}"
            yield Remark(rows_of(np.True_, self.size), Coded.of(text))

    def _near_notes(self, decisions: Decisions) -> Iterator[Remark]:
        for nearby in decisions.nearby():
            pairs = decisions.text(next(iter(decisions.book.outputs))).take(nearby.rows).merged().pair(nearby.classes)
            yield Remark(nearby.rows, pairs.map(partial(_near_text, decisions.book, nearby.fact)))


@lru_cache(maxsize=16384)
def _rests_on(plan: Plan, book: Rulebook, fact: str, outcome: Outcome) -> bool:
    """Whether a question on the way to an outcome, or any check, tests a fact or one that follows from it."""
    taken = {row for path in outcome.paths for row in path}
    asked = (each for each in book.questions.values() if not taken.isdisjoint(each.rows))
    conditions = (
        book.conditions() if book.checks else (c for each in asked for row in each.rows for c in row.conditions)
    )
    tested = frozenset(base for each in conditions for name in each.facts for base in book.reads(name))
    return fact in with_sources(plan.glossary, tested)


def _holds(note: str, notes: tuple[str, ...]) -> bool:
    return note in notes


@lru_cache(maxsize=4096)
def _near_text(book: Rulebook, fact: str, classes: tuple[str | None, tuple[str | None, ...]]) -> str:
    own, others = classes
    names = [other for other in others if other and other != own]
    if own is None or not names or book.near is None:
        return ""
    step = f"{figure(book.near.within)} point{'' if book.near.within == 1 else 's'}"
    verb = "would" if len(others) == 1 else "could"
    return f"{own} is near the limit: {step} of {book.facts[fact].label} {verb} make it {listed(names, 'or')}"
