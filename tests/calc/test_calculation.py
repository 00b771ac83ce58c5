import random

import pytest

import soilrules
from soilrules import calc


def test_a_result_has_numbers_and_their_working():
    result = calc(wet_density="19.6 kN/m3", water_content=12)
    assert result.dry_density == pytest.approx(17.5)
    assert (result["dry_density"].unit, result["dry_density"].working) == ("kN/m3", "19.6 kN/m3 / (1 + 12/100)")
    assert [each.fact for each in result] == ["wet_density", "water_content", "dry_density"]
    assert result.void_ratio is None
    with pytest.raises(AttributeError):
        _ = result.void_ration


def test_an_impossible_record_gives_no_bare_number():
    result = calc(dry_density="105 pcf", water_content=30, specific_gravity=2.7)
    assert (result.status, result.saturation, result["saturation"].status) == ("invalid", None, "invalid")


def test_an_impossible_fact_is_not_called_missing():
    result = calc(dry_density=2.8, specific_gravity=2.7, find="void_ratio")
    assert (result["void_ratio"].status, result.missing["void_ratio"]) == ("invalid", [])
    assert "undetermined" not in result.explain()


def test_only_what_rests_on_a_contradiction_is_in_doubt():
    result = calc(void_ratio=0.5, porosity=50, specific_gravity=2.7, liquid_limit=40, plastic_limit=20)
    assert (result["dry_density"].status, result["plasticity_index"].status) == ("contradictory", "derived")
    assert result.advice == ()


@pytest.mark.parametrize(
    ("facts", "status"),
    [
        ({"water_content": 20, "tin_mass": 20, "tin_wet_mass": 132, "tin_dry_mass": 120}, "contradictory"),
        ({"water_content": 12.1, "tin_mass": 20, "tin_wet_mass": 132, "tin_dry_mass": 120}, "ok"),
        ({"liquid_limit": 40, "plastic_limit": 20, "plasticity_index": 25}, "contradictory"),
        ({"d10": 0.1, "d60": 0.6, "cu": 8}, "contradictory"),
        ({"water_content": 10, "saturation": 0}, "contradictory"),
        ({"sieve_dry_mass": 100, "mass_retained_no200": 80, "fines": 40}, "contradictory"),
        ({"compaction_test": "standard", "compactive_energy": 600}, "ok"),
        ({"compaction_test": "standard", "compactive_energy": 2700}, "contradictory"),
        ({"water_content": 10, "gauge_water_content": 14}, "ok"),
        ({"target_water_content": 10, "optimum_water_content": 14}, "ok"),
        ({"liquid_limit": 22, "plastic_limit": "NP", "plasticity_index": "NP"}, "ok"),
    ],
)
def test_what_counts_as_a_contradiction(facts, status):
    assert calc(facts).status == status


@pytest.mark.parametrize(
    ("facts", "name", "value", "unit"),
    [
        ({"Gs": 2.7, "e": 0.5}, "dry_density", 1.8, "Mg/m3"),
        ({"Gs": 2.7, "e": 0.5, "water_density": "62.4 pcf"}, "dry_density", 112.32, "pcf"),
        ({"specimen_dry_mass": "5 lb", "w": 10}, "specimen_wet_mass", 5.5, "lb"),
        ({"fill_width": "30 ft", "fill_height": "3 ft", "fill_length": "300 ft"}, "fill_volume", 1000, "yd3"),
        ({"fill_volume": "1 yd3", "fill_dry_density": "100 pcf"}, "fill_dry_mass", 2700, "lb"),
        ({"fill_volume": 10, "fill_dry_density": "18 kN/m3"}, "fill_dry_mass", 180, "kN"),
    ],
)
def test_results_come_in_the_units_of_the_input(facts, name, value, unit):
    found = calc(facts)[name]
    assert (found.value, found.unit) == (pytest.approx(value), unit)


def test_what_was_assumed_is_said_and_only_where_it_is_used():
    assert "water_density" not in calc(wet_density=1.9, water_content=10)
    result = calc(dry_density=1.8, water_content=10, optimum_water_content=15)
    assert result["dry_density"].formula == "given, Mg/m3 assumed"
    assert {each.fact for each in result if each.status == "assumed"} == {"water_density", "target_water_content"}


# One soil and one job, so that any choice of these is consistent.
WORLD = {
    "specific_gravity": 2.7, "void_ratio": 0.5, "water_content": 10, "dry_density": 1.8, "wet_density": 1.98,
    "saturation": 54, "max_void_ratio": 0.8, "min_void_ratio": 0.35, "min_dry_density": 1.5, "max_index_density": 2,
    "relative_density": 200 / 3, "specimen_volume": 1000, "specimen_dry_mass": 1800, "specimen_wet_mass": 1980,
    "liquid_limit": 40, "plastic_limit": 20, "plasticity_index": 20, "target_water_content": 14,
    "borrow_void_ratio": 0.8, "borrow_dry_density": 1.5, "borrow_volume": 120, "fill_volume": 100,
    "fill_dry_density": 1.8, "fill_void_ratio": 0.5, "truck_volume": 10, "truckloads": 12,
}  # fmt: skip


