"""The oversize correction of ASTM D4718, in both directions. Densities are in Mg/m3, shares in percent."""

from soilrules.calculators.registry import derives
from soilrules.columns import UNKNOWN, Numbers, where


@derives(
    "corrected_max_dry_density",
    "100 / ((100 - {oversize}) / {max_dry_density} + {oversize} / ({oversize_specific_gravity} × {water_density}))",
)
def corrected_max_dry_density(
    max_dry_density: Numbers, oversize: Numbers, oversize_specific_gravity: Numbers, water_density: Numbers
) -> Numbers:
    """The laboratory maximum with the oversize put back. The volumes of the two fractions add."""
    return 100 / ((100 - oversize) / max_dry_density + oversize / (oversize_specific_gravity * water_density))


@derives(
    "corrected_optimum_water_content",
    "((100 - {oversize}) × {optimum_water_content} + {oversize} × {oversize_water_content}) / 100",
)
def corrected_optimum_water_content(
    optimum_water_content: Numbers, oversize: Numbers, oversize_water_content: Numbers
) -> Numbers:
    return ((100 - oversize) * optimum_water_content + oversize * oversize_water_content) / 100


@derives(
    "finer_dry_density",
    "(100 - {oversize}) / (100 / {dry_density} - {oversize} / ({oversize_specific_gravity} × {water_density}))",
)
def finer_dry_density(
    dry_density: Numbers, oversize: Numbers, oversize_specific_gravity: Numbers, water_density: Numbers
) -> Numbers:
    """The field density with the oversize taken out. There is none if the oversize alone would fill the hole."""
    room = 100 / dry_density - oversize / (oversize_specific_gravity * water_density)
    return where((room > 0) & (oversize < 100), (100 - oversize) / room, UNKNOWN)


@derives("finer_water_content", "(100 × {water_content} - {oversize} × {oversize_water_content}) / (100 - {oversize})")
def finer_water_content(water_content: Numbers, oversize: Numbers, oversize_water_content: Numbers) -> Numbers:
    return where(oversize < 100, (100 * water_content - oversize * oversize_water_content) / (100 - oversize), UNKNOWN)
