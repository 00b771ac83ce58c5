"""The inputs of a report or a chart, and how to tell what each holds."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from enum import StrEnum
from pathlib import Path

from soilrules.errors import InputError
from soilrules.facts.table import Table
from soilrules.files.options import Purpose, ReadOptions
from soilrules.files.read import project_details, purposes_of, read_table
from soilrules.files.source import Upload, opened
from soilrules.rulebook.glossary import Glossary

# A column's fact starts with one of these.
_FIELD_ONLY = ("relative_compaction", "proctor", "lot", "retest_of", "sand_", "gauge_", "cutter_", "balloon_", "hole_")
_DENSITIES = ("dry_density", "wet_density", "wet_soil_mass", "mould_and_soil_mass", "relative_density", "void_ratio")
_REFERENCES = ("max_dry_density", "max_index_density", "max_void_ratio")
_INDEX_TESTS = ("passing_", "mass_retained_", "fines", "liquid_limit", "plastic", "d10")


class Kind(StrEnum):
    SAMPLES = "samples"
    PROCTOR = "proctor"
    TESTS = "tests"


PURPOSES: dict[Kind, Purpose] = {Kind.SAMPLES: "classify", Kind.PROCTOR: "proctor", Kind.TESTS: "accept"}


@dataclass(frozen=True)
class Source:
    """One input. It is read again for each job, since each has its own glossary."""

    name: str
    read: Callable[[Glossary, Purpose], Table]
    file: Path | Upload | None = None
    options: ReadOptions = field(default_factory=ReadOptions)

    @staticmethod
    def of_file(file: Path | Upload, options: ReadOptions | None = None) -> "Source":
        options = options or ReadOptions()
        name = f'{file.name}, sheet "{options.sheet}"' if options.sheet else file.name
        return Source(name, lambda glossary, purpose: read_table(file, glossary, purpose, options), file, options)

    def details(self) -> dict[str, str]:
        return project_details(self.file) if self.file else {}

    def sheets(self) -> list["Source"]:
        """Each sheet on show, if this is a workbook with several and none was chosen."""
        from soilrules.files.formats.workbook import worksheets

        if self.file is None or self.options.sheet:
            return []
        with opened(self.file) as file:
            names = [each.name for each in worksheets(file) if not each.hidden] if file.kind in ("zip", "xls") else []
        return [Source.of_file(self.file, replace(self.options, sheet=name)) for name in names if len(names) > 1]


@dataclass(frozen=True)
class LeftOut:
    why: str


def parts_of(source: Source, glossary: Glossary, has_spec: bool) -> Iterator[tuple[Source, Kind] | LeftOut]:
    """An AGS file says what it holds. Any other table, and each sheet of a workbook, is told by its columns."""
    if source.file and (purposes := purposes_of(source.file)):
        # A maximum that is typed for the field tests must not pass for the laboratory's report of a Proctor test.
        plain = Source.of_file(source.file, replace(source.options, given=()))
        laboratory = plain if has_spec and PURPOSES[Kind.TESTS] in purposes else source
        kinds = (kind for kind, purpose in PURPOSES.items() if purpose in purposes)
        yield from ((source if kind is Kind.TESTS else laboratory, kind) for kind in kinds)
    elif sheets := source.sheets():
        for sheet in sheets:
            try:
                yield sheet, _kind_of(sheet.read(glossary, "calc"), has_spec)
            except InputError as error:
                yield LeftOut(str(error))
    else:
        yield source, _kind_of(source.read(glossary, "calc"), has_spec)


def _kind_of(table: Table, has_spec: bool) -> Kind:
    def has(starts: tuple[str, ...]) -> bool:
        return any(name.startswith(starts) for name in table.columns)

    graded = has(_INDEX_TESTS)
    if has(_FIELD_ONLY):
        return Kind.TESTS
    if not has(_DENSITIES):
        return Kind.PROCTOR if has(("max_dry_density", "lab_reported_mdd")) and not graded else Kind.SAMPLES
    first = next(table.chunks())
    names = Counter(first.name(row) if table.names_header else "" for row in range(first.size))
    # The points of a Proctor test share a name, or leave it blank after the first.
    repeated = first.size >= 2 * len(names) or names[""] > first.size / 2 > 1
    as_points = repeated and (table.names_header or not (has_spec or graded))
    if "mould_and_soil_mass" in table.columns or (as_points and not has(_REFERENCES)):
        return Kind.PROCTOR
    return Kind.SAMPLES if graded and not has_spec else Kind.TESTS
