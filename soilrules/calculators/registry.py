"""The list of formulas. A function's parameters are named for the facts that it takes."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from itertools import product
from pathlib import Path
from typing import TypeVar

from soilrules.columns import HUGE, Numbers, Span, every, known, least, most, where

F = TypeVar("F", bound=Callable[..., Numbers])


@dataclass(frozen=True, eq=False)
class Calculator:
    """One way to get one fact. Values are in the glossary's units, and NaN is unknown."""

    fact: str
    formula: str
    function: Callable[..., Numbers]
    inputs: tuple[str, ...]
    optional: frozenset[str]
    monotone: bool
    fallback: bool

    def span(self, inputs: Sequence[Span]) -> Span:
        """The range of the result when the inputs are only known to lie in ranges."""
        if not self.monotone or all(span.low is span.high for span in inputs):
            return Span.around(self.function(*(span.value for span in inputs)), -HUGE, HUGE)
        ends = [(span.low,) if span.low is span.high else (span.low, span.high) for span in inputs]
        corners = [self.function(*corner) for corner in product(*ends)]
        low, high = reduce(least, corners), reduce(most, corners)
        defined = known(low)
        return Span(low, high) if every(defined) else Span(where(defined, low, -HUGE), where(defined, high, HUGE))


_REGISTERED: list[Calculator] = []


def derives(fact: str, formula: str, *, monotone: bool = False, fallback: bool = False) -> Callable[[F], F]:
    """Register a formula. `formula` is the working that users see, with each input as `{name}`.

    A parameter with a default is optional, and arrives as NaN where it is not known.
    `monotone` promises that the extremes over ranges of the inputs lie at their ends, so that a range
    of inputs gives a range of results. A `fallback` is tried only when nothing else gives the fact.
    If `fact` is not in the glossary, the formula runs only where a rulebook names it as a `calculator`.
    """

    def register(function: F) -> F:
        parameters = inspect.signature(function).parameters
        optional = frozenset(name for name, each in parameters.items() if each.default is not each.empty)
        _REGISTERED.append(Calculator(fact, formula, function, tuple(parameters), optional, monotone, fallback))
        return function

    return register


@cache
def calculators() -> tuple[Calculator, ...]:
    """Every formula in this package, by module and then in the order written."""
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        importlib.import_module(f"{__package__}.{module.name}")
    return tuple(sorted(_REGISTERED, key=lambda calculator: calculator.function.__module__))
