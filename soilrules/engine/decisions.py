"""One rulebook's decisions on a table of facts."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from soilrules.columns import (
    HUGE,
    UNKNOWN,
    Coded,
    Mask,
    Numbers,
    Rows,
    Span,
    distinct,
    least,
    most,
    round_to,
    rows_of,
    some,
    take,
    where,
)
from soilrules.engine.decider import decider_for
from soilrules.engine.matchers import Matcher, matcher_in_use
from soilrules.engine.scope import Altered, Scope, Source
from soilrules.rulebook.model import Near, Rulebook

# A value a whole step from a limit is within a step of it, whichever side the limit itself falls.
_PAST_THE_LIMIT = 1 + 1e-6


class Nearby(NamedTuple):
    """Some rows, and the classes that each could have after a small change in one fact."""

    fact: str
    rows: Rows
    classes: Coded[tuple[str | None, ...]]


class Decisions:
    def __init__(self, book: Rulebook, source: Source, matcher: type[Matcher] | None = None) -> None:
        self.book, self.size = book, source.size
        self.decider = decider_for(book, matcher or matcher_in_use())
        self.scope = Scope(book, source)
        self.codes = self.decider.codes(self.scope)
        self.key = self.decider.grid.key(self.codes)
        self.outcomes = self.decider.decide(self.scope, self.key)
        self._numbers: dict[str, Span] = {}

    def text(self, output: str) -> Coded[str | None]:
        """An output that is a word, where it is decided and applies."""
        return self.outcomes.map(lambda outcome: outcome.value(output) or None)

    def span(self, output: str) -> Span:
        """The range of a numeric output over each row's cases."""
        if output not in self._numbers:
            low: Numbers = np.float64(HUGE)
            high = -low
            for value in {value for outcome in self.outcomes.values for value in outcome.possible[output]}:
                span = self._span_of(value)
                given = self.outcomes.mask(lambda outcome: value in outcome.possible[output])  # noqa: B023
                low, high = where(given, least(low, span.low), low), where(given, most(high, span.high), high)
            self._numbers[output] = Span(low, high)
        return self._numbers[output]

    def _span_of(self, value: str | None) -> Span:
        if not value:
            return Span(np.float64(-HUGE), np.float64(HUGE))
        if value in self.book.facts:
            return self.scope.span(value)
        number = np.float64(value)
        return Span(number, number)

    def number(self, output: str) -> Numbers:
        """A numeric output, where it is decided and applies."""
        span = self.span(output)
        return where(span.exact, span.low, UNKNOWN)

    def decided(self, output: str) -> Mask:
        if self.book.outputs[output].numeric:
            return self.span(output).exact | self.outcomes.mask(lambda outcome: outcome.value(output) == "")
        return self.outcomes.mask(lambda outcome: outcome.value(output) is not None)

    def all_decided(self) -> Mask:
        words = [key for key, output in self.book.outputs.items() if not output.numeric]
        decided = self.outcomes.mask(lambda outcome: None not in map(outcome.value, words))
        for key, output in self.book.outputs.items():
            decided = decided & self.decided(key) if output.numeric else decided
        return decided

    def needs(self, output: str, row: int) -> frozenset[str]:
        """The facts that could change an undecided output of one row. Some may be known already."""
        outcome = self.outcomes.at(row)
        needs = outcome.needs.get(output, frozenset())
        if self.book.outputs[output].numeric:
            for value in outcome.possible[output]:
                if value and value in self.book.facts and not take(self.scope.span(value).exact, row):
                    needs |= self.book.reads(value)
        return needs.difference(self.book.defined)

    def nearby(self) -> Iterator[Nearby]:
        """Move each fact that the rulebook lists a step each way, and decide the rows that change cell."""
        near = self.book.near
        for fact in near.facts if near else ():
            assert near
            steps = self._steps(fact, near)
            axes = [at for at, axis in enumerate(self.decider.grid.axes) if not axis.reads.isdisjoint(steps)]
            for sign in (1, -1):
                moved = {name: self._moved(name, step if sign > 0 else -step) for name, step in steps.items()}
                scope = Altered(self.scope, moved)
                codes, changed = list(self.codes), np.False_
                for at in axes:
                    codes[at] = self.decider.grid.axes[at].code(scope)
                    changed = changed | (codes[at] != self.codes[at])
                if some(changed):
                    rows = rows_of(changed, self.size)
                    key = self.decider.grid.key([take(code, rows) for code in codes])
                    yield Nearby(fact, rows, distinct(key).map(self._classes).merged())

    def _classes(self, key: int) -> tuple[str | None, ...]:
        return next(iter(self.decider.outcome(key).possible.values()))

    def _moved(self, name: str, step: Numbers) -> Span:
        return self.scope.span(name).map(lambda values: values + step)

    def _steps(self, fact: str, near: Near) -> dict[str, Numbers]:
        """How far a fact moves in each row, and its balance against it. Only a measured number moves."""
        span, rounding = self.scope.span(fact), self.book.roundings.get(fact)
        step = near.within * _PAST_THE_LIMIT
        if rounding:
            step = max(rounding.step, round_to(near.within, rounding.step, "up"))
        movable = span.exact
        for value in self.book.facts[fact].special.values():
            movable = movable & (span.low != value)
        steps = {fact: movable * step}
        return steps | {near.balance[fact]: -steps[fact]} if fact in near.balance else steps
