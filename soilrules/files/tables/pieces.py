"""Tables of facts from a grid, a piece at a time."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import polars as pl

from soilrules.errors import InputError
from soilrules.facts.headers import NAME, assign
from soilrules.facts.table import Column, Table
from soilrules.files import limits
from soilrules.files.formats.grid import Block, Grid, block_of, trimmed
from soilrules.files.options import Purpose, ReadOptions
from soilrules.files.tables.hints import OddNames, about_columns, near_misses
from soilrules.files.tables.layout import wide_layout
from soilrules.files.tables.naming import Naming, place_columns
from soilrules.files.tables.numerals import Numerals
from soilrules.files.tables.reshape import reshaped
from soilrules.files.tables.retained import find_retained

_SEE_FACTS = 'Name one with --column "HEADING=FACT". For the facts, see "soilrules rules show facts".'


class Pieces:
    def __init__(self, grid: Grid, naming: Naming, purpose: Purpose, options: ReadOptions) -> None:
        if not grid.head:
            raise InputError("there is nothing in it", place=grid.place, fix="Give a table with a header.")
        self.naming, self.purpose, self.options, self.place = naming, purpose, options, grid.place
        self.layout = reshaped(grid, naming) or wide_layout(grid, naming)
        self.headers = headers = self.layout.headers
        headings = naming.headings(headers, self.place)
        self.retained = find_retained(headers, headings, naming, purpose, options, self.place)
        headings = [self.retained.headings.get(at, each) for at, each in enumerate(headings)]
        row_is = "sample" if purpose == "classify" else "test"
        positions = assign(headers, headings, naming.glossary, self.place, row_is)
        self.name_at = positions.pop(NAME, None)
        if not positions:
            found = ", ".join(f'"{header[:40]}"' for header in list(filter(None, headers))[:8])
            fix = next(near_misses(headers, (), naming), _SEE_FACTS)
            if len(headers) == 1 and " " in headers[0]:
                fix = "Separate the columns with commas, semicolons or tabs."
            raise InputError(f"no column is a known fact (the headings are {found})", place=self.place, fix=fix)
        self.columns = {
            fact: Column(headers[at], at, each.unit) for fact, at in positions.items() if (each := headings[at])
        }
        """The `cells` of each are its position in a block."""
        self.numerals = Numerals(self.columns, self._blocks, grid.point, naming.glossary, options, self.place)
        self.messages = [*grid.messages, *self.layout.messages]
        if self.retained.headings:
            how = "cumulative" if self.retained.cumulative else "each sieve's own share"
            self.messages.append(f"Percent retained is read as {how}, and turned into percent passing.")

    def _blocks(self, numbers: frozenset[int] = frozenset()) -> Iterator[Block]:
        return (self._without_headers(block) for block in self.layout.blocks(numbers) if len(block.lines))

    def _without_headers(self, block: Block) -> Block:
        """Tables that were pasted together repeat their header."""
        repeated = None
        for header, at in ((each.header, each.cells) for each in self.columns.values()):
            if block.columns[at].dtype != pl.String:
                return block
            same = block.columns[at].eq_missing(header)
            repeated = same if repeated is None else repeated & same
            if not repeated.any():
                return block
        return block if repeated is None else block.filter(~repeated)

    def whole(self) -> Table:
        blocks, count = [], 0
        for block in self._blocks():
            limits.check_cells(count := count + len(block.lines) * len(block.columns), self.place)
            blocks.append(block)
        return next(self._tables(iter([Block.joined(blocks)] if blocks else [])))

    def each(self) -> Iterator[Table]:
        # Parsing straight to numbers is twice as fast, but loses how they were written.
        return self._tables(self._blocks(frozenset() if self.options.keep_columns else self.numerals.plain))

    def _tables(self, blocks: Iterator[Block]) -> Iterator[Table]:
        block: Block | None = next(blocks, None) or block_of([], len(self.headers), self.place)
        assert block
        name_from = self._name_columns(block)
        labels = self._labels(block, name_from)
        used = {column.cells for column in self.columns.values()}
        unused = {label: at for at, label in labels.items() if at not in used}
        # A Proctor result stands for several rows, and a calculation repeats its inputs anyway.
        kept = {label: at for at, label in labels.items()} if self.purpose in ("classify", "accept") else unused
        self.messages += about_columns(
            self.columns, [each for each in unused if unused[each] not in name_from], self.naming
        )
        self.messages += self._about_names(name_from, {label: block.columns[at] for label, at in unused.items()})
        self.messages += [] if len(block.lines) else ["There are no rows under the header."]
        count, said, odd_names = 0, set[str](), OddNames()
        while block:
            table = self._table(block, name_from, count, unused, kept if self.options.keep_columns else {})
            odd = odd_names.among(table.names, block.lines) if table.names is not None else ()
            messages = [
                each for each in (*self.messages, *block.messages, *self.numerals.messages, *odd) if each not in said
            ]
            said.update(messages)
            yield replace(table, messages=tuple(messages))
            count += table.size
            block = next(blocks, None)

    def _name_columns(self, first: Block) -> Sequence[int]:
        if self.name_at is not None:
            return [self.name_at]
        if places := place_columns(self.headers):
            return places
        # An unheaded first column holds names, unless it only counts the rows, as a Proctor test's points would be.
        cells = trimmed(first.columns[0]).drop_nulls()
        return [0] if not self.headers[0] and cells.cast(pl.Int64, strict=False).null_count() else []

    def _about_names(self, name_from: Sequence[int], unused: Mapping[str, pl.Series]) -> Iterator[str]:
        word = "sample" if self.purpose == "classify" else "test"
        headers = [self.headers[at] or "column 1" for at in name_from]
        if headers and headers[0].lower() not in ("sample", "test"):
            yield "Names are from " + " and ".join(f'"{header}"' for header in headers) + "."
        worded = (label for label, cells in unused.items() if cells.cast(pl.String).str.contains("[A-Za-z]").any())
        if not headers and (label := next(worded, None)):
            yield f'No column names the {word}s. If one does, say so, as in --column "{label}={word}".'

    def _labels(self, first: Block, name_from: Sequence[int]) -> dict[int, str]:
        """A distinct label for every column but the names and those with neither a heading nor data."""
        labels: dict[str, int] = {}
        for at, header in enumerate(self.headers):
            if at != self.name_at and (header or (at not in name_from and trimmed(first.columns[at]).count())):
                label = header or f"column {at + 1}"
                while label in labels:
                    label = f"{label} (column {at + 1})"
                labels[label] = at
        return {at: label for label, at in labels.items()}

    def _table(
        self, block: Block, name_from: Sequence[int], before: int, unused: dict[str, int], kept: dict[str, int]
    ) -> Table:
        size = len(block.lines)
        cells = self.numerals.read(block)
        cells |= self.retained.as_passing(cells)
        columns = {
            fact: replace(each, cells=cells[fact] if fact in cells else trimmed(block.columns[each.cells]))
            for fact, each in self.columns.items()
        }
        parts = [_as_text(block.columns[at]) for at in name_from]
        if len(parts) > 1:
            parts = [
                trimmed(
                    pl.select(
                        pl.concat_str(parts[0].alias("a"), parts[1], separator="/", ignore_nulls=True)
                    ).to_series()
                )
            ]
        return Table(
            size,
            columns,
            names=parts[0] if parts else pl.int_range(before + 1, before + size + 1, eager=True).cast(pl.String),
            names_header=self.headers[name_from[0]] or "column 1" if parts else "",
            source=self.place,
            lines=block.lines,
            unused={label: block.columns[at] for label, at in unused.items()},
            carried={label: trimmed(block.columns[at]) for label, at in kept.items()},
            done=block.done,
        )


def _as_text(column: pl.Series) -> pl.Series:
    return trimmed(column) if column.dtype == pl.String else column.cast(pl.String).str.strip_suffix(".0")
