"""The pytest plugin that holds every step."""

import pkgutil

import pytest

from soilrules.rulebook.library import Rules, built_in_rules
from soilrules.scenarios import steps
from soilrules.scenarios.case import Case

pytest_plugins = [f"{steps.__name__}.{module.name}" for module in pkgutil.iter_modules(steps.__path__)]


@pytest.fixture
def soil_rules() -> Rules:
    return built_in_rules()


@pytest.fixture
def soil_case(soil_rules: Rules) -> Case:
    return Case(soil_rules)
