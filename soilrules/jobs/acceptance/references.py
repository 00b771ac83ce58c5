"""Join field tests to their Proctor tests. What a curve gives is written into the row, so the row replays alone."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from soilrules import units
from soilrules.columns import take
from soilrules.facts.cells import read_facts
from soilrules.facts.remarks import SEPARATOR
from soilrules.facts.store import Facts
from soilrules.facts.table import Column, Table
from soilrules.jobs.cells import as_list, is_blank, name_key
from soilrules.jobs.proctor.peak import density_cell
from soilrules.jobs.proctor.result import ProctorTest
from soilrules.rulebook.glossary import Glossary
from soilrules.wording import suggestion

# A specification that declares wettest_at_98 is given the water content at which the curve falls to 98 %.
_WET_LIMIT = re.compile(r"wettest_at_(\d+)")


def with_references(table: Table, proctors: Sequence[ProctorTest], glossary: Glossary) -> Table:
    """A row's own values win. A row that names no test takes the only one, unless it has a maximum of its own."""
    join = _Join(table, proctors, glossary)
    for row in range(table.size):
        join.fill(row)
    columns = dict(table.columns)
    for name, cells in join.filled.items():
        old = columns.get(name) or Column(name, [None] * table.size)
        columns[name] = replace(old, cells=[cells.get(row, cell) for row, cell in enumerate(as_list(old.cells))])
    doubts = (f"{_title(test)}: {SEPARATOR.join(test.notes)}" for test in join.used.values() if test.notes)
    return replace(table, columns=columns, messages=(*table.messages, *doubts))


def _title(test: ProctorTest) -> str:
    return f"Proctor test {test.name}" if test.name else "The Proctor test"


class _Join:
    def __init__(self, table: Table, proctors: Sequence[ProctorTest], glossary: Glossary) -> None:
        self.table, self.proctors, self.glossary = table, proctors, glossary
        self.facts: Facts = read_facts(table, glossary)
        self.named: dict[str, list[ProctorTest]] = defaultdict(list)
        for test in proctors:
            self.named[name_key(test.name)].append(test)
        self.filled: dict[str, dict[int, object]] = defaultdict(dict)
        self.used: dict[str, ProctorTest] = {}
        self._cells: dict[str, dict[str, object]] = {}
        self._not_found: dict[str, str] = {}
        self._wet_limits = {name: int(found[1]) for name in glossary.facts if (found := _WET_LIMIT.fullmatch(name))}

    def fill(self, row: int) -> None:
        name = self.facts.texts["proctor"].at(row) if "proctor" in self.facts.texts else ""
        name = name if name_key(name) in self.named or not is_blank(name, self.glossary) else ""
        if not name and not self._lacks("max_dry_density", row):
            return
        found = self.named.get(name_key(name), []) if name else self.proctors
        notes = list(self._take_from(found[0], row)) if len(found) == 1 else [self._why_not(name, len(found))]
        if notes:
            self.filled["proctor_note"][row] = SEPARATOR.join(notes)

    def _lacks(self, name: str, row: int) -> bool:
        column = self.table.columns.get(name)
        return column is None or is_blank(column.cells[row], self.glossary)

    def _why_not(self, name: str, count: int) -> str:
        if not name:
            return f"There are {count} Proctor tests, so name one in a proctor column"
        if name not in self._not_found:
            hint = "" if count else suggestion(name, (test.name for test in self.proctors))
            cause = f'{"More than one" if count else "No"} Proctor test is named "{name}"'
            self._not_found[name] = f"{cause}. {hint}" if hint else cause
        return self._not_found[name]

    def _take_from(self, test: ProctorTest, row: int) -> Iterator[str]:
        """Fill the row's gaps, and say anything that its verdict should carry."""
        if test.name:
            self.filled["proctor"][row] = test.name
        # The effort is held against the row even where the row's own maximum is used.
        if test.effort:
            self.filled["effort" if self._lacks("effort", row) else "proctor_effort"][row] = test.effort
        if test.max_dry_density is None:
            yield f"{_title(test)} {'is invalid' if test.status == 'invalid' else 'has no peak'}: {test.notes[0]}"
            return
        fact, own = self.glossary["max_dry_density"], float(take(self.facts.value("max_dry_density"), row))
        gap = abs(own - units.convert(test.max_dry_density, test.unit, fact.unit))
        if gap > fact.leeway(own):
            self.filled["proctor_max_dry_density"][row] = density_cell(test.max_dry_density, test.unit)
            yield self._overruled("max_dry_density")
            return
        own_optimum = float(take(self.facts.value("optimum_water_content"), row))
        if abs(own_optimum - (test.optimum_water_content or own_optimum)) > self.glossary["lab_reported_omc"].tolerance:
            yield self._overruled("optimum_water_content")
        if test.name not in self.used:
            self.used[test.name], self._cells[test.name] = test, self._cells_of(test, test.max_dry_density)
        for name, cell in self._cells[test.name].items():
            if cell is not None and self._lacks(name, row):
                self.filled[name][row] = cell
        if test.doubted:
            yield f"{_title(test)} has notes that doubt its peak"
        if test.oversize.get("oversize") and self._lacks("oversize", row):
            yield "Assumed: the oversize is that of the Proctor sample, as none was measured at this test"
        elif test.stony and not test.oversize and self._lacks("oversize", row):
            yield "Assumed: no oversize at this test, though the Proctor sample had enough to need a correction"

    def _overruled(self, name: str) -> str:
        return f"The given {self.glossary[name].label} disagrees with that of its Proctor test, and is used as given"

    def _cells_of(self, test: ProctorTest, maximum: float) -> dict[str, object]:
        cells: dict[str, object] = {
            "max_dry_density": density_cell(maximum, test.unit),
            "optimum_water_content": test.optimum_water_content,
            "specific_gravity": test.specific_gravity,
            **test.oversize,
        }
        if "oversize_sieve" in cells:
            cells["oversize_sieve"] = f"{cells['oversize_sieve']} {self.glossary['oversize_sieve'].unit}"
        for name, share in self._wet_limits.items():
            cells[name] = test.curve and test.curve.range_reaching(maximum * share / 100)[1]
        return cells
