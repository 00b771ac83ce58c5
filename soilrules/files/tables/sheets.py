"""The grid of a file, and which sheet of a workbook a job means."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from soilrules.errors import InputError
from soilrules.facts.headers import Heading
from soilrules.facts.sieve_names import SieveName
from soilrules.facts.spellings import NAME
from soilrules.files.formats.delimited import delimited_grid
from soilrules.files.formats.grid import HEAD_ROWS, Grid, grid_of
from soilrules.files.formats.records import json_grid, parquet_grid
from soilrules.files.formats.text import Text
from soilrules.files.formats.workbook import Worksheet, worksheets
from soilrules.files.options import Purpose, ReadOptions
from soilrules.files.source import FORMATS, OpenFile
from soilrules.files.tables.naming import Naming
from soilrules.wording import listed, suggestion

# How the facts that mark out each job's sheet begin.
_CLASSIFYING = ("passing_", "mass_retained_", "liquid_limit", "plastic", "fines", "d10")
_DENSITIES = ("dry_density", "wet_density", "mould_", "wet_soil_mass")
_FIELD_ONLY = ("max_dry_density", "relative_compaction", "proctor", "lot", "sand_", "gauge_", "cutter_", "hole_")


def text_grid(text: Text, naming: Naming) -> Grid:
    start = text.start().lstrip()
    if start.startswith("<"):
        raise InputError("this is HTML or XML, not a table", place=text.name, fix=f"Save it as XLSX or CSV. {FORMATS}")
    opens_as_json = start[:1] in ("[", "{") and start[1:].lstrip()[:1] in ("", '"', "{", "[", "]", "}")
    # A heading may start with a bracket too. The name only chooses the better message for a file that is neither.
    if opens_as_json or (text.name.lower().endswith(".json") and "{" in start):
        return replace(json_grid(text.whole(), text.name), messages=text.messages)
    return delimited_grid(text, naming.is_heading)


def binary_grid(file: OpenFile, naming: Naming, purpose: Purpose, options: ReadOptions) -> Grid:
    if file.kind == "parquet":
        return parquet_grid(file)
    sheets = worksheets(file)
    if not sheets:
        raise InputError("the workbook has no sheet", place=file.name, fix=FORMATS)
    sheet = _named(sheets, options.sheet, file.name) if options.sheet else _meant(sheets, naming, purpose, file.name)
    if len(sheets) == 1:
        return grid_of(sheet.rows(), file.name, sheet.messages)
    others = listed(f'"{each.name}"' for each in [each for each in sheets if each is not sheet][:20])
    said = [] if options.sheet else [f'Sheet "{sheet.name}" is read, and not {others}. To choose, use --sheet.']
    return grid_of(sheet.rows(), f'{file.name}, sheet "{sheet.name}"', [*said, *sheet.messages])


def _named(sheets: Sequence[Worksheet], wanted: str, place: str) -> Worksheet:
    for sheet in sheets:
        if sheet.name.strip().lower() == wanted.strip().lower():
            return sheet
    if wanted in map(str, range(1, len(sheets) + 1)):
        return sheets[int(wanted) - 1]
    names = [sheet.name for sheet in sheets[:50]]
    fix = suggestion(wanted, names, f"Its sheets are {listed(names)}.")
    raise InputError(f'there is no sheet "{wanted}"', place=place, fix=fix)


def _meant(sheets: Sequence[Worksheet], naming: Naming, purpose: Purpose, place: str) -> Worksheet:
    """The one sheet that has this job's columns."""
    shown = [sheet for sheet in sheets if not sheet.hidden] or sheets
    if len(shown) == 1:
        return shown[0]
    facts = [set(_facts_on(sheet, naming)) for sheet in shown]
    suited = [sheet for sheet, found in zip(shown, facts, strict=True) if _suits(found, purpose)]
    suited = suited or [sheet for sheet, found in zip(shown, facts, strict=True) if found] or [shown[0]]
    if len(suited) > 1:
        names = listed(f'"{sheet.name}"' for sheet in suited[:20])
        fix = f'Choose one, as in --sheet "{suited[0].name}".'
        raise InputError(f"sheets {names} each hold data", place=place, fix=fix)
    return suited[0]


def _facts_on(sheet: Worksheet, naming: Naming) -> Iterator[str]:
    for row in islice((row for row in sheet.rows() if not row.blank), HEAD_ROWS):
        for cell in filter(naming.is_heading, row.cells[:200]):
            meaning = naming.meaning(cell.strip())
            # P4 is as likely to be a test's name as a sieve's.
            if isinstance(meaning, SieveName) and (not meaning.bare or meaning.size == 200):
                yield naming.glossary.sieve(meaning.size).name
            elif isinstance(meaning, Heading) and meaning.fact != NAME:
                yield meaning.fact


def _suits(facts: set[str], purpose: Purpose) -> bool:
    def has(starts: tuple[str, ...]) -> bool:
        return any(fact.startswith(starts) for fact in facts)

    suits = {
        "classify": has(_CLASSIFYING),
        "proctor": has(_DENSITIES) and not has(_FIELD_ONLY),
        "accept": has(_FIELD_ONLY),
    }
    return suits.get(purpose, False)
