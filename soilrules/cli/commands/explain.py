"""`soilrules explain`."""

from typing import Annotated

import typer

from soilrules.api.acceptance import Acceptance
from soilrules.api.classification import Classification
from soilrules.cli.options import RulesOption, SystemOption, with_groups
from soilrules.cli.reading import Input
from soilrules.cli.writing import SOMETHING_IS_WRONG, Output
from soilrules.errors import InputError
from soilrules.facts.table import Table
from soilrules.jobs.acceptance import acceptance_plan, judge
from soilrules.jobs.classification import classification_plan
from soilrules.rulebook.library import load_rules
from soilrules.wording import suggestion


def explain(
    source: Input,
    output: Output,
    sample: Annotated[str | None, typer.Option("--sample", metavar="ID", help="Only this sample or test.")] = None,
    spec: Annotated[str | None, typer.Option("--spec", metavar="ID|PATH", help="Explain a verdict.")] = None,
    system: SystemOption = None,
    rules: RulesOption = None,
) -> None:
    """Say why a sample got its class, or a test its verdict."""
    loaded = load_rules(*rules or ())
    plan = acceptance_plan(loaded, spec) if spec else classification_plan(loaded, system)
    table = source.table(plan.glossary, "accept" if spec else "classify")
    rows = [table.row(row) for row in _chosen(table, sample)]
    results = [Acceptance(judge(plan, row)) if spec else Classification(plan.run(row)) for row in rows]
    output.text(f"\n\n{'-' * 60}\n".join(result.explain() for result in results), source.paths)
    if any(each.verdict != "pass" if isinstance(each, Acceptance) else each.status == "invalid" for each in results):
        raise typer.Exit(SOMETHING_IS_WRONG)


def _chosen(table: Table, sample: str | None) -> list[int]:
    names = [table.name(row).strip() for row in range(table.size)]
    if sample is not None and sample not in names:
        fix = suggestion(sample, names[:5000], f"It starts with {', '.join(names[:3])}.")
        raise InputError(f'there is no sample "{sample}"', place=table.source, fix=fix)
    return [row for row, name in enumerate(names) if sample in (None, name)]


def register(app: typer.Typer) -> None:
    app.command()(with_groups(explain))
