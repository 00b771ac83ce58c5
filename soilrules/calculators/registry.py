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

from soilrules.columns import HUGE, SLACK, UNKNOWN, Numbers, Span, every, known, least, most, where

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
    lenient: bool = False
    inverse: bool = False
    calc_only: bool = False
    special_case: bool = False
    falls: frozenset[str] | None = None

    def span(self, inputs: Sequence[Span]) -> Span:
        """The range of the result when the inputs are only known to lie in ranges."""
        if not self.monotone or all(span.low is span.high for span in inputs):
            return Span.around(self.function(*(span.value for span in inputs)), -HUGE, HUGE)
        if self.falls is None:
            ends = [(span.low,) if span.low is span.high else (span.low, span.high) for span in inputs]
            corners = [self.function(*corner) for corner in product(*ends)]
            low, high = reduce(least, corners), reduce(most, corners)
            defined = known(low)
        else:
            pairs = [(span, name in self.falls) for name, span in zip(self.inputs, inputs, strict=True)]
            low = self.function(*[span.high if falls else span.low for span, falls in pairs])
            high = self.function(*[span.low if falls else span.high for span, falls in pairs])
            defined = known(low) & known(high)
        return Span(low, high) if every(defined) else Span(where(defined, low, -HUGE), where(defined, high, HUGE))


_REGISTERED: list[Calculator] = []


def derives(
    fact: str,
    formula: str,
    *,
    monotone: bool = False,
    falls: Sequence[str] | None = None,
    fallback: bool = False,
    lenient: bool = False,
    inverse: bool = False,
    calc_only: bool = False,
    special_case: bool = False,
    names: Sequence[str] = (),
) -> Callable[[F], F]:
    """Register a formula. `formula` is the working that users see, with each input as `{name}`.

    A parameter with a default is optional, and arrives as NaN where it is not known. A part of the
    formula in square brackets is left out where one of its facts is not known.
    `monotone` promises that the extremes over ranges of the inputs lie at their ends, so that a range
    of inputs gives a range of results. `falls` implies it: it names the inputs that lower the result, and promises
    that all others raise it, which saves trying every end. A `fallback` is tried only when nothing else gives the fact.
    If `fact` is not in the glossary, the formula runs only where a rulebook names it as a `calculator`.

    Outside `calc`, an impossible result of a `lenient` formula is dropped and does not make the row invalid.
    An `inverse` is a lenient rearrangement of another formula, and leaves the checking of given values to
    that one. A `calc_only` formula rests on a convention that no class or verdict may rest on.
    A `special_case` holds only for particular values of its inputs, so nobody is asked for them.
    `names` stand in for the parameters' own, for a formula that serves several sets of facts. With
    `*args`, all of them are optional.
    """

    def register(function: F) -> F:
        parameters = inspect.signature(function).parameters
        inputs = tuple(names or parameters)
        if any(each.kind is each.VAR_POSITIONAL for each in parameters.values()):
            optional = frozenset(inputs)
        else:
            pairs = zip(inputs, parameters.values(), strict=True)
            optional = frozenset(name for name, each in pairs if each.default is not each.empty)
        falling = None if falls is None else frozenset(falls)
        ranged = monotone or falls is not None
        flags = (ranged, fallback, lenient or inverse or calc_only, inverse, calc_only, special_case)
        _REGISTERED.append(Calculator(fact, formula, function, inputs, optional, *flags, falling))
        return function

    return register


def formulas_of(*functions: Callable[..., Numbers]) -> list[Calculator]:
    """What some functions were first registered as."""
    return [next(each for each in _REGISTERED if each.function is function) for function in functions]


@cache
def calculators() -> tuple[Calculator, ...]:
    """Every formula in this package, by module and then in the order written."""
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        importlib.import_module(f"{__package__}.{module.name}")
    return tuple(sorted(_REGISTERED, key=lambda calculator: calculator.function.__module__))


def ratio(top: Numbers, bottom: Numbers) -> Numbers:
    """A quotient that is unknown where the divisor is zero, or is only the float noise of a difference."""
    return where(abs(bottom) > SLACK, top / bottom, UNKNOWN)
