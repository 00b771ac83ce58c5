"""`soilrules test`."""

import json
from pathlib import Path

import pytest

from soilrules.errors import SoilrulesError
from soilrules.rulebook.library import built_in_rules
from soilrules.scenarios.catalogue import definitions, matching
from soilrules.scenarios.features import read_scenarios
from soilrules.scenarios.running import run_scenario
from tests.rules.files import checklist, table

FEATURES = Path(__file__).parents[2] / "features"
SPEC = checklist(
    """facts:
  zone: {words: [core, shell]}
  margin: {formula: relative_compaction - 97, unit: "%"}
checks:
  core:
    only_when: {zone: is core}
    require: {margin: at least 0}
  shell:
    only_when: {zone: is shell}
    require: {relative_compaction: at least 92}
""",
    id="dam",
)
DAM = """Feature: The dam
  Scenario Outline: The core needs 97
    Given the zone is core
    And the relative compaction is <RC>
    When it is judged by dam
    Then the verdict is <verdict>
    And the margin is <margin>
    Examples:
      | RC   | verdict | margin |
      | 97   | pass    | 0.0    |
      | 96.9 | fail    | -0.1   |
"""
CLAY = "Given the fines is 90\nAnd LL is 40\nAnd PI is 20\nWhen it is classified\n"


@pytest.fixture
def failures(tmp_path):
    def run(text, encoding="utf-8"):
        (tmp_path / "a.feature").write_bytes(text.encode(encoding))
        return [run_scenario(each, built_in_rules()).failure for each in read_scenarios([tmp_path])]

    return run


def scenario(steps):
    """Its steps start on line 3."""
    return f"Feature: F\nScenario: S\n{steps}\n"


