"""The phase relations at the peak of a compaction curve. Densities are in Mg/m3, shares in percent."""

from soilrules.calculators import phase
from soilrules.calculators.registry import derives
from soilrules.columns import Numbers


@derives("void_ratio_at_optimum", "{specific_gravity} × {water_density} / {max_dry_density} - 1", lenient=True)
def void_ratio_at_optimum(specific_gravity: Numbers, water_density: Numbers, max_dry_density: Numbers) -> Numbers:
    """The void ratio at the maximum dry density."""
    return phase.void_ratio(specific_gravity, water_density, max_dry_density)


@derives("max_dry_density", "{specific_gravity} × {water_density} / (1 + {void_ratio_at_optimum})", inverse=True)
def max_dry_density_from_void_ratio(
    specific_gravity: Numbers, water_density: Numbers, void_ratio_at_optimum: Numbers
) -> Numbers:
    """For a laboratory result that is stated as a void ratio."""
    return specific_gravity * water_density / (1 + void_ratio_at_optimum)


@derives(
    "saturation_at_optimum", "{optimum_water_content} × {specific_gravity} / {void_ratio_at_optimum}", lenient=True
)
def saturation_at_optimum(
    optimum_water_content: Numbers, specific_gravity: Numbers, void_ratio_at_optimum: Numbers
) -> Numbers:
    """Water over voids at the peak."""
    return phase.saturation(optimum_water_content, specific_gravity, void_ratio_at_optimum)


@derives("air_content_at_optimum", "100 - {saturation_at_optimum}", lenient=True)
def air_content_at_optimum(saturation_at_optimum: Numbers) -> Numbers:
    """Air over voids at the peak."""
    return 100 - saturation_at_optimum


@derives(
    "air_voids_at_optimum",
    "(100 - {saturation_at_optimum}) × {void_ratio_at_optimum} / (1 + {void_ratio_at_optimum})",
    lenient=True,
)
def air_voids_at_optimum(saturation_at_optimum: Numbers, void_ratio_at_optimum: Numbers) -> Numbers:
    """Air over total volume at the peak."""
    return (100 - saturation_at_optimum) * void_ratio_at_optimum / (1 + void_ratio_at_optimum)


@derives(
    "zero_air_voids_at_optimum",
    "{specific_gravity} × {water_density} / (1 + {optimum_water_content}/100 × {specific_gravity})",
    lenient=True,
)
def zero_air_voids_at_optimum(
    specific_gravity: Numbers, water_density: Numbers, optimum_water_content: Numbers
) -> Numbers:
    """The greatest dry density that the optimum water content allows."""
    return phase.zero_air_voids_density(specific_gravity, water_density, optimum_water_content)
