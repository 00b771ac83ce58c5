"""Seeded soils that crowd on, and just either side of, every limit of both standards."""

import random
from decimal import Decimal as D

NUDGES = [D(each) for each in ("0", "0", "0", "0.01", "-0.01", "0.4", "-0.4", "0.5", "-0.5", "1", "-1")]


def _near(rng, limits, low, high):
    """A value by one of some limits, or now and then any value, within a range."""
    value = D(rng.choice(limits)) + rng.choice(NUDGES) if rng.random() < 0.8 else D(rng.randrange(1000)) / 10
    return value if low <= value <= high else low + (high - low) * rng.randrange(11) / 10


def soil_on_the_limits(rng):
    fines = _near(rng, [5, 5, 10, 12, 12, 15, 25, 35, 36, 50, 70, 85], 0, D(100))
    no4 = _near(rng, [85, fines + 15, (100 + fines) / 2, 100], fines, D(100))
    no40 = _near(rng, [30, 50, 51], fines, no4)
    soil = {"passing_no4": no4, "passing_no10": _near(rng, [50], no40, no4), "passing_no40": no40}
    soil["passing_no200"] = fines
    liquid = _near(rng, [20, "25.5", 29, 40, 41, 50, 120], 10, D(150))
    index = _near(rng, [4, 6, 7, 10, 11, liquid - 30, D("0.73") * (liquid - 20)], 1, liquid - 1)
    form = rng.random()
    soil["liquid_limit"] = None if form < 0.08 else liquid
    soil["plasticity_index"] = "NP" if form < 0.16 else index if form < 0.6 else None
    soil["plastic_limit"] = liquid - index if form >= 0.6 else None
    dried = liquid * D("0.75") + rng.choice(NUDGES)
    soil["liquid_limit_oven_dried"] = dried if form >= 0.08 and rng.random() < 0.4 else None
    soil["cu"] = _near(rng, [4, 6, 6], 1, D(100))
    soil["cc"] = _near(rng, [1, 2, 3], D("0.1"), D(10))
    for name, share in (("peat", 0.01), ("cobbles", 0.05), ("boulders", 0.05)):
        soil[name] = "yes" if rng.random() < share else None
    return {name: float(value) if isinstance(value, D) else value for name, value in soil.items()}


def soils_on_the_limits(count, seed):
    rng = random.Random(seed)
    return [soil_on_the_limits(rng) for _ in range(count)]


def as_columns(soils):
    names = dict.fromkeys(name for soil in soils for name in soil)
    return {name: [soil.get(name) for soil in soils] for name in names}


def as_rows(columns):
    """The rows of a result, with None for NaN."""
    cells = zip(*columns.values(), strict=True)
    return [
        {name: value if value == value else None for name, value in zip(columns, row, strict=True)} for row in cells
    ]
