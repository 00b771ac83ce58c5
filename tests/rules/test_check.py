"""`rules check`: faults, gaps, rows that nothing reaches and checks that nothing passes."""

import json

import pytest

import soilrules
from soilrules.analysis.check import check_files
from soilrules.rulebook.library import built_in_rules
from tests.rules.files import checklist, extending, rule_files, rules_of, table, tree

SPLIT = "rows:\n  - group: coarse\n    when: {fines: at most 35}\n  - group: fine\n    when: {fines: at least 36}\n"


def faults(*texts):
    return check_files(rule_files(*texts)).faults


def rows(*conditions):
    """The rows A, B... on lines 8, 9..."""
    return "rows:\n" + "".join(
        f"  - {{group: {name}, when: {{{each}}}}}\n" for name, each in zip("ABCD", conditions, strict=False)
    )


def test_35_max_and_36_min_is_a_gap_and_its_example_really_fits_no_row():
    (gap,) = faults(table(SPLIT))
    assert (gap.kind, gap.place.line) == ("gap", 9)
    assert "fines is over 35 and under 36" in gap.cause
    assert 35 < float(gap.example.pairs["fines"]) < 36
    result = soilrules.classify(gap.example.pairs, systems="mine", rules=rules_of(table(SPLIT)))
    assert result.mine.group is None
    assert "No row of mine fits" in result.notes[0]


@pytest.mark.parametrize(("step", "gaps"), [("1", 0), ("5", 0), ("0.5", 1), ("0.1", 1)])
def test_rounding_closes_the_gap_only_if_it_leaves_no_value_inside(step, gaps):
    assert len(faults(table(f"round: {{facts: fines, to: {step}, ties: up}}\n{SPLIT}"))) == gaps


def test_a_gap_of_one_value_is_found():
    (gap,) = faults(table(rows("fines: under 35", "fines: over 35")))
    assert "exactly 35" in gap.cause
    assert gap.example.pairs == {"fines": "35"}


def test_aashto_without_rounding_has_its_three_gaps():
    *found, fallen = faults(extending("aashto", "round: none\n"))
    assert [each.kind for each in found] == ["gap"] * 3
    assert 'No. 40 is between 50 and 51 fits neither "A-1-b" nor "A-3", and falls to "A-2-4"' in fallen.cause
    for gap in ("No. 200 is over 35 and under 36", "limit is over 40 and under 41", "index is over 10 and under 11"):
        assert any(gap in each.cause for each in found)


@pytest.mark.parametrize(
    ("start", "third", "found"),
    [("", "", 1), ("round: {facts: fines, to: 1, ties: up}\n", "", 0), ("", "fines: under 36", 0)],
)
def test_a_value_between_35_max_and_36_min_that_falls_to_a_later_row(start, third, found):
    second = "fines: at least 36" if third else "fines: from 36 to 50"
    text = table(start + rows("fines: at most 35", second, third))
    slips = faults(text)
    assert [(each.kind, each.place.line) for each in slips] == [("doubtful", 9)] * found
    for each in slips:
        assert 35 < float(each.example.pairs["fines"]) < 36
        assert soilrules.classify(each.example.pairs, systems="mine", rules=rules_of(text)).mine.group == "C"


def test_overlap_is_no_fault():
    assert faults(table(rows("fines: at most 50", "fines: at least 30"))) == []


def test_a_region_where_no_soil_can_be_is_no_gap():
    assert faults(table(rows("gravel: at most 60", "fines: at most 60"))) == []


def test_a_gap_in_a_tree_names_its_question():
    body = "questions:\n  size:\n    rows: [{when: {fines: over 50}, next: clay}, {group: coarse}]\n"
    (gap,) = faults(tree(body + "  clay:\n    rows: [{group: fat, when: {liquid_limit: over 50}}]\n"))
    assert 'no row of "clay"' in gap.cause
    assert float(gap.example.pairs["fines"]) > 50 >= float(gap.example.pairs["liquid_limit"])


