"""Phase relations between solids, water and air. Densities are in Mg/m3, shares in percent."""

from soilrules.calculators.registry import derives
from soilrules.columns import Numbers


@derives("dry_density", "{wet_density} / (1 + {water_content}/100)")
def dry_density(wet_density: Numbers, water_content: Numbers) -> Numbers:
    """Mass of solids in a unit of volume."""
    return wet_density / (1 + water_content / 100)


@derives("void_ratio", "{specific_gravity} × {water_density} / {dry_density} - 1")
def void_ratio(specific_gravity: Numbers, water_density: Numbers, dry_density: Numbers) -> Numbers:
    """Volume of voids over volume of solids."""
    return specific_gravity * water_density / dry_density - 1


@derives("saturation", "{water_content} × {specific_gravity} / {void_ratio}")
def saturation(water_content: Numbers, specific_gravity: Numbers, void_ratio: Numbers) -> Numbers:
    """Volume of water over volume of voids."""
    return water_content * specific_gravity / void_ratio


@derives(
    "zero_air_voids_density",
    "{specific_gravity} × {water_density} / (1 + {water_content}/100 × {specific_gravity})",
)
def zero_air_voids_density(specific_gravity: Numbers, water_density: Numbers, water_content: Numbers) -> Numbers:
    """The dry density at which this much water would fill the voids."""
    return specific_gravity * water_density / (1 + water_content / 100 * specific_gravity)
