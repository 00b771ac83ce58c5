import pickle
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pytest

import soilrules
from soilrules.facts import table as table_module
from tests.soils import as_columns, as_rows, soils_on_the_limits

COLUMNS = {
    "sample": ["007", "B", "C", "D"],
    "passing_no4": [100, 100, 100, 100],
    "No. 200": [65.0, 30.0, 80.0, 165.0],
    "LL": [55, None, None, 40],
    "PL": ["21", None, "NP", "20"],
    "remark": ["a", "b", "c", "d"],
}
WANTED = {
    "sample": ["007", "B", "C", "D"],
    "status": ["classified", "undetermined", "classified", "invalid"],
    "aashto_group": ["A-7-6", None, "A-4", None],
    "aashto_group_index": [20, None, 0, None],
    "uscs_name": ["sandy fat clay", None, "silt with sand", None],
}


def plain(column):
    return [None if pd.isna(value) else value for value in column]


def test_one_sample():
    result = soilrules.classify(passing_no4=100, passing_no200=65, liquid_limit=55, plastic_limit=21)
    assert (result.aashto.group, result.aashto.group_index) == ("A-7-6", 20)
    assert (result.uscs.symbol, result["uscs"].name) == ("CH", "sandy fat clay")
    assert (result.status, result.missing, result.notes) == ("classified", (), ())
    assert str(result.aashto) == "A-7-6(20)" and isinstance(result.aashto.group_index, int)
    assert "Group index = (65 - 35)(0.2 + 0.005 (55 - 40)) + 0.01 (65 - 15)(34 - 10) = 20.25" in result.explain()


def test_an_explanation_fits_a_screen_and_accounts_for_every_group():
    text = soilrules.classify(passing_no4=81, passing_no200=30.4, liquid_limit=34, plastic_limit=21).explain()
    assert len(text.splitlines()) < 40 and max(map(len, text.splitlines())) <= 120
    for group in "A-1-a A-1-b A-3 A-2-4 A-2-5 A-2-6 A-2-7 A-4 A-5 A-6 A-7-5 A-7-6 A-8".split():  # noqa: SIM905
        assert group in text


def test_a_notebook_shows_the_explanation_as_text():
    shown = soilrules.classify(sample="<b>", fines=95, liquid_limit=55, plastic_limit=21)._repr_html_()
    assert "&lt;b&gt;" in shown and "fat clay" in shown


@pytest.mark.parametrize("value", [55, 55.0, "55", " 55 ", "55 %", np.int32(55), np.float32(55), Decimal(55)])
def test_a_number_may_come_in_any_type(value):
    assert soilrules.classify(fines=95, liquid_limit=value, plastic_limit=21).uscs.symbol == "CH"


@pytest.mark.parametrize("value", [True, "fifty", "5 5", "55 kg", "5,5", [55], float("inf"), 10**400, -1, "1e99"])
def test_what_is_no_number_makes_the_sample_invalid(value):
    result = soilrules.classify(fines=95, liquid_limit=value, plastic_limit=21)
    assert (result.status, result.uscs.symbol, result.uscs.possible) == ("invalid", None, ())
    assert "liquid limit" in result.notes[0] and "Invalid" in result.explain()
    table = soilrules.classify_table({"fines": [95, 95], "liquid_limit": [value, 55], "plastic_limit": [21, 21]})
    assert list(table["status"]) == ["invalid", "classified"]


def test_sizes_out_of_order_are_invalid():
    assert soilrules.classify(d10=0.5, d30=0.2, d60=1).notes == ("D10 0.5 mm is over D30 0.2 mm, which is impossible",)


def test_a_name_that_is_no_fact_is_an_error():
    with pytest.raises(soilrules.SoilrulesError, match="liquid_limit"):
        soilrules.classify(liquid_limt=40)


@pytest.mark.parametrize("kind", [dict, pl.DataFrame, pd.DataFrame])
def test_a_table_comes_back_as_the_same_kind(kind):
    result = soilrules.classify_table(kind(COLUMNS))
    assert type(result) is kind
    assert {name: plain(result[name]) for name in WANTED} == WANTED


@pytest.mark.parametrize("kind", [dict, pl.DataFrame, pd.DataFrame])
@pytest.mark.parametrize("count", [0, 1])
def test_a_table_may_be_empty_or_one_row(kind, count):
    result = soilrules.classify_table(kind({name: column[:count] for name, column in COLUMNS.items()}))
    assert {name: plain(result[name]) for name in WANTED} == {name: WANTED[name][:count] for name in WANTED}


def test_a_pandas_frame_keeps_its_index_and_its_nullable_columns_are_read():
    frame = pd.DataFrame(COLUMNS, index=[9, 7, 5, 3]).convert_dtypes()
    assert soilrules.classify_table(frame).loc[5, "uscs_name"] == "silt with sand"


