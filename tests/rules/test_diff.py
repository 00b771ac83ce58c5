"""`rules diff`."""

import csv
import io

import pytest

import soilrules
from soilrules.analysis.diff import compare
from soilrules.errors import RuleError
from soilrules.rulebook.library import built_in_rules
from tests.rules.files import checklist, extending, rules_of

RULES = built_in_rules()


def edit(name, old, new):
    text = RULES.file(name).text
    assert old in text
    return text.replace(old, new, 1)


def difference(name, text):
    rules = rules_of(text)
    return compare((RULES, RULES.get(name)), (rules, rules.get(rules.own_ids()[0]))), rules


def test_a_tighter_limit_is_said_in_words_with_a_test_that_now_fails():
    found, rules = difference("rc95", edit("rc95", "compaction: at least 95", "compaction: at least 97"))
    assert found.changes == ('Check "density": relative compaction was "at least 95", now "at least 97" (tighter)',)
    verdicts = [soilrules.accept("rc95", found.example.soil.pairs, rules=each).verdict for each in (RULES, rules)]
    assert verdicts == [found.example.old, found.example.new] == ["pass", "fail"]
    assert "Both are revision 1" in list(found.lines())[-1]


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("aashto", "passing_no10: at most 50", "passing_no10: under 50"),
        ("aashto", "liquid_limit - 30", "liquid_limit - 29"),
        ("aashto", "ties: up", "ties: even"),
        ("uscs", "cu: at least 6", "cu: over 6"),
        ("uscs", "0.73 *", "0.74 *"),
        ("uscs", "liquid_limit: under 50", "liquid_limit: under 60"),
    ],
)
def test_the_example_really_is_classified_differently(name, old, new):
    found, rules = difference(name, edit(name, old, new))
    results = [soilrules.classify(found.example.soil.pairs, systems=name, rules=each)[name] for each in (RULES, rules)]
    assert found.changes
    assert (str(results[0]), results[0].possible) != (str(results[1]), results[1].possible)


def test_a_change_that_only_missing_data_shows_has_an_example():
    body = "assume: {a: {only_when: {fines: over %d}, that: {cu: over 4}, say: b}}\n"
    body += "checks: {c: {require: {cu: over 4}}}"
    old, new = (rules_of(checklist(body % fines)) for fines in (15, 16))
    found = compare((old, old.get("mine")), (new, new.get("mine")))
    verdicts = [soilrules.accept("mine", found.example.soil.pairs, rules=each).verdict for each in (old, new)]
    assert verdicts == ["pass", "incomplete"]


def test_an_edit_that_rounding_makes_harmless_is_proved_so():
    found, _ = difference("aashto", edit("aashto", "passing_no200: at least 36", "passing_no200: over 35"))
    assert (found.example, found.proved_alike, len(found.changes)) == (None, True, 1)


def test_a_change_to_the_rule_for_lots_has_a_lot_as_its_example():
    found, _ = difference("rc95_lot", edit("rc95_lot", "lot_mean: at least 95", "lot_mean: at least 96"))
    assert 95 <= float(found.example.soil.pairs["lot_mean"]) < 96


def test_a_classification_is_not_compared_with_a_specification():
    with pytest.raises(RuleError, match="aashto is a table and rc95 is a checklist"):
        compare((RULES, RULES.get("aashto")), (RULES, RULES.get("rc95")))


def test_exactly_the_tests_that_change_are_listed(cli, tmp_path):
    (tmp_path / "new.yaml").write_text(
        extending("rc95", "checks:\n  density: {require: {relative_compaction: at least 97}}\n")
    )
    (tmp_path / "tests.csv").write_text(
        "test,relative_compaction,water_content\na,94.9,9\nb,95,9\nc,96.99,9\nd,97,9\ne,,9\n"
    )
    done = cli("rules", "diff", "rc95", "new.yaml", "--samples", "tests.csv", "--format", "csv")
    rows = [(row["test"], row["old"], row["new"]) for row in csv.DictReader(io.StringIO(done.stdout))]
    assert rows == [("b", "pass", "fail"), ("c", "pass", "fail")]
    text = cli("rules", "diff", "rc95", "new.yaml", "--samples", "tests.csv").stdout
    assert "2 of 5 tests change verdict" in text
    assert "Undecided under both, for lack of data or invalid data: 1 test." in text


def test_exactly_the_samples_that_change_are_listed_for_two_folders(cli, tmp_path):
    for folder, limit in (("old", 50), ("new", 45)):
        (tmp_path / folder).mkdir()
        text = edit("bs5930", "liquid_limit: under 50", f"liquid_limit: under {limit}")
        (tmp_path / folder / "rules.yaml").write_text(text)
    (tmp_path / "samples.csv").write_text("sample,LL,PI\na,44,25\nb,45,25\nc,50,25\n")
    done = cli("rules", "diff", "old", "new", "--samples", "samples.csv", "--format", "csv")
    rows = [(row["sample"], row["old"][:2], row["new"][:2]) for row in csv.DictReader(io.StringIO(done.stdout))]
    assert rows == [("b", "CI", "CH")]


def test_a_check_that_applies_to_fewer_tests_is_not_called_tighter():
    found, _ = difference("ohio_203", edit("ohio_203", "at least 120 pcf", "at least 125 pcf"))
    assert found.changes[0].endswith('now "at least 125 pcf" (it applies to fewer tests)')


def test_a_narrower_valid_range_is_not_proved_to_change_nothing():
    body = "facts: {depth: {valid: at most %d}}\nchecks: {a: {require: {depth: at least 1}}}\n"
    old, new = (rules_of(checklist(body % most)) for most in (9, 5))
    assert not compare((old, old.get("mine")), (new, new.get("mine"))).proved_alike


def test_a_list_of_data_checks_has_no_verdict_of_incomplete():
    found, _ = difference("field_checks", edit("field_checks", "compaction: at most 105", "compaction: at most 97"))
    assert (found.example.old, found.example.new) == ("no objection", "suspect")
