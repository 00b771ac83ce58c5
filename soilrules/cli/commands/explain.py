"""`soilrules explain`."""

from typing import Annotated

import typer

from soilrules.audit.decided import decide
from soilrules.audit.layout import Job
from soilrules.audit.record import make_record, record_text
from soilrules.cli.explaining import explained
from soilrules.cli.field_options import FieldOptions
from soilrules.cli.options import RulesOption, SystemOption, with_groups
from soilrules.cli.reading import Input
from soilrules.cli.writing import SOMETHING_IS_WRONG, Format, Output
from soilrules.errors import InputError
from soilrules.facts.table import Table
from soilrules.jobs.acceptance.judge import acceptance_plan
from soilrules.jobs.classification import classification_plan
from soilrules.jobs.run import Plan
from soilrules.rulebook.library import load_rules
from soilrules.wording import suggestion


def explain(
    source: Input,
    output: Output,
    field: FieldOptions,
    sample: Annotated[str | None, typer.Option("--sample", metavar="ID", help="Only this sample or test.")] = None,
    spec: Annotated[str | None, typer.Option("--spec", metavar="ID|PATH", help="Explain a verdict.")] = None,
    system: SystemOption = None,
    rules: RulesOption = None,
) -> None:
    """Say why a sample got its class, or a test its verdict. --format json is the audit record."""
    if output.chosen not in (Format.TABLE, Format.JSON):
        raise InputError("an explanation is not a table", fix="Write text (.txt), or the audit record (.json).")
    if spec and system:
        raise InputError("--spec explains a verdict and --system a class", fix="Give one of them.")
    if field.paths and not spec:
        raise InputError("reference curves are for explaining a verdict", fix="Add --spec.")
    loaded = load_rules(*rules or ())
    plan: Plan
    if spec:
        plan = acceptance_plan(loaded, spec)
        job, table = Job(spec=plan.books[0].id, together=sample is None), field.table(source, plan)
    else:
        plan = classification_plan(loaded, system, files=True)
        job, table = Job(systems=[book.id for book in plan.books]), source.table(plan.glossary, "classify")
    rows = _chosen(table, sample)
    if output.chosen is Format.JSON:
        record, wrong = make_record(plan, job, table, rows)
        text = record_text(record)
    else:
        text, wrong = explained(*decide(plan, job, table, rows))
    output.text(text, [*source.paths, *field.paths])
    if wrong:
        raise typer.Exit(SOMETHING_IS_WRONG)


def _chosen(table: Table, sample: str | None) -> list[int]:
    if not table.size:
        raise InputError("there are no rows to explain", place=table.source, fix="Add a row under the headings.")
    if sample is None:
        return list(range(table.size))
    names = [table.name(row).strip() for row in range(table.size)]
    if sample.strip() not in names:
        otherwise = f"It starts with {', '.join(names[:3])}." if any(names) else 'Name the rows in a "sample" column.'
        fix = suggestion(sample, names[:5000], otherwise)
        raise InputError(f'there is no sample "{sample}"', place=table.source, fix=fix)
    return [row for row, name in enumerate(names) if name == sample.strip()]


def register(app: typer.Typer) -> None:
    app.command()(with_groups(explain))