def test_single_precision_does_not_move_a_value_off_its_limit():
    soil = {"fines": [95, 95], "liquid_limit": [30, 40], "plasticity_index": [7.3, 14.6]}  # both on the A-line
    arrays = {name: np.float32(column) for name, column in soil.items()}
    lists = {name: list(column) for name, column in arrays.items()}
    for table in (arrays, lists, pl.DataFrame(arrays), pd.DataFrame(arrays), pd.DataFrame(soil, dtype="Float32")):
        assert list(soilrules.classify_table(table)["uscs_symbol"]) == ["CL", "CL"]
    assert soilrules.classify(fines=95, LL=50.1, PI=np.float32(21.973)).uscs.symbol == "CH"


@pytest.mark.parametrize("table", [[1, 2], {"LL": 40}, {"LL": [1, 2], "PL": [1]}, {"colour": ["red"]}])
def test_what_is_no_table_is_an_error(table):
    with pytest.raises(soilrules.SoilrulesError):
        soilrules.classify_table(table)


def test_a_row_does_not_depend_on_its_neighbours(monkeypatch):
    soils = soils_on_the_limits(300, seed=8)
    soils[5]["passing_no200"], soils[6]["passing_no4"], soils[7]["liquid_limit"] = "x", None, None
    whole = as_rows(soilrules.classify_table(as_columns(soils)))
    assert as_rows(soilrules.classify_table(as_columns(soils[::-1]))) == whole[::-1]
    monkeypatch.setattr(table_module, "CHUNK_ROWS", 13)
    assert as_rows(soilrules.classify_table(as_columns(soils))) == whole


def test_the_input_is_left_as_it_was():
    table = {"fines": np.array([95.0, 150.0]), "LL": np.array([0.0, 40.0]), "PL": np.array([0.0, np.nan])}
    copy = {name: column.copy() for name, column in table.items()}
    soilrules.classify_table(table)
    assert all(np.array_equal(table[name], copy[name], equal_nan=True) for name in table)


def test_rules_pickle(tmp_path):
    path = tmp_path / "county.yaml"
    path.write_text("format: 1\nid: aashto\nextends: aashto\nfacts:\n  a7_line:\n    formula: liquid_limit - 20\n")
    rules = soilrules.load_rules(path)
    assert soilrules.classify(fines=65, LL=55, PL=21, rules=rules).aashto.group == "A-7-5"
    path.unlink()
    assert soilrules.classify(fines=65, LL=55, PL=21, rules=pickle.loads(pickle.dumps(rules))).aashto.group == "A-7-5"


def test_possible_classes_come_in_the_order_of_the_table():
    result = soilrules.classify(passing_no10=91, passing_no40=62, passing_no200=30)
    assert result.aashto.possible == ("A-2-4", "A-2-5", "A-2-6", "A-2-7")


def test_the_explanation_ends_with_advice_unless_the_sample_is_invalid():
    assert "sheepsfoot" in soilrules.classify(gravel=0, fines=65, LL=55, PL=21).explain()
    assert "sheepsfoot" not in soilrules.classify(gravel=60, fines=65, LL=55, PL=21).explain()


def test_full_width_digits_are_digits_but_a_superscript_is_not():
    assert soilrules.classify(fines="\uff16\uff15", LL=55, PL="\uff2e\uff30").uscs.symbol == "MH"
    assert soilrules.classify(fines=65, LL="5²", PL=21).status == "invalid"


def test_a_system_may_be_named_by_its_file(tmp_path):
    (tmp_path / "Own.yaml").write_text("format: 1\nid: own\nextends: aashto\n")
    result = soilrules.classify(fines=65, LL=55, PL=21, systems=[tmp_path / "Own.yaml", "USCS"])
    assert (result.own.group, result.uscs.symbol) == ("A-7-6", "CH")


def test_a_group_may_be_given_with_its_index_and_is_then_not_asked_for():
    result = soilrules.accept("aashto_m57_subgrade", RC=96, moisture_offset=3, aashto_group="A-6(12)")
    assert result.verdict == "fail"
    assert "Undetermined" not in result.explain()


def test_a_fraction_takes_its_unit_from_the_heading():
    result = soilrules.calc({"mould volume (ft3)": "1/30", "wet_soil_mass": "4 lb"})
    assert result.wet_density == pytest.approx(120)


def test_a_mass_on_any_sieve_keeps_its_unit():
    result = soilrules.calc(mass_retained_no4="1 kg", mass_retained_pan="3 kg")
    assert (result["mass_retained_no4"].unit, result.passing_no4) == ("kg", 75)
