"""A Proctor test as text: its points with their working, its peak, and the rules that it went through."""

import textwrap
from collections.abc import Iterator

from soilrules.jobs.proctor_test import ProctorTest
from soilrules.jobs.trace import trace_of
from soilrules.report.explanation import WIDTH, source_of
from soilrules.wording import capital, figure


def explain_proctor(test: ProctorTest) -> str:
    heading = ": ".join(filter(None, (test.name, test.status.replace("_", " "))))
    notes = [f"{'Invalid' if test.status == 'invalid' else 'Note'}: {note}" for note in test.notes]
    blocks = [[heading], *(() if test.status == "invalid" else (_points(test), _peak(test), _rules(test))), notes]
    return "\n\n".join(filter(None, ("\n".join(map(_wrapped, block)) for block in blocks)))


def _wrapped(line: str) -> str:
    return textwrap.fill(line, WIDTH, subsequent_indent="    ", break_on_hyphens=False, break_long_words=False)


def _points(test: ProctorTest) -> Iterator[str]:
    points = zip(test.water_contents, test.dry_densities, test.point_checks, strict=True)
    for number, (water, density, checked) in enumerate(points, 1):
        yield f"Point {number}: {figure(density)} {test.unit} at {figure(water, 2)} %"
        yield from (f"  {capital(str(each))}" for each in checked.run.facts.workings(("water_content", "dry_density")))


def _peak(test: ProctorTest) -> Iterator[str]:
    if test.max_dry_density is not None:
        optimum = "" if test.optimum_water_content is None else f" at {figure(test.optimum_water_content, 2)} %"
        yield f"Maximum dry density {figure(test.max_dry_density)} {test.unit}{optimum} ({test.found_by})"
        derived = (
            "saturation_at_optimum",
            "air_voids_at_optimum",
            "corrected_max_dry_density",
            "corrected_optimum_water_content",
        )
        shown = derived if test.corrected_max_dry_density else derived[:2]
        yield from (f"  {capital(str(each))}" for each in test.checks[0].run.facts.workings(shown))
    if test.range_compaction:
        dry, wet = test.driest_water_content, test.wettest_water_content
        start = "the driest point or drier" if dry is None else f"{figure(dry, 2)} %"
        end = "the wettest point or wetter" if wet is None else f"{figure(wet, 2)} %"
        yield f"  The curve reaches {figure(test.range_compaction)} % compaction from {start} to {end}"
    if test.lab_reported_mdd and test.water_contents:
        water = "" if test.lab_reported_omc is None else f" at {figure(test.lab_reported_omc, 2)} %"
        yield f"The laboratory reported {figure(test.lab_reported_mdd)} {test.unit}{water}"


def _rules(test: ProctorTest) -> Iterator[str]:
    for step in (step for checked in test.checks for step in trace_of(checked.run).steps):
        decision = step.decision
        yield f"{decision.book.title}   {source_of(decision.book)}"
        for check in (each for each in decision.checks if each.state in ("met", "not met")):
            found = "; ".join(map(str, check.require))
            yield f"  {capital(check.state)}: {found} (line {check.check.place.line})"
        for row in (row for question in decision.questions for row in question.rows if row.state == "taken"):
            if row.conditions:
                yield f"  {capital(row.row.name)}: {'; '.join(map(str, row.conditions))} (line {row.row.place.line})"
        if decision.questions and step.missing:
            yield f"  To decide, run: {'; '.join(step.missing)}"
