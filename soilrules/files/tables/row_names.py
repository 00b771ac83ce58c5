"""The name of each row: from a column of names, or from where the sample was taken, or else its number."""

import re
from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from soilrules.files.formats.grid import Block, trimmed
from soilrules.files.tables.hints import DATE
from soilrules.files.tables.naming import place_columns

_ODD_NAMES = {
    DATE: "is a date. A spreadsheet makes one of a name such as 1-2: if so, type it again, formatted as text.",
    r"^(?i:totals?|sum|average|avg|mean|median|min|max|minimum|maximum|std dev)[.:]?$": (
        "looks like a summary, but is read like any other row. If it is one, remove it."
    ),
}
_NAMES_COMPARED = 1000


class RowNames:
    def __init__(self, headers: Sequence[str], named: int | None, first: Block) -> None:
        self.positions = [named] if named is not None else place_columns(headers)
        # An unheaded first column holds names, unless it only counts the rows, as it might a Proctor test's points.
        if not self.positions and not headers[0]:
            counts = trimmed(first.columns[0]).drop_nulls().cast(pl.Int64, strict=False)
            self.positions = [0] if counts.null_count() else []
        self._headers = [headers[at] or "column 1" for at in self.positions]
        self.header = self._headers[0] if self._headers else ""
        self._places = [headers[at] for at in place_columns(headers) if at not in self.positions]
        self._count = 0
        self._unseen = dict(_ODD_NAMES)

    def of(self, block: Block) -> pl.Series:
        """The names in the next block."""
        before, self._count = self._count, self._count + len(block.lines)
        parts = [_as_text(block.columns[at]) for at in self.positions]
        if not parts:
            return pl.int_range(before + 1, self._count + 1, eager=True).cast(pl.String)
        return parts[0] if len(parts) == 1 else (parts[0] + "/" + parts[1]).fill_null(parts[0]).fill_null(parts[1])

    def about(self, unused: Mapping[str, pl.Series], row_is: str) -> Iterator[str]:
        if self.header.lower() not in ("", "sample", "test"):
            yield "Names are from " + " and ".join(f'"{header}"' for header in self._headers) + "."
        worded = (label for label, cells in unused.items() if cells.cast(pl.String).str.contains("[A-Za-z]").any())
        if not self.header and (label := next(worded, None)):
            yield f'No column names the {row_is}s. If one does, say so, as in --column "{label}={row_is}".'

    def about_repeats(self, first: Block) -> Iterator[str]:
        """Each borehole may have its own sample 1."""
        if self._places and len(self.positions) == 1:
            names = _as_text(first.columns[self.positions[0]][:_NAMES_COMPARED]).drop_nulls()
            for name in names.filter(names.is_duplicated())[:1]:
                yield f'Several rows are named "{name[:40]}". To see their "{self._places[0]}", add --keep-columns.'

    def oddities(self, names: pl.Series, lines: pl.Series) -> Iterator[str]:
        """The first name of each kind that is probably not what the user meant."""
        for row in names.str.contains("|".join(self._unseen)).arg_true()[:100] if self._unseen else ():
            if form := next((each for each in self._unseen if re.match(each, names[row])), None):
                yield f'The name "{names[row]}" on row {lines[row]} {self._unseen.pop(form)}'


def _as_text(column: pl.Series) -> pl.Series:
    return trimmed(column) if column.dtype == pl.String else column.cast(pl.String).str.strip_suffix(".0")
