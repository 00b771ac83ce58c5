"""Phase relations between solids, water and air. Densities are in Mg/m3, shares in percent.

Three independent facts fix the rest. These are the relations as textbooks write them. `phase_inverses` holds
their rearrangements, and the solutions for the sets that need two of them at once.
"""

from soilrules.calculators.registry import derives, ratio
from soilrules.columns import Numbers


@derives("dry_density", "{wet_density} / (1 + {water_content}/100)")
def dry_density(wet_density: Numbers, water_content: Numbers) -> Numbers:
    """Mass of solids in a unit of volume."""
    return wet_density / (1 + water_content / 100)


@derives("void_ratio", "{specific_gravity} × {water_density} / {dry_density} - 1", lenient=True)
def void_ratio(specific_gravity: Numbers, water_density: Numbers, dry_density: Numbers) -> Numbers:
    """Volume of voids over volume of solids."""
    return specific_gravity * water_density / dry_density - 1


@derives("porosity", "100 × {void_ratio} / (1 + {void_ratio})", lenient=True)
def porosity(void_ratio: Numbers) -> Numbers:
    """Volume of voids over total volume."""
    return 100 * void_ratio / (1 + void_ratio)


@derives("saturation", "{water_content} × {specific_gravity} / {void_ratio}", lenient=True)
def saturation(water_content: Numbers, specific_gravity: Numbers, void_ratio: Numbers) -> Numbers:
    """Volume of water over volume of voids."""
    return water_content * specific_gravity / void_ratio


@derives("air_voids", "{porosity} × (1 - {saturation}/100)", lenient=True)
def air_voids(porosity: Numbers, saturation: Numbers) -> Numbers:
    """Volume of air over total volume."""
    return porosity * (1 - saturation / 100)


@derives("air_content", "100 - {saturation}", lenient=True)
def air_content(saturation: Numbers) -> Numbers:
    """Volume of air over volume of voids."""
    return 100 - saturation


@derives(
    "saturated_density", "({specific_gravity} + {void_ratio}) × {water_density} / (1 + {void_ratio})", lenient=True
)
def saturated_density(specific_gravity: Numbers, void_ratio: Numbers, water_density: Numbers) -> Numbers:
    """Bulk density with the voids full of water."""
    return (specific_gravity + void_ratio) * water_density / (1 + void_ratio)


@derives("submerged_density", "{saturated_density} - {water_density}", lenient=True)
def submerged_density(saturated_density: Numbers, water_density: Numbers) -> Numbers:
    """Saturated density less the water displaced."""
    return saturated_density - water_density


@derives("saturated_water_content", "100 × {void_ratio} / {specific_gravity}", lenient=True)
def saturated_water_content(void_ratio: Numbers, specific_gravity: Numbers) -> Numbers:
    """The water content that would fill the voids."""
    return 100 * void_ratio / specific_gravity


@derives("water_to_saturate", "{saturated_water_content} - {water_content}", lenient=True)
def water_to_saturate(saturated_water_content: Numbers, water_content: Numbers) -> Numbers:
    """The points of water content still to go, at the same void ratio."""
    return saturated_water_content - water_content


@derives(
    "zero_air_voids_density",
    "{specific_gravity} × {water_density} / (1 + {water_content}/100 × {specific_gravity})",
)
def zero_air_voids_density(specific_gravity: Numbers, water_density: Numbers, water_content: Numbers) -> Numbers:
    """The dry density at which this much water would fill the voids."""
    return specific_gravity * water_density / (1 + water_content / 100 * specific_gravity)


@derives(
    "dry_density",
    "{specific_gravity} × {water_density} / (1 + {water_content} × {specific_gravity} / {saturation})",
    inverse=True,
)
def density_at_saturation(
    specific_gravity: Numbers, water_density: Numbers, water_content: Numbers, saturation: Numbers
) -> Numbers:
    """A point of a saturation line."""
    return specific_gravity * water_density / (1 + ratio(water_content * specific_gravity, saturation))


@derives(
    "dry_density",
    "(1 - {air_voids}/100) × {specific_gravity} × {water_density} / (1 + {water_content}/100 × {specific_gravity})",
    inverse=True,
)
def density_at_air_voids(
    specific_gravity: Numbers, water_density: Numbers, water_content: Numbers, air_voids: Numbers
) -> Numbers:
    """A point of an air-void line."""
    return (1 - air_voids / 100) * zero_air_voids_density(specific_gravity, water_density, water_content)
