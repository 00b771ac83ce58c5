"""Whole-column arithmetic.

A column is a numpy array, or one numpy scalar that stands for every row. A single sample and a fact
that nobody gave are both scalars, so they run through the same code as a million rows, at scalar cost.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Generic, TypeAlias, TypeVar

import numpy as np
from numpy import ndarray
from numpy.typing import NDArray

from soilrules.lazy import lazy

# numpy's stubs have no type for "an array or a scalar of it" that survives arithmetic.
Numbers: TypeAlias = Any
Mask: TypeAlias = Any
Codes: TypeAlias = Any
Rows: TypeAlias = NDArray[np.intp]

UNKNOWN = np.float64("nan")
# Stands for "no bound". It is finite so that zero times it is zero.
HUGE = 1e15
# A value this close to a limit is on it: 0.6 / 0.1 must count as 6.
SLACK = 1e-9

_FIRST_ROW = np.zeros(1, np.intp)
T = TypeVar("T")
U = TypeVar("U")


def known(values: Numbers) -> Mask:
    """Where a column holds a number."""
    return values == values


def some(mask: Mask) -> bool:
    return bool(mask.any() if isinstance(mask, ndarray) else mask)


def every(mask: Mask) -> bool:
    return bool(mask.all() if isinstance(mask, ndarray) else mask)


def both(a: Mask, b: Mask) -> Mask:
    """`a & b`. numpy is twenty times slower at it when just one is a scalar."""
    if not isinstance(a, ndarray):
        return b if a else a
    return a & b if isinstance(b, ndarray) else a if b else b


def either(a: Mask, b: Mask) -> Mask:
    """`a | b`, for the same reason."""
    if not isinstance(a, ndarray):
        return a if a else b
    return a | b if isinstance(b, ndarray) else b if b else a


def where(mask: Mask, then: Numbers, otherwise: Numbers) -> Numbers:
    if isinstance(mask, ndarray):
        return np.where(mask, then, otherwise)
    chosen = then if mask else otherwise
    return np.float64(chosen) if type(chosen) is float else chosen


def known_or(values: Numbers, otherwise: Numbers) -> Numbers:
    return where(values == values, values, otherwise)


def least(a: Numbers, b: Numbers) -> Numbers:
    """The smaller of two. Unknown stays unknown."""
    if isinstance(a, ndarray) or isinstance(b, ndarray):
        return np.minimum(a, b)
    return np.float64(a if a <= b or a != a else b)


def most(a: Numbers, b: Numbers) -> Numbers:
    """The larger of two. Unknown stays unknown."""
    if isinstance(a, ndarray) or isinstance(b, ndarray):
        return np.maximum(a, b)
    return np.float64(a if a >= b or a != a else b)


def clip(values: Numbers, low: Numbers, high: Numbers) -> Numbers:
    """The nearest value within some bounds."""
    if isinstance(values, ndarray) or isinstance(low, ndarray) or isinstance(high, ndarray):
        return np.clip(values, low, high)
    return low if values < low else high if values > high else values


def take(column: Any, rows: Rows | int) -> Any:
    """Some rows of a column, or one."""
    return column[rows] if isinstance(column, ndarray) else column


def rows_of(mask: Mask, size: int) -> Rows:
    """The numbers of the rows where a mask holds."""
    if isinstance(mask, ndarray):
        return mask.nonzero()[0]
    return _FIRST_ROW if mask and size == 1 else np.arange(size if mask else 0)


def put(column: Any, rows: Rows, values: Any, size: int) -> Any:
    """A copy of a column with some rows replaced."""
    if size == 1:
        return take(values, 0)
    result = column.copy() if isinstance(column, ndarray) else np.full(size, column)
    result[rows] = values
    return result


def worked_where(mask: Mask, formula: Callable[..., Numbers], inputs: Sequence[Numbers], otherwise: Numbers) -> Numbers:
    """`where(mask, formula(*inputs), otherwise)`, without working a costly formula for the other rows."""
    if not isinstance(mask, ndarray):
        return formula(*inputs) if mask else otherwise
    rows = mask.nonzero()[0]
    if not len(rows):
        return otherwise
    return put(otherwise, rows, formula(*(take(column, rows) for column in inputs)), len(mask))


def count(masks: Iterable[Mask]) -> Codes:
    """In each row, how many of some masks hold."""
    total: Codes = 0
    for mask in masks:
        total += mask.astype(np.int16) if isinstance(mask, ndarray) else bool(mask)
    return total.astype(np.intp) if isinstance(total, ndarray) else total


class Choice:
    """Some columns, from which each row picks one by its position."""

    def __init__(self, columns: Sequence[Numbers]) -> None:
        self._columns = columns

    @lazy
    def _stacked(self) -> Numbers:
        return np.stack(np.broadcast_arrays(*self._columns))

    def __call__(self, positions: Codes) -> Numbers:
        if not isinstance(positions, ndarray):
            return self._columns[positions]
        if self._stacked.ndim == 1:
            return self._stacked.take(positions)
        flat = positions * len(positions)
        flat += _row_numbers(len(positions))
        return self._stacked.take(flat)


@lru_cache(maxsize=4)
def _row_numbers(size: int) -> Rows:
    return np.arange(size)


def round_to(values: Numbers, step: float, ties: str) -> Numbers:
    """Round to a multiple of `step`. A tie goes "up" (away from zero) or to the "even" multiple."""
    steps = values if step == 1 else values / step
    # Shedding float noise first makes 10.5 a tie even when it arrives as 10.499999999999998.
    steps = np.round(steps, 9) if ties == "even" else steps * (1 + SLACK / 100)
    whole = np.rint(steps)
    return whole if step == 1 else whole * step


@dataclass(slots=True)
class Span:
    """Each row's value lies from `low` to `high`. Both are one object when every row is exact."""

    low: Numbers
    high: Numbers

    @property
    def exact(self) -> Mask:
        return np.True_ if self.low is self.high else self.low == self.high

    @property
    def value(self) -> Numbers:
        """The value where it is exact, and unknown elsewhere."""
        return self.low if self.low is self.high else where(self.exact, self.low, UNKNOWN)

    def map(self, rising: Callable[[Numbers], Numbers]) -> "Span":
        """Apply a function that never falls."""
        low = rising(self.low)
        return Span(low, low if self.low is self.high else rising(self.high))

    def take(self, rows: Rows | int) -> "Span":
        return self.map(lambda column: take(column, rows))

    @staticmethod
    def around(values: Numbers, low: Numbers, high: Numbers) -> "Span":
        """The values where they are known, and the bounds elsewhere."""
        present = values == values
        if every(present):
            return Span(values, values)
        return Span(where(present, values, low), where(present, values, high))


