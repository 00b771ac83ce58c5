"""Tables from, and back to, dicts of arrays and polars and pandas frames."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from soilrules.coded import Coded
from soilrules.errors import InputError
from soilrules.facts.headers import match_columns
from soilrules.facts.table import Cells, Table
from soilrules.files.results import Figures, Results, spelt_out
from soilrules.rulebook.glossary import Glossary


def _library(value: object) -> str:
    """ "polars" or "pandas" for one of their objects. Neither is imported just to ask."""
    modules = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
    return next(iter(modules & {"polars", "pandas"}), "")


def _cells(header: str, column: Any) -> Cells:
    if _library(column) == "pandas":
        if column.dtype.kind in "fiu":
            single = column.dtype.kind == "f" and column.dtype.itemsize < 8
            return column.to_numpy(np.float32 if single else np.float64, na_value=np.nan)
        return column.to_numpy(object, na_value=None)
    if isinstance(column, np.ma.MaskedArray):
        return column.tolist()
    if isinstance(column, str | bytes | Mapping) or not hasattr(column, "__len__") or getattr(column, "ndim", 1) != 1:
        raise InputError(f'"{header}" is not a column', fix="Give a list or an array, or use classify for one sample.")
    return column if _library(column) or isinstance(column, np.ndarray | list) else list(column)


def table_from(frame: Any, glossary: Glossary) -> Table:
    if _library(frame) == "polars" and hasattr(frame, "get_columns"):
        named = [(column.name, column) for column in frame.get_columns()]
    elif isinstance(frame, Mapping) or (_library(frame) == "pandas" and frame.ndim == 2):
        named = [(str(header), column) for header, column in frame.items()]
    else:
        raise InputError(
            f"a {type(frame).__name__} is not a table",
            fix="Give a dict of columns, or a polars or pandas DataFrame.",
        )
    columns = [(header, _cells(header, column)) for header, column in named]
    sizes = {header: len(cells) for header, cells in columns}
    if len(set(sizes.values())) > 1:
        lengths = ", ".join(f"{header} {size}" for header, size in sizes.items())
        raise InputError(f"the columns differ in length ({lengths})", fix="Use None or NaN for a missing value.")
    table = match_columns(columns, max(sizes.values(), default=0), glossary)
    if not table.columns:
        raise InputError("no column is a known fact", fix='See "soilrules rules show facts".')
    return table


def frame_like(frame: Any, table: Table, pieces: Iterable[Results]) -> Any:
    """Results as the same kind of table as the input. Its first column is the input's own names."""
    pieces = list(pieces)
    first, *names = pieces[0].columns
    build: Callable[..., Any] = {"polars": _polars, "pandas": _pandas}.get(_library(frame), _arrays)
    columns = {
        name: _stacked([each.columns[name] for each in pieces], [each.size for each in pieces]) for name in names
    }
    return build(frame, first, table, columns)


def _stacked(parts: Sequence[Any], sizes: Sequence[int]) -> Coded[str | None] | Figures:
    if isinstance(parts[0], Figures):
        values = [np.broadcast_to(part.values, size) for part, size in zip(parts, sizes, strict=True)]
        return Figures(np.concatenate(values), parts[0].whole)
    index: dict[str | None, int] = {}
    if len(same := {value for part in parts for value in _held(part)}) == 1:
        return Coded.of(same.pop())
    codes = [part.column(lambda value: index.setdefault(value, len(index)), np.intp) for part in parts]
    return Coded(np.concatenate([np.broadcast_to(*each) for each in zip(codes, sizes, strict=True)]), list(index))


def _held(column: Coded[str | None]) -> Sequence[str | None]:
    return column.values if isinstance(column.codes, np.ndarray) else [column.at()]


def _arrays(_: Any, first: str, table: Table, columns: Mapping[str, Any]) -> dict[str, Any]:
    names = np.empty(table.size, object) if table.names is None else table.names
    arrays = {first: np.fromiter(names, object, table.size) if isinstance(names, list) else np.asarray(names)}
    for name, column in columns.items():
        arrays[name] = column.values if isinstance(column, Figures) else column.array(table.size)
    return arrays


def _polars(_: Any, first: str, table: Table, columns: Mapping[str, Any]) -> Any:
    import polars as pl

    series = {first: pl.repeat(None, table.size, dtype=pl.String, eager=True) if table.names is None else table.names}
    for name, column in columns.items():
        if isinstance(column, Figures):
            series[name] = pl.Series(column.values, nan_to_null=True).cast(pl.Int64 if column.whole else pl.Float64)
        else:
            series[name] = spelt_out(column, table.size, pl.String)
    return pl.DataFrame(series)


def _pandas(frame: Any, first: str, table: Table, columns: Mapping[str, Any]) -> Any:
    import pandas as pd

    # The types must not depend on the rows, or the pieces of a partitioned table would not match.
    header = next((each for each in frame.columns if str(each) == table.names_header), None)
    data = {
        first: pd.array([None], "string").take(np.zeros(table.size, np.intp)) if header is None else frame[header].array
    }
    for name, column in columns.items():
        if isinstance(column, Figures):
            data[name] = pd.array(column.values, "Float64").astype("Int64" if column.whole else "Float64")
        else:
            data[name] = pd.array(column.values, "string").take(np.broadcast_to(column.codes, table.size))
    return pd.DataFrame(data, index=frame.index)
