"""Fractions and coefficients of a grading curve. Percentages are by dry mass, and sizes in mm."""

import numpy as np

from soilrules.calculators.registry import derives
from soilrules.columns import Numbers


@derives("fines", "{passing_no200}", monotone=True)
def fines(passing_no200: Numbers) -> Numbers:
    """Fines pass the No. 200 sieve (ASTM D2487)."""
    return passing_no200


@derives("gravel", "100 - {passing_no4}", monotone=True)
def gravel(passing_no4: Numbers) -> Numbers:
    """Gravel stays on the No. 4 sieve (ASTM D2487)."""
    return 100 - passing_no4


@derives("sand", "100 - {gravel} - {fines}", falls=["gravel", "fines"])
def sand(gravel: Numbers, fines: Numbers) -> Numbers:
    """The three fractions make up the sample."""
    return 100 - gravel - fines


@derives("gravel", "100 - {sand} - {fines}")
def gravel_by_difference(sand: Numbers, fines: Numbers) -> Numbers:
    """The three fractions make up the sample."""
    return 100 - sand - fines


@derives("fines", "100 - {gravel} - {sand}")
def fines_by_difference(gravel: Numbers, sand: Numbers) -> Numbers:
    """The three fractions make up the sample."""
    return 100 - gravel - sand


@derives("passing_no200", "{fines}")
def passing_no200(fines: Numbers) -> Numbers:
    """Fines are a point on the curve."""
    return fines


@derives("passing_no4", "100 - {gravel}")
def passing_no4(gravel: Numbers) -> Numbers:
    """Gravel is a point on the curve."""
    return 100 - gravel


@derives("cu", "{d60} / {d10}", falls=["d10"])
def uniformity(d60: Numbers, d10: Numbers) -> Numbers:
    """Coefficient of uniformity (ASTM D2487)."""
    return d60 / d10


@derives("cc", "{d30} × {d30} / ({d10} × {d60})", falls=["d10", "d60"])
def curvature(d30: Numbers, d10: Numbers, d60: Numbers) -> Numbers:
    """Coefficient of curvature (ASTM D2487)."""
    return d30 * d30 / (d10 * d60)


@derives("d60", "{cu} × {d10}", inverse=True, calc_only=True)
def d60_from_uniformity(cu: Numbers, d10: Numbers) -> Numbers:
    """Cu = D60 / D10."""
    return cu * d10


@derives("d10", "{d60} / {cu}", inverse=True, calc_only=True)
def d10_from_uniformity(d60: Numbers, cu: Numbers) -> Numbers:
    """Cu = D60 / D10."""
    return d60 / cu


@derives("d30", "√({cc} × {d10} × {d60})", inverse=True, calc_only=True)
def d30_from_curvature(cc: Numbers, d10: Numbers, d60: Numbers) -> Numbers:
    """Cc = D30² / (D10 D60)."""
    return np.sqrt(cc * d10 * d60)


def rebase(passing: Numbers, passing_basis: Numbers) -> Numbers:
    """Percent passing as a share of the material that passes the basis sieve."""
    return 100 * passing / passing_basis


def passing_at(size: Numbers, d1: Numbers, p1: Numbers, d2: Numbers, p2: Numbers) -> Numbers:
    """Percent passing a size, on the straight line through two sieves against log size."""
    return p1 + (p2 - p1) * np.log(size / d1) / np.log(d2 / d1)


def size_at(percent: Numbers, d1: Numbers, p1: Numbers, d2: Numbers, p2: Numbers) -> Numbers:
    """The size that a percentage passes, on the same line."""
    return d1 * np.exp(np.log(d2 / d1) * (percent - p1) / (p2 - p1))
