"""The grading curves of an AGS file."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache
from itertools import accumulate, pairwise

from soilrules import units
from soilrules.files.ags.groups import Groups, Record
from soilrules.files.ags.rows import Sample, number, specimen_of, unit_of
from soilrules.rulebook.glossary import Glossary
from soilrules.wording import figure

# The AGS dictionary's fractions from fine to coarse, each with its upper size in mm.
_FRACTIONS = {"GRAG_FINE": 0.063, "GRAG_SAND": 2.0, "GRAG_GRAV": 63.0}
_SEDIMENTATION = ("HY", "PP")


@dataclass
class Grading:
    specimen: tuple[str, str]
    line: int
    passing: dict[float, float | str] = field(default_factory=dict)
    """By size in mm. A cell that is no number stays as text, and makes its row invalid."""
    notes: list[str] = field(default_factory=list)

    @property
    def sizes(self) -> list[float]:
        return sorted(self.passing)


def read_gradings(groups: Groups, glossary: Glossary) -> dict[Sample, list[Grading]]:
    points = groups.needed("GRAT", "LOCA_ID", "SAMP_TOP", "GRAT_SIZE", "GRAT_PERP")
    scale = units.convert(1, unit_of(groups, points, "GRAT_SIZE", "mm") or "mm", "mm")
    unit_of(groups, points, "GRAT_PERP", "%")
    specimens: dict[tuple[Sample, tuple[str, str]], list[Record]] = defaultdict(list)
    for record in points.records:
        specimens[Sample.of(record), specimen_of(record)].append(record)
    sieve = cache(lambda size: glossary.sieve(size).sieve or size)
    gradings: dict[Sample, list[Grading]] = defaultdict(list)
    for (sample, _), records in specimens.items():
        if (grading := _curve(records, scale, sieve, glossary.grading.deciding_from)).passing or grading.notes:
            gradings[sample].append(grading)
    summaries = groups.needed("GRAG", "LOCA_ID", "SAMP_TOP").records
    for record in [*summaries, *(records[0] for records in specimens.values())]:
        if (sample := Sample.of(record)) not in gradings:
            gradings[sample].append(_from_fractions(record, sieve))
    return {sample: _parts_joined(each) for sample, each in gradings.items()}


def _curve(records: list[Record], scale: float, sieve: Callable[[float], float], deciding_from: float) -> Grading:
    grading = Grading(specimen_of(records[0]), records[0].line)
    found: dict[float, list[tuple[tuple[bool, float], float | str]]] = defaultdict(list)
    for record in records:
        size, text = number(record.get("GRAT_SIZE")), record.get("GRAT_PERP")
        if not text or size == 0:
            continue
        if size is None or not 1e-6 <= size * scale < 9000:
            grading.notes.append(f'The point at size "{record.get("GRAT_SIZE")[:20]}" is left out, as that is no size')
            continue
        # Every sample has its own sedimentation sizes, and each size becomes a column.
        opening = sieve(float(f"{size * scale:.3g}"))
        # Of two results for one size, a sieve's goes before a sedimentation's, and then the nearer size.
        rank = record.get("GRAT_TYPE").upper() in _SEDIMENTATION, round(abs(size * scale - opening), 9)
        found[opening].append((rank, text if (value := number(text)) is None else value))
    for opening, results in found.items():
        best = min(rank for rank, _ in results)
        values = list(dict.fromkeys(value for rank, value in results if rank == best))
        if len(values) == 1:
            grading.passing[opening] = values[0]
        elif opening >= deciding_from:
            grading.passing[opening] = _either(values)
        else:
            grading.notes.append(f"The point at {figure(opening)} mm is left out, as it is {_either(values)}")
    if 0 < max((each for each in grading.passing.values() if isinstance(each, float)), default=0) <= 1:
        grading.passing = {}
        grading.notes.append("The grading is not used: no value is over 1, so they may be fractions, not percentages")
    return grading


def _either(values: Iterable[float | str]) -> str:
    return " or ".join(each if isinstance(each, str) else figure(each) for each in values)[:100]


def _from_fractions(record: Record, sieve: Callable[[float], float]) -> Grading:
    """Three points from the summary. Its gravel, sand and fines are not those of USCS, whose sizes differ."""
    grading = Grading(specimen_of(record), record.line)
    shares: list[float] = []
    for heading in _FRACTIONS:
        if (share := number(record.get(heading))) is None:
            break
        shares.append(share)
    for size, total in zip(_FRACTIONS.values(), accumulate(shares), strict=False):
        # Rounded shares may add up to a point or so over 100.
        grading.passing[sieve(size)] = 100.0 if 100 < total <= 101.5 else round(total, 6)
    origin = "so it is taken from the summary of gravel, sand and fines" if shares else "and no summary"
    grading.notes.append(f"The grading has no points in the file, {origin}")
    return grading


def _parts_joined(gradings: list[Grading]) -> list[Grading]:
    """A sieving and a sedimentation may be filed as two specimens. Curves that overlap are separate tests."""
    if len(gradings) < 2 or not all(each.passing for each in gradings):
        return gradings
    ordered = sorted(gradings, key=lambda each: each.sizes)
    for finer, coarser in pairwise(ordered):
        shared = finer.passing.keys() & coarser.passing.keys()
        if finer.sizes[-1] > coarser.sizes[0] or any(finer.passing[each] != coarser.passing[each] for each in shared):
            return gradings
    passing = {size: value for each in ordered for size, value in each.passing.items()}
    notes = [note for each in ordered for note in each.notes]
    return [Grading(ordered[-1].specimen, gradings[0].line, passing, [*notes, "The grading joins several specimens"])]
