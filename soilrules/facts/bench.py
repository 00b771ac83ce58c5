"""Readings from the bench: the masses on a stack of sieves, and doubts about the trials for the limits.

The limits that these are held to are the glossary's valid ranges and tolerances.
"""

from functools import partial, reduce

import numpy as np

from soilrules.calculators.limit_trials import BLOWS, STANDARD_BLOWS, THREADS, TINS, WATER
from soilrules.columns import SLACK, UNKNOWN, Mask, Numbers, Span, known, known_or, most, some, where
from soilrules.engine.trace import Working
from soilrules.facts.chain import check_given
from soilrules.facts.store import Facts
from soilrules.rulebook.model import Fact
from soilrules.wording import figure

_RETAINED = "mass_retained_"
_PAN, _WHOLE, _WASHED, _LOSS = "mass_retained_pan", "sieve_dry_mass", "sieve_washed_mass", "sieving_loss"
_TRIAL_FACTS = frozenset([*BLOWS, *WATER, *THREADS, *(name for masses in TINS.values() for name in masses)])


def read_sieve_masses(facts: Facts) -> None:
    """Percent passing = 100 × (1 - mass on this sieve and all coarser / dry mass before washing) (ASTM D6913)."""
    names = [name for name in facts.given if name.startswith(_RETAINED) and name != _PAN]
    if not names:
        return
    sieves = {name: facts.glossary[name.replace(_RETAINED, "passing_", 1)] for name in names}
    names.sort(key=lambda name: -(sieves[name].sieve or 0))
    sieved = reduce(np.logical_or, (known(facts.value(name)) for name in names))
    found = sum(known_or(facts.value(name), 0.0) for name in (*names, _PAN))
    weighed = known(facts.value(_WHOLE))
    _check_balance(facts, (*names, _PAN), where(sieved, found, UNKNOWN))
    # What washing took away is in no pan, so a washed sample's masses do not add up to the whole.
    summed = sieved & known(facts.value(_PAN)) & ~known(facts.value(_WASHED)) & (found > 0)
    total = partial(_sum_working, facts, (*names, _PAN))
    facts.fill(_WHOLE, where(summed, found, UNKNOWN), total)
    facts.note(
        sieved & ~weighed & ~summed,
        f"The masses retained are not used, as they need the {facts.glossary[_WHOLE].label} ({_WHOLE})",
    )
    above: Numbers = np.float64(0)
    for position, name in enumerate(names):
        above = above + known_or(facts.value(name), 0.0)
        passing = where(known(facts.value(name)), most(100 * (1 - above / facts.value(_WHOLE)), 0.0), UNKNOWN)
        sieve = sieves[name]
        origin = partial(_passing_working, facts, sieve, names[: position + 1], passing)
        if sieve.name in facts.given:
            check_given(facts, sieve.name, Span(passing, passing), "the masses retained", origin)
        facts.fill(sieve.name, passing, origin)


def _check_balance(facts: Facts, names: tuple[str, ...], found: Numbers) -> None:
    loss_fact, washed = facts.glossary[_LOSS], known(facts.value(_WASHED))
    put_in = where(washed, facts.value(_WASHED), facts.value(_WHOLE))
    loss = 100 * (put_in - found) / put_in

    def balance(row: int = 0) -> str:
        show, whole = facts.show(row), facts.glossary[_WHOLE]
        masses = [show.span(whole, Span(each, each)) for each in (found, put_in)]
        return "the masses retained add up to {}, from a sample of {}".format(*masses)

    def origin() -> Working:
        basis = _WASHED if washed else _WHOLE
        label, given = facts.glossary[basis].label, facts.shown(basis)
        numbers = f"100 × (1 - ({_added(facts, names)}) / {given})"
        formula = f"100 × (1 - all masses retained / {label})"
        return Working(_LOSS, loss_fact.label, formula, numbers, facts.shown(_LOSS), (*_used(facts, names), basis))

    def too_much(row: int) -> str:
        return f"{balance(row)}, which is impossible"

    facts.fault((loss < loss_fact.low) & ~facts.invalid, too_much)
    facts.fault(
        (100 * (1 - facts.value(_WASHED) / facts.value(_WHOLE)) < loss_fact.low) & ~facts.invalid,
        lambda row: f"the sample weighs more after washing ({facts.shown(_WASHED, row)}) than before",
    )
    # Without the pan, only a gain shows.
    loss = where(known(facts.value(_PAN)) | (loss < 0), loss, UNKNOWN)
    facts.fill(_LOSS, loss, origin)
    advice = f"check the weighings, or give {_WASHED} if the sample was washed"
    facts.note(
        (abs(loss) > loss_fact.tolerance + SLACK) & ~facts.invalid,
        f"The sieve masses miss the sample's by over {figure(loss_fact.tolerance)} %: {advice}",
        lambda: f"The sieve masses are out by {figure(abs(float(loss)), 2)} %, as {balance()}: {advice}",
    )


