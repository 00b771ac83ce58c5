"""A table of results, on its way to a file, a frame or the terminal."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from soilrules.columns import Coded, Numbers
from soilrules.facts.table import Cells

SIGNIFICANT_DIGITS = 8


@dataclass(frozen=True)
class Figures:
    """A column of numbers, with NaN for none."""

    values: Numbers
    whole: bool = False
    """Whether they are whole numbers by their nature, and so are written without a point."""


@dataclass(frozen=True)
class Results:
    size: int
    columns: Mapping[str, Coded[str | None] | Figures | Cells]
    """Each is text, numbers, or the user's own cells."""
    faults: tuple[str, ...] = ()
    """For each invalid row, its place and the cause."""
    wrong: bool = False
    """Whether any row is invalid or did not pass."""

    def values(self, name: str) -> list[Any]:
        """One column as plain Python values, with None for an empty cell."""
        column = self.columns[name]
        if isinstance(column, Coded):
            return list(column.array(self.size))
        if isinstance(column, Figures):
            numbers = np.broadcast_to(column.values, self.size).tolist()
            return [None if each != each else int(each) if column.whole else tidy(each) for each in numbers]
        cells = column.to_list() if hasattr(column, "to_list") else column
        return [cell.item() if isinstance(cell, np.generic) else cell for cell in cells]

    def records(self) -> list[dict[str, Any]]:
        columns = [self.values(name) for name in self.columns]
        return [dict(zip(self.columns, row, strict=True)) for row in zip(*columns, strict=True)]

    @staticmethod
    def of_records(
        names: Sequence[str],
        records: Sequence[Mapping[str, Any]],
        faults: Iterable[str] = (),
        wrong: bool = False,
    ) -> "Results":
        """Results from rows of text, numbers and None."""

        def column(values: list[Any]) -> Coded[str | None] | Figures | Cells:
            kinds = {type(value) for value in values if value is not None}
            if kinds and kinds <= {int, float, np.float64}:
                return Figures(np.array(values, np.float64), whole=kinds == {int})
            return Coded(np.arange(len(values)), values) if kinds <= {str} else values

        columns = {name: column([record.get(name) for record in records]) for name in names}
        return Results(len(records), columns, tuple(faults), wrong)


def tidy(number: float) -> float:
    """Shed float noise, so that 96.7 is not written as 96.69999999999999."""
    return float(f"{number:.{SIGNIFICANT_DIGITS}g}") + 0.0
