"""The samples of an AGS file: gradings, joined to the Atterberg limits of the same sample."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from soilrules.facts.table import Table
from soilrules.files import limits
from soilrules.files.ags.gradings import Grading, read_gradings
from soilrules.files.ags.groups import Groups
from soilrules.files.ags.rows import Row, Sample, distinct_names, number, specimen_of, table_of
from soilrules.rulebook.glossary import Glossary
from soilrules.wording import listed

_LIMITS = {"LLPL_LL": "liquid_limit", "LLPL_PL": "plastic_limit", "LLPL_PI": "plasticity_index"}


class Limits(NamedTuple):
    sample: Sample
    specimen: tuple[str, str]
    line: int
    values: tuple[float | str, ...]


def holds_samples(groups: Groups) -> bool:
    limit_tests = groups.by_name.get("LLPL")
    tested = limit_tests and (limit_tests.faults or any(any(map(each.get, _LIMITS)) for each in limit_tests.records))
    return groups.holds("GRAT") or groups.holds("GRAG") or bool(tested)


def sample_table(groups: Groups, glossary: Glossary, join_depth: bool) -> Table:
    gradings, tested = read_gradings(groups, glossary), _read_limits(groups)
    at_depth: dict[tuple[str, str], list[Limits]] = defaultdict(list)
    for sample, tests in tested.items():
        at_depth[sample.location, sample.depth] += tests if sample.depth else []
    nearby = {place: _different(tests) for place, tests in at_depth.items()}
    sieve = cache(lambda size: glossary.sieve(size).name)
    rows: list[Row] = []
    details: list[str] = []
    lacking = [sample for sample in gradings if sample not in tested]
    for sample in sorted(gradings.keys() | tested.keys(), key=_by_place):
        others = nearby.get((sample.location, sample.depth), []) if join_depth else []
        own = tested.get(sample, [])
        limits.check_cells(100 * (len(rows) + len(gradings.get(sample, [])) * len(own)), groups.place)
        for row, detail in _rows(sample, gradings.get(sample, []), own, others, sieve):
            rows.append(row)
            details.append(detail)
    for row, name in zip(
        rows, distinct_names([(row.name, each) for row, each in zip(rows, details, strict=True)]), strict=True
    ):
        row.name = name
    messages = [
        f"Samples with a grading: {len(gradings)}, of which {len(gradings) - len(lacking)} with limits."
        f" With limits alone: {len(tested.keys() - gradings.keys())}."
    ]
    if joinable := sum(len(nearby.get((sample.location, sample.depth), [])) == 1 for sample in lacking):
        how = "They are joined." if join_depth else "To use them, add --join-depth."
        messages.append(f"Gradings with limits on another sample at the same location and depth: {joinable}. {how}")
    table = table_of(groups, rows, {}, messages)
    coarse_to_fine = sorted(table.columns, key=lambda name: -(glossary[name].sieve or 0))
    return replace(table, columns={name: table.columns[name] for name in coarse_to_fine})


def _by_place(sample: Sample) -> tuple[list[str], float, Sample]:
    """BH2 comes before BH10."""
    parts = [part.zfill(12) if part.isdigit() else part for part in re.split(r"([0-9]+)", sample.location)]
    return parts, number(sample.depth) or 0, sample


def _read_limits(groups: Groups) -> dict[Sample, list[Limits]]:
    tested: dict[Sample, list[Limits]] = defaultdict(list)
    for record in groups.needed("LLPL", "LOCA_ID", "SAMP_TOP").records:
        # AGS3 keeps water contents and densities in the same group.
        if any(cells := [record.get(heading) for heading in _LIMITS]):
            values = tuple(cell if (value := number(cell)) is None else value for cell in cells)
            tested[Sample.of(record)].append(Limits(Sample.of(record), specimen_of(record), record.line, values))
    return dict(tested)


def _different(tests: list[Limits]) -> list[Limits]:
    first: dict[object, Limits] = {}
    for test in tests:
        first.setdefault(test.values, test)
    return list(first.values())


def _rows(
    sample: Sample, gradings: list[Grading], own: list[Limits], others: list[Limits], sieve: Callable[[float], str]
) -> Iterator[tuple[Row, str]]:
    """A row for each grading and each result for the limits that may go with it, and what tells it from the rest."""
    unpaired = [each for each in own if all(each.specimen != grading.specimen for grading in gradings)]
    for grading in gradings or (None,):
        paired = [each for each in own if grading and each.specimen == grading.specimen]
        tests = _different(paired + unpaired if paired else own)
        notes = list(grading.notes) if grading else []
        if len(gradings) > 1:
            notes.append(f"The sample has {len(gradings)} gradings, and each has its own row")
        if len(tests) > 1:
            notes.append(f"The sample has {len(tests)} different results for the limits, and each has its own row")
        if not tests and len(others) == 1:
            tests = others
            notes.append(f"The limits are from another sample at the same location and depth, {others[0].sample.name}")
        elif not tests and others:
            names = listed(dict.fromkeys(each.sample.name for each in others[:5]))
            notes.append(f"No limits are joined, as the results at this location and depth differ ({names})")
        for test in tests or (None,):
            cells: dict[str, object] = {sieve(size): each for size, each in grading.passing.items()} if grading else {}
            cells |= dict(zip(_LIMITS.values(), test.values, strict=True)) if test else {}
            source = test if test and (len(tests) > 1 or not grading) else grading
            assert source
            detail = (
                source.specimen[0] or source.specimen[1] if len(gradings) > 1 or len(tests) > 1 else sample.identifier
            )
            yield Row(sample, sample.name, source.line, cells, notes), detail
