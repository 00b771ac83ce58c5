"""Read a grading curve between and beyond its sieves. Rows may have different sieves."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from soilrules.calculators.grading import passing_at, size_at
from soilrules.columns import SLACK, UNKNOWN, Mask, Numbers, Span, every, known, least, most, some, where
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

    def size(self, percent: float, smallest: float) -> Reading:
        """The size that a percentage passes: where the curve, followed down from the top, first drops under it."""
        previous = coarser = finer = NO_POINT
        open_ = np.True_
        for point in self.points:
            above, below = (
                open_ & (point.passing >= percent - SLACK),
                open_ & (point.passing < percent - SLACK),
            )
            previous, coarser = previous.replaced(above, coarser), coarser.replaced(above, point)
            finer = finer.replaced(below, point)
            open_ = open_ & ~below
        low = where(known(finer.size), finer.size, smallest)
        high = where(known(coarser.size), coarser.size, self.settings.basis)
        on_a_sieve = coarser.passing <= percent + SLACK
        extrapolated = (
            open_
            & ~on_a_sieve
            & (coarser.passing <= percent + self.settings.extrapolate_within + SLACK)
            & (previous.passing > coarser.passing)
            & self._close(previous, coarser)
        )
        coarser_end, finer_end = (
            coarser.replaced(extrapolated, previous),
            finer.replaced(extrapolated, coarser),
        )
        value = where(on_a_sieve, coarser.size, most(size_at(percent, *finer_end, *coarser_end), smallest))
        exact = on_a_sieve | self._close(coarser_end, finer_end)
        return Reading(Span(where(exact, value, low), where(exact, value, high)), coarser_end, finer_end, extrapolated)
