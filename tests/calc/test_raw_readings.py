"""Raw readings reach `classify` and `accept` through the same calculators, and trouble no other row."""

import numpy as np
import pytest

import soilrules

MASSES = {"sieve_dry_mass": 500, "mass_retained_no4": 25, "mass_retained_no10": 75, "mass_retained_no40": 150}
MASSES |= {"mass_retained_no200": 150}
TRIALS = {"LL blows 1": 10, "LL w 1": 46, "LL blows 2": 20, "LL w 2": 43, "LL blows 3": 40, "LL w 3": 40, "PL w": 22}


def test_a_sample_is_classified_from_the_bench():
    result = soilrules.classify(MASSES | TRIALS)
    assert (result.aashto.group, result.uscs.symbol) == ("A-2-7", "SC")
    assert "100 × (1 - (25 g + 75 g + 150 g + 150 g) / 500 g)" in " ".join(result.explain().split())


def test_rows_with_and_without_readings_share_a_table():
    rows = [MASSES | TRIALS, {"passing_no4": 100, "passing_no200": 90, "LL": 60, "PL": 20}, MASSES]
    table = {name: np.array([row.get(name, np.nan) for row in rows], float) for row in rows for name in row}
    result = soilrules.classify_table(table)
    assert list(result["uscs_symbol"]) == ["SC", "CH", None]
    assert result["notes"][1] is None


def test_a_trial_may_be_given_by_its_tin_beside_others_given_by_their_water_content():
    tin = {"liquid_limit_tin_mass_3": 10, "liquid_limit_wet_mass_3": 38, "liquid_limit_dry_mass_3": 30}
    facts = {name: value for name, value in TRIALS.items() if name != "LL w 3"} | tin
    assert soilrules.calc(facts).unrounded_liquid_limit == pytest.approx(43 - 3 * np.log2(25 / 20))


def test_the_flow_line_is_the_least_squares_line():
    blows, water = [16, 21, 27, 34], [47.1, 44.2, 43.9, 41.0]
    facts = {f"LL {kind} {n}": v for kind, each in (("blows", blows), ("w", water)) for n, v in enumerate(each, 1)}
    expected = np.polyval(np.polyfit(np.log10(blows), water, 1), np.log10(25))
    assert soilrules.calc(facts).unrounded_liquid_limit == pytest.approx(expected)


@pytest.mark.parametrize(
    ("trials", "limit", "note"),
    [
        ([(15, 40), (25, 42), (35, 44)], None, "does not fall with blows"),
        ([(10, 46), (14, 44.5), (20, 43)], 42, "extrapolated"),
        ([(15, 44), (35, 40)], None, "run three with different blows"),
        ([(25, 40), (25, 42)], 41, "differ by more than 1"),
        ([(25, 40), (30, None)], 40, "trial 2 is not used"),
    ],
)
def test_doubtful_trials_get_a_note(trials, limit, note):
    result = soilrules.calc(
        {f"LL {kind} {n}": v for n, each in enumerate(trials, 1) for kind, v in zip(("blows", "w"), each, strict=True)}
    )
    assert result.liquid_limit == limit
    assert note in " ".join(result.notes)


def test_masses_with_nothing_to_divide_by_give_no_grading():
    result = soilrules.calc(mass_retained_no4=25, mass_retained_no200=150)
    assert result.fines is None
    assert "sieve_dry_mass" in result.notes[0]


@pytest.mark.parametrize(
    "heading", ["% retained No. 200", "percent_retained_no200", "retained_no200", "mass_retained_no200 (%)"]
)
def test_percent_retained_is_never_read_as_passing(heading):
    try:
        fines = soilrules.calc({heading: 80, "sieve_dry_mass": 500}).fines
    except soilrules.SoilrulesError:
        fines = None
    assert fines in (None, 20)


def test_a_field_test_is_judged_from_its_tin():
    tin = {"tin_mass": 20, "tin_wet_mass": 132, "tin_dry_mass": 120}
    result = soilrules.accept("rc95", wet_density="19.6 kN/m3", max_dry_density="18.1 kN/m3", **tin)
    assert (result.verdict, result.relative_compaction) == ("pass", pytest.approx(100 * 17.5 / 18.1))


@pytest.mark.parametrize(("dry", "water"), [(105, 25), (105, 60)])
def test_a_field_test_above_zero_air_voids_stays_suspect(dry, water):
    result = soilrules.accept("rc95", dry_density=dry, water_content=water, specific_gravity=2.7, max_dry_density=106)
    assert result.verdict == "suspect"


def test_facts_that_a_class_does_not_rest_on_leave_it_alone():
    soil = {"passing_no4": 100, "passing_no200": 90, "LL": 60, "PL": 20}
    result = soilrules.classify(soil, dry_density=2.9, specific_gravity=2.7, void_ratio=2, water_content=90)
    assert (result.status, result.notes) == ("classified", ())
