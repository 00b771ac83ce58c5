"""A row that contradicts itself passes only if it would pass whichever part of it is right."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from soilrules.columns import known, rows_of
from soilrules.facts.store import Facts
from soilrules.facts.table import Column, Table
from soilrules.jobs.acceptance.reported import oven_overrides_gauge
from soilrules.jobs.cells import as_list
from soilrules.wording import listed


class OtherReading:
    """Some rows of a table as they stand if the given values that are in doubt are wrong."""

    def __init__(self, table: Table, facts: Facts, rows: Sequence[int]) -> None:
        self._table, self._glossary, self._rows = table, facts.glossary, set(rows)
        self._cells: dict[str, list[object]] = {}
        self._disputed: dict[int, dict[str, None]] = {}
        self.objections: dict[int, str] = {}
        """For each row that has another reading, what to say if that does not pass."""
        for name, row in _disputed(facts):
            if row in self._rows:
                self._column(name)[row] = None
                self._disputed.setdefault(row, {})[facts.glossary[name].label] = None
                self.objections[row] = (
                    f"it passes on the given {listed(self._disputed[row])} but not on the other data,"
                    " so find which is right"
                )
        if "dry_density" in facts.given:
            unclear = oven_overrides_gauge(facts) & known(facts.given["dry_density"])
            if "wet_density" in facts.given:
                unclear = unclear & ~known(facts.given["wet_density"])
            for row in self._rows.intersection(rows_of(unclear, facts.size).tolist()):
                self._as_the_gauges(facts, row)

    def _as_the_gauges(self, facts: Facts, row: int) -> None:
        """A dry density beside two water contents may be the gauge's, and then the oven has not yet governed."""
        density = facts.in_own_unit("dry_density", row)
        self._column("gauge_dry_density")[row] = f"{density!r} {facts.unit_of(facts.glossary['dry_density'], row)}"
        self._column("dry_density")[row] = None
        self.objections[row] = "it does not pass if the dry density is the gauge's, so give the wet density too"

    def _column(self, name: str) -> list[object]:
        if name not in self._cells:
            column = self._table.columns.get(name)
            self._cells[name] = as_list(column.cells) if column else [None] * self._table.size
        return self._cells[name]

    @property
    def table(self) -> Table:
        old = self._table.columns
        new = {name: replace(old.get(name) or Column(name, ()), cells=cells) for name, cells in self._cells.items()}
        return replace(self._table, columns={**old, **new})


def _disputed(facts: Facts) -> Iterator[tuple[str, int]]:
    names = {f"The given {fact.label} disagrees with": fact.name for fact in facts.glossary.facts.values()}
    for note in facts.notes:
        if len(note.texts.values) == 1 and (name := names.get(note.texts.values[0].partition(" the ")[0])):
            yield from ((name, row) for row in note.rows.tolist())
