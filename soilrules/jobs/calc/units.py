"""The units that a calculation on one row answers in."""

from soilrules import units
from soilrules.columns import UNKNOWN, Coded, known
from soilrules.facts.store import Facts

_WATER = "water_density"


def _is_given(facts: Facts, name: str) -> bool:
    return bool(known(facts.given.get(name, UNKNOWN)))


def _is_density(facts: Facts, name: str) -> bool:
    return units.dimension(facts.glossary[name].unit) == "density"


def choose_density_unit(facts: Facts) -> None:
    """With no other density to go by, that of the water says which unit is wanted."""
    if [name for name in facts.given if _is_density(facts, name) and _is_given(facts, name)] == [_WATER]:
        facts.units["dry_density"] = facts.units[_WATER]


def choose_other_units(facts: Facts) -> None:
    """A result takes the unit of a like quantity that it comes from, or one that goes with those it comes from."""
    sources: dict[str, dict[str, None]] = {}
    for working in facts.workings(list(facts.values)):
        name, own = working.fact, facts.glossary[working.fact].unit
        sources[name] = dict.fromkeys(source for each in working.inputs for source in (each, *sources.get(each, ())))
        if own and not _is_density(facts, name) and not _is_given(facts, name):
            used = [(fact.unit, facts.unit_of(fact)) for fact in map(facts.glossary.__getitem__, sources[name])]
            alike = (unit for held, unit in used if held == own)
            if unit := next(alike, None) or units.companion(own, (unit for _, unit in used)):
                facts.units[name] = Coded.of(unit)


def unit_is_assumed(facts: Facts, name: str) -> bool:
    """Whether a fact that has a choice of units was given without one."""
    stated = name in facts.units and facts.units[name].at() and name not in facts.guessed_units
    return not stated and len(units.alternatives(facts.glossary[name].unit)) > 1
