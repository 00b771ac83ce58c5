"""How much a file may hold. Each limit is far above what a laboratory sends."""

from soilrules.errors import InputError

MEGABYTE = 2**20

TEXT_BYTES = 8192 * MEGABYTE
"""CSV and TSV, which are read a piece at a time."""
WHOLE_BYTES = 100 * MEGABYTE
"""Workbooks, JSON, Parquet and AGS, which are held in memory."""
UNPACKED_BYTES = 250 * MEGABYTE
"""A workbook's contents."""
LINE_BYTES = 4 * MEGABYTE
COLUMNS = 2000
CELL_LENGTH = 32_767
"""As in a spreadsheet."""
WHOLE_CELLS = 20_000_000
"""Of a table that is held in memory, counting the empty cells within it."""
SHEET_ROWS = 1_048_576

_SPLIT = "Split it, or save the table alone as CSV."


def check_bytes(size: int, limit: int, place: str, what: str = "the file") -> None:
    if size > limit:
        raise InputError(f"{what} is over the limit of {limit // MEGABYTE:,} MB", place=place, fix=_SPLIT)


def check_columns(count: int, place: str) -> None:
    if count > COLUMNS:
        raise InputError(f"there are more than {COLUMNS:,} columns", place=place, fix="Remove those not needed.")


def check_cells(count: int, place: str) -> None:
    if count > WHOLE_CELLS:
        raise InputError(f"there are more than {WHOLE_CELLS:,} cells to hold at once", place=place, fix="Split it.")


def check_cell(length: int, place: str) -> None:
    if length > CELL_LENGTH:
        fix = "Shorten it, or close the quotation mark that it starts with."
        raise InputError(f"a cell is over the limit of {CELL_LENGTH:,} characters", place=place, fix=fix)
