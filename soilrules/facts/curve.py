"""Read a grading curve between and beyond its sieves. Rows may have different sieves."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from soilrules.calculators.grading import passing_at, size_at
from soilrules.columns import (
    HUGE,
    SLACK,
    UNKNOWN,
    Choice,
    Codes,
    Mask,
    Numbers,
    Span,
    count,
    every,
    known,
    least,
    most,
    some,
    where,
)
from soilrules.rulebook.schema import GradingText


class Point(NamedTuple):
    """For each row, a sieve and what passes it. Both are unknown where there is no such sieve."""

    size: Numbers
    passing: Numbers

    def replaced(self, mask: Mask, other: "Point") -> "Point":
        if every(mask):
            return other
        if not some(mask):
            return self
        return Point(where(mask, other.size, self.size), where(mask, other.passing, self.passing))


NO_POINT = Point(UNKNOWN, UNKNOWN)


class Reading(NamedTuple):
    """A value read off the curve, and the sieves that it was read from."""

    span: Span
    coarser: Point
    finer: Point
    extrapolated: Mask = np.False_


class Curve:
    def __init__(self, passing: Mapping[float, Numbers], settings: GradingText) -> None:
        self.points = [Point(np.float64(size), passing[size]) for size in sorted(passing, reverse=True)]
        self.settings = settings

    @staticmethod
    def last(points: Iterable[Point]) -> Point:
        """In each row, the last of some sieves that was used."""
        found = NO_POINT
        for point in points:
            found = found.replaced(known(point.passing), point)
        return found

    def _close(self, coarser: Point, finer: Point) -> Mask:
        return coarser.size <= finer.size * (self.settings.interpolate_within + SLACK)

    def passing(self, size: float) -> Reading:
        coarser = self.last(point for point in self.points if point.size >= size)
        finer = self.last(point for point in reversed(self.points) if point.size <= size)
        top = where(known(coarser.passing), coarser.passing, 100.0)
        bottom = where(known(finer.passing), finer.passing, 0.0)
        low, high = least(top, bottom), most(top, bottom)
        close = self._close(coarser, finer) & (low != high)
        if some(close):
            between = passing_at(size, *finer, *coarser)
            low, high = where(close, between, low), where(close, between, high)
        return Reading(Span(low, high), coarser, finer)

    @cached_property
    def _ladder(self) -> "_Ladder":
        return _Ladder(self.points)

    def size(self, percent: float, smallest: float) -> Reading:
        """The size that a percentage passes: where the curve, followed down from the top, first drops under it."""
        ladder, settings = self._ladder, self.settings
        step = ladder.steps_above(percent - SLACK)
        coarser, finer = ladder.above(step), ladder.at(step)
        on_a_sieve = coarser.passing <= percent + SLACK
        low = where(known(finer.size), finer.size, smallest)
        high = where(known(coarser.size), coarser.size, settings.basis)
        extrapolated = (
            ~known(finer.size) & ~on_a_sieve & (coarser.passing <= percent + settings.extrapolate_within + SLACK)
        )
        if some(extrapolated):
            previous = ladder.last_but_one
            extrapolated = extrapolated & (previous.passing > coarser.passing) & self._close(previous, coarser)
            coarser, finer = coarser.replaced(extrapolated, previous), finer.replaced(extrapolated, coarser)
        between = self._close(coarser, finer)
        if some(between):
            value = most(size_at(percent, *finer, *coarser), smallest)
            low, high = where(between & ~on_a_sieve, value, low), where(between & ~on_a_sieve, value, high)
        return Reading(
            Span(where(on_a_sieve, high, low) if some(on_a_sieve) else low, high), coarser, finer, extrapolated
        )


class _Ladder:
    """A curve's sieves from coarse to fine, arranged so that each row can pick its own."""

    def __init__(self, points: Sequence[Point]) -> None:
        self._lowest: list[Numbers] = []
        above, self.last_but_one = [NO_POINT], NO_POINT
        for point in points:
            used = known(point.passing)
            lowest = self._lowest[-1] if self._lowest else HUGE
            self._lowest.append(where(point.passing < lowest, point.passing, lowest))
            self.last_but_one = self.last_but_one.replaced(used, above[-1])
            above.append(above[-1].replaced(used, point))
        self._above = [Choice(columns) for columns in zip(*above, strict=True)]
        self._at = [Choice(columns) for columns in zip(*points, NO_POINT, strict=True)]

    def steps_above(self, percent: float) -> Codes:
        """How many sieves come before the first that passes less than a percentage."""
        return count(lowest >= percent for lowest in self._lowest)

    def above(self, step: Codes) -> Point:
        """The last sieve used before a step."""
        return Point(self._above[0](step), self._above[1](step))

    def at(self, step: Codes) -> Point:
        return Point(self._at[0](step), self._at[1](step))
