"""The pytest plugin that holds every step."""

import pkgutil
from pathlib import Path

import pytest
from pytest_bdd.parser import Feature

from soilrules.rulebook.library import built_in_rules
from soilrules.scenarios import steps
from soilrules.scenarios.case import Case

pytest_plugins = [f"{steps.__name__}.{module.name}" for module in pkgutil.iter_modules(steps.__path__)]


@pytest.fixture
def soil_case() -> Case:
    return Case(built_in_rules())


@pytest.hookimpl(optionalhook=True)
def pytest_bdd_before_scenario(request: pytest.FixtureRequest, feature: Feature) -> None:
    request.getfixturevalue("soil_case").folder = Path(feature.filename).parent
