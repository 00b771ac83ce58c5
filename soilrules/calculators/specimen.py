"""The masses and volumes of a specimen, and the water to mix into it. Masses are in g and volumes in cm3."""

import numpy as np

from soilrules.calculators.registry import derives
from soilrules.columns import Numbers

_MM3_IN_A_CM3 = 1000
_LITRES_IN_A_M3 = 1000


@derives("specimen_volume", "π/4 × ({specimen_diameter})² × {specimen_height}")
def specimen_volume(specimen_diameter: Numbers, specimen_height: Numbers) -> Numbers:
    """A cylinder, with its sizes in mm."""
    return np.pi / 4 * specimen_diameter**2 * specimen_height / _MM3_IN_A_CM3


@derives("wet_density", "{specimen_wet_mass} / {specimen_volume}")
def wet_density(specimen_wet_mass: Numbers, specimen_volume: Numbers) -> Numbers:
    """Mass over volume."""
    return specimen_wet_mass / specimen_volume


@derives("dry_density", "{specimen_dry_mass} / {specimen_volume}")
def dry_density(specimen_dry_mass: Numbers, specimen_volume: Numbers) -> Numbers:
    """Mass of solids over volume."""
    return specimen_dry_mass / specimen_volume


@derives("water_content", "100 × ({specimen_wet_mass} - {specimen_dry_mass}) / {specimen_dry_mass}")
def water_content(specimen_wet_mass: Numbers, specimen_dry_mass: Numbers) -> Numbers:
    """What drying takes away, over what it leaves."""
    return 100 * (specimen_wet_mass - specimen_dry_mass) / specimen_dry_mass


@derives("specimen_wet_mass", "{specimen_dry_mass} × (1 + {water_content}/100)", inverse=True, calc_only=True)
def mass_to_weigh_out(specimen_dry_mass: Numbers, water_content: Numbers) -> Numbers:
    """The moist or air-dry soil that holds a given mass of solids."""
    return specimen_dry_mass * (1 + water_content / 100)


@derives("specimen_dry_mass", "{specimen_wet_mass} / (1 + {water_content}/100)", inverse=True, calc_only=True)
def solids_in_moist_soil(specimen_wet_mass: Numbers, water_content: Numbers) -> Numbers:
    """The solids in a mass of moist soil."""
    return specimen_wet_mass / (1 + water_content / 100)


@derives("specimen_wet_mass", "{wet_density} × {specimen_volume}", inverse=True, calc_only=True)
def wet_mass_to_fill(wet_density: Numbers, specimen_volume: Numbers) -> Numbers:
    """The moist soil that makes a specimen."""
    return wet_density * specimen_volume


@derives("specimen_dry_mass", "{dry_density} × {specimen_volume}", inverse=True, calc_only=True)
def dry_mass_to_fill(dry_density: Numbers, specimen_volume: Numbers) -> Numbers:
    """The solids that make a specimen."""
    return dry_density * specimen_volume


@derives("specimen_volume", "{specimen_wet_mass} / {wet_density}", inverse=True, calc_only=True)
def volume_of_wet_mass(specimen_wet_mass: Numbers, wet_density: Numbers) -> Numbers:
    """The room that moist soil takes."""
    return specimen_wet_mass / wet_density


@derives("specimen_volume", "{specimen_dry_mass} / {dry_density}", inverse=True, calc_only=True)
def volume_of_dry_mass(specimen_dry_mass: Numbers, dry_density: Numbers) -> Numbers:
    """The room that the solids take, with their voids."""
    return specimen_dry_mass / dry_density


@derives("specimen_water_mass", "{specimen_wet_mass} - {specimen_dry_mass}", lenient=True)
def water_mass(specimen_wet_mass: Numbers, specimen_dry_mass: Numbers) -> Numbers:
    """What drying takes away."""
    return specimen_wet_mass - specimen_dry_mass


@derives("solids_volume", "{specimen_dry_mass} / ({specific_gravity} × {water_density})", lenient=True)
def solids_volume(specimen_dry_mass: Numbers, specific_gravity: Numbers, water_density: Numbers) -> Numbers:
    """The volume of the grains alone."""
    return specimen_dry_mass / (specific_gravity * water_density)


@derives("voids_volume", "{specimen_volume} - {solids_volume}", lenient=True)
def voids_volume(specimen_volume: Numbers, solids_volume: Numbers) -> Numbers:
    """The volume of the water and the air."""
    return specimen_volume - solids_volume


@derives("specimen_wet_mass", "{specimen_dry_mass} + {specimen_water_mass}", inverse=True, calc_only=True)
def solids_and_water(specimen_dry_mass: Numbers, specimen_water_mass: Numbers) -> Numbers:
    """Air weighs nothing."""
    return specimen_dry_mass + specimen_water_mass


@derives("specimen_dry_mass", "{specimen_wet_mass} - {specimen_water_mass}", inverse=True, calc_only=True)
def solids_by_difference(specimen_wet_mass: Numbers, specimen_water_mass: Numbers) -> Numbers:
    """What drying leaves."""
    return specimen_wet_mass - specimen_water_mass


@derives("specimen_volume", "{solids_volume} + {voids_volume}", inverse=True, calc_only=True)
def solids_and_voids(solids_volume: Numbers, voids_volume: Numbers) -> Numbers:
    """The whole is its parts."""
    return solids_volume + voids_volume


@derives("solids_volume", "{specimen_volume} - {voids_volume}", inverse=True, calc_only=True)
def solids_volume_by_difference(specimen_volume: Numbers, voids_volume: Numbers) -> Numbers:
    """What the voids leave."""
    return specimen_volume - voids_volume


@derives("void_ratio", "{voids_volume} / {solids_volume}", inverse=True, calc_only=True)
def void_ratio_from_volumes(voids_volume: Numbers, solids_volume: Numbers) -> Numbers:
    """The definition."""
    return voids_volume / solids_volume


@derives("target_water_content", "{optimum_water_content}", fallback=True, calc_only=True)
def optimum_as_target(optimum_water_content: Numbers) -> Numbers:
    """With no other target, soil is brought to its optimum."""
    return optimum_water_content


@derives("water_to_add", "{specimen_dry_mass} × ({target_water_content} - {water_content})/100", lenient=True)
def water_to_add(specimen_dry_mass: Numbers, target_water_content: Numbers, water_content: Numbers) -> Numbers:
    """A negative mass is water to dry off."""
    return specimen_dry_mass * (target_water_content - water_content) / 100


@derives(
    "water_to_add_per_volume",
    "1000 L/m3 × {dry_density} / {water_density} × ({target_water_content} - {water_content})/100",
    lenient=True,
)
def water_to_add_per_volume(
    dry_density: Numbers, water_density: Numbers, target_water_content: Numbers, water_content: Numbers
) -> Numbers:
    """For each cubic metre of the soil as it lies."""
    return _LITRES_IN_A_M3 * dry_density / water_density * (target_water_content - water_content) / 100
