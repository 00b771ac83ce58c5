"""classify, explain and rules, as a user runs them."""

import csv
import io
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import soilrules

SAMPLES = Path(__file__).parents[2] / "examples" / "samples.csv"
COLUMNS = [
    *("sample", "status", "aashto_group", "aashto_group_index", "aashto_possible"),
    *("uscs_symbol", "uscs_name", "uscs_possible", "missing", "notes"),
]


def rows(done):
    return list(csv.DictReader(io.StringIO(done.stdout)))


def test_the_ohio_laboratory_gets_its_own_groups(cli, shared_data):
    path = shared_data / "ohio_lab_results.csv"
    done = cli("classify", path, "--format", "csv")
    laboratory = list(csv.DictReader(path.read_text().splitlines()))
    assert (done.returncode, len(rows(done))) == (0, 32)
    for ours, theirs in zip(rows(done), laboratory, strict=True):
        assert (ours["sample"], ours["aashto_group"]) == (theirs["Sample"], theirs["Lab class"].rstrip("ab"))
        assert ours["uscs_symbol"] and ours["uscs_name"]
    explained = cli("explain", path).stdout
    assert all(each["Sample"] in explained for each in laboratory)
    assert explained.count("AASHTO M 145, Table 2") == explained.count("ASTM D2487, Table 1") == 32


def test_csv_and_json_have_the_same_columns_and_undetermined_is_no_error(cli):
    as_csv, as_json = (cli("classify", SAMPLES, "--format", form) for form in ("csv", "json"))
    assert as_csv.returncode == as_json.returncode == 0
    assert list(rows(as_csv)[0]) == list(json.loads(as_json.stdout)[0]) == COLUMNS
    last = json.loads(as_json.stdout)[-1]
    assert (last["status"], last["uscs_symbol"], last["uscs_possible"]) == ("undetermined", None, "SM; SC; SC-SM")
    assert last["missing"] == "Atterberg limits (liquid_limit, plastic_limit)"


def test_typed_pairs_take_aliases(cli):
    (row,) = rows(cli("classify", "passing_no200=65", "LL=55", "PL=21", "--format", "csv"))
    # (65 - 35)(0.2 + 0.075) + 0.01 (50)(24) = 20.25
    assert (row["aashto_group"], row["aashto_group_index"], row["uscs_symbol"]) == ("A-7-6", "20", "CH")


def test_an_invalid_row_does_not_hold_up_the_others(cli):
    text = "sample,passing_no4,passing_no200,LL,PL\nA,100,65,55,21\nB,100,65,55,2l\nC,100,90,30,20\n"
    done = cli("classify", "-", "--format", "csv", stdin=text)
    assert done.returncode == 1
    assert [(row["status"], row["uscs_symbol"]) for row in rows(done)] == [
        ("classified", "CH"),
        ("invalid", ""),
        ("classified", "CL"),
    ]
    assert 'standard input, row 3: plastic limit "2l" is not a number or NP' in done.stderr


def test_what_cannot_run_exits_with_2_and_says_why(cli):
    for arguments, words in [
        (["classify", "absent.csv"], "absent.csv"),
        (["classify", "liquid_limt=40"], "liquid_limit"),
        (["classify", "LL=40", "--system", "usc"], 'Did you mean "uscs"?'),
        (["classify", "LL=40", "--system", "rc95"], "not a classification"),
        (["explain", SAMPLES, "--sample", "TP9"], "TP9"),
    ]:
        done = cli(*arguments)
        assert (done.returncode, done.stdout) == (2, "")
        assert words in done.stderr


def test_editing_one_limit_in_a_copy_changes_the_result_and_the_explanation(cli, tmp_path):
    soil = ["passing_no200=60", "LL=38", "PL=20", "--system", "aashto"]
    assert cli("rules", "copy", "aashto", "mine.yaml").returncode == 0
    copy = tmp_path / "mine.yaml"
    before, after = copy.read_text().split("- group: A-6")
    after = after.replace("at most 40", "at most 37", 1).replace("at least 41", "at least 38")
    copy.write_text(f"{before}- group: A-6{after}")
    assert rows(cli("classify", *soil, "--format", "csv"))[0]["aashto_group"] == "A-6"
    assert rows(cli("classify", *soil, "--format", "csv", "--rules", "mine.yaml"))[0]["aashto_group"] == "A-7-6"
    explained = cli("explain", *soil, "--rules", "mine.yaml").stdout
    line = int(re.search(r"Not A-6 +liquid limit is 38, over 37 \(line (\d+)\)", explained)[1])
    assert "(mine.yaml, revision 1)" in explained
    assert copy.read_text().splitlines()[line - 1].strip() == "liquid_limit: at most 37"


def test_the_version_names_the_engine(cli):
    assert cli("--version").stdout == f"soilrules {soilrules.__version__} (engine: {soilrules.classify().engine})\n"


def test_the_shell_can_complete_commands(cli):
    asking = {"_SOILRULES_COMPLETE": "complete_bash", "COMP_WORDS": "soilrules cla", "COMP_CWORD": "1"}
    assert cli(env=os.environ | asking).stdout.split() == ["classify"]


@pytest.mark.parametrize("arguments", ["rules show uscs", "rules list", "explain fines=60 LL=40 PL=20", "--help"])
def test_a_reader_that_has_gone_is_no_error(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "soilrules", *arguments.split()]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, b"")
