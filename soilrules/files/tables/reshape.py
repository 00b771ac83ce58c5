"""Tables with the sieves down the side, turned to have one row for each sample.

There are two kinds: a column for each sample, as textbooks print them, and a row for each sample and sieve.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import polars as pl

from soilrules.errors import InputError
from soilrules.facts.headers import Heading, assign
from soilrules.facts.sieve_names import SieveName, is_measure, measure_in, words_in
from soilrules.facts.spellings import NAME, plain, unit_in
from soilrules.files import limits
from soilrules.files.formats.grid import Grid, Row, block_of
from soilrules.files.tables.layout import NUMBER, Layout, find_header, measure_over
from soilrules.files.tables.naming import Naming, place_columns

_SIEVE_WORDS = {"sieve", "sieves", "size", "opening", "aperture", "diameter", "mesh"}
_NUMBER_WORDS = {"no", "number", "#", "mesh"}
_SIZE_UNITS = {"mm": "mm", "um": "um", "µm": "um", "μm": "um", "micron": "um", "microns": "um", "in": "in"}
_OTHER_WORDS = {"particle", "grain", "test", "us", "u", "s", "is", "bs", "astm", "standard", "designation", "of", "or"}
# A sample may well be called P4, No. 5 or E.
_COULD_BE_A_NAME = re.compile(r"(?i).|(?:[pfr]|#|no\.?) ?-?(?!200)[0-9]+|[0-9./ ]+(?:in|\")?")
_IN_GRAMS = re.compile(r"[(\[](?:g|gm|grams|kg|lb)[)\]]$")
_TOTALS = {"pan": "mass_retained_pan", "total": "sieve_dry_mass"}


def _heads_sieves(cell: str) -> bool:
    words = words_in(cell)
    return bool(words & _SIEVE_WORDS) and words <= {*_SIEVE_WORDS, *_NUMBER_WORDS, *_SIZE_UNITS, *_OTHER_WORDS}


def _is_only_a_unit(cell: str) -> bool:
    """Whether a heading beside "Sieve" is just "mm" or "No.", and so is no sample's."""
    return len(words := words_in(cell)) == 1 and words <= {*_SIZE_UNITS, *_NUMBER_WORDS}


def _surely_a_fact(cell: str, naming: Naming) -> bool:
    return naming.is_heading(cell) and naming.meaning(cell) != Heading(NAME) and not _COULD_BE_A_NAME.fullmatch(cell)


def reshaped(grid: Grid, naming: Naming) -> Layout | None:
    """The table turned round, or None if it has one row for each sample already."""
    for position, row in enumerate(grid.head):
        cells = [row.at(at) for at in range(len(row.cells))]
        labels = [at for at, cell in enumerate(cells) if _heads_sieves(cell)]
        if not labels or sum(map(bool, cells)) < 2:
            continue
        labels += [at for at in (labels[0] - 1, labels[-1] + 1) if 0 <= at < len(cells) and _is_only_a_unit(cells[at])]
        below = [each.at(labels[0]) for each in grid.head[position + 1 :] if each.at(labels[0])]
        if not below or 2 * sum(naming.meaning(cell) is not None for cell in below) < len(below):
            continue
        side = _Side(grid, naming, position, sorted(labels))
        measures = [at for at, cell in enumerate(cells) if is_measure(cell)]
        if measures and not side.names_elsewhere():
            return side.long(measures)
        if not any(_surely_a_fact(cell, naming) for cell in cells):
            return side.sideways()
    _, headers, score = find_header(grid, naming)
    first = min(next(at for at, cell in enumerate(row.cells) if cell.strip()) for row in grid.head)
    if score >= 2 and any(_surely_a_fact(header, naming) for header in headers[first + 1 :]):
        return None
    facts = [at for at, row in enumerate(grid.head) if _surely_a_fact(row.at(first), naming)]
    if len(facts) < 2 and not (facts and facts[0] and score < 2):
        return None
    start = next(at for at, row in enumerate(grid.head) if naming.is_heading(row.at(first)) and at <= facts[0])
    start += naming.meaning(grid.head[start].at(first)) == Heading(NAME)
    while start and not any(map(str.strip, grid.head[start - 1].cells[first + 1 :])):
        start -= 1
    return _Side(grid, naming, start - 1, [first]).sideways()


