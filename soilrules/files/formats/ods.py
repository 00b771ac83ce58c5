"""OpenDocument sheets. One element may stand for a million rows, so empty ones are counted and never made."""

from collections.abc import Callable, Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from soilrules.files import limits
from soilrules.files.formats.grid import Row

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)


def ods_sheets(content: IO[bytes], place: str) -> Iterator[tuple[str, bool, Callable[[], Iterator[Row]]]]:
    """Each sheet's name, whether it is hidden, and its rows."""
    rows: list[Row] = []
    hiding = set()
    line = count = 0
    for _, element in iterparse(content):
        if element.tag == f"{_TABLE}table-row":
            cells, repeats = _cells(element, place), _repeats(element, "rows")
            count += len(cells) * repeats + 1
            limits.check_cells(count + 10 * (len(rows) + repeats * bool(cells)), place)
            rows += (Row(line + each + 1, cells) for each in range(repeats if cells else 0))
            line += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            yield element.get(f"{_TABLE}name", ""), element.get(f"{_TABLE}style-name") in hiding, rows.__iter__
            rows, line = [], 0
        elif element.tag == f"{_STYLE}style" and any(each.get(f"{_TABLE}display") == "false" for each in element):
            hiding.add(element.get(f"{_STYLE}name", ""))


def _repeats(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}-repeated", 1)))


def _cells(row: Element, place: str) -> list[str]:
    cells: list[str] = []
    position = 0
    for cell in row:
        repeats = _repeats(cell, "columns")
        if text := _shown(cell):
            limits.check_columns(position + repeats, place)
            cells += [""] * (position - len(cells)) + [text] * repeats
        position += repeats
    return cells


def _shown(cell: Element) -> str:
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    text = "\n".join(_words(paragraph) for paragraph in cell.findall(f"{_TEXT}p"))
    if kind == "date":
        return cell.get(f"{_OFFICE}date-value", text).removesuffix("T00:00:00")
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", text)
    if value is None or kind == "string" or text.startswith(("#", "Err:")) != text.startswith("##"):
        return text
    if kind == "percentage":
        return f"{float(value) * 100:.15g}%"
    return text if text.isdecimal() and float(text) == float(value) else f"{float(value):.15g}"


def _words(element: Element) -> str:
    parts = [" " if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break") else element.text or ""]
    return "".join(parts + [_words(child) + (child.tail or "") for child in element])
