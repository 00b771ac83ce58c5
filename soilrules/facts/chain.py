"""Run the calculators until nothing more follows, and check given values against what they derive."""

from collections.abc import Callable
from functools import lru_cache, partial

from soilrules.calculators.registry import Calculator, calculators
from soilrules.columns import SLACK, UNKNOWN, Numbers, Span, known, least, most, some, where
from soilrules.facts.store import Facts
from soilrules.rulebook.glossary import Glossary


@lru_cache(maxsize=1024)
def _plan(glossary: Glossary, present: frozenset[str]) -> tuple[Calculator, ...]:
    """The calculators that some facts could feed, those with the shortest chain of working first."""
    waiting = [each for each in calculators() if glossary.get(each.fact)]
    plan: list[Calculator] = []
    have = set(present)
    while ready := [each for each in waiting if _ready(each, have)]:
        plan += ready
        have.update(each.fact for each in ready)
        waiting = [each for each in waiting if each not in ready]
    return tuple(plan)


def _ready(calculator: Calculator, have: set[str]) -> bool:
    return not have.isdisjoint(calculator.inputs) and have.issuperset(set(calculator.inputs) - calculator.optional)


class Chain:
    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self._ran_on: dict[Calculator, list[Numbers]] = {}

    def plan(self) -> tuple[Calculator, ...]:
        return _plan(self.facts.glossary, frozenset(self.facts.values))

    def run(self) -> None:
        """Fill every row's gaps. A value that is already there stays."""
        plan = self.plan()
        while sum(self._apply(each) for each in plan if not each.fallback) or any(
            self._apply(each) for each in plan if each.fallback
        ):
            pass

    def _apply(self, calculator: Calculator) -> bool:
        facts = self.facts
        if calculator.fact in facts.complete:
            return False
        inputs = [facts.values.get(name, UNKNOWN) for name in calculator.inputs]
        before = self._ran_on.get(calculator)
        if before and all(old is new for old, new in zip(before, inputs, strict=True)):
            return False
        self._ran_on[calculator] = inputs
        result = self._possible(calculator, calculator.function(*inputs))
        return facts.fill(calculator.fact, result, partial(facts.working, calculator))

    def _possible(self, calculator: Calculator, result: Numbers) -> Numbers:
        """A result just outside its fact's range is rounding. One far outside makes the row invalid."""
        facts, fact = self.facts, self.facts.glossary[calculator.fact]
        if not some((result < fact.low) | (result > fact.high)):
            return result
        slack = fact.tolerance + SLACK
        outside = (result < fact.low - slack) | (result > fact.high + slack)

        def cause(row: int) -> str:
            limits = f": it must be {fact.valid}" if fact.valid else ""
            return f"{facts.working(calculator, result, row)}, which is impossible{limits}"

        facts.fault(outside & ~known(facts.value(fact.name)) & ~facts.invalid, cause)
        return where(outside, UNKNOWN, most(least(result, fact.high), fact.low))

    def check_given(self) -> None:
        facts = self.facts
        for calculator in self.plan():
            if calculator.fact in facts.given:
                result = calculator.function(*map(facts.value, calculator.inputs))
                working = partial(facts.working, calculator, result)
                check_given(facts, calculator.fact, Span(result, result), "the other data", working)


def check_given(facts: Facts, name: str, derived: Span, source: str, working: Callable[[], object]) -> None:
    """Note the rows where a given value is not what the rest of the row says. The given one is kept."""
    fact, value = facts.glossary[name], facts.value(name)
    slack = fact.tolerance + SLACK
    if fact.relative_tolerance:
        slack = slack + fact.relative_tolerance * abs(value)
    differs = known(facts.given[name]) & ((value < derived.low - slack) | (value > derived.high + slack))
    facts.note(
        differs,
        f"The given {fact.label} disagrees with {source}, and is used as given",
        lambda: (
            f"The given {fact.label} ({facts.shown(name)}) disagrees with {source} ({working()}), and is used as given"
        ),
    )
