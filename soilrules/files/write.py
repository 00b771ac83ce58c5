"""Write results as CSV or JSON."""

import csv
import json
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from soilrules.errors import InputError
from soilrules.files.results import Results


@contextmanager
def whole_file(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """A path to write to, which becomes `path` only if the writing finishes. No input is ever replaced."""
    if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
        raise InputError("this is an input, and will not be written over", place=path, fix="Choose another name.")
    partial = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        yield partial
        partial.replace(path)
    except OSError as error:
        raise InputError(f"cannot be written ({error.strerror})", place=path, fix="Check the folder.") from None
    finally:
        partial.unlink(missing_ok=True)


def write_csv(pieces: Iterable[Results], stream: TextIO) -> None:
    writer = csv.writer(stream, lineterminator="\n")
    for position, piece in enumerate(pieces):
        if position == 0:
            writer.writerow(piece.columns)
        writer.writerows(record.values() for record in piece.records())


def write_json(pieces: Iterable[Results], stream: TextIO) -> None:
    json.dump([record for piece in pieces for record in piece.records()], stream, indent=2, ensure_ascii=False)
    stream.write("\n")