@dataclass(slots=True)
class Coded(Generic[T]):
    """A column with few distinct values: each row holds an index into `values`."""

    codes: Codes
    values: Sequence[T]

    @staticmethod
    def of(value: U) -> "Coded[U]":
        """One value for every row."""
        return Coded(0, [value])

    def at(self, row: int = 0) -> T:
        return self.values[int(take(self.codes, row))]

    def take(self, rows: Rows) -> "Coded[T]":
        return Coded(take(self.codes, rows), self.values)

    def map(self, function: Callable[[T], U]) -> "Coded[U]":
        return Coded(self.codes, list(map(function, self.values)))

    def column(self, function: Callable[[T], Any], dtype: type[np.generic]) -> Any:
        """A numpy column of what a function gives for each row's value."""
        if isinstance(self.codes, ndarray):
            return np.fromiter(map(function, self.values), dtype, len(self.values)).take(self.codes)
        return dtype(function(self.values[self.codes]))

    def mask(self, test: Callable[[T], object]) -> Mask:
        """Where a test holds. If it holds everywhere or nowhere, that is a scalar."""
        if not isinstance(self.codes, ndarray):
            return np.True_ if test(self.values[self.codes]) else np.False_
        holds = np.fromiter(map(bool, map(test, self.values)), np.bool_, len(self.values))
        return np.False_ if not holds.any() else np.True_ if holds.all() else holds.take(self.codes)

    def replace(self, rows: Rows, other: "Coded[T]", size: int) -> "Coded[T]":
        """A copy in which some rows take the values of `other`, which has one for each of them."""
        if size == 1:
            return Coded.of(other.at())
        codes = put(self.codes, rows, other.codes + len(self.values), size)
        return Coded(codes, [*self.values, *other.values])

    def pair(self, other: "Coded[U]") -> "Coded[tuple[T, U]]":
        """Each row's value beside the other column's."""
        width = len(other.values)
        keys = distinct(self.codes * width + other.codes, len(self.values) * width)
        return keys.map(lambda key: (self.values[key // width], other.values[key % width]))

    def merged(self) -> "Coded[T]":
        """The same column with equal values sharing one code."""
        index: dict[T, int] = {}
        codes = self.column(lambda value: index.setdefault(value, len(index)), np.intp)
        return Coded(codes, list(index))

    def array(self, size: int) -> NDArray[np.object_]:
        """The column spelt out."""
        values = np.fromiter(self.values, object, len(self.values))
        return values.take(np.broadcast_to(self.codes, size))


def distinct(keys: Codes, below: int | None = None) -> Coded[Any]:
    """Group rows by a number. Knowing that the keys are whole and `below` a small bound saves a sort."""
    if not isinstance(keys, ndarray):
        return Coded.of(keys.item() if isinstance(keys, np.generic) else keys)
    if below is not None and below <= 16 * len(keys) + 4096:
        seen = np.zeros(below, np.bool_)
        seen[keys] = True
        values = seen.nonzero()[0]
        index = np.empty(below, np.intp)
        index[values] = np.arange(len(values))
        return Coded(index.take(keys), values.tolist())
    values, codes = np.unique(keys, return_inverse=True)
    return Coded(codes, values.tolist())


def alike(columns: Sequence[Codes]) -> Coded[int]:
    """Group the rows that agree in all of some whole-number columns. A group's value is one of its rows."""
    varying = [column for column in columns if isinstance(column, ndarray)]
    if not varying:
        return Coded.of(0)
    codes, total = np.zeros(len(varying[0]), np.int64), 1
    for column in varying:
        width = int(column.max(initial=0)) + 1
        if total * width >= 2**62:
            groups = distinct(codes)
            codes, total = groups.codes, len(groups.values)
        codes, total = codes * width + column, total * width
    groups = distinct(codes, total)
    members = np.empty(len(groups.values), np.intp)
    members[groups.codes] = np.arange(len(codes))
    return Coded(groups.codes, members.tolist())
