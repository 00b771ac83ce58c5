"""A command's output: results to standard output or a file, and messages to standard error."""

import shutil
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Annotated, TextIO

import typer

from soilrules.errors import InputError
from soilrules.files.results import Results
from soilrules.files.write import whole_file, write_csv, write_json
from soilrules.report.terminal import table_lines

SOMETHING_IS_WRONG = 1


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


_EXTENSIONS = {".csv": Format.CSV, ".json": Format.JSON, ".txt": Format.TABLE}


@dataclass(frozen=True)
class Output:
    format: Annotated[Format | None, typer.Option("--format", help="The form of the results. [default: table]")] = None
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="FILE", help="Write to a file, in its extension's format."),
    ] = None

    @property
    def chosen(self) -> Format:
        if self.format or self.output is None:
            return self.format or Format.TABLE
        if self.output.suffix.lower() not in _EXTENSIONS:
            raise InputError("its extension names no format", place=self.output, fix=f"Use {', '.join(_EXTENSIONS)}.")
        return _EXTENSIONS[self.output.suffix.lower()]

    def results(self, pieces: Iterable[Results], inputs: Iterable[Path] = ()) -> None:
        """Write a table, report its invalid rows, and exit with 1 if anything in it is wrong."""
        wrong = False

        def watched() -> Iterator[Results]:
            nonlocal wrong
            for piece in pieces:
                wrong = wrong or piece.wrong
                for fault in piece.faults:
                    print(fault, file=sys.stderr)
                yield piece

        write = {Format.CSV: write_csv, Format.JSON: write_json, Format.TABLE: _write_table}[self.chosen]
        if self.output is None:
            write(watched(), sys.stdout)
        else:
            with (
                whole_file(self.output, inputs) as path,
                path.open("w", encoding="utf-8", newline="") as stream,
            ):
                write(watched(), stream)
        if wrong:
            raise typer.Exit(SOMETHING_IS_WRONG)

    def text(self, text: str, inputs: Iterable[Path] = ()) -> None:
        """Write something that is not a table."""
        if self.output is None:
            print(text)
        else:
            with whole_file(self.output, inputs) as path:
                path.write_text(text + "\n", encoding="utf-8", newline="")


def _write_table(pieces: Iterable[Results], stream: TextIO) -> None:
    for piece in pieces:
        stream.writelines(f"{line}\n" for line in table_lines(piece, shutil.get_terminal_size((120, 24)).columns))
