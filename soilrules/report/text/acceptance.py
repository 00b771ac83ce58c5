"""Field tests as text: a table to read, and the summary under it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from soilrules.facts.remarks import SEPARATOR
from soilrules.files.results import Results
from soilrules.jobs.acceptance.inspection import Inspection
from soilrules.jobs.acceptance.judge import WORST_FIRST
from soilrules.jobs.acceptance.lots import Lot
from soilrules.report.shorthand import PERCENT_PLACES, density_places, with_places
from soilrules.wording import counted, figure

_LOT_PLACES = 2


def shared_notes(judged: Inspection) -> tuple[str, ...]:
    """The notes that every one of several tests has, which a reader needs only once."""
    notes = [each.notes for each in judged.tests if each.verdict != "invalid"]
    return tuple(note for note in notes[0] if all(note in each for each in notes)) if len(notes) > 1 else ()


def tests_table(judged: Inspection) -> Results:
    """The results as an engineer would round them, without the shared notes."""
    shared = shared_notes(judged)
    tests = (replace(each, notes=tuple(note for note in each.notes if note not in shared)) for each in judged.tests)
    places = dict.fromkeys(("relative_compaction", "moisture_offset", "relative_density"), PERCENT_PLACES)
    density = {"dry_density": density_places(each.unit for each in judged.tests)}
    return with_places(replace(judged, tests=tuple(tests)).results(), places | density)


def lots_table(judged: Inspection) -> Results:
    return with_places(judged.lot_results(), dict.fromkeys(("mean", "lowest", "standard_deviation"), _LOT_PLACES))


def summary(judged: Inspection) -> Iterator[str]:
    """The count of each verdict, the shared notes, each lot, and every test and lot that is still open."""
    counts = Counter("superseded" if each.superseded_by else each.verdict for each in judged.tests)
    parts = [f"{counts[state]} {state}" for state in (*reversed(WORST_FIRST), "superseded") if counts[state]]
    yield f"{counted(len(judged.tests), 'test')}: {', '.join(parts) or 'none'}"
    shared = shared_notes(judged)
    yield from (f"Every test: {note}" for note in shared)
    for lot in judged.lots:
        yield SEPARATOR.join([_lot_line(lot), *(each for each in lot.reasons if each not in shared)])
    still = [f"{each.name or each.row + 1} ({each.verdict})" for each in judged.open]
    for lot in (lot for lot in judged.lots if lot.verdict != "pass"):
        still.append(f"{f'lot {lot.name}' if lot.name else 'the lot'} ({lot.verdict})")
    yield f"Still open: {', '.join(still) or 'none'}"


def _lot_line(lot: Lot) -> str:
    line = f"{lot.title}: {lot.verdict}"
    if lot.mean is None:
        return line
    return f"{line}, mean {figure(lot.mean, _LOT_PLACES, lot.limits('lot_mean'))} % of {counted(lot.size, 'test')}"
