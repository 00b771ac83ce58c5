"""A row that contradicts itself passes only if it would pass whichever part of it is right."""

from collections.abc import Iterator, Set
from dataclasses import replace
from typing import NamedTuple

from soilrules.columns import UNKNOWN, known, rows_of
from soilrules.facts.store import Facts
from soilrules.facts.table import Column, Table
from soilrules.jobs.acceptance.reported import oven_overrides_gauge
from soilrules.jobs.cells import as_list

# A dry density was worked out from these, so it falls with them. If it stayed, it would give them back.
_BEHIND_DRY_DENSITY = ("water_content", "wet_density")


class OtherReading(NamedTuple):
    """Some rows of a table, as they stand if one of their given values is wrong."""

    rows: list[int]
    table: Table
    objection: str
    """What to say of a row that does not pass in this way."""


def other_readings(table: Table, facts: Facts, among: Set[int]) -> Iterator[OtherReading]:
    """Each has fewer given values than the table, so reading those in other ways again comes to an end."""
    for name, disputed in facts.disputed.items():
        if rows := sorted(among & set(rows_of(disputed, facts.size).tolist())):
            label = facts.glossary[name].label
            objection = f"it passes on the given {label} but not on the other data, so find which is right"
            yield OtherReading(rows, _without(name, table, rows), objection)
    # A dry density beside two water contents may be the gauge's, and then the oven has not yet governed.
    dry, wet = (known(facts.given.get(name, UNKNOWN)) for name in ("dry_density", "wet_density"))
    if rows := sorted(among & set(rows_of(oven_overrides_gauge(facts) & dry & ~wet, facts.size).tolist())):
        rest = _without("dry_density", table, rows)
        moved = {**rest.columns, "gauge_dry_density": _part(table.columns["dry_density"], rows)}
        objection = "it does not pass if the dry density is the gauge's, so give the wet density too"
        yield OtherReading(rows, replace(rest, columns=moved), objection)


def _without(name: str, table: Table, rows: list[int]) -> Table:
    wrong = (name, "dry_density") if name in _BEHIND_DRY_DENSITY else (name,)
    return Table(len(rows), {fact: _part(each, rows) for fact, each in table.columns.items() if fact not in wrong})


def _part(column: Column, rows: list[int]) -> Column:
    cells = as_list(column.cells)
    return replace(column, cells=[cells[row] for row in rows])
