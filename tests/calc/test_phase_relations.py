"""The phase relations agree whichever sufficient set they start from, and any contradiction among them is found."""

from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import soilrules
from soilrules.facts.derive import derive
from soilrules.facts.headers import match_columns


def phases(solids, water, air, specific_gravity):
    """Every fact from its definition, for a block with these volumes."""
    voids, total, dry_mass = water + air, solids + water + air, solids * specific_gravity
    return {
        "specific_gravity": specific_gravity,
        "water_content": 100 * water / dry_mass,
        "void_ratio": voids / solids,
        "porosity": 100 * voids / total,
        "saturation": 100 * (water / voids),
        "air_voids": 100 * air / total,
        "air_content": 100 * (air / voids),
        "dry_density": dry_mass / total,
        "wet_density": (dry_mass + water) / total,
        "saturated_density": (dry_mass + voids) / total,
        "submerged_density": (dry_mass - solids) / total,
        "saturated_water_content": 100 * voids / dry_mass,
    }


def rank(names, water=0.41, air=0.23):
    """How many of the three degrees of freedom some facts fix."""
    at = np.array([water, air, 2.68])
    changes = [(phases(1, *(at + step)), phases(1, *(at - step))) for step in np.eye(3) * 1e-6]
    return np.linalg.matrix_rank([[(up[name] - down[name]) / 2e-6 for up, down in changes] for name in names], 1e-5)


def typed(facts):
    return {name: f"{value!r} Mg/m3" if name.endswith("density") else value for name, value in facts.items()}


NAMES = list(phases(1, 1, 1, 1))
TRIPLES = list(combinations(NAMES, 3))
SUFFICIENT = [names for names in TRIPLES if rank(names) == 3]
SOILS = st.builds(phases, st.just(1), st.floats(0.05, 1.5), st.floats(0.02, 0.6), st.floats(2.2, 3.2))


@pytest.mark.parametrize(("wet", "airy"), [(1, 1), (1, 0), (0, 1)], ids=["moist", "saturated", "dry"])
def test_every_sufficient_set_gives_the_rest_and_no_set_gives_a_wrong_value(wet, airy):
    random, size = np.random.default_rng(4), 200
    water, air = wet * random.uniform(0.02, 2, size), airy * random.uniform(0.01, 0.8, size)
    truth = phases(1, water, air, random.uniform(1.5, 3.5, size))
    glossary = soilrules.load_rules().glossary
    for names in TRIPLES:
        columns = [(f"{name} (Mg/m3)" if name.endswith("density") else name, truth[name]) for name in names]
        facts = derive(match_columns(columns, size, glossary), glossary, thorough=True)
        sufficient = rank(names, 0.41 * wet, 0.23 * airy) == 3
        assert not np.any(facts.invalid), names
        for name in NAMES:
            found = np.broadcast_to(facts.value(name), size)
            right = np.isclose(found, truth[name], rtol=1e-7, atol=1e-7)
            assert np.all(right if sufficient else right | np.isnan(found)), (names, name)


def test_the_sets_include_those_that_need_simultaneous_equations():
    assert ("specific_gravity", "saturation", "wet_density") in SUFFICIENT
    assert ("water_content", "saturation", "saturated_density") in SUFFICIENT
    assert ("water_content", "dry_density", "wet_density") not in SUFFICIENT


@given(SOILS, st.sampled_from(SUFFICIENT), st.sets(st.sampled_from(NAMES)))
def test_more_facts_than_are_needed_contradict_nothing(soil, names, more):
    result = soilrules.calc(typed({name: soil[name] for name in (*names, *sorted(more))}))
    assert result.status == "ok"
    assert {name: getattr(result, name) for name in NAMES} == pytest.approx(soil, rel=1e-6)


@given(SOILS)
def test_facts_rounded_to_four_figures_contradict_nothing(soil):
    assert soilrules.calc(typed({name: float(f"{value:.4g}") for name, value in soil.items()})).status == "ok"


@settings(max_examples=150)
@given(st.sampled_from(SUFFICIENT), st.sampled_from(NAMES), st.sets(st.sampled_from(NAMES)))
def test_a_fact_that_is_far_out_is_never_passed(names, wrong, more):
    soil = phases(1, 0.41, 0.23, 2.68)
    facts = {name: soil[name] for name in (*names, *sorted(more))}
    if rank([name for name in facts if name != wrong]) == 3:
        assert soilrules.calc(typed(facts | {wrong: 0.6 * soil[wrong]})).status in ("contradictory", "invalid")


def test_a_contradiction_cannot_hide_behind_pairs_that_agree():
    result = soilrules.calc(
        wet_density=1.98,
        dry_density=1.8,
        water_content=10,
        void_ratio=0.5,
        porosity=33.3,
        saturation=80,
        air_content=20,
    )
    assert result.status == "contradictory"
    assert "which would make it 54" in result.notes[0]
