"""Which further inputs would give a fact."""

from collections import Counter
from collections.abc import Iterable
from functools import partial

from soilrules.calculators.registry import Calculator
from soilrules.columns import UNKNOWN, known
from soilrules.facts.store import Facts
from soilrules.rulebook.glossary import Glossary

Way = frozenset[str]
"""Some facts that would be enough, beside those already known."""

_MOST_INPUTS = 6
_MOST_WAYS = 5
# The search keeps more ways than it shows, as a poor way to one input may be part of a good way to the whole.
_WAYS_KEPT = 8


def ways_to(facts: Facts, target: str) -> list[tuple[str, ...]]:
    """For a table of one row, the likeliest sets of inputs. None holds another, and none holds the fact itself."""
    glossary = facts.glossary
    formulas = [(each.fact, _inputs(each, glossary)) for each in glossary.calculators if _serves(each, facts)]
    best = partial(_best, costs=_costs(glossary))
    ways: dict[str, list[Way]] = {
        name: [Way([name])] for name in glossary.facts if not known(facts.given.get(name, UNKNOWN))
    }
    ways |= {name: [Way()] for name in glossary.facts if name in facts.values and facts.is_known(name)}
    ways[target] = []
    for name, fact in glossary.facts.items():
        # A word, such as the name of a test, brings figures of its own.
        if fact.needs and all(glossary[each].words for each in fact.needs):
            ways[name] = best([*ways.get(name, ()), Way(fact.needs)])
    changed = set(ways)
    while changed:
        waiting, changed = [each for each in formulas if not changed.isdisjoint(each[1])], set()
        for name, inputs in waiting:
            found = [Way()]
            for each in inputs:
                found = best(way | other for way in found for other in ways.get(each, ()) if name not in other)
            # An empty way is a formula that has all its inputs, and no value for them.
            if (merged := best([*ways.get(name, ()), *filter(None, found)])) != ways.get(name, []):
                ways[name] = merged
                changed.add(name)
    order = list(glossary.facts)
    return [tuple(sorted(way, key=order.index)) for way in ways[target][:_MOST_WAYS]]


def _costs(glossary: Glossary) -> dict[str, float]:
    """How unlikely a user is to have each fact. Readings are likeliest, and then results that much is built on."""
    forward = [each for each in glossary.calculators if not (each.inverse or each.fallback)]
    results = {each.fact for each in forward}
    uses = Counter(name for each in forward for name in each.inputs)
    return {
        name: 1.0 if fact.test or name not in results else 1 + 4 / (1 + uses[name])
        for name, fact in glossary.facts.items()
    }


def _serves(calculator: Calculator, facts: Facts) -> bool:
    """A stand-in, such as a gauge's water content for the oven's, is offered only where its other input is there."""
    if calculator.special_case or not facts.glossary.get(calculator.fact) or facts.is_known(calculator.fact):
        return False
    # Nothing more can be worked out from a result such as NP.
    inputs = [facts.glossary[name] for name in calculator.inputs if name in facts.values]
    if any(facts.value(each.name) in each.special.values() for each in inputs):
        return False
    return not calculator.fallback or any(facts.is_known(name) for name in calculator.inputs)


def _inputs(calculator: Calculator, glossary: Glossary) -> tuple[str, ...]:
    """A formula over any number of trials needs those that the glossary names, or else the first."""
    required = tuple(name for name in calculator.inputs if name not in calculator.optional)
    return required or glossary[calculator.fact].needs or calculator.inputs[:1]


def _best(ways: Iterable[Way], costs: dict[str, float]) -> list[Way]:
    kept: list[Way] = []
    order = {way: (round(sum(map(costs.__getitem__, way)), 3), sorted(way)) for way in ways if len(way) <= _MOST_INPUTS}
    for way in sorted(order, key=order.__getitem__):
        if len(kept) < _WAYS_KEPT and not any(each <= way for each in kept):
            kept.append(way)
    return kept
