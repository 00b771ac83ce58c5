"""A job's table and rules, into a record and back out of it."""

import math
import re
from collections.abc import Sequence

import numpy as np

from soilrules.audit.layout import Basis, Cell, Heading, RuleText, Sample, plain
from soilrules.facts.table import Cells, Column, Table
from soilrules.jobs.run import Plan
from soilrules.rulebook.library import Rules, built_in_files
from soilrules.rulebook.yaml_text import RuleFile, read_yaml


def samples_of(table: Table, rows: Sequence[int]) -> tuple[list[Heading], list[Sample]]:
    """Every cell of some rows, including those of columns that are no fact."""
    found: dict[str, tuple[Heading, Cells]] = {}
    others = [(None, Column(header, cells)) for header, cells in {**table.carried, **table.unused}.items()]
    for fact, column in [*table.columns.items(), *others]:
        heading = column.header if column.header not in found else f"{column.header} [{fact or 'not used'}]"
        found[heading] = Heading(heading=heading, fact=fact, unit=column.unit), column.cells
    samples = [
        Sample(
            name=table.name(row).strip(),
            inputs={heading: _cell(cells[row]) for heading, (_, cells) in found.items()},
            reader_note="" if table.notes is None else str(table.notes[row] or ""),
        )
        for row in rows
    ]
    return [heading for heading, _ in found.values()], samples


def _cell(cell: object) -> Cell:
    if isinstance(cell, np.generic):
        cell = cell.item()
    if isinstance(cell, float):
        if not math.isfinite(cell):
            return None if math.isnan(cell) else str(cell)
        return plain(cell)
    return cell if cell is None or isinstance(cell, str | int) else str(cell)


def table_in(basis: Basis) -> Table:
    def cells(column: Heading) -> list[Cell]:
        return [sample.inputs.get(column.heading) for sample in basis.samples]

    return Table(
        len(basis.samples),
        {each.fact: Column(each.heading, cells(each), each.unit) for each in basis.columns if each.fact},
        names=[sample.name for sample in basis.samples],
        unused={each.heading: cells(each) for each in basis.columns if not each.fact},
        notes=[sample.reader_note for sample in basis.samples],
    )


def rule_texts(plan: Plan) -> list[RuleText]:
    """Each file that a plan rests on, once."""
    lots = [used for book in plan.books if book.lot for used in book.lot.with_used()]
    books = [*plan.books, *plan.order, *lots]
    files = dict.fromkeys([*(file for book in books for file in book.files), *plan.glossary.files])
    return [_rule_text(file) for file in files]


def _rule_text(file: RuleFile) -> RuleText:
    head = read_yaml(file)
    # The folder is left out, so that the record is the same wherever it is made.
    name = file.name if file in built_in_files() else re.split(r"[/\\]", file.name)[-1]
    revision = str(head.get("revision", "1"))
    return RuleText(id=str(head["id"]), revision=revision, file=name, sha256=file.sha256, text=file.text)


def rules_in(basis: Basis) -> Rules:
    """The record's own rules and calculators, and none of this version's."""
    files: dict[str, RuleFile] = {}
    extended = []
    for each in basis.rulebooks:
        file = RuleFile(each.file, each.text)
        if files.setdefault(each.id, file) is not file:
            extended.append(file)
    return Rules(files.values(), extended, frozenset(basis.calculators))
