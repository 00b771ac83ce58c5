"""Steps that classify."""

from pytest_bdd import parsers, when

from soilrules.facts.headers import record_table
from soilrules.jobs.classification import classification_plan, status_of
from soilrules.jobs.trace import trace_of
from soilrules.report.explanation import explain
from soilrules.scenarios.case import Answer, Case


@when(parsers.re(r"it is classified(?: by (?P<systems>.+))?"))
def classify(soil_case: Case, systems: str | None) -> None:
    """By the default systems, or by any rulebooks."""
    plan = classification_plan(soil_case.rules, systems and systems.replace(" and ", ","))
    run = plan.run(record_table(soil_case.facts, plan.glossary))
    trace = trace_of(run)
    soil_case.record(run, trace)
    soil_case.answer(Answer(status_of(run).at()), "status")
    soil_case.explanation = explain(trace)
