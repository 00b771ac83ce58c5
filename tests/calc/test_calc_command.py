import csv
import io
import json

import pytest

FILL = ("wet_density=19.6kN/m3", "water_content=12", "specific_gravity=2.7", "max_dry_density=18.1kN/m3")


def test_it_shows_each_result_with_its_formula_numbers_and_unit(cli):
    done = cli("calc", *FILL)
    text = " ".join(done.stdout.split())
    assert (done.returncode, done.stderr) == (0, "")
    assert "dry_density 17.5 kN/m3 wet density / (1 + water content/100) = 19.6 kN/m3 / (1 + 12/100)" in text
    assert "void_ratio 0.514 " in text
    assert "relative_compaction 96.7 % " in text


def test_csv_and_json_hold_the_same_rows(cli):
    rows = json.loads(cli("calc", *FILL, "--format", "json").stdout)
    lines = list(csv.DictReader(io.StringIO(cli("calc", *FILL, "--format", "csv").stdout)))
    assert list(rows[0]) == list(lines[0])
    assert list(rows[0])[:4] == ["fact", "value", "unit", "formula"]
    assert [row["value"] for row in rows] == [float(line["value"]) for line in lines]
    assert {row["fact"]: row["value"] for row in rows}["void_ratio"] == pytest.approx(2.7 * 9.81 / 17.5 - 1)


def test_find_gives_just_the_chain_and_says_what_another_fact_needs(cli):
    done = cli("calc", *FILL[:3], "--find", "e", "--find", "relative_compaction", "--format", "json")
    rows = {row["fact"]: row for row in json.loads(done.stdout)}
    chain = {"wet_density", "water_content", "specific_gravity", "water_density", "dry_density", "void_ratio"}
    assert done.returncode == 0
    assert set(rows) == chain | {"relative_compaction"}
    assert rows["relative_compaction"]["missing"].split("; ")[0] == "max_dry_density"


def test_an_impossible_result_is_said_first_and_marked(cli):
    done = cli("calc", "dry_density=105pcf", "water_content=30", "Gs=2.7")
    assert done.returncode == 1
    assert done.stdout.startswith("Invalid: degree of saturation 134 % is impossible")
    assert "134 % (invalid)" in done.stdout


def test_each_record_of_a_file_stands_alone_and_none_is_lost(cli, tmp_path):
    (tmp_path / "in.csv").write_text(
        "sample,dry_density (pcf),wet_density (pcf),w,Gs\nA,105,,12,2.7\nB,105,,30,2.7\nC,105,130,12,\nD,,,x,\nE,,,,\n"
    )
    done = cli("calc", "in.csv", "-o", "out.json")
    rows = json.loads((tmp_path / "out.json").read_text())
    status = {(row["sample"], row["fact"]): row["status"] for row in rows}
    assert done.returncode == 1
    assert (status["A", "saturation"], status["B", "saturation"]) == ("derived", "invalid")
    assert status["C", "dry_density"] == "contradictory"
    assert (status["D", None], status["E", None]) == ("invalid", "undetermined")
    assert [line.split(":")[0] for line in done.stderr.splitlines()[-3:]] == [f"in.csv, row {row}" for row in (3, 4, 5)]


def test_a_name_that_is_no_fact_is_an_error_with_the_near_miss(cli):
    done = cli("calc", "w=12", "--find", "porocity")
    assert done.returncode == 2
    assert 'Did you mean "porosity"?' in done.stderr
