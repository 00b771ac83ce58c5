"""Run scenarios against some rules.

The steps are pytest-bdd's, but no pytest session is started. One would obey any conftest.py, settings and plugins
near the user's files, and would drop the first of two scenarios that share a name.
"""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

import pytest

from soilrules.engine.trace import DecisionTrace
from soilrules.errors import InputError, SoilrulesError
from soilrules.rulebook.library import Rules
from soilrules.scenarios.case import Case
from soilrules.scenarios.catalogue import definitions, matching
from soilrules.scenarios.features import Scenario, Step

_PLACEHOLDER = re.compile(r"<[^\W\d][\w .]*>")
_LIST = '"soilrules test --steps" lists them.'


@dataclass(frozen=True)
class Outcome:
    scenario: Scenario
    decisions: tuple[DecisionTrace, ...]
    failure: str = ""
    """What went wrong, and then the explanation."""
    step: Step | None = None


def run_scenario(scenario: Scenario, rules: Rules) -> Outcome:
    case = Case(rules, Path(scenario.place.file).parent)
    stale = False
    for step in scenario.steps:
        # What is given after a "When" has had no part in its result.
        stale = step.kind != "When" and (stale or (step.kind == "Given" and bool(case.answers)))
        try:
            if stale and step.kind == "Then":
                raise InputError('a "Given" came after the last "When"', fix='Repeat the "When" ahead of this step.')
            _refuse_placeholders(step)
            _take(step, case)
        except (pytest.fail.Exception, SoilrulesError) as error:
            return Outcome(scenario, tuple(case.decisions), str(error), step)
    if not any(step.kind == "Then" for step in scenario.steps):
        return Outcome(scenario, (), 'it checks nothing. Add a "Then" step.')
    return Outcome(scenario, tuple(case.decisions))


def _refuse_placeholders(step: Step) -> None:
    """One that no column fills would be read as a value, and a scenario could then pass for the wrong reason."""
    for text in (step.text, *(cell for row in step.datatable or () for cell in row)):
        if found := _PLACEHOLDER.search(text):
            raise InputError(f'no column of "Examples" fills {found[0]}', fix="Spell it as its heading is spelt.")


def _take(step: Step, case: Case) -> None:
    found = [(each, each.parser.parse_arguments(step.text) or {}) for each in matching(step.kind, step.text)]
    if not found:
        examples = [example for each in definitions() for example in each.examples]
        close = get_close_matches(str(step), examples, n=1, cutoff=0.5)
        raise InputError("there is no such step", fix=f"The nearest is: {close[0]}. {_LIST}" if close else _LIST)
    # Where two fit, the one that spells out more of the line is meant.
    definition, arguments = min(found, key=lambda pair: sum(len(text or "") for text in pair[1].values()))
    for name, block, what in (("datatable", step.datatable, "table"), ("docstring", step.docstring, "block of text")):
        if block is None and name in definition.parameters:
            raise InputError(f"this step needs a {what} under it")
        if block is not None and name not in definition.parameters:
            raise InputError(f"this step takes no {what}", fix=_LIST)
        arguments[name] = block
    arguments["soil_case"] = case
    definition.function(**{name: arguments[name] for name in definition.parameters})
