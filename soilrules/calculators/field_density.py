"""Wet density from the readings of a mould or a field method. Masses are in g, volumes in cm3, lengths in mm."""

import math

from soilrules.calculators.registry import derives
from soilrules.columns import Numbers


@derives("wet_soil_mass", "{mould_and_soil_mass} - {mould_mass}")
def soil_in_mould(mould_and_soil_mass: Numbers, mould_mass: Numbers) -> Numbers:
    return mould_and_soil_mass - mould_mass


@derives("mould_volume", "π/4 × ({mould_diameter})² × {mould_height}")
def mould_volume(mould_diameter: Numbers, mould_height: Numbers) -> Numbers:
    return math.pi / 4 * mould_diameter**2 * mould_height / 1000


@derives("wet_density", "{wet_soil_mass} / {mould_volume}")
def density_in_mould(wet_soil_mass: Numbers, mould_volume: Numbers) -> Numbers:
    """A compacted specimen (ASTM D698, D1557)."""
    return wet_soil_mass / mould_volume


@derives("sand_used_mass", "{sand_before_mass} - {sand_after_mass}")
def sand_used(sand_before_mass: Numbers, sand_after_mass: Numbers) -> Numbers:
    return sand_before_mass - sand_after_mass


@derives("hole_sand_mass", "{sand_used_mass} - {cone_sand_mass}")
def sand_in_hole(sand_used_mass: Numbers, cone_sand_mass: Numbers) -> Numbers:
    return sand_used_mass - cone_sand_mass


@derives("hole_volume", "{hole_sand_mass} / {sand_density}")
def hole_by_sand(hole_sand_mass: Numbers, sand_density: Numbers) -> Numbers:
    """Sand cone (ASTM D1556)."""
    return hole_sand_mass / sand_density


@derives("hole_volume", "|{balloon_final_reading} - {balloon_initial_reading}|")
def hole_by_balloon(balloon_initial_reading: Numbers, balloon_final_reading: Numbers) -> Numbers:
    """Rubber balloon (ASTM D2167). Some cylinders read the water that has left, and some the water that is left."""
    return abs(balloon_final_reading - balloon_initial_reading)


@derives("wet_density", "{wet_soil_mass} / {hole_volume}")
def density_in_hole(wet_soil_mass: Numbers, hole_volume: Numbers) -> Numbers:
    return wet_soil_mass / hole_volume


@derives("cutter_volume", "π/4 × ({cutter_diameter})² × {cutter_height}")
def cutter_volume(cutter_diameter: Numbers, cutter_height: Numbers) -> Numbers:
    return math.pi / 4 * cutter_diameter**2 * cutter_height / 1000


@derives("wet_soil_mass", "{cutter_and_soil_mass} - {cutter_mass}")
def soil_in_cutter(cutter_and_soil_mass: Numbers, cutter_mass: Numbers) -> Numbers:
    return cutter_and_soil_mass - cutter_mass


@derives("wet_density", "{wet_soil_mass} / {cutter_volume}")
def density_in_cutter(wet_soil_mass: Numbers, cutter_volume: Numbers) -> Numbers:
    """Core cutter or drive cylinder (IS 2720-29, ASTM D2937)."""
    return wet_soil_mass / cutter_volume


@derives("gauge_water_content", "100 × {gauge_water_density} / ({wet_density} - {gauge_water_density})")
def gauge_water_from_mass(gauge_water_density: Numbers, wet_density: Numbers) -> Numbers:
    """Nuclear gauge (ASTM D6938)."""
    return 100 * gauge_water_density / (wet_density - gauge_water_density)


@derives("gauge_water_content", "100 × ({wet_density} / {gauge_dry_density} - 1)")
def gauge_water_from_densities(gauge_dry_density: Numbers, wet_density: Numbers) -> Numbers:
    return 100 * (wet_density / gauge_dry_density - 1)


@derives("wet_density", "{gauge_dry_density} × (1 + {gauge_water_content}/100)")
def gauge_wet_density(gauge_dry_density: Numbers, gauge_water_content: Numbers) -> Numbers:
    """What the gauge measured, before it took off its own reading of the water."""
    return gauge_dry_density * (1 + gauge_water_content / 100)


@derives("water_content", "{gauge_water_content}", fallback=True)
def water_by_gauge(gauge_water_content: Numbers) -> Numbers:
    """A gauge counts all hydrogen as water, so its reading stands only when there is no oven value."""
    return gauge_water_content
