"""XLSX, XLS and ODS, with each cell as the text that stands for what the sheet shows."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

from soilrules.errors import InputError
from soilrules.files import limits
from soilrules.files.formats.grid import Row
from soilrules.files.source import FORMATS, OpenFile

_NOT_WORKED_OUT = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")


@dataclass(frozen=True)
class Worksheet:
    name: str
    hidden: bool
    rows: Callable[[], Iterator[Row]]
    messages: tuple[str, ...] = ()


@contextmanager
def _damage_reported(place: str) -> Iterator[None]:
    """The libraries fail on a damaged file with errors of every kind."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception:
        fix = "Open it in a spreadsheet program, and save it again with no password."
        raise InputError("this workbook is damaged, or locked with a password", place=place, fix=fix) from None


def _guarded(place: str, rows: Callable[[], Iterable[Row]]) -> Iterator[Row]:
    with _damage_reported(place):
        yield from rows()


def worksheets(file: OpenFile) -> list[Worksheet]:
    data = file.whole()
    with _damage_reported(file.name):
        if file.kind == "xls":
            sheets = _xls_sheets(data)
        else:
            archive = zipfile.ZipFile(io.BytesIO(data))
            unpacked = sum(entry.file_size for entry in archive.infolist())
            limits.check_bytes(unpacked, limits.UNPACKED_BYTES, file.name, "unpacked, the workbook")
            if "content.xml" in archive.namelist():
                from soilrules.files.formats.ods import ods_sheets

                sheets = [Worksheet(*each) for each in ods_sheets(archive.open("content.xml"), file.name)]
            elif any(name.endswith("workbook.xml") for name in archive.namelist()):
                sheets = _xlsx_sheets(data, archive, file.name)
            else:
                raise InputError("this is a zip file, but not an XLSX or ODS workbook", place=file.name, fix=FORMATS)
    return [
        Worksheet(each.name, each.hidden, partial(_guarded, file.name, each.rows), each.messages) for each in sheets
    ]


@lru_cache(maxsize=256)
def _is_percentage(number_format: str) -> bool:
    """A sign in quotation marks or after a backslash is only a label, and does not scale the number."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", number_format)


def shown(value: object, number_format: str = "") -> str:
    """A number in full, whatever its format rounds it to, but as a percentage or with leading zeros if so shown."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        if _is_percentage(number_format):
            return f"{value * 100:.15g}%"
        return f"{value:.15g}".zfill(len(number_format) if set(number_format) == {"0"} else 0)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else str(value)


def _xlsx_sheets(data: bytes, archive: zipfile.ZipFile, place: str) -> list[Worksheet]:
    import openpyxl

    def rows(sheet: Any) -> Iterator[Row]:
        # The size that a sheet declares is often wrong.
        sheet.reset_dimensions()
        count = 0
        for line, cells in enumerate(sheet.iter_rows(), 1):
            count += len(cells)
            limits.check_cells(count, place)
            if line > limits.SHEET_ROWS:
                raise ValueError
            texts = ["" if cell.value is None else shown(cell.value, cell.number_format or "") for cell in cells]
            while texts and not texts[-1]:
                texts.pop()
            yield Row(line, texts)

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    messages = ("Some formulas have no saved result. Open the workbook and save it again.",) * _uncalculated(archive)
    return [
        Worksheet(each.title, each.sheet_state != "visible", partial(rows, each), messages) for each in book.worksheets
    ]


def _uncalculated(archive: zipfile.ZipFile) -> bool:
    """A program that writes formulas leaves their results empty, or 0, for the spreadsheet to work out."""
    names = archive.namelist()
    stale = any(b'fullCalcOnLoad="1"' in archive.read(name) for name in names if name.endswith("workbook.xml"))
    sheets = (archive.read(name) for name in names if "worksheets/" in name and name.endswith(".xml"))
    return any(_NOT_WORKED_OUT.search(xml) or (stale and b"</f><v>0</v>" in xml) for xml in sheets)


def _xls_sheets(data: bytes) -> list[Worksheet]:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
        if cell.ctype == xlrd.XL_CELL_DATE:
            return shown(xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return shown(cell.value, getattr(number_format, "format_str", "") or "")
        return shown(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)

    def rows(sheet: Any) -> Iterator[Row]:
        return (Row(line + 1, list(map(text, sheet.row(line)))) for line in range(sheet.nrows))

    return [Worksheet(each.name, bool(each.visibility), partial(rows, each)) for each in book.sheets()]