@pytest.mark.parametrize(
    ("second", "why"),
    [
        ("fines: at most 20", 'is taken first by "A" (line 8)'),
        ("fines: over 100", "a real value is from 0 to 100"),
        ("fines: over 60 and under 50", "fines is never over 60 and under 50"),
        ("fines: over 60, gravel: over 60", "a search found no possible soil"),
    ],
)
def test_a_row_that_can_never_be_reached(second, why):
    (dead,) = faults(table(rows("fines: at most 35", second, "")))
    assert (dead.kind, dead.place.line) == ("unreachable", 9)
    assert why in dead.cause


def test_a_row_that_only_a_rare_soil_reaches_is_no_fault():
    narrow = "fines: from 61.23 to 61.24, liquid_limit: from 333 to 334, plasticity_index: from 7.5 to 7.6"
    assert faults(table(rows(narrow, ""))) == []


def test_a_row_that_is_reached_only_without_some_test_is_no_fault():
    graded = "passing_0.063mm: from 15 to 80, passing_2mm: from 15 to 80"
    assert faults(table(rows("passing_0.063mm: under 15, passing_125mm: at least 95", graded, ""))) == []


def test_a_question_that_no_row_leads_to():
    (dead,) = faults(tree("questions:\n  a:\n    rows: [{group: A}]\n  b:\n    rows: [{group: B}]\n"))
    assert 'no row leads to the question "b"' in dead.cause


@pytest.mark.parametrize(
    ("checks", "cause"),
    [
        ("a: {require: {relative_compaction: at least 95 and at most 90}}", '"a" can never pass'),
        ("a: {only_when: {fines: over 50}, require: {fines: under 40}}", '"a" can never pass'),
        ("a: {only_when: {fines: over 100}, require: {cu: over 4}}, b: {require: {cc: over 1}}", '"a" can never apply'),
        ("a: {require: {fines: over 50}}, b: {require: {fines: under 40}}", "no test meets all of its checks"),
    ],
)
def test_a_check_that_can_never_pass(checks, cause):
    (found,) = faults(checklist(f"checks: {{{checks}}}\n"))
    assert cause in found.cause


BANDS = """checks:
  low: {only_when: {plasticity_index: at most 15}, require: {relative_compaction: at least 98}}
  high: {only_when: {plasticity_index: at least 16}, require: {relative_compaction: at least 95}}
"""


def test_a_gap_between_the_bands_of_a_specification():
    (gap,) = faults(checklist(BANDS))
    assert "no check applies to a test where plasticity index is over 15 and under 16" in gap.cause


def test_a_gap_between_bands_is_found_when_another_check_would_let_the_test_pass():
    text = checklist(BANDS + "  moisture: {require: {moisture_offset: from -2 to 2}}\n")
    (gap,) = faults(text)
    assert "relative compaction is not checked where plasticity index is over 15 and under 16" in gap.cause
    loose = {"PI": gap.example.pairs["plasticity_index"], "relative_compaction": 80, "moisture_offset": 0}
    assert soilrules.accept("mine", loose, rules=rules_of(text)).verdict == "pass"


ZONES = """facts: {zone: {words: [core, shell, rock]}, passes: {}}
checks:
  core: {only_when: {zone: is core}, require: {relative_compaction: at least 98}}
  shell: {only_when: {zone: is shell}, require: {relative_density: at least 70}}
  moisture: {require: {moisture_offset: from -2 to 2}}
"""


def test_a_kind_of_fill_that_passes_with_no_check_of_its_density_is_a_gap():
    (gap,) = faults(checklist(ZONES))
    assert (gap.kind, "density is not checked where zone is rock" in gap.cause) == ("gap", True)
    loose = {**gap.example.pairs, "relative_compaction": 70}
    assert soilrules.accept("mine", loose, rules=rules_of(checklist(ZONES))).verdict == "pass"


@pytest.mark.parametrize(
    "check",
    [
        "rock: {only_when: {zone: is rock}, require: {passes: at least 4}}",
        "scope: {require: {zone: is not rock}, otherwise: incomplete}",
        "barred: {require: {zone: is not rock}}",
    ],
)
def test_that_gap_closes_if_the_fill_is_judged_another_way_or_cannot_pass(check):
    assert faults(checklist(f"{ZONES}  {check}\n")) == []


