"""A specification run on field tests: the oversize correction before it, and the remedy after."""

from collections.abc import Iterator

import numpy as np

from soilrules.coded import Coded
from soilrules.columns import UNKNOWN, known, take
from soilrules.engine.decisions import Decisions
from soilrules.engine.trace import CheckTrace, ConditionTrace
from soilrules.facts.derive import derive
from soilrules.facts.store import Facts
from soilrules.facts.table import Table
from soilrules.jobs.acceptance.reported import Reported, oven_overrides_gauge
from soilrules.jobs.classification import SAMPLE_CHECKS
from soilrules.jobs.findings import broken_checks, is_too_low, nearest_miss, show_beside_limits
from soilrules.jobs.oversize import CORRECTED_FACTS, OVERSIZE_RULES, Correction
from soilrules.jobs.run import Plan, Run
from soilrules.rulebook.library import Rules
from soilrules.rulebook.model import Rulebook

READING_CHECKS = "reading_checks"
FIELD_CHECKS = "field_checks"
REMEDY = "field_remedy"
REPORTED = ("dry_density", "relative_compaction", "moisture_offset", "relative_density")

# What a missed limit on each fact says about the fill, when the value is too low and when it is too high.
_FINDINGS = {
    "moisture_finding": dict.fromkeys(("moisture_offset", "water_content", "moisture_ratio"), ("too dry", "too wet")),
    "density_finding": {
        **dict.fromkeys(("relative_compaction", "dry_density", "relative_density"), ("too loose", "too dense")),
        **dict.fromkeys(("air_voids", "void_ratio", "porosity"), ("too dense", "too loose")),
    },
}
# A row that has begun a method is asked for the rest of that method's readings.
_METHODS: dict[str, dict[tuple[str, ...], tuple[str, ...]]] = {
    "wet_density": {
        ("sand_", "cone_"): ("sand_density", "hole_sand_mass", "wet_soil_mass"),
        ("balloon_",): ("balloon_initial_reading", "balloon_final_reading", "wet_soil_mass"),
        ("cutter_",): ("cutter_mass", "cutter_and_soil_mass", "cutter_volume"),
    },
    "water_content": {("tin_",): ("tin_water_content",)},
}


class FieldPlan(Plan):
    """A specification, with the rulebooks that every field test goes through."""

    def __init__(self, rules: Rules, spec: Rulebook) -> None:
        screens = (SAMPLE_CHECKS, READING_CHECKS, FIELD_CHECKS, OVERSIZE_RULES, REMEDY)
        super().__init__(rules, [spec], [rules.get(name) for name in screens])
        self.spec = spec
        self.wanted |= CORRECTED_FACTS.union(REPORTED)
        if spec.lot:
            own = (spec.lot.facts[name] for name in spec.lot.columns if not self.glossary.get(name))
            self.glossary = self.glossary.including(own)

    def run(self, table: Table) -> "FieldRun":
        return FieldRun(self, table)


class FieldRun(Run):
    def __init__(self, plan: FieldPlan, table: Table) -> None:
        spec, remedy = plan.spec, plan.rules.get(REMEDY)
        reported = Reported()
        facts = derive(table, plan.glossary, plan.wanted, prepare=reported.set_aside)
        with np.errstate(all="ignore"):
            _check_reference(facts)
            _check_gauge(facts)
            reported.fill_gaps(facts)
            self._correction = None
            if spec.oversize != "none":
                self._correction = Correction(plan.rules.get(OVERSIZE_RULES), facts, spec.oversize)
            reported.put_back(facts)
            super().__init__(plan, table, facts)
            decisions = self.decisions[spec]
            self.checklists = [each for book, each in self.decisions.items() if book.checks]
            show_beside_limits(facts, self.checklists)
            self.broken: list[list[CheckTrace]] = [broken_checks(decisions, facts, row) for row in range(self.size)]
            self.misses = [self._misses(decisions, row) for row in range(self.size)]
            """For each row, the limits that make it fail."""
            for name, meanings in _FINDINGS.items() if self.size else ():
                found = [frozenset([_finding(misses, meanings)]) for misses in self.misses]
                facts.word_values[name] = Coded(np.arange(self.size) if self.size > 1 else 0, found).merged()
            self.decisions[remedy] = Decisions(remedy, facts)
        self.remedies = self.decisions[remedy].text("action").map(lambda text: None if text == "none" else text)

    def _misses(self, decisions: Decisions, row: int) -> list[ConditionTrace]:
        misses = [miss for each in self.broken[row] if each.check.otherwise == "fail" for miss in each.require]
        if misses or decisions.outcomes.at(row).value("verdict") != "fail":
            return misses
        nearest = nearest_miss(decisions, self.facts, row)
        return [nearest] if nearest else []

    def _needs(self, book: Rulebook, output: str, row: int) -> Iterator[str]:
        for name in super()._needs(book, output, row):
            for each in self._correction.in_place_of(name, row) if self._correction else (name,):
                yield from self._readings_for(each, row)

    def _readings_for(self, name: str, row: int) -> Iterator[str]:
        facts = self.facts
        if take(facts.is_known(name), row):
            return
        for prefixes, readings in _METHODS.get(name, {}).items():
            if any(each.startswith(prefixes) and known(take(cells, row)) for each, cells in facts.given.items()):
                yield from readings
                return
        needs = [each for each in facts.glossary[name].needs if not take(facts.is_known(each), row)]
        if name in ("relative_compaction", "moisture_offset", "dry_density") and needs:
            yield from (reading for each in needs for reading in self._readings_for(each, row))
        else:
            yield name


def _finding(misses: list[ConditionTrace], meanings: dict[str, tuple[str, str]]) -> str:
    found = (meanings[miss.condition.fact][not is_too_low(miss)] for miss in misses if miss.condition.fact in meanings)
    return next(found, "no fault")


def _check_gauge(facts: Facts) -> None:
    facts.note(
        oven_overrides_gauge(facts) & known(facts.given.get("dry_density", UNKNOWN)),
        "The dry density is used as given. If it is the gauge's, name it gauge_dry_density",
    )


def _check_reference(facts: Facts) -> None:
    """Pass on what was found when the row was joined to its Proctor test."""
    for text in facts.texts["proctor_note"].values if "proctor_note" in facts.texts else ():
        facts.note(facts.texts["proctor_note"].mask(lambda each: each and each == text), text)  # noqa: B023
    efforts = facts.words("effort").pair(facts.words("proctor_effort"))
    facts.fault(
        efforts.mask(lambda pair: pair[0].isdisjoint(pair[1])),
        lambda row: "the effort is given as {}, but its Proctor test was {}".format(*map(min, efforts.at(row))),
    )
