"""From a table's cells to every fact that follows from them."""

from collections.abc import Iterable
from functools import lru_cache, partial

import numpy as np

from soilrules.calculators.registry import calculators
from soilrules.columns import Coded
from soilrules.engine.trace import Working
from soilrules.facts.cells import read_facts
from soilrules.facts.chain import Chain
from soilrules.facts.grading import read_curve, set_aside_oversize
from soilrules.facts.non_plastic import bound_limits, read_non_plastic
from soilrules.facts.store import Facts
from soilrules.facts.table import Table
from soilrules.rulebook.glossary import Glossary
from soilrules.rulebook.model import Fact


@lru_cache(maxsize=64)
def with_sources(glossary: Glossary, wanted: frozenset[str] | None) -> tuple[str, ...]:
    """Some facts, and all that any calculator would get them from."""
    names = set(glossary.facts if wanted is None else wanted)
    while more := {name for each in calculators() if each.fact in names for name in each.inputs} - names:
        names |= more
    return tuple(sorted(name for name in names if glossary.get(name)))


def derive(table: Table, glossary: Glossary, wanted: Iterable[str] | None = None, *, customary: bool = False) -> Facts:
    """Read a table and work out what follows. `wanted` limits what is read off the grading curve.

    With `customary`, a constant takes the round value that hand calculations use in the row's unit.
    Verdicts go without it, so that the unit of the input can never change one.
    """
    names = with_sources(glossary, None if wanted is None else frozenset(wanted))
    with np.errstate(all="ignore"):
        facts = read_facts(table, glossary)
        _set_defaults(facts, names, customary)
        read_non_plastic(facts)
        set_aside_oversize(facts)
        chain = Chain(facts)
        chain.run()
        facts.curve = read_curve(facts, names)
        chain.run()
        bound_limits(facts)
        chain.check_given()
    return facts


def _set_defaults(facts: Facts, names: Iterable[str], customary: bool) -> None:
    for fact in map(facts.glossary.__getitem__, names):
        if fact.default is None:
            continue
        value = np.float64(fact.default)
        if customary and fact.customary:
            rows = Coded(np.arange(facts.size), range(facts.size)) if facts.size != 1 else Coded.of(0)
            value = rows.column(partial(_customary, facts, fact), np.float64)
        facts.fill(fact.name, value, partial(_assumed, facts, fact.name))


def _assumed(facts: Facts, name: str) -> Working:
    return Working(name, facts.glossary[name].label, "", "", facts.shown(name), remark="assumed")


def _customary(facts: Facts, fact: Fact, row: int) -> float | None:
    return fact.customary.get(facts.unit_of(fact, row), fact.default)
