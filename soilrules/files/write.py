"""Write files whole or not at all. The writers' libraries are imported only when they are used."""

import io
import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from soilrules.errors import InputError
from soilrules.files.results import Results


@contextmanager
def whole_file(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """A path to write to, which becomes `path` only if the writing finishes. No input is ever replaced."""
    partial = None
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device cannot be replaced, and a folder will refuse to open.
            yield path
            return
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            raise InputError("this is an input, and will not be written over", place=path, fix="Choose another name.")
        target = Path(os.path.realpath(path))
        partial = target.with_name(f".{target.name[:50]}.{os.getpid()}.part")
        yield partial
        if target.exists():
            shutil.copymode(target, partial)
        partial.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        fix = "Check the folder, and close the file if it is open."
        raise InputError(f"cannot be written ({error.strerror})", place=path, fix=fix) from None
    finally:
        with suppress(OSError):
            if partial:
                partial.unlink()


def workbook_bytes(sheets: Mapping[str, Results]) -> bytes:
    """An XLSX file with a sheet for each title."""
    from soilrules.files.writers.workbook import write_workbook

    write_workbook({title: [results] for title, results in sheets.items()}, stream := io.BytesIO())
    return stream.getvalue()
