"""Match column headings, and the names in typed pairs, to facts."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from soilrules import units
from soilrules.errors import InputError
from soilrules.facts.table import Cells, Column, Table
from soilrules.rulebook.glossary import Glossary
from soilrules.wording import listed, suggestion

NAME = "<name>"
"""Stands for the column that names each row."""

_UNIT = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]")


class Heading(NamedTuple):
    fact: str
    unit: str


def _plain(text: str) -> str:
    return re.sub(r"[\s_-]+|\.(?!\d)|(?<=no)\.", "", text.lower())


@lru_cache(maxsize=16)
def _spellings(glossary: Glossary) -> dict[str, str]:
    spellings = dict.fromkeys(map(_plain, glossary.name_columns), NAME)
    for number, size in glossary.grading.sieves.items():
        spellings |= dict.fromkeys((_plain(number), _plain(f"passing {number}")), glossary.sieve(size).name)
    for fact in glossary.facts.values():
        spellings |= dict.fromkeys(map(_plain, (fact.label, *fact.aliases)), fact.name)
    return spellings | {_plain(name): name for name in glossary.facts}


def read_heading(header: str, glossary: Glossary, place: str = "") -> Heading | None:
    """The fact that a heading names and its unit, or None if it names none."""
    if header in glossary.facts:
        return Heading(header, "")
    bracketed = _UNIT.fullmatch(header.strip())
    text, unit = (bracketed[1], units.standard_spelling(bracketed[2])) if bracketed else (header.strip(), "")
    name = _spellings(glossary).get(_plain(text))
    if name == NAME:
        return Heading(NAME, "")
    fact = glossary.get(name or text.lower())
    if fact is None:
        return None
    if unit and fact.unit and units.factor(unit, fact.unit) is None:
        choices = listed(units.alternatives(fact.unit), "or")
        raise InputError(f'in "{header}", "{unit}" is not a unit of {fact.label}', place=place, fix=f"Use {choices}.")
    return Heading(fact.name, unit if fact.unit else "")


def match_columns(columns: Iterable[tuple[str, Cells]], size: int, glossary: Glossary, source: str = "") -> Table:
    """Make a table of some headed columns."""
    matched: dict[str, Column] = {}
    unused: dict[str, Cells] = {}
    for header, cells in columns:
        heading = read_heading(header, glossary, source)
        if heading is None or (heading.fact == NAME and NAME in matched):
            unused[header] = cells
        elif heading.fact in matched:
            raise InputError(
                f'"{matched[heading.fact].header}" and "{header}" are both {heading.fact}',
                place=source,
                fix="Remove or rename one of them.",
            )
        else:
            matched[heading.fact] = Column(header, cells, heading.unit)
    names = matched.pop(NAME, Column("", None))
    return Table(size, matched, names.cells, names.header, source, unused=unused)


def record_table(record: Mapping[str, object] | Iterable[tuple[str, object]], glossary: Glossary) -> Table:
    """A table of one row, from keyword arguments or typed pairs. A name that is no fact is an error."""
    pairs = record.items() if isinstance(record, Mapping) else record
    table = match_columns(((name, [value]) for name, value in pairs), 1, glossary)
    for name in table.unused:
        fix = suggestion(name, glossary.facts, 'See the list in "soilrules rules show facts".')
        raise InputError(f'"{name}" is not a known fact', fix=fix)
    return table
