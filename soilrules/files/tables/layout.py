"""Find the table in a grid: its header under any title, a header of two rows, and a row of units."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from soilrules import units
from soilrules.errors import InputError
from soilrules.facts.headers import Heading, check_unit
from soilrules.facts.sieve_names import SieveName, is_measure, measure_in
from soilrules.facts.spellings import NAME, unit_in
from soilrules.files.formats.grid import Block, Grid, Row
from soilrules.files.tables.naming import UNUSED, Naming

NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+ ?%?")


@dataclass(frozen=True)
class Layout:
    """A table with one row for each sample or test."""

    headers: Sequence[str]
    blocks: Callable[[frozenset[int]], Iterator[Block]]
    messages: Sequence[str] = ()
    top: Sequence[Row] = ()
    """The title, the header and the units as written, which each page of a report may repeat."""


def _joined(row: Row, above: Row | None, naming: Naming) -> list[str]:
    """A row's cells as headings. "Maximum" over "dry density" is one heading."""
    headers = [" ".join(cell.split()) for cell in row.cells]
    if above is None or sum(map(bool, map(str.strip, above.cells))) < 2:
        return headers
    group = ""
    for position, header in enumerate(headers):
        group = " ".join(above.at(position).split()) or group
        if header and group and not naming.told(header) and not unit_in(header):
            both = (f"{group} {header}", f"{header} {group}")
            headers[position] = next((each for each in both if _is_fact(naming.meaning(each))), header)
    return headers


def _is_fact(meaning: object) -> bool:
    return isinstance(meaning, Heading) and not meaning.fact.startswith("mass_retained_")


def _score(headers: Sequence[str], naming: Naming) -> float:
    """How much a row looks like a header. A name with a number beside it is a line of the title."""
    numbers = [bool(NUMBER.fullmatch(header)) for header in headers]
    found = {
        naming.meaning(header)
        for header, beside in zip(headers, [*numbers[1:], False], strict=True)
        if naming.is_heading(header) and (not beside or naming.meaning(header) == Heading(NAME))
    }
    return len(found) + (0.5 if found and sum(numbers) > 1 else 0)


def find_header(grid: Grid, naming: Naming) -> tuple[int, list[str], float]:
    """The header's position in the grid's head, its headings, and its score. The first row wins a tie."""
    best: tuple[int, list[str], float] = (0, [], -1)
    for position, row in enumerate(grid.head):
        headers = _joined(row, grid.head[position - 1] if position else None, naming)
        if (score := _score(headers, naming)) > best[2]:
            best = position, headers, score
    return best


def wide_layout(grid: Grid, naming: Naming) -> Layout:
    position, headers, _ = find_header(grid, naming)
    if position + 1 < len(grid.head) and _is_lower_half(grid.head[position + 1], headers, naming):
        position, headers = position + 1, _joined(grid.head[position + 1], grid.head[position], naming)
    titles, last = list(grid.head[:position]), grid.head[position]
    title_count = len(titles)
    if titles and (tall := [at for at, cell in enumerate(titles[-1].cells) if cell.strip()])[1:]:
        # A heading that is merged over two rows is held in the upper one.
        headers += [""] * (tall[-1] + 1 - len(headers) if naming.is_heading(titles[-1].at(tall[-1])) else 0)
        joined = [header or " ".join(titles[-1].at(at).split()) for at, header in enumerate(headers)]
        title_count -= joined != [" ".join(cell.split()) for cell in last.cells]
        headers = joined
    if position + 1 < len(grid.head) and _is_units(below := grid.head[position + 1], headers, naming):
        headers = [_with_unit(header, below, at, naming, grid.place) for at, header in enumerate(headers)]
        last = below
    headers = [_with_measure(header, at, titles, naming) for at, header in enumerate(headers)]
    messages = [f"The header is on row {grid.head[position].line}. What is above it is not read."] * (title_count > 0)
    top = [row for row in grid.head if row.line <= last.line]
    return Layout(headers, partial(grid.body, last.line, len(headers)), messages, top)


def _is_lower_half(row: Row, headers: Sequence[str], naming: Naming) -> bool:
    """Whether a row only divides up headings such as "Atterberg limits", and has nothing under the others."""
    under_facts = any(row.at(at) for at, header in enumerate(headers) if naming.is_heading(header))
    return not under_facts and any(
        naming.is_heading(cell) and naming.meaning(cell.strip()) != Heading(NAME) for cell in row.cells
    )


def _is_units(row: Row, headers: Sequence[str], naming: Naming) -> bool:
    cells = [row.at(at) for at, header in enumerate(headers) if naming.meaning(header) not in (None, Heading(NAME))]
    if any(re.match(r"[-+.,]?[0-9]", cell) for cell in cells):
        return False
    if not "".join(row.cells).strip("-–— "):
        return True
    return any(cell and (unit_in(cell) or is_measure(cell) or re.fullmatch(r"[(\[].*[)\]]", cell)) for cell in cells)


def _with_unit(header: str, row: Row, position: int, naming: Naming, place: str) -> str:
    unit = row.at(position).strip("()[] ")
    meaning, under = naming.meaning(header), measure_in(unit)
    if not (unit_in(unit) or is_measure(unit) or re.search(r"\w/\w\w|^[kpt][a-z]f$|Pa$", unit)):
        # The row may also hold a symbol or a dash. Anything else under a mass, say, may be a unit that we lack.
        if isinstance(meaning, Heading) and meaning not in (Heading(NAME), UNUSED) and any(map(str.isalpha, unit)):
            measured = units.dimension(naming.glossary[meaning.fact].unit) not in (None, "percentage")
            if measured and not meaning.unit and naming.meaning(unit) != meaning:
                check_unit(header, Heading(meaning.fact, unit[:40]), naming.glossary, f"{place}, row {row.line}")
        return header
    if isinstance(meaning, Heading) and meaning.unit:
        if units.factor(unit_in(unit), meaning.unit) == 1:
            return header
        disagrees = not under
    else:
        disagrees = isinstance(meaning, SieveName) and under is not None and meaning.other and under.passing
    if disagrees:
        cause = f'the heading "{header}" and the "{unit[:40]}" under it disagree'
        raise InputError(cause, place=f"{place}, row {row.line}", fix="Correct one of them.")
    if meaning in (Heading(NAME), UNUSED) or header.endswith((f"({unit})", f"[{unit}]", f" {unit}")):
        return header
    return f"{header} ({unit})" if header else ""


def measure_over(position: int, titles: Sequence[Row]) -> SieveName | None:
    """What the rows above the header say was measured in a column: the nearest label over it, or else any title."""
    over = (row.at(at) for row in reversed(titles) for at in range(position, -1, -1))
    anywhere = (cell for row in reversed(titles) for cell in row.cells)
    return next(filter(None, map(measure_in, filter(None, over))), None) or next(
        filter(None, map(measure_in, filter(None, anywhere))), None
    )


def _with_measure(header: str, position: int, titles: Sequence[Row], naming: Naming) -> str:
    """A sieve under "Percent retained" is not percent passing."""
    sieve = naming.meaning(header)
    if not titles or not isinstance(sieve, SieveName) or sieve.passing or sieve.retained:
        return header
    measure = measure_over(position, titles)
    return f"{header} {measure.measure}" if measure and (measure.other or sieve.bare) else header
