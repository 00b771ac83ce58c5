"""Statistics of a lot. A specification that names one of these supplies its `lower_limit` or `upper_limit`."""

import numpy as np

from soilrules.calculators.registry import derives
from soilrules.columns import SLACK, UNKNOWN, Numbers, where


@derives("lot_size_root", "√{lot_size}")
def lot_size_root(lot_size: Numbers) -> Numbers:
    return np.sqrt(lot_size)


def _percent_inside(margin: Numbers, deviation: Numbers, size: Numbers) -> Numbers:
    """The share of a lot inside one limit, by the closed form of the table in FAA Item C-110.

    It needs three tests. The table has whole percentages, and a quality index between two takes the higher.
    """
    from scipy.special import betainc

    # With no scatter, all of the lot is on the side of its mean.
    quality = where(deviation < SLACK, where(margin < -SLACK, -np.inf, np.inf), margin / deviation)
    position = np.clip(0.5 - quality * np.sqrt(size) / (2 * (size - 1)), 0, 1)
    percent = 100 * (1 - betainc(size / 2 - 1, size / 2 - 1, position))
    return where(size >= 3, np.ceil(np.round(percent, 6)), UNKNOWN)


@derives("percent_above_limit", "table at Q = ({lot_mean} - {lower_limit}) / {lot_deviation} for {lot_size} tests")
def percent_above_limit(lot_mean: Numbers, lot_deviation: Numbers, lot_size: Numbers, lower_limit: Numbers) -> Numbers:
    return _percent_inside(lot_mean - lower_limit, lot_deviation, lot_size)


@derives("percent_below_limit", "table at Q = ({upper_limit} - {lot_mean}) / {lot_deviation} for {lot_size} tests")
def percent_below_limit(lot_mean: Numbers, lot_deviation: Numbers, lot_size: Numbers, upper_limit: Numbers) -> Numbers:
    return _percent_inside(upper_limit - lot_mean, lot_deviation, lot_size)