@dataclass
class _Side:
    grid: Grid
    naming: Naming
    position: int
    """Of the header in the grid's head, or -1 if there is none."""
    labels: list[int]
    """The columns that say which sieve a row is."""

    def __post_init__(self) -> None:
        head = self.grid.head
        self.header = head[self.position] if self.position >= 0 else Row(head[0].line - 1, [])
        self.titles = head[: max(self.position, 0)]
        self.below = head[self.position + 1]
        self.width = max(len(row.cells) for row in head[max(self.position, 0) :][: 1 if self.position >= 0 else None])
        self.has_second_row = all(not self.below.at(at) or unit_in(self.below.at(at)) for at in self.labels)
        self.has_second_row &= not any(
            NUMBER.fullmatch(self.below.at(at)) and "." in self.below.at(at) for at in range(self.width)
        )
        if self.has_second_row:
            self.width = max(self.width, len(self.below.cells))
        self.messages = [
            f'"{cell}" on row {row.line} is above the table, and is not read. Give it a row under the sieves.'
            for row in self.titles
            for at, cell in enumerate(map(str.strip, row.cells))
            if _surely_a_fact(cell, self.naming) and NUMBER.fullmatch(row.at(at + 1))
        ]

    def names_elsewhere(self) -> bool:
        """Whether "Percent passing" heads several columns, with the samples' names under it or over it."""
        cells = [self.header.at(at) for at in range(self.width)]
        measures = [cell for cell in cells if is_measure(cell)]
        names = [cell for at, cell in enumerate(self.below.cells) if cell.strip() and at not in self.labels]
        named_below = self.has_second_row and any(not unit_in(cell) and cell.strip() != "-" for cell in names)
        return named_below or len(set(measures)) < len(measures)

    def _rows(self) -> Iterator[Row]:
        count = 0
        for block in self.grid.body((self.below if self.has_second_row else self.header).line, self.width, frozenset()):
            count += len(block.lines) * self.width
            limits.check_cells(count, self.grid.place)
            self.messages += block.messages
            yield from block.rows()

    def _top(self, position: int) -> str:
        """A column's heading, with the unit under it."""
        under = self.below.at(position) if self.has_second_row else ""
        return f"{self.header.at(position)} ({under.strip('()[]')})" if unit_in(under) else self.header.at(position)

    def _label(self, row: Row) -> str:
        """What a row holds. A bare number takes its unit from the top of its column."""
        cells = [(at, row.at(at)) for at in self.labels if row.at(at)]
        for _, cell in cells:
            if self.naming.is_heading(cell):
                return cell
        for at, cell in cells:
            words = words_in(self._top(at))
            forms = [f"{cell} {unit}" for word, unit in _SIZE_UNITS.items() if word in words][:1]
            forms = [f"No. {cell}"] * bool(words & _NUMBER_WORDS and not forms) + forms * (not words & _NUMBER_WORDS)
            for form in forms:
                if self.naming.meaning(form):
                    return form
        return cells[-1][1] if cells else ""

    def _heading(self, label: str, measure: SieveName | None) -> str:
        sieve = self.naming.meaning(label)
        if isinstance(sieve, SieveName) and not sieve.passing and not sieve.retained:
            if measure and measure.other:
                return f"{label} {measure.measure}"
            return f"{'passing' if measure else 'sieve'} {label}" if sieve.bare else label
        if measure and measure.mass and not measure.cumulative and label.lower() in _TOTALS:
            return _TOTALS[label.lower()] + "".join(measure.measure.partition(" (")[1:])
        return label

    def sideways(self) -> Layout:
        """A column for each sample."""
        units = [at for at in range(self.width) if plain(self.header.at(at)) in ("unit", "units")]
        columns = [at for at in range(self.labels[0], self.width) if at not in self.labels + units]
        tops = [*self.titles, self.header, *[self.below] * self.has_second_row]
        measures = {at: measure_over(at, tops) for at in columns}
        if len({each and each.measure for each in measures.values()}) > 1:
            columns = [at for at, each in measures.items() if not (each and each.other)] or columns
            if len({each and each.other and each.measure for each in map(measures.get, columns)} - {False, None}) > 1:
                cause = "the columns hold different measures, and none is percent passing"
                raise InputError(cause, place=self.grid.place, fix="Keep one column for each sample.")
            self.messages.append("Only the columns of percent passing are read.")
        measure = measures[columns[0]] if columns else None
        if measure is None and (weighed := [self._top(at) for at in columns if _IN_GRAMS.search(self._top(at))]):
            fix = 'If they are masses retained, put "Mass retained (g)" over them.'
            raise InputError(f'"{weighed[0]}" holds masses, not percent passing', place=self.grid.place, fix=fix)
        headers, rows = ["sample"], []
        for row in self._rows():
            label = self._label(row)
            if not any(row.at(at) for at in columns):
                measure = measure_in(label) or measure
            elif self.naming.meaning(label) != Heading(NAME) or self.position >= 0:
                unit = next((f" ({row.at(at)})" for at in units if unit_in(row.at(at))), "")
                headers.append(self._heading(label + unit if self.naming.meaning(label + unit) else label, measure))
                rows.append(row)
                limits.check_columns(len(rows), self.grid.place)
        columns = [at for at in columns if self._name(at) or any(row.at(at) for row in rows)]
        samples = [Row(0, [self._name(at) or str(n), *(row.at(at) for row in rows)]) for n, at in enumerate(columns, 1)]
        lines = pl.Series([f"{max(self.header.line, 1)}, column {at + 1}" for at in columns], dtype=pl.String)
        block = replace(block_of(samples, len(headers), self.grid.place), lines=lines)
        return Layout(headers, lambda _: iter([block]), ["Each column is read as a sample.", *self.messages])

    def _name(self, position: int) -> str:
        rows = [*[self.below] * self.has_second_row, self.header]
        cells = [row.at(position) for row in rows]
        if self.titles and is_measure(cells[-1]):
            cells.append(next(filter(None, map(self.titles[-1].at, range(position, self.labels[-1], -1))), ""))
        return next((cell for cell in cells if cell and not is_measure(cell) and cell.strip("()") != "%"), "")

    def long(self, measures: Sequence[int]) -> Layout:
        """A row for each sample and sieve. The other columns must agree within a sample."""
        said = {at: each for at in measures if (each := measure_in(self._top(at)))}
        value = min(said, key=lambda at: (said[at].other, not said[at].retained, said[at].mass == said[at].cumulative))
        others = [at for at in range(self.width) if at not in self.labels and at not in measures]
        headers = [self._top(at) for at in others]
        meanings = [each if isinstance(each, Heading) else None for each in map(self.naming.meaning, headers)]
        named = assign(headers, meanings, self.naming.glossary, self.grid.place, "sample").get(NAME)
        keys = [others[at] for at in [*[named] * (named is not None), *place_columns(headers)] if at is not None]
        samples: dict[tuple[str, ...], tuple[int, dict[int | str, str]]] = {}
        sieves: dict[object, str] = {}
        labelled: dict[tuple[str, ...], str] = {}
        key = ("",) * len(keys)
        for row in self._rows():
            own = tuple(map(row.at, keys))
            # Merged cells leave a name on the sample's first row only.
            if any(new and new != old for new, old in zip(own, key, strict=True)):
                key = own
            cells = samples.setdefault(key, (row.line, {}))[1]
            if (label := tuple(map(row.at, self.labels))) not in labelled:
                heading = self._heading(self._label(row), said[value])
                labelled[label] = sieves.setdefault(self._identity(heading), heading)
                limits.check_columns(len(labelled), self.grid.place)
            self._put(cells, labelled[label], row.at(value), labelled[label] or "a row with no sieve", row)
            for at, header, meaning in zip(others, headers, meanings, strict=True):
                if meaning:
                    self._put(cells, at, row.at(at), header, row)
                elif row.at(at):
                    cells.setdefault(at, row.at(at))
        columns: list[int | str] = [*others, *sieves.values()]
        limits.check_cells(len(samples) * len(columns), self.grid.place)
        rows = [Row(line, [cells.get(column, "") for column in columns]) for line, cells in samples.values()]
        block = block_of(rows, len(columns), self.grid.place)
        message = f'Each row is read as one sieve of a sample, with its value under "{self._top(value)}".'
        return Layout([*headers, *sieves.values()], lambda _: iter([block]), [message, *self.messages])

    def _identity(self, heading: str) -> object:
        """The same for every spelling of a sieve."""
        meaning = self.naming.meaning(heading)
        if isinstance(meaning, SieveName):
            return meaning.size if meaning.bare else self.naming.glossary.sieve(meaning.size).name
        return meaning or heading

    def _put(self, cells: dict[int | str, str], column: int | str, cell: str, what: str, row: Row) -> None:
        if cell and cells.setdefault(column, cell) != cell:
            raise InputError(
                f'one sample has both "{cells[column][:40]}" and "{cell[:40]}" for {what}',
                place=f"{self.grid.place}, row {row.line}",
                fix='Give each sample its own name, in a column headed "sample".',
            )
