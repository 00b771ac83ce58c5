"""What a rulebook means, on small rulebooks that have nothing to do with soil."""

import textwrap

import pytest

import soilrules
from soilrules.rulebook.library import Rules
from soilrules.rulebook.yaml_text import RuleFile

HEAD = """\
format: 1
id: {name}
title: A trial
revision: 1
source: A trial
facts:
  xx: {{test: test of x}}
  yy: {{test: test of y}}
  zone: {{words: [top, middle, base], test: a look}}
"""


@pytest.fixture(autouse=True, params=["", "plain"])
def each_matcher(request, monkeypatch):
    monkeypatch.setenv("SOILRULES_ENGINE", request.param)


def rules_of(**bodies):
    return Rules(RuleFile(f"{name}.yaml", HEAD.format(name=name) + textwrap.dedent(bodies[name])) for name in bodies)


def decide(body, **facts):
    return soilrules.classify(facts, systems="trial", rules=rules_of(trial=body))


def verdict(body, **facts):
    return soilrules.accept("trial", facts, rules=rules_of(trial=body)).verdict


TABLE = """
    kind: table
    rows:
      - {grade: first, when: {xx: at most 1, yy: over 5}}
      - {grade: second, when: {xx: at most 2}}
      - {grade: first, when: {zone: is top or base}}
"""


def test_the_first_row_that_fits_wins():
    assert decide(TABLE, xx=1, yy=6).trial.grade == "first"
    assert decide(TABLE, xx=1, yy=5).trial.grade == "second"


def test_one_false_condition_eliminates_a_row_whatever_is_unknown():
    assert decide(TABLE, xx=2).trial.grade == "second"


def test_an_unknown_row_ahead_of_a_true_one_leaves_it_undetermined():
    result = decide(TABLE, xx=1)
    assert (result.trial.grade, result.trial.possible) == (None, ("first", "second"))
    assert result.missing == ("test of y (yy)",)


def test_unknown_rows_that_agree_decide():
    body = TABLE.replace("second", "first")
    assert (decide(body, xx=1).trial.grade, decide(body, zone="top").trial.grade) == ("first", "first")


def test_a_gap_in_the_rules_is_no_answer_and_says_so():
    result = decide(TABLE, xx=3, zone="middle")
    assert (result.status, result.trial.grade, result.missing) == ("undetermined", None, ())
    assert "No row of trial fits" in result.notes[0]
    assert "Not first or second" in result.explain()


def test_a_case_that_might_fall_in_a_gap_is_not_decided():
    result = decide(TABLE, xx=3)
    assert (result.trial.grade, result.missing) == (None, ("a look (zone)",))


@pytest.mark.parametrize(
    ("ties", "value", "grade"), [("up", 2.5, "high"), ("even", 2.5, "low"), ("up", 2.49, "low"), ("even", 2.51, "high")]
)
def test_rounding_comes_before_comparing(ties, value, grade):
    body = f"""
        kind: table
        round: {{facts: xx, to: 1, ties: {ties}}}
        rows:
          - {{grade: low, when: {{xx: at most 2}}}}
          - {{grade: high, when: {{xx: at least 3}}}}
    """
    assert decide(body, xx=value).trial.grade == grade


def test_a_table_may_have_hundreds_of_rows():
    rows = "".join(f"  - {{grade: g{limit}, when: {{xx: at most {limit}}}}}\n" for limit in range(300))
    rules = rules_of(trial=f"kind: table\nrows:\n{rows}")
    table = soilrules.classify_table({"xx": [0, 16.5, 299, 1e-5, 300]}, systems="trial", rules=rules)
    assert list(table["trial_grade"]) == ["g0", "g17", "g299", "g1", None]


def test_a_rulebook_may_test_more_facts_than_one_key_holds():
    facts = "".join(f"  v{number}: {{}}\n" for number in range(70))
    rows = "".join(f"  - {{grade: g{number}, when: {{v{number}: over 1}}}}\n" for number in range(70))
    rules = rules_of(trial=f"{facts}kind: table\nrows:\n{rows}")
    columns = {f"v{number}": [2 * (number == 69), 2 * (number > 3), None] for number in range(70)}
    table = soilrules.classify_table(columns, systems="trial", rules=rules)
    assert list(table["trial_grade"]) == ["g69", "g4", None]


def test_a_division_by_zero_is_unknown():
    body = (
        "  share: {formula: xx / yy}\nkind: table\nrows:\n  - {grade: big, when: {share: over 1}}\n  - grade: small\n"
    )
    rules = Rules([RuleFile("trial.yaml", HEAD.format(name="trial") + body)])
    table = soilrules.classify_table({"xx": [4, 4, 0], "yy": [2, 0, 0]}, systems="trial", rules=rules)
    assert list(table["trial_grade"]) == ["big", None, None]
    assert ["divides by zero" in (notes or "") for notes in table["notes"]] == [False, True, True]


def test_another_rulebook_need_only_be_decided_far_enough():
    rules = rules_of(
        trial="""
            kind: table
            rows:
              - {use: base, when: {aashto_group: "is A-1-a, A-1-b or A-3"}}
              - {use: fill, when: {aashto_group: is not A-8}}
        """
    )
    assert soilrules.classify(fines=60, systems="trial", rules=rules).trial.use == "fill"
    assert soilrules.classify(aashto_group="A-3", systems="trial", rules=rules).trial.use == "base"
    result = soilrules.classify(fines=8, PI="NP", systems="trial", rules=rules)
    assert result.trial.use == "base"
    result = soilrules.classify(fines=20, passing_no40=40, systems="trial", rules=rules)
    assert (result.trial.use, result.missing) == (None, ("Atterberg limits (liquid_limit, plastic_limit)",))


CHECKLIST = """
    kind: checklist
    checks:
      one: {only_when: {zone: is top or middle}, require: {xx: at least 95}}
      two: {only_when: {zone: is top}, require: {yy: from -2 to 2}}
"""


@pytest.mark.parametrize(
    ("facts", "wanted"),
    [
        ({"zone": "top", "xx": 95, "yy": -2}, "pass"),
        ({"zone": "middle", "xx": 95}, "pass"),
        ({"zone": "top", "xx": 94.99}, "fail"),
        ({"zone": "top", "xx": 95}, "incomplete"),
        ({"zone": "base", "xx": 100, "yy": 0}, "incomplete"),
        ({"xx": 100, "yy": 0}, "incomplete"),
        ({"zone": "side", "xx": 100, "yy": 0}, "invalid"),
    ],
)
def test_a_checklist_passes_only_when_a_check_applied_and_all_were_met(facts, wanted):
    assert verdict(CHECKLIST, **facts) == wanted


def test_a_test_that_fails_whichever_check_applies_fails():
    body = CHECKLIST.replace("is top}, require: {yy: from -2 to 2}", "is base}, require: {xx: at least 90}")
    assert (verdict(body, xx=89), verdict(body, xx=92), verdict(body, xx=95)) == ("fail", "incomplete", "pass")
