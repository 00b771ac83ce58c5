"""The one reader behind every command that takes a table."""

import csv
import io
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from soilrules.errors import InputError
from soilrules.facts.headers import match_columns
from soilrules.facts.table import Table
from soilrules.rulebook.glossary import Glossary

Purpose = Literal["classify", "proctor", "accept", "calc"]


@dataclass(frozen=True)
class Upload:
    """A file's name and contents, where there is no path: standard input, or the web page."""

    name: str
    data: bytes


@dataclass(frozen=True)
class ReadOptions:
    """What the user has said about how to read a file."""


def read_table(
    source: Path | Upload, glossary: Glossary, purpose: Purpose, options: ReadOptions | None = None
) -> Table:
    """Read a whole file. Rows without names are numbered."""
    name = source.name if isinstance(source, Upload) else str(source)
    try:
        data = source.data if isinstance(source, Upload) else source.read_bytes()
        reader = csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""))
        rows = [(reader.line_num, row) for row in reader if any(cell.strip() for cell in row)]
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror})", place=name, fix="Check the path.") from None
    except (UnicodeDecodeError, csv.Error):
        raise InputError("this is not a UTF-8 CSV file", place=name, fix="Save it as CSV UTF-8.") from None
    if not rows:
        raise InputError("the file is empty", place=name)
    (_, header), *body = rows
    for line, row in body:
        if any(cell.strip() for cell in row[len(header) :]):
            raise InputError(
                "this row has more cells than the header",
                place=f"{name}, row {line}",
                fix="Quote text that holds a comma.",
            )
    columns = [(title, [row[at] if at < len(row) else "" for _, row in body]) for at, title in enumerate(header)]
    table = match_columns(columns, len(body), glossary, name)
    if not table.columns:
        raise InputError("no column is a known fact", place=name, fix='See "soilrules rules show facts".')
    return replace(
        table,
        names=[str(row + 1) for row in range(table.size)] if table.names is None else table.names,
        lines=[line for line, _ in body],
        messages=(f"Columns not used: {', '.join(table.unused)}",) if table.unused else (),
    )


def read_pieces(
    source: Path | Upload, glossary: Glossary, purpose: Purpose, options: ReadOptions | None = None
) -> Iterator[Table]:
    """Read a file in consecutive pieces, for jobs that take each row on its own."""
    yield read_table(source, glossary, purpose, options)