def test_a_users_scenarios_run_on_their_rules_and_the_unreached_are_listed(cli, tmp_path):
    (tmp_path / "dam.yaml").write_text(SPEC)
    (tmp_path / "dam.feature").write_text(DAM)
    (tmp_path / "conftest.py").write_text("raise SystemExit(9)")
    done = cli("test", "--rules", "dam.yaml")
    assert done.returncode == 0
    assert done.stdout.splitlines() == [
        "Not reached by any scenario:",
        '  dam.yaml, line 14: the check "shell" is never met',
        '  dam.yaml, line 14: the check "shell" is never missed',
        "",
        "2 scenarios: 2 passed, 0 failed.",
        "Reached 2 of 4 cases in the rules of dam.",
    ]
    done = cli("test", "--rules", "dam.yaml", "--cover", "dam", "--format", "json")
    assert done.returncode == 1
    assert [each["result"] for each in json.loads(done.stdout)] == ["passed", "passed", "not reached", "not reached"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["conftest.py", "dam.feature", "dam.yaml"]


def test_a_failure_names_its_row_and_shows_the_explanation(cli, tmp_path):
    (tmp_path / "dam.yaml").write_text(SPEC.replace("at least 0", "at least -1"))
    (tmp_path / "dam.feature").write_text(DAM.replace("by dam", 'by "dam.yaml"'))
    done = cli("test", "dam.feature")
    assert done.returncode == 1
    assert "FAILED dam.feature, line 11: The core needs 97\n  Line 6: Then the verdict is fail" in done.stdout
    assert "The verdict is pass, not fail" in done.stdout
    assert "96.9 - 97 = -0.1" in done.stdout


def test_the_steps_work_for_any_rulebook_and_any_fact(failures, tmp_path):
    (tmp_path / "mine.yaml").write_text(
        table("rows:\n  - {use: filter, when: {passing_0.3mm: under 20}}\n  - use: fill\n")
    )
    steps = 'Given the rules in "mine.yaml"\nAnd passing_0.3mm is 10\nAnd PI is NP\nWhen it is classified by mine\n'
    assert failures(scenario(steps + "Then the use is filter\nAnd the plasticity index is NP")) == [""]


@pytest.mark.parametrize(
    ("steps", "failure"),
    [
        (CLAY + "Then the USCS symbol is CH", "the USCS symbol is CL, not CH"),
        (CLAY + "Then the USCS symbol is undetermined", "is CL, not undetermined"),
        (CLAY + "Then the USCS symbol may be CL or CH", "may be only CL"),
        (CLAY + "Then the plastic limit is 20.1", "is 20, not 20.1"),
        (CLAY + "Then the plastic limit is 20 pcf", "is 20, not 20 pcf"),
        (CLAY + "Then the plastic limit is 22 within 1", "is 20, not 22"),
        (CLAY + "Then the plastic limit is NP", "is 20, not NP"),
        (CLAY + "Then the USCS symbl is CL", 'Did you mean "USCS symbol"?'),
        (CLAY + 'Then the explanation says "fat clay"', 'expected that the explanation says "fat clay"'),
        (CLAY + 'Then it asks for "Atterberg"', "it asks for nothing"),
        (CLAY + 'Then the check "under_the_u_line" is not met', "is met, and not"),
        (CLAY + "Then the USCS symbol is CL\n| a | b |", "takes no table"),
        (CLAY + "Then the USCS symbol is not CH", "is CL. Say what it should be"),
        (CLAY + "Given LL is 60\nThen the USCS symbol is CL", 'Repeat the "When"'),
        ("Given LL is <ll>\nWhen it is classified\nThen the status is invalid", "fills <ll>"),
        ("Given a sample with\n| LL | 30 |\n| LL | 40 |\nWhen it is classified", "both liquid_limit"),
        (CLAY, "checks nothing"),
        ("Then the USCS symbol is CL", 'no "When" step'),
        ("Given a sample with\nWhen it is classified", "needs a table"),
        ("Given the fine is 9\nWhen it is classified", 'Did you mean "fines"?'),
        ("When it is clasified", "The nearest is: When it is classified."),
        ("When it is classified by ashto", 'Did you mean "aashto"?'),
    ],
)
def test_a_wrong_or_empty_scenario_fails_and_says_why(failures, steps, failure):
    assert failure in failures(scenario(steps))[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "holds no scenario"),
        ("Given a sample", "line 1: this line is not Gherkin"),
        (scenario("given peat is yes\n" + CLAY), "line 3: this line would be taken as a description"),
        (scenario(CLAY + "then the USCS symbol is CH"), "line 7: this line is not Gherkin"),
        (scenario(CLAY).replace("Scenario: S", "scenario: S"), "line 2: this line would be taken as a description"),
        (scenario("Given a sample with\n| a | b |\n| c |"), "line 5: the rows of this table differ"),
        (scenario(CLAY + "Examples:\n| a |"), 'line 2: "Examples" has no rows'),
    ],
)
def test_a_file_that_would_lose_a_step_is_refused(failures, text, message):
    with pytest.raises(SoilrulesError, match=message):
        failures(text)


def test_a_fact_that_is_stated_again_replaces_the_first(failures):
    again = (
        "Then the USCS symbol is CL\nGiven LL is 50\nAnd PI is 30\nWhen it is classified\nThen the USCS symbol is CH"
    )
    assert failures(scenario(CLAY + again)) == [""]


def test_two_scenarios_with_one_name_both_run(failures):
    twice = scenario(f"{CLAY}Then the USCS symbol is CH\nScenario: S\n{CLAY}Then the USCS symbol is CL")
    assert [bool(each) for each in failures(twice)] == [True, False]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_feature_saved_on_windows_runs(failures, encoding):
    text = scenario(f"{CLAY}Then the explanation says “lean clay”").replace("\n", "\r\n")
    assert failures(text, encoding) == [""]


def test_every_step_has_a_meaning_and_examples_that_it_alone_takes():
    for each in definitions():
        assert each.meaning and each.examples, each.function
        for example in each.examples:
            assert matching(*example.split(" ", 1)) == [each], example


def test_pytest_bdd_reads_our_own_features_as_the_command_does():
    """It would drop the first of two scenarios with one name, and choose otherwise between two steps that fit."""
    for step in {(step.kind, step.text) for each in read_scenarios([FEATURES]) for step in each.steps}:
        assert len(matching(*step)) == 1, step
    for path in FEATURES.rglob("*.feature"):
        lines = map(str.strip, path.read_text(encoding="utf-8").splitlines())
        names = [line.partition(":")[2] for line in lines if line.startswith("Scenario")]
        assert len(names) == len(set(names)), path
