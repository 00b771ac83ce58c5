"""Every scenario in features/."""

from pytest_bdd import scenarios

scenarios("../features")