def _used(facts: Facts, names: tuple[str, ...] | list[str]) -> tuple[str, ...]:
    return tuple(name for name in names if some(known(facts.value(name))))


def _added(facts: Facts, names: tuple[str, ...] | list[str]) -> str:
    return " + ".join(map(facts.shown, _used(facts, names)))


def _sum_working(facts: Facts, names: tuple[str, ...]) -> Working:
    label = facts.glossary[_WHOLE].label
    return Working(_WHOLE, label, "all masses retained", _added(facts, names), facts.shown(_WHOLE), _used(facts, names))


def _passing_working(facts: Facts, sieve: Fact, names: list[str], passing: Numbers) -> Working:
    formula = f"100 × (1 - mass on this sieve and all coarser / {facts.glossary[_WHOLE].label})"
    masses = _added(facts, names)
    numbers = f"100 × (1 - {f'({masses})' if '+' in masses else masses} / {facts.shown(_WHOLE)})"
    result = facts.show().span(sieve, Span(passing, passing))
    return Working(sieve.name, sieve.label, formula, numbers, result, (*_used(facts, names), _WHOLE))


def check_trials(facts: Facts, needed: frozenset[str]) -> None:
    """Say why trials gave no limit, or a doubtful one."""
    if _TRIAL_FACTS.isdisjoint(facts.values) or "liquid_limit" not in needed:
        return
    for water, masses in TINS.items():
        _check_tin(facts, water, *masses)
    trials = [(facts.value(blows), facts.value(water)) for blows, water in zip(BLOWS, WATER, strict=True)]
    for number, (blows, water) in enumerate(trials, 1):
        half = known(blows) != known(water)
        facts.note(half, f"Liquid limit trial {number} is not used, as it lacks its blows or its water content")
    counted = [where(known(water), blows, UNKNOWN) for blows, water in trials]
    fewest, greatest = reduce(np.fmin, counted), reduce(np.fmax, counted)
    on_a_line = known(facts.value("flow_index"))
    found = known(facts.value("unrounded_liquid_limit"))
    facts.note(on_a_line & ~found, "The trials give no liquid limit, as their water content does not fall with blows")
    facts.note(
        on_a_line & found & ((fewest > STANDARD_BLOWS) | (greatest < STANDARD_BLOWS)),
        f"The liquid limit is extrapolated, as the trials do not lie both sides of {STANDARD_BLOWS} blows",
    )
    facts.note(
        known(fewest) & ~on_a_line & ~found,
        "The trials give no liquid limit: run three with different blows,"
        f" or one with blows {facts.glossary['one_point_blows'].valid}",
    )
    for name, fact, wording in (
        ("one_point_spread", "unrounded_liquid_limit", "one-point liquid limit trials"),
        ("plastic_limit_spread", "unrounded_plastic_limit", "plastic limit tins"),
    ):
        limit = facts.glossary[name].tolerance
        apart: Mask = known(facts.value(fact)) & (facts.value(name) > limit + SLACK)
        facts.note(apart, f"The {wording} differ by more than {figure(limit)}: repeat them")


def _check_tin(facts: Facts, water: str, wet: str, dry: str, tin: str) -> None:
    def cause(row: int) -> str:
        label = facts.glossary[dry].label
        return f"{label} ({facts.shown(dry, row)}) includes the tin, so must be over its tare ({facts.shown(tin, row)})"

    facts.fault((facts.value(dry) <= facts.value(tin)) & ~facts.invalid, cause)
    some_mass = known(facts.value(wet)) | known(facts.value(dry))
    facts.note(
        some_mass & ~known(facts.value(water)) & ~facts.invalid,
        f"The {facts.glossary[water].label} is not known, as it needs all of {wet}, {dry} and {tin}",
    )