def requiring(condition, more=""):
    return checklist(f"checks:\n  a: {{require: {{{condition}}}{more}}}\n")


def computing(formula, fact="x: over 0"):
    return checklist(
        f"facts: {{ft: {{unit: ft}}, x: {{formula: {formula}}}}}\nchecks: {{a: {{require: {{{fact}}}}}}}\n"
    )


LOOSER = "checks:\n  clay: {only_when: {plasticity_index: over 15}, require: {relative_compaction: at least %d}}\n"
SLIPS = [
    (requiring("relative_compaction: at least 0.95"), "doubtful", 'a percentage. Write "95"'),
    (requiring("relative_compaction: at least 950"), "never passes", "suspect unless relative compaction is at most"),
    (requiring("relative_compaction: at least 95", ", otherwise: note"), "never passes", "a check that could fail"),
    (requiring("lot_mean: at least 95"), "doubtful", 'Move this check under "lot"'),
    (extending("rc95", "lot: {checks: {b: {require: {relative_compaction: over 96}}}}"), "doubtful", "lot_mean"),
    (computing("layer_thickness - ft"), "doubtful", "mixes layer_thickness in mm with ft in ft"),
    (computing("max_dry_density - 2", "dry_density: over x"), "note", "its 2 is 2 Mg/m3"),
    (extending("rc95", LOOSER % 90), "note", '"clay" changes no verdict, as "density" (line 10 of rc95.yaml)'),
    (extending("rc95_lot", "lot: {checks: {mean: {only_when: {lot_named: is yes}}}}"), "note", "lot is not named"),
    (extending("aashto", "rows: [{group: X, before: A-8, when: {cu: over 9}}]"), "note", '"X" gives no group_index'),
]


@pytest.mark.parametrize(("text", "kind", "words"), SLIPS, ids=range(len(SLIPS)))
def test_a_likely_slip_is_pointed_out_in_the_users_own_file(text, kind, words):
    (found,) = check_files(rule_files(text)).findings
    assert (found.kind, found.place.file, words in str(found)) == (kind, "mine.yaml", True)


@pytest.mark.parametrize(
    "text",
    [
        requiring("fines: at most 0.5 %, moisture_offset: from \N{MINUS SIGN}2 to 0.5"),
        computing("layer_thickness - 304.8 * ft"),
        extending("rc95", LOOSER % 97),
    ],
    ids=range(3),
)
def test_what_is_meant_is_no_slip(text):
    assert check_files(rule_files(text)).findings == ()


def test_a_gap_that_an_extension_opens_is_placed_in_its_file():
    (gap,) = faults(extending("aashto", "rows:\n  - {group: A-4, when: {passing_no200: at least 40}}\n"))
    assert str(gap.place) == "mine.yaml, line 5"


def test_facts_that_follow_only_from_rare_inputs_raise_no_false_alarm():
    assert check_files([], ids=["field_checks"]).faults == []


def test_all_the_faults_of_all_the_files_are_listed_once():
    first = table(rows("fine: over 5", "liquid_limt: over 5"))
    found = faults(first, table("rows: [\n", id="second"), extending("mine", "", id="third"))
    assert sorted(each.place.file for each in found) == ["mine.yaml", "mine.yaml", "other1.yaml"]


def test_the_command_exits_1_on_a_finding_and_2_on_a_lost_file(cli, tmp_path):
    (tmp_path / "gap.yaml").write_text(table(SPLIT))
    (tmp_path / "sound.yaml").write_text(built_in_rules().file("rc95").text)
    done = cli("rules", "check", "gap.yaml", "--format", "json")
    assert (done.returncode, [(each["file"], each["line"], each["kind"]) for each in json.loads(done.stdout)]) == (
        1,
        [("gap.yaml", 9, "gap")],
    )
    done = cli("rules", "check", "sound.yaml")
    assert (done.returncode, done.stdout) == (0, "No findings in rc95.\n")
    assert cli("rules", "check", "lost.yaml").returncode == 2