def test_every_way_that_is_offered_gives_the_fact():
    chance, tried = random.Random(4), 0
    for target in WORLD:
        facts = {name: WORLD[name] for name in chance.sample(sorted(set(WORLD) - {target}), 4)}
        for way in calc(facts, find=target).missing.get(target, ()):
            assert target not in way
            assert facts.keys().isdisjoint(way)
            if WORLD.keys() >= set(way):
                result = calc(facts | {name: WORLD[name] for name in way}, find=target)
                assert (result.status, result[target].value) == ("ok", pytest.approx(WORLD[target])), way
                tried += 1
    assert tried > 30


@pytest.mark.parametrize(
    ("facts", "target", "first"),
    [
        ({"water_content": 12}, "saturation", ("wet_density", "specific_gravity")),
        ({"void_ratio": 0.5}, "relative_density", ("max_void_ratio", "min_void_ratio")),
        ({"d10": 0.1}, "cu", ("d60",)),
        ({}, "compactive_energy", ("compaction_test",)),
    ],
)
def test_the_likeliest_way_comes_first(facts, target, first):
    assert calc(facts, find=target).missing[target][0] == first


def test_any_sieve_can_be_found_on_the_curve():
    result = calc({"passing_1mm": 80, "passing_0.25mm": 40}, find="passing_0.5mm")
    assert result["passing_0.5mm"].value == pytest.approx(60)


@pytest.mark.parametrize("name", ["effort", "sample", "", "nonsense"])
def test_only_a_number_can_be_found(name):
    with pytest.raises(soilrules.SoilrulesError):
        calc(water_content=12, find=name)


def test_no_mix_of_values_raises_or_prints_a_number_that_is_not_one():
    chance = random.Random(4)
    names = [name for name, fact in soilrules.load_rules().glossary.facts.items() if not (fact.words or fact.text)]
    for _ in range(300):
        start = chance.randrange(len(names))
        pool = names[start : start + 10] + list(WORLD)[:6]
        facts = {name: chance.choice([0, 1, 2, 2.7, 15, 25, 100, 1e-9, 1e9, -1]) for name in chance.sample(pool, 5)}
        words = calc(facts).explain().replace("(", " ").replace(")", " ").split()
        assert not {"nan", "inf", "-inf", "None"} & set(words), facts


def test_the_usual_results_come_first_and_each_follows_its_inputs():
    facts = [each.fact for each in calc(wet_density=19.6, w=12, Gs=2.7, MDD=18.1) if each.status == "derived"]
    assert facts[:4] == ["dry_density", "void_ratio", "saturation", "relative_compaction"]
    assert facts[-1] == "void_ratio_at_optimum"


@pytest.mark.parametrize(
    ("mass", "volume", "density", "unit"),
    [("27.2 lb", "0.25 ft3", 108.8, "pcf"), ("160 N", "0.01 m3", 16, "kN/m3"), ("160 g", "100 cm3", 1.6, "Mg/m3")],
)
def test_a_density_is_in_the_units_of_the_weighing(mass, volume, density, unit):
    result = calc(specimen_dry_mass=mass, specimen_volume=volume, Gs=2.7)
    assert (result.dry_density, result["dry_density"].unit) == (pytest.approx(density), unit)
    assert result["solids_volume"].unit == volume.split()[1]


def test_the_unit_taken_for_a_bare_density_is_named():
    assert calc(wet_density=120, dry_density="16.5 kN/m3")["wet_density"].formula == "given, pcf assumed"


def test_a_saturated_soil_needs_exactly_no_water():
    result = calc(Sr=100, w=30, Gs=2.7)
    assert (result.water_to_saturate, result["water_to_saturate"].value, result["air_voids"].working) == (0, 0, "")


def test_coefficients_and_indexes_lead_back_to_what_they_are_made_of():
    sand = calc(cu=6, cc=1.5, d10=0.1)
    assert (sand.d60, sand.d30, calc(cu=6, d60=0.6).d10) == pytest.approx((0.6, 0.3, 0.1))
    assert calc(LL=45, PL=25, LI=0.5).water_content == 35


@pytest.mark.parametrize("facts", [{"Dr": 0.6}, {"drop_height": 30.5}, {"layer_thickness": 3}])
def test_a_figure_that_is_probably_in_another_unit_gets_a_note(facts):
    assert " is very " in calc(**facts).notes[0]


def test_find_leaves_out_notes_on_other_facts():
    grading = {"passing_no40": 47, "passing_no200": 30.4}
    assert (len(calc(grading).notes), calc(grading, find="fines").notes) == (1, ())


@pytest.mark.parametrize(("name", "offer"), [("S", "Sr"), ("unit_weight", "wet_density"), ("volume", "specimen_vol")])
def test_a_name_that_could_be_several_facts_is_offered_them(name, offer):
    with pytest.raises(soilrules.SoilrulesError, match=f"Did you mean .*{offer}"):
        calc({name: 1})
