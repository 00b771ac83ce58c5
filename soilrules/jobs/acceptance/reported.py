"""Results that a log gives beside their readings. The readings govern, since a log rounds: its 95 may be 94.6."""

from collections.abc import Iterator, Sequence

from soilrules.columns import SLACK, UNKNOWN, Mask, Numbers, known, take, where
from soilrules.engine.decisions import Decisions
from soilrules.facts.store import Facts
from soilrules.jobs.findings import limits_of

_RESULTS = ("relative_compaction", "moisture_offset", "relative_density")


def oven_overrides_gauge(facts: Facts) -> Mask:
    oven, gauge = (facts.given.get(name, UNKNOWN) for name in ("water_content", "gauge_water_content"))
    return abs(oven - gauge) > 0


class Reported:
    """Holds such results out of the facts while those are derived and corrected."""

    def __init__(self) -> None:
        self._given: dict[str, Numbers] = {}

    def set_aside(self, facts: Facts) -> None:
        self._given = {name: facts.given[name] for name in (*_RESULTS, "dry_density") if name in facts.given}
        # The dry density in a gauge's log rests on the gauge's water content, which an oven value replaces.
        stale = oven_overrides_gauge(facts) & known(facts.value("wet_density"))
        for name, given in self._given.items():
            facts.given[name] = where(stale, UNKNOWN, given) if name == "dry_density" else given * UNKNOWN
            facts.set(name, facts.given[name])

    def fill_gaps(self, facts: Facts) -> None:
        """A result with no readings behind it is taken as given."""
        for name in self._given.keys() & _RESULTS:
            worked = facts.value(name)
            facts.given[name] = where(known(worked), UNKNOWN, self._given[name])
            facts.set(name, where(known(worked), worked, self._given[name]))

    def put_back(self, facts: Facts) -> None:
        """So that an explanation lists all that was given."""
        facts.given.update(self._given)


def departures(facts: Facts, decided: Sequence[Decisions], row: int) -> Iterator[tuple[str, bool]]:
    """A note on each result of a row that its readings do not bear out, and whether that could change the verdict."""
    for name in (name for name in _RESULTS if name in facts.given):
        fact = facts.glossary[name]
        given, worked = float(take(facts.given[name], row)), float(take(facts.value(name), row))
        if not abs(given - worked) > SLACK * abs(given):
            continue
        limits = limits_of(decided, name, row)
        between = [limit for limit in limits if min(given, worked) <= limit <= max(given, worked)]
        far = abs(given - worked) > fact.tolerance + SLACK
        # A figure that stands on its limit meets it.
        beyond = far and any(limit != given for limit in between)
        if between or far:
            own, used = (facts.show(row).amount(fact, value, limits) for value in (given, worked))
            yield f"The {fact.label} is given as {own}, but the readings give {used}, which is used", beyond
